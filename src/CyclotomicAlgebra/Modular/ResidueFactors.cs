// The irreducible factors of a squarefree polynomial modulo an odd prime p, and their lifts modulo powers of p.
//
// gcd(f, x^(pᵈ) − x) collects the factors of degree d. Modulo each of them a random polynomial to the power (pᵈ − 1)/2
// is ±1 by a fair toss, which separates them (Cantor and Zassenhaus). Newton's iteration lifts a factor, and doubles
// the power of p at each step.

namespace CyclotomicAlgebra;

internal static class ResidueFactors
{
    private static readonly BigInteger[] X = [0, 1];

    /// <summary>The monic irreducible factors of a monic polynomial, or null if it has a repeated one.</summary>
    public static List<BigInteger[]>? Of(BigInteger[] monic, BigInteger prime)
    {
        var ring = new ResiduePolynomials(prime);
        var derivative = ring.Normalize([.. monic.Skip(1).Select((c, k) => (k + 1) * c)]);
        if (ring.Gcd(monic, derivative).Length > 1)
        {
            return null;
        }

        var factors = new List<BigInteger[]>();
        var (rest, frobenius) = (monic, X);
        for (int degree = 1; 2 * degree < rest.Length; degree++)
        {
            frobenius = ring.Power(frobenius, prime, rest);
            var ofThisDegree = ring.Gcd(rest, ring.Subtract(frobenius, X));
            factors.AddRange(Separate(ofThisDegree, degree, prime, new(degree)));
            rest = ring.Divide(rest, ofThisDegree).Quotient;
        }

        return rest.Length > 1 ? [.. factors, rest] : factors;
    }

    /// <summary>The factor of f modulo a power of the prime that is a given irreducible one modulo the prime.</summary>
    public static BigInteger[] Lift(BigInteger[] f, BigInteger[] factor, BigInteger prime, BigInteger power)
    {
        // Invariant: factor divides f, and inverse·(f/factor) is 1 modulo factor, both modulo the modulus.
        var ring = new ResiduePolynomials(prime);
        var cofactor = ring.Divide(f, factor).Quotient;
        var inverse = ring.Power(cofactor, BigInteger.Pow(prime, factor.Length - 1) - 2, factor);
        for (var modulus = prime; modulus < power; )
        {
            modulus = BigInteger.Min(modulus * modulus, power);
            ring = new(modulus);
            factor = ring.Add(factor, ring.Multiply(inverse, ring.Divide(f, factor).Remainder, factor));
            cofactor = ring.Divide(f, factor).Quotient;
            inverse = ring.Multiply(inverse, ring.Subtract([2], ring.Multiply(inverse, cofactor, factor)), factor);
        }

        return factor;
    }

    /// <summary>Splits a product of distinct irreducibles of one degree.</summary>
    private static List<BigInteger[]> Separate(BigInteger[] product, int degree, BigInteger prime, Random random)
    {
        if (product.Length - 1 <= degree)
        {
            return product.Length == 1 ? [] : [product];
        }

        var ring = new ResiduePolynomials(prime);
        var tossed = ring.Normalize([.. product.Skip(1).Select(_ => (BigInteger)random.NextInt64())]);
        var signs = ring.Power(tossed, (BigInteger.Pow(prime, degree) - 1) / 2, product);
        var part = ring.Gcd(product, ring.Subtract(signs, [1]));
        var rest = ring.Divide(product, part).Quotient;
        return [.. Separate(part, degree, prime, random), .. Separate(rest, degree, prime, random)];
    }
}
