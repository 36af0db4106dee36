// Polynomials modulo a prime of any size, as coefficients from the constant term up, without trailing zeros. Sums,
// products and division by a monic polynomial serve a power of a prime as well.
//
// Modulo p, and for m prime to p, the m-th cyclotomic polynomial is a product of distinct irreducibles of one degree.
// They are separated as by Cantor and Zassenhaus. A polynomial that x ↦ xᵖ fixes is a constant modulo each factor, and
// for a random one those constants are independent; a gcd collects the factors at which the constant is a square.

namespace CyclotomicAlgebra;

internal sealed class ResiduePolynomials(BigInteger prime)
{
    /// <summary>The n-th cyclotomic polynomial: xⁿ − 1 over the lower ones, taken one prime of n at a time.</summary>
    public BigInteger[] CyclotomicPolynomial(int n)
    {
        BigInteger[] polynomial = [prime - 1, 1];
        foreach (var (p, power) in Integers.Factor(n))
        {
            polynomial = Stretch(Divide(Stretch(polynomial, (int)p), polynomial).Quotient, (int)(power / p));
        }

        return polynomial;
    }

    /// <summary>A monic irreducible factor of the m-th cyclotomic polynomial. The same on every run.</summary>
    public BigInteger[] IrreducibleFactor(int m, int degree)
    {
        var random = new Random(m);
        var factor = CyclotomicPolynomial(m);
        while (factor.Length - 1 > degree)
        {
            var test = Divide(RandomInvariant(m, random), factor).Remainder;
            if (prime > 2)
            {
                BigInteger[] symbol = [.. Power(test, (prime - 1) / 2, factor), 0];
                symbol[0] -= 1;
                test = Normalize(symbol);
            }

            var common = Gcd(factor, test);
            factor = common.Length > 1 ? common : factor;
        }

        return factor;
    }

    /// <summary>Division by a monic polynomial.</summary>
    public (BigInteger[] Quotient, BigInteger[] Remainder) Divide(BigInteger[] dividend, BigInteger[] divisor)
    {
        BigInteger[] rest = [.. dividend];
        var quotient = new BigInteger[Math.Max(0, rest.Length - divisor.Length + 1)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = Integers.Mod(rest[i + divisor.Length - 1], prime);
            for (int j = 0; j < divisor.Length; j++)
            {
                rest[i + j] -= quotient[i] * divisor[j];
            }
        }

        return (quotient, Normalize(rest));
    }

    private static BigInteger[] Stretch(BigInteger[] polynomial, int factor)
    {
        var stretched = new BigInteger[(polynomial.Length - 1) * factor + 1];
        foreach (var (i, coefficient) in polynomial.Index())
        {
            stretched[i * factor] = coefficient;
        }

        return stretched;
    }

    private BigInteger[] RandomInvariant(int m, Random random)
    {
        int frobenius = (int)(prime % m);
        var coefficients = new BigInteger[m];
        var seen = new bool[m];
        for (int start = 0; start < m; start++)
        {
            long coefficient = random.Next();
            for (int i = start; !seen[i]; i = (int)((long)i * frobenius % m))
            {
                (seen[i], coefficients[i]) = (true, coefficient);
            }
        }

        return coefficients;
    }

    public BigInteger[] Normalize(BigInteger[] polynomial)
    {
        var reduced = Array.ConvertAll(polynomial, coefficient => Integers.Mod(coefficient, prime));
        return reduced[..(Array.FindLastIndex(reduced, coefficient => !coefficient.IsZero) + 1)];
    }

    public BigInteger[] Gcd(BigInteger[] monic, BigInteger[] other)
    {
        while (other.Length > 0)
        {
            var inverse = BigInteger.ModPow(other[^1], prime - 2, prime);
            var divisor = Array.ConvertAll(other, coefficient => coefficient * inverse % prime);
            (monic, other) = (divisor, Divide(monic, divisor).Remainder);
        }

        return monic;
    }

    public BigInteger[] Power(BigInteger[] value, BigInteger exponent, BigInteger[] modulus)
    {
        BigInteger[] power = [1];
        for (; !exponent.IsZero; exponent >>= 1)
        {
            power = exponent.IsEven ? power : Multiply(power, value, modulus);
            value = Multiply(value, value, modulus);
        }

        return power;
    }

    public BigInteger[] Multiply(BigInteger[] a, BigInteger[] b, BigInteger[] modulus) =>
        Divide(Multiply(a, b), modulus).Remainder;

    public BigInteger[] Multiply(BigInteger[] a, BigInteger[] b)
    {
        var product = new BigInteger[a.Length + b.Length];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                product[i + j] += a[i] * b[j];
            }
        }

        return Normalize(product);
    }

    public BigInteger[] Add(BigInteger[] a, BigInteger[] b)
    {
        var powers = Enumerable.Range(0, Math.Max(a.Length, b.Length));
        return Normalize([.. powers.Select(k => a.ElementAtOrDefault(k) + b.ElementAtOrDefault(k))]);
    }

    public BigInteger[] Subtract(BigInteger[] a, BigInteger[] b) => Add(a, Array.ConvertAll(b, BigInteger.Negate));
}
