using static MpuExact.Tests.OperatorData;

namespace MpuExact.Tests;

public class RuleTests
{
    [Theory]
    [InlineData("2*X", "Z", "X[0]^2 = 1")]
    [InlineData("X + I*Y + Z", "Z", "X[0]†·X[0] = 1")]
    [InlineData("X", "X", "Z[0]·X[0] = -X[0]·Z[0]")]
    [InlineData("X", "Z[1]", "Z[0]·X[0] = -X[0]·Z[0]")]
    [InlineData("XZ", "Z", "X[1]·X[0] = X[0]·X[1]")]
    [InlineData("X", "ZIIZ", "Z[-3]·X[0] = X[0]·Z[-3]")]
    public void ABrokenRelationIsNamed(string x, string z, string relation)
    {
        var error = Assert.Throws<InputException>(() =>
            Parse($$"""{"factors": [2], "images": {"X[0]": "{{x}}", "Z[0]": "{{z}}"} }""")
        );
        Assert.EndsWith(relation, error.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        """{"factors": [2], "cell": 2, "images": {"X[0]": "X", "Z[0]": "Z"}}""",
        "none is given for X[1], Z[1]"
    )]
    [InlineData("""{"factors": [2], "images": {"Y[0]": "X"}}""", "no generator")]
    [InlineData("""{"factors": [2], "images": {"X[0]": "X", "X": "X"}}""", "two images")]
    public void EachGeneratorHasOneImage(string rule, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse(rule)).Cause, StringComparison.Ordinal);

    [Fact]
    public void ARuleHasAnIndex()
    {
        var shift = Parse("""{"factors": [3], "images": {"shift(3)[0]": "shift(3)[1]", "Z[0]": "clock(3)[1]"}}""");
        Assert.Equal(Mpo.Shift(3), shift.ToMpo());
        Assert.Equal(
            PeriodicCircuit.On(3).ThenShift(1).ToMpu().Certify().Invariants!.Index,
            shift.Certify().Invariants!.Index
        );
    }

    /// <summary>These entangle |0…0⟩, so the tensor must be told from that of a state.</summary>
    [Theory]
    [InlineData(1, "RX(pi/4)", "CZ")]
    [InlineData(1, "RXX(pi/3)", "T")]
    [InlineData(2, "exp(I*pi/4*XY)", "CH")]
    public void ARuleGivesItsCircuitBack(int cell, string first, string second)
    {
        var model = PeriodicCircuit.On(2, cell).Then(first, 0).Then(second, cell - 1).ToMpu();
        var rule = Mpu.Parse(model.AsRule().ToJson());
        Assert.NotNull(rule.AsTensor().Relate(model.AsTensor()).PhasePerSite);
        Assert.Equal(rule.Block(2).ToJson(), model.Block(2).AsRule().ToJson());
    }

    [Fact]
    public void OnlyAUnitaryHasARule() => Assert.Throws<InvalidMpuException>(() => Model("kramers-wannier").AsRule());

    private static Mpu Parse(string rule) => Mpu.Parse($$"""{"format": "mpu-model/3", "rule": {{rule}} }""");
}
