namespace MpuExact;

/// <summary>
/// What certifying leaves behind: how the symmetry acts on the bond, and the flow q_g = Tr y_g/χ_gᵏ that follows from
/// it.
/// </summary>
internal interface IBondAction : IFiniteAction
{
    /// <summary>
    /// q as a function on a coset, from its matrices on the site, whose trace is not always zero, and on the bond.
    /// </summary>
    FactoredFraction Flow(IMatrixFamily onSite, IMatrixFamily onBond);
}

/// <summary>The action on the bond, as far as the elements of a finite group need it.</summary>
internal interface IFiniteAction
{
    ChiralIndex Index { get; }

    int Dimension { get; }

    /// <summary>Whether nothing crosses the bond, so that the MPU adds nothing to any invariant.</summary>
    bool IsOnSite => Dimension == 1 && Index.IsZero;

    /// <summary>
    /// For each generator, z of a tensor or x of gates, with an arbitrary scalar. Both are in the MPU's class. For an
    /// antiunitary one this is the matrix before K, and for a charge the h with z = e^(iθh), with an arbitrary offset.
    /// </summary>
    IReadOnlyList<Matrix> Generators { get; }

    /// <summary>
    /// q for an even element with this ρ, of nonzero trace, and this product of <see cref="Generators"/>. It scales as
    /// the inverse of that product.
    /// </summary>
    Cyclotomic Flow(Matrix onSite, Matrix onBond);
}
