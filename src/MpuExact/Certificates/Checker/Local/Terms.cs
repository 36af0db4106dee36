// The checker's local operators: sums of c·e^(iθ)·w over words w in clocks and shifts, and combinations θ of the free
// angles. Both the words and the phases are linearly independent, so sums that agree term by term agree for all angles.
// Whatever acts on a few wires is a LocalMap, which multiplies matrices once for each row of letters that it meets.

namespace MpuExact;

internal sealed class Terms
{
    private readonly Dictionary<(Word Word, Angle Angle), Cyclotomic> _values = [];

    /// <summary>Terms with one word and one angle add up.</summary>
    public Terms(IEnumerable<(Word Word, Angle Angle, Cyclotomic Value)> terms)
    {
        foreach (var (word, angle, value) in terms)
        {
            _values.Remove((word, angle), out var earlier);
            if (earlier + value is { IsZero: false } sum)
            {
                _values[(word, angle)] = sum;
                OperatorLimits.Terms.Check(_values.Count);
            }
        }
    }

    public IEnumerable<(Word Word, Angle Angle, Cyclotomic Value)> All =>
        _values.Select(term => (term.Key.Word, term.Key.Angle, term.Value));

    public bool IsZero => _values.Count == 0;

    /// <summary>The first wire on which it acts, and the one after the last.</summary>
    public (int First, int End) Support =>
        _values.Keys.Select(key => key.Word).Where(word => !word.IsIdentity).ToList() is [_, ..] words
            ? (words.Min(word => word.First), words.Max(word => word.End))
            : (0, 0);

    public static Terms operator -(Terms left, Terms right) => Sum([left, -1 * right]);

    public static Terms operator *(Cyclotomic factor, Terms sum) =>
        new(sum.All.Select(term => term with { Value = factor * term.Value }));

    public static Terms Sum(IEnumerable<Terms> sums) => new(sums.SelectMany(sum => sum.All));

    public static Terms Of(Word word) => new([(word, Angle.Zero, 1)]);

    /// <summary>A sum as it was read.</summary>
    public static Terms Of(Words read) =>
        new(from word in read.Terms from term in word.Value.Terms select (word.Key, term.Angle, term.Value));

    /// <summary>A matrix with its factors on some wires.</summary>
    public static Terms Of(AngleMatrix matrix, int[] places, Wires wires) =>
        Of(Word.Identity).After(new LocalMap(places, wires, identity => matrix * identity), 0);

    public bool SameAs(Terms other) => (this - other).IsZero;

    /// <summary>The sum with an image in place of each word.</summary>
    public Terms Map(Func<Word, Word> image) => new(All.Select(term => term with { Word = image(term.Word) }));

    /// <summary>The same sum over all cells, with every word starting in the first.</summary>
    public Terms Folded(Wires wires) => Map(word => word.Folded(wires.Count));

    /// <summary>The image under a map, whose wires are counted from an offset.</summary>
    public Terms After(LocalMap map, int offset) =>
        new(
            from term in All
            from image in map.ImageOf(string.Concat(map.Places.Select(place => term.Word[offset + place])))
            select (
                term.Word.With(map.Places, offset, image.Letters),
                term.Angle + image.Angle,
                term.Value * image.Value
            )
        );

    /// <summary>The image under the copies of a map, so many wires apart, that commute and keep the identity.</summary>
    public Terms AfterEach(IEnumerable<LocalMap> maps, int period) =>
        maps.SelectMany(map => OffsetsMeeting(map, period), (map, offset) => (Map: map, Offset: offset))
            .Aggregate(this, (sum, copy) => sum.After(copy.Map, copy.Offset));

    /// <summary>The offsets, multiples of a period, at which a map may meet the sum.</summary>
    public IEnumerable<int> OffsetsMeeting(LocalMap map, int period)
    {
        var (first, end) = Support;
        int earliest = first - map.Places.Max();
        int last = end - 1 - map.Places.Min();
        for (int offset = earliest + Integers.Mod(-earliest, period); offset <= last; offset += period)
        {
            yield return offset;
        }
    }

    /// <summary>The matrix on so many wires from the first, of a sum without angles.</summary>
    public Matrix ToMatrix(Wires wires, int count)
    {
        var size = wires.DimensionOf(0, count);
        MpuLimits.TensorEntries.Check(size);
        var entries =
            from term in All
            from e in Weyl.MatrixOf(term.Word.On(0, count), wires.Dimensions(0, count)).Entries
            select (e.Row, e.Column, term.Value * e.Value);
        return Matrix.FromEntries((int)size, (int)size, entries);
    }
}

/// <summary>A linear map of the matrices on some wires, as a table of what it does to their letters.</summary>
internal sealed class LocalMap(int[] places, Wires wires, Func<AngleMatrix, AngleMatrix> linear)
{
    private readonly int[] _dimensions = Array.ConvertAll(places, place => wires[place]);
    private readonly Dictionary<string, (string Letters, Angle Angle, Cyclotomic Value)[]> _images = [];
    private readonly Dictionary<(char Letter, int Dimension), Matrix> _letters = [];

    public int[] Places => places;

    /// <summary>M ↦ G·M·G⁻¹, for a constant multiple G of a unitary.</summary>
    public static LocalMap Conjugation(AngleMatrix gate, int[] places, Wires wires)
    {
        var norm = (gate.AtZero.Adjoint() * gate.AtZero)[0, 0];
        var inverse = gate.Adjoint().Map(term => term / norm);
        return new(places, wires, matrix => gate * matrix * inverse);
    }

    /// <summary>M ↦ Q·M − M·Q.</summary>
    public static LocalMap Commutator(AngleMatrix charge, int[] places, Wires wires) =>
        new(places, wires, matrix => charge * matrix - matrix * charge);

    public (string Letters, Angle Angle, Cyclotomic Value)[] ImageOf(string letters)
    {
        if (!_images.TryGetValue(letters, out var image))
        {
            _images[letters] = image = [
                .. from term in linear(AngleMatrix.Of(Weyl.MatrixOf(letters, _dimensions))).Terms
                from word in InWords(term.Matrix)
                select (word.Letters, term.Angle, word.Value),
            ];
        }

        return image;
    }

    /// <summary>Wire by wire, |r⟩⟨c| is the sum of conj(L[r,c])·L/d over the letters L that shift c to r.</summary>
    private IEnumerable<(string Letters, Cyclotomic Value)> InWords(Matrix matrix)
    {
        var partly = matrix.Entries.ToDictionary(e => (Letters: "", e.Row, e.Column), e => e.Value);
        int rest = matrix.Rows;
        foreach (int d in _dimensions)
        {
            rest /= d;
            var next = new Dictionary<(string Letters, int Row, int Column), Cyclotomic>();
            foreach (var ((letters, row, column), value) in partly.Where(entry => !entry.Value.IsZero))
            {
                var (r, c) = (row / rest, column / rest);
                for (int clocks = 0; clocks < d; clocks++)
                {
                    char letter = (char)(Integers.Mod(r - c, d) * d + clocks);
                    var key = (letters + letter, row % rest, column % rest);
                    next[key] = next.GetValueOrDefault(key) + value * Dual(letter, d)[r, c];
                }
            }

            partly = next;
        }

        return partly.Where(entry => !entry.Value.IsZero).Select(entry => (entry.Key.Letters, entry.Value));
    }

    private Matrix Dual(char letter, int d) =>
        _letters.GetValueOrDefault((letter, d)) ?? (_letters[(letter, d)] = Weyl.MatrixOf(letter, d).Conjugate() / d);
}
