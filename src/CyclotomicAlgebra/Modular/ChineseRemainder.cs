// Integers from their residues: x = Σ (rᵢ·(M/pᵢ)⁻¹ mod pᵢ)·(M/pᵢ) mod M, summed in 64-bit limbs.
// The cost is quadratic in the number of primes.

using System.Runtime.InteropServices;

namespace CyclotomicAlgebra;

internal sealed class ChineseRemainder
{
    private readonly ulong[][] _cofactors;
    private readonly ulong[] _inverses;
    private readonly BigInteger _half;

    public ChineseRemainder(IReadOnlyList<PrimeField> fields)
    {
        Fields = fields;
        Modulus = fields.Aggregate(BigInteger.One, (product, f) => product * f.Prime);
        _half = Modulus >> 1;
        _cofactors = new ulong[fields.Count][];
        _inverses = new ulong[fields.Count];
        for (int i = 0; i < fields.Count; i++)
        {
            var cofactor = Modulus / fields[i].Prime;
            _cofactors[i] = new ulong[fields.Count];
            cofactor.TryWriteBytes(MemoryMarshal.AsBytes(_cofactors[i].AsSpan()), out _, isUnsigned: true);
            _inverses[i] = fields[i].Inverse(fields[i].Residue(cofactor));
        }
    }

    public IReadOnlyList<PrimeField> Fields { get; }

    public BigInteger Modulus { get; }

    /// <summary>Enough primes, each above 2⁶¹ and split in Q(ζₙ), to recover integers below 2^<paramref name="bits"/> in size.</summary>
    public static ChineseRemainder ForBits(int conductor, long bits) => new([.. PrimeField.Splitting(conductor).Take((int)((bits + 1) / 61) + 1)]);

    /// <summary>The integers nearest to zero with residues[prime][start + i].</summary>
    public BigInteger[] Lift(ulong[][] residues, int start, int count)
    {
        var lifted = new BigInteger[count];
        var sum = new ulong[Fields.Count + 1];
        for (int k = 0; k < count; k++)
        {
            Array.Clear(sum);
            for (int i = 0; i < Fields.Count; i++)
            {
                ulong digit = Fields[i].Multiply(residues[i][start + k], _inverses[i]), carry = 0;
                var cofactor = _cofactors[i];
                for (int j = 0; j < cofactor.Length; j++)
                {
                    var column = Math.BigMul(digit, cofactor[j]) + sum[j] + carry;
                    (sum[j], carry) = ((ulong)column, (ulong)(column >> 64));
                }
                sum[^1] += carry;
            }
            var x = new BigInteger(MemoryMarshal.AsBytes(sum.AsSpan()), isUnsigned: true) % Modulus;
            lifted[k] = x > _half ? x - Modulus : x;
        }
        return lifted;
    }
}
