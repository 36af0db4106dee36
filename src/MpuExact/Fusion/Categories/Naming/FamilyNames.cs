// The name of a table in one of the standard families. The rules say which family and which group; invariants of the
// gauge say which member; and the table is then compared with the one that the formula gives. For Vec(G, ω) the class
// of ω is that comparison. Where a name depends on how the group is labelled, the simplest is taken.

namespace MpuExact;

internal static class FamilyNames
{
    /// <summary>No more labellings of a group are tried for a simpler name. Those of Z2⁴ are 20,160.</summary>
    private const int MostLabellings = 25_000;

    /// <summary>Rep(G) is not tried for a larger group.</summary>
    private const int LargestGroup = 1000;

    private static readonly (int Rank, string Name)[] Proper =
    [
        (2, "Fibonacci"),
        (2, "Yang-Lee"),
        (3, "Ising"),
        (5, "Rep(H8)"),
    ];

    /// <summary>A name that is better known than any product.</summary>
    public static TableName? Usual(FusionTable table)
    {
        if (table.Ring.All.All(table.Ring.IsInvertible))
        {
            return new([OfInvertibles(table)]);
        }

        if (RepresentedGroup(table) is { } group)
        {
            return new([$"Rep({group})"]) { IsRepresentations = true };
        }

        var proper = Proper.Where(known => known.Rank == table.Rank).Select(known => known.Name);
        var names = proper.Concat(Levels(table, isUsual: true)).Concat(OfTambaraYamagami(table));
        return FirstEquivalent(table, names);
    }

    /// <summary>The name of SU(2) or PSU(2) at another root of unity.</summary>
    public static TableName? Conjugate(FusionTable table) => FirstEquivalent(table, Levels(table, isUsual: false));

    private static TableName? FirstEquivalent(FusionTable table, IEnumerable<string> names) =>
        names.FirstOrDefault(name => table.Compare(FusionTable.Standard(name)).AreEquivalent == true) is { } found
            ? new([found])
            : null;

    private static string OfInvertibles(FusionTable table)
    {
        if (table.Rank == 1)
        {
            return "Vec";
        }

        var (name, group, labellings) = Identify(table.Ring);
        var normal = table.InFixedGauge();
        if (normal.Rows.All.All(symbol => symbol.Value == 1))
        {
            return $"Vec({name})";
        }

        IReadOnlyList<int> ClassUnder(int[] objectOf)
        {
            Cyclotomic Omega(int g, int h, int k)
            {
                var (a, b, c) = (objectOf[g], objectOf[h], objectOf[k]);
                int ab = objectOf[group.Multiply(g, h)];
                return normal.Rows.Row(table.Ring.VerticesOf(a, b).Start, table.Ring.VerticesOf(ab, c).Start)[0].Value;
            }

            return group.ThirdCohomology.ClassOf(Omega).Coordinates;
        }

        return $"Vec({name}, {List(Simplest(labellings.Select(ClassUnder)))})";
    }

    /// <summary>The group with some rules, and its isomorphisms to them.</summary>
    private static (string Name, FiniteGroup Group, IEnumerable<int[]> Labellings) Identify(FusionRing ring)
    {
        var known = ring.IsCommutative ? KnownGroups.Abelian(ring.Rank) : KnownGroups.NotAbelian(ring.Rank);
        var candidates =
            from name in known.Append(KnownGroups.Regular(ring))
            let @group = FiniteGroup.Parse(name)
            let labellings = new Relabellings(GroupTables.Elements(@group), ring)
            where labellings.All().Any()
            select (name, @group, labellings.All().Take(MostLabellings));
        return candidates.First();
    }

    private static string? RepresentedGroup(FusionTable table)
    {
        var ring = table.Ring;
        if (!ring.IsCommutative || !ring.Dimensions.All(d => d.IsInteger))
        {
            return null;
        }

        var order = (BigInteger)Cyclotomic.Sum(ring.Dimensions.Select(d => d * d));
        bool IsIts(FiniteGroup group) =>
            group.Classes.Count == ring.Rank
            && new Relabellings(GroupTables.Irreps(group), ring).All().Any()
            && table.Compare(GroupTables.Rep(group)).AreEquivalent == true;
        return order > LargestGroup
            ? null
            : KnownGroups.NotAbelian((int)order).FirstOrDefault(name => IsIts(FiniteGroup.Parse(name)));
    }

    /// <summary>The members of SU(2) and PSU(2) with the table's rules and loops.</summary>
    private static IEnumerable<string> Levels(FusionTable table, bool isUsual)
    {
        int rank = table.Rank;
        QuantumGroup[] ofRank = [new(rank - 1, 1, false), new(2 * rank - 2, 1, true), new(2 * rank - 1, 1, true)];
        var loops = table.Ring.All.Select(table.Loop).ToHashSet();
        return from family in ofRank
            where new Relabellings(family.Ring(), table.Ring).All().Any()
            from power in Integers.Units(family.Level + 2)
            where power == 1 == isUsual
            let member = family with
            {
                Power = power,
            }
            where member.Loops().All(loop => loops.Contains(loop))
            select member.Name;
    }

    private static IEnumerable<string> OfTambaraYamagami(FusionTable table)
    {
        int m = table.Ring.All.First(a => !table.Ring.IsInvertible(a));
        if (TambaraYamagami.SubringOf(table.Ring, m) is not [.. var elements, _] || elements.Length + 1 < table.Rank)
        {
            yield break;
        }

        var (name, group, labellings) = Identify(table.Ring.Restrict(elements));
        var exponents = new Dictionary<Cyclotomic, (int Order, int Exponent)>();
        int Entry(int g, int h, int[] placeOf)
        {
            var chi = TambaraYamagami.Bicharacter(table, m, elements[placeOf[g]], elements[placeOf[h]]);
            var root = exponents.TryGetValue(chi, out var known) ? known : exponents[chi] = chi.AsRootOfUnity()!.Value;
            return root.Exponent * Integers.Gcd(group.OrderOf(g), group.OrderOf(h)) / root.Order;
        }

        IReadOnlyList<int> FormUnder(int[] placeOf) =>
            [.. group.Generators.SelectMany(g => group.Generators.Select(h => Entry(g, h, placeOf)))];
        var form = Simplest(labellings.Select(FormUnder)).Chunk(group.Generators.Count).Select(List);
        yield return $"TY({name}, [{string.Join(",", form)}], {(table.Loop(m)!.Value.Sign() > 0 ? '+' : '-')})";
    }

    /// <summary>The list with the least sum, and of those the one that starts highest.</summary>
    private static IReadOnlyList<int> Simplest(IEnumerable<IReadOnlyList<int>> lists) =>
        lists.Min(
            Comparer<IReadOnlyList<int>>.Create(
                (x, y) => x.Sum() != y.Sum() ? x.Sum() - y.Sum() : y.ToArray().AsSpan().SequenceCompareTo([.. x])
            )
        )!;

    private static string List(IEnumerable<int> entries) => $"[{string.Join(",", entries)}]";
}
