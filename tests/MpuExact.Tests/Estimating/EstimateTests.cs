using System.Text.Json.Nodes;
using static MpuExact.Tests.NumericalArrays;

namespace MpuExact.Tests;

public class EstimateTests
{
    [Theory]
    [MemberData(nameof(SmallModels), MemberType = typeof(NumericalArrays))]
    [InlineData("models/z4-hidden.json")]
    [InlineData("models/cluster-with-shift.json")]
    [InlineData("models/bilayer-swap-z3-dressed.json")]
    public void TheEstimateOfAModelInARandomGaugeAgreesWithCertify(string file) =>
        AssertAgrees(Mpu.Load(Repository.Data(file)).AsTensor(), seed: 1);

    [Property(MaxTest = 30)]
    public void TheEstimateOfARandomCircuitAgreesWithCertify(int seed) =>
        AssertAgrees(new RandomMpus(seed).Next(layers: 3), seed);

    [Theory]
    [InlineData("qubit-shift")]
    [InlineData("pump")]
    [InlineData("unit-modulus")]
    [InlineData("spin-one-shift")]
    [InlineData("spin-counterflow")]
    [InlineData("haldane-pump")]
    public void FlowsAgreeWithCertify(string name) =>
        AssertAgrees(Mpu.Load(Repository.Data($"charges/{name}.json")).AsTensor(), seed: 2);

    [Property(MaxTest = 10)]
    public void RandomUnitariesDoNotChangeTheIndex(int seed)
    {
        var arrays = new NumericalArrays(seed);
        var shifts = FloatTensor.Of(Reference.Model("index-three-halves").Tensor!);
        var dressed = shifts.Then(arrays.Unitary(6)).After(arrays.Unitary(6));
        Assert.Equal("log 3/2", MpuEstimate.Of(Cell(dressed)).Invariants?.Index.ToString());
        Assert.True(MpuEstimate.Of(Brickwork(arrays.Unitary(4))).Invariants?.Index.IsZero);
    }

    [Fact]
    public void ABrickworkOfLargeSitesIsFollowedGateByGate()
    {
        var clocks = Generators.Parse("u:kron(clock(6), clock(6))");
        var (generic, swap) = (new NumericalArrays(1).Unitary(36), Matrix.Swap(6, 6).ToFloats());
        var scaled = MpuEstimate.Of(Brickwork(3 * swap), clocks);
        Assert.Equal((SolutionKind.Trivial, 9), (scaled.Invariants?.Kind, Math.Round(scaled.Scale, 6)));
        Assert.Equal(RefusalReason.NotSymmetric, MpuEstimate.Of(Brickwork(generic), clocks).Reason);
        Assert.Equal(RefusalReason.NotUnitary, MpuEstimate.Of(Brickwork(generic + swap)).Reason);
    }

    [Fact]
    public void TheBrickworkIsThatOfTheCircuit()
    {
        var gate = MatrixExpression.Parse("CNOT * kron(H, T)");
        var cell = FloatTensor.Brickwork(gate.ToFloats(), d: 2);
        var exact = PeriodicCircuit.On(2, cell: 2).Then(gate, 0).Then(gate, 1).OnRing(3);
        Assert.InRange((cell.Beside(cell).Beside(cell).OnOneSite() - exact.ToFloats()).Norm(), 0, 1e-12);
    }

    [Theory]
    [InlineData(1e-10)]
    [InlineData(1e-7)]
    [InlineData(1e-5)]
    public void TheResidualFollowsTheNoise(double size)
    {
        var (model, arrays) = (Reference.Model("bilayer-swap-z3-dressed"), new NumericalArrays(3));
        var noisy = FloatTensor.Of(model.Tensor!) - arrays.Noise(4, model.Tensor!.BondDimension) / (1 / size);
        var estimate = MpuEstimate.Of(Cell(noisy), model.Symmetry);
        Assert.True(estimate.IsRounded, estimate.Message);
        Assert.InRange(estimate.Residual, size / 10, size * 100);
        Assert.Equal(model.Invariants.Kind, estimate.Invariants.Kind);
    }

    [Theory]
    [InlineData("hard/kramers-wannier.json")]
    [InlineData("models/invalid/entry-doubled.json")]
    [InlineData("models/invalid/hadamard-breaks-z2.json")]
    [InlineData("models/invalid/infinite-group.json")]
    [InlineData("models/invalid/symmetric-up-to-a-phase.json")]
    [InlineData("models/invalid/unitary-on-odd-rings.json")]
    [InlineData("models/invalid/unitary-unless-3-divides-length.json")]
    [InlineData("models/invalid/unitary-unless-15-divides-length.json")]
    [InlineData("charges/czx.json")]
    public void WhatCertifyRefusesIsRefusedForTheSameReason(string file)
    {
        var model = Mpu.Load(Repository.Data(file));
        var tensor = model.Tensor ?? model.PeriodicCircuit!.ToTensor();
        var estimate = MpuEstimate.Of(Cell(new NumericalArrays(4).Regauged(tensor)), model.Symmetry);
        Assert.Equal(model.Certify().Refusal!.Reason, estimate.Reason);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.3)]
    public void TheSumOfTwoMpusIsRefused(double weight)
    {
        var czx = FloatTensor.Of(Catalog.Czx().Tensor!);
        var sum = new FloatTensor(2, 2, (o, i) => czx[o, i].DiagonalStack(weight * czx[i, o]));
        Assert.Equal(RefusalReason.NotUnitary, MpuEstimate.Of(Cell(sum)).Reason);
    }

    [Property(MaxTest = 15)]
    public void NoiseIsRefusedByBothCommands(int seed)
    {
        var random = new Random(seed);
        var cell = Cell(new NumericalArrays(seed).Noise(random.Next(2, 5), random.Next(1, 6)));
        Assert.Equal(RefusalReason.NotUnitary, MpuEstimate.Of(cell).Reason);
        Assert.Throws<InputException>(() => new ArrayImporter().Import(cell));
    }

    /// <summary>Every field is the same, but that the SPIs are floats.</summary>
    private static void AssertAgrees(Mpu model, int seed)
    {
        var estimate = MpuEstimate.Of(Cell(new NumericalArrays(seed).Disguised(model.Tensor!)), model.Symmetry);
        Assert.True(estimate.IsRounded, estimate.Message);
        var json = estimate.ToJson();
        foreach (
            var (key, value) in model.Invariants.ToJson().Where(field => field.Key is not ("classes" or "components"))
        )
        {
            Assert.True(JsonNode.DeepEquals(value, json[key]), $"{key} is {json[key]}, not {value}");
        }

        Assert.Equal(model.Invariants.Classes.Count, estimate.Invariants.Classes.Count);
        foreach (var (exact, estimated) in model.Invariants.Classes.Zip(estimate.Invariants.Classes))
        {
            AssertNear(exact.Exp2Spi, estimated.Exp2Spi);
            AssertNear(exact.RefinedSpi, estimated.RefinedSpi);
        }
    }

    private static void AssertNear(Cyclotomic? exact, Complex? estimated)
    {
        Assert.Equal(exact is null, estimated is null);
        Assert.InRange(((estimated / exact?.ToComplex() ?? 1) - 1).Magnitude, 0, 1e-8);
    }
}
