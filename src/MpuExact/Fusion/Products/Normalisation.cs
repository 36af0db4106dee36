// Scaling and shifting the objects so that their rules are as plain as they can be. Replace each O_a by w_aᴸ·T^(s_a)·O_a.
// A term λᴸ·T^σ·O_c of a·b then has the weight λ·w_a·w_b/w_c and the shift σ + s_a + s_b − s_c, so each term asks for
// one equation of each kind. Those of the generating blocks are enough, since every object is in a product of them.
//
// The shifts are solved over the rationals, and rounded towards zero. The weights are solved as far as they can be: an
// equation that contradicts the earlier ones is left out, and so is a root that is not cyclotomic.

namespace MpuExact;

internal static class Normalisation
{
    public static SimpleBlock[] Of(IReadOnlyList<SimpleBlock> blocks, IReadOnlyList<FusionRule> rules)
    {
        var terms = rules.SelectMany(rule => rule.Terms, (rule, term) => (rule.Left, rule.Right, term)).ToList();
        int[] shifts = Shifts(blocks.Count, terms);

        // A block of period p sees only the p-th power of its weight. The period of a term is a multiple of both
        // factors' periods.
        var weights = new MonomialSystem(blocks.Count);
        foreach (var (a, b, term) in terms)
        {
            int period = blocks[term.Target].Period;
            var exponents = new long[blocks.Count];
            exponents[a] += period / blocks[a].Period;
            exponents[b] += period / blocks[b].Period;
            exponents[term.Target] -= 1;
            weights.AddIfConsistent(exponents, term.Weight.Pow(-period));
        }

        var scaled = blocks.Zip(weights.Solve(), (block, weight) => block.WeightedByPeriod(weight) ?? block);
        return [.. scaled.Zip(shifts, ShiftOrbit.Shifted)];
    }

    private static int[] Shifts(int count, List<(int Left, int Right, FusionTerm Term)> terms)
    {
        var entries = terms.SelectMany<(int Left, int Right, FusionTerm Term), (int, int, Cyclotomic)>(
            (each, row) => [(row, each.Left, 1), (row, each.Right, 1), (row, each.Term.Target, -1)]
        );
        var wanted = Matrix.Create(terms.Count, 1, (row, _) => -terms[row].Term.Shift);
        var solution = Matrix.FromEntries(terms.Count, count, entries).Solve(wanted) ?? Matrix.Zero(count, 1);
        int TowardsZero(Cyclotomic s) => (int)((BigInteger)(s * s.Denominator) / s.Denominator);
        return [.. Enumerable.Range(0, count).Select(a => TowardsZero(solution[a, 0]))];
    }
}
