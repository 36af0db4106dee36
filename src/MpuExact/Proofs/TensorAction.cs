// A normal tensor commutes with ρ, up to a phase λ for each site, exactly when B = ρ·U·ρ† equals λ·z⁻¹·U·z. In that
// case X ↦ Σ B·X·U†/d sends every X, in a few steps, to a multiple Tr(Λ·z·X) of z⁻¹·Σ, which names the only candidate
// for z without solving for D² unknowns. Some X = |0)(j| has a nonzero multiple, as Λ·z is invertible. For a large
// dense tensor, comparing the standard bases of U and B gives a quicker guess. Either candidate is then checked
// exactly. For an antiunitary generator, B is ρ·Ū·ρ†.

namespace MpuExact;

internal sealed class TensorAction : IBondAction
{
    /// <summary>Below this bond the transfer map is as quick as a guess.</summary>
    private const int SmallestBondGuessed = 16;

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
            var (z, phase) = Checked(FromStandardBases(rotated), rotated)
                ?? Checked(FromTransferMap(rotated), rotated)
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

        var upper = MpuTensor.OnSite(onSite) * Normal.Tensor;
        var settled = Normal.Settle(upper.Operator, onBond.Inverse() * Normal.Sigma, onSite.Trace());
        return Index.Exp * (Normal.Lambda * settled).Trace();
    }

    public FactoredFraction Flow(Coset onSite, Coset onBond) => TensorFlow.Of(Normal, onSite, onBond);

    /// <summary>The candidate with its first nonzero entry made 1, and λ, if z·B = λ·U·z for a phase λ.</summary>
    private (Matrix Z, Cyclotomic Phase)? Checked(Matrix? candidate, Mpo rotated)
    {
        if (candidate is null)
        {
            return null;
        }

        var z = candidate / candidate.Entries.First().Value;
        var wanted = Normal.Tensor.Named.Times(z);
        var found = rotated.Named.After(z).Ordered(wanted.Shape.Legs);
        var phase = found.Entries.FirstOrDefault().Value / wanted.Entries.First().Value;
        return phase.AbsSquared() == 1 && found.SameAs(phase * wanted) ? (z, phase) : null;
    }

    private Matrix? FromStandardBases(Mpo rotated) =>
        Dimension >= SmallestBondGuessed
        && SparseGauge.SpunBasis(Normal.Tensor.Operator) is { } basis
        && SparseGauge.SpunBasis(rotated) is { } rotatedBasis
            ? basis.Solve(rotatedBasis)
            : null;

    private Matrix? FromTransferMap(Mpo rotated)
    {
        for (int j = 0; j < Dimension; j++)
        {
            var start = Matrix.FromEntries(Dimension, Dimension, [(0, j, 1)]);
            var image = Normal.Settle(rotated, start, Normal.Tensor.PhysicalDimension);
            if (!image.IsZero)
            {
                return image.Solve(Matrix.Identity(Dimension)) is { } inverse ? Normal.Sigma * inverse : null;
            }
        }

        return null;
    }
}
