namespace MpuExact;

public sealed partial class ArrayModel
{
    /// <summary>A longer period is not looked for, as its cell would cost more than the chain site by site.</summary>
    private const int LargestRepeatingCell = 64;

    /// <summary>Whether the arrays are all the sites of an open chain, and not the cell of an infinite one.</summary>
    public bool IsOpen { get; private init; }

    /// <summary>Whether this cell was cut from an open chain, whose other tensors may make up for its scale.</summary>
    internal bool IsBulk { get; private init; }

    /// <summary>For an open chain whose bulk repeats, the number of sites at each end that take no part.</summary>
    private int? End { get; init; }

    /// <summary>
    /// All the tensors of an open chain, from left to right. Its cell is the period of its bulk, if the arrays repeat
    /// up to factors.
    /// </summary>
    /// <param name="sites">The outer bonds have dimension 1, or both are left out.</param>
    /// <param name="layout">The order of the axes.</param>
    /// <exception cref="InputException">A shape does not fit.</exception>
    public static ArrayModel OpenChain(IReadOnlyList<(string Place, NumpyArray Array)> sites, TensorLayout layout) =>
        Of(sites, OfOperator(layout), isOpen: true);

    /// <summary>The number of sites in the cells that have some dimension together.</summary>
    internal int SitesIn(int dimension)
    {
        int cells = 1;
        for (long size = CellDimension; size < dimension && size > 1; size *= CellDimension)
        {
            cells++;
        }

        return cells * SiteDimensions.Count;
    }

    /// <summary>The bulk of an open chain as a cell of some dimension, or null if it does not repeat.</summary>
    internal ArrayModel? RepeatingBulk(int dimension)
    {
        if (End is not int end)
        {
            return null;
        }

        int period = SiteDimensions.Count;
        SiteArray InBulk(int site) => Arrays[Enumerable.Range(end, period).First(j => j % period == site % period)];
        SiteArray[] cell = [.. Enumerable.Range(0, SitesIn(dimension)).Select(InBulk)];
        return new([.. cell.Select(site => site.Size.Out)], cell) { IsBulk = true };
    }

    /// <summary>What an answer about <see cref="RepeatingBulk"/> leaves out.</summary>
    internal string NoteOnEnds()
    {
        var residuals = new Residuals(tolerance: null, Precision);
        var chain = new SchmidtChain(ToFloats(), residuals.NoiseAfterGauge);
        double defect = OpenChainEstimate.UnitarityDefects(chain, residuals).DefaultIfEmpty(1).Max();
        double rounding = Residuals.RoundingGain * chain.Condition * Precision.Epsilon;
        string multiple =
            Math.Abs(chain.LogScale) <= residuals.Tolerance ? "" : $"{Math.Exp(chain.LogScale):g6} times ";
        string finding =
            defect <= residuals.Tolerance
                ? $"looks like {multiple}a unitary in floating point, and its symmetry was not tested"
            : defect > rounding ? $"is not unitary: its residual is {defect:0.0e0}"
            : "is too ill-conditioned to tell whether it is unitary";
        return $"the arrays are an open chain of {Arrays.Count} sites, and this is the infinite chain that "
            + $"its bulk, of period {SiteDimensions.Count}, repeats. With its ends, the given operator {finding}";
    }

    private static bool LooksOpen(SiteArray[] sites) =>
        sites.Length > 2
        && sites[0].Size.Left == 1
        && (sites.Skip(1).All(site => site.Size.Left > 1) || DimensionOf(sites) > MpuLimits.Physical.Value);

    private static BigInteger DimensionOf(IEnumerable<SiteArray> sites) =>
        sites.Aggregate(BigInteger.One, (product, site) => product * site.Size.Out);

    private static ArrayModel Open(SiteArray[] sites)
    {
        int n = sites.Length;
        int[] dimensions = [.. sites.Select(site => site.Size.Out)];
        int longestEnd = Math.Max(1, n / 4);
        var periods = Enumerable
            .Range(1, n / 2)
            .TakeWhile(p => DimensionOf(sites[..p]) <= LargestRepeatingCell || p == 1);
        bool SizesRepeat(int period) => dimensions.Zip(dimensions[period..]).All(pair => pair.First == pair.Second);
        foreach (int period in periods.Where(SizesRepeat))
        {
            // The ends reach as far in as the innermost site that differs from the one a period on.
            var differing = Enumerable.Range(0, n - period).Where(j => !sites[j].IsMultipleOf(sites[j + period]));
            int end = differing.Select(j => Math.Min(j + 1, n - j - period)).Append(1).Max();
            if (end <= longestEnd && n - 2 * end >= 2 * period)
            {
                return new(dimensions[..period], sites) { IsOpen = true, End = end };
            }
        }

        return new(dimensions[..Enumerable.Range(1, n).First(SizesRepeat)], sites) { IsOpen = true };
    }
}
