// Each edge g → g·s of the Cayley graph closes a loop, round which z picks up a scalar: z(g)·z(s) = c·z(gs), where z(g)
// is the product along g's word. These scalars are z's cocycle. Rescaling the generators changes them by monomials, and
// what no rescaling can change is the class.

using static MpuExact.Checker;

namespace MpuExact;

internal static class ClassCheck
{
    public const string NotProjective = "the matrices on the bond are not a projective representation";

    /// <summary>
    /// Confirms the claims about H², and returns the demands that would scale z to a linear representation.
    /// </summary>
    public static Relations Run(
        ListedGroup group,
        Func<int, int, int, Cyclotomic> scalarOfEdge,
        Claims claims,
        IReadOnlyList<int[][]> cocycles
    )
    {
        var multiplier = MultiplierCount.Of(group);
        Require(
            claims.Multiplier.SequenceEqual(multiplier),
            $"the multiplier is [{string.Join(",", multiplier)}], not [{string.Join(",", claims.Multiplier)}]"
        );

        var terms = claims.Class is null ? null : Terms(claims.Class, multiplier, cocycles, group);
        var toLinear = new Relations(group.Generators);
        var toClaimed = new Relations(group.Generators);
        int order = 1;
        foreach (var (g, s, h) in group.Edges)
        {
            var scalar = scalarOfEdge(g, s, h);
            long[] loop = [.. group.Exponents[g].Zip(group.Exponents[h], (there, back) => there - back)];
            loop[s]++;

            // The class's order is that of the values which remain when all scalings have cancelled.
            order = Integers.Lcm(order, toLinear.Add(loop, 1 / scalar).RootOfUnityOrder!.Value);
            if (terms is not null)
            {
                var claimed = terms.Aggregate(Cyclotomic.One, (product, term) => product * term(g, s));
                Require(toClaimed.Add(loop, claimed / scalar) == 1, "the cohomology class is not the one claimed");
            }
        }

        Require(claims.ClassOrder == order, $"the cohomology class has order {order}, not {claims.ClassOrder}");
        return toLinear;
    }

    /// <summary>For each nonzero coordinate, that power of its cocycle, as a function of an edge.</summary>
    private static List<Func<int, int, Cyclotomic>> Terms(
        int[] coordinates,
        List<int> multiplier,
        IReadOnlyList<int[][]> cocycles,
        ListedGroup group
    )
    {
        Require(
            coordinates.Length == multiplier.Count && coordinates.Zip(multiplier).All(c => c.First < c.Second),
            "the class must have one coordinate below each order of the multiplier"
        );
        var used = coordinates.Zip(multiplier).Where(c => c.First != 0).ToList();
        Require(cocycles.Count == used.Count, "there must be one cocycle for each nonzero coordinate of the class");

        var terms = new List<Func<int, int, Cyclotomic>>();
        foreach (var ((coordinate, order), table) in used.Zip(cocycles))
        {
            Require(
                table.Length == group.Generators && table.All(row => row.Length == group.Order),
                "a cocycle must have an exponent for each generator and element"
            );
            terms.Add((g, s) => Cyclotomic.E(order, (long)coordinate * table[s][g]));
        }

        return terms;
    }
}
