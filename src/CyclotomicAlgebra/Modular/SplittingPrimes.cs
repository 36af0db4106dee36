using System.Collections.Concurrent;

namespace CyclotomicAlgebra;

/// <summary>The primes p ≡ 1 (mod n), in which Q(ζₙ) splits completely.</summary>
internal static class SplittingPrimes
{
    // Miller–Rabin with the first twelve primes as bases is exact below 2⁶⁴.
    private static readonly ulong[] Bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    private static readonly ConcurrentDictionary<long, List<PrimeField>> Found = new();

    public static IEnumerable<PrimeField> Large(long order)
    {
        ulong step = Step(order);
        var known = Found.GetOrAdd(order, _ => []);
        for (int i = 0; ; i++)
        {
            PrimeField field;
            lock (known)
            {
                if (i == known.Count)
                {
                    ulong candidate = i == 0 ? ((1UL << 62) - 2) / step * step + 1 : known[^1].Prime - step;
                    while (!IsPrime(candidate))
                    {
                        candidate -= step;
                    }

                    known.Add(new(candidate, order));
                }
                field = known[i];
            }
            yield return field;
        }
    }

    public static IEnumerable<PrimeField> Small(long order)
    {
        ulong step = Step(order);
        for (ulong candidate = step + 1; ; candidate += step)
        {
            if (IsPrime(candidate))
            {
                yield return new(candidate, order);
            }
        }
    }

    public static bool IsPrime(ulong n)
    {
        foreach (ulong p in Bases)
        {
            if (n % p == 0)
            {
                return n == p;
            }
        }
        var ring = new PrimeField(n, 1);
        int twos = BitOperations.TrailingZeroCount(n - 1);
        foreach (ulong witness in Bases)
        {
            ulong x = ring.Pow(witness, (n - 1) >> twos);
            if (x == 1)
            {
                continue;
            }

            for (int i = 1; i < twos && x != n - 1; i++)
            {
                x = ring.Multiply(x, x);
            }

            if (x != n - 1)
            {
                return false;
            }
        }
        return true;
    }

    private static ulong Step(long order)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, 1L << 48);
        return (ulong)Integers.Lcm(2, order);
    }
}
