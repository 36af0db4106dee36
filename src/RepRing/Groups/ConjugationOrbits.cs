// The conjugacy classes, as orbits under conjugation by the generators, at one look-up for each element and generator.
// The orders come later, since a group with too many classes is refused without them: one walk through the powers of an
// element gives the order of every class that it meets.

namespace RepRing;

internal sealed class ConjugationOrbits
{
    private readonly FiniteGroup _group;

    // All elements, orbit by orbit, and where each orbit lies among them. Each starts with its least member.
    private readonly ReadOnlyMemory<int> _members;
    private readonly List<Range> _ranges = [];

    public ConjugationOrbits(FiniteGroup group)
    {
        _group = group;
        var tables = Array.ConvertAll(group.Graph.Forward, Conjugation);
        var walk = new OrbitWalk(group.Order, group.Order, tables.Length, (elements, s, images) =>
            CayleyGraph.Apply(tables[s], elements, images)
        );
        var reached = walk.Set;
        for (int g = 0; g < group.Order; g++)
        {
            if (!reached.Contains(g))
            {
                _ranges.Add(walk.AddOrbit(g));
            }
        }

        _members = walk.Reached;
    }

    public int Count => _ranges.Count;

    /// <summary>The classes by order, then size, then representative, and the position of each element's.</summary>
    public (ConjugacyClass[] Classes, int[] ClassOf) Classes()
    {
        var orbitOf = new int[_group.Order];
        foreach (var (orbit, range) in _ranges.Index())
        {
            foreach (int g in _members.Span[range])
            {
                orbitOf[g] = orbit;
            }
        }

        int[] orders = Orders(orbitOf);
        var found = _ranges.Select((range, orbit) => new ConjugacyClass(orders[orbit], _members[range].ToArray()));
        ConjugacyClass[] classes = [.. found.OrderBy(c => c.Order).ThenBy(c => c.Size)];
        int[] classOfOrbit = CayleyGraph.Invert(Array.ConvertAll(classes, c => orbitOf[c.Representative]));
        int[] classOf = orbitOf;
        CayleyGraph.Apply(classOfOrbit, orbitOf, classOf);
        return (classes, classOf);
    }

    /// <summary>The table of g ↦ s⁻¹·g·s, from that of g ↦ g·s.</summary>
    private int[] Conjugation(int[] timesGenerator)
    {
        int[] table = _group.Graph.LeftTable(Array.IndexOf(timesGenerator, 0));
        CayleyGraph.Apply(timesGenerator, table, table);
        return table;
    }

    private int[] Orders(int[] orbitOf)
    {
        var orders = new int[Count];
        for (int orbit = 0; orbit < Count; orbit++)
        {
            if (orders[orbit] != 0)
            {
                continue;
            }

            int g = _members.Span[_ranges[orbit].Start];
            List<int> powers = [0];
            for (int power = g; power != 0; power = _group.Multiply(power, g))
            {
                powers.Add(power);
            }

            foreach (var (j, power) in powers.Index())
            {
                orders[orbitOf[power]] = powers.Count / Integers.Gcd(j, powers.Count);
            }
        }

        return orders;
    }
}
