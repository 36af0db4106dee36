// Integer combinations of fixed rows of digits, with no carries and no reduction. A digit has 24 bits and a factor 28,
// so a 64-bit lane adds up 1024 products with two bits to spare. The rows are kept in panels of two vectors, which a
// sum reads in order.

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CyclotomicAlgebra;

internal sealed class DigitTable
{
    public const int DigitBits = 24;
    public const int DigitBytes = DigitBits / 8;
    public const int DigitMask = (1 << DigitBits) - 1;
    public const int MostRows = 1 << 10;

    private readonly int _rows;
    private readonly ulong[] _panels;

    public DigitTable(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows, MostRows);
        _rows = rows;
        PaddedColumns = (columns + PanelWidth - 1) / PanelWidth * PanelWidth;
        _panels = new ulong[rows * PaddedColumns];
    }

    /// <summary>The length of a combination, which ends in zeros.</summary>
    public int PaddedColumns { get; }

    private static int PanelWidth => 2 * Vector<ulong>.Count;

    /// <summary>The number of digits that hold so many bits, at least 1.</summary>
    public static int Length(long bits) => (int)Math.Max(1, (bits + DigitBits - 1) / DigitBits);

    /// <summary>Writes the digits of an integer's size, the least significant first. They must fit.</summary>
    public static void Split(BigInteger value, Span<int> digits)
    {
        int length = DigitBytes * digits.Length;
        Span<byte> bytes = length <= 1024 ? stackalloc byte[length] : new byte[length];
        if (!BigInteger.Abs(value).TryWriteBytes(bytes, out _, isUnsigned: true))
        {
            throw new ArgumentException("The digits do not fit.", nameof(digits));
        }

        for (int place = 0; place < digits.Length; place++)
        {
            int at = DigitBytes * place;
            digits[place] = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
        }
    }

    /// <summary>Sets an entry to a number from 0 to 2²⁵, which is a digit with one bit to spare.</summary>
    public void Set(int row, int column, int digit)
    {
        var (panel, lane) = Math.DivRem(column, PanelWidth);
        _panels[(panel * _rows + row) * PanelWidth + lane] = (uint)digit;
    }

    /// <summary>The sum of each row times its factor, which is below 2²⁸.</summary>
    public void Combine(ReadOnlySpan<uint> factors, Span<long> sums)
    {
        factors = factors[.._rows];
        var results = MemoryMarshal.Cast<long, Vector<ulong>>(sums[..PaddedColumns]);
        ref var digits = ref Unsafe.As<ulong, Vector<uint>>(ref MemoryMarshal.GetArrayDataReference(_panels));
        for (int v = 0; v < results.Length; v += 2)
        {
            Vector<ulong> first = default;
            Vector<ulong> second = default;
            for (int row = 0; row < factors.Length; row++)
            {
                var factor = new Vector<uint>(factors[row]);
                first += DenseResidueKernel.MultiplyEven(factor, digits);
                second += DenseResidueKernel.MultiplyEven(factor, Unsafe.Add(ref digits, 1));
                digits = ref Unsafe.Add(ref digits, 2);
            }

            (results[v], results[v + 1]) = (first, second);
        }
    }
}
