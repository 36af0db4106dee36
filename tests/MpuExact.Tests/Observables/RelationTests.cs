using static MpuExact.Tests.OperatorData;

namespace MpuExact.Tests;

public class RelationTests
{
    private static readonly PeriodicCircuit Qubits = PeriodicCircuit.On(2).WithParameters("J", "h");

    [Theory]
    [InlineData("J", "h")]
    [InlineData("pi/3", "pi/5")]
    public void DeepCircuitsAreComparedLayerByLayer(string coupling, string field)
    {
        var step = Qubits.Then($"RZZ({coupling})").Then($"RX({field})");
        var rewritten = Qubits
            .Then($"RZZ({coupling}/2)")
            .Then($"RZZ({coupling}/2)")
            .Then("H")
            .Then($"RZ({field})")
            .Then("H");
        var deep = step.Repeated(20).ToMpu();
        Assert.True(deep.Relate(rewritten.Repeated(20).Then("X").Then("X").ToMpu()).Equal);
        Assert.True(step.Repeated(1L << 40).ToMpu().Relate(rewritten.Repeated(1L << 40).ToMpu()).Equal);
        Assert.True(step.Repeated(1L << 40).ToMpu().Relate(step.ToMpu()) is { PhaseExpression: null, Commute: true });
        Assert.True(deep.Relate(step.Repeated(19).ToMpu()) is { PhaseExpression: null, Commute: true });
        Assert.True(
            step.Repeated(20).Then("X").ToMpu().Relate(Model("flip")) is { PhaseExpression: null, Commute: true }
        );
        Assert.True(deep.Relate(Qubits.Then("Z").ToMpu()) is { PhaseExpression: null, CommutatorPhase: null });
    }

    [Fact]
    public void APhaseMayDependOnAnAngle()
    {
        var relation = Qubits.Then("P(h)").Then("RX(pi)").ToMpu().Relate(Qubits.Then("RZ(h)").Then("X").ToMpu());
        Assert.Equal(
            ("-E(4)*exp(I*(1/2*h))", null, true),
            (relation.PhaseExpression, relation.PhasePerSite, relation.Commute)
        );
        Assert.Null(Qubits.Then("RZ(J)").ToMpu().Relate(Qubits.Then("RZ(h)").ToMpu()).PhaseExpression);
    }

    /// <summary>The two short rings that are tried have 7 and 8 sites.</summary>
    [Fact]
    public void ADifferenceThatShortRingsMissIsFound() =>
        Assert.Null(
            Qubits
                .Then("RZ(h)")
                .ThenShift(56)
                .ToMpu()
                .Relate(Qubits.Then("RZ(h/2)").Then("RZ(h/2)").ToMpu())
                .PhaseExpression
        );

    [Property(MaxTest = 15)]
    public void CircuitsAreRelatedAsTheirTensorsAre(int seed)
    {
        var random = new RandomCircuits(seed);
        Mpu Next() => random.Next().SetToPiTimes("t", 1, 2).ToMpu();
        var (first, second) = (Next(), Next());
        var (byLayers, byTensors) = (first.Relate(second), first.AsTensor().Relate(second.AsTensor()));
        Assert.Equal(
            (byTensors.PhasePerSite, byTensors.CommutatorPhase),
            (byLayers.PhasePerSite, byLayers.CommutatorPhase)
        );
        Assert.True(first.Relate(first.AsTensor()).Equal);
    }

    [Fact]
    public void OperatorsNeedNotBeUnitary()
    {
        static Mpu Of(Mpo mpo) => Mpu.FromTensor(MpuTensor.Of(mpo));
        var (duality, flip) = (Model("kramers-wannier"), Model("flip"));
        Assert.True((duality * flip).Relate(duality) is { Equal: true, AreUnitary: false });
        Assert.True(duality.Relate(flip) is { PhasePerSite: null, Commute: true });
        Assert.Null(duality.Relate(Model("czx")).CommutatorPhase);

        var even = Mpo.Identity(2) + flip.ToMpo();
        Assert.True((duality.Adjoint() * duality).Relate(Of(even)).Equal);
        Assert.Equal(3, Of(even.Weighted(3)).Relate(Of(even)).PhasePerSite);
        Assert.Null(Of(2 * even).Relate(Of(even)).PhasePerSite);
    }
}
