using static MpuExact.Leg;

namespace MpuExact;

/// <summary>Collects from a group of MPUs what its certificate holds.</summary>
internal static class AnomalyWitnesses
{
    public static AnomalyRecord Of(MpuGroup mpus)
    {
        var group = mpus.Group;
        var anomaly = mpus.Anomaly;
        int[] elements = [.. Enumerable.Range(0, group.Order)];
        var cycles = new List<CycleClaim>();
        foreach (var (i, cycle) in anomaly.Parent.Cycles.Index())
        {
            cycles.Add(new(cycle, Cyclotomic.E(anomaly.Parent.Invariants[i], anomaly.Coordinates[i])));
        }

        return new(
            group.Order,
            anomaly.Order,
            mpus.PerSiteClass.Zip(mpus.Grading.Multiplier, (c, n) => n / Integers.Gcd(c, n)).Aggregate(1, Integers.Lcm),
            cycles,
            [.. group.Generators.Select((_, s) => Generator(mpus, s))],
            Array.ConvertAll(elements, g => group.Generators.Select(s => group.Multiply(g, s)).ToArray()),
            Array.ConvertAll(elements, g => Element(mpus.TensorOf(g))),
            Pairs(group, anomaly.Parent).ToDictionary(pair => pair, pair => Reduction(mpus.Fusion(pair.G, pair.H)))
        )
        {
            Odd = mpus.Grading.OddGenerators,
        };
    }

    /// <summary>The pairs that the cycles fuse, and each element with each generator on either side.</summary>
    private static SortedSet<(int G, int H)> Pairs(FiniteGroup group, ThirdCohomologyGroup cohomology)
    {
        var pairs = new SortedSet<(int, int)>();
        foreach (int s in group.Generators)
        {
            for (int g = 0; g < group.Order; g++)
            {
                pairs.UnionWith([(g, s), (s, g)]);
            }
        }

        foreach (var (g, h, k, _) in cohomology.Cycles.SelectMany(cycle => cycle))
        {
            pairs.UnionWith([(g, h), (group.Multiply(g, h), k), (h, k), (g, group.Multiply(h, k))]);
        }
        return pairs;
    }

    private static GeneratorWitness Generator(MpuGroup mpus, int s)
    {
        var tensor = mpus.Generators[s];
        int element = mpus.Group.Generators[s];
        var itself = mpus.Reduce(new(tensor.Operator), element);
        var undoing = mpus.Grading.IsOdd(element) ? tensor.Operator.Adjoint().Conjugate() : tensor.Operator.Adjoint();
        var adjoint = mpus.Reduce(new(undoing), mpus.Group.Inverse(element));
        return new(mpus.Group.GeneratorNames[s], tensor, Reduction(itself), Reduction(adjoint));
    }

    private static ElementWitness Element(MpuTensor tensor)
    {
        Matrix Gram(Leg bond) => (tensor.Named * tensor.Named.Conjugate().Prime(bond)).ToMatrix(bond, bond.Prime);
        return new(tensor, Gram(Left).Inverse(), Gram(Right).Inverse());
    }

    private static ReductionWitness Reduction(FusionTensor fusion) =>
        new(fusion.Phase, fusion.P, fusion.Q, fusion.Reduction.ColumnSpaces, fusion.Reduction.RowSpaces);
}
