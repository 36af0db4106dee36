// The name of a compact group. The simple roots fall into connected sets, one for each simple factor, whose type
// follows from its rank and its number of roots. The characters of the torus then say which quotient of the product G₀
// is.

namespace MpuExact;

internal static class GroupNaming
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>
    /// Such as U(1)², O(2), SO(3)×U(1), PSU(3) or U(1)⋊Z₂ᵀ. A dot is an extension that is not seen to split.
    /// </summary>
    public static string Of(CompactGroup group)
    {
        string components = OfFinite(group.Components);
        if (group.Dimension == 0)
        {
            return components;
        }

        string connected = OfIdentityComponent(group);
        if (group.Components.Group.Order == 1)
        {
            return connected;
        }

        if (group.IsSplit && group.IsCentralised)
        {
            return $"{connected}×{components}";
        }

        bool isOrthogonal = group.IsSplit && (connected, components) == ("U(1)", "Z₂");
        return isOrthogonal ? "O(2)" : $"{Bracketed(connected)}{(group.IsSplit ? "⋊" : ".")}{Bracketed(components)}";
    }

    /// <summary>
    /// An abelian group as its cyclic factors, and any other as G with its order. ᵀ marks odd elements.
    /// </summary>
    public static string OfFinite(GradedGroup graded)
    {
        var group = graded.Group;
        string mark = graded.HasOddElements ? "ᵀ" : "";
        if (!group.IsAbelian)
        {
            return $"G{Subscripts.Of($"{group.Order}")}{mark}";
        }

        // An odd element of the least order generates a direct factor.
        var orders = ProductMultiplier.AbelianQuotient(group);
        var oddOrders = Enumerable
            .Range(0, group.Order)
            .Where(graded.IsOdd)
            .Select(group.OrderOf)
            .Order()
            .Take(1)
            .ToList();
        oddOrders.ForEach(order => orders.Remove(order));
        var factors = orders.Order().Select(Cyclic).Concat(oddOrders.Select(order => Cyclic(order) + mark));
        return string.Join("×", factors.DefaultIfEmpty("1"));
    }

    private static string OfIdentityComponent(CompactGroup group)
    {
        var characters = group.Characters.Basis;
        var factors = SimpleFactors(group.Roots);
        var names = factors.ConvertAll(simple => NameOf(simple, group.Roots, characters));
        int circles = group.Torus.Rank - group.Roots.Simple.Count;
        string product = string.Join("×", circles == 0 ? names : [.. names, "U(1)" + Exponent(circles)]);
        if (factors.Count == 0)
        {
            return product;
        }

        // G₀ is the product of these subgroups, over what they have in common.
        var roots = Matrix.FromRows([.. group.Roots.Simple.Select(root => root.Weight.Entries(group.Torus.Rank))]);
        Matrix[] tori = [.. factors.Select(Coroots), roots.Kernel()];
        var all = Matrix.Stack(tori.Select(torus => torus.Transpose())).Transpose();
        var common =
            Covolume(characters, all) / tori.Select(torus => Covolume(characters, torus)).Aggregate((a, b) => a * b);
        return product switch
        {
            _ when common == 1 => product,
            "SU(2)×SU(2)" => "SO(4)",
            _ when product == $"SU({common})×U(1)" => $"U({common})",
            _ => $"({product})/{(IsSquarefree(common) ? "Z" : "G")}{Subscripts.Of($"{common}")}",
        };
    }

    private static List<List<Root>> SimpleFactors(RootSystem roots)
    {
        var factors = new List<List<Root>>();
        foreach (var root in roots.Simple)
        {
            var joined = factors.FindAll(factor => factor.Exists(other => !other.Label(root.Weight).IsZero));
            factors.RemoveAll(joined.Contains);
            factors.Add([root, .. joined.SelectMany(factor => factor)]);
        }

        return [.. factors.OrderByDescending(factor => factor.Count)];
    }

    private static string NameOf(List<Root> simple, RootSystem roots, IReadOnlyList<Weight> characters)
    {
        int n = simple.Count;
        var own = roots.Positive.Where(root => simple.Exists(other => !other.Label(root.Weight).IsZero)).ToList();
        int longRoots = own.Count(root =>
            own.TrueForAll(other =>
                other == root || root.Label(other.Weight).AbsSquared() is var m && (m.IsZero || m == 1)
            )
        );

        // The order of the subgroup of the simply connected group's centre that acts as 1.
        var lost = Covolume(characters, Coroots(simple));
        string Quotient(string cover, int centre, string adjoint) =>
            lost == 1 ? cover
            : lost == centre ? adjoint
            : $"{cover}/Z{Subscripts.Of($"{lost}")}";
        return (n, own.Count) switch
        {
            (1, _) => Quotient("SU(2)", 2, "SO(3)"),
            (3, 6) when lost == 2 => "SO(6)",
            _ when own.Count == n * (n + 1) / 2 => Quotient($"SU({n + 1})", n + 1, $"PSU({n + 1})"),
            (2, 6) => "G₂",
            (4, 24) => "F₄",
            (6, 36) when longRoots == own.Count => Quotient("E₆", 3, "E₆/Z₃"),
            (7, 63) => Quotient("E₇", 2, "E₇/Z₂"),
            (8, 120) => "E₈",
            _ when own.Count == n * (n - 1) => lost == 2 && (n % 2 == 1 || n == 4)
                ? $"SO({2 * n})"
                : Quotient($"Spin({2 * n})", 4, $"PSO({2 * n})"),
            _ when n > 2 && longRoots == n => Quotient($"Sp({n})", 2, $"PSp({n})"),
            _ => Quotient($"Spin({2 * n + 1})", 2, $"SO({2 * n + 1})"),
        };
    }

    private static Matrix Coroots(List<Root> simple) =>
        Matrix.Stack(simple.Select(root => root.Coroot.Transpose())).Transpose();

    /// <summary>
    /// The volume of a cell of the lattice that some weights span, when they are taken along some directions.
    /// </summary>
    private static Cyclotomic Covolume(IReadOnlyList<Weight> weights, Matrix directions)
    {
        var basis = new WeightLattice(
            [.. weights.Select(weight => weight.Along(directions))],
            directions.Columns
        ).Basis;
        var volume = basis.Select((weight, axis) => weight[axis]).Aggregate(Cyclotomic.One, (a, b) => a * b);
        return volume.Sign() * volume;
    }

    private static bool IsSquarefree(Cyclotomic order) => Integers.SquarefreePart((long)(BigInteger)order) == order;

    private static string Cyclic(int order) => $"Z{Subscripts.Of($"{order}")}";

    private static string Bracketed(string name) => name.Contains('×', StringComparison.Ordinal) ? $"({name})" : name;

    private static string Exponent(int power) =>
        power == 1 ? "" : string.Concat($"{power}".Select(digit => Superscripts[digit - '0']));
}
