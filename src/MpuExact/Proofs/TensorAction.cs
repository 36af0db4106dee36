// A normal tensor commutes with ρ, up to a phase λ for each site, exactly when B = ρ·U·ρ† equals λ·z⁻¹·U·z. Both are
// simple blocks, so z is the intertwiner between them. For an antiunitary generator, B is ρ·Ū·ρ†. Both are unitary on a
// ring of one site, so the weight λ has modulus 1.

namespace MpuExact;

internal sealed class TensorAction : IBondAction
{
    private readonly List<Matrix> _generators = [];
    private readonly List<Cyclotomic> _phases = [];

    /// <exception cref="InvalidMpuException">The tensor is not symmetric, even up to phases.</exception>
    public TensorAction(NormalTensor normal, Symmetry symmetry)
    {
        Normal = normal;
        foreach (var generator in symmetry.Discrete)
        {
            var u = generator.IsAntiunitary ? normal.Tensor.Operator.Conjugate() : normal.Tensor.Operator;
            var rotated = Mpo.OnSite(generator.Matrix) * u * Mpo.OnSite(generator.Matrix.Adjoint());
            string image = generator.IsAntiunitary ? "ρ·Ū·ρ†" : "ρ·U·ρ†";
            var (phase, z) = normal.Block.Match(new(rotated))
                ?? throw Refusals.NotSymmetric(generator.Name, $"{image} is not z⁻¹·U·z for any z");
            _generators.Add(z);
            _phases.Add(phase);
        }

        foreach (var charge in symmetry.Charges)
        {
            _generators.Add(TensorCharge.OnBond(normal, charge.Matrix) ?? throw Refusals.NotConserved(charge.Name));
        }
    }

    public NormalTensor Normal { get; }

    public ChiralIndex Index => Normal.Index;

    public int Dimension => Normal.Tensor.BondDimension;

    /// <summary>z for each generator, with its first nonzero entry 1, and h for each charge.</summary>
    public IReadOnlyList<Matrix> Generators => _generators;

    /// <summary>λ for each generator that is no charge.</summary>
    public IReadOnlyList<Cyclotomic> Phases => _phases;

    public Cyclotomic Flow(Matrix onSite, Matrix onBond)
    {
        if (onSite.AsScalar() is not null && onBond.AsScalar() is { } scalar)
        {
            return (Cyclotomic)Index.Exp / scalar;
        }

        // A map that is made from U†U becomes constant within two blocks.
        var u = Normal.Tensor.Operator;
        var map = new TransferMap(Mpo.OnSite(onSite) * u, u, onSite.Trace());
        var (settled, _) = map.Settle(onBond.Inverse() * Normal.Sigma, 2 * Normal.Blocking);
        return Index.Exp * (Normal.Lambda * settled).Trace();
    }

    public FactoredFraction Flow(IMatrixFamily onSite, IMatrixFamily onBond) => TensorFlow.Of(Normal, onSite, onBond);
}
