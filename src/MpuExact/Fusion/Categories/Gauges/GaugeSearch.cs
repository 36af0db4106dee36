// Whether a gauge carries one table into another with the same rules. Without multiplicities the two normal forms
// decide. With them, the spaces of copies are cut into cells that any such gauge must respect, until each is a line.
//
// A covariant is a matrix A on a cell of the first table, and B on that of the second, with B = g·A·g⁻¹ for every
// gauge g. If their characteristic polynomials differ, there is no gauge. If a factor p of it leaves some eigenvalues
// out, g carries the kernel and the image of p(A)ⁿ to those of p(B)ⁿ, and these become two cells. Every cut is forced,
// so both answers are proofs. The search gives up only if no covariant has a cyclotomic eigenvalue to cut by.

namespace MpuExact;

internal sealed class GaugeSearch
{
    private readonly FusionTable _first;
    private readonly FusionTable _second;
    private readonly Cell[] _cellOf;

    private GaugeSearch(FusionTable first, FusionTable second, Cell[] cellOf) =>
        (_first, _second, _cellOf) = (first, second, cellOf);

    /// <summary>Whether there is a gauge, or null if that is not decided.</summary>
    public static bool? Decide(FusionTable first, FusionTable second)
    {
        var ring = first.Ring;
        var spaces = ring.Vertices.Select((v, i) => new Cell(i - v.Copy, ring[v.Left, v.Right, v.Product]));
        return new GaugeSearch(first, second, [.. spaces]).Decide();
    }

    /// <summary>The vectors that a high power of a matrix annihilates, as rows, and then those that it reaches.</summary>
    private static (Matrix Basis, int KernelSize) KernelAndImage(Matrix matrix)
    {
        var power = matrix.Pow(matrix.Rows);
        var kernel = power.Transpose().Kernel().Transpose();
        return (Matrix.Stack(kernel, power.RowReduce().Basis), kernel.Rows);
    }

    private static Matrix Evaluate(Polynomial p, Matrix x) =>
        p.Coefficients.Reverse().Aggregate(0 * x, (sum, c) => sum * x + c * Matrix.Identity(x.Rows));

    private static Cyclotomic? EigenvalueOf(Matrix matrix)
    {
        try
        {
            return matrix.CharacteristicPolynomial().CyclotomicRoots() is [var root, _, ..] ? root : null;
        }
        catch (LimitExceededException)
        {
            // Another covariant may do, in a smaller field.
            return null;
        }
    }

    /// <summary>The numbers κ for which κ·A could be similar to B, or null if they are not found.</summary>
    private static Cyclotomic[]? Scales(Matrix first, Matrix second)
    {
        int power = Enumerable.Range(1, first.Rows).FirstOrDefault(k => !first.Pow(k).Trace().IsZero);
        return power > 0 && (second.Pow(power).Trace() / first.Pow(power).Trace()).TryFindRoot(power, out var root)
            ? [.. Enumerable.Range(0, power).Select(k => root * Cyclotomic.E(power, k))]
            : null;
    }

    private bool? Decide()
    {
        if (!AgreeOnLines())
        {
            return false;
        }

        var uncut = _cellOf.Where(cell => cell.Size > 1).ToHashSet();
        if (uncut.Count == 0)
        {
            return true;
        }

        var cuts = new List<Cut>();
        var harder = new List<(Covariant First, Matrix Second)>();
        var factorsOf = new Dictionary<Polynomial, IReadOnlyList<(Polynomial Factor, int)>>();
        foreach (var (first, second) in CovariantPairs(uncut.Contains))
        {
            if (first.IsScaled)
            {
                harder.Add((first, second));
                continue;
            }

            var polynomial = first.Matrix.CharacteristicPolynomial();
            if (polynomial != second.CharacteristicPolynomial())
            {
                return false;
            }

            var factors = factorsOf.GetValueOrDefault(polynomial) ?? polynomial.IrreducibleFactors();
            factorsOf[polynomial] = factors;
            if (factors is [var (p, _), _, ..] && uncut.Remove(first.Cell))
            {
                cuts.Add(new(first.Cell, Evaluate(p, first.Matrix), Evaluate(p, second)));
            }
            else if (factors[0].Factor.Degree > 1)
            {
                harder.Add((first, second));
            }
        }

        return cuts.Count > 0 ? DecideAfter(cuts) : DecideInLargerField(harder);
    }

    /// <summary>Whether the symbols whose cells are all lines have the same zeros and the same normal form.</summary>
    private bool AgreeOnLines()
    {
        bool IsOnLines(Corners at) =>
            _cellOf[at.RowInner].Size == 1
            && _cellOf[at.RowOuter].Size == 1
            && _cellOf[at.ColumnInner].Size == 1
            && _cellOf[at.ColumnOuter].Size == 1;

        var mine = _first.Rows.All.Where(symbol => IsOnLines(symbol.At)).ToList();
        var theirs = _second.Rows.All.Where(symbol => IsOnLines(symbol.At)).ToList();
        var places = mine.ConvertAll(symbol => symbol.At);
        if (!places.SequenceEqual(theirs.Select(symbol => symbol.At)))
        {
            return false;
        }

        var gauge = new ScalarGauge(_cellOf.Length, places);
        return gauge.Fix(mine.ConvertAll(s => s.Value)).SequenceEqual(gauge.Fix(theirs.ConvertAll(s => s.Value)));
    }

    /// <summary>The covariants of both tables. One that a gauge scales is divided by its trace, unless that is 0.</summary>
    private IEnumerable<(Covariant First, Matrix Second)> CovariantPairs(Func<Cell, bool> isWanted)
    {
        foreach (var block in _first.Ring.Blocks())
        {
            Covariant[] mine = [.. Covariants.Of(_first, block, _cellOf, isWanted)];
            Covariant[] theirs = [.. Covariants.Of(_second, block, _cellOf, isWanted)];
            foreach (var (x, y) in mine.Zip(theirs))
            {
                var (myTrace, theirTrace) = (x.Matrix.Trace(), y.Matrix.Trace());
                yield return x.IsScaled && !myTrace.IsZero && !theirTrace.IsZero
                    ? (new(x.Cell, x.Matrix / myTrace, IsScaled: false), y.Matrix / theirTrace)
                    : (x, y.Matrix);
            }
        }
    }

    /// <summary>Cuts by the first covariant that has an eigenvalue, once for each scale that the gauge may give it.</summary>
    private bool? DecideInLargerField(List<(Covariant First, Matrix Second)> covariants)
    {
        foreach (var ((cell, first, isScaled), second) in covariants)
        {
            if (
                (isScaled ? Scales(first, second) : [1]) is not { } scales
                || EigenvalueOf(second) is not { } eigenvalue
            )
            {
                continue;
            }

            var shift = eigenvalue * Matrix.Identity(cell.Size);
            bool? found = false;
            foreach (var scale in scales.TakeWhile(_ => found != true))
            {
                found |= DecideAfter([new(cell, scale * first - shift, second - shift)]);
            }

            return found;
        }

        return null;
    }

    private bool? DecideAfter(List<Cut> cuts)
    {
        Cell[] cellOf = [.. _cellOf];
        var (myBases, theirBases) = (new Dictionary<Cell, Matrix>(), new Dictionary<Cell, Matrix>());
        foreach (var (cell, first, second) in cuts)
        {
            (myBases[cell], int size) = KernelAndImage(first);
            (theirBases[cell], int theirSize) = KernelAndImage(second);
            if (size != theirSize)
            {
                return false;
            }

            Array.Fill(cellOf, new(cell.Start, size), cell.Start, size);
            Array.Fill(cellOf, new(cell.Start + size, cell.Size - size), cell.Start + size, cell.Size - size);
        }

        return new GaugeSearch(InBases(_first, myBases), InBases(_second, theirBases), cellOf).Decide();
    }

    private FusionTable InBases(FusionTable table, Dictionary<Cell, Matrix> bases) =>
        table.InGauge(
            (a, b, c) =>
            {
                var cells = _cellOf.Skip(table.Ring.Vertex(a, b, c)).Take(table.Ring[a, b, c]).Distinct();
                return Matrix.DirectSum(
                    cells.Select(cell => bases.GetValueOrDefault(cell) ?? Matrix.Identity(cell.Size))
                );
            }
        );

    /// <summary>Two singular matrices on a cell, neither nilpotent, that the gauge must conjugate to each other.</summary>
    private sealed record Cut(Cell Cell, Matrix First, Matrix Second);
}
