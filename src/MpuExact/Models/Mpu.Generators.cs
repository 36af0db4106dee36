namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>
    /// The same operators under some generators, in place of its own symmetry. Each repeats along the chain, and may be
    /// given on a part of a site or on several sites. Sites are blocked until all of them fit.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A name is repeated, or a size has no common power with that of a site.
    /// </exception>
    public Mpu Under(params IReadOnlyList<Generator> generators)
    {
        var (site, sites) = PeriodicCircuit is { Chain: var chain }
            ? (chain.SiteDimension, chain.Cell)
            : (PhysicalDimension, 1);
        var symmetry = Repeating(generators, site, sites);
        var (copies, _) = CommonBlocking(PhysicalDimension, symmetry.Dimension)!.Value;
        return new(copies == 1 ? Form : Form.Block(copies), symmetry, Provenance);
    }

    /// <summary>
    /// The symmetry on the fewest cells, of so many sites each, that hold whole copies of every generator.
    /// </summary>
    internal static Symmetry Repeating(IReadOnlyList<Generator> generators, int site, int sites)
    {
        (int Copies, int Sites) Fit(Generator generator, int dimension) =>
            CommonBlocking(generator.Matrix.Rows, dimension)
            ?? throw new ArgumentException(
                $"'{generator.Name}' is a matrix of size {generator.Matrix.Rows}, "
                    + $"which does not repeat along sites of dimension {site}"
            );

        int length = generators.Select(generator => Fit(generator, site).Sites).Aggregate(sites, Integers.Lcm);
        var size = Powers.Capped(site, length);
        MpuLimits.Physical.Check(size);

        // The group is that of the matrices as they were given, if they were all given on one part of a site.
        int part = generators.Select(generator => generator.Matrix.Rows).Append(site).Min();
        var (parts, whole) = CommonBlocking(part, (int)size)!.Value;
        var given = generators.Select(generator =>
            generator.Matrix.Rows == part ? generator : generator.OnSites(Fit(generator, (int)size).Copies)
        );
        return Symmetry.OfCell(part, parts / whole, [.. given]);
    }
}
