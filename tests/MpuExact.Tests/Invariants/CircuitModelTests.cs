using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class CircuitModelTests
{
    private static readonly Symmetry Flip = Symmetry.Create(("x", MatrixExpression.Parse("X")));
    private static readonly PeriodicCircuit Qubits = PeriodicCircuit.On(2).WithParameters("t");

    public static TheoryData<string, string> Expected
    {
        get
        {
            var data = new TheoryData<string, string>();
            foreach (string folder in new[] { "circuits", "charges" })
            {
                foreach (string line in File.ReadLines(Repository.Data($"{folder}/expected.jsonl")))
                {
                    data.Add(folder, line);
                }
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Expected))]
    public void EachReferenceModelGivesItsLineAlsoAfterBeingWritten(string folder, string line)
    {
        var expected = JsonNode.Parse(line)!;
        var model = Mpu.Load(Repository.Data($"{folder}/{expected["model"]}.json"));
        foreach (var verdict in new[] { model.Certify(), Mpu.Parse(model.ToJson()).Certify() })
        {
            Assert.Equal((bool)expected["valid"]!, verdict.IsValid);
            if (!verdict.IsValid)
            {
                Assert.Equal((string)expected["reason"]!, JsonOutput.Name(verdict.Refusal.Reason));
                continue;
            }

            var found = verdict.Invariants.ToJson();
            Assert.Equal((string)expected["expIndex"]!, (string)found["expIndex"]!);
            Assert.Equal((string)expected["kind"]!, (string)found["kind"]!);
            Assert.Equal((int)expected["classOrder"]!, (int)found["cohomology"]!["order"]!);
            Assert.Equal(expected["flows"]?.ToJsonString(), found["flows"]?.ToJsonString());
            if (expected["exp2Spi"] is JsonArray spis)
            {
                Assert.Equal(
                    spis.Select(spi => $"{spi}").Order(),
                    verdict.Invariants.Classes.Select(c => $"{c.Exp2Spi}").Order()
                );
            }
        }
    }

    [Property(MaxTest = 45)]
    public void ACircuitAndItsTensorHaveTheSameVerdict(int seed)
    {
        var circuits = new RandomCircuits(seed);
        var model = circuits
            .Next()
            .SetToPiTimes("t", 1, 2)
            .Repeated(1 + Math.Abs(seed / 3 % 2))
            .ToMpu(circuits.Symmetry);
        if (
            Record.Exception(() => model.AsTensor()) is LimitExceededException
            || model.AsTensor().Tensor!.BondDimension > 32
        )
        {
            model = circuits.Next(layers: 1).SetToPiTimes("t", 1, 2).ToMpu(circuits.Symmetry);
        }

        Assert.Equal(Describe(model.AsTensor().Certify()), Describe(model.Certify()));
    }

    [Property(MaxTest = 25)]
    public void TheTensorOfALayerIsTheProductOfItsGatesRoundARing(int seed)
    {
        const int Sites = 6;
        var random = new Random(seed);
        (string Gate, int Cell, int[] At)[] layers =
        [
            ("CP(pi/3)", 1, [0]),
            ("exp(I*pi/8*ZXZ)", 1, [0]),
            ("CNOT", 2, [1]),
            ("CCX", 3, [2]),
            ("CZ*RZZ(pi/2)", 3, [0, 2]),
            ("CCZ", 2, [0, 1]),
        ];
        var (text, cell, at) = layers[random.Next(layers.Length)];
        var gate = MatrixExpression.Parse(text);
        var model = PeriodicCircuit.On(2, cell).Then("H", random.Next(cell)).Then(text, at).ToMpu();

        var rotation = Matrix.Swap(1 << (Sites - 1), 2);
        var first = gate.Kronecker(Matrix.Identity((1 << Sites) / gate.Rows));
        var expected = PeriodicCircuit
            .On(2, cell)
            .Then(model.PeriodicCircuit!.Body.Layers[0])
            .ToMpu()
            .OnRing(Sites / cell);
        foreach (int start in Enumerable.Range(0, Sites).Where(site => at.Contains(site % cell)))
        {
            expected = rotation.Pow(start) * first * rotation.Pow(-start) * expected;
        }

        Assert.Equal(expected, model.AsTensor().OnRing(Sites / cell));
        Assert.Equal(expected, model.OnRing(Sites / cell));
    }

    [Property(MaxTest = 45)]
    public void AVerdictForAllAnglesAgreesWithThoseAtExactAngles(int seed)
    {
        var circuits = new RandomCircuits(seed);
        var family = circuits.Next();
        var verdict = family.ToMpu(circuits.Symmetry).Certify();
        Verdict At(int n) => family.SetToPiTimes("t", 1, n).ToMpu(circuits.Symmetry).AsTensor().Certify();
        if (verdict.IsValid)
        {
            Assert.Equal(Describe(verdict), Describe(At(2)));
        }

        // The angle π/3 is special for none of these short circuits.
        Assert.Equal(Describe(verdict), Describe(At(3)));
    }

    [Fact]
    public void AFamilyThatIsSymmetricOnlyAtSpecialAnglesIsRefusedWithValuesThatBreakIt()
    {
        // This is symmetric at every multiple of π/2, π/3, π/4 and π/5.
        var family = Qubits.Then("RZ(120*t)");
        var refusal = family.ToMpu(Flip).Certify().Refusal!;
        Assert.True(family.SetToPiTimes("t", 1, 5).ToMpu(Flip).Certify().IsValid);
        Assert.Matches(@"not for all values.* t = (\d\*)?pi/7$", refusal.Message);
    }

    [Theory]
    [InlineData("0.1", "0.2", "-0.3", true)]
    [InlineData("0.1", "0.2", "-0.30000000000000004", false)]
    [InlineData("sqrt(2)", "sqrt(8)", "-sqrt(18)", true)]
    [InlineData("sqrt(2)", "1", "-sqrt(3)", false)]
    [InlineData("1 + sqrt(2)", "-1", "-sqrt(2)", null)]
    public void NumericalAnglesAreDecidedForTheNumbersGivenOrNotAtAll(string a, string b, string c, bool? symmetric)
    {
        var model = Qubits.Then($"RZ({a})").Then($"RZ({b})").Then($"RZ({c})").ToMpu(Flip);
        if (symmetric is null)
        {
            Assert.Contains("undecided", Assert.Throws<NotConstructedException>(model.Certify).Message);
            return;
        }

        Assert.Equal(symmetric, model.Certify().IsValid);
    }

    [Fact]
    public void RepeatsAreTakenAsAPowerEvenIfOnlySomePowersAreSymmetric()
    {
        var turn = Qubits.Then("H").Then("S");
        Assert.True(turn.Repeated(3_000_000_000).ToMpu(Flip).Certify().IsValid);
        Assert.False(turn.Repeated(3_000_000_001).ToMpu(Flip).Certify().IsValid);

        var cluster = Mpu.Load(Repository.Data("circuits/cluster-entangler.json"));
        Assert.Equal(
            (1, 2),
            (cluster.Pow(1_000_000).Invariants.Class.Order, cluster.Pow(-1_000_001).Invariants.Class.Order)
        );
    }

    [Fact]
    public void ADeepCircuitInsideAChangeOfFrameIsCutIntoShortRuns()
    {
        var circuit = Qubits.Then("H");
        for (int layer = 1; layer <= 100; layer++)
        {
            circuit = circuit.Then($"RXX({layer}/10)").Then($"RZ(t + {layer})");
        }

        Assert.Equal("log 2", circuit.ThenShift(1).Then("H").ToMpu(Flip).Index.ToString());
        Assert.False(circuit.ToMpu(Flip).Certify().IsValid);
    }

    [Property(MaxTest = 20)]
    public void TheAlgebraOfCircuitsAgreesWithThatOfTheirTensors(int seed)
    {
        var circuits = new RandomCircuits(seed);
        var others = new RandomCircuits(seed + 1);
        var family = circuits.Next(layers: 1).ToMpu();
        var second = others.Next(layers: 1).ThenShift(seed % 2 == 0 ? 1 : -1).SetToPiTimes("t", 1, 2).ToMpu();
        Matrix Ring(Mpu mpu) => Exact(mpu).OnRing(2);
        static Mpu Exact(Mpu mpu) => Mpu.Parse(mpu.ToJson(), new Dictionary<string, string> { ["t"] = "pi/2" }, out _);

        var (a, b) = (Exact(family).AsTensor(), second.AsTensor());
        Assert.Equal(Ring(a.Adjoint()), Ring(family.Adjoint()));
        Assert.Equal(Ring(a.Block(2)), Ring(family.Block(2)));
        Assert.Equal(Ring(a * b), Ring(family * second));
        Assert.Equal(Ring(b * a), Ring(b * family));
        Assert.Equal(Ring(a.Kronecker(b)), Ring(family.Kronecker(second)));
        Assert.Equal(Ring(b.Kronecker(a.Pow(2))), Ring(b.Kronecker(family.Pow(2))));
    }

    [Fact]
    public void APhaseForEachSiteIsNamedWithTheBlockingThatRemovesIt()
    {
        var clock = Symmetry.Create(("z", MatrixExpression.Parse("clock(3)")));
        var circuit = PeriodicCircuit.On(3).Then("shift(3)").ToMpu(clock);
        var gates = Mpu.FromGates(
            GatePair.Create(3, 3, MatrixExpression.Parse("kron(shift(3), shift(3))"), Matrix.Identity(9)),
            clock
        );
        foreach (var model in new[] { circuit, circuit.AsTensor(), gates })
        {
            var refusal = model.Certify().Refusal!;
            Assert.Equal(RefusalReason.NotSymmetric, refusal.Reason);
            Assert.Equal(Cyclotomic.E(3).Pow(2), refusal.PhasePerSite!.Value.Pow(2));
            Assert.Equal((RemedyKind.Block, "3"), (refusal.Remedy!.Kind, refusal.Remedy.Details[0]));
            Assert.True(model.Block(3).Certify().IsValid);
        }
    }

    [Fact]
    public void AWrongScaleIsNamedOnlyIfItIsTheWholeFault()
    {
        static Refusal Scaled(string name, Cyclotomic factor)
        {
            var tensor = Reference.Model(name).Tensor!;
            return Mpu.FromTensor(new(factor * tensor.Named)).Certify().Refusal!;
        }

        var factor = 1 + Cyclotomic.E(5);
        Assert.Equal(1 / factor.AbsSquared(), Scaled("czx", factor).ScaleSquared);
        Assert.Null(Scaled("invalid/unitary-unless-3-divides-length", factor).ScaleSquared);
    }

    [Fact]
    public void AProjectiveSiteIsFoundOnlyWhereTheMatricesCommuteUpToAPhase()
    {
        static Symmetry Of(string a, string b) =>
            Symmetry.Create(("a", MatrixExpression.Parse(a)), ("b", MatrixExpression.Parse(b)));
        Assert.Equal((4, 2), Of("X", "Z").FindProjectiveSite());
        Assert.Equal((9, 3), PeriodicCircuit.On(3, 3).ToMpu(Of("clock(3)", "shift(3)")).Symmetry.FindProjectiveSite());
        Assert.Null(Of("XX", "ZZ").FindProjectiveSite());
        Assert.Null(Of("I*X", "RZ(4*pi/3)").FindProjectiveSite());
    }

    private static string Describe(Verdict verdict) =>
        verdict.IsValid
            ? Reference.Fingerprint(verdict.Invariants)
            : $"{verdict.Refusal.Reason} {verdict.Refusal.PhasePerSite}";
}
