// The action z of a finite group on the bond, in floating point. With B = ρ·U·ρ† = z⁻¹·U·z and Λ = 1, z is unitary and
// is the fixed point of X ↦ Σ U†·X·B/d. That map is nilpotent otherwise, so a few steps find z from any generic start.
//
// Each generator's z is scaled so that its order is the generator's. The factor set then consists of roots of unity
// of a known order, to which it is rounded, and the class of the rounded factor set is found exactly.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class BondActionEstimate
{
    private readonly CanonicalForm _form;
    private readonly int _blocking;
    private readonly Representation _rho;
    private readonly FloatMatrix[] _generators;
    private readonly Dictionary<int, FloatMatrix> _elements = [];
    private Cocycle? _factorSet;

    public BondActionEstimate(CanonicalForm form, int blocking, Symmetry symmetry)
    {
        (_form, _blocking, _rho) = (form, blocking, symmetry.Representation);
        ArrayLimits.Entries.Check((BigInteger)Group.Order * form.Bond * form.Bond);
        var found = symmetry.Generators.Select(rho => Intertwiner(rho.ToFloats())).ToList();
        Defects = [.. found.Select(f => f.Defect)];
        _generators = [.. found.Zip(Group.Generators, (f, g) => OfOrder(f.Z, Group.OrderOf(g)))];
    }

    public FiniteGroup Group => _rho.Group;

    /// <summary>The size of z·B − U·z for each generator.</summary>
    public IReadOnlyList<double> Defects { get; }

    /// <summary>The largest distance so far between a phase and the root of unity to which it was rounded.</summary>
    public double Rounding { get; private set; }

    /// <exception cref="CocycleException">The rounded phases are no factor set.</exception>
    public CohomologyClass Class() => Group.Cohomology.Order.IsOne ? Group.Cohomology.Trivial : FactorSet().Class;

    /// <summary>q_g·e^(−ind) for an element with χ ≠ 0, and by how much one more site would change it.</summary>
    public (Complex Value, double Error) Flow(int g)
    {
        var u = _form.Tensor;
        var upper = u.Then(_rho[g].ToFloats()) / (_rho[g].Trace().ToComplex() / u.Physical);
        var x = Z(g).Adjoint() * _form.Sigma;

        // Each step magnifies the noise by d/|χ|, so none is taken once x stands still.
        const double still = 1e-12;
        for (int step = 0; ; step++)
        {
            var next = upper.FromRight(x, u);
            if (step == _blocking || (next - x).Norm() <= still * x.Norm())
            {
                return (x.Trace(), (next.Trace() / x.Trace() - 1).Magnitude);
            }

            x = next;
        }
    }

    /// <summary>The phase c with z_gⁿ = c, where n is the order of g.</summary>
    public Complex PowerScalar(int g) => _form.Mean(Z(g).Power(Group.OrderOf(g)));

    /// <summary>
    /// For the trivial class and flows that are roots of unity: whether z can be scaled to be linear with every flow 1.
    /// </summary>
    public bool CanScaleAway(IEnumerable<(int Element, Complex Flow)> flows)
    {
        var linearising = FactorSet().CochainFrom(Cocycle.FromPhases(Group, (_, _) => 1))!;
        Cyclotomic OfLinear(int g, Complex flow) =>
            Cyclotomic.E(Group.Exponent, Exponent(flow * linearising[g].ToComplex(), Group.Exponent));
        var trivial = Representation.FromGenerators(Group, 1, [.. Group.Generators.Select(_ => Matrix.Identity(1))]);
        return trivial.FindScalingConflict(trivial, [.. flows.Select(f => (f.Element, OfLinear(f.Element, f.Flow)))])
            is null;
    }

    private (FloatMatrix Z, double Defect) Intertwiner(FloatMatrix rho)
    {
        var u = _form.Tensor;
        var rotated = u.Then(rho).After(rho.Adjoint());
        var z = Generic(_form.Bond, _form.Bond);

        // 2k steps are enough without noise, and as many again remove what the noise let through.
        for (int step = 0; step < 4 * _blocking; step++)
        {
            var next = u.FromLeft(z, rotated);
            double size = _form.Size(next);
            if (!double.IsNormal(size))
            {
                return (Identity(_form.Bond), 1);
            }

            z = next / size;
        }

        return (z, _form.Size(z * rotated - u * z));
    }

    private FloatMatrix OfOrder(FloatMatrix z, int order) =>
        z * Complex.FromPolarCoordinates(1, -_form.Mean(z.Power(order)).Phase / order);

    /// <summary>The product of the generators' z along the element's word.</summary>
    private FloatMatrix Z(int g)
    {
        if (!_elements.TryGetValue(g, out var z))
        {
            z = Group.Word(g).Aggregate(Identity(_form.Bond), (product, s) => product * _generators[s]);
            _elements[g] = z;
        }

        return z;
    }

    private Cocycle FactorSet()
    {
        if (_factorSet is not null)
        {
            return _factorSet;
        }

        // z_g·z_s = E(order, steps[g][s])·z_gs for each generator s, and any other factor is a product of these.
        int order = Group.Exponent * Group.Cohomology.Invariants.Aggregate(1, Integers.Lcm);
        int Step(int g, int s) =>
            Exponent(_form.Mean(Z(Group.Multiply(g, Group.Generators[s])).Adjoint() * Z(g) * _generators[s]), order);
        int[][] steps =
        [
            .. Enumerable.Range(0, Group.Order).Select(g => _generators.Select((_, s) => Step(g, s)).ToArray()),
        ];
        Cyclotomic Factor(int g, int h)
        {
            long exponent = 0;
            foreach (int s in Group.Word(h))
            {
                exponent += steps[g][s];
                g = Group.Multiply(g, Group.Generators[s]);
            }

            return Cyclotomic.E(order, exponent);
        }

        return _factorSet = Cocycle.FromPhases(Group, Factor);
    }

    /// <summary>The k for which E(order, k) is nearest to a phase.</summary>
    private int Exponent(Complex phase, int order)
    {
        int k = (int)Math.Round(phase.Phase / Math.Tau * order);
        Rounding = Math.Max(Rounding, (phase - Complex.FromPolarCoordinates(1, Math.Tau * k / order)).Magnitude);
        return k;
    }
}
