// How much each entry of a cell matters, whatever diagonal gauge its bonds have.
//
// The bond states are the nodes of a graph. An edge l → r weighs as much as the largest entry between them, and a path
// as the product of its edges. A diagonal gauge changes no closed path. Let λ be the largest weight for each cell of a
// closed path. Then an entry matters as much as the heaviest closed path through it, counted in units of λ for each
// cell. The gauge that divides each state by its heaviest onward path leaves no entry above 1, so that a small entry is
// then small in every product too.
//
// Weights are held as logarithms to base 2, so nothing overflows and each change of gauge is exact. λ is found by
// Karp's formula and the paths by Floyd and Warshall's method, in D³ steps for each site.

namespace MpuExact;

internal sealed class PathWeights
{
    private const double NoPath = double.NegativeInfinity;

    /// <summary>Added to λ, so that rounding leaves no closed path heavier than 1.</summary>
    private const double Slack = 1e-9;

    private readonly double[][][] _sites;
    private readonly double _lambda;

    /// <summary>The heaviest path of any number of whole cells, between two states of the first bond.</summary>
    private readonly double[][] _anyCells;
    private readonly Dictionary<int, double[][]> _returns = [];

    /// <param name="cell">For each site, the sizes of its bonds and its entries.</param>
    public PathWeights(IEnumerable<(int Left, int Right, IEnumerable<FloatEntry> Entries)> cell)
    {
        _sites = [.. cell.Select(site => Edges(site.Left, site.Right, site.Entries))];
        var oneCell = _sites.Aggregate(Then);
        _lambda = HeaviestMean(oneCell) + Slack;
        _anyCells = IsNilpotent ? [] : AnyNumberOf(oneCell, _lambda);
    }

    /// <summary>Whether there is no closed path, so that the operator is zero on every ring.</summary>
    public bool IsNilpotent => _lambda == NoPath;

    public static PathWeights Of(params IEnumerable<FloatTensor> cell) =>
        new(cell.Select(site => (site.Left, site.Right, site.Entries)));

    /// <summary>The cell in a gauge where no entry is much above 1, and the logarithm of the scale taken out.</summary>
    public static (FloatTensor[] Sites, double LogScale) Balance(IReadOnlyList<FloatTensor> cell)
    {
        var weights = Of(cell);
        if (weights.IsNilpotent)
        {
            return ([.. cell.Select(site => site.Map(letter => 0 * letter))], 0);
        }

        double[][] onward = weights.OnwardPaths();
        FloatMatrix InGauge(FloatMatrix letter, int site) =>
            letter.MapIndexed((l, r, z) => TimesPowerOfTwo(z, onward[site + 1][r] - onward[site][l]));
        var sites = cell.Select((tensor, site) => tensor.Map(letter => InGauge(letter, site)));
        return ([.. sites], Math.Round(weights._lambda) * Math.Log(2));
    }

    /// <summary>The heaviest closed path through a change of some size in an entry, relative to λ.</summary>
    public double Significance(int site, int left, int right, double size) =>
        size == 0 || IsNilpotent ? 0 : double.Exp2(Math.Log2(size) + Returns(site)[right][left] - _lambda);

    /// <summary>For a cell of one site: the power of two by which <see cref="Balance"/> divides each row.</summary>
    public double[] RowExponents() => OnwardPaths()[^1];

    /// <summary>An exponent that is not finite belongs to a state from which no path goes on.</summary>
    private static Complex TimesPowerOfTwo(Complex z, double exponent) =>
        double.IsFinite(exponent)
            ? new Complex(Math.ScaleB(z.Real, (int)exponent), Math.ScaleB(z.Imaginary, (int)exponent))
            : 0;

    private static double[][] Table(int rows, int columns) =>
        [.. Enumerable.Range(0, rows).Select(_ => Enumerable.Repeat(NoPath, columns).ToArray())];

    private static double[][] Edges(int left, int right, IEnumerable<FloatEntry> entries)
    {
        ArrayLimits.Work.Check((BigInteger)left * right * Math.Min(left, right) / 16);
        var edges = Table(left, right);
        foreach (var entry in entries)
        {
            edges[entry.Left][entry.Right] = Math.Max(edges[entry.Left][entry.Right], Math.Log2(entry.Value.Magnitude));
        }

        return edges;
    }

    /// <summary>Lets the paths to each state also be one of some weight, followed by an onward one.</summary>
    private static void Improve(double[] paths, double first, double[] onward)
    {
        for (int end = 0; end < paths.Length && first > NoPath; end++)
        {
            paths[end] = double.MaxNative(paths[end], first + onward[end]);
        }
    }

    /// <summary>The heaviest paths that are one of the first kind, and then one of the second.</summary>
    private static double[][] Then(double[][] first, double[][] second)
    {
        var paths = Table(first.Length, second[0].Length);
        foreach (var (start, row) in first.Index())
        {
            foreach (var (middle, weight) in row.Index())
            {
                Improve(paths[start], weight, second[middle]);
            }
        }

        return paths;
    }

    /// <summary>Karp: max over v of min over k of (wₙ(v) − wₖ(v))/(n − k), for the heaviest k steps wₖ to v.</summary>
    private static double HeaviestMean(double[][] edges)
    {
        int n = edges.Length;
        List<double[]> walks = [new double[n]];
        while (walks.Count <= n)
        {
            walks.Add(Then([walks[^1]], edges)[0]);
        }

        double MeanAt(int v) => Enumerable.Range(0, n).Min(k => (walks[n][v] - walks[k][v]) / (n - k));
        return Enumerable.Range(0, n).Where(v => walks[n][v] > NoPath).Select(MeanAt).DefaultIfEmpty(NoPath).Max();
    }

    private static double[][] AnyNumberOf(double[][] edges, double lambda)
    {
        double[][] paths = [.. edges.Select(row => Array.ConvertAll(row, weight => weight - lambda))];
        foreach (var (state, row) in paths.Index())
        {
            row[state] = 0;
        }

        foreach (var (middle, onward) in paths.Index())
        {
            foreach (double[] row in paths)
            {
                Improve(row, row[middle], onward);
            }
        }

        return paths;
    }

    /// <summary>For each bond, the last included, the heaviest path from each state, as a whole exponent.</summary>
    private double[][] OnwardPaths()
    {
        var onward = new double[_sites.Length + 1][];
        onward[^1] = [.. _anyCells.Select(row => Math.Round(row.Max()))];
        for (int site = _sites.Length - 1; site > 0; site--)
        {
            double[] next = onward[site + 1];
            onward[site] =
            [
                .. _sites[site].Select(row => Math.Round(row.Zip(next, (edge, path) => edge + path).Max())),
            ];
        }

        onward[0] = [.. onward[^1].Select(path => path + Math.Round(_lambda))];
        return onward;
    }

    /// <summary>The heaviest paths from the right bond of a site, round the ring, to its left bond.</summary>
    private double[][] Returns(int site)
    {
        if (!_returns.TryGetValue(site, out var paths))
        {
            double[][][] round = [.. _sites[(site + 1)..], _anyCells, .. _sites[..site]];
            _returns[site] = paths = round.Aggregate(Then);
        }

        return paths;
    }
}
