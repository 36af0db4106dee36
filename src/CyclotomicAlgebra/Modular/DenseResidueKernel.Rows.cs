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
        var entries = MemoryMarshal.Cast<int, uint>(rows);
        var combination = GC.AllocateUninitializedArray<uint>(columns);

        // The least multiple of p that makes a negative digit positive.
        var lift = new Vector<uint>((DigitTable.DigitMask / _prime + 1) * _prime);
        for (int column = 0; column < columns; column += Lanes)
        {
            int width = Math.Min(Lanes, columns - column);
            Vector<ulong> even = default;
            Vector<ulong> odd = default;
            for (int k = 0; k < factors.Length; )
            {
                for (int end = Math.Min(factors.Length, k + TermsBetweenFolds); k < end; k++)
                {
                    var signed = Load(entries, k * columns + column, width);
                    var terms = signed + (lift & Vector.AsVectorUInt32(Vector.AsVectorInt32(signed) >> 31));
                    var factor = new Vector<uint>(factors[k]);
                    even += MultiplyEven(terms, factor);
                    odd += MultiplyEven(OddLanes(terms), factor);
                }

                (even, odd) = (Fold(even), Fold(odd));
            }

            Store(Reduce(even, odd), combination, column, width);
        }

        return combination;
    }
}
