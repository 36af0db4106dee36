// A rational function c·Π fᵉ, up to a power of t, with polynomials f that have constant term 1 and are pairwise
// coprime. Such a product is 1 only if it is empty, so fractions can be multiplied, raised to large powers and compared
// without ever being multiplied out.

using Factor = (CyclotomicAlgebra.Polynomial Polynomial, System.Numerics.BigInteger Exponent);

namespace MpuExact;

internal sealed class FactoredFraction
{
    public static readonly FactoredFraction One = new(1, []);

    private FactoredFraction(Cyclotomic constant, IEnumerable<Factor> factors)
    {
        Constant = constant;
        var coprime = new List<Factor>();
        var pending = new Stack<Factor>(factors);
        while (pending.TryPop(out var factor))
        {
            if (factor.Polynomial.Degree > 0 && !factor.Exponent.IsZero)
            {
                Insert(factor, coprime, pending);
            }
        }

        Factors = coprime;
    }

    public Cyclotomic Constant { get; }

    public IReadOnlyList<Factor> Factors { get; }

    public bool IsOne => Constant == 1 && Factors.Count == 0;

    /// <summary>The degree of the numerator less that of the denominator.</summary>
    public BigInteger Degree => Factors.Aggregate(BigInteger.Zero, (sum, f) => sum + f.Exponent * f.Polynomial.Degree);

    public static FactoredFraction operator *(FactoredFraction left, FactoredFraction right) =>
        new(left.Constant * right.Constant, left.Factors.Concat(right.Factors));

    public static FactoredFraction operator /(FactoredFraction left, FactoredFraction right) => left * right.Pow(-1);

    /// <summary>A nonzero polynomial.</summary>
    public static FactoredFraction Of(Polynomial polynomial)
    {
        var stripped = new Polynomial([.. polynomial.Coefficients.SkipWhile(c => c.IsZero)]);
        return new(stripped[0], [(WithConstantOne(stripped), 1)]);
    }

    public FactoredFraction Pow(BigInteger exponent) =>
        new(Constant.Pow(exponent), Factors.Select(f => (f.Polynomial, f.Exponent * exponent)));

    /// <summary>The function of a power of t.</summary>
    public FactoredFraction OfPower(BigInteger power)
    {
        MpuLimits.FlowDegree.Check(power * Factors.Sum(f => f.Polynomial.Degree));
        return new(Constant, Factors.Select(f => (PolynomialFactors.OfPower(f.Polynomial, (int)power), f.Exponent)));
    }

    /// <summary>The function of 1/t, which on the unit circle is the complex conjugate.</summary>
    public FactoredFraction Reflected() =>
        Factors.Aggregate(new FactoredFraction(Constant, []), (product, f) =>
            product * Of(new([.. f.Polynomial.Coefficients.Reverse()])).Pow(f.Exponent)
        );

    private static Polynomial WithConstantOne(Polynomial polynomial) => new Polynomial(1 / polynomial[0]) * polynomial;

    /// <summary>
    /// Adds a factor if it is coprime to all others. Otherwise it and one other go back in three parts.
    /// </summary>
    private static void Insert(Factor factor, List<Factor> coprime, Stack<Factor> pending)
    {
        for (int k = 0; k < coprime.Count; k++)
        {
            var other = coprime[k];
            var common = WithConstantOne(Gcd(factor.Polynomial, other.Polynomial));
            if (common.Degree > 0)
            {
                coprime.RemoveAt(k);
                pending.Push((factor.Polynomial.DivRem(common).Quotient, factor.Exponent));
                pending.Push((other.Polynomial.DivRem(common).Quotient, other.Exponent));
                pending.Push((common, factor.Exponent + other.Exponent));
                return;
            }
        }

        coprime.Add(factor);
    }

    /// <summary>One division first, as one polynomial often divides the other, or is far longer.</summary>
    private static Polynomial Gcd(Polynomial a, Polynomial b) =>
        a.Degree < b.Degree ? Gcd(b, a) : Polynomial.Gcd(b, a.DivRem(b).Remainder);
}
