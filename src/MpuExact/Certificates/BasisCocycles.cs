namespace MpuExact;

/// <summary>
/// The standard cocycles that a class's coordinates refer to, written on the edges of the Cayley graph.
/// </summary>
internal static class BasisCocycles
{
    /// <summary>
    /// For each nonzero coordinate, of a factor Zₙ, a table with T(g)·T(s) = E(n)^table[s][g]·T(gs). Here T is a
    /// representation in the class 1 of that factor, and T(g) is the product along the word of g.
    /// </summary>
    public static List<int[][]> Of(FiniteGroup group, IReadOnlyList<int> coordinates)
    {
        var tables = new List<int[][]>();
        for (int factor = 0; factor < coordinates.Count; factor++)
        {
            if (coordinates[factor] != 0)
            {
                var unit = new int[coordinates.Count];
                unit[factor] = 1;
                tables.Add(OnEdges(group.Cohomology.FromCoordinates(unit)));
            }
        }

        return tables;
    }

    /// <summary>Confirms that the coordinates name the class as the rest of the library does.</summary>
    /// <exception cref="CheckFailure">The cocycles are others.</exception>
    public static void RequireStandard(IReadOnlyList<int[][]> cocycles, IReadOnlyList<Matrix> faithful, Claims claims)
    {
        static IEnumerable<int> Flat(IEnumerable<int[][]> tables) =>
            tables.SelectMany(table => table).SelectMany(row => row);
        Checker.Require(
            cocycles.Count == 0
                || Flat(cocycles).SequenceEqual(Flat(Of(FiniteGroup.FromMatrices(faithful), claims.Class!))),
            "the class is as claimed for the cocycles given, but they are not the standard ones"
        );
    }

    private static int[][] OnEdges(CohomologyClass unit)
    {
        var group = unit.Parent.Group;
        int n = unit.Order;
        int[][] table = [.. group.Generators.Select(_ => new int[group.Order])];

        // The product along the word of g is E(n)^alongWord[g] times the matrix that has the standard cocycle.
        var alongWord = new int?[group.Order];
        alongWord[0] = 0;
        for (int g = 0; g < group.Order; g++)
        {
            foreach (var (s, generator) in group.Generators.Index())
            {
                var (order, exponent) = unit.Cocycle[g, generator].AsRootOfUnity()!.Value;
                int reached = (alongWord[g]!.Value + exponent * (n / order)) % n;
                int product = group.Multiply(g, generator);
                alongWord[product] ??= reached;
                table[s][g] = Integers.Mod(reached - alongWord[product]!.Value, n);
            }
        }

        return table;
    }
}
