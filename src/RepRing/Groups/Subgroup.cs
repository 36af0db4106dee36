namespace RepRing;

/// <summary>A subgroup: a group in its own right, with its embedding in a parent. Immutable and thread-safe.</summary>
public sealed partial class Subgroup
{
    internal Subgroup(FiniteGroup parent, int[] generators, bool withPermutations)
    {
        var (graph, elements) = CayleyGraph.Explore(0, generators.Length, (g, s) => parent.Multiply(g, generators[s]));
        Parent = parent;
        var permutations =
            withPermutations && parent.Permutations is not null
                ? Array.ConvertAll(generators, parent.PermutationOf)
                : null;
        Group = new(graph, names: null, permutations);
        Elements = elements.AsReadOnly();
    }

    /// <summary>The larger group.</summary>
    public FiniteGroup Parent { get; }

    /// <summary>The subgroup, with its own numbering of elements.</summary>
    public FiniteGroup Group { get; }

    /// <summary>For each element of <see cref="Group"/>, the element of <see cref="Parent"/> that it is.</summary>
    public IReadOnlyList<int> Elements { get; }

    /// <summary>
    /// The subgroup that some elements generate, on generators among them of which none can be dropped.
    /// </summary>
    internal static Subgroup Spanned(FiniteGroup parent, IEnumerable<int> elements)
    {
        List<int> generators = [];
        HashSet<int> members = [0];
        foreach (int g in elements.Where(g => !members.Contains(g)))
        {
            generators.Add(g);
            members.UnionWith(parent.Span(generators));
        }

        // The last is not spanned by the others.
        for (int s = generators.Count - 2; s >= 0; s--)
        {
            if (parent.Span([.. generators[..s], .. generators[(s + 1)..]]).Count == members.Count)
            {
                generators.RemoveAt(s);
            }
        }

        return new(parent, [.. generators], withPermutations: false);
    }
}
