// Integers from residues below 2²⁸, as x ≡ Σ rᵢ·wᵢ (mod M) for fixed weights wᵢ. For distinct primes the weights are
// those of the Chinese remainder theorem, and for the digits of a p-adic number they are the powers of p. Either may
// carry a factor.
//
// The sum is taken digit by digit in a DigitTable. Two more columns hold wᵢ/M in fixed point, and so give the multiple
// of M to take away. With 1024 weights its error is below 2⁻⁹. The cost is quadratic in the number of weights.

namespace CyclotomicAlgebra;

/// <summary>Immutable and thread-safe.</summary>
internal sealed class SmallRemainders
{
    private const int DigitBits = DigitTable.DigitBits;

    private readonly int[] _modulusDigits;

    /// <summary>A table for each run of as many weights as one holds.</summary>
    private readonly DigitTable[] _tables;
    private readonly int _count;

    private SmallRemainders(BigInteger[] weights, BigInteger modulus)
    {
        (Modulus, _count) = (modulus, weights.Length);
        _modulusDigits = new int[DigitTable.Length(modulus.GetBitLength())];
        DigitTable.Split(modulus, _modulusDigits);
        _tables = [.. weights.Chunk(DigitTable.MostRows).Select(Tabulate)];
    }

    public BigInteger Modulus { get; }

    /// <summary>Lifts a factor times the number with a residue for each of some distinct primes.</summary>
    public static SmallRemainders OfPrimes(IReadOnlyList<PrimeField> fields, BigInteger factor)
    {
        var modulus = fields.Aggregate(BigInteger.One, (product, field) => product * field.Prime);
        BigInteger Weight(PrimeField field)
        {
            var cofactor = modulus / field.Prime;
            return cofactor * field.Multiply(field.Residue(factor), field.Inverse(field.Residue(cofactor)));
        }

        return new([.. fields.Select(Weight)], modulus);
    }

    /// <summary>Lifts a factor times the number with some digits in the base p, given as p's field repeated.</summary>
    public static SmallRemainders OfDigits(IReadOnlyList<PrimeField> fields, BigInteger factor)
    {
        var modulus = BigInteger.Pow(fields[0].Prime, fields.Count);
        var weights = new BigInteger[fields.Count];
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = Integers.Mod(i == 0 ? factor : weights[i - 1] * fields[0].Prime, modulus);
        }

        return new(weights, modulus);
    }

    /// <summary>
    /// Integers with residues[i][start + k·stride]. Each is the nearest to zero, if that is at most M/4 in size.
    /// </summary>
    public BigInteger[] Lift(uint[][] residues, int start, int count, int stride)
    {
        Span<uint> factors = stackalloc uint[Math.Min(_count, DigitTable.MostRows)];
        var lifted = new BigInteger[count];
        for (int k = 0; k < count; k++)
        {
            for (int first = 0; first < _count; first += DigitTable.MostRows)
            {
                for (int i = first; i < Math.Min(_count, first + DigitTable.MostRows); i++)
                {
                    factors[i - first] = residues[i][start + k * stride];
                }

                var part = Sum(_tables[first / DigitTable.MostRows], factors);
                lifted[k] = first == 0 ? part : RationalReconstruction.Nearest(lifted[k] + part, Modulus);
            }
        }

        return lifted;
    }

    /// <summary>A row has the digits of its weight w, and then the low and the high digit of 2⁴⁸·w/M.</summary>
    private DigitTable Tabulate(BigInteger[] weights)
    {
        int length = _modulusDigits.Length;
        var table = new DigitTable(weights.Length, length + 2);
        var digits = new int[length + 2];
        int dropped = (int)Math.Max(0, Modulus.GetBitLength() - Limbs.Bits);
        var leadingModulus = (UInt128)(Modulus >> dropped);
        foreach (var (row, weight) in weights.Index())
        {
            DigitTable.Split(weight, digits.AsSpan(0, length));
            var fraction = (long)(((UInt128)(weight >> dropped) << (2 * DigitBits)) / leadingModulus);
            (digits[^2], digits[^1]) = ((int)(fraction & DigitTable.DigitMask), (int)(fraction >> DigitBits));
            for (int column = 0; column < digits.Length; column++)
            {
                table.Set(row, column, digits[column]);
            }
        }

        return table;
    }

    private BigInteger Sum(DigitTable table, ReadOnlySpan<uint> factors)
    {
        int length = _modulusDigits.Length;
        bool isShort = length <= 256;
        Span<long> sums = isShort ? stackalloc long[table.PaddedColumns] : new long[table.PaddedColumns];
        table.Combine(factors, sums);
        long inFixedPoint = sums[length + 1] + (sums[length] >> DigitBits);
        long multiple = (inFixedPoint + (1 << (DigitBits - 1))) >> DigitBits;

        // The result is smaller than M, so the last carry is its sign, and one more byte completes two's complement.
        int size = DigitTable.DigitBytes * length + 1;
        Span<byte> bytes = isShort ? stackalloc byte[size] : new byte[size];
        long carry = 0;
        for (int place = 0; place < length; place++)
        {
            carry += sums[place] - multiple * _modulusDigits[place];

            // The fourth byte is overwritten by the next digit.
            System.Buffers.Binary.BinaryPrimitives.WriteInt32LittleEndian(
                bytes[(DigitTable.DigitBytes * place)..],
                (int)carry
            );
            carry >>= DigitBits;
        }

        return new(bytes);
    }
}
