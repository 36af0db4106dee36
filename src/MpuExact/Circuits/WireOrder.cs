// Laying qubits out as a chain. Two qubits are neighbours if a gate acts on both. If that graph is a path or a cycle it
// is followed, and otherwise the qubits keep their order. The cost is linear in the gates.

namespace MpuExact;

/// <param name="Qubits">The qubit on each wire.</param>
/// <param name="Boundary">The kind of chain.</param>
/// <param name="IsFromGates">Whether the gates join the qubits into a path or a cycle, which was followed.</param>
internal sealed record WireOrder(int[] Qubits, Boundary Boundary, bool IsFromGates)
{
    /// <summary>The order of the qubits that gates act on, from the distinct lists of their operands.</summary>
    public static WireOrder Of(IReadOnlyCollection<int[]> operands)
    {
        int[] active = [.. operands.SelectMany(qubits => qubits).Distinct().Order()];
        return Followed(active, operands) ?? Given(active, operands);
    }

    /// <summary>
    /// Qubits in a given order. They form a ring if some gate is shorter the way round the back, and no gate then spans
    /// more than a third of it.
    /// </summary>
    public static WireOrder Given(int[] qubits, IReadOnlyCollection<int[]> operands)
    {
        var (open, ring) = (new WireOrder(qubits, Boundary.Open, false), new WireOrder(qubits, Boundary.Ring, false));
        int Longest(WireOrder order) =>
            order.SitesOf(operands).Values.Select(sites => sites.Max() - sites.Min()).Append(0).Max();
        int onRing = Longest(ring);
        return onRing < Longest(open) && 3 * onRing <= qubits.Length ? ring : open;
    }

    /// <summary>
    /// The sites of each list of qubits. On a ring they go the shortest way, past the end if need be.
    /// </summary>
    public Dictionary<int[], int[]> SitesOf(IEnumerable<int[]> operands)
    {
        var wireOf = Qubits.Index().ToDictionary(wire => wire.Item, wire => wire.Index);
        return operands.ToDictionary(qubits => qubits, qubits => Shortest(Array.ConvertAll(qubits, q => wireOf[q])));
    }

    private static WireOrder? Followed(int[] active, IReadOnlyCollection<int[]> operands)
    {
        var neighbours = active.ToDictionary(qubit => qubit, _ => new SortedSet<int>());
        foreach (int[] pair in operands.Where(qubits => qubits.Length == 2))
        {
            neighbours[pair[0]].Add(pair[1]);
            neighbours[pair[1]].Add(pair[0]);
        }

        if (active.Length == 0 || operands.Any(qubits => qubits.Length > 2) || neighbours.Values.Any(n => n.Count > 2))
        {
            return null;
        }

        int[] ends = [.. active.Where(qubit => neighbours[qubit].Count < 2)];
        List<int> walk = [ends.Length > 0 ? ends[0] : active[0]];
        HashSet<int> seen = [walk[0]];
        while (neighbours[walk[^1]].Where(qubit => !seen.Contains(qubit)).ToArray() is [int next, ..])
        {
            walk.Add(next);
            seen.Add(next);
        }

        return walk.Count == active.Length
            ? new([.. walk], ends.Length > 0 ? Boundary.Open : Boundary.Ring, true)
            : null;
    }

    /// <summary>The wires before the widest gap between them are taken from the next period.</summary>
    private int[] Shortest(int[] wires)
    {
        int[] ascending = [.. wires.Order()];
        int first = ascending[0];
        int widestGap = ascending[0] + Qubits.Length - ascending[^1];
        for (int k = 1; k < ascending.Length && Boundary == Boundary.Ring; k++)
        {
            if (ascending[k] - ascending[k - 1] > widestGap)
            {
                (first, widestGap) = (ascending[k], ascending[k] - ascending[k - 1]);
            }
        }

        return Array.ConvertAll(wires, wire => wire < first ? wire + Qubits.Length : wire);
    }
}
