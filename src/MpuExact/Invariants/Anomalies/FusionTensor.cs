namespace MpuExact;

/// <summary>
/// How the tensor T of U_g·U_h reduces to that of U_gh: P·T[w]·Q = λ^|w|·U_gh[w] for every word w, the empty one
/// included. The bond of g is the more significant in T. Immutable and thread-safe.
/// </summary>
public sealed class FusionTensor
{
    private readonly Matrix _gauge;

    /// <summary>From a gauge G with G·N = λ·U_gh·G, for the normal tensor N of the reduction.</summary>
    internal FusionTensor(TrimmingMaps reduction, BlockMatch match)
    {
        var unscaled = match.Gauge * reduction.Rows * reduction.ColumnPivots;
        var first = unscaled.Entries.First().Value;
        (Reduction, Phase, P, _gauge) = (reduction, match.Weight, unscaled / first, match.Gauge / first);
    }

    /// <summary>The phase λ for each site.</summary>
    public Cyclotomic Phase { get; }

    /// <summary>The matrix on the left bond. Its first nonzero entry is 1.</summary>
    public Matrix P { get; }

    /// <summary>The matrix on the right bond.</summary>
    public Matrix Q => Reduction.Columns * (Reduction.RowPivots * _gauge.Inverse());

    internal TrimmingMaps Reduction { get; }
}
