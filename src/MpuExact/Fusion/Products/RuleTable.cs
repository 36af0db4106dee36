namespace MpuExact;

/// <summary>The multiplicities N(a,b,c) of products, which need not have a unit or duals.</summary>
internal sealed class RuleTable(int rank, Func<int, int, IReadOnlyList<FusionTerm>> termsOf)
{
    private IEnumerable<int> All => Enumerable.Range(0, rank);

    /// <summary>The object that changes no other from either side, up to weights and shifts, or null.</summary>
    public int? Unit { get; } = UnitOf(rank, termsOf);

    public int this[int a, int b, int c] =>
        termsOf(a, b).Where(term => term.Target == c).Sum(term => term.Multiplicity);

    /// <summary>Whether a sum is one copy of an object.</summary>
    public static bool IsOnly(IReadOnlyList<FusionTerm> terms, int a) =>
        terms is [{ Multiplicity: 1 } term] && term.Target == a;

    public int? Dual(int a) => Unit is int unit ? Single(All.Where(b => this[a, b, unit] > 0)) : null;

    public bool IsInvertible(int a) => Dual(a) is int dual && IsOnly(termsOf(a, dual), Unit!.Value);

    /// <summary>The largest eigenvalue of an object's matrix N, or null if it is not found to be cyclotomic.</summary>
    public Cyclotomic? Dimension(int a)
    {
        if (IsInvertible(a))
        {
            return 1;
        }

        // No eigenvalue has a larger real part than the largest, d. So det(x + d − N) has no negative coefficient, and
        // that in turn leaves no root above d.
        var matrix = Matrix.Create(rank, rank, (b, c) => this[a, b, c]);
        bool IsLargest(Cyclotomic d) =>
            (matrix - d * Matrix.Identity(rank)).CharacteristicPolynomial().Coefficients.All(c => c.Sign() >= 0);
        var real = matrix.CharacteristicPolynomial().CyclotomicRoots().Where(root => root.IsReal);
        return real.Where(IsLargest).Cast<Cyclotomic?>().FirstOrDefault();
    }

    private static int? UnitOf(int rank, Func<int, int, IReadOnlyList<FusionTerm>> termsOf)
    {
        var all = Enumerable.Range(0, rank);
        return Single(all.Where(u => all.All(a => IsOnly(termsOf(u, a), a) && IsOnly(termsOf(a, u), a))));
    }

    private static int? Single(IEnumerable<int> objects) => objects.Take(2).ToArray() is [int only] ? only : null;
}
