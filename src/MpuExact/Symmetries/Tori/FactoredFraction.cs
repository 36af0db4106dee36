// A rational function c·t^κ·Π fᵉ on a torus, with polynomials f that start with 1 and are pairwise coprime. Such a
// product is a monomial only if it is empty, so fractions can be multiplied, raised to large powers and compared
// without ever being multiplied out.

using Factor = (MpuExact.LaurentPolynomial Polynomial, System.Numerics.BigInteger Exponent);

namespace MpuExact;

internal sealed class FactoredFraction
{
    public static readonly FactoredFraction One = Of(Cyclotomic.One);

    private FactoredFraction(Cyclotomic constant, Weight shift, IEnumerable<Factor> factors)
    {
        (Constant, Shift) = (constant, shift);
        var coprime = new List<Factor>();
        var pending = new Stack<Factor>(factors);
        while (pending.TryPop(out var factor))
        {
            if (!factor.Polynomial.IsMonomial && !factor.Exponent.IsZero)
            {
                Insert(factor, coprime, pending);
            }
        }

        Factors = coprime;
    }

    /// <summary>c.</summary>
    public Cyclotomic Constant { get; }

    /// <summary>κ.</summary>
    public Weight Shift { get; }

    public IReadOnlyList<Factor> Factors { get; }

    public bool IsMonomial => Factors.Count == 0;

    /// <summary>Whether it is 1, up to a power of t.</summary>
    public bool IsOne => Constant == 1 && IsMonomial;

    public static FactoredFraction operator *(FactoredFraction left, FactoredFraction right) =>
        new(left.Constant * right.Constant, left.Shift + right.Shift, left.Factors.Concat(right.Factors));

    public static FactoredFraction operator /(FactoredFraction left, FactoredFraction right) => left * right.Pow(-1);

    public static FactoredFraction Of(Cyclotomic constant) => new(constant, default, []);

    /// <summary>A nonzero polynomial.</summary>
    public static FactoredFraction Of(LaurentPolynomial polynomial) =>
        new(polynomial.Lowest.Coefficient, polynomial.Lowest.Exponent, [(polynomial.Normalised, 1)]);

    /// <summary>A nonzero polynomial in one variable.</summary>
    public static FactoredFraction Of(Polynomial polynomial) => Of(LaurentPolynomial.Of(polynomial));

    /// <summary>The product of some powers.</summary>
    public static FactoredFraction Product(IEnumerable<(FactoredFraction Base, BigInteger Exponent)> powers) =>
        powers.Aggregate(One, (product, power) => product * power.Base.Pow(power.Exponent));

    public FactoredFraction Pow(BigInteger exponent) =>
        new(Constant.Pow(exponent), exponent * Shift, Factors.Select(f => (f.Polynomial, f.Exponent * exponent)));

    /// <summary>The function of a power of t.</summary>
    public FactoredFraction OfPower(Cyclotomic power) => Substituted(exponent => power * exponent);

    /// <summary>The function in other variables, which an invertible linear map of the exponents gives.</summary>
    public FactoredFraction Substituted(Func<Weight, Weight> image)
    {
        var factors = Factors.Select(f => (Of(f.Polynomial.Substituted(image)), f.Exponent));
        return new FactoredFraction(Constant, image(Shift), []) * Product(factors);
    }

    /// <summary>
    /// The same function, with each factor split into its squarefree parts, and by the variables in them.
    /// </summary>
    public FactoredFraction Refined()
    {
        foreach (var (index, (polynomial, exponent)) in Factors.Index())
        {
            if (polynomial.RepeatedOrSeparatePart() is { } part)
            {
                Factor[] parts = [(part, exponent), (polynomial.Over(part)!, exponent)];
                return new FactoredFraction(
                    Constant,
                    Shift,
                    Factors.Where((_, k) => k != index).Concat(parts)
                ).Refined();
            }
        }

        return this;
    }

    /// <summary>
    /// Adds a factor if it is coprime to all others. Otherwise it and one other go back in three parts.
    /// </summary>
    private static void Insert(Factor factor, List<Factor> coprime, Stack<Factor> pending)
    {
        for (int k = 0; k < coprime.Count; k++)
        {
            var other = coprime[k];
            var common = LaurentPolynomial.Gcd(factor.Polynomial, other.Polynomial);
            if (!common.IsMonomial)
            {
                coprime.RemoveAt(k);
                pending.Push((factor.Polynomial.Over(common)!, factor.Exponent));
                pending.Push((other.Polynomial.Over(common)!, other.Exponent));
                pending.Push((common, factor.Exponent + other.Exponent));
                return;
            }
        }

        coprime.Add(factor);
    }
}
