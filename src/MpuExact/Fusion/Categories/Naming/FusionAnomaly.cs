// A symmetry is anomalous when its category has no fibre functor. Such a functor gives each object a vector space of
// its dimension, and restricts to every subcategory. So a dimension that is not an integer rules it out, and so does a
// subcategory without one. It is said to exist only where one is known.

namespace MpuExact;

/// <summary>
/// Whether a category has no fibre functor, so that no symmetric gapped chain has a unique ground state.
/// </summary>
public sealed class FusionAnomaly
{
    internal FusionAnomaly(bool? isAnomalous, string reason) => (IsAnomalous, Reason) = (isAnomalous, reason);

    /// <summary>True and false are proved, and null is undecided.</summary>
    public bool? IsAnomalous { get; }

    /// <summary>The obstruction or the witness, as a clause.</summary>
    public string Reason { get; }

    /// <summary>What the rules alone decide.</summary>
    public static FusionAnomaly Of(FusionRing ring) =>
        ring.All.FirstOrDefault(a => !ring.Dimensions[a].IsInteger) is > 0 and var a
            ? new(true, $"the dimension of {ring.Objects[a]} is not an integer")
            : new(null, "the dimensions are integers, and the rules decide no more");

    internal static FusionAnomaly Of(FusionTable table) =>
        Of(table.Ring) is { IsAnomalous: true } byRules
            ? byRules
            : OfInvertibles(table)
                ?? OfName(table.Identity)
                ?? OfTambaraYamagami(table)
                ?? new(null, "the dimensions are integers, but no fibre functor and no obstruction to one was found");

    private static FusionAnomaly? OfInvertibles(FusionTable table)
    {
        var group = table.Restrict([.. table.Ring.All.Where(table.Ring.IsInvertible)]);
        if (group.InFixedGauge().Rows.All.Any(symbol => symbol.Value != 1))
        {
            return new(true, "the invertible objects have an anomaly in H³");
        }

        return group.Rank == table.Rank
            ? new(false, "every object is invertible, and a gauge makes every symbol 1")
            : null;
    }

    private static FusionAnomaly? OfTambaraYamagami(FusionTable table)
    {
        foreach (int m in table.Ring.All)
        {
            if (TambaraYamagami.SubringOf(table.Ring, m) is not { } subring)
            {
                continue;
            }

            bool isWhole = subring.Length == table.Rank;
            if (!TambaraYamagami.HasFibreFunctor(table, m))
            {
                string subject = isWhole ? "it is" : $"{table.Objects[m]} generates";
                return new(true, $"{subject} a Tambara-Yamagami category that fails the criterion for a fibre functor");
            }

            if (isWhole)
            {
                return new(false, "it is a Tambara-Yamagami category that meets the criterion for a fibre functor");
            }
        }

        return null;
    }

    private static FusionAnomaly? OfName(TableName? name)
    {
        if (name is { IsRepresentations: true })
        {
            return new(false, $"it is {name.Text}, and forgetting the group is a fibre functor");
        }

        return name is { Parts.Count: > 0 } && name.Parts.All(part => part.Anomaly.IsAnomalous == false)
            ? new(false, "it is a product, and each factor has a fibre functor")
            : null;
    }
}
