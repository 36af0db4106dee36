namespace MpuExact.Tests;

/// <summary>Gates exp(−i·H) with no closed form, and the enclosures that refute them.</summary>
public class ExponentialGateTests
{
    private const string Ising = "ZZ + 0.7*(XI + IX)/2 + 0.2*XX";
    private const string Xxz = "kron(Sx(1),Sx(1)) + kron(Sy(1),Sy(1)) + 0.3*kron(Sz(1),Sz(1))";

    [Theory]
    [InlineData($"exp(-I*t*({Ising}))", "u:X", true)]
    [InlineData($"exp(-I*t*({Ising}))", "u:Z", false)]
    [InlineData($"exp(-I*0.25*({Ising}))", "u:Z", false)]
    [InlineData($"exp(-I*pi/5*({Ising}))", "u:Z", false)]
    [InlineData($"exp(-I*t*({Ising}))", "a:Id(2)", false)]
    [InlineData("exp(-I*t*(J*ZZ + (XI + IX)/2))", "u:X", true)]
    [InlineData("exp(-I*t*(J*ZZ + (XI + IX)/2))", "q:X", false)]
    [InlineData("exp(-I*t*(J*XY + YI + 0.3*ZY))", "a:Id(2)", true)]
    [InlineData("I*XX*dagger(exp(-I*(J*ZZ + t*XI)))*kron(exp(I*t*X), Id(2))", "u:X", true)]
    [InlineData($"exp(-I*t*({Xxz}))", "q:Sz(1); u:exp(I*pi*Sx(1))", true)]
    [InlineData($"exp(-I*t*({Xxz}))", "q:Sx(1)", false)]
    public void ABrickworkIsSymmetricExactlyIfItsHamiltonianIs(string gate, string generators, bool isSymmetric)
    {
        var symmetry = Generators.Parse(generators);
        var circuit = PeriodicCircuit.On(symmetry.Dimension, 2).WithParameters("t", "J").Then(gate, 0).Then(gate, 1);
        var model = circuit.Repeated(5).ToMpu(symmetry);
        Assert.Equal(isSymmetric, model.Certify().IsValid);
        Assert.Equal(isSymmetric, Mpu.Parse(model.Conjugate().ToJson()).Certify().IsValid);
        Assert.True((model * model.Adjoint()).Invariants.IsStronglyTrivial);
    }

    [Fact]
    public void TheGateMayBeSymmetricInAnotherFrameAndBesideAnotherChain()
    {
        const string Dual = "exp(-I*t*(XX + 0.7*(ZI + IZ)/2 + 0.1*ZZ + 0.4*ZI))";
        var circuit = PeriodicCircuit.On(2, 2).WithParameters("t").Then("H").Then(Dual, 1).Then("H").ThenShift(2);
        var model = circuit.ToMpu(Generators.Parse("u:X"));
        Assert.Equal(4, model.Index.Exp);
        Assert.Equal(16, Mpu.Parse(model.Kronecker(model).ToJson()).Index.Exp);
        Assert.Throws<ArgumentException>(() => model.OnRing(2));
        Assert.True(circuit.SetToPiTimes("t", 0).IsExact);
    }

    [Fact]
    public void AnglesThatAreRelatedAreRefutedOnlyIfTheyDoNotCancel()
    {
        Mpu Turns(string last) =>
            PeriodicCircuit.On(2).Then("RZ(1)").Then("RZ(sqrt(2))").Then($"RZ({last})").ToMpu(Generators.Parse("u:X"));
        Assert.False(Turns("-1 - sqrt(2) + 1e-12").Certify().IsValid);

        // The enclosures hold the identity although their centres are not it, so no radius can be left out.
        Assert.Throws<NotConstructedException>(() => Turns("-1 - sqrt(2)").Certify());
    }

    [Fact]
    public void AnEnclosureHoldsTheTrueExponential()
    {
        var exponent = Cyclotomic.I * NearPi.Pi / 5 * MatrixExpression.Parse("(3*X + 4*Z)/5");
        var ball = MatrixBall.Exp(exponent, Cyclotomic.Parse("1e-49")).Pow(3);
        var difference = ball.Centre - MatrixExpression.Parse("exp(3*I*pi/5*(3*X + 4*Z)/5)");
        bool IsWithin(Cyclotomic radius) =>
            difference.Entries.All(e => (e.Value.AbsSquared() - radius * radius).Sign() < 0);
        Assert.True(IsWithin(ball.Radius));
        Assert.False(difference.IsZero);
        Assert.True((ball.Radius - Cyclotomic.Parse("1e-25")).Sign() < 0);
    }
}
