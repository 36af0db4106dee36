namespace MpuExact.Tests;

/// <summary>Models whose tensors are too large to form, against smaller ones that go through their tensors.</summary>
public class WideCircuitTests
{
    private static readonly Symmetry Flip = Generators.Parse("u:X");

    [Property(MaxTest = 18)]
    public void ALargeCellHasThePhaseOfASmallOne(int seed)
    {
        var source = new RandomCircuits(seed);
        var circuit = source.Next();
        Verdict OnCellOf(int qubits) => circuit.ToMpu(source.Symmetry).Block(qubits / circuit.Cell).Certify();
        static string Summary(Verdict verdict) =>
            verdict.IsValid
                ? $"{verdict.Invariants.Index} {verdict.Invariants.Class.Order} {verdict.Invariants.Kind}"
                : $"{verdict.Refusal.Reason}";
        Assert.Equal(Summary(OnCellOf(4)), Summary(OnCellOf(8)));
    }

    [Theory]
    [InlineData(9, "u:X", false)]
    [InlineData(10, "u:X", true)]
    [InlineData(9, "a:X", false)]
    [InlineData(10, "a:X", true)]
    public void ALargeCellKeepsThePhaseOfEachSite(int cell, string generators, bool isSymmetric)
    {
        var verdict = PeriodicCircuit.On(2, cell).Then("CZ").ToMpu(Generators.Parse(generators)).Certify();
        Assert.Equal(isSymmetric, verdict.IsValid);
        Assert.True(isSymmetric || verdict.Refusal!.Message.Contains("only up to a phase"));
    }

    [Fact]
    public void APhaseOfOrderFourKeepsItsOrientation()
    {
        var clock = Generators.Parse("u:clock(4)");
        string Refusal(int cell) =>
            PeriodicCircuit.On(4, cell).Then("shift(4)", 0).ToMpu(clock).Certify().Refusal!.Message;
        Assert.Equal(Refusal(2), Refusal(4));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(11, 2)]
    [InlineData(20, 1)]
    public void GatesOfALongRangeJoinTheSublatticesThatTheyReach(int range, int order)
    {
        var circuit = PeriodicCircuit.On(2, 2).ThenOn("CZ", 0, range).ThenOn("CZ", 1, range + 1);
        var onBoth = Generators.Parse("u:XI; u:IX");
        var withSigns = range % 2 == 0 ? circuit.Then("Z") : circuit;
        Assert.Equal(order, withSigns.ToMpu(onBoth).Invariants.Class.Order);
    }

    [Fact]
    public void AGateOfALongRangeIsRefutedForTheValuesOfItsAngle()
    {
        var circuit = PeriodicCircuit.On(2).WithParameters("t").ThenOn("CP(t)", 0, 12);
        Assert.Contains("it fails at t =", circuit.ToMpu(Flip).Certify().Refusal!.Message);
    }

    [Theory]
    [InlineData("exp(I*pi/4*ZIIIIIIIIIIZ)", true)]
    [InlineData("exp(I*t*ZXZ)", true)]
    [InlineData("exp(I*t*XZX)*exp(I*t*ZIZ)", false)]
    [InlineData("CX", false)]
    public void CopiesOfAGateMayOverlapIfTheyCommute(string gate, bool commutes)
    {
        var onQubits = PeriodicCircuit.On(2).WithParameters("t");
        Assert.Equal(commutes, Record.Exception(() => onQubits.Then(gate)) is null);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void TheShiftOfALargeSiteHasItsIndex(int by)
    {
        var symmetry = Catalog.Clock(3, 100);
        var expIndex = ((Cyclotomic)100).Pow(by);
        Assert.Equal(expIndex, Catalog.Shift(symmetry, by).Index.Exp);
        Assert.Equal(expIndex, PeriodicCircuit.On(100).ThenShift(by).ToMpu(symmetry).Index.Exp);
    }

    [Fact]
    public void ADenseRingIsRefusedForTheEntriesThatItWouldHave()
    {
        var error = Assert.Throws<LimitExceededException>(() => PeriodicCircuit.On(2).Then("H").ToMpu().OnRing(14));
        Assert.Contains("268,435,456", error.Message);
    }

    [Fact]
    public void AShiftWithAMatrixThatIsNotUnitaryIsRefused()
    {
        var shift = Catalog.Shift(Symmetry.None(2), 1).Tensor!;
        var skewed = MpuTensor.OnSite(Matrix.FromRows([1, 1], [0, 1])) * shift;
        Assert.Equal(RefusalReason.NotUnitary, Mpu.FromTensor(skewed).Certify().Refusal!.Reason);
    }
}
