namespace RepRing;

/// <summary>
/// Keys that are sorted by their leading slots, where their zeros in those slots fall in few patterns. For each
/// pattern, the members of a cell are then one run of keys, which a table gives sooner than a search.
/// </summary>
internal sealed class ZeroPatterns
{
    /// <summary>A look-up takes about as long as scanning so many keys.</summary>
    private const int KeysPerLookUp = 256;

    /// <summary>With fewer keys in a run, the table would be larger than the keys' entries.</summary>
    private const int KeysPerRun = 2;

    // Both bits of each leading slot that is not zero, for each pattern.
    private readonly ulong[] _patterns;
    private readonly Dictionary<ulong, (int Start, int End)> _runs;

    private ZeroPatterns(ulong[] patterns, Dictionary<ulong, (int, int)> runs) => (_patterns, _runs) = (patterns, runs);

    /// <summary>The table for cells that the most slots name, or null if there are many patterns or runs.</summary>
    public static ZeroPatterns? Of(ReadOnlySpan<ulong> sorted)
    {
        const ulong Leading = ulong.MaxValue << 2 * (Signatures.Slots - Cells.MostBits);
        var patterns = new HashSet<ulong>();
        var runs = new Dictionary<ulong, (int, int)>();
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            ulong leading = sorted[start] & Leading;
            while (end < sorted.Length && (sorted[end] & Leading) == leading)
            {
                end++;
            }

            runs[leading] = (start, end);
            patterns.Add(leading | KeyIndex.Opposite(leading));
            if (patterns.Count * KeysPerLookUp > sorted.Length || runs.Count * KeysPerRun > sorted.Length)
            {
                return null;
            }
        }

        return new([.. patterns], runs);
    }

    /// <summary>Adds the positions of a cell's members.</summary>
    public void Find(Cells.Name cell, List<int> positions)
    {
        foreach (ulong pattern in _patterns)
        {
            var (start, end) = _runs.GetValueOrDefault(cell.Key & pattern);
            for (int i = start; i < end; i++)
            {
                positions.Add(i);
            }
        }
    }
}
