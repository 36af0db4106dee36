namespace MpuExact;

/// <summary>Full rank modulo a prime. Elimination proposes an inverse, and multiplying confirms it.</summary>
internal static class ResidueRank
{
    /// <summary>Whether some rows span everything. They are read only until they do.</summary>
    public static bool IsFull(IEnumerable<ulong[]> rows, PrimeField field, int length)
    {
        var space = new ResidueRowSpace(field, length);
        var kept = rows.Where(row => space.Add(row)).Take(length).ToList();
        var entries = kept.SelectMany((row, r) => row.Select((value, c) => (r, c, value)));
        return IsInvertible(ResidueMatrix.FromEntries(field, length, length, entries));
    }

    public static bool IsInvertible(ResidueMatrix matrix)
    {
        var (field, size) = (matrix.Field, matrix.Rows);
        var identity = ResidueMatrix.Identity(field, size);
        var beside = matrix.Entries.Concat(identity.Entries.Select(e => (e.Row, size + e.Column, e.Value)));
        var reduced = ResidueRowSpace.Of(ResidueMatrix.FromEntries(field, size, 2 * size, beside)).Basis();
        var later = reduced.Entries.Where(e => e.Column >= size).Select(e => (e.Row, e.Column - size, e.Value));
        return (ResidueMatrix.FromEntries(field, size, size, later) * matrix).Entries.SequenceEqual(identity.Entries);
    }
}
