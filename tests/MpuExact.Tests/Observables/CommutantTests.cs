using static MpuExact.Tests.OperatorData;

namespace MpuExact.Tests;

public class CommutantTests
{
    [Theory]
    [InlineData("J*ZZ + h*X", "Σⱼ (J·ZⱼZⱼ₊₁ + h·Xⱼ)")]
    [InlineData("J*ZZ[1] + h*X", "Σⱼ (J·Z₂ⱼ₊₁Z₂ⱼ₊₂ + h·X₂ⱼ + h·X₂ⱼ₊₁)")]
    [InlineData("J*XZ[3,0]", "Σⱼ J·Z₂ⱼX₂ⱼ₊₃")]
    [InlineData("-J*(X[0]*X[1] + (Y⊗Y)[0])/2", "Σⱼ (-1/2·J·X₂ⱼX₂ⱼ₊₁ - 1/2·J·Y₂ⱼY₂ⱼ₊₁)")]
    [InlineData("h*(1 - Z)", "Σⱼ (h - h·Zⱼ)")]
    [InlineData("J*(2*SWAP - 1) + h*ZZ", "Σⱼ (J·XⱼXⱼ₊₁ + J·YⱼYⱼ₊₁ + (J + h)·ZⱼZⱼ₊₁)")]
    [InlineData("J*(X[0] + Z[-2])^2", "Σⱼ (2·J + 2·J·Z₂ⱼX₂ⱼ₊₂)")]
    public void ASumIsPrintedAsItWasUnderstood(string text, string reading)
    {
        var model = Model("rule-54");
        var sum = model.ApplyToHamiltonian(text, ["J", "h"], steps: 0);
        Assert.Equal(reading, $"{sum}");
        Assert.Equal(sum.Terms, model.ApplyToHamiltonian(sum.Expression, ["J", "h"], steps: 0).Terms);
    }

    [Theory]
    [InlineData("J*h*X", "a number times one coupling")]
    [InlineData("g*X", "not declared as a coupling")]
    [InlineData("Sz(1)", "does not fit")]
    [InlineData("ZZ[0,0]", "must differ")]
    [InlineData("ZZ[0,1,2]", "does not fit")]
    [InlineData("Z[1/2]", "must be an integer")]
    [InlineData("Z[0]*X", "every operator or to none")]
    [InlineData("Z - I", "square root of -1")]
    [InlineData("Z Z", "expected an operator")]
    [InlineData("cos(0.3)*Z", "rational multiple of pi")]
    public void AMalformedSumIsRefused(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Model("czx").Commutes(text, ["J", "h"])).Cause,
            StringComparison.Ordinal
        );

    [Fact]
    public void RepeatsConserveWhatOnePeriodDoesAndMayConserveMore()
    {
        static int Count(PeriodicCircuit circuit) => circuit.ToMpu().Conserved(2).Count;
        var kicks = PeriodicCircuit.On(2).Then("RZZ(pi/5)").Then("RX(pi/3)");
        Assert.Equal(Count(kicks), Count(kicks.Repeated(40)));

        var swaps = PeriodicCircuit.On(2).Then("H");
        Assert.Equal((6, 12), (Count(swaps), Count(swaps.Repeated(2))));
    }

    [Fact]
    public void ATermWithoutACouplingGivesAConstant()
    {
        var duality = Model("kramers-wannier");
        Assert.Equal(["h = 2"], duality.Commutes("2*ZZ + h*X", ["h"]).Equations());
        Assert.False(duality.Commutes("Z + h*X", ["h"]).IsPossible);
        Assert.True(duality.Commutes("ZZ + X").Holds);
        Assert.False(duality.Commutes("ZZ + X", dual: "ZZ + X + 1").Holds);
    }

    [Fact]
    public void ThePottsChainIsSelfDual()
    {
        var entries =
            from output in Enumerable.Range(0, 3)
            from input in Enumerable.Range(0, 3)
            from left in Enumerable.Range(0, 3)
            select (output, input, left, input, Cyclotomic.E(3, output * (input - left)));
        var duality = Mpu.FromTensor(MpuTensor.FromEntries(3, 3, entries));
        const string Potts = "J*(kron(clock(3), clock(3)†) + kron(clock(3)†, clock(3))) + h*(shift(3) + shift(3)†)";
        Assert.Equal(["J = h"], duality.Commutes(Potts, ["J", "h"]).Equations());
        Assert.All(duality.Conserved(2), sum => Assert.Equal(OnRing(sum, 3), OnRing(sum, 3).Adjoint()));
    }

    [Fact]
    public void CellsThatDifferShareAChain()
    {
        var three = PeriodicCircuit.On(2, cell: 3).Then("Z", 0).ToMpu();
        var commutant = Commutant.Of(Model("heisenberg-step").AsTensor(), three);
        Assert.Equal([2, 2, 2, 2, 2, 2], commutant.Wires);
        Assert.Equal(["Z"], commutant.Conserved(1).Select(sum => sum.Expression));
        Assert.Throws<ArgumentException>(() => Commutant.Of(three, PeriodicCircuit.On(3).ToMpu()));
    }

    [Fact]
    public void WiresMayDifferInDimension()
    {
        var model = PeriodicCircuit.OnFactors([2, 3]).ThenShift(1, factor: 1).Then("kron(H, clock(3))").ToMpu();
        Assert.Equal("X₀Z₃", $"{model.ApplyToOperator("kron(Z, clock(3))")}");
        Assert.Equal(
            ["X[0] + Z[0]", "clock(3)[1] + (clock(3)^2)[1]"],
            model
                .Conserved(1)
                .Select(sum => sum.Expression)
                .Where(text => !text.Contains("E(4)", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void FreeAnglesHoldForAllTheirValues()
    {
        var step = PeriodicCircuit.On(2, 2).WithParameters("t").Then("exp(-I*t*SWAP)", 0).Then("exp(-I*t*SWAP)", 1);
        Assert.Equal(3, step.ToMpu().Conserved(3).Count);
        Assert.Equal(5, step.SetToPiTimes("t", 1, 5).ToMpu().Conserved(3).Count);

        var turn = PeriodicCircuit.On(2).WithParameters("t").Then("RZ(t)").ToMpu();
        Assert.Equal(["a = b"], turn.Commutes("a*XX + b*YY + c*ZZ", ["a", "b", "c"]).Equations());
        Assert.Equal("cos(t)·X₀ + sin(t)·Y₀", $"{turn.ApplyToOperator("X")}");
    }

    /// <summary>The charges of range 3 exist at this angle too, but have transcendental coefficients.</summary>
    [Fact]
    public void ChargesThatDependOnADecimalAngleAreNotMissed()
    {
        var step = PeriodicCircuit.On(2, 2).Then("exp(-I*0.3*SWAP)", 0).Then("exp(-I*0.3*SWAP)", 1).ToMpu();
        Assert.Equal(3, step.Conserved(2).Count);
        Assert.Throws<NotConstructedException>(() => step.Conserved(3));
    }

    [Fact]
    public void ADeepCircuitIsNotMultipliedOut()
    {
        var step = PeriodicCircuit
            .On(2, 2)
            .WithParameters("t")
            .Then("exp(-I*t*SWAP)", 0)
            .Then("exp(-I*t*SWAP)", 1)
            .ThenShift(2);
        var deep = step.SetToPiTimes("t", 1, 6).Repeated(40).ToMpu();
        Assert.Equal(["a = 0"], deep.Commutes("a*ZZ + h*Z", ["a", "h"]).Equations());
        Assert.Equal(5, deep.Conserved(3).Count);
        Assert.Equal(3, step.Repeated(40).ToMpu().Conserved(2).Count);
    }

    [Fact]
    public void OnlyWhatCommutesWithItsTermsPassesAGateWithoutAClosedForm()
    {
        var model = PeriodicCircuit.On(2, 2).WithParameters("t").Then("exp(-I*t*(XX + YY + ZI))", 1).ToMpu();
        Assert.True(model.Commutes("Z").Holds);
        Assert.Throws<NotConstructedException>(() => model.Commutes("Z[0]"));
        Assert.Throws<NotConstructedException>(() => model.ApplyToOperator("Z"));
    }

    [Fact]
    public void SpinsArePrintedAsSpins() =>
        Assert.Equal(
            "Σⱼ (SˣⱼSˣⱼ₊₁ + 2·(Sᶻⱼ)²)",
            $"{PeriodicCircuit.On(3).ToMpu().ApplyToHamiltonian("kron(Sx(1), Sx(1)) + 2*Sz(1)^2")}"
        );

    [Fact]
    public void GeneratorsNeedNoModel()
    {
        static Matrix M(string text) => MatrixExpression.Parse(text);
        static string[] Basis(int range, params Generator[] generators) =>
            [.. Commutant.Of([], generators).Conserved(range).Select(sum => sum.Expression)];
        Assert.Equal(["XX + YY + ZZ"], Basis(2, Generator.OfCharge("x", M("X")), Generator.OfCharge("z", M("Z"))));
        Assert.Equal(["X", "Z"], Basis(1, Generator.Antiunitary("K", M("Id(2)"))).Order());
        Assert.Equal(9, Basis(2, Generator.Antiunitary("T", M("Y"))).Length);
        Assert.Equal(5, Basis(1, Generator.Antiunitary("T", M("exp(I*pi*Sy(1))"))).Length);
        Assert.Equal(2, Basis(2, Generator.OfCharge("x", M("Sx(1)")), Generator.OfCharge("z", M("Sz(1)"))).Length);
    }

    /// <summary>The coupling vanishes modulo the first primes, so only the exact check can refuse it.</summary>
    [Theory]
    [InlineData("czx")]
    [InlineData("kramers-wannier")]
    [InlineData("golden-chain")]
    public void WhatHoldsOnlyModuloTheFirstPrimesIsRefused(string name)
    {
        long[] orders = [4, 8, 20];
        var primes = orders
            .SelectMany(order => DenseResidueMatrix.Fields(order).Take(2))
            .Select(field => (BigInteger)field.Prime);
        Assert.False(Model(name).Commutes($"{primes.Aggregate(BigInteger.Multiply)}*Y").Holds);
    }

    [Fact]
    public void ARangePastTheLimitIsRefused()
    {
        Assert.Equal(
            OperatorLimits.Unknowns,
            Assert.Throws<LimitExceededException>(() => Model("czx").Conserved(40)).Limit
        );
        Assert.Equal(
            OperatorLimits.DenseUnknowns,
            Assert
                .Throws<LimitExceededException>(() =>
                {
                    using var small = OperatorLimits.DenseUnknowns.Override(40);
                    return Model("golden-chain").Conserved(3);
                })
                .Limit
        );
    }
}
