// The maximal subgroups with a property that passes to subgroups and to conjugates. Every subgroup that has it is
// reached from the trivial one by adding an element at a time, through subgroups that have it. One subgroup of each
// conjugacy class is tested and extended, by one element of each of its cosets.

namespace RepRing;

internal static class MaximalSubgroups
{
    /// <summary>
    /// One of each conjugacy class, by descending order. The trivial subgroup must have the property.
    /// </summary>
    public static List<Subgroup> With(FiniteGroup group, Func<Subgroup, bool> property)
    {
        var maximal = new List<Subgroup>();
        var verdicts = new Dictionary<BigInteger, bool>();
        var waiting = new Queue<int[]>([
            [],
        ]);
        while (waiting.TryDequeue(out int[]? generators))
        {
            bool isMaximal = true;
            foreach (int g in OtherCosets(group, group.Span(generators)))
            {
                int[] larger = [.. generators, g];
                var elements = group.Span(larger);
                if (!verdicts.TryGetValue(AsBits(group, elements), out bool holds))
                {
                    holds = property(group.Subgroup(larger));
                    RecordConjugates(group, elements, holds, verdicts);
                    if (holds)
                    {
                        waiting.Enqueue(larger);
                    }
                }
                isMaximal &= !holds;
            }

            // The search is breadth first, so no smaller set of generators gives this subgroup.
            if (isMaximal)
            {
                maximal.Add(group.Subgroup(generators));
            }
        }
        return [.. maximal.OrderByDescending(subgroup => subgroup.Group.Order)];
    }

    /// <summary>The first element of each coset of a subgroup, but for the subgroup itself.</summary>
    private static List<int> OtherCosets(FiniteGroup group, List<int> subgroup)
    {
        var leaders = new List<int>();
        var covered = new HashSet<int>(subgroup);
        for (int g = 1; g < group.Order; g++)
        {
            if (!covered.Contains(g))
            {
                leaders.Add(g);
                covered.UnionWith(subgroup.Select(h => group.Multiply(h, g)));
            }
        }
        return leaders;
    }

    private static void RecordConjugates(
        FiniteGroup group,
        List<int> elements,
        bool verdict,
        Dictionary<BigInteger, bool> verdicts
    )
    {
        var waiting = new Queue<List<int>>([elements]);
        while (waiting.TryDequeue(out var conjugate))
        {
            if (!verdicts.TryAdd(AsBits(group, conjugate), verdict))
            {
                continue;
            }

            ThirdCohomologyLimits.Subgroups.Check(verdicts.Count);
            foreach (int k in group.Generators)
            {
                waiting.Enqueue(conjugate.ConvertAll(g => group.Conjugate(g, k)));
            }
        }
    }

    private static BigInteger AsBits(FiniteGroup group, List<int> elements)
    {
        var bytes = new byte[group.Order / 8 + 1];
        foreach (int g in elements)
        {
            bytes[g / 8] |= (byte)(1 << (g % 8));
        }
        return new(bytes, isUnsigned: true);
    }
}
