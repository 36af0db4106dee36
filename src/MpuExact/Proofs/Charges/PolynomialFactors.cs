// Splitting a rational polynomial for people to read: into squarefree parts, and those into cyclotomic polynomials,
// linear factors and a rest. Residues propose each factor, and exact division confirms it.

namespace MpuExact;

internal static class PolynomialFactors
{
    /// <summary>n/φ(n) stays below this for every n up to 200 million.</summary>
    private const int MostOrderPerDegree = 7;

    /// <summary>Coprime factors with coprime integer coefficients and a positive constant term.</summary>
    public static IEnumerable<(Polynomial Factor, int Multiplicity)> Of(Polynomial polynomial)
    {
        foreach (var (squarefree, multiplicity) in polynomial.SquarefreeFactors())
        {
            var rest = Primitive(squarefree);
            foreach (var candidate in Candidates(rest))
            {
                var (quotient, remainder) = rest.DivRem(candidate);
                if (remainder.Degree < 0)
                {
                    yield return (Primitive(candidate), multiplicity);
                    rest = quotient;
                }
            }

            if (rest.Degree > 0)
            {
                yield return (Primitive(rest), multiplicity);
            }
        }
    }

    public static Polynomial Primitive(Polynomial polynomial)
    {
        var scaled = new Polynomial(1 / polynomial[0]) * polynomial;
        var denominator = scaled.Coefficients.Aggregate(BigInteger.One, (common, c) =>
            Integers.Lcm(common, c.Denominator)
        );
        return new Polynomial(denominator) * scaled;
    }

    /// <summary>f(tⁿ).</summary>
    public static Polynomial OfPower(Polynomial f, int n)
    {
        var coefficients = new Cyclotomic[f.Degree * n + 1];
        for (int k = 0; k <= f.Degree; k++)
        {
            coefficients[k * n] = f[k];
        }

        return new(coefficients);
    }

    private static IEnumerable<Polynomial> Candidates(Polynomial integral)
    {
        int degree = integral.Degree;
        for (int n = 2; n <= MostOrderPerDegree * degree; n++)
        {
            long totient = Integers.Factor(n).Aggregate(1L, (product, f) => product * (f.Power - f.Power / f.Prime));
            if (totient <= degree && VanishesAtARootOfUnity(integral, n))
            {
                yield return CyclotomicPolynomial(n);
            }
        }

        // A rational root times the leading coefficient is an integer.
        var field = PrimeField.Splitting(1).First();
        foreach (ulong root in field.Roots([.. integral.Coefficients.Select(field.Reduce)]))
        {
            ulong scaled = field.Multiply(root, field.Reduce(integral[degree]));
            long lifted = scaled > field.Prime / 2 ? (long)scaled - (long)field.Prime : (long)scaled;
            yield return new(-lifted, integral[degree]);
        }
    }

    private static bool VanishesAtARootOfUnity(Polynomial integral, int order)
    {
        var field = PrimeField.Splitting(order).First();
        ulong root = field.RootOfUnity(order);
        ulong value = 0;
        for (int power = integral.Degree; power >= 0; power--)
        {
            value = field.Add(field.Multiply(value, root), field.Reduce(integral[power]));
        }

        return value == 0;
    }

    /// <summary>Φₙ, from Φ₁ = t − 1 and Φ_mp(t) = Φ_m(tᵖ)/Φ_m(t) for each new prime p.</summary>
    private static Polynomial CyclotomicPolynomial(int n)
    {
        var result = new Polynomial(-1, 1);
        foreach (var (prime, power) in Integers.Factor(n))
        {
            result = OfPower(OfPower(result, (int)prime).DivRem(result).Quotient, (int)(power / prime));
        }

        return result;
    }
}
