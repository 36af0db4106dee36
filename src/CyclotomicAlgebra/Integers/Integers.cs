namespace CyclotomicAlgebra;

/// <summary>Elementary number theory on integers.</summary>
public static class Integers
{
    /// <summary>A root whose lower half has fewer bits than this starts from a power of 2.</summary>
    private const int LeastBitsToHalve = 16;

    /// <summary>The greatest common divisor, which is never negative.</summary>
    public static T Gcd<T>(T a, T b)
        where T : IBinaryInteger<T>
    {
        if (a is BigInteger x && b is BigInteger y)
        {
            return T.CreateChecked(BigInteger.GreatestCommonDivisor(x, y));
        }

        if (a is long first and not long.MinValue && b is long second and not long.MinValue)
        {
            return T.CreateTruncating(BinaryGcd(Math.Abs(first), Math.Abs(second)));
        }

        while (!T.IsZero(b))
        {
            // Division of double words is slow, so words take over as soon as they can.
            if (
                a is Int128 high
                && b is Int128 low
                && Int128.Abs(high) <= long.MaxValue
                && Int128.Abs(low) <= long.MaxValue
            )
            {
                return T.CreateTruncating(Gcd((long)high, (long)low));
            }

            (a, b) = (b, a % b);
        }

        return T.Abs(a);
    }

    /// <summary>The least common multiple of two positive integers.</summary>
    /// <exception cref="OverflowException">The result does not fit <typeparamref name="T"/>.</exception>
    public static T Lcm<T>(T a, T b)
        where T : IBinaryInteger<T> => checked(a / Gcd(a, b) * b);

    /// <summary>The remainder of <paramref name="a"/> from 0 to <paramref name="modulus"/> − 1.</summary>
    public static T Mod<T>(T a, T modulus)
        where T : IBinaryInteger<T>
    {
        var r = a % modulus;
        return T.IsNegative(r) ? r + modulus : r;
    }

    /// <summary>The inverse of <paramref name="a"/> modulo a positive <paramref name="modulus"/>.</summary>
    /// <exception cref="DivideByZeroException">The two are not coprime.</exception>
    public static long InverseMod(long a, long modulus)
    {
        long r = modulus,
            nextR = Mod(a, modulus),
            t = 0,
            nextT = 1;
        while (nextR != 0)
        {
            long q = r / nextR;
            (r, nextR, t, nextT) = (nextR, r - q * nextR, nextT, t - q * nextT);
        }
        return r == 1 ? Mod(t, modulus) : throw new DivideByZeroException($"{a} has no inverse modulo {modulus}.");
    }

    /// <summary>
    /// The primes that divide a positive integer, ascending, each with its highest power that does. By trial division.
    /// </summary>
    public static IReadOnlyList<(long Prime, long Power)> Factor(long n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);
        var factors = new List<(long, long)>();
        for (long p = 2; p <= n / p; p++)
        {
            long power = 1;
            for (; n % p == 0; n /= p)
            {
                power *= p;
            }

            if (power > 1)
            {
                factors.Add((p, power));
            }
        }
        if (n > 1)
        {
            factors.Add((n, n));
        }

        return factors;
    }

    /// <summary>What is left of a positive integer after dividing by the largest square.</summary>
    public static long SquarefreePart(long n) =>
        Factor(n)
            .Where(f => BigInteger.Pow(Root(f.Power, 2), 2) != f.Power)
            .Aggregate(1L, (product, f) => product * f.Prime);

    /// <summary>
    /// The residues coprime to <paramref name="n"/>, ascending, with 1 for n = 1. They index the Galois group of Q(ζₙ).
    /// </summary>
    public static IReadOnlyList<int> Units(int n) => [.. Enumerable.Range(1, n).Where(k => Gcd(k, n) == 1)];

    /// <summary>
    /// The largest integer whose power <paramref name="degree"/> is at most <paramref name="n"/> ≥ 0.
    /// </summary>
    public static BigInteger Root(BigInteger n, int degree)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        ArgumentOutOfRangeException.ThrowIfLessThan(degree, 1);
        if (n.IsZero || n.GetBitLength() <= degree)
        {
            return n.Sign;
        }

        // Newton's iteration falls monotonically from any overestimate. The root of the top half gives a close one.
        int dropped = (int)(n.GetBitLength() / degree / 2);
        var root =
            dropped < LeastBitsToHalve
                ? BigInteger.One << (int)(n.GetBitLength() / degree + 1)
                : (Root(n >> (dropped * degree), degree) + 1) << dropped;
        while (true)
        {
            var next = ((degree - 1) * root + n / BigInteger.Pow(root, degree - 1)) / degree;
            if (next >= root)
            {
                return root;
            }

            root = next;
        }
    }

    /// <summary>Stein's algorithm, after one division for numbers of unlike sizes.</summary>
    private static long BinaryGcd(long a, long b)
    {
        (a, b) = (Math.Min(a, b), Math.Max(a, b));
        if (a == 0 || b % a is var rest && rest == 0)
        {
            return a == 0 ? b : a;
        }

        int twos = BitOperations.TrailingZeroCount(a | rest);
        (a, b) = (a >> BitOperations.TrailingZeroCount(a), rest >> BitOperations.TrailingZeroCount(rest));
        while (a != b)
        {
            // Both are odd. The smaller stays, and the difference loses its twos. No step branches.
            long difference = b - a;
            long sign = difference >> 63;
            a += difference & sign;
            b = ((difference ^ sign) - sign) >> BitOperations.TrailingZeroCount(difference);
        }

        return a << twos;
    }
}
