// The rule of a unitary tensor. The coefficient of a word in U·M·U† is a product of transfer matrices, one for each
// cell, between the two fixed points of the plain one. Cells are added on both sides of M until the squared moduli of
// the coefficients add up to 1: as M is unitary, no term is then missing. The cost is that of the image's terms, times
// the third power of the bond.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class TensorImages
{
    private static readonly Leg Row = new("row");
    private static readonly Leg Letters = new("letters");

    private readonly Wires _wires;
    private readonly AngleTensor _tensor;
    private readonly string[] _cellWords;
    private readonly Tensor<Cyclotomic> _coefficients;
    private readonly List<Entry> _left;
    private readonly ILookup<(int, int), (Angle Angle, Cyclotomic Value)> _right;

    private TensorImages(Wires wires, AngleTensor tensor)
    {
        (_wires, _tensor) = (wires, tensor);
        int d = wires.CellDimension;
        MpuLimits.TensorEntries.Check((long)d * d * d);
        _cellWords = [.. Weyl.Rows(wires.Cell)];
        var duals = _cellWords.Select(letters => Weyl.MatrixOf(letters, wires.Cell).Conjugate() / d);
        _coefficients = Matrix.Stack(duals).WithLegs((Letters, d * d), (Out, d), (Out.Prime, d));
        _left = FixedPoint(tensor);
        _right = FixedPoint(tensor.Map(site => site.Mirror()))
            .ToLookup(e => (e.Bond, e.Conjugate), e => (e.Angle, e.Value));
    }

    /// <summary>The rule of a tensor that is known to be unitary, on the wires of its site.</summary>
    public static Rule RuleOf(Wires wires, AngleTensor tensor) => Rule.Of(wires, new TensorImages(wires, tensor).Of);

    /// <summary>
    /// One more cell, on which an operator acts. Its letters are read off by a tensor of coefficients.
    /// </summary>
    private static List<Entry> Step(
        List<Entry> entries,
        AngleTensor tensor,
        Matrix acting,
        Tensor<Cyclotomic> coefficients,
        string[] words
    )
    {
        var rows = entries.Select(e => (e.Prefix, e.Angle)).Distinct().ToList();
        var numbers = rows.Index().ToDictionary(row => row.Item, row => row.Index);
        int bond = tensor.SizeOf(Left);
        var state = Tensor.FromEntries(
            new Shape((Row, rows.Count), (Left, bond), (Left.Prime, bond)),
            entries.Select(e => (new[] { numbers[(e.Prefix, e.Angle)], e.Bond, e.Conjugate }, e.Value))
        );
        var terms =
            from ket in tensor.Terms
            let half = state * (ket.Tensor.Rename(In, Between) * acting.WithLegs(Between, In))
            from bra in tensor.Terms
            let both = half * bra.Tensor.Conjugate().Prime(Out, Left, Right) * coefficients
            from e in both.Ordered(Row, Letters, Right, Right.Prime).Entries
            let row = rows[(int)e.Indices[0]]
            group e.Value by (
                row.Prefix + words[e.Indices[1]],
                row.Angle + ket.Angle + -bra.Angle,
                (int)e.Indices[2],
                (int)e.Indices[3]
            ) into same
            select new Entry(same.Key.Item1, same.Key.Item2, same.Key.Item3, same.Key.Item4, Cyclotomic.Sum(same));
        return [.. terms.Where(e => !e.Value.IsZero)];
    }

    /// <summary>The transfer matrix of a unitary is a projector of rank one, plus a nilpotent part.</summary>
    private static List<Entry> FixedPoint(AngleTensor tensor)
    {
        var (d, bond) = (tensor.SizeOf(Out), tensor.SizeOf(Left));
        var trace = (Matrix.Identity(d) / d).WithLegs((Letters, 1), (Out, d), (Out.Prime, d));
        List<Entry> point = [.. Enumerable.Range(0, bond).Select(k => new Entry("", Angle.Zero, k, k, 1))];
        for (long steps = 0; steps <= (long)bond * bond; steps++)
        {
            var next = Step(point, tensor, Matrix.Identity(d), trace, [""]);
            if (next.ToHashSet().SetEquals(point))
            {
                return point;
            }

            point = next;
        }

        throw new System.Diagnostics.UnreachableException("The tensor was proved unitary.");
    }

    private Words Of(Words generator)
    {
        var norm = Closed(_left, 0).Terms[Word.Identity].Exact
            ?? throw new NotConstructedException(
                "the fixed points of this tensor cannot be normalised for all angles at once"
            );
        var (idle, acting) = (Matrix.Identity(_wires.CellDimension), generator.ToMatrix(0, _wires.Count));
        List<Entry> Then(List<Entry> entries, Matrix matrix) =>
            Step(entries, _tensor, matrix, _coefficients, _cellWords);

        var before = _left;
        for (int margin = 0; ; margin++)
        {
            var entries = Enumerable.Repeat(idle, margin).Prepend(acting).Aggregate(before, Then);
            var image = 1 / norm * Closed(entries, -margin * _wires.Count);
            var weight = image.Terms.Values.Aggregate(default(PhaseSum), (sum, value) =>
                sum + value * value.Conjugate()
            );
            if (weight.Exact == 1)
            {
                return image;
            }

            before = Then(before, idle);
        }
    }

    private Words Closed(List<Entry> entries, int firstWire)
    {
        var sum = ExactWords.Zero(_wires);
        foreach (var e in entries)
        {
            var terms = _right[(e.Bond, e.Conjugate)].Select(right => (e.Angle + right.Angle, e.Value * right.Value));
            sum.Add(Word.Of(firstWire, e.Prefix), PhaseSum.Of(terms));
        }

        return sum;
    }

    /// <summary>A term of the vector on the two bonds that follows some letters.</summary>
    private readonly record struct Entry(string Prefix, Angle Angle, int Bond, int Conjugate, Cyclotomic Value);
}
