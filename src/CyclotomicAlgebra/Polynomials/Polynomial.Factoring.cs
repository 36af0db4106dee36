namespace CyclotomicAlgebra;

public sealed partial class Polynomial
{
    /// <summary>A root of degree above 2 is sought in the cyclotomic fields up to this degree over Q.</summary>
    private const int LargestFieldSearched = 48;

    /// <summary>No conductor above this has so small a degree.</summary>
    private const int LargestConductorSearched = 210;

    private const int PrimesThatMustSplit = 20;

    /// <summary>
    /// The monic irreducible factors, over the least cyclotomic field that holds the coefficients and the roots of
    /// unity of order <paramref name="order"/>.
    /// </summary>
    public IReadOnlyList<(Polynomial Factor, int Multiplicity)> IrreducibleFactors(int order = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        var basis = ZumbroichBasis.Join(Conductor(), order % 4 == 2 ? order / 2 : order);
        return
        [
            .. from part in SquarefreeFactors()
            from factor in part.Factor.FactorSquarefree(basis)
            select (factor, part.Multiplicity),
        ];
    }

    /// <summary>The distinct roots that are found to be cyclotomic.</summary>
    /// <remarks>
    /// Every cyclotomic root of degree 1 or 2 over the coefficients' field is found, and every root that lies with the
    /// coefficients in a cyclotomic field of degree at most 48.
    /// </remarks>
    /// <exception cref="LimitExceededException">The field of a square root is too large.</exception>
    public IReadOnlyList<Cyclotomic> CyclotomicRoots() =>
        [.. IrreducibleFactors().SelectMany(part => part.Factor.RootsOfIrreducible())];

    private int Conductor() => Matrix.Diagonal(_coefficients).Conductor;

    /// <summary>The monic polynomial whose roots are those of this monic one, times a number.</summary>
    private Polynomial WithRootsTimes(Cyclotomic factor) => Create(Degree, k => this[k] * factor.Pow(Degree - k));

    private IEnumerable<Polynomial> FactorSquarefree(ZumbroichBasis basis)
    {
        if (Degree == 1)
        {
            return [this];
        }

        Cyclotomic denominator = Cyclotomic.CommonDenominator(_coefficients);
        var factors = new FieldFactoring(WithRootsTimes(denominator), basis).Factors();
        return factors.Select(factor => factor.WithRootsTimes(1 / denominator));
    }

    private IEnumerable<Cyclotomic> RootsOfIrreducible()
    {
        if (Degree == 1)
        {
            return [-this[0]];
        }

        if (Degree == 2)
        {
            var middle = -this[1] / 2;
            return (middle * middle - this[0]).TryPrincipalRoot(2, out var gap) ? [middle + gap, middle - gap] : [];
        }

        // A cyclotomic field that holds one root holds them all, and so does each prime field in which it splits.
        int step = Conductor();
        for (int order = step; order <= LargestConductorSearched; order += step)
        {
            if (Integers.Units(order).Count <= LargestFieldSearched && SplitsModuloPrimes(order))
            {
                var factors = IrreducibleFactors(order);
                if (factors.Count == Degree)
                {
                    return factors.Select(part => -part.Factor[0]);
                }
            }
        }

        return [];
    }

    private bool SplitsModuloPrimes(int order) =>
        PrimeField
            .Splitting(order)
            .Where(field => _coefficients.All(c => field.Residue(c.Denominator) != 0))
            .Take(PrimesThatMustSplit)
            .All(field => field.Roots(Array.ConvertAll(_coefficients, field.Reduce)).Length == Degree);
}
