namespace RepRing;

/// <summary>
/// The generators of the families of groups. Row orders and class coordinates in saved results depend on them, so they
/// are fixed.
/// </summary>
internal static class NamedGroups
{
    /// <summary>The factorial of this is past every limit, so that no larger one need be computed.</summary>
    private const int LargestFactorial = 1000;

    public static readonly string[] Families =
    [
        "PSL",
        "PGL",
        "SL",
        "GL",
        "Dic",
        "Sym",
        "Alt",
        "Z",
        "C",
        "D",
        "Q",
        "A",
        "S",
        "M",
        "V",
    ];

    /// <exception cref="ArgumentException">There is no such group.</exception>
    public static NamedGroup Create(string family, List<int> parameters)
    {
        if (family is "SL" or "GL" or "PSL" or "PGL")
        {
            return parameters is [>= 1 and var dimension, >= 2 and var q]
                ? LinearGroups.Create(family, dimension, q)
                : throw new ArgumentException($"{family} takes a dimension and a field size, as in {family}(2,3)");
        }

        if (parameters is not [>= 1 and var n])
        {
            throw new ArgumentException($"{family} takes one positive number");
        }

        return family switch
        {
            "Z" or "C" => Cyclic(n),
            "D" => Dihedral(n),
            "Dic" => Dicyclic(n),
            "S" or "Sym" => Symmetric(n),
            "A" or "Alt" => Alternating(n),
            "M" => Mathieu(n),
            "Q" when n >= 8 && n % 4 == 0 => Dicyclic(n / 4) with { Name = $"Q{n}" },
            "Q" => throw new ArgumentException("Qn is the dicyclic group of order n, a multiple of 4 from 8"),
            "V" when n == 4 => Dihedral(2) with { Name = "V4" },
            _ => throw new ArgumentException("the Klein group is V4"),
        };
    }

    public static NamedGroup Cyclic(int n) =>
        NamedGroup.Acting($"Z{n}", n, n, i => (i + 1) % n) with
        {
            CyclicFactors = [n],
        };

    /// <summary>The symmetries of an n-gon: a rotation and a reflection.</summary>
    public static NamedGroup Dihedral(int n) =>
        n switch
        {
            1 => Cyclic(2) with { Name = "D1" },
            2 => NamedGroup.Acting("D2", 4, 4, i => i ^ 1, i => i ^ 2) with { CyclicFactors = [2, 2] },
            _ => NamedGroup.Acting($"D{n}", 2L * n, n, i => (i + 1) % n, i => (n - i) % n) with
            {
                Classes = n / 2 + (n % 2 == 0 ? 3 : 2),
            },
        };

    /// <summary>A cycle of all points, and a transposition.</summary>
    public static NamedGroup Symmetric(int n) =>
        n <= 2
            ? Cyclic(n) with
            {
                Name = $"S{n}",
            }
            : NamedGroup.Acting($"S{n}", Factorial(n), n, i => (i + 1) % n, i => i < 2 ? 1 - i : i);

    /// <summary>A 3-cycle, and a cycle of all points or, to be even, of all but the first.</summary>
    public static NamedGroup Alternating(int n)
    {
        if (n <= 3)
        {
            return Cyclic(n == 3 ? 3 : 1) with { Name = $"A{n}" };
        }

        static int ThreeCycle(int i) => i < 3 ? (i + 1) % 3 : i;
        int CycleOfAll(int i) => (i + 1) % n;
        int CycleOfOthers(int i) => i == 0 ? 0 : i % (n - 1) + 1;
        return NamedGroup.Acting($"A{n}", Factorial(n) / 2, n, ThreeCycle, n % 2 == 1 ? CycleOfAll : CycleOfOthers);
    }

    /// <summary>⟨a, b | a²ⁿ, b² = aⁿ, b·a = a⁻¹·b⟩, acting on its own elements aⁱ and aⁱ·b.</summary>
    private static NamedGroup Dicyclic(int n)
    {
        int TimesA(int i) => i < 2 * n ? (i + 1) % (2 * n) : 2 * n + (i - 1) % (2 * n);
        int TimesB(int i) => i < 2 * n ? i + 2 * n : (i + n) % (2 * n);
        return NamedGroup.Acting($"Dic{n}", 4L * n, 4L * n, TimesA, TimesB) with
        {
            CyclicFactors = n == 1 ? [4] : null,
            Classes = n + 3,
        };
    }

    private static NamedGroup Mathieu(int n)
    {
        string[] cycles = ["(1,2,3,4,5,6,7,8,9,10,11)", "(3,7,11,8)(4,10,5,6)", "(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)"];
        return n switch
        {
            11 => new("M11", 7920, 11, () => Array.ConvertAll(cycles[..2], Permutation.Parse)),
            12 => new("M12", 95040, 12, () => Array.ConvertAll(cycles, Permutation.Parse)),
            _ => throw new ArgumentException("the named Mathieu groups are M11 and M12"),
        };
    }

    private static BigInteger Factorial(int n)
    {
        var factors = Enumerable.Range(1, Math.Min(n, LargestFactorial));
        var factorial = factors.Aggregate(BigInteger.One, (product, k) => product * k);
        return n <= LargestFactorial ? factorial : throw new LimitExceededException(GroupLimits.Order, factorial);
    }
}
