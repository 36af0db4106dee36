namespace MpuExact;

public sealed partial class MpoFusion
{
    /// <summary>The name of the category, or null if there are no symbols, or they have no name here.</summary>
    public string? CategoryName => Table?.Name;

    /// <summary>
    /// Whether the category has no fibre functor, so that no symmetric gapped chain has a unique ground state. True and
    /// false are proved, and null is undecided.
    /// </summary>
    public bool? IsAnomalous => Anomaly.IsAnomalous;

    /// <summary>The obstruction or the witness, as a clause.</summary>
    public string AnomalyReason => Anomaly.Reason;

    private AnomalyVerdict Anomaly => field ??= FindAnomaly();

    private AnomalyVerdict FindAnomaly()
    {
        if (Table is { } table)
        {
            return new(table.Anomaly.IsAnomalous, table.Anomaly.Reason);
        }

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
            ? new(true, ofGroup.Reason)
            : new(null, "the dimensions are integers, and without symbols no fibre functor is sought");
    }

    private sealed record AnomalyVerdict(bool? IsAnomalous, string Reason);
}
