// One row times a matrix, which is read once and where it lies. Its entries may be negative, so that the same loop
// reduces long integers: their signed digits are the matrix, and the powers of the base are the row.

using System.Runtime.InteropServices;

namespace CyclotomicAlgebra;

internal readonly partial struct DenseResidueKernel
{
    /// <summary>
    /// Σ factors[k]·(row k)/2³² modulo p, which is the product if either is stored. An entry is below 2²⁸ and above
    /// −2²⁴.
    /// </summary>
    public uint[] Combine(ReadOnlySpan<uint> factors, ReadOnlySpan<int> rows, int columns)
    {
        var combination = GC.AllocateUninitializedArray<uint>(columns);
        if (columns < Lanes)
        {
            for (int column = 0; column < columns; column++)
            {
                combination[column] = CombineOneColumn(factors, rows[Math.Min(column, rows.Length)..], columns);
            }

            return combination;
        }

        // The least multiple of p that makes a negative digit positive.
        var lift = new Vector<uint>((DigitTable.DigitMask / _prime + 1) * _prime);
        ref int entries = ref MemoryMarshal.GetReference(rows[..(factors.Length * columns)]);
        for (int start = 0; start < columns; start += Lanes)
        {
            // The last vector overlaps the one before.
            int column = Math.Min(start, columns - Lanes);
            Vector<ulong> even = default;
            Vector<ulong> odd = default;
            for (int k = 0; k < factors.Length; )
            {
                for (int end = Math.Min(factors.Length, k + TermsBetweenFolds); k < end; k++)
                {
                    var signed = Vector.LoadUnsafe(ref entries, (nuint)(k * columns + column));
                    var terms = Vector.AsVectorUInt32(signed) + (lift & Vector.AsVectorUInt32(signed >> 31));
                    var factor = new Vector<uint>(factors[k]);
                    even += MultiplyEven(terms, factor);
                    odd += MultiplyEven(OddLanes(terms), factor);
                }

                (even, odd) = (Fold(even), Fold(odd));
            }

            Reduce(even, odd).CopyTo(combination, column);
        }

        return combination;
    }

    private uint CombineOneColumn(ReadOnlySpan<uint> factors, ReadOnlySpan<int> entries, int stride)
    {
        long sum = 0;
        for (int k = 0; k < factors.Length; k++)
        {
            sum = (sum + factors[k] * (long)entries[k * stride]) % _prime;
        }

        return (uint)Decode((uint)(sum + _prime));
    }
}
