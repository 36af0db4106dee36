namespace MpuExact;

public sealed partial class MpoFusion
{
    /// <summary>
    /// Whether the symmetry is anomalous. Without F-symbols, only the dimensions and the invertible objects are asked.
    /// </summary>
    public FusionAnomaly Anomaly => field ??= Table?.Anomaly ?? AnomalyWithoutSymbols();

    private FusionAnomaly AnomalyWithoutSymbols()
    {
        if (Ring is not { } ring)
        {
            return new(null, "the objects form no fusion category");
        }

        if (Objects.FirstOrDefault(each => each.Dimension?.IsInteger != true) is { } fractional)
        {
            return new(true, $"the dimension of {fractional.Name} is not an integer");
        }

        // The invertible objects may have symbols where the others have none.
        int[] invertible = [.. Enumerable.Range(0, Rank).Where(ring.IsInvertible)];
        return SymbolsOf(ring.Restrict(invertible), invertible).Table?.Anomaly is { IsAnomalous: true } ofGroup
            ? ofGroup
            : new(null, "the dimensions are integers, and without symbols no fibre functor is sought");
    }
}
