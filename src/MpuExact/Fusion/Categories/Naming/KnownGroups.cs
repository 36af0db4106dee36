namespace MpuExact;

/// <summary>The groups that a table is compared with, as text that <see cref="FiniteGroup.Parse"/> reads.</summary>
internal static class KnownGroups
{
    private static readonly (int Order, string Name)[] Sporadic =
    [
        (6, "S3"),
        (12, "A4"),
        (16, "Pauli"),
        (24, "S4"),
        (24, "SL(2,3)"),
        (48, "GL(2,3)"),
        (48, "2O"),
        (60, "A5"),
        (120, "S5"),
        (120, "SL(2,5)"),
        (168, "PSL(2,7)"),
        (360, "A6"),
    ];

    /// <summary>Every abelian group of an order above 1, by its invariant factors.</summary>
    public static IEnumerable<string> Abelian(int order) =>
        InvariantFactors(order, 1).Select(factors => string.Join("x", factors.Select(n => $"Z{n}")));

    /// <summary>Some groups of an order that are not abelian, the best known first. A group may come twice.</summary>
    public static IEnumerable<string> NotAbelian(int order)
    {
        var timesAbelian =
            from part in Divisors(order)
            from first in Named(order / part)
            from second in Abelian(part)
            select $"{first}x{second}";
        var timesAnother =
            from part in Divisors(order)
            where part <= order / part
            from first in Named(part)
            from second in Named(order / part)
            select $"{first}x{second}";
        return Named(order).Concat(timesAbelian).Concat(timesAnother).Concat(Affine(order)).Concat(Dihedral(order));
    }

    /// <summary>Any group, by the permutations of its elements that its generators make.</summary>
    public static string Regular(FusionRing group) =>
        string.Join(",", group.Generators().Select(g => Cycles(group.Rank, a => group.Product(a, g)[0])));

    private static IEnumerable<string> Named(int order)
    {
        foreach (var (_, name) in Sporadic.Where(group => group.Order == order))
        {
            yield return name;
        }

        if (order >= 8 && order % 2 == 0)
        {
            yield return $"D{order / 2}";
        }

        if (order >= 8 && order % 4 == 0)
        {
            yield return int.IsPow2(order) ? $"Q{order}" : $"Dic{order / 4}";
        }
    }

    /// <summary>The maps x → kⁱ·x + j modulo n.</summary>
    private static IEnumerable<string> Affine(int order) =>
        from n in Divisors(order)
        from k in Integers.Units(n)
        where k > 1 && n * OrderModulo(k, n) == order
        select $"{Cycles(n, x => (x + 1) % n)},{Cycles(n, x => x * k % n)}";

    /// <summary>The translations of an abelian group that is not cyclic, and its inversion.</summary>
    private static IEnumerable<string> Dihedral(int order)
    {
        foreach (int[] factors in order % 2 == 0 ? InvariantFactors(order / 2, 1).Where(x => x is [> 2, _, ..]) : [])
        {
            // Each factor acts on points of its own.
            (int Factor, int X)[] points =
            [
                .. factors.SelectMany((n, i) => Enumerable.Range(0, n).Select(x => (i, x))),
            ];
            string Map(Func<int, int, int> image) =>
                Cycles(points.Length, p =>
                    p - points[p].X + image(points[p].Factor, points[p].X) % factors[points[p].Factor]
                );

            var translations = factors.Select((_, moved) => Map((i, x) => i == moved ? x + 1 : x));
            yield return string.Join(",", translations.Append(Map((i, x) => factors[i] - x)));
        }
    }

    private static int OrderModulo(int k, int n) => Enumerable.Range(1, n).First(i => BigInteger.ModPow(k, i, n) == 1);

    private static string Cycles(int degree, Func<int, int> image) =>
        Permutation.FromImages([.. Enumerable.Range(0, degree).Select(x => image(x) + 1)]).ToString();

    private static IEnumerable<int> Divisors(int n) => Enumerable.Range(2, n - 1).Where(d => n % d == 0);

    /// <summary>The chains of multiples of a number whose product is the order.</summary>
    private static IEnumerable<int[]> InvariantFactors(int order, int multipleOf) =>
        order == 1
            ?
            [
                [],
            ]
            : from first in Divisors(order)
            where first % multipleOf == 0
            from rest in InvariantFactors(order / first, first)
            select (int[])[first, .. rest];
}
