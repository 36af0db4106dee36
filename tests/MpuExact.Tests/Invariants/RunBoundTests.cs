namespace MpuExact.Tests;

/// <summary>Each bound behind the proof by runs, with an input that is false but passes a weaker one.</summary>
public class RunBoundTests
{
    private static readonly Symmetry Flip = Symmetry.Create(("x", MatrixExpression.Parse("X")));

    [Fact]
    public void ATensorThatIsUnitaryAtMorePointsThanItsSpreadIsRefused()
    {
        const int Spread = 6;
        var tau = Quantity.Of(AngleMatrix.Phase(1, Angle.Of(FreeAngle.Named("t"), 1)), isNumber: true);
        static Cyclotomic Point(int index) => (1 + index * Cyclotomic.I) / (1 - index * Cyclotomic.I);
        var vanishing = Enumerable
            .Range(0, Spread)
            .Select(k => tau + Quantity.Of(-Point(k)))
            .Aggregate((a, b) => a * b);

        // 1 + c·Π(τ − pₖ) is 1 at the first six points, and c makes it −1 at the seventh.
        var atSeventh = Enumerable.Range(0, Spread).Select(k => Point(Spread) - Point(k)).Aggregate((a, b) => a * b);
        var entry = Quantity.Of(1) + Quantity.Of(-2 / atSeventh) * vanishing;
        var gate = Quantity.Of(Matrix.Diagonal(1, 0)) + entry * Quantity.Of(Matrix.Diagonal(0, 1));

        Assert.Throws<InvalidMpuException>(() => FamilyProof.Require(OnSite(gate.Value), Symmetry.None(2)));
    }

    [Fact]
    public void TheGridHasOnePointMoreThanTheDegreeOfTheIdentity()
    {
        var family = OnSite(Scope.Of(["t"]).Parse("P(t)*RZ(4*t)").Value);
        var normal = new NormalTensor(family.AtZero);
        int depth = normal.Steps.Count + 2 * normal.Blocking;

        // The exponents of e^(it) run from −2 to 3.
        using var limit = MpuLimits.AnglePoints.Override(5);
        var error = Assert.Throws<LimitExceededException>(() => FamilyProof.Require(family, Symmetry.None(2)));
        Assert.Equal(2 * (2 * depth + 1) * 5 + 1, error.Size);
    }

    [Fact]
    public void AgreementOnTheSmallRingIsNotTakenForAProof()
    {
        // Modulo p, every phase to the power p − 1 is 1.
        var qubits = PeriodicCircuit.On(2).WithParameters("t");
        ulong prime = PhaseResidues.For([AngleMatrix.Of(Matrix.Identity(2))])!.Field.Prime;
        var circuit = qubits.Then($"P({prime - 1}*t)");
        var parts = LocalSymmetry.AllOf(Flip, circuit.Chain);

        Assert.All(SmallRing.For(circuit.Body, parts), ring => Assert.Null(ring.FindBroken(parts, circuit.Body)));
        Assert.False(circuit.ToMpu(Flip).Certify().IsValid);
    }

    [Fact]
    public void ThePrimeOfTheSmallRingDividesNoDenominator()
    {
        ulong prime = PhaseResidues.For([AngleMatrix.Of(Matrix.Identity(2))])!.Field.Prime;
        var fraction = AngleMatrix.Of(Matrix.Diagonal(Cyclotomic.Fraction(1, prime)));
        Assert.NotEqual(prime, PhaseResidues.For([fraction])!.Field.Prime);
    }

    [Fact]
    public void TheSmallRingHoldsTwoOverlappingGates()
    {
        var circuit = PeriodicCircuit.On(2).ThenOn("CZ", 0, 5);
        var parts = LocalSymmetry.AllOf(Flip, circuit.Chain);
        var state = SmallRing.For(circuit.Body, parts).First().Image(parts[0], []);
        Assert.Equal(1 << (2 * 6 - 1), state.Entries.Count());
    }

    [Theory]
    [InlineData("ZI", 0)]
    [InlineData("IZ", 0)]
    [InlineData("ZI", 1)]
    [InlineData("IZ", 1)]
    public void EveryFactorOfEverySiteIsAskedForAllAngles(string word, int site)
    {
        var circuit = PeriodicCircuit.OnFactors([2, 2], cell: 2).WithParameters("t").ThenOn($"exp(I*t*{word})", site);
        var symmetry = Symmetry.Create(("x", MatrixExpression.Parse("XXXX")));
        Assert.False(LocalSymmetry.AllOf(symmetry, circuit.Chain)[0].CommutesWith(circuit.Body.Layers));
    }

    [Theory]
    [InlineData(2, "log 4")]
    [InlineData(3, null)]
    [InlineData(10, "log 1024")]
    [InlineData(11, null)]
    public void RepeatsBeyondTheLastWholePeriodAreCut(int repeats, string? index)
    {
        var verdict = PeriodicCircuit.On(2).Then("H").ThenShift(1).Repeated(repeats).ToMpu(Flip).Certify();
        Assert.Equal(index, verdict.Invariants?.Index.ToString());
    }

    private static AngleTensor OnSite(AngleMatrix gate) =>
        new(gate.Terms.Select(term => (term.Angle, MpuTensor.OnSite(term.Matrix).Named)));
}
