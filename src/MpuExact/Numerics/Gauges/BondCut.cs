using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>A bond in the gauge Λ = 1, with the sites to its left.</summary>
/// <param name="Sigma">What the sites to its right leave on it, with trace 1.</param>
/// <param name="Sites">The sites to its left, from the nearest on. In a uniform chain they never end.</param>
internal sealed record BondCut(FloatMatrix Sigma, IEnumerable<FloatTensor> Sites)
{
    public int Bond => Sigma.RowCount;

    /// <summary>
    /// Tr Σ·X: the mean of a matrix on the bond, in which states count as much as long chains use them.
    /// </summary>
    public Complex Mean(FloatMatrix onBond) => Overlap(Sigma, onBond);

    /// <summary>The root of the mean of X†·X.</summary>
    public double Size(FloatMatrix onBond) => Math.Sqrt(Mean(onBond.Adjoint() * onBond).Magnitude);

    /// <summary>
    /// The Hilbert–Schmidt norm of the operator that has this tensor on the nearest site, relative to U's own.
    /// </summary>
    public double Size(FloatTensor change) => Math.Sqrt(change.FromRight(Sigma, change).Trace().Magnitude);
}
