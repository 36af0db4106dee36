namespace RepRing;

/// <summary>A 3-cocycle: numbers with ω(g,h,k)·ω(g,hk,l)·ω(h,k,l) = ω(gh,k,l)·ω(g,h,kl).</summary>
/// <remarks>
/// Immutable and thread-safe. The values are nonzero, but need not be phases: such cocycles have the same classes.
/// </remarks>
public sealed class ThreeCocycle
{
    private readonly Func<int, int, int, Cyclotomic> _value;
    private ThirdCohomologyClass? _class;

    internal ThreeCocycle(FiniteGroup group, Func<int, int, int, Cyclotomic> value, GradedGroup? grading = null) =>
        (Group, _value, Grading) = (group, value, grading);

    /// <summary>The group.</summary>
    public FiniteGroup Group { get; }

    /// <summary>If not null, the cocycle is twisted: in its identity, ω(h,k,l) is conjugated when g is odd.</summary>
    public GradedGroup? Grading { get; }

    /// <summary>The class in H³(G, U(1)), or in H³(G, U(1)_T).</summary>
    public ThirdCohomologyClass Class => _class ??= (Grading?.ThirdCohomology ?? Group.ThirdCohomology).ClassOf(_value);

    /// <summary>The value ω(g, h, k).</summary>
    public Cyclotomic this[int g, int h, int k] => _value(Group.Checked(g), Group.Checked(h), Group.Checked(k));

    /// <summary>The pointwise product, whose class is the sum.</summary>
    /// <exception cref="ArgumentException">The cocycles belong to different groups.</exception>
    public static ThreeCocycle operator *(ThreeCocycle left, ThreeCocycle right) =>
        left.Group == right.Group && left.Grading == right.Grading
            ? new(left.Group, (g, h, k) => left[g, h, k] * right[g, h, k], left.Grading)
            : throw new ArgumentException("The cocycles belong to different groups.");

    /// <summary>Checks a table of values, and returns it as a cocycle.</summary>
    /// <param name="group">The group.</param>
    /// <param name="value">The table.</param>
    /// <param name="describe">How errors name an element; by default, <see cref="FiniteGroup.Describe"/>.</param>
    /// <exception cref="ThreeCocycleException">The table breaks the identity.</exception>
    /// <exception cref="ArgumentException">A value is zero.</exception>
    /// <exception cref="LimitExceededException">The table is too large.</exception>
    public static ThreeCocycle FromValues(
        FiniteGroup group,
        Func<int, int, int, Cyclotomic> value,
        Func<int, string>? describe = null
    )
    {
        describe ??= group.Describe;
        int n = group.Order;
        ArithmeticLimits.Entries.Check(BigInteger.Pow(n, 3));
        var table = new Cyclotomic[n, n, n];
        foreach (var (g, h, k) in Triples(n))
        {
            table[g, h, k] = Nonzero(value(g, h, k), describe, g, h, k);
        }

        // As δδω = 1, the l at which the identity always holds are closed under products, so generators suffice.
        int[][] times = [.. Enumerable.Range(0, n).Select(group.Graph.LeftTable)];
        foreach (int l in group.Generators.DefaultIfEmpty(0))
        {
            foreach (var (g, h, k) in Triples(n))
            {
                var left = table[g, h, k] * table[g, times[h][k], l] * table[h, k, l];
                var right = table[times[g][h], k, l] * table[g, h, times[k][l]];
                if (left != right)
                {
                    throw new ThreeCocycleException(group, (g, h, k, l), describe, left, right);
                }
            }
        }
        return new(group, (g, h, k) => table[g, h, k]);
    }

    /// <summary>The coboundary β(h,k)·β(g,hk)/(β(gh,k)·β(g,h)) of a nonzero number for each pair.</summary>
    /// <exception cref="ArgumentException">A value is zero.</exception>
    public static ThreeCocycle Coboundary(FiniteGroup group, Func<int, int, Cyclotomic> cochain)
    {
        int n = group.Order;
        ArithmeticLimits.Entries.Check((long)n * n);
        var beta = new Cyclotomic[n, n];
        for (int g = 0; g < n; g++)
        {
            for (int h = 0; h < n; h++)
            {
                beta[g, h] = Nonzero(cochain(g, h), group.Describe, g, h);
            }
        }

        return new(group, (g, h, k) =>
            beta[h, k] * beta[g, group.Multiply(h, k)] / (beta[group.Multiply(g, h), k] * beta[g, h])
        );
    }

    /// <summary>The pointwise inverse.</summary>
    public ThreeCocycle Inverse() => new(Group, (g, h, k) => this[g, h, k].Inverse(), Grading);

    internal static Cyclotomic Nonzero(Cyclotomic value, Func<int, string> describe, params ReadOnlySpan<int> place) =>
        value.IsZero
            ? throw new ArgumentException(
                $"the value at ({string.Join(", ", place.ToArray().Select(describe))}) is zero"
            )
            : value;

    private static IEnumerable<(int G, int H, int K)> Triples(int n) =>
        from g in Enumerable.Range(0, n)
        from h in Enumerable.Range(0, n)
        from k in Enumerable.Range(0, n)
        select (g, h, k);
}
