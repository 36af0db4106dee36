// A radix sort of keys, each with a number that moves with it. It takes a digit at a time from the lowest, and skips
// the digits in which all keys agree, so the cost is linear. A slot that is zero in no key is told by one of its two
// bits, so where the processor can gather bits, a digit covers twice as many of those.

using System.Runtime.Intrinsics.X86;

namespace RepRing;

/// <summary>It holds scratch space, so each thread has its own.</summary>
internal sealed class KeySorter
{
    /// <summary>Fewer keys are sorted faster by comparisons.</summary>
    private const int FewestKeys = 128;
    private const int MostDigitBits = 12;

    private readonly int[] _places = new int[1 << MostDigitBits];
    private ulong[] _keys = [];
    private int[] _items = [];

    /// <summary>Sorts by the first <paramref name="slots"/> slots at least.</summary>
    public void Sort(Span<ulong> keys, Span<int> items, int slots)
    {
        if (keys.Length < FewestKeys)
        {
            keys.Sort(items);
            return;
        }

        if (_keys.Length < keys.Length)
        {
            int length = Math.Max(keys.Length, 2 * _keys.Length);
            (_keys, _items) = (new ulong[length], new int[length]);
        }

        var (varying, alike) = (0UL, 0UL);
        foreach (ulong key in keys)
        {
            varying |= key ^ keys[0];
            alike |= ~(key ^ key >> 1);
        }

        ulong deciding =
            varying & (Signatures.NonsquareBits | alike) & ulong.MaxValue << 2 * (Signatures.Slots - slots);

        // The keys go back and forth between their own place and the scratch space.
        Span<ulong> fromKeys = keys;
        Span<int> fromItems = items;
        Span<ulong> toKeys = _keys.AsSpan(0, keys.Length);
        Span<int> toItems = _items.AsSpan(0, keys.Length);
        int width = Math.Min(BitOperations.Log2((uint)keys.Length) + 1, MostDigitBits);
        while (deciding != 0)
        {
            var digit = Digit.Lowest(deciding, width);
            SortByDigit(fromKeys, fromItems, toKeys, toItems, digit);
            Exchange(ref fromKeys, ref toKeys);
            Exchange(ref fromItems, ref toItems);
            deciding &= ~digit.Bits;
        }

        fromKeys.CopyTo(keys);
        fromItems.CopyTo(items);
    }

    private static void Exchange<T>(ref Span<T> first, ref Span<T> second)
    {
        var kept = first;
        first = second;
        second = kept;
    }

    private void SortByDigit(
        Span<ulong> keys,
        Span<int> items,
        Span<ulong> sortedKeys,
        Span<int> sortedItems,
        Digit digit
    )
    {
        var places = _places.AsSpan(0, digit.Of(ulong.MaxValue) + 1);
        places.Clear();
        foreach (ulong key in keys)
        {
            places[digit.Of(key)]++;
        }

        for (int value = 0, start = 0; value < places.Length; value++)
        {
            (places[value], start) = (start, start + places[value]);
        }

        for (int i = 0; i < keys.Length; i++)
        {
            int place = places[digit.Of(keys[i])]++;
            sortedKeys[place] = keys[i];
            sortedItems[place] = items[i];
        }
    }

    /// <summary>Some bits of a key, as a number. Unless they can be gathered, they are consecutive.</summary>
    private readonly record struct Digit(ulong Bits)
    {
        public static Digit Lowest(ulong bits, int width)
        {
            ulong ones = (1UL << width) - 1;
            return new(
                Bmi2.X64.IsSupported
                    ? Bmi2.X64.ParallelBitDeposit(ones, bits)
                    : ones << BitOperations.TrailingZeroCount(bits)
            );
        }

        public int Of(ulong key) =>
            (int)(
                Bmi2.X64.IsSupported
                    ? Bmi2.X64.ParallelBitExtract(key, Bits)
                    : (key & Bits) >> BitOperations.TrailingZeroCount(Bits)
            );
    }
}
