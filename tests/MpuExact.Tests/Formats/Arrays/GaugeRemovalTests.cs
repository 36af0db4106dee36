using static MpuExact.Tests.NumericalArrays;

namespace MpuExact.Tests;

public class GaugeRemovalTests
{
    [Theory]
    [MemberData(nameof(SmallModels), MemberType = typeof(NumericalArrays))]
    public void EverySmallModelComesBackFromARandomGauge(string file)
    {
        var model = Mpu.Load(Repository.Data(file));
        var imported = new ArrayImporter().Import(Cell(new NumericalArrays(1).Regauged(model.Tensor!)), model.Symmetry);
        Assert.Equal(Reference.Fingerprint(model.Invariants), Reference.Fingerprint(imported.Model.Invariants));
        Assert.Equal(model.Tensor!.OnRing(2), imported.Model.Tensor!.OnRing(2));
        Assert.InRange(imported.Distance, 0, 1e-11);
    }

    [Property(MaxTest = 20)]
    public void ARandomCircuitComesBackFromAGaugeAScaleAndAPhase(int seed)
    {
        var model = new RandomMpus(seed).Next(layers: 3);
        var floats = new NumericalArrays(seed).Disguised(model.Tensor!);
        var imported = new ArrayImporter().Import(Cell(floats), model.Symmetry);
        Assert.Equal(Reference.Fingerprint(model.Invariants), Reference.Fingerprint(imported.Model.Invariants));

        var factor = Complex.FromPolarCoordinates(imported.Scale, imported.Phase);
        var exact = imported.Model.Tensor!.OnRing(2).ToFloats();
        Assert.InRange((floats.Beside(floats).OnOneSite() / (factor * factor) - exact).Norm(), 0, 1e-9);
    }

    [Fact]
    public void ACellWithUnequalBondsAndItsOwnGaugeOnEachComesBack()
    {
        var (model, arrays) = (Reference.Model("shift-right-z3"), new NumericalArrays(2));
        var site = FloatTensor.Of(model.Tensor!);
        var (outer, inner) = (arrays.Random(2, 2), arrays.Random(2, 3));
        var cell = Cell(outer * site * inner, inner.PseudoInverse() * site * outer.Inverse());
        var imported = new ArrayImporter().Import(cell, cell.SymmetryOf([("a", model.Symmetry.Generators[0])], [], []));
        Assert.Equal(model.Tensor!.OnRing(4), imported.Model.Tensor!.OnRing(2));
        Assert.Equal(3, imported.Model.Invariants.Group.Order);
    }

    [Fact]
    public void AGateComesBackFromAScaleAndAPhase()
    {
        var gate = MatrixExpression.Parse("fSim(pi/8, pi/3)");
        var imported = new ArrayImporter().Import(Brickwork(gate.ToFloats() * Complex.FromPolarCoordinates(1.7, 0.4)));
        var circuit = PeriodicCircuit.On(2, cell: 2).Then(gate, 0).Then(gate, 1).ToMpu();
        Assert.Equal(circuit.ToJson(), imported.Model.ToJson());
        Assert.Equal(1.7, imported.Scale, 1e-12);
        Assert.Equal(0.4, imported.Phase, 1e-12);
    }

    [Fact]
    public void NoiseNeedsAToleranceAndIsReportedAsTheDistance()
    {
        var arrays = new NumericalArrays(3);
        var cell = Cell(arrays.Regauged(Catalog.Czx().Tensor!) - arrays.Noise(2, 2) / 1e7);
        var refusal = Assert.Throws<InputException>(() => new ArrayImporter().Import(cell));
        Assert.Equal(RemedyKind.Estimate, Remedy.Of(refusal)?.Kind);
        var imported = new ArrayImporter { Tolerance = 1e-5 }.Import(cell);
        Assert.Equal(Catalog.Czx().Tensor!.OnRing(3), imported.Model.Tensor!.OnRing(3));
        Assert.InRange(imported.Distance, 1e-8, 1e-5);
    }

    [Theory]
    [InlineData("hard/kramers-wannier.json")]
    [InlineData("models/invalid/entry-doubled.json")]
    public void ABlockThatIsNoMpuComesBackAsItself(string file)
    {
        var exact = Mpu.Load(Repository.Data(file)).Tensor!;
        var imported = new ArrayImporter().Import(Cell(new NumericalArrays(4).Regauged(exact))).Model;
        Assert.True(imported.ToMpo() == exact.Operator);
        Assert.False(imported.Certify().IsValid);
    }

    [Theory]
    [InlineData("models/invalid/unitary-on-odd-rings.json")]
    [InlineData("models/invalid/unitary-unless-3-divides-length.json")]
    public void WhatIsNoMpuDoesNotComeBackAsOne(string file)
    {
        var cell = Cell(new NumericalArrays(4).Regauged(Mpu.Load(Repository.Data(file)).Tensor!));
        Assert.Throws<InputException>(() => new ArrayImporter().Import(cell));
    }

    [Fact]
    public void AnExactTensorThatIsNoMpuIsWrittenAsItStands()
    {
        var exact = MpuTensor.OnSite(Matrix.Diagonal(1, (3 + 4 * Cyclotomic.I) / 7));
        var imported = new ArrayImporter().Import(Cell(FloatTensor.Of(exact)));
        Assert.Equal(exact.Entries, imported.Model.Tensor!.Entries);
        Assert.True(imported.IsAsGiven);
    }
}
