global using Words = MpuExact.WordSum<MpuExact.PhaseSum>;

namespace MpuExact;

/// <summary>Sums of words with exact coefficients: from and to matrices, and into other rings.</summary>
internal static class ExactWords
{
    public static Words Zero(Wires wires) => new(wires, new ExactScalars());

    /// <summary>A matrix with its factors on the listed wires.</summary>
    public static Words Of(Wires wires, Matrix matrix, int[] places)
    {
        var sum = Zero(wires);
        foreach (var (letters, value) in Weyl.Expand(matrix, Array.ConvertAll(places, wire => wires[wire])))
        {
            sum.Add(places.Length == 0 ? Word.Identity : Word.Identity.With(places, 0, letters), value);
        }

        return sum;
    }

    /// <summary>The coefficient of each row of letters in a matrix with free angles.</summary>
    public static (string Letters, PhaseSum Value)[] Expand(AngleMatrix matrix, IReadOnlyList<int> dimensions) =>
        [
            .. from term in matrix.Terms
            from word in Weyl.Expand(term.Matrix, dimensions)
            group (term.Angle, word.Value) by word.Key into same
            select (same.Key, PhaseSum.Of(same)),
        ];

    /// <summary>The matrix on some consecutive wires that hold the operator, which has no free angle.</summary>
    public static Matrix ToMatrix(this Words sum, int first, int count)
    {
        var size = sum.Wires.DimensionOf(first, count);
        ArithmeticLimits.Dimension.Check(size);
        int[] dimensions = sum.Wires.Dimensions(first, count);

        // Words that start alike share their first factor.
        Matrix From(int wire, IEnumerable<KeyValuePair<Word, PhaseSum>> terms) =>
            wire == count
                ? Matrix.Diagonal(terms.Single().Value.Exact!.Value)
                : terms
                    .GroupBy(term => term.Key[first + wire])
                    .Select(alike => Weyl.MatrixOf(alike.Key, dimensions[wire]).Kronecker(From(wire + 1, alike)))
                    .Aggregate((a, b) => a + b);
        return sum.IsZero ? Matrix.Zero((int)size, (int)size) : From(0, sum.Terms);
    }

    public static Words Adjoint(this Words sum) => Antilinear(sum, Weyl.Adjoint);

    public static Words Conjugate(this Words sum) => Antilinear(sum, Weyl.Conjugate);

    /// <summary>The least n for which Q(ζₙ) holds every coefficient.</summary>
    public static int Conductor(this Words sum) =>
        sum
            .Terms.Values.SelectMany(value => value.Terms)
            .Select(term => term.Value.Conductor)
            .Aggregate(1, Integers.Lcm);

    public static WordSum<T> Over<T>(this Words sum, Scalars<T> ring)
        where T : struct =>
        new WordSum<T>(sum.Wires, ring).With(
            sum.Terms.Select(term => KeyValuePair.Create(term.Key, ring.From(term.Value)))
        );

    private static Words Antilinear(Words sum, Func<char, int, (char Letter, Cyclotomic Phase)> ofLetter)
    {
        var image = sum.Empty();
        foreach (var (word, value) in sum.Terms)
        {
            var letters = word.Letters.Select((letter, k) => ofLetter(letter, sum.Wires[word.First + k])).ToList();
            var phase = letters.Aggregate(Cyclotomic.One, (product, letter) => product * letter.Phase);
            image.Add(
                word with
                {
                    Letters = string.Concat(letters.Select(letter => letter.Letter)),
                },
                phase * value.Conjugate()
            );
        }

        return image;
    }
}
