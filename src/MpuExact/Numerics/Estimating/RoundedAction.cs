// The projective action z of a finite group on a bond, from floats to its exact class.
//
// Each generator's z is scaled so that its order is the generator's. The factor set then consists of roots of unity
// of a known order, to which it is rounded, and the class of the rounded factor set is found exactly.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>A tensor factor of a bond.</summary>
/// <param name="Generators">A unitary z for each generator, with any phase.</param>
/// <param name="Cut">The weights that say which of its states count.</param>
/// <param name="Count">How many copies of it there are. A negative number stands for the dual.</param>
internal sealed record BondFactor(FloatMatrix[] Generators, BondCut Cut, long Count = 1);

internal sealed class RoundedAction
{
    private readonly BondFactor[] _factors;
    private readonly Dictionary<int, FloatMatrix[]> _elements = [];
    private Cocycle? _factorSet;

    public RoundedAction(FiniteGroup group, IReadOnlyList<BondFactor> factors)
    {
        Group = group;
        ArrayLimits.Entries.Check((BigInteger)group.Order * factors.Sum(f => (long)f.Cut.Bond * f.Cut.Bond));
        FloatMatrix[] Scaled(BondFactor f) =>
            [.. f.Generators.Zip(group.Generators, (z, g) => OfOrder(z, group.OrderOf(g), f.Cut))];
        _factors = [.. factors.Select(factor => factor with { Generators = Scaled(factor) })];
    }

    public FiniteGroup Group { get; }

    /// <summary>The largest distance so far between a phase and the root of unity to which it was rounded.</summary>
    public double Rounding { get; private set; }

    /// <summary>The class, or null if the rounded phases are no factor set.</summary>
    public CohomologyClass? TryClass()
    {
        try
        {
            return Group.Cohomology.Order.IsOne ? Group.Cohomology.Trivial : FactorSet().Class;
        }
        catch (CocycleException)
        {
            return null;
        }
    }

    /// <summary>The phase c with z_gⁿ = c, where n is the order of g.</summary>
    public Complex PowerScalar(int g) => Mean(f => Z(g)[f].Power(Group.OrderOf(g)));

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

    /// <summary>On each factor, the product of the generators' z along the element's word.</summary>
    public FloatMatrix[] Z(int g)
    {
        FloatMatrix Along(BondFactor f) =>
            Group.Word(g).Aggregate(Identity(f.Cut.Bond), (product, s) => product * f.Generators[s]);
        return _elements.TryGetValue(g, out var z) ? z : _elements[g] = Array.ConvertAll(_factors, Along);
    }

    private static FloatMatrix OfOrder(FloatMatrix z, int order, BondCut cut) =>
        z * Complex.FromPolarCoordinates(1, -cut.Mean(z.Power(order)).Phase / order);

    /// <summary>The mean of a tensor product, from its matrix on each factor.</summary>
    private Complex Mean(Func<int, FloatMatrix> onFactor) =>
        _factors
            .Select((factor, f) => Complex.Pow(factor.Cut.Mean(onFactor(f)), factor.Count))
            .Aggregate(Complex.One, Complex.Multiply);

    private Cocycle FactorSet()
    {
        if (_factorSet is not null)
        {
            return _factorSet;
        }

        // z_g·z_s = E(order, steps[g][s])·z_gs for each generator s, and any other factor is a product of these.
        int order = Group.Exponent * Group.Cohomology.Invariants.Aggregate(1, Integers.Lcm);
        int Step(int g, int s) =>
            Exponent(
                Mean(f => Z(Group.Multiply(g, Group.Generators[s]))[f].Adjoint() * Z(g)[f] * _factors[f].Generators[s]),
                order
            );
        int[][] steps =
        [
            .. Enumerable.Range(0, Group.Order).Select(g => Group.Generators.Select((_, s) => Step(g, s)).ToArray()),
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
