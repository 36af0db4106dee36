namespace MpuExact;

/// <summary>
/// A linear map of the matrices on a few wires, as the image of each row of letters. An image is worked out when it is
/// first needed. Not thread-safe.
/// </summary>
/// <param name="dimensions">The dimensions of the wires.</param>
/// <param name="map">The map.</param>
/// <param name="madeFrom">The matrix whose entries, with their conjugates, give all its coefficients.</param>
internal sealed class LetterTable(int[] dimensions, Func<AngleMatrix, AngleMatrix> map, AngleMatrix madeFrom)
{
    private readonly Dictionary<string, (string Letters, PhaseSum Value)[]> _images = [];

    public IEnumerable<(Angle Angle, int Conductor)> Numbers =>
        madeFrom.Terms.Select(term => (term.Angle, term.Matrix.Conductor));

    public (string Letters, PhaseSum Value)[] this[string letters] =>
        _images.TryGetValue(letters, out var image)
            ? image
            : _images[letters] = ExactWords.Expand(map(AngleMatrix.Of(Weyl.MatrixOf(letters, dimensions))), dimensions);

    /// <summary>M ↦ U·M·U†.</summary>
    public static LetterTable Conjugation(int[] dimensions, AngleMatrix unitary)
    {
        var inverse = unitary.Adjoint();
        return new(dimensions, matrix => unitary * matrix * inverse, unitary);
    }

    /// <summary>M ↦ Q·M − M·Q.</summary>
    public static LetterTable Commutator(int[] dimensions, AngleMatrix q) =>
        new(dimensions, matrix => q * matrix - matrix * q, q);

    /// <summary>The image of a sum, when the map acts on some wires that are counted from an offset.</summary>
    public WordSum<T> Apply<T>(WordSum<T> sum, int[] places, int offset)
        where T : struct
    {
        var ring = sum.Ring;
        var known = ring.TableOf<Dictionary<string, (string Letters, T Value)[]>>(this);
        var lookUp = known.GetAlternateLookup<ReadOnlySpan<char>>();
        var result = sum.Empty();
        Span<char> letters = new char[places.Length];
        foreach (var (word, value) in sum.Terms)
        {
            for (int k = 0; k < places.Length; k++)
            {
                letters[k] = word[offset + places[k]];
            }

            if (!lookUp.TryGetValue(letters, out var image))
            {
                image = lookUp[letters] = Array.ConvertAll(this[new(letters)], term =>
                    (term.Letters, ring.From(term.Value))
                );
            }

            foreach (var (other, factor) in image)
            {
                result.Add(
                    letters.SequenceEqual(other) ? word : word.With(places, offset, other),
                    ring.Multiply(factor, value)
                );
            }
        }

        return result;
    }
}
