namespace MpuExact;

/// <summary>
/// Euclid's algorithm on rows of integers. Each step can be undone, so the lattice that they span is kept.
/// </summary>
internal static class IntegerRows
{
    /// <summary>Cancels the first so many columns as far as they can be.</summary>
    /// <returns>
    /// The entry that is left in each of those columns, which may be 0; and rows that span the part of the lattice on
    /// which they all vanish.
    /// </returns>
    public static (BigInteger[] Pivots, List<BigInteger[]> Cancelled) Cancel(
        IEnumerable<BigInteger[]> rows,
        int columns
    )
    {
        var rest = rows.ToList();
        var pivots = new BigInteger[columns];
        for (int column = 0; column < columns; column++)
        {
            int first = rest.FindIndex(row => !row[column].IsZero);
            if (first < 0)
            {
                continue;
            }

            var kept = rest[first];
            rest.RemoveAt(first);
            for (int k = 0; k < rest.Count; k++)
            {
                while (!rest[k][column].IsZero)
                {
                    var times = kept[column] / rest[k][column];
                    (kept, rest[k]) = (rest[k], [.. kept.Zip(rest[k], (a, b) => a - times * b)]);
                }
            }

            pivots[column] = kept[column];
        }

        return (pivots, rest);
    }
}
