// The shift T is invertible, so it takes a simple block to a simple block. As the block is shifted further and further,
// its bond falls, stays level for a while, and then grows; or else the block comes back to itself. The shifts on that
// level stretch stand for the whole orbit. Should a bond ever behave otherwise, two objects might differ by a shift,
// and the rules would be longer than they need be, but no less true.

namespace MpuExact;

/// <summary>The block Tˢ·O, for some block O.</summary>
internal sealed record ShiftedBlock(int Shift, SimpleBlock Block);

internal static class ShiftOrbit
{
    private static readonly int[] Directions = [1, -1];

    public static SimpleBlock Shifted(SimpleBlock block, int shift) =>
        Enumerable
            .Range(0, Math.Abs(shift))
            .Aggregate(block, (moved, _) => new(Product(moved, Math.Sign(shift)).Trim()));

    /// <summary>The nearest shift of a block that has the least bond.</summary>
    public static ShiftedBlock Least(SimpleBlock block)
    {
        var least = new ShiftedBlock(0, block);
        foreach (int direction in Directions)
        {
            while (Step(least, direction, least.Block.BondDimension - 1) is { } smaller)
            {
                least = smaller;
            }
        }

        return least;
    }

    /// <summary>A shift of least bond, and then the others.</summary>
    public static IEnumerable<ShiftedBlock> Level(ShiftedBlock least)
    {
        yield return least;
        foreach (int direction in Directions)
        {
            var member = least;
            while (Step(member, direction, least.Block.BondDimension) is { } next && !next.Block.IsSameAs(least.Block))
            {
                yield return member = next;
            }
        }
    }

    /// <summary>The next shift in a direction, unless its bond is too large. Residues rule most of them out.</summary>
    private static ShiftedBlock? Step(ShiftedBlock from, int direction, int largestBond)
    {
        var product = Product(from.Block, direction);
        return
            Trimming.LeastBond(product) <= largestBond
            && product.Trim() is var next
            && next.BondDimension <= largestBond
            ? new(from.Shift + direction, new(next))
            : null;
    }

    private static Mpo Product(SimpleBlock block, int direction) =>
        Mpo.Shift(block.Operator.OutputDimension, direction) * block.Operator;
}
