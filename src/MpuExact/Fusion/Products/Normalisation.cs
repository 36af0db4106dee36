// Scaling and shifting the objects to make their rules as plain as can be. Replace each O_a by w_aᴸ·T^(s_a)·O_a.
// A term λᴸ·T^σ·O_c of a·b then has the weight λ·w_a·w_b/w_c and the shift σ + s_a + s_b − s_c, so each term asks for
// one equation of each kind. Those of the generating blocks are enough, since every object is in a product of them.
//
// The shifts are solved over the rationals, and rounded towards zero. The weights are solved as far as they can be: an
// equation that contradicts the earlier ones is left out, and an object keeps its scale if the root that it needs is
// not cyclotomic.

namespace MpuExact;

internal static class Normalisation
{
    public static SimpleBlock[] Of(IReadOnlyList<SimpleBlock> blocks, IReadOnlyList<FusionRule> rules)
    {
        // Rules such as a·1 = a come first, so that the unit is a projector even if some weight must stay.
        var ordered = rules.OrderByDescending(rule => RuleTable.IsOnly(rule.Terms, rule.Left));
        var demands = ordered
            .SelectMany(rule => rule.Terms, (rule, term) => new Demand(rule.Left, rule.Right, term))
            .ToList();

        SimpleBlock Scaled(SimpleBlock block, Cyclotomic weight) =>
            weight == 1 ? block : new(block.Operator.Weighted(weight));
        return [.. blocks.Zip(Weights(blocks, demands), Scaled).Zip(Shifts(blocks.Count, demands), ShiftOrbit.Shifted)];
    }

    private static Cyclotomic[] Weights(IReadOnlyList<SimpleBlock> blocks, List<Demand> demands)
    {
        var unscaled = new List<int>();
        while (true)
        {
            var system = new MonomialSystem(blocks.Count);
            foreach (int a in unscaled)
            {
                system.AddIfConsistent([(a, 1)], 1);
            }

            // A block of period p sees only the p-th power of its weight.
            foreach (var (a, b, term) in demands)
            {
                int p = blocks[term.Target].Period;
                system.AddIfConsistent([(a, p), (b, p), (term.Target, -p)], term.Weight.Pow(-p));
            }

            var solved = system.Solve();
            if (solved.Count == blocks.Count)
            {
                return [.. solved];
            }

            unscaled.Add(solved.Count);
        }
    }

    private static int[] Shifts(int count, List<Demand> demands)
    {
        static (int, int, Cyclotomic)[] Row(Demand demand, int row) =>
            [(row, demand.Left, 1), (row, demand.Right, 1), (row, demand.Term.Target, -1)];
        var equations = Matrix.FromEntries(demands.Count, count, demands.SelectMany(Row));
        var wanted = Matrix.Create(demands.Count, 1, (row, _) => -demands[row].Term.Shift);
        var solution = equations.Solve(wanted) ?? Matrix.Zero(count, 1);

        static int TowardsZero(Cyclotomic s) => (int)((BigInteger)(s * s.Denominator) / s.Denominator);
        return [.. Enumerable.Range(0, count).Select(a => TowardsZero(solution[a, 0]))];
    }

    /// <summary>One term of one product.</summary>
    private sealed record Demand(int Left, int Right, FusionTerm Term);
}
