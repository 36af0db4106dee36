namespace MpuExact;

/// <summary>
/// The shift to the left of a wire with a projective representation F. Its x is F, and its flow is 1/Tr F.
/// </summary>
internal sealed record LeftShift(int Dimension, IReadOnlyList<Matrix> Generators) : IBondAction
{
    public ChiralIndex Index => new(Cyclotomic.Fraction(1, Dimension));

    public Cyclotomic Flow(Matrix onSite, Matrix onBond) => 1 / onBond.Trace();

    public FactoredFraction Flow(IMatrixFamily onSite, IMatrixFamily onBond) =>
        FactoredFraction.Of(onBond.Trace()).Pow(-1);
}
