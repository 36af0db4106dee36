namespace MpuExact.Tests;

public class ReflectionTests
{
    [Property(MaxTest = 10)]
    public void TheConjugateTheTransposeAndTheMirrorImageAreThoseOfTheRing(int seed)
    {
        var random = new Random(seed);
        string Pick(params string[] gates) => gates[random.Next(gates.Length)];
        var circuit = PeriodicCircuit
            .On(2, cell: 2)
            .Then(Pick("CX", "CY", "RZX(pi/2)"), random.Next(2))
            .ThenShift(random.Next(-1, 2))
            .Then(Pick("S", "SX"), random.Next(2))
            .ThenOn(Pick("CZ", "CS"), 2, 0);
        var model = circuit.ThenMpu(PeriodicCircuit.On(2, 2).Then("CX", 1).ToMpu().AsTensor()).ToMpu();
        var ring = model.OnRing(3);
        var mirror = new Chain([2], 6).Reversal;
        Assert.Equal(ring.Conjugate(), Mpu.Parse(model.Conjugate().ToJson()).OnRing(3));
        Assert.Equal(ring.Transpose(), Mpu.Parse(model.Transpose().ToJson()).OnRing(3));
        Assert.Equal(mirror * ring * mirror, Mpu.Parse(model.Reflect().ToJson()).OnRing(3));
    }

    [Theory]
    [InlineData("z3-refined")]
    [InlineData("bilayer-swap-z3")]
    [InlineData("index-three-halves")]
    public void TensorsAndGatesAreReflectedAndConjugatedWithTheirSymmetry(string name)
    {
        var model = Reference.Model(name);
        var ring = model.OnRing(2);
        var mirror = Matrix.Swap(model.PhysicalDimension, model.PhysicalDimension);
        Assert.Equal(mirror * ring * mirror, model.Reflect().OnRing(2));
        Assert.Equal(ring.Conjugate(), model.Conjugate().OnRing(2));
        Assert.Equal(
            (model.Index, model.Invariants.Kind),
            (model.Conjugate().Index, model.Conjugate().Invariants.Kind)
        );
        Assert.Equal(model.Adjoint().Index, model.Reflect().Index);
    }

    [Fact]
    public void TheGeneratorsOfACellAreReflectedWithIt()
    {
        var model = PeriodicCircuit.On(2, 2).Then("RX(0.3)", 0).Then("RZ(0.4)", 1).ToMpu(Generators.Parse("u:XZ"));
        Assert.Equal(MatrixExpression.Parse("ZX"), model.Reflect().Symmetry.Generators[0]);
        Assert.True(model.Reflect().Certify().IsValid);
    }
}
