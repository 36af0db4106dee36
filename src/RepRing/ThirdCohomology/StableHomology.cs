// The p-part of H₃(G), from a Sylow p-subgroup P (Cartan and Eilenberg's stable elements). H₃(P) maps onto it. The
// kernel is spanned by z − t·z·t⁻¹, for one t of each double coset P·t·P and the cycles z of P ∩ t⁻¹·P·t. An odd t also
// changes the sign of z.
//
// So a cycle of G is one of P. A cocycle of P that kills the kernel extends to G by the transfer, a sum over the
// cosets, whose restriction is that cocycle times the index; and the index is prime to p.
//
// The cost is a few passes over G, and H₃ of P and of its intersections. One value of a cocycle costs the index.

using System.Runtime.InteropServices;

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
        _sylow = SylowSubgroup.Of(group, prime.Power);
        _local = Whole(_sylow.Group, SignInSylow);
        _cosets = new(_sylow);

        int count = _local.Orders.Count;
        var form = new LocalSmithForm(count, prime.Prime * prime.Power);
        foreach (var (i, order) in _local.Orders.Index())
        {
            form.Add(Unit(i, order));
        }

        foreach (long[] relation in Relations())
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

    private static string Key(ReadOnlySpan<int> numbers) => new(MemoryMarshal.Cast<int, char>(numbers));

    private int SignInSylow(int x) => _sign(_sylow.Elements[x]);

    private long[] Unit(int position, long size)
    {
        var vector = new long[_local.Orders.Count];
        vector[position] = size;
        return vector;
    }

    /// <summary>The coordinates in H₃(P) of each z − t·z·t⁻¹. Each map of an intersection is taken once.</summary>
    private IEnumerable<long[]> Relations()
    {
        var orders = _local.Orders;
        Angles[] cocycles = [.. orders.Select((order, i) => _local.Cocycle(Unit(i, 1), order))];
        var intersections = new Dictionary<string, (Subgroup Subgroup, Lazy<BarTerm[][]> Cycles)>();
        var seen = new HashSet<string>();
        foreach (var (t, members) in _cosets.Overlaps())
        {
            if (!intersections.TryGetValue(Key(members), out var intersection))
            {
                var subgroup = Subgroup.Spanned(_sylow.Group, members);
                BarTerm[][] Cycles() => Whole(subgroup.Group, x => SignInSylow(subgroup.Elements[x])).Cycles();
                intersections[Key(members)] = intersection = (subgroup, new(Cycles));
            }

            var (inner, elements) = (intersection.Subgroup.Group, intersection.Subgroup.Elements);
            int Conjugated(int x) => _cosets.Split(_group.Multiply(t, _sylow.Elements[x])).Part;
            int[] generators = [.. inner.Generators.Select(x => elements[x])];
            int[] images = Array.ConvertAll(generators, Conjugated);
            bool changesNothing = _sign(t) == 1 && images.SequenceEqual(generators);
            if (changesNothing || !seen.Add(Key([_sign(t), .. generators, .. images])))
            {
                continue;
            }

            int[] moved = [.. elements.Select(Conjugated)];
            foreach (var cycle in intersection.Cycles.Value)
            {
                var relation = new long[orders.Count];
                foreach (var (g, h, k, coefficient) in cycle)
                {
                    long times = (long)(coefficient % _sylow.Group.Order);
                    for (int i = 0; i < relation.Length; i++)
                    {
                        long before = cocycles[i](elements[g], elements[h], elements[k]);
                        long after = _sign(t) * cocycles[i](moved[g], moved[h], moved[k]);
                        relation[i] = Integers.Mod(relation[i] + times * (before - after), orders[i]);
                    }
                }

                yield return relation;
            }
        }
    }
}
