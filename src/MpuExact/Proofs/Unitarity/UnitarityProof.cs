// The proof that a tensor is unitary on every ring. Its steps are numbered as in docs/mathematics.md, under "Proving
// the conditions modulo primes".
//
//   1. Modulo one prime, the guide, find the least length k at which the three conditions hold.
//   2. Bound the defects: the numbers that the conditions at that length say are zero.
//   3. Check the conditions at every embedding of enough primes to exceed that bound.
//   4. Find one divisor r of d²ᵏ that all those checks agree on. Then every defect is zero, and e^ind = r/dᵏ.
//
// If 3 or 4 fails, the guide hid something, and the search goes on from the next length. A tensor that is not unitary
// ends it by a ring that fails. The cost is that of ThreeConditions, for each check.

using static MpuExact.Leg;

namespace MpuExact;

internal sealed class UnitarityProof
{
    private readonly int _physical;
    private readonly FixedPoints _fixedPoints;
    private readonly Reductions _reductions;
    private readonly IntegralTensor _lambda;
    private readonly IntegralTensor _sigma;

    private UnitarityProof(MpuTensor tensor, FixedPoints fixedPoints, Reductions reductions)
    {
        (_physical, _fixedPoints, _reductions) = (tensor.PhysicalDimension, fixedPoints, reductions);
        _lambda = new(fixedPoints.Lambda.WithLegs(Left.Prime, Left));
        _sigma = new(fixedPoints.Sigma.WithLegs(Left, Left.Prime));
    }

    /// <summary>For each prime at which the tensor and its fixed points can be reduced, all its embeddings.</summary>
    private IEnumerable<Reduction[]> Primes => _reductions.ByPrime(_lambda.Denominator * _sigma.Denominator);

    /// <summary>A length k for which the three conditions hold, and the index.</summary>
    /// <exception cref="InvalidMpuException">The tensor is not unitary.</exception>
    public static (int Blocking, ChiralIndex Index) Of(
        MpuTensor tensor,
        FixedPoints fixedPoints,
        Reductions reductions
    ) => new UnitarityProof(tensor, fixedPoints.WithSmallerDenominators(), reductions).Run();

    /// <summary>Step 1: the first length, from the one given, at which the conditions hold, and r there.</summary>
    private static (int Length, ulong RightRank) LeastLength(ThreeConditions conditions, int first)
    {
        if (!conditions.AreIsometries)
        {
            // Condition 1 or 2 fails, so some ring does.
            FailingRing.TryUpTo(conditions.Layer, int.MaxValue);
        }

        int shortest = Math.Max(first, conditions.ShortestBlock);
        foreach (var (k, found) in conditions.RightRanks(shortest, conditions.TransposeIsCheaper))
        {
            if (found is ulong rank)
            {
                return (k, rank);
            }

            if (k % FailingRing.Patience == 0)
            {
                FailingRing.TryUpTo(conditions.Layer, k);
            }
        }

        throw new System.Diagnostics.UnreachableException("The lengths have no end.");
    }

    private (int Blocking, ChiralIndex Index) Run()
    {
        var guide = Primes.First()[0];
        int shortest = 1;
        while (true)
        {
            // Step 1.
            var guided = ConditionsUnder(guide, onAllCores: true);
            var (k, guideRank) = LeastLength(guided, shortest);

            // Step 2.
            var bound = new DefectBound(_physical, _reductions.Denominator, _fixedPoints, k);

            // Step 3. A check gives the residue of r, or null if a condition fails.
            bool ofTranspose = guided.TransposeIsCheaper;
            ulong? Check(Reduction at) => at == guide ? guideRank : ConditionsUnder(at).RightRank(k, ofTranspose);
            var checks = ReductionsExceeding(bound.OnNumerators);
            var ranks = Cores.Map(checks, Check);

            // Step 4.
            int failed = Array.IndexOf(ranks, null);
            if (failed < 0 && DivisorWithResidues(k, checks, ranks) is { } r)
            {
                var expIndex = Cyclotomic.Fraction(r, BigInteger.Pow(_physical, k));
                return (k, new(expIndex));
            }

            guide = failed < 0 ? guide : checks[failed];
            shortest = k + 1;
        }
    }

    private ThreeConditions ConditionsUnder(Reduction reduction, bool onAllCores = false) =>
        new(_reductions.Layer(reduction), _lambda.Under(reduction), _sigma.Under(reduction), onAllCores);

    /// <summary>Every embedding of as few primes as multiply to more than a bound.</summary>
    private List<Reduction> ReductionsExceeding(BigInteger bound)
    {
        var reductions = new List<Reduction>();
        var product = BigInteger.One;
        foreach (var embeddings in Primes)
        {
            reductions.AddRange(embeddings);
            product *= embeddings[0].Field.Prime;
            if (product > bound)
            {
                break;
            }
        }

        return reductions;
    }

    /// <summary>The divisor of d²ᵏ that has the residue that each check found, or null.</summary>
    private BigInteger? DivisorWithResidues(int k, List<Reduction> checks, ulong?[] residues)
    {
        List<BigInteger> divisors = [1];
        foreach (var (prime, powerInD) in Integers.Factor(_physical))
        {
            var largestPower = BigInteger.Pow(powerInD, 2 * k);
            var coprime = divisors.ToArray();
            for (BigInteger power = prime; power <= largestPower; power *= prime)
            {
                divisors.AddRange(coprime.Select(divisor => divisor * power));
            }
        }

        bool Fits(BigInteger r) => checks.Zip(residues).All(check => check.First.Field.Reduce(r) == check.Second);
        return divisors.Where(Fits).Cast<BigInteger?>().FirstOrDefault();
    }
}
