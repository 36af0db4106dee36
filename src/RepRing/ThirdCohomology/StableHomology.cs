// The p-part of H₃(G), as a quotient of H₃(P) for a Sylow p-subgroup P; see SylowFusion. An odd t also changes the sign
// of a cycle that it conjugates.
//
// So a cycle of G is one of P. A cocycle of P that kills the kernel extends to G by the transfer, a sum over the
// cosets, whose restriction is that cocycle times the index; and the index is prime to p.
//
// The cost is a few passes over G, and H₃ of P and of its intersections. One value of a cocycle costs the index.

namespace RepRing;

internal sealed class StableHomology : IThirdHomology
{
    private readonly FiniteGroup _group;
    private readonly Func<int, int> _sign;
    private readonly Subgroup _sylow;
    private readonly RightCosets _cosets;
    private readonly IThirdHomology _local;

    // Each factor, with the coordinate in it of each factor of H₃(P).
    private readonly (int Order, int[] OfLocal)[] _factors;

    /// <param name="group">The group.</param>
    /// <param name="sign">−1 on the odd elements, and 1 on the others.</param>
    /// <param name="prime">p, and its power in the order of the group.</param>
    public StableHomology(FiniteGroup group, Func<int, int> sign, (long Prime, long Power) prime)
    {
        (_group, _sign) = (group, sign);
        var fusion = new SylowFusion(group, prime.Power);
        (_sylow, _cosets) = (fusion.Sylow, fusion.Cosets);
        _local = Whole(_sylow.Group, SignInSylow);

        var form = LocalSmithForm.OfProduct(_local.Orders, prime.Prime * prime.Power);
        foreach (long[] relation in Relations(fusion.Maps(sign)))
        {
            form.Add(relation);
        }

        _factors = [.. form.ProperFactors().OrderBy(factor => factor.Order)];
        Orders = [.. _factors.Select(factor => factor.Order)];
    }

    public IReadOnlyList<int> Orders { get; }

    /// <summary>H₃ of a group that is taken as a whole.</summary>
    public static IThirdHomology Whole(FiniteGroup group, Func<int, int> sign) =>
        group.IsAbelian && group.Generators.All(g => sign(g) == 1)
            ? new AbelianHomology(group)
            : new ResolvedHomology(group, sign);

    public BarTerm[][] Cycles()
    {
        var (cycles, elements) = (_local.Cycles(), _sylow.Elements);
        BigInteger[] ClassOf(int local) => [.. _factors.Select(factor => (BigInteger)factor.OfLocal[local])];
        BarTerm[] Combined(BigInteger[] combination)
        {
            var chain = new BarChain();
            foreach (var (times, cycle) in combination.Zip(cycles).Where(term => !term.First.IsZero))
            {
                foreach (var (g, h, k, coefficient) in cycle)
                {
                    chain.Add(elements[g], elements[h], elements[k], times * coefficient);
                }
            }
            return chain.Terms();
        }

        BigInteger[][] classes = [.. Enumerable.Range(0, cycles.Length).Select(ClassOf)];
        return Array.ConvertAll(Lattice.ExpressFactors(Orders, classes, _sylow.Group.Order), Combined);
    }

    public Angles Cocycle(long[] weights, long modulus)
    {
        long overIndex = Integers.InverseMod(_cosets.Leaders.Count % _sylow.Group.Order, _sylow.Group.Order);
        var localWeights = new long[_local.Orders.Count];
        foreach (var (weight, factor) in weights.Zip(_factors))
        {
            for (int i = 0; i < localWeights.Length; i++)
            {
                localWeights[i] = (localWeights[i] + weight * overIndex % modulus * factor.OfLocal[i]) % modulus;
            }
        }

        var local = _local.Cocycle(localWeights, modulus);
        return (g, h, k) =>
        {
            long sum = 0;
            foreach (int t in _cosets.Leaders)
            {
                var first = _cosets.Split(_group.Multiply(t, g));
                var second = _cosets.Split(_group.Multiply(first.Leader, h));
                var third = _cosets.Split(_group.Multiply(second.Leader, k));
                sum += _sign(t) * local(first.Part, second.Part, third.Part);
            }
            return Integers.Mod(sum, modulus);
        };
    }

    private int SignInSylow(int x) => _sign(_sylow.Elements[x]);

    /// <summary>The coordinates in H₃(P) of each z − t·z·t⁻¹.</summary>
    private IEnumerable<long[]> Relations(IEnumerable<FusionMap> maps)
    {
        var orders = _local.Orders;
        long[] Unit(int factor) => [.. orders.Select((_, i) => i == factor ? 1L : 0)];
        Angles[] cocycles = [.. orders.Select((order, i) => _local.Cocycle(Unit(i), order))];
        long[] Relation(FusionMap map, BarTerm[] cycle)
        {
            var (elements, images) = (map.Domain.Elements, map.Images);
            var relation = new long[orders.Count];
            foreach (var (g, h, k, coefficient) in cycle)
            {
                long times = (long)(coefficient % _sylow.Group.Order);
                for (int i = 0; i < relation.Length; i++)
                {
                    long before = cocycles[i](elements[g], elements[h], elements[k]);
                    long after = map.Sign * cocycles[i](images[g], images[h], images[k]);
                    relation[i] = Integers.Mod(relation[i] + times * (before - after), orders[i]);
                }
            }

            return relation;
        }

        return from alike in maps.GroupBy(map => map.Domain)
            let domain = alike.Key
            from cycle in Whole(domain.Group, x => SignInSylow(domain.Elements[x])).Cycles()
            from map in alike
            select Relation(map, cycle);
    }
}
