namespace MpuExact;

/// <summary>
/// What certifying leaves behind: how the symmetry acts on the bond, and the flow q_g = Tr y_g/χ_gᵏ that follows from
/// it.
/// </summary>
internal interface IBondAction
{
    ChiralIndex Index { get; }

    int Dimension { get; }

    /// <summary>
    /// For each generator, z of a tensor or x of gates, with an arbitrary scalar. Both are in the MPU's class.
    /// </summary>
    IReadOnlyList<Matrix> Generators { get; }

    /// <summary>
    /// q for an element with this ρ, of nonzero trace, and this product of <see cref="Generators"/>. It scales as the
    /// inverse of that product.
    /// </summary>
    Cyclotomic Flow(Matrix onSite, Matrix onBond);
}
