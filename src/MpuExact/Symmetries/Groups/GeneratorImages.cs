namespace MpuExact;

/// <summary>
/// A symmetry's generators in some representation, which may be projective: on a site, on a bond, or faithfully.
/// </summary>
/// <param name="Dimension">The size of the matrices.</param>
/// <param name="Discrete">The unitary and then the antiunitary generators.</param>
/// <param name="Charges">The charges, traceless, which is the one offset that commutators keep.</param>
internal sealed record GeneratorImages(int Dimension, IReadOnlyList<Semilinear> Discrete, IReadOnlyList<Matrix> Charges)
{
    /// <summary>From one matrix for each of some generators, which are in the order of a symmetry's.</summary>
    public static GeneratorImages Of(int dimension, IReadOnlyList<Generator> generators, IReadOnlyList<Matrix> matrices)
    {
        var images = generators.Zip(matrices).ToLookup(pair => pair.First.IsCharge);
        return new(
            dimension,
            [.. images[false].Select(pair => new Semilinear(pair.Second, pair.First.IsAntiunitary))],
            [.. images[true].Select(pair => Charge.Traceless(pair.Second))]
        );
    }
}
