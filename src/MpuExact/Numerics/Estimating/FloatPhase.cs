namespace MpuExact;

/// <summary>How a symmetry acts on a bond in floating point, as an <see cref="IBondAction"/> does exactly.</summary>
internal interface IFloatAction
{
    BondCut Cut { get; }

    /// <summary>
    /// For each generator of the symmetry: a unitary z with any phase, or for a charge its h in steps, with any offset.
    /// </summary>
    IReadOnlyList<FloatMatrix> Generators { get; }

    /// <summary>q for a unitary ρ of nonzero trace that acts as z, and its relative error.</summary>
    (Complex Value, double Error) Flow(FloatMatrix rho, FloatMatrix z);

    /// <summary>The flow of a charge that acts as h, or null if it does not round to within a margin.</summary>
    FactoredFraction? FlowOf(Charge charge, FloatMatrix h, double margin);
}

/// <summary>What every method of estimating finds, before the class and the flows are rounded.</summary>
/// <param name="Index">The chiral index.</param>
/// <param name="Factors">The MPU as a product. A negative count stands for the inverse.</param>
internal sealed record FloatPhase(ChiralIndex Index, IReadOnlyList<(IFloatAction Action, long Count)> Factors)
{
    /// <summary>That of a product of one or more symmetric operators, repeated. Invariants multiply.</summary>
    public static FloatPhase OfProduct(IReadOnlyList<FloatPhase> phases, long repeat)
    {
        var once = phases.Aggregate(default(ChiralIndex), (sum, phase) => sum + phase.Index);
        var factors = phases.SelectMany(phase => phase.Factors).Select(f => (f.Action, checked(repeat * f.Count)));
        return new(new(((Cyclotomic)once.Exp).Pow(repeat)), [.. factors]);
    }

    /// <summary>The factors of the bond, under the finite part of the symmetry.</summary>
    public IEnumerable<BondFactor> UnderFinitePart(Symmetry symmetry) =>
        from factor in Factors
        let generators = FloatSemilinear.Discrete(symmetry, factor.Action.Generators)
        let z = symmetry.FinitePart.Words.Select(word =>
            FloatSemilinear.Along(word, generators, factor.Action.Cut.Bond)
        )
        select new BondFactor([.. z], factor.Action.Cut, factor.Count);

    /// <summary>log q for a unitary ρ of nonzero trace that acts as z on each factor, and the error of that.</summary>
    public (Complex Value, double Error) LogFlow(FloatMatrix rho, IEnumerable<FloatMatrix> z)
    {
        var (sum, errors) = (Complex.Zero, 0.0);
        foreach (var ((action, count), onBond) in Factors.Zip(z))
        {
            var (flow, error) = action.Flow(rho, onBond);
            sum += count * Complex.Log(flow);
            errors += Math.Abs(count) * error;
        }

        return (sum, errors);
    }

    /// <summary>The flow of one of a symmetry's charges, or null if it does not round to within a margin.</summary>
    public ChargeFlow? FlowOf(Symmetry symmetry, int position, double margin)
    {
        var charge = symmetry.Charges[position];
        var product = FactoredFraction.One;
        foreach (var (action, count) in Factors)
        {
            if (action.FlowOf(charge, action.Generators[symmetry.Discrete.Count() + position], margin) is not { } flow)
            {
                return null;
            }

            product *= flow.Pow(count);
        }

        return new(charge, product);
    }
}
