namespace MpuExact.Tests;

public class CompactGroupTests
{
    private const string Hopping = "sparse(3,0,1,1,1,0,1)";
    private const string OtherHopping = "sparse(3,1,2,1,2,1,1)";
    private const string Su3 = $"q:{Hopping}; q:{OtherHopping}; q:sparse(3,0,0,1)";

    public static TheoryData<string, string, int[]?> Groups =>
        new()
        {
            { "q:Z", "U(1)", [] },
            { "q:ZI; q:IZ", "U(1)²", [] },
            { "u:X; q:Z", "O(2)", [2] },
            { "u:I*Y; q:Z", "U(1).Z₂", null },
            { "a:Id(2); q:Z", "U(1)⋊Z₂ᵀ", [2] },
            { "a:X; q:Z", "U(1)×Z₂ᵀ", [2, 2] },
            { "a:I*Y", "Z₄ᵀ", [2] },
            { "a:Id(2); u:Z", "Z₂×Z₂ᵀ", [2, 2] },
            { "q:X; q:Z", "SU(2)", [] },
            { "u:H*I; q:Z", "SU(2)", [] },
            { "a:I*Y; q:X; q:Z", "SU(2).Z₂ᵀ", [2] },
            { "q:Sx(1); q:Sz(1)", "SO(3)", [2] },
            { "a:exp(I*pi*Sy(1)); q:Sx(1); q:Sz(1)", "SO(3)×Z₂ᵀ", [2, 2] },
            { "q:kron(Sx(1),Id(2)); q:kron(Sz(1),Id(2)); q:kron(Id(3),Z)", "SO(3)×U(1)", [2] },
            { "q:XI; q:ZI; q:IZ", "U(2)", [] },
            { "q:XI; q:ZI; q:IX; q:IZ", "SO(4)", [2] },
            { "u:SWAP; q:ZI", "U(1)²⋊Z₂", [2] },
            { Su3, "SU(3)", [] },
            { "u:shift(3); q:sparse(3,0,0,1)", "U(1)²⋊Z₃", [3] },
            { "q:XI; q:ZI; q:YX; q:YZ", "Spin(5)", [] },
            { "q:XI; q:ZI; q:IX; q:IZ; q:ZZ", "SU(4)", [] },
            { "u:(3+4*I*Z)/5; q:Z", "U(1)", [] },
            { "u:exp(I*pi*Sz(1)); q:Sx(1); q:Sz(1)", "SO(3)", [2] },
            { "u:XI; u:ZI; q:II + IZ", "U(1).(Z₂×Z₂)", [] },
        };

    [Theory]
    [MemberData(nameof(Groups))]
    public void AGroupHasItsNameAndMultiplierInAnyBasis(string generators, string name, int[]? multiplier)
    {
        var given = Generators.Parse(generators);
        var turned = given.InBasis(Generators.RandomBasis(new(name.Length), given.Dimension));
        Assert.All([given, turned], symmetry =>
        {
            var invariants = Mpu.Identity(symmetry).Invariants;
            Assert.Equal((name, true), (symmetry.GroupName, invariants.IsStronglyTrivial));
            Assert.Equal(multiplier, invariants.Whole!.Multiplier);
        });
    }

    [Fact]
    public void AQutritAndItsConjugateHaveTheGroupPsu3AndAClassOfOrderThree()
    {
        var qutrit = Generators.Parse(Su3);
        var pairs = qutrit.Charges.Select(q => (q.Name, Charge.Total(q.Matrix, -q.Matrix.Transpose())));
        var symmetry = Symmetry.OfCharges([.. pairs]);
        Assert.Equal("PSU(3)", symmetry.GroupName);
        int OrderOf(int right, int left) =>
            PeriodicCircuit
                .OnFactors([3, 3])
                .ThenShift(right, 0)
                .ThenShift(left, 1)
                .ToMpu(symmetry)
                .Invariants.Whole!.ClassOrder;
        Assert.Equal([3, 3, 1, 1], [OrderOf(1, 0), OrderOf(1, -1), OrderOf(1, 1), OrderOf(2, -1)]);
    }

    [Property(MaxTest = 6)]
    public void TwoChargesInGeneralPositionGetAxesWithSmallWeights(int seed)
    {
        var random = new Random(seed);
        Matrix Reflection()
        {
            var normal = Matrix.Create(4, 1, (_, _) => random.Next(1, 9) + random.Next(1, 9) * Cyclotomic.I);
            return Matrix.Identity(4) - 2 * normal * normal.Adjoint() / (normal.Adjoint() * normal)[0, 0];
        }

        var basis = Reflection() * Reflection() * Reflection();
        var turned = basis * Matrix.Diagonal(0, 1, 3, 3) * basis.Adjoint();
        var qudit = Symmetry.OfCharges(("a", Matrix.Diagonal(0, 0, 1, 1)), ("b", turned));
        Assert.Equal("SU(4)", qudit.GroupName);

        var flow = Assert.Single(Catalog.Shift(qudit, 1).Invariants.Whole!.Flows);
        Assert.Equal(3, flow.Readings.Count);
        Assert.All(flow.Axes, axis => Assert.InRange(Generator.OfCharge("axis", axis).Levels[^1], 1, 16));
    }

    /// <summary>Two projectors turn three planes by angles whose cosines have the Galois group S₃.</summary>
    [Fact]
    public void WithoutACyclotomicTorusACircuitOfSymmetricGatesIsTrivial()
    {
        var projector = OntoGraphOf(Matrix.FromRows([1, 2, 0], [0, 1, 3], [1, 0, 1]));
        var symmetry = Symmetry.OfCharges(("p", Matrix.Diagonal(1, 1, 1, 0, 0, 0)), ("q", projector));
        Assert.Throws<NotConstructedException>(() => symmetry.GroupName);

        var swaps = PeriodicCircuit.OnFactors([6], 2).Then(Matrix.Swap(6, 6), 0).Then(Matrix.Swap(6, 6), 1);
        var (identity, brickwork) = (Mpu.Identity(symmetry), swaps.ToMpu(symmetry));
        Assert.All([identity, brickwork], model => Assert.True(model.Invariants.IsStronglyTrivial));
        Assert.True(identity.Compare(brickwork).StronglyEquivalent);
        Assert.Equal(SolutionKind.Chiral, Catalog.Shift(symmetry, 1).Invariants.Kind);
    }

    /// <summary>
    /// Each charge has one flow on both wires, and only together do they tell a projector from its complement.
    /// </summary>
    [Fact]
    public void WithoutATorusTheFlowsStillDecide()
    {
        var (p, q) = (Matrix.Diagonal(1, 1, 0, 0), OntoGraphOf(Matrix.FromRows([1, 2], [3, 19])));
        Mpu Counterflow(Matrix leftwards)
        {
            var symmetry = Symmetry.OfCharges(("p", Charge.Total(p, p)), ("q", Charge.Total(q, leftwards)));
            return PeriodicCircuit.OnFactors([4, 4]).ThenShift(1, 0).ThenShift(-1, 1).ToMpu(symmetry);
        }

        var (same, complement) = (Counterflow(q), Counterflow(Matrix.Identity(4) - q));
        Assert.All([same, complement], model => Assert.Null(model.Invariants.Whole));
        Assert.Equal((SolutionKind.Trivial, SolutionKind.Spi), (same.Invariants.Kind, complement.Invariants.Kind));
        Assert.True(same.Compare(Mpu.Identity(same.Symmetry)).StronglyEquivalent);
        Assert.False(complement.Compare(Mpu.Identity(complement.Symmetry)).Equivalent);
    }

    [Fact]
    public void ComponentsThatNeverCloseReachALimit()
    {
        var symmetry = Generators.Parse("u:kron((3+4*I*Z)/5, Id(2)); q:IZ");
        var error = Assert.Throws<LimitExceededException>(() => Mpu.Identity(symmetry).Certify());
        Assert.Equal(MpuLimits.Components, error.Limit);
    }

    [Property(MaxTest = 30)]
    public void TheDivisorOfTwoProductsIsTheirCommonFactor(int seed)
    {
        var random = new Random(seed);
        LaurentPolynomial Binomial(int axis, int constant) =>
            new([(default, constant), (Weight.On(axis, 1) + Weight.On((axis + 1) % 3, random.Next(-2, 3)), 1)]);
        var common = Binomial(0, 1) * Binomial(random.Next(3), 2);
        var (first, second) = (common * Binomial(1, 3) * Binomial(2, 5), common * Binomial(2, 7));
        var divisor = LaurentPolynomial.Gcd(first, second);
        Assert.True((divisor - common.Normalised).IsZero);
        Assert.True((first.Over(divisor)! * divisor - first).IsZero);
        Assert.Null(first.Over(second));
    }

    private static Matrix OntoGraphOf(Matrix map)
    {
        var graph = Matrix.Stack(Matrix.Identity(map.Rows), map);
        return graph * (graph.Adjoint() * graph).Inverse() * graph.Adjoint();
    }
}
