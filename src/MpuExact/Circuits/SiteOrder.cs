namespace MpuExact;

/// <summary>Matrices on sites of one dimension, when the sites are listed in another order.</summary>
internal static class SiteOrder
{
    /// <summary>The matrix with its factors at some places among so many sites, and the identity elsewhere.</summary>
    public static AngleMatrix Embed(AngleMatrix matrix, int dimension, IReadOnlyList<int> places, int sites)
    {
        var padded = matrix.Between(1, Powers.Capped(dimension, sites - places.Count));
        return Moved(padded, dimension, [.. places, .. Enumerable.Range(0, sites).Except(places)]);
    }

    /// <summary>The matrix with each of its factors moved to the place that is listed for it.</summary>
    public static AngleMatrix Moved(AngleMatrix matrix, int dimension, IReadOnlyList<int> places)
    {
        if (places.SequenceEqual(Enumerable.Range(0, places.Count)))
        {
            return matrix;
        }

        int[] image = Images(dimension, places);
        return matrix.Map(term => term.Rearrange(term.Rows, term.Rows, (row, column) => (image[row], image[column])));
    }

    /// <summary>Where each basis state goes when each factor moves to the place that is listed for it.</summary>
    public static int[] Images(int dimension, IReadOnlyList<int> places)
    {
        var sites = new Shape([.. places.Select((_, site) => (new Leg($"site {site}"), (long)dimension))]);
        return sites.Offsets(places.Select(place => sites.Legs[place]));
    }
}
