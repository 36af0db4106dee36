// The cosets H·t of a subgroup, as the orbits of left multiplication by its generators, and the double cosets H·t·H, as
// the orbits of H on those. Both cost a look-up for each element of the group and generator of H.

namespace RepRing;

internal sealed class RightCosets
{
    private const int Unseen = -1;

    private readonly Subgroup _subgroup;
    private readonly int[] _cosetOf;
    private readonly int[] _partOf;
    private readonly List<int> _leaders = [];

    public RightCosets(Subgroup subgroup)
    {
        var (group, inner) = (subgroup.Parent, subgroup.Group);
        _subgroup = subgroup;
        _cosetOf = new int[group.Order];
        _partOf = new int[group.Order];
        Array.Fill(_cosetOf, Unseen);

        // Each x of H is an earlier one with a generator on its left, and x·t follows from that one's.
        int[][] inInner = [.. inner.Generators.Select(inner.Graph.LeftTable)];
        int[][] inGroup = [.. inner.Generators.Select(x => group.Graph.LeftTable(subgroup.Elements[x]))];
        var (tree, parts) = CayleyGraph.Explore(0, inInner.Length, (x, s) => inInner[s][x]);
        var coset = new int[inner.Order];
        for (int leader = 0; leader < group.Order; leader++)
        {
            if (_cosetOf[leader] != Unseen)
            {
                continue;
            }

            tree.Spread(leader, inGroup, coset);
            for (int i = 0; i < coset.Length; i++)
            {
                (_cosetOf[coset[i]], _partOf[coset[i]]) = (_leaders.Count, parts[i]);
            }

            _leaders.Add(leader);
        }
    }

    /// <summary>The first element of each coset.</summary>
    public IReadOnlyList<int> Leaders => _leaders;

    /// <summary>An element as x·t, with x numbered as in the subgroup, and t a leader.</summary>
    public (int Part, int Leader) Split(int g) => (_partOf[g], _leaders[_cosetOf[g]]);

    /// <summary>
    /// A leader t of each double coset in which H ∩ t⁻¹·H·t is not trivial, with that intersection, ascending and
    /// numbered as in the subgroup.
    /// </summary>
    public IEnumerable<(int Leader, int[] Intersection)> Overlaps()
    {
        var inner = _subgroup.Group;
        int[][] moves = [.. inner.Generators.Select(x => Moved(_subgroup.Elements[x]))];
        var seen = new bool[_leaders.Count];
        var orbit = new int[inner.Order];
        foreach (int coset in Enumerable.Range(0, seen.Length).Where(coset => !seen[coset]))
        {
            inner.Graph.Spread(coset, moves, orbit);
            foreach (int image in orbit)
            {
                seen[image] = true;
            }

            if (orbit.AsSpan(1).Contains(coset))
            {
                yield return (_leaders[coset], [.. Enumerable.Range(0, orbit.Length).Where(x => orbit[x] == coset)]);
            }
        }
    }

    /// <summary>Where right multiplication by an element takes each coset.</summary>
    private int[] Moved(int g)
    {
        int[] products = [.. _leaders];
        _subgroup.Parent.Words.MultiplyAll(products, g);
        return Array.ConvertAll(products, product => _cosetOf[product]);
    }
}
