namespace MpuExact;

/// <summary>How an estimate gets its flows.</summary>
internal interface IFlowEstimates
{
    /// <summary>
    /// q for an element with χ ≠ 0 that acts as z on each factor of the bond, and its relative error.
    /// </summary>
    (Complex Value, double Error) Flow(int g, IReadOnlyList<FloatMatrix> z);

    /// <summary>The flow of the charge with some position, or null if it does not round to within a margin.</summary>
    ChargeFlow? FlowOfCharge(int position, double margin);
}

/// <summary>What every method of estimating finds, before the class and the flows are rounded.</summary>
internal sealed record FloatPhase(
    ChiralIndex Index,
    BondFactor[] Bond,
    IFlowEstimates Flows,
    WholeEstimate? Whole = null
)
{
    /// <summary>That of a product of one or more symmetric operators, repeated. Invariants multiply.</summary>
    public static FloatPhase OfProduct(IReadOnlyList<FloatPhase> factors, long repeat)
    {
        var once = factors.Aggregate(default(ChiralIndex), (sum, factor) => sum + factor.Index);
        var bond = factors
            .SelectMany(factor => factor.Bond)
            .Select(part => part with { Count = checked(repeat * part.Count) });
        return new(new(((Cyclotomic)once.Exp).Pow(repeat)), [.. bond], new ProductFlows(factors, repeat));
    }

    private sealed class ProductFlows(IReadOnlyList<FloatPhase> factors, long repeat) : IFlowEstimates
    {
        public (Complex Value, double Error) Flow(int g, IReadOnlyList<FloatMatrix> z)
        {
            var (product, errors, first) = (Complex.One, 0.0, 0);
            foreach (var factor in factors)
            {
                var (value, error) = factor.Flows.Flow(g, [.. z.Skip(first).Take(factor.Bond.Length)]);
                (product, errors, first) = (product * value, errors + error, first + factor.Bond.Length);
            }

            return (Complex.Pow(product, repeat), repeat * errors);
        }

        public ChargeFlow? FlowOfCharge(int position, double margin)
        {
            var flows = factors
                .Select(factor => factor.Flows.FlowOfCharge(position, margin))
                .OfType<ChargeFlow>()
                .ToList();
            var product = flows.Aggregate(FactoredFraction.One, (function, flow) => function * flow.Function);
            return flows.Count == factors.Count ? new(flows[0].Charge, product.Pow(repeat)) : null;
        }
    }
}
