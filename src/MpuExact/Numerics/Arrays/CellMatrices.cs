namespace MpuExact;

/// <summary>Makes the symmetry of a cell from matrices that are each on a site or on the whole cell.</summary>
internal static class CellMatrices
{
    /// <summary>
    /// The symmetry of as few periods of some sites as the largest matrix needs, and their number of sites.
    /// </summary>
    public static Symmetry OnFewestPeriods(
        IReadOnlyList<int> period,
        IReadOnlyList<Generator> generators,
        Symmetry? second,
        out int sites
    )
    {
        int largest = generators.Select(generator => generator.Matrix.Rows).Append(1).Max();
        var dimension = period.Aggregate(BigInteger.One, (product, d) => product * d);
        MpuLimits.Physical.Check(dimension);
        int periods = Mps.SitesIn(largest, (int)dimension) ?? 1;
        sites = periods * period.Count;
        return SymmetryOf([.. Enumerable.Repeat(period, periods).SelectMany(cell => cell)], generators, second);
    }

    /// <param name="sites">The dimension of each site of the cell.</param>
    /// <param name="generators">The generators.</param>
    /// <param name="second">Second matrices for them when ρ is not faithful, or null.</param>
    /// <exception cref="ArgumentException">A matrix has neither size, or a name is repeated.</exception>
    public static Symmetry SymmetryOf(IReadOnlyList<int> sites, IReadOnlyList<Generator> generators, Symmetry? second)
    {
        int cell = sites.Aggregate(1, (product, d) => checked(product * d));
        var (site, count) = sites.Distinct().Count() == 1 ? (sites[0], sites.Count) : (cell, 1);
        if (generators.FirstOrDefault(g => g.Matrix.Rows != site && g.Matrix.Rows != cell) is not { } misfit)
        {
            return Symmetry.OfCell(site, count, generators, second);
        }

        string what = $"the {(misfit.IsCharge ? "charge" : "generator")} '{misfit.Name}'";
        string sizes = site == cell ? $"{site}×{site}" : $"{site}×{site} for a site or {cell}×{cell} for a cell";
        throw new ArgumentException($"{what} is {misfit.Matrix.Rows}×{misfit.Matrix.Columns}, and must be {sizes}");
    }
}
