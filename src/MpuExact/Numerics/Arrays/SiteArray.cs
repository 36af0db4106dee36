namespace MpuExact;

/// <summary>The array of one site's tensor.</summary>
/// <param name="Place">What errors call it, or nothing if it needs no name.</param>
/// <param name="Array">Its entries, with as many axes as the layout has.</param>
/// <param name="Layout">The order of its axes.</param>
internal sealed record SiteArray(string Place, NumpyArray Array, TensorLayout Layout)
{
    public (int Out, int In, int Left, int Right) Size => Layout.Name(Array.Shape, absent: 1);

    /// <exception cref="InputException">An entry is not finite.</exception>
    public IEnumerable<FloatEntry> Entries =>
        from entry in Array.FloatEntries()
        let at = Layout.Name(entry.Position, absent: 0)
        select new FloatEntry(at.Out, at.In, at.Left, at.Right, entry.Value);

    /// <summary>Runs a step on an array, and names that array in any error.</summary>
    public static T Within<T>(string place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException e) when (place.Length > 0)
        {
            throw e.Within(place);
        }
    }

    /// <summary>The sites of a cell or of an open chain, whose end tensors may lack their outer bond.</summary>
    /// <exception cref="InputException">A shape does not fit the layout, or neighbouring bonds differ.</exception>
    public static SiteArray[] Row(IReadOnlyList<(string Place, NumpyArray Array)> arrays, TensorLayout layout)
    {
        ArgumentOutOfRangeException.ThrowIfZero(arrays.Count, nameof(arrays));
        SiteArray[] sites = [.. arrays.Select(given => new SiteArray(given.Place, given.Array, layout))];
        if (sites is [var first, .., var last] && first.LacksAnAxis && last.LacksAnAxis)
        {
            (sites[0], sites[^1]) = (first.WithAxis("left"), last.WithAxis("right"));
        }

        foreach (var site in sites)
        {
            site.RequireShape(alone: sites.Length == 1);
        }

        foreach (var (site, next) in sites.Zip([.. sites[1..], sites[0]]))
        {
            if (site.Size.Right != next.Size.Left)
            {
                throw site.ShapeError(
                    $"in the layout {layout} its right bond has dimension {site.Size.Right}, "
                        + $"but the left bond of {next.Place}, which follows it, has {next.Size.Left}"
                );
            }
        }

        return sites;
    }

    /// <exception cref="InputException">An entry is not finite.</exception>
    public FloatTensor ToFloats() => Within(Place, () => FloatTensor.FromEntries(Size, Entries));

    /// <summary>Whether each entry is the same multiple of the other's, to within a few roundings of itself.</summary>
    public bool IsMultipleOf(SiteArray other)
    {
        const int roundings = 16;
        Dictionary<(int, int, int, int), Complex> ByPlace(SiteArray site) =>
            Within(site.Place, () => site.Entries.ToDictionary(e => (e.Out, e.In, e.Left, e.Right), e => e.Value));
        var (mine, theirs) = (ByPlace(this), ByPlace(other));
        Complex[] ratios = [.. mine.Select(entry => theirs.GetValueOrDefault(entry.Key) / entry.Value)];
        double margin = roundings * Math.Max(Precision.Of(Array).Epsilon, Precision.Of(other.Array).Epsilon);
        return Size == other.Size
            && mine.Count == theirs.Count
            && ratios.All(ratio => (ratio / ratios[0] - 1).Magnitude <= margin);
    }

    public InputException ShapeError(string cause) =>
        Place.Length > 0 ? Array.ShapeError(cause).Within(Place) : Array.ShapeError(cause);

    private bool LacksAnAxis => Array.Shape.Count == Layout.Axes.Count - 1;

    private SiteArray WithAxis(string bond)
    {
        int axis = Layout.PositionOf(bond);
        return this with { Array = Array.Reshaped([.. Array.Shape.Take(axis), 1, .. Array.Shape.Skip(axis)]) };
    }

    private void RequireShape(bool alone)
    {
        if (Array.Shape.Count != Layout.Axes.Count)
        {
            string cause = $"a tensor has the {(Layout.IsOfState ? "three" : "four")} axes {Layout}";
            throw !alone ? ShapeError($"{cause}, and every array given is a site").MendedBy(RemedyKind.NameArray)
            : Array.Shape.Count == 2 && !Layout.IsOfState ? ShapeError(cause).MendedBy(RemedyKind.ReadAsGate)
            : ShapeError(cause);
        }

        if (!Layout.IsOfState && Size.Out != Size.In)
        {
            throw ShapeError($"in the layout {Layout}, out and in must be equally long");
        }

        if (alone && Size.Left != Size.Right)
        {
            throw ShapeError($"in the layout {Layout}, left and right must be equally long");
        }
    }
}
