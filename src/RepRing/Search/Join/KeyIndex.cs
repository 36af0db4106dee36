// Sorted keys read as a trie with three branches a level: zero, square, nonsquare. A zero matches anything, so a query
// follows up to three branches, and short ranges are scanned with vector compares.

using System.Runtime.InteropServices;

namespace RepRing;

internal static class KeyIndex
{
    /// <summary>A range this short is scanned faster than it is split.</summary>
    private const int LongestScan = 192;

    public static bool HasZero(ulong key) => BitOperations.PopCount(key) < Signatures.Slots;

    /// <summary>The bits that a matching key must not have: the opposite symbol in each slot.</summary>
    public static ulong Opposite(ulong key) =>
        (key & Signatures.SquareBits) << 1 | (key & Signatures.NonsquareBits) >> 1;

    /// <summary>
    /// Adds the position of every key that has none of the forbidden bits and all of the required ones. The keys need
    /// only be sorted down to the last slot that has such a bit.
    /// </summary>
    public static void Find(
        ReadOnlySpan<ulong> sorted,
        ulong forbidden,
        ulong required,
        List<int> found,
        int offset = 0
    ) => Find(sorted, offset, forbidden | required, required, found);

    /// <summary>The position of the first key that is at least a given one, where that is expected early.</summary>
    public static int FirstNear(ReadOnlySpan<ulong> sorted, ulong least)
    {
        int position = 0;
        while (position < sorted.Length && sorted[position] < least)
        {
            position++;
        }

        return position;
    }

    private static void Find(ReadOnlySpan<ulong> keys, int offset, ulong mask, ulong wanted, List<int> found)
    {
        if (keys.IsEmpty)
        {
            return;
        }

        // All the keys share the slots above the first in which the two ends differ.
        int shift = BitOperations.Log2(keys[0] ^ keys[^1]) & ~1;
        ulong below = ulong.MaxValue >> (62 - shift);
        if (((keys[0] ^ wanted) & mask & ~below) != 0)
        {
            return;
        }

        if (keys.Length <= LongestScan || keys[0] == keys[^1] || (mask & below) == 0)
        {
            Scan(keys, offset, mask, wanted, found);
            return;
        }

        ulong shared = keys[0] & ~below;
        int squares = FirstFrom(keys, shared | 1UL << shift);
        int nonsquares = squares + FirstFrom(keys[squares..], shared | 2UL << shift);
        Find(keys[..squares], offset, mask, wanted, found);
        Find(keys[squares..nonsquares], offset + squares, mask, wanted, found);
        Find(keys[nonsquares..], offset + nonsquares, mask, wanted, found);
    }

    /// <summary>Adds the position of every key, sorted or not, that has the wanted bits under a mask.</summary>
    public static void Scan(ReadOnlySpan<ulong> keys, int offset, ulong mask, ulong wanted, List<int> found)
    {
        var masks = new Vector<ulong>(mask);
        var targets = new Vector<ulong>(wanted);
        var vectors = MemoryMarshal.Cast<ulong, Vector<ulong>>(keys);
        int lanes = Vector<ulong>.Count;
        for (int v = 0; v <= vectors.Length; v++)
        {
            if (v < vectors.Length && !Vector.EqualsAny(vectors[v] & masks, targets))
            {
                continue;
            }

            for (int i = v * lanes; i < Math.Min((v + 1) * lanes, keys.Length); i++)
            {
                if ((keys[i] & mask) == wanted)
                {
                    found.Add(offset + i);
                }
            }
        }
    }

    private static int FirstFrom(ReadOnlySpan<ulong> keys, ulong least)
    {
        if (keys.IsEmpty || keys[0] >= least)
        {
            return 0;
        }

        int low = 0;
        for (int size = keys.Length; size > 1; size -= size / 2)
        {
            // The outcome is unpredictable, so it makes a mask and not a branch.
            int isBelow = keys[low + size / 2] < least ? 1 : 0;
            low += size / 2 & -isBelow;
        }

        return low + 1;
    }
}
