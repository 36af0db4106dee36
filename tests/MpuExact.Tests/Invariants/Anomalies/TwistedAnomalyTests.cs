namespace MpuExact.Tests;

public class TwistedAnomalyTests
{
    /// <summary>The last two have classes of orders 3 and 4, whose signs would show.</summary>
    private static readonly GradedGroup[] Groups =
    [
        new(FiniteGroup.Parse("Z2xZ2"), 1),
        new(FiniteGroup.Parse("D4"), 0),
        new(FiniteGroup.Parse("Z4xZ2"), 0, 1),
        new(FiniteGroup.Parse("(1,2,3),(4,5,6),(4,5)"), 2),
        new(FiniteGroup.Parse("(1,2,3,4),(5,6,7,8),(5,7)"), 2),
    ];

    [Fact]
    public void StandardCocyclesMeetTheTwistedIdentityAndACoboundaryKeepsTheirClass()
    {
        var random = new Random(1);
        foreach (var graded in Groups)
        {
            var group = graded.Group;
            var chosen = RandomClass(graded, random);
            var beta = Matrix.Create(group.Order, group.Order, (_, _) =>
                random.Next(1, 3) * Cyclotomic.E(12, random.Next(12))
            );
            Cyclotomic Act(int g, Cyclotomic x) => graded.IsOdd(g) ? x.Conjugate() : x;
            Cyclotomic Omega(int g, int h, int k) =>
                chosen.Cocycle[g, h, k]
                * (Act(g, beta[h, k]) * beta[g, group.Multiply(h, k)])
                / (beta[group.Multiply(g, h), k] * beta[g, h]);

            Assert.Equal(chosen, graded.ThirdCohomology.ClassOf(Omega));
            Assert.Equal(-chosen, chosen.Cocycle.Inverse().Class);
            for (int trial = 0; trial < 200; trial++)
            {
                int[] x = random.GetItems([.. Enumerable.Range(0, group.Order)], 4);
                var (g, h, k, l) = (x[0], x[1], x[2], x[3]);
                Assert.Equal(
                    Omega(g, h, k) * Omega(g, group.Multiply(h, k), l) * Act(g, Omega(h, k, l)),
                    Omega(group.Multiply(g, h), k, l) * Omega(g, h, group.Multiply(k, l))
                );
            }
        }
    }

    [Property(MaxTest = 6)]
    public void TheModelsOfAClassHaveItInAnyBasisAndGauge(int seed)
    {
        var random = new Random(seed);
        var graded = Groups[random.Next(3)];
        var chosen = RandomClass(graded, random);
        int n = graded.Group.Order;
        var basis = Matrix.Diagonal([.. Enumerable.Range(0, n).Select(_ => Cyclotomic.E(8, random.Next(8)))]);
        Mpu Disguise(Mpu model, int s)
        {
            // V·U·K·V† is V·U·Vᵀ·K.
            var undo = graded.OddGenerators.Contains(s) ? basis.Transpose() : basis.Adjoint();
            var gauge = Matrix.Diagonal([.. Enumerable.Range(0, n).Select(_ => random.Next(1, 3) + Cyclotomic.I)]);
            return Mpu.FromTensor(MpuTensor.OnSite(basis) * model.Tensor!.InGauge(gauge) * MpuTensor.OnSite(undo));
        }

        var mpus = MpuGroup.GenerateGraded([.. MpuGroup.ModelsOf(chosen).Select(Disguise)], graded.OddGenerators);
        Assert.Equal(chosen.Coordinates, mpus.Anomaly.Coordinates);
        Assert.All(mpus.PerSiteClass, coordinate => Assert.Equal(0, coordinate));
    }

    [Fact]
    public void AClassOfOrderThreeKeepsItsSignAndRestrictsToTheUnitaryPart()
    {
        var graded = Groups[3];
        var orders = graded.ThirdCohomology.Invariants;
        var chosen = graded.ThirdCohomology.FromCoordinates([.. orders.Select(order => order == 3 ? 1 : 0)]);
        var models = MpuGroup.ModelsOf(chosen);
        var anomaly = MpuGroup.GenerateGraded(models, graded.OddGenerators).Anomaly;
        Assert.Equal(3, anomaly.Order);
        Assert.Equal(chosen.Coordinates, anomaly.Coordinates);

        var group = anomaly.Parent.Group;
        var even = anomaly.Restrict(group.Subgroup(group.Generators[0], group.Generators[1]));
        Assert.Equal(MpuGroup.Generate([models[0], models[1]]).Anomaly.Coordinates, even.Coordinates);
    }

    /// <summary>H³(Z2, U(1)_T) is trivial, and K alone makes a unitary group twice as large.</summary>
    [Fact]
    public void CzxIsAnomalousOnlyWithoutK()
    {
        var czx = Catalog.Czx();
        Assert.True(MpuGroup.GenerateGraded([czx], [0]).Anomaly.IsTrivial);
        var both = MpuGroup.GenerateGraded([czx, czx], [1]);
        Assert.Equal((4, 2), (both.Group.Order, both.Anomaly.Order));
        Assert.All(both.Anomaly.MaximalTrivialSubgroups(), subgroup =>
            Assert.True(both.Grading.IsOdd(subgroup.Elements[1]))
        );
        Assert.Null(AnomalyCertificate.Parse(AnomalyCertificate.Create(both).ToJson()).FindFault());
        Assert.Throws<ArgumentException>(() => ThreeCocycleFile.ToJson(both.Anomaly.Cocycle));
    }

    [Fact]
    public void WithNoOddElementTheClassPerSiteIsThatOfTheCocycle()
    {
        static Mpu OnSite(Matrix matrix) => Mpu.FromTensor(MpuTensor.OnSite(matrix));
        var clock = Matrix.Diagonal(1, Cyclotomic.E(3), Cyclotomic.E(3, 2));
        var mpus = MpuGroup.Generate([OnSite(Matrix.Permutation(1, 2, 0)), OnSite(clock)]);
        Assert.Equal([1], mpus.PerSiteClass);
        Assert.Equal(mpus.PhasesPerSite.Class.Coordinates, mpus.PerSiteClass);
    }

    private static ThirdCohomologyClass RandomClass(GradedGroup graded, Random random) =>
        graded.ThirdCohomology.FromCoordinates([
            .. graded.ThirdCohomology.Invariants.Select(order => random.Next(order)),
        ]);
}
