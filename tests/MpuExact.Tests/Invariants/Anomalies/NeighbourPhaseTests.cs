using static MpuExact.Tests.AnomalySampler;

namespace MpuExact.Tests;

/// <summary>Groups of phases between neighbours, against the same groups closed as tensors.</summary>
public class NeighbourPhaseTests
{
    [Theory]
    [InlineData("A5", 1, 2, 3)]
    [InlineData("D16", 1, 0, 5)]
    public void TheModelsOfLargerGroupsHaveTheirClass(string name, params int[] coordinates)
    {
        var chosen = FiniteGroup.Parse(name).ThirdCohomology.FromCoordinates(coordinates);
        var mpus = MpuGroup.Generate(MpuGroup.ModelsOf(chosen));
        Assert.Equal(coordinates, mpus.Anomaly.Coordinates);
        Assert.All(mpus.PerSiteClass, coordinate => Assert.Equal(0, coordinate));
    }

    [Property(MaxTest = 12)]
    public void TheTablesAgreeWithTheTensors(int seed)
    {
        var random = new Random(seed);
        int[] odd = random.Next(2) == 0 ? [] : [1];
        MpuTensor[] tensors = [AnyOperator(random), AnyOperator(random)];
        Assert.NotNull(NeighbourPhases.Read([.. tensors.Select(tensor => tensor.Operator)], odd));

        var mpus = MpuGroup.GenerateGraded([.. tensors.Select(tensor => Mpu.FromTensor(tensor))], odd);
        static IEnumerable<int> Table(FiniteGroup group) =>
            Enumerable.Range(0, group.Order).SelectMany(_ => group.Generators, group.Multiply);
        Assert.Equal(Table(new GroupClosure(tensors, odd, ["a", "b"]).Group), Table(mpus.Group));
        Assert.Equal(mpus.Grading.ThirdCohomology.ClassOf(mpus.Associator), mpus.Anomaly);
        Assert.Equal(mpus.Grading.ClassOfCocycle((g, s) => mpus.Fusion(g, s).Phase), mpus.PerSiteClass);
        if (odd is [])
        {
            var (g, h) = (random.Next(mpus.Group.Order), random.Next(mpus.Group.Order));
            Assert.Equal(mpus.Fusion(g, h).Phase, mpus.PhasesPerSite[g, h]);
            var table = mpus.ToCocycleInAnyGauge();
            Assert.Equal(mpus.Anomaly, ThreeCocycle.FromValues(mpus.Group, (g, h, k) => table[g, h, k]).Class);
        }
    }

    [Fact]
    public void FactorsThatAreNotPhasesAreRefused()
    {
        Assert.Throws<InvalidMpuException>(() => Generate([WithFactors((_, _) => 2)]));
        Assert.Throws<InvalidMpuException>(() => Generate([WithFactors((s, t) => 1 + s * t)]));
        Assert.Throws<InvalidMpuException>(() => Generate([WithFactors((s, t) => 1 - s * t)]));
    }

    /// <summary>On qubits, with powers of i between neighbours, any phase for each site, and a dense gauge.</summary>
    private static MpuTensor AnyOperator(Random random)
    {
        var phase = random.GetItems([1, Cyclotomic.E(8), (3 + 4 * Cyclotomic.I) / 5], 1)[0];
        int[] angles = random.GetItems([0, 0, 2, 2, 1], 4);
        var tensor = WithFactors((s, t) => phase * Cyclotomic.E(4, angles[2 * s + t]), flip: random.Next(2));
        return tensor.InGauge(Disguises.Gauge(random, 2));
    }

    private static MpuTensor WithFactors(Func<int, int, Cyclotomic> factor, int flip = 1) =>
        MpuTensor.FromEntries(
            2,
            2,
            from site in Enumerable.Range(0, 2)
            from right in Enumerable.Range(0, 2)
            select (site ^ flip, site, site, right, factor(site, right))
        );
}
