namespace MpuExact;

/// <summary>A defect on some of a list of sites, which are given by their places in it, ascending.</summary>
internal readonly record struct DefectPiece<T>(T Defect, int[] Places);

/// <summary>A defect at its place on the chain.</summary>
/// <param name="Defect">What the symmetry is here.</param>
/// <param name="Sites">Ascending, with the first in the first period.</param>
/// <param name="Since">The gate since which it has not been at rest, or null if it is at rest.</param>
/// <param name="HeavySince">The gate since which it has weighed more than at rest, or null.</param>
internal sealed record PlacedDefect<T>(T Defect, int[] Sites, int? Since = null, int? HeavySince = null);

/// <summary>A gate, and the defects that it touches, on all their sites from left to right.</summary>
/// <param name="Parts">The defects, which together cover the sites.</param>
/// <param name="Gate">The gate.</param>
/// <param name="Places">The place under each of its factors.</param>
/// <param name="Index">Its place in the circuit.</param>
internal readonly record struct Meeting<T>(DefectPiece<T>[] Parts, Gate Gate, int[] Places, int Index);

/// <summary>
/// The arithmetic that a <see cref="Front{T}"/> needs. A <b>defect</b> is what the symmetry has become on a few sites:
/// a tensor factor of each generator, and a summand of each charge. Scalars are the arithmetic's own affair.
/// </summary>
internal interface IDefects<T>
    where T : class
{
    /// <summary>
    /// The symmetry of one cell, in the finest pieces. Whatever comes back to one is that very object.
    /// </summary>
    IReadOnlyList<DefectPiece<T>> AtRest { get; }

    /// <summary>G·(the parts together)·G† in the finest pieces, or null if that is too large.</summary>
    /// <returns>It may be the array of the parts itself, if nothing has changed.</returns>
    DefectPiece<T>[]? After(Meeting<T> meeting);

    /// <summary>How complicated a defect is. It serves only to guess which gate is to blame.</summary>
    long Weight(T defect);
}
