// The shift T is invertible, so it takes a simple block to a simple block. Far enough either way, every further shift
// makes the bond larger, unless the block comes back to itself. The members of least bond stand for the whole orbit.
// They are found by walking in both directions for as long as the bond does not grow.

namespace MpuExact;

/// <summary>The block Tˢ·O, for some block O.</summary>
internal sealed record ShiftedBlock(int Shift, SimpleBlock Block);

internal static class ShiftOrbit
{
    public static SimpleBlock Shifted(SimpleBlock block, int shift) =>
        Enumerable.Range(0, Math.Abs(shift)).Aggregate(block, (moved, _) => Step(moved, Math.Sign(shift)));

    /// <summary>The shifts of a block that have the least bond, nearest first.</summary>
    public static List<ShiftedBlock> Least(SimpleBlock block)
    {
        List<ShiftedBlock> met = [new(0, block), .. Walk(block, 1), .. Walk(block, -1)];
        int least = met.Min(member => member.Block.BondDimension);
        return [.. met.Where(member => member.Block.BondDimension == least).OrderBy(member => Math.Abs(member.Shift))];
    }

    private static SimpleBlock Step(SimpleBlock block, int direction) => new(Untrimmed(block, direction).Trim());

    private static Mpo Untrimmed(SimpleBlock block, int direction) =>
        Mpo.Shift(block.Operator.OutputDimension, direction) * block.Operator;

    private static List<ShiftedBlock> Walk(SimpleBlock start, int direction)
    {
        var met = new List<ShiftedBlock>();
        var last = start;
        while (Trimming.LeastBond(Untrimmed(last, direction)) <= last.BondDimension)
        {
            var next = Step(last, direction);
            bool hasReturned = met.Select(member => member.Block).Prepend(start).Any(next.IsSameAs);
            if (next.BondDimension > last.BondDimension || hasReturned)
            {
                break;
            }

            met.Add(new(direction * (met.Count + 1), next));
            last = next;
        }

        return met;
    }
}
