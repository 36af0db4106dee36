// Whether two gates commute, at a cost that depends only on their own sizes. Write each as a sum of matrix units on the
// sites that it has alone, times blocks on the sites that they share. The products of those units are independent, so
// the gates commute exactly when each block of one commutes with each block of the other.

namespace MpuExact;

internal static class Overlaps
{
    /// <summary>Whether some matrices, on a list of sites, commute with all their copies at some distance.</summary>
    public static bool Commute(IReadOnlyList<AngleMatrix> parts, int dimension, int[] sites, int distance)
    {
        int[] moved = Array.ConvertAll(sites, site => site + distance);
        int[] shared = [.. sites.Intersect(moved)];
        List<AngleMatrix> Blocks(int[] own) =>
            [.. parts.SelectMany(m => BlocksOn(shared, m, dimension, own)).Distinct()];
        if (shared.Length == 0)
        {
            return true;
        }

        var (earlier, later) = (Blocks(sites), Blocks(moved));
        return earlier.TrueForAll(a => later.TrueForAll(b => (a * b).Equals(b * a)));
    }

    private static IEnumerable<AngleMatrix> BlocksOn(int[] shared, AngleMatrix matrix, int dimension, int[] own)
    {
        int[] sharedLast = [.. own.Except(shared), .. shared];
        var sorted = SiteOrder.Moved(matrix, dimension, Array.ConvertAll(own, site => Array.IndexOf(sharedLast, site)));
        int size = (int)Powers.Capped(dimension, shared.Length);
        var terms =
            from term in sorted.Terms
            from entries in term.Matrix.Entries.GroupBy(entry => (entry.Row / size, entry.Column / size))
            let block = Matrix.FromEntries(size, size, entries.Select(e => (e.Row % size, e.Column % size, e.Value)))
            group (term.Angle, block) by entries.Key;
        return terms.Select(sameUnit => new AngleMatrix(size, size, sameUnit));
    }
}
