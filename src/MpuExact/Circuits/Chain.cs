namespace MpuExact;

/// <summary>What lies beyond the last site of a chain.</summary>
public enum Boundary
{
    /// <summary>The first site.</summary>
    Ring,

    /// <summary>Nothing.</summary>
    Open,
}

/// <summary>
/// What a circuit acts on: sites made of tensor factors, with a period of so many sites. A ring is read as one period
/// of an infinite chain, and an open chain as a period that no gate leaves.
/// </summary>
internal sealed class Chain
{
    /// <summary>An infinite chain, whose period is small enough to be the site of a model.</summary>
    /// <exception cref="ArgumentException">There is no factor, or a size is not positive.</exception>
    public Chain(IReadOnlyList<int> factors, int cell)
        : this(factors, cell, null)
    {
        EvolutionLimits.Sites.Check(cell);
        MpuLimits.Physical.Check(DimensionOf(cell));
    }

    private Chain(IReadOnlyList<int> factors, int cell, Boundary? boundary)
    {
        if (factors.Count == 0 || factors.Any(factor => factor < 1) || cell < 1)
        {
            throw new ArgumentException(
                "a site needs at least one factor, and the factors and the cell must be positive"
            );
        }

        EvolutionLimits.Sites.Check(factors.Count);
        var site = factors.Aggregate(BigInteger.One, (product, factor) => product * factor);
        MpuLimits.Physical.Check(site);
        (Factors, Cell, Boundary, SiteDimension) = ([.. factors], cell, boundary, (int)site);
    }

    public IReadOnlyList<int> Factors { get; }

    /// <summary>The period, which for a ring or an open chain is its length.</summary>
    public int Cell { get; }

    /// <summary>Null for an infinite chain.</summary>
    public Boundary? Boundary { get; }

    public int SiteDimension { get; }

    public int CellDimension => (int)DimensionOf(Cell);

    /// <summary>A ring or an open chain.</summary>
    public static Chain Finite(IReadOnlyList<int> factors, int sites, Boundary boundary) =>
        new(factors, sites, boundary);

    public BigInteger DimensionOf(int sites) => Powers.Capped(SiteDimension, sites);

    /// <summary>The permutation of a cell that reverses the order of its sites.</summary>
    public Matrix Reversal =>
        Matrix.Permutation(SiteOrder.Images(SiteDimension, [.. Enumerable.Range(0, Cell).Reverse()]));

    /// <summary>The number of sites that a matrix of this size covers, or null.</summary>
    public int? WidthOf(int size)
    {
        int width = 1;
        while (SiteDimension > 1 && DimensionOf(width) < size)
        {
            width++;
        }

        return DimensionOf(width) == size ? width : null;
    }

    /// <summary>The dimensions of a site before one of its factors, and after it.</summary>
    public (int Before, int After) Around(int factor) =>
        (Factors.Take(factor).Aggregate(1, (a, b) => a * b), Factors.Skip(factor + 1).Aggregate(1, (a, b) => a * b));

    /// <summary>
    /// The starts of the copies, one in every cell, of a block that meets the sites from first to last.
    /// </summary>
    public IEnumerable<int> StartsMeeting(int startInCell, int width, int first, int last)
    {
        int earliest = first - width + 1;
        for (int start = earliest + Integers.Mod(startInCell - earliest, Cell); start <= last; start += Cell)
        {
            yield return start;
        }
    }

    /// <exception cref="ArgumentException">The chain is open.</exception>
    public void RequireNoEnds(string what)
    {
        if (Boundary == MpuExact.Boundary.Open)
        {
            throw new ArgumentException($"{what} needs a ring: on an open chain nothing can flow past the ends");
        }
    }

    /// <summary>Checks the copies of a gate, given by its parts, from some sites of every period.</summary>
    /// <param name="parts">The parts.</param>
    /// <param name="sites">The sites of the copy that starts at 0.</param>
    /// <param name="starts">Where the copies start.</param>
    /// <exception cref="ArgumentException">Two of them overlap and do not commute.</exception>
    public void RequireCommuting(IReadOnlyList<AngleMatrix> parts, int[] sites, IReadOnlyList<int> starts)
    {
        int width = sites.Max() + 1;
        for (int distance = 1; distance < width; distance++)
        {
            int[] overlapped = [.. starts.Where(start => starts.Contains((start + distance) % Cell))];
            if (overlapped is [int first, ..] && !Overlaps.Commute(parts, SiteDimension, sites, distance))
            {
                throw new ArgumentException(
                    $"the copies of this gate from sites {first} and {first + distance} overlap and do not commute; "
                        + $"a brickwork has a \"cell\" of {width} sites, and a layer for each \"at\""
                );
            }
        }
    }

    /// <summary>The permutation of some sites that moves one factor of each to the next site, round a ring.</summary>
    public Matrix Rotation(int factor, int sites)
    {
        static Leg LegOf(int site, int part) => new($"site {site}, part {part}");
        var (before, after) = Around(factor);
        long[] parts = [before, Factors[factor], after];
        var wires = from site in Enumerable.Range(0, sites) from part in Enumerable.Range(0, 3) select (site, part);
        (Leg Leg, long Size)[] axes = [.. wires.Select(wire => (LegOf(wire.site, wire.part), parts[wire.part]))];

        MpuLimits.TensorEntries.Check(DimensionOf(sites));
        long size = (long)DimensionOf(sites);
        var identity = Matrix.Identity(size).WithLegs([.. axes, (Leg.In, size)]);
        var moved = identity.Rename([
            .. Enumerable.Range(0, sites).Select(site => (LegOf(site, 1), LegOf((site + 1) % sites, 1))),
        ]);
        return moved.ToMatrix([.. axes.Select(axis => axis.Leg)], [Leg.In]);
    }
}
