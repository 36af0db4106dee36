namespace MpuExact;

public sealed partial class FusionRing
{
    /// <summary>
    /// Objects whose products hold every object, each outside what the earlier ones generate. Those with few vertices
    /// are preferred. The list is empty if there is only the unit.
    /// </summary>
    public IReadOnlyList<int> Generators()
    {
        var generators = new List<int>();
        int[] reached = [0];
        foreach (int a in All.OrderBy(a => VerticesOf(a).End - VerticesOf(a).Start))
        {
            if (!reached.Contains(a))
            {
                generators.Add(a);
                reached = GeneratedBy(generators);
            }
        }

        // A later one may generate an earlier one, as σ does ψ.
        foreach (int a in generators.ToArray())
        {
            if (GeneratedBy([.. generators.Where(other => other != a)]).Length == Rank)
            {
                generators.Remove(a);
            }
        }

        return generators;
    }

    /// <summary>The objects in the products of some objects, with the unit, ascending.</summary>
    internal int[] GeneratedBy(IReadOnlyList<int> generators)
    {
        List<int> reached = [0];
        var isReached = new bool[Rank];
        isReached[0] = true;
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (int c in generators.SelectMany(g => Product(reached[i], g)).Where(c => !isReached[c]))
            {
                isReached[c] = true;
                reached.Add(c);
            }
        }

        return [.. reached.Order()];
    }

    /// <summary>The rules among some objects that are closed under products, with the unit first.</summary>
    internal FusionRing Restrict(IReadOnlyList<int> objects) =>
        new([.. objects.Select(a => Objects[a])], (a, b, c) => this[objects[a], objects[b], objects[c]]);
}
