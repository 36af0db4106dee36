// Gates are symmetric exactly when u·(ρ⊗ρ) = (x⊗y)·u and λ²·v·(y⊗x) = (ρ⊗ρ)·v, with the phase λ for each site equal to
// 1. For an antiunitary generator, each gate that stands to the right of ρ, x or y is conjugated. For a charge, the
// products become sums.

namespace MpuExact;

internal sealed class GateAction : IBondAction
{
    private readonly GatePair _gates;
    private readonly List<Matrix> _x = [];
    private readonly List<Matrix> _y = [];
    private readonly List<Cyclotomic> _phases = [];

    /// <exception cref="InvalidMpuException">They are not symmetric, even up to phases.</exception>
    public GateAction(GatePair gates, Symmetry symmetry)
    {
        _gates = gates;
        foreach (var generator in symmetry.All)
        {
            var (x, y) = generator.IsCharge ? SplitCharge(generator) : Split(generator);
            _x.Add(x);
            _y.Add(y);
            if (!generator.IsCharge)
            {
                _phases.Add(PhaseOf(generator, x, y));
            }
        }
    }

    public ChiralIndex Index => new(Cyclotomic.Fraction(_gates.Right, _gates.PhysicalDimension));

    public int Dimension => _gates.Left;

    public IReadOnlyList<Matrix> Generators => _x;

    /// <summary>y for each generator, with its first nonzero entry 1 unless it is a charge.</summary>
    public IReadOnlyList<Matrix> RightGenerators => _y;

    /// <summary>λ for each generator that is no charge, up to its sign.</summary>
    public IReadOnlyList<Cyclotomic> Phases => _phases;

    // Tr x · Tr y = χ², so Tr y/χ = χ/Tr x.
    public Cyclotomic Flow(Matrix onSite, Matrix onBond) => onSite.Trace() / onBond.Trace();

    public FactoredFraction Flow(IMatrixFamily onSite, IMatrixFamily onBond) =>
        FactoredFraction.Of(onSite.Trace()) / FactoredFraction.Of(onBond.Trace());

    private (Matrix X, Matrix Y) Split(Generator generator)
    {
        var pair = generator.Matrix.Kronecker(generator.Matrix);
        var between = _gates.U * pair * generator.Passed(_gates.U.Adjoint());
        return between.TryFactorKronecker(_gates.Left, out var x, out var y)
            ? (x, y)
            : throw Refusals.NotSymmetric(generator.Name, "u·(ρ⊗ρ)·u† is not a product x⊗y");
    }

    private (Matrix X, Matrix Y) SplitCharge(Generator charge)
    {
        var pair = Charge.Total(charge.Acting, charge.Acting);
        var between = _gates.U * pair * _gates.U.Adjoint();
        var x = PartialTrace.OverSecond(between, _gates.Left) / _gates.Right;
        var y = PartialTrace.OverFirst(between, _gates.Left) / _gates.Left;
        bool isConserved = between == Charge.Total(x, y) && _gates.V * Charge.Total(y, x) == pair * _gates.V;
        return isConserved
            ? (x, y)
            : throw Refusals.NotConserved(charge.Name, "between the gates it is not the sum of a charge on each wire");
    }

    private Cyclotomic PhaseOf(Generator generator, Matrix x, Matrix y)
    {
        var found = _gates.V * y.Kronecker(x);
        var wanted = generator.Matrix.Kronecker(generator.Matrix) * generator.Passed(_gates.V);
        var (row, column, value) = found.Entries.First();
        var phaseOfPair = wanted[row, column] / value;
        if (phaseOfPair * found != wanted)
        {
            throw Refusals.NotSymmetric(generator.Name, "v·(y⊗x)·v† is not ρ⊗ρ");
        }

        return phaseOfPair.AsRootOfUnity() switch
        {
            (1, _) => 1,
            var (order, exponent) => Cyclotomic.E(2L * order, exponent),
            _ => throw Refusals.NotSymmetric(generator.Name, $"each pair of sites gives the phase {phaseOfPair}"),
        };
    }
}
