using System.Collections.Concurrent;

namespace MpuExact.Tests;

/// <summary>The reference operators, each closed under products once.</summary>
internal static class FusionData
{
    private static readonly ConcurrentDictionary<string, MpoFusion> Closed = new();

    public static Mpo[] Generators(string folder) =>
        [.. Directory.GetFiles(Repository.Data($"fusion/{folder}")).Select(path => Mpu.Load(path).ToMpo())];

    public static MpoFusion Of(string folder) => Closed.GetOrAdd(folder, _ => MpoFusion.Generate(Generators(folder)));

    public static FusionTable Table(string name) => FusionTable.Load(Repository.Data($"fusion/tables/{name}.json"));

    /// <summary>Asserts every rule and every generator as an identity of dense matrices on one ring.</summary>
    public static void HoldsOnRing(MpoFusion fusion, int sites)
    {
        var objects = fusion.Objects.Select(each => each.Block.Operator.OnRing(sites)).ToArray();
        Matrix Sum(IEnumerable<FusionTerm> terms) =>
            terms.Aggregate(0 * objects[0], (sum, term) =>
                sum
                + term.Multiplicity
                    * term.Weight.Pow(sites)
                    * (Mpo.Shift(fusion.PhysicalDimension, term.Shift).OnRing(sites) * objects[term.Target])
            );
        Assert.All(fusion.Rules, rule => Assert.Equal(objects[rule.Left] * objects[rule.Right], Sum(rule.Terms)));
        Assert.All(fusion.Generators, each => Assert.Equal(each.Operator.OnRing(sites), Sum(each.Terms)));
    }
}
