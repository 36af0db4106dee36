// An open chain is symmetric up to its ends if U·S·U† differs from S only on the sites that its first cell or its last
// can influence, and not on the two cells at the middle cut. It is then L ⊗ S ⊗ R for an operator at each end.

namespace MpuExact;

/// <summary>The number of sites under the operator at each end of an open chain.</summary>
internal sealed record Ends(int Left, int Right)
{
    /// <summary>A chain needs a cell for each end, and two in the middle.</summary>
    public const int FewestCells = 4;

    /// <summary>For each site, whether it may belong to an end.</summary>
    public static bool[] Reach<T>(GateSequence circuit, Front<T> front)
        where T : class
    {
        var sites = Enumerable.Range(0, circuit.Sites);
        bool[] reached = [.. sites.Select(site => site < front.Cell || site >= circuit.Sites - front.Cell)];
        foreach (var gate in circuit.Gates.Where(gate => gate.Sites.Any(site => reached[site])))
        {
            Array.ForEach(gate.Sites, site => reached[site] = true);
        }

        Array.Fill(reached, false, front.Cut - front.Cell, 2 * front.Cell);
        return reached;
    }

    /// <summary>The ends, if all the disturbed blocks and waiting gates of a front lie within them; or null.</summary>
    public static Ends? Of<T>(GateSequence circuit, Front<T> front)
        where T : class
    {
        if (circuit.IsRing || circuit.Sites < FewestCells * front.Cell)
        {
            return null;
        }

        bool[] mayDiffer = Reach(circuit, front);
        var unsettled = front
            .Disturbed.Select(block => block.Sites)
            .Concat(front.Waiting.Select(index => circuit.Gates[index].Sites));
        var (left, right) = (0, 0);
        foreach (int[] sites in unsettled)
        {
            if (!sites.All(site => mayDiffer[site]) || (sites.Min() < front.Cut && sites.Max() >= front.Cut))
            {
                return null;
            }

            left = sites[0] < front.Cut ? Math.Max(left, sites.Max() + 1) : left;
            right = sites[0] >= front.Cut ? Math.Max(right, circuit.Sites - sites.Min()) : right;
        }

        return new(left, right);
    }
}
