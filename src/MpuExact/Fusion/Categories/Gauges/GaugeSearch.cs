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
    private readonly CellPartition _cells;

    private GaugeSearch(FusionTable first, FusionTable second, CellPartition cells) =>
        (_first, _second, _cells) = (first, second, cells);

    /// <summary>Whether there is a gauge, or null if that is not decided.</summary>
    public static bool? Decide(FusionTable first, FusionTable second) =>
        new GaugeSearch(first, second, new(first.Ring)).Decide();

    /// <summary>The rows that a high power of a matrix annihilates, and then those that it reaches.</summary>
    private static CellCut KernelAndImage(VertexCell cell, Matrix matrix)
    {
        var power = matrix.Pow(matrix.Rows);
        var kernel = power.Transpose().Kernel().Transpose();
        return new(cell, Matrix.Stack(kernel, power.RowReduce().Basis), kernel.Rows);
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

        var uncut = _cells.Wide.ToHashSet();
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
        var mine = _first.Rows.All.Where(symbol => _cells.AreLines(symbol.At)).ToList();
        var theirs = _second.Rows.All.Where(symbol => _cells.AreLines(symbol.At)).ToList();
        var places = mine.ConvertAll(symbol => symbol.At);
        if (!places.SequenceEqual(theirs.Select(symbol => symbol.At)))
        {
            return false;
        }

        var gauge = new ScalarGauge(_first.Ring.Vertices.Count, places);
        return gauge.Fix(mine.ConvertAll(s => s.Value)).SequenceEqual(gauge.Fix(theirs.ConvertAll(s => s.Value)));
    }

    /// <summary>
    /// The covariants of both tables. One that a gauge scales is divided by its trace, unless that is 0.
    /// </summary>
    private IEnumerable<(Covariant First, Matrix Second)> CovariantPairs(Func<VertexCell, bool> isWanted)
    {
        foreach (var block in _first.Ring.Blocks())
        {
            Covariant[] mine = [.. Covariants.Of(_first, block, _cells, isWanted)];
            Covariant[] theirs = [.. Covariants.Of(_second, block, _cells, isWanted)];
            foreach (var (x, y) in mine.Zip(theirs))
            {
                var (myTrace, theirTrace) = (x.Matrix.Trace(), y.Matrix.Trace());
                yield return x.IsScaled && !myTrace.IsZero && !theirTrace.IsZero
                    ? (new(x.Cell, x.Matrix / myTrace, IsScaled: false), y.Matrix / theirTrace)
                    : (x, y.Matrix);
            }
        }
    }

    /// <summary>
    /// Cuts by the first covariant that has an eigenvalue, once for each scale that the gauge may give it.
    /// </summary>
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
        var mine = cuts.ConvertAll(cut => KernelAndImage(cut.Cell, cut.First));
        var theirs = cuts.ConvertAll(cut => KernelAndImage(cut.Cell, cut.Second));
        if (mine.Zip(theirs).Any(pair => pair.First.FirstSize != pair.Second.FirstSize))
        {
            return false;
        }

        var (first, second) = (_cells.InBases(_first, mine), _cells.InBases(_second, theirs));
        return new GaugeSearch(first, second, _cells.After(mine)).Decide();
    }

    /// <summary>
    /// Two singular matrices on a cell, neither nilpotent, that the gauge must conjugate to each other.
    /// </summary>
    private sealed record Cut(VertexCell Cell, Matrix First, Matrix Second);
}
