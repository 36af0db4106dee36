// Integers from their residues: x = Σ (rᵢ·(M/pᵢ)⁻¹ mod pᵢ)·(M/pᵢ) mod M, summed in 64-bit limbs.
// The multiple of M to take away is the sum of the digits over their primes, rounded, which fixed point gives to within
// 1. The cost is quadratic in the number of primes.

using System.Collections.Concurrent;

namespace CyclotomicAlgebra;

internal sealed class ChineseRemainder
{
    private const int MostPrimesCached = 16;

    /// <summary>Every prime of <see cref="PrimeField.Splitting"/> is above 2 to this power.</summary>
    private const int LargePrimeBits = 61;
    private static readonly ConcurrentDictionary<(int Conductor, int Count), ChineseRemainder> Cache = new();

    // In limbs, with two bits to spare for the sign and a carry. After the cofactors comes −M, in two's complement.
    private readonly ulong[][] _cofactors;
    private readonly PrimeField[] _fields;
    private readonly ulong[] _inverses;
    private readonly BigInteger _half;

    public ChineseRemainder(IReadOnlyList<PrimeField> fields)
    {
        _fields = [.. fields];
        Modulus = fields.Aggregate(BigInteger.One, (product, f) => product * f.Prime);
        _half = Modulus >> 1;
        int length = Limbs.Count(Modulus, spareBits: 2);
        var negated = (BigInteger.One << (Limbs.Bits * length)) - Modulus;
        BigInteger[] cofactors = [.. fields.Select(field => Modulus / field.Prime), negated];
        _inverses = [.. fields.Select((field, i) => field.Inverse(field.Residue(cofactors[i])))];
        _cofactors = Array.ConvertAll(cofactors, cofactor => Limbs.Of(cofactor, length));
    }

    public IReadOnlyList<PrimeField> Fields => _fields;

    public BigInteger Modulus { get; }

    /// <summary>
    /// Enough primes, each above 2⁶¹ and split in Q(ζₙ), to recover integers below 2^<paramref name="bits"/> in size.
    /// </summary>
    public static ChineseRemainder ForBits(int conductor, long bits)
    {
        static ChineseRemainder Create((int Conductor, int Count) key) =>
            new([.. PrimeField.Splitting(key.Conductor).Take(key.Count)]);
        int count = (int)((bits + 1) / LargePrimeBits) + 1;
        return count <= MostPrimesCached ? Cache.GetOrAdd((conductor, count), Create) : Create((conductor, count));
    }

    /// <summary>The integers nearest to zero with residues[prime][start + i].</summary>
    public BigInteger[] Lift(ulong[][] residues, int start, int count)
    {
        var lifted = new BigInteger[count];
        var sum = new ulong[_cofactors[0].Length];
        for (int k = 0; k < count; k++)
        {
            Array.Clear(sum);

            // Fixed point with a limb for the fraction, from one half so that it rounds.
            UInt128 multiple = 1UL << (Limbs.Bits - 1);
            for (int i = 0; i < _fields.Length; i++)
            {
                var field = _fields[i];
                ulong digit = field.Multiply(residues[i][start + k], _inverses[i]);
                multiple += field.Scaled(digit);
                Limbs.AddMultiple(sum, digit, _cofactors[i]);
            }

            // Each fraction was rounded down, so the multiple is right or one too small.
            Limbs.AddMultiple(sum, (ulong)(multiple >> Limbs.Bits), _cofactors[^1]);
            var x = Limbs.ToInteger(sum);
            lifted[k] = x > _half ? x - Modulus : x;
        }
        return lifted;
    }
}
