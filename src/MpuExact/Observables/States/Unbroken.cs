namespace MpuExact;

/// <summary>The subgroup of a finite group that leaves a state as it is.</summary>
internal sealed class Unbroken
{
    private readonly FiniteGroup _whole;
    private readonly Subgroup? _proper;

    /// <param name="whole">The group.</param>
    /// <param name="fixes">Whether an element leaves the state as it is.</param>
    public Unbroken(FiniteGroup whole, Func<int, bool> fixes) =>
        (_whole, _proper) = (whole, whole.Generators.All(fixes) ? null : whole.Subgroup(GeneratorsOf(whole, fixes)));

    public bool IsWhole => _proper is null;

    /// <summary>The whole group itself if nothing is broken, so that classes compare with those of an MPU.</summary>
    public FiniteGroup Group => _proper?.Group ?? _whole;

    /// <summary>Its generators, as elements of the whole group.</summary>
    public IEnumerable<int> Generators => Group.Generators.Select(InWhole);

    /// <summary>
    /// Generators of a subgroup that is given by a test. One element of each coset is tested, or fewer.
    /// </summary>
    public static List<int> GeneratorsOf(FiniteGroup group, Func<int, bool> isMember)
    {
        List<int> generators = [];
        IReadOnlyList<int> reached = [0];
        HashSet<int> known = [0];
        foreach (int g in Enumerable.Range(0, group.Order).Where(g => !known.Contains(g)))
        {
            if (isMember(g))
            {
                generators.Add(g);
                reached = group.Subgroup(generators).Elements;
                known.UnionWith(reached);
            }

            known.UnionWith(reached.Select(h => group.Multiply(g, h)));
        }

        return generators;
    }

    /// <summary>An element of <see cref="Group"/>, in the names of the whole group's generators.</summary>
    public string Describe(int g) => _whole.Describe(InWhole(g));

    private int InWhole(int g) => _proper?.Elements[g] ?? g;
}
