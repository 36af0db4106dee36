namespace MpuExact.Tests;

public class ChargeTests
{
    [Property(MaxTest = 20)]
    public void TheFlowAtARootOfUnityGivesTheIndicesOfTheFiniteSubgroup(int seed)
    {
        var model = Pump(new(seed));
        var flow = model.Invariants.ChargeFlows[0];
        int n = 2 + Math.Abs(seed % 5);
        var charge = flow.Charge;
        var rho = charge
            .Levels.Zip(charge.Projectors, (level, projector) => Cyclotomic.E(n, level) * projector)
            .Aggregate((a, b) => a + b);
        var finite = model.AsTensor().WithSymmetry(Symmetry.Create(("a", rho))).Invariants;
        foreach (var c in finite.Classes.Where(c => !c.Character.IsZero))
        {
            var q = flow.Evaluate(Cyclotomic.E(n, finite.Group.Word(c.Class.Representative).Count));
            Assert.Equal(q.AbsSquared(), c.Exp2Spi);
            Assert.Equal(q.Pow(c.Class.Order), c.RefinedSpi);
        }
    }

    [Property(MaxTest = 12)]
    public void FlowsMultiplyAndSurviveBlockingGaugesAndBases(int seed)
    {
        var random = new Random(seed);
        var model = Pump(random).AsTensor();
        var flow = model.Invariants.ChargeFlows[0];
        var t = Cyclotomic.Fraction(2, 7);
        Cyclotomic ValueOf(Mpu mpu) => mpu.Invariants.ChargeFlows[0].Evaluate(t);

        var other = PeriodicCircuit.On(model.PhysicalDimension).ThenShift(-1).ToMpu(model.Symmetry);
        Assert.Equal(flow.Evaluate(t) * ValueOf(other), ValueOf(model * other));
        Assert.Equal(1 / flow.Evaluate(t), ValueOf(model.Adjoint()));
        Assert.Equal(flow.Evaluate(t), ValueOf(model.Block(2)));
        Assert.Equal(flow.Evaluate(t), ValueOf(Disguises.Apply(random, model)));
        Assert.Equal(flow.Evaluate(t), ValueOf(model.WithAncilla(Symmetry.None(2)).AsGates()));

        var basis = Matrix.DirectSum(MatrixExpression.Parse("H*S"), Matrix.Identity(model.PhysicalDimension - 2));
        var turned = MpuTensor.OnSite(basis) * model.Tensor! * MpuTensor.OnSite(basis.Adjoint());
        var charge = Symmetry.OfCharges(("N", basis * flow.Charge.Matrix * basis.Adjoint()));
        Assert.Equal(flow.Evaluate(t), ValueOf(Mpu.FromTensor(turned, charge)));

        static Cyclotomic At(IReadOnlyList<BigInteger> coefficients, Cyclotomic x) =>
            new Polynomial([.. coefficients.Select(c => (Cyclotomic)c)]).Evaluate(x);
        Assert.Equal(flow.Evaluate(t), At(flow.Numerator, t) / At(flow.Denominator, t));
        Assert.Equal(
            flow.Evaluate(t),
            flow.Factors.Aggregate((Cyclotomic)flow.Constant, (q, f) => q * f.Factor.Evaluate(t).Pow(f.Exponent))
        );
    }

    [Theory]
    [InlineData("1/2", "1/2", 1, 0, 2)]
    [InlineData("1/2", "1/2", 1, -1, 1)]
    [InlineData("1/2", "1/2", 2, 1, 2)]
    [InlineData("1", "1", 1, 0, 1)]
    [InlineData("3/2", "1/2", -1, 0, 2)]
    public void TheClassUnderSo3RestrictsToThatOfTwoHalfTurns(
        string first,
        string second,
        int moves,
        int alsoMoves,
        int order
    )
    {
        int Size(string spin) => MatrixExpression.Parse($"Sz({spin})").Rows;
        string Total(char axis) =>
            $"(kron(S{axis}({first}), Id({Size(second)})) + kron(Id({Size(first)}), S{axis}({second})))";
        var circuit = PeriodicCircuit
            .OnFactors([Size(first), Size(second)])
            .ThenShift(moves, 0)
            .ThenShift(alsoMoves, 1);
        var spin = Symmetry.OfCharges([.. "xyz".Select(axis => ($"{axis}", MatrixExpression.Parse(Total(axis))))]);
        var halfTurns = Symmetry.Create([
            .. "xz".Select(axis => ($"{axis}", MatrixExpression.Parse($"exp(I*pi*{Total(axis)})"))),
        ]);

        Assert.Equal(ChargeGroup.SO3, spin.ChargeGroup);
        Assert.Equal(order, circuit.ToMpu(spin).Invariants.SpinClassOrder);
        Assert.Equal(order, circuit.ToMpu(halfTurns).Invariants.Class.Order);
    }

    [Theory]
    [InlineData(ChargeGroup.U1, "Z")]
    [InlineData(ChargeGroup.SU2, "X", "Y", "1 + Z")]
    [InlineData(ChargeGroup.SU2, "X", "Z")]
    [InlineData(ChargeGroup.SO3, "2*Sx(1)", "Sy(1)", "Sz(1)/3 + 1/2")]
    [InlineData(ChargeGroup.Other, "ZI", "IZ")]
    [InlineData(ChargeGroup.Other, "XI", "YI", "ZI", "IZ")]
    public void TheGroupIsTheOneThatTheChargesGenerate(ChargeGroup group, params string[] charges)
    {
        var symmetry = Symmetry.OfCharges([.. charges.Select(text => (text, MatrixExpression.Parse(text)))]);
        Assert.Equal(group, symmetry.ChargeGroup);
        Assert.Equal(group, Mpu.Parse(Mpu.Identity(symmetry).Block(2).ToJson()).Symmetry.ChargeGroup);
    }

    [Theory]
    [InlineData("pump", false, false, SeparatingInvariant.Spi)]
    [InlineData("unit-modulus", false, false, SeparatingInvariant.RefinedSpi)]
    [InlineData("haldane-pump", false, false, SeparatingInvariant.CohomologyClass)]
    [InlineData("qubit-shift", false, false, SeparatingInvariant.Index)]
    [InlineData("spin-counterflow", true, true, null)]
    [InlineData("heisenberg", true, true, null)]
    public void ComparingWithTheIdentityNamesWhatDiffers(
        string name,
        bool equivalent,
        bool strongly,
        SeparatingInvariant? invariant
    )
    {
        var model = Mpu.Load(Repository.Data($"charges/{name}.json"));
        var comparison = model.Compare(Mpu.Identity(model.Symmetry));
        Assert.Equal(
            (equivalent, strongly, invariant),
            (comparison.Equivalent, comparison.StronglyEquivalent, comparison.Invariant)
        );
    }

    [Fact]
    public void NoAncillaUndoesAPumpAndEqualFlowsAreEquivalentOnAnySites()
    {
        static Mpu PumpOf(int charge) =>
            PeriodicCircuit
                .OnFactors([2, 2])
                .ThenShift(1, 1)
                .ThenShift(-1, 0)
                .ToMpu(Symmetry.OfCharges(("N", Matrix.Diagonal(0, charge, 0, charge))));
        var padded = PumpOf(2).WithAncilla(Symmetry.OfCharges(("N", Matrix.Diagonal(0, 1, 5))));
        Assert.False(padded.Compare(Mpu.Identity(padded.Symmetry)).Equivalent);
        Assert.Equal(
            (true, null),
            (padded.Compare(PumpOf(2)).Equivalent, padded.Compare(PumpOf(2)).StronglyEquivalent)
        );
        Assert.False(PumpOf(1).Compare(PumpOf(2)).Equivalent);
    }

    [Fact]
    public void AMixedSymmetryIsDecidedAsAWhole()
    {
        var mixed = Symmetry
            .Create(("x", MatrixExpression.Parse("XX")))
            .WithCharges(("N", MatrixExpression.Parse("IZ")));
        var sites = PeriodicCircuit.OnFactors([2, 2]);
        var identity = sites.ToMpu(mixed);
        var agreeing = sites.Then("RZZ(0.3)").ToMpu(mixed);
        Assert.True(agreeing.Invariants.StrongTriviality);
        Assert.Equal(
            (true, true),
            (agreeing.Compare(identity).Equivalence, agreeing.Compare(identity).StronglyEquivalent)
        );

        var pump = sites.ThenShift(1, 1).ThenShift(-1, 0).ToMpu(mixed).Compare(identity);
        Assert.Equal((false, false), (pump.Equivalence, pump.StronglyEquivalent));
    }

    [Fact]
    public void ChargesWithGapsOffsetsAndFractionsAreCountedInSteps()
    {
        var charge = Matrix.Diagonal(
            Cyclotomic.Fraction(-1, 3),
            Cyclotomic.Fraction(1, 6),
            Cyclotomic.Fraction(149, 3)
        );
        var flow = PeriodicCircuit.On(3).ThenShift(1).ToMpu(Symmetry.OfCharges(("N", charge))).Invariants.ChargeFlows[
            0
        ];
        Assert.Equal(("1/2", "(1 + t + t^100)", "50"), ($"{flow.Charge.Step}", $"{flow}", $"{flow.PumpedCharge}"));
    }

    [Fact]
    public void TheFlowIsShownInFactors()
    {
        var moving = Symmetry
            .OfCharges(("N", Matrix.Diagonal(0, 1, 1, 2, 2, 3)))
            .Kronecker(Symmetry.OfCharges(("N", Matrix.Diagonal(0, 0, 1))));
        var model = PeriodicCircuit.OnFactors([6, 3]).ThenShift(2, 0).ThenShift(-1, 1).ToMpu(moving);
        Assert.Equal("(1 + t)^2(1 + t + t^2)^2/(2 + t)", model.Invariants.ChargeFlows[0].ToString());
    }

    [Fact]
    public void AMatrixThatIsNoChargeIsRefused()
    {
        static Exception Refusal(Matrix matrix) => Record.Exception(() => Symmetry.OfCharges(("N", matrix)));
        Assert.Contains("not Hermitian", Refusal(MatrixExpression.Parse("S")).Message);
        Assert.Contains("not all rational", Refusal(MatrixExpression.Parse("X + Z")).Message);
        Assert.Contains(
            "not all rational",
            Refusal(Matrix.DirectSum(MatrixExpression.Parse("X + Z"), Matrix.Diagonal(1, 7))).Message
        );
        Assert.Equal(
            MpuLimits.ChargeSpread,
            Assert.IsType<LimitExceededException>(Refusal(Matrix.Diagonal(0, 1, 1_000_000))).Limit
        );
    }

    /// <summary>Two factors with random charges move at their own speeds, behind a diagonal interaction.</summary>
    private static Mpu Pump(Random random)
    {
        int size = random.Next(2, 4);
        var first = Matrix.Diagonal([.. Enumerable.Range(0, size).Select(_ => (Cyclotomic)random.Next(-1, 3))]);
        var second = Matrix.Diagonal(0, random.Next(1, 3));
        var phases = Matrix.Diagonal([.. Enumerable.Range(0, 2 * size).Select(_ => Cyclotomic.E(4, random.Next(4)))]);
        var circuit = PeriodicCircuit
            .OnFactors([size, 2])
            .ThenShift(random.Next(-1, 2), 0)
            .Then(phases)
            .ThenShift(random.Next(-1, 2), 1);
        return circuit.ToMpu(Symmetry.OfCharges(("N", Charge.Total(first, second))));
    }
}
