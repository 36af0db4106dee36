// The Tambara-Yamagami category of an abelian group A has one more object m, with a·m = m·a = m and m·m = Σ a. It takes
// a symmetric bicharacter χ that is not degenerate, and τ = ±1/√|A|. The symbols that are not 1 are
//
//   F(a,m,b,m) = F(m,a,m,b) = χ(a,b),    F(m,m,m,m)[a,b] = τ/χ(a,b).

namespace MpuExact;

internal static class TambaraYamagami
{
    /// <summary>
    /// The table with χ(gᵢ,gⱼ) = E(gcd(nᵢ,nⱼ))^form[i][j], for independent generators gᵢ of orders nᵢ.
    /// </summary>
    /// <exception cref="ArgumentException">The group or the form does not qualify.</exception>
    public static FusionTable Table(FiniteGroup group, IReadOnlyList<IReadOnlyList<int>> form, int sign)
    {
        var elements = GroupTables.Elements(group);
        var chi = Bicharacter(group, form);
        var tau = sign / Cyclotomic.Sqrt(group.Order);
        int m = group.Order;
        bool Holds(int a, int b, int c) => a == m || b == m ? (a == b) != (c == m) : c == group.Multiply(a, b);

        var ring = FusionRing.Trusted([.. elements.Objects, "m"], (a, b, c) => Holds(a, b, c) ? 1 : 0);
        Cyclotomic Value(int a, int b, int c, int d, int e, int f) =>
            (a == m, b == m, c == m) switch
            {
                (false, true, false) => chi[a, c],
                (true, false, true) => chi[b, d],
                (true, true, true) => tau * chi[e, f].Conjugate(),
                _ => 1,
            };
        return FusionTable.WithoutMultiplicities(ring, Value);
    }

    /// <summary>The objects of the table, if it has these rules with m as the one that is not invertible.</summary>
    public static int[]? SubringOf(FusionRing ring, int m) =>
        !ring.IsInvertible(m) && ring.Dual(m) == m && ring.Product(m, m).All(ring.IsInvertible)
            ? [.. ring.Product(m, m), m]
            : null;

    /// <summary>χ(a,b) = F(a,m,b,m), which no gauge changes.</summary>
    public static Cyclotomic Bicharacter(FusionTable table, int m, int a, int b) =>
        table.Symbol(a, m, b, m, new(m), new(m));

    /// <summary>
    /// Tambara's criterion. There is a fibre functor exactly when an involution σ of A has χ(a,σa) = 1 for all a, and a
    /// quadratic form on {a = σa}/{a·σa} has the sign of τ. Only the trivial quotient lacks a form of negative sign.
    /// </summary>
    public static bool HasFibreFunctor(FusionTable table, int m)
    {
        var elements = table.Ring.Product(m, m);
        var group = table.Ring.Restrict(elements);
        var isotropic = new Relabellings(group, group)
        {
            MayMatch = (a, image) => Bicharacter(table, m, elements[a], elements[image]) == 1,
        };

        bool IsInvolution(int[] sigma) => group.All.All(a => sigma[sigma[a]] == a);
        bool HasTrivialQuotient(int[] sigma) =>
            group.All.Count(a => sigma[a] == a)
            == group.All.Select(a => group.Product(a, sigma[a])[0]).Distinct().Count();

        bool isPositive = table.Loop(m)!.Value.Sign() > 0;
        return isotropic.All().Any(sigma => IsInvolution(sigma) && (isPositive || !HasTrivialQuotient(sigma)));
    }

    private static Cyclotomic[,] Bicharacter(FiniteGroup group, IReadOnlyList<IReadOnlyList<int>> form)
    {
        int[] orders = [.. group.Generators.Select(group.OrderOf)];
        if (!group.IsAbelian || orders.Aggregate(BigInteger.One, (x, n) => x * n) != group.Order)
        {
            throw new ArgumentException("the group must be a product of cyclic groups, such as Z2xZ4");
        }

        if (form.Count != orders.Length || form.Any(row => row.Count != orders.Length))
        {
            throw new ArgumentException($"the bicharacter needs a {orders.Length}×{orders.Length} matrix");
        }

        long exponent = group.Exponent;
        long Angle(int i, int j) => form[i][j] * (exponent / Integers.Gcd(orders[i], orders[j]));
        var chi = new Cyclotomic[group.Order, group.Order];
        var elements = Enumerable.Range(0, group.Order);
        foreach (var (a, b) in elements.SelectMany(a => elements.Select(b => (a, b))))
        {
            chi[a, b] = Cyclotomic.E(exponent, group.Word(a).Sum(i => group.Word(b).Sum(j => Angle(i, j))));
        }

        bool isSymmetric = elements.All(a => elements.All(b => chi[a, b] == chi[b, a]));
        bool isDegenerate = elements.Skip(1).Any(a => elements.All(b => chi[a, b] == 1));
        return isSymmetric && !isDegenerate
            ? chi
            : throw new ArgumentException($"the bicharacter is {(isSymmetric ? "degenerate" : "not symmetric")}");
    }
}
