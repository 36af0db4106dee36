// Vector arithmetic modulo a prime p < 2²⁸. A residue a is stored as a·2³² mod p (Montgomery's form). A product of two
// is below 2⁵⁶, so a 64-bit lane adds up 128 of them before anything is reduced, and a term costs one multiplication
// and one addition. A vector of residues is multiplied as its even lanes and its odd lanes.

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CyclotomicAlgebra;

internal readonly partial struct DenseResidueKernel
{
    public const uint PrimeBound = 1 << 28;

    private const int TermsBetweenFolds = 128;
    private const int RowsInTile = 4;
    private const int RowsInCache = 64;

    private readonly uint _prime;

    /// <summary>2³² mod p.</summary>
    private readonly uint _radix;

    /// <summary>−1/p mod 2³².</summary>
    private readonly uint _negatedInverse;

    public DenseResidueKernel(uint prime)
    {
        _prime = prime;
        _radix = (uint)((1UL << 32) % prime);
        _negatedInverse = (uint)(0 - Limbs.InverseOfOdd(prime));
    }

    public uint Prime => _prime;

    private static int Lanes => Vector<uint>.Count;

    public uint Encode(ulong residue) => (uint)((residue << 32) % _prime);

    public ulong Decode(uint stored) => ((stored + (ulong)(stored * _negatedInverse) * _prime) >> 32) % _prime;

    /// <summary>The product of a rows×inner and an inner×columns matrix, each stored row by row.</summary>
    public uint[] Multiply(uint[] left, uint[] right, int rows, int inner, int columns)
    {
        if (rows == 0 || inner == 0 || columns == 0)
        {
            return new uint[rows * columns];
        }

        if (rows == 1)
        {
            return Combine(left.AsSpan(0, inner), MemoryMarshal.Cast<uint, int>(right), columns);
        }

        var product = GC.AllocateUninitializedArray<uint>(rows * columns);
        var panel = new Vector<uint>[inner];
        Span<Vector<uint>> tile = stackalloc Vector<uint>[RowsInTile];
        for (int top = 0; top < rows; top += RowsInCache)
        {
            int bottom = Math.Min(rows, top + RowsInCache);
            for (int column = 0; column < columns; column += Lanes)
            {
                int width = Math.Min(Lanes, columns - column);
                for (int k = 0; k < inner; k++)
                {
                    panel[k] = Load(right, k * columns + column, width);
                }

                for (int row = top; row < bottom; row += RowsInTile)
                {
                    int height = Math.Min(RowsInTile, bottom - row);
                    MultiplyTile(ref left[row * inner], height, panel, tile);
                    for (int r = 0; r < height; r++)
                    {
                        Store(tile[r], product, (row + r) * columns + column, width);
                    }
                }
            }
        }

        return product;
    }

    /// <summary>first + factor·second, entry by entry, for a stored factor.</summary>
    public uint[] AddMultiple(uint[] first, uint factor, uint[] second)
    {
        var sum = GC.AllocateUninitializedArray<uint>(first.Length);
        var factors = new Vector<uint>(factor);
        for (int at = 0; at < sum.Length; at += Lanes)
        {
            int width = Math.Min(Lanes, sum.Length - at);
            var terms = Load(second, at, width);
            var scaled = Reduce(MultiplyEven(terms, factors), MultiplyEven(OddLanes(terms), factors));
            Store(BelowPrime(Load(first, at, width) + scaled), sum, at, width);
        }

        return sum;
    }

    /// <summary>The lanes past the width hold what follows, or zeros at the end of the values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Load(ReadOnlySpan<uint> values, int start, int width)
    {
        if (start + Lanes > values.Length)
        {
            return LoadPart(values.Slice(start, width));
        }

        return new(values[start..]);
    }

    private static Vector<uint> LoadPart(ReadOnlySpan<uint> values)
    {
        Span<uint> padded = stackalloc uint[Lanes];
        values.CopyTo(padded);
        return new(padded);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<uint> vector, uint[] values, int start, int width)
    {
        if (width == Lanes)
        {
            vector.CopyTo(values, start);
            return;
        }

        for (int lane = 0; lane < width; lane++)
        {
            values[start + lane] = vector[lane];
        }
    }

    /// <summary>The 64-bit products of the even lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> MultiplyEven(Vector<uint> a, Vector<uint> b)
    {
        if (Avx2.IsSupported && Lanes == Vector256<uint>.Count)
        {
            return Avx2.Multiply(a.AsVector256(), b.AsVector256()).AsVector();
        }

        if (Sse2.IsSupported && Lanes == Vector128<uint>.Count)
        {
            return Sse2.Multiply(a.AsVector128(), b.AsVector128()).AsVector();
        }

        var lowHalf = new Vector<ulong>(uint.MaxValue);
        return (Vector.AsVectorUInt64(a) & lowHalf) * (Vector.AsVectorUInt64(b) & lowHalf);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> OddLanes(Vector<uint> values) =>
        Vector.AsVectorUInt32(Vector.AsVectorUInt64(values) >>> 32);

    /// <summary>Up to four rows times one panel of columns. A missing row repeats the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyTile(ref uint row0, int height, Vector<uint>[] panel, Span<Vector<uint>> tile)
    {
        int inner = panel.Length;
        ref uint row1 = ref Unsafe.Add(ref row0, Math.Min(1, height - 1) * inner);
        ref uint row2 = ref Unsafe.Add(ref row0, Math.Min(2, height - 1) * inner);
        ref uint row3 = ref Unsafe.Add(ref row0, Math.Min(3, height - 1) * inner);
        ref var columns = ref MemoryMarshal.GetArrayDataReference(panel);
        Vector<ulong> even0 = default;
        Vector<ulong> even1 = default;
        Vector<ulong> even2 = default;
        Vector<ulong> even3 = default;
        Vector<ulong> odd0 = default;
        Vector<ulong> odd1 = default;
        Vector<ulong> odd2 = default;
        Vector<ulong> odd3 = default;
        for (nint k = 0; k < inner; )
        {
            for (nint end = Math.Min(inner, k + TermsBetweenFolds); k < end; k++)
            {
                var even = Unsafe.Add(ref columns, k);
                var odd = OddLanes(even);
                var factor = new Vector<uint>(Unsafe.Add(ref row0, k));
                even0 += MultiplyEven(even, factor);
                odd0 += MultiplyEven(odd, factor);
                factor = new(Unsafe.Add(ref row1, k));
                even1 += MultiplyEven(even, factor);
                odd1 += MultiplyEven(odd, factor);
                factor = new(Unsafe.Add(ref row2, k));
                even2 += MultiplyEven(even, factor);
                odd2 += MultiplyEven(odd, factor);
                factor = new(Unsafe.Add(ref row3, k));
                even3 += MultiplyEven(even, factor);
                odd3 += MultiplyEven(odd, factor);
            }

            (even0, odd0) = (Fold(even0), Fold(odd0));
            (even1, odd1) = (Fold(even1), Fold(odd1));
            (even2, odd2) = (Fold(even2), Fold(odd2));
            (even3, odd3) = (Fold(even3), Fold(odd3));
        }

        tile[0] = Reduce(even0, odd0);
        tile[1] = Reduce(even1, odd1);
        tile[2] = Reduce(even2, odd2);
        tile[3] = Reduce(even3, odd3);
    }

    /// <summary>The same residues below 2³²·p, from high·2³² + low ≡ high·(2³² mod p) + low.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<ulong> Fold(Vector<ulong> sums)
    {
        var high = Vector.AsVectorUInt32(sums >>> 32);
        return MultiplyEven(high, new(_radix)) + (sums & new Vector<ulong>(uint.MaxValue));
    }

    /// <summary>Divides sums below 2³²·p by 2³² modulo p, and interleaves the even and the odd lanes again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<uint> Reduce(Vector<ulong> even, Vector<ulong> odd) =>
        BelowPrime(Vector.AsVectorUInt32((ClearLowHalf(even) >>> 32) | ClearLowHalf(odd)));

    /// <summary>Adds the multiple of p that makes the low half zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<ulong> ClearLowHalf(Vector<ulong> sums)
    {
        var multiple = MultiplyEven(Vector.AsVectorUInt32(sums), new(_negatedInverse));
        return sums + MultiplyEven(Vector.AsVectorUInt32(multiple), new(_prime));
    }

    /// <summary>
    /// Brings values below 2p below p. Subtracting p from a smaller value wraps round to a larger one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<uint> BelowPrime(Vector<uint> values) => Vector.Min(values, values - new Vector<uint>(_prime));
}
