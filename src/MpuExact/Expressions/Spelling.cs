namespace MpuExact;

/// <summary>Users' words in messages.</summary>
internal static class Spelling
{
    private const int LongestShown = 40;

    public static string Shorten(string text) => text.Length > LongestShown ? text[..LongestShown] + "…" : text;

    /// <summary>The known word that is fewest edits away, whatever the case, or null if none is close.</summary>
    public static string? Nearest(string word, IReadOnlyList<string> known, int mostEdits)
    {
        string nearest = known.MinBy(other => EditDistance(Shorten(word), other))!;
        return EditDistance(Shorten(word), nearest) <= mostEdits + nearest.Length / 6 ? nearest : null;
    }

    private static int EditDistance(string a, string b)
    {
        // The distances from the part of a read so far to each prefix of b.
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int[] before = [.. row];
            row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replaced =
                    before[j - 1] + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                row[j] = Math.Min(replaced, Math.Min(before[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
