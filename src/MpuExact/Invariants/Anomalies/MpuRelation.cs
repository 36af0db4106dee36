namespace MpuExact;

/// <summary>
/// Whether two MPUs are equal, and whether they commute, on every ring and up to a phase for each site. Immutable and
/// thread-safe.
/// </summary>
public sealed class MpuRelation
{
    internal MpuRelation(Mpu firstModel, Mpu secondModel)
    {
        var blocked = CommonSite.Block([
            CommonSite.Unitary(firstModel, "the first model").Tensor,
            CommonSite.Unitary(secondModel, "the second model").Tensor,
        ]);
        var first = new SimpleBlock(SparseGauge.ForProducts(blocked[0].Operator.Trim()).Tensor);
        var second = new SimpleBlock(SparseGauge.ForProducts(blocked[1].Operator.Trim()).Tensor);
        PhysicalDimension = blocked[0].PhysicalDimension;
        PhasePerSite = second.Match(first)?.Weight;
        CommutatorPhase = PhasePerSite is null ? Product(second, first).Match(Product(first, second))?.Weight : 1;
    }

    /// <summary>The dimension of the common site, to which the phases refer.</summary>
    public int PhysicalDimension { get; }

    /// <summary>The λ with first = λᴸ·second on every ring of L sites, or null if there is none.</summary>
    public Cyclotomic? PhasePerSite { get; }

    /// <summary>The λ with first·second = λᴸ·second·first on every ring of L sites, or null if there is none.</summary>
    public Cyclotomic? CommutatorPhase { get; }

    /// <summary>Whether the operators are equal on every ring, with no phase.</summary>
    public bool Equal => PhasePerSite == 1;

    /// <summary>Whether the operators commute on every ring, with no phase.</summary>
    public bool Commute => CommutatorPhase == 1;

    private static SimpleBlock Product(SimpleBlock later, SimpleBlock earlier) =>
        new(ProductColumns.Trim(later.Operator, earlier.Operator).Trimmed);
}
