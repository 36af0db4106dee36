// A state is a sum of simple blocks, and on long rings different blocks are independent. So it is symmetric exactly
// when each generator permutes the blocks with one common phase for each site, and each charge has one value in all of
// them. A block with a period is first split, by taking that many sites as one.

namespace MpuExact;

public sealed partial class Mps
{
    /// <summary>The symmetry of generators that are each given on a site of the state or on a few.</summary>
    /// <exception cref="ArgumentException">A name is repeated, or a matrix is not on whole sites.</exception>
    public Symmetry SymmetryOf(params IReadOnlyList<Generator> generators) =>
        Mpu.Repeating(generators, PhysicalDimension, sites: 1);

    /// <summary>Decides whether the state is symmetric, and finds its phase.</summary>
    /// <param name="symmetry">On one site of the state, or on several.</param>
    /// <exception cref="ArgumentException">The symmetry is not on whole sites, or the state is zero.</exception>
    /// <exception cref="InfiniteGroupException">The unitary generators give an infinite group.</exception>
    /// <exception cref="NotConstructedException">The blocks are not found in a cyclotomic field.</exception>
    public StatePhase Classify(Symmetry symmetry)
    {
        int sites = SitesIn(symmetry.Dimension, PhysicalDimension)
            ?? throw new ArgumentException(
                $"the symmetry acts on dimension {symmetry.Dimension}, "
                    + $"which is no power of the state's {PhysicalDimension}"
            );
        var state = Operator.Blocked(sites);
        var blocks = state.Blocks();
        if (blocks.Count == 0)
        {
            throw new ArgumentException("the state is zero on every ring");
        }

        int period = blocks.Select(term => term.Block.Period).Aggregate(Integers.Lcm);
        if (period > 1)
        {
            state = state.Blocked(period);
            blocks = state.Blocks();
        }

        return Classify(
            state,
            [.. blocks.Select(term => new BlockAction(term.Block))],
            symmetry.OnCell(period),
            sites * period
        );
    }

    /// <summary>The k with siteᵏ = dimension, or null.</summary>
    internal static int? SitesIn(int dimension, int site)
    {
        int sites = 1;
        while (site > 1 && Powers.Capped(site, sites) < dimension)
        {
            sites++;
        }

        return Powers.Capped(site, sites) == dimension ? sites : null;
    }

    private static StatePhase Classify(Mpo state, BlockAction[] blocks, Symmetry symmetry, int cell)
    {
        // Blocks that differ by a weight for each site are one pure state.
        var pure = blocks
            .Where((b, j) => !blocks.Take(j).Any(earlier => earlier.Block.Match(b.Block) is not null))
            .ToList();
        var phases = pure.ConvertAll(block => block.Under(symmetry.FinitePart.Symmetry));
        var (first, (unbroken, twist)) = (pure[0], phases[0]);
        var charges = symmetry.Charges.ToDictionary(charge => charge, first.Of);

        bool IsKept(Generator generator)
        {
            if (generator is Charge charge)
            {
                return charges[charge] is var (q, _) && blocks.Skip(1).All(block => block.Of(charge)?.PerSite == q);
            }

            var image = new SimpleBlock(BlockAction.Image(generator, first.Block.Operator));
            var weights = blocks.Select(block => block.Block.Match(image)?.Weight).OfType<Cyclotomic>();
            return weights.Any(weight =>
                blocks.Length == 1 || BlockAction.Image(generator, state) == state.Weighted(weight)
            );
        }

        // The traceless h form a representation of su(2), in which a step is one unit of spin.
        bool HasHalfIntegers(Charge charge) =>
            !charge.Step.IsZero
            && !(Spectrum.RationalEigenvalues(charges[charge]!.Value.OnBond)![0] / charge.Step).IsInteger;
        string[] broken = [.. symmetry.Charges.Where(charge => charges[charge] is null).Select(charge => charge.Name)];
        bool hasSpinClass = symmetry.ChargeGroup == ChargeGroup.SO3 && broken.Length == 0;
        var perSite = symmetry
            .Names.Zip(symmetry.Generators, (name, rho) => (Name: name, Value: first.Of(rho)?.Weight))
            .Concat(symmetry.Charges.Select(charge => (charge.Name, Value: charges[charge]?.PerSite)));
        bool blocksDiffer = phases.Any(phase =>
            (phase.Unbroken.Group.Order, phase.Class.Order) != (unbroken.Group.Order, twist.Order)
        );
        var kept = first.KeptOf(symmetry);
        WeightLine LineUnder(CompactGroup group) =>
            kept.Realise(group, first.Block.BondDimension, [.. kept.All.Select(generator => first.OnBond(generator)!)])
                .Line(0);
        return new(symmetry, unbroken, twist)
        {
            IsUnbroken = kept == symmetry,
            UnbrokenGenerators =
            [
                .. kept.All.Where(generator => !generator.IsCharge).Select(generator => generator.Name),
            ],
            Whole = kept.IsFiniteAndUnitary ? null : WholeClass.Of(kept, LineUnder),
            IsSymmetric = symmetry.All.All(IsKept),
            Cell = cell,
            Blocks = pure.Count,
            BrokenCharges = broken,
            SpinClassOrder =
                !hasSpinClass ? null
                : symmetry.Charges.Any(HasHalfIntegers) ? 2
                : 1,
            ChargePerSite =
            [
                .. perSite.Where(q => q.Value is not null).Select(q => (q.Name, ReportedValue.Of(q.Value)!)),
            ],
            Notes = blocksDiffer
                ? ["the blocks are not all in one phase, and this is that of the first, of the least bond"]
                : [],
        };
    }
}
