// The three conditions are checked modulo primes, at every embedding, so that no coefficient grows. They say that
// these numbers are zero, for words of length at most 2k and an integer r that divides n = d²ᵏ:
//
//   Tr(Λ·Y_w) − δ_w,    Tr(Λ·B) − r,    and the entries of A − (n/r)·Λ.
//
// Whatever the tensor, positivity bounds the first two by n + 1, and as 0 ≤ A ≤ n·Λ the others by n times Λ's largest
// entry. Each has degree 4k in U and at most 2 in each fixed point, which bounds its denominator. An algebraic integer
// is zero if primes divide it that multiply to more than all its conjugates.

using static MpuExact.Leg;

namespace MpuExact;

/// <param name="Blocking">A length k for which the three conditions hold.</param>
/// <param name="Index">The index, from the rank r of a block of that length.</param>
internal sealed record UnitarityProof(int Blocking, ChiralIndex Index)
{
    /// <exception cref="InvalidMpuException">The tensor is not unitary.</exception>
    public static UnitarityProof Of(MpuTensor tensor, FixedPoints fixedPoints, Reductions reductions)
    {
        int d = tensor.PhysicalDimension;
        var lambda = new IntegralTensor(fixedPoints.Lambda.WithLegs(Left.Prime, Left));
        var sigma = new IntegralTensor(fixedPoints.Sigma.WithLegs(Left, Left.Prime));
        var primes = reductions.ByPrime(lambda.Denominator * sigma.Denominator);
        ThreeConditions Under(Reduction reduction, bool onAllCores = false) =>
            new(reductions.Layer(reduction), lambda.Under(reduction), sigma.Under(reduction), onAllCores);

        // One reduction finds k, and the others confirm it.
        var guide = primes.First()[0];
        for (int k = 1; ; k++)
        {
            var conditions = Under(guide, onAllCores: true);
            (k, ulong guideRank) = LeastLength(conditions, k);
            bool ofTranspose = conditions.TransposeIsCheaper;

            var largestOfLambda = fixedPoints.Lambda.Entries.Max(e => (lambda.Denominator * e.Value).ModulusBound);
            var bound =
                BigInteger.Pow(reductions.Denominator, 4 * k)
                * (lambda.Denominator * sigma.Denominator)
                * BigInteger.Max(lambda.Denominator * sigma.Denominator, largestOfLambda)
                * (BigInteger.Pow(d, 2 * k) + 1);
            var checks = Exceeding(bound, primes);
            var ranks = Cores.Map(checks, check => check == guide ? guideRank : Under(check).RightRank(k, ofTranspose));

            int failed = Array.IndexOf(ranks, null);
            if (failed >= 0)
            {
                // The guide hid something: either a longer block is needed, or the prime that failed shows a ring.
                guide = checks[failed];
                continue;
            }

            foreach (var r in Divisors(d, 2 * k))
            {
                if (checks.Zip(ranks).All(check => check.First.Field.Reduce(r) == check.Second))
                {
                    return new(k, new(Cyclotomic.Fraction(r, BigInteger.Pow(d, k))));
                }
            }
        }
    }

    /// <summary>
    /// The first length, from the one given, at which the conditions hold modulo one prime, and r there.
    /// </summary>
    private static (int Length, ulong RightRank) LeastLength(ThreeConditions conditions, int first)
    {
        if (!conditions.AreIsometries)
        {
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

    /// <summary>Every reduction of as few primes as multiply to more than a bound.</summary>
    private static List<Reduction> Exceeding(BigInteger bound, IEnumerable<Reduction[]> primes)
    {
        var reductions = new List<Reduction>();
        var modulus = BigInteger.One;
        foreach (var embeddings in primes)
        {
            reductions.AddRange(embeddings);
            modulus *= embeddings[0].Field.Prime;
            if (modulus > bound)
            {
                break;
            }
        }

        return reductions;
    }

    /// <summary>The divisors of a power.</summary>
    private static List<BigInteger> Divisors(int number, int exponent)
    {
        List<BigInteger> divisors = [1];
        foreach (var (prime, power) in Integers.Factor(number))
        {
            var largest = BigInteger.Pow(power, exponent);
            var coprime = divisors.ToArray();
            for (BigInteger factor = prime; factor <= largest; factor *= prime)
            {
                divisors.AddRange(coprime.Select(divisor => divisor * factor));
            }
        }

        return divisors;
    }
}
