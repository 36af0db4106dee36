namespace MpuExact;

/// <summary>
/// Gates are symmetric exactly when u·(ρ⊗ρ) = (x⊗y)·u and λ²·v·(y⊗x) = (ρ⊗ρ)·v, with the phase λ for each site equal to
/// 1.
/// </summary>
internal sealed class GateAction : IBondAction
{
    private readonly List<Matrix> _x = [];
    private readonly List<Matrix> _y = [];
    private readonly List<Cyclotomic> _phases = [];

    /// <exception cref="InvalidMpuException">They are not symmetric, even up to phases.</exception>
    public GateAction(GatePair gates, Symmetry symmetry)
    {
        Dimension = gates.Left;
        Index = new(Cyclotomic.Fraction(gates.Right, gates.PhysicalDimension));
        foreach (var (name, rho) in symmetry.Names.Zip(symmetry.Generators))
        {
            var pair = rho.Kronecker(rho);
            if (!(gates.U * pair * gates.U.Adjoint()).TryFactorKronecker(gates.Left, out var x, out var y))
            {
                throw Refusals.NotSymmetric(name, "u·(ρ⊗ρ)·u† is not a product x⊗y");
            }

            var (found, wanted) = (gates.V * y.Kronecker(x), pair * gates.V);
            var (row, column, value) = found.Entries.First();
            var phaseOfPair = wanted[row, column] / value;
            if (phaseOfPair * found != wanted || phaseOfPair.AsRootOfUnity() is not var (order, exponent))
            {
                throw Refusals.NotSymmetric(name, "v·(y⊗x)·v† is not ρ⊗ρ");
            }

            _x.Add(x);
            _y.Add(y);
            _phases.Add(order == 1 ? 1 : Cyclotomic.E(2L * order, exponent));
        }
    }

    public ChiralIndex Index { get; }

    public int Dimension { get; }

    public IReadOnlyList<Matrix> Generators => _x;

    /// <summary>y for each generator, with its first nonzero entry 1.</summary>
    public IReadOnlyList<Matrix> RightGenerators => _y;

    /// <summary>λ for each generator, up to its sign.</summary>
    public IReadOnlyList<Cyclotomic> Phases => _phases;

    // Tr x · Tr y = χ², so Tr y/χ = χ/Tr x.
    public Cyclotomic Flow(Matrix onSite, Matrix onBond) => onSite.Trace() / onBond.Trace();
}
