namespace MpuExact;

public sealed partial class Mpu
{
    /// <inheritdoc cref="Commutant.Commutes"/>
    public Commutation Commutes(string hamiltonian, IReadOnlyList<string>? couplings = null, string? dual = null) =>
        Commutant.Of(this).Commutes(hamiltonian, couplings, dual);

    /// <inheritdoc cref="Commutant.Conserved"/>
    public IReadOnlyList<OperatorSum> Conserved(int range) => Commutant.Of(this).Conserved(range);
}
