using System.Text.Json.Nodes;

namespace MpuExact.Tests;

/// <summary>Phases under groups with charges, several components and antiunitary elements.</summary>
public class WholePhaseTests
{
    /// <summary>For each of some groups, projective representations on which its generators can act.</summary>
    private static readonly string[][] Families =
    [
        ["u:X; q:Z/2", "u:X; q:Z", "u:Id(2); q:0*Z", "u:Z; q:0*Z"],
        ["a:I*Y; u:Z", "a:Id(2); u:Z", "a:X; u:Id(2)", "a:Id(2); u:Id(2)"],
        ["a:X; q:Z/2", "a:I*Y; q:Z/2", "a:Id(2); q:0*Z", "a:I*Y; q:Z"],
        ["a:Id(2); q:Z/2", "a:I*Y; q:0*Z", "a:Z; q:Z", "a:Id(2); q:0*Z"],
        ["u:Z; q:Z/2", "u:Id(2); q:Z/2", "u:S; q:Z", "u:Z; q:0*Z"],
        ["q:Z/2; q:Z/2", "q:Z/2; q:-Z/2", "q:0*Z; q:Z", "q:Z; q:Z/2"],
        ["a:I*Y; q:X/2; q:Z/2", "a:Id(2); q:0*X; q:0*Z", "a:I*Y; q:0*X; q:0*Z"],
    ];

    public static TheoryData<string> Lines => [.. File.ReadLines(Repository.Data("symmetries/expected.jsonl"))];

    [Theory]
    [MemberData(nameof(Lines))]
    public void AReferenceModelHasItsInvariants(string line)
    {
        var expected = JsonNode.Parse(line)!.AsObject();
        var model = Mpu.Load(Repository.Data($"symmetries/{expected["model"]}.json"));
        Assert.All([model, Mpu.Parse(model.ToJson())], read =>
        {
            var found = read.Report().ToJson();
            found["classOrder"] = found["cohomology"]?["order"]?.DeepClone();
            found["multiplier"] = found["cohomology"]?["multiplier"]?.DeepClone();
            Assert.All(expected.Skip(1), field => Assert.Equal($"{field.Value}", $"{found[field.Key]}"));
        });
    }

    [Property(MaxTest = 21)]
    public void ThePhaseSurvivesFormsBlockingSymmetricGatesAndAChangeOfBasis(int seed)
    {
        var random = new Random(seed);
        var model = Pump(random, Integers.Mod(seed, Families.Length));
        var tensor = model.AsTensor();
        var basis = Generators.RandomBasis(random, model.PhysicalDimension);
        var turned = MpuTensor.OnSite(basis) * tensor.Tensor! * MpuTensor.OnSite(basis.Adjoint());
        var blocked = Mpu.Parse(model.Block(2).ToJson());
        var dressed = blocked.PeriodicCircuit!.Then(Matrix.Swap(4, 4), 0).ToMpu(blocked.Symmetry);

        Assert.All([tensor, blocked, dressed, Mpu.FromTensor(turned, model.Symmetry.InBasis(basis))], other =>
            Assert.Equal(Summary(model), Summary(other))
        );
        Assert.All([tensor, dressed], other => Assert.True(model.Compare(other).StronglyEquivalent));
    }

    [Property(MaxTest = 14)]
    public void PhasesAddUnderCompositionAndStacking(int seed)
    {
        var random = new Random(seed);
        var first = Pump(random, Integers.Mod(seed, Families.Length));
        var second = Shifts(random).ToMpu(first.Symmetry);
        var stacked = first.Kronecker(second);
        var (a, b) = (first.Invariants.Whole!, second.Invariants.Whole!);

        // The tensor of the product is certified afresh, and knows nothing of its factors.
        var product = (first * second).AsTensor();
        Assert.All([product, stacked], sum =>
        {
            var whole = sum.Invariants.Whole!;
            Assert.Equal(
                a.Class?.Zip(b.Class!, a.Multiplier!).Select(c => (c.First + c.Second) % c.Third),
                whole.Class
            );
            Assert.Equal($"{(first * second).Invariants.Whole!.Flows[0]}", $"{whole.Flows[0]}");
        });
        Assert.True(stacked.Compare(product.WithAncilla(first.Symmetry)).StronglyEquivalent);
        Assert.True(first.Kronecker(first.Adjoint().AsTensor()).Invariants.IsStronglyTrivial);
        Assert.Equal(a.ClassOrder, a.Phase.ClassOrder);
        Assert.Equal(1, first.Pow(a.ClassOrder).Invariants.Whole!.ClassOrder);
    }

    [Property(MaxTest = 21)]
    public void ThePhaseRestrictsToFiniteSubgroups(int seed)
    {
        var model = Pump(new(seed), Integers.Mod(seed, Families.Length), hasIndexZero: true);
        var whole = model.Invariants;
        Generator Turn(Generator generator, int order) =>
            generator is Charge charge
                ? Generator.Unitary(charge.Name, Exp(charge.Acting, Cyclotomic.Fraction(2, order)))
                : generator;
        MpuInvariants Under(int order) =>
            model.WithSymmetry(Symmetry.GeneratedBy([.. model.Symmetry.All.Select(g => Turn(g, order))])).Invariants;

        // Turns by a quarter generate finite groups even in SU(2), and with those by a fifth they see all these flows.
        bool isAbelian = model.Symmetry.Whole.Roots.Positive.Count == 0;
        MpuInvariants[] finite = isAbelian ? [Under(4), Under(5)] : [Under(4)];
        Assert.All(finite, part => Assert.Equal(0, whole.Whole!.ClassOrder % part.Whole!.ClassOrder));
        Assert.Equal(whole.IsStronglyTrivial, finite.All(part => part.IsStronglyTrivial));
        if (whole.Kind is SolutionKind.Spi or SolutionKind.Refined or SolutionKind.Trivial)
        {
            Assert.Equal(whole.Kind == SolutionKind.Spi, finite.Any(part => part.Kind == SolutionKind.Spi));
        }
    }

    [Property(MaxTest = 21)]
    public void AnEstimateFindsThePhaseOfAnyProduct(int seed)
    {
        var random = new Random(seed);
        var model = Pump(random, Integers.Mod(seed, Families.Length), hasIndexZero: true).Pow(random.Next(1, 40));
        var (proved, estimated) = (model.Invariants.Reported, MpuEstimate.OfModel(model).Report.Invariants!);
        Assert.Equal((proved.Kind, proved.IsTrivial), (estimated.Kind, estimated.IsTrivial));
        Assert.Equal(proved.Whole!.Class, estimated.EstimatedClass!.Coordinates);
    }

    [Property(MaxTest = 60)]
    public void DenseWordsDecideWhatATorusDoes(int seed)
    {
        var pump = Pump(new(seed), Integers.Mod(seed, Families.Length), hasIndexZero: true);
        var model = seed % 2 == 0 ? pump : pump.AsTensor();
        if (model.Invariants.Whole is { Dimension: > 0 } whole)
        {
            var found = PhaseWithoutTorus.Of(model.Symmetry, (model.SymmetryProof, model.Symmetry))!;
            Assert.Equal(model.Invariants.IsStronglyTrivial, found.IsStronglyTrivial);
            Assert.Equal(whole.Phase.FirstSpi() is not null, found.HasSpi);
            Assert.Equal(whole.IsTrivial, found.IsTrivial ?? whole.IsTrivial);
        }
    }

    [Fact]
    public void GatesHaveThePhaseOfTheirTensor()
    {
        foreach (
            string generators in new[] { "a:kron(I*Y,I*Y)", "u:XX; q:(ZI+IZ)/2", "a:XX; q:(ZI+IZ)/2", "u:ZI; q:ZI+IZ" }
        )
        {
            var model = PeriodicCircuit
                .OnFactors([2, 2])
                .ThenShift(1, 0)
                .ThenShift(-1, 1)
                .ToMpu(Generators.Parse(generators));
            Assert.Equal(Summary(model), Summary(model.AsGates()));
            Assert.True(model.AsGates().Compare(model).StronglyEquivalent);
        }
    }

    [Fact]
    public void OnlyTheIdentityComponentCountsForPlainEquivalence()
    {
        var model = Mpu.Load(Repository.Data("symmetries/pump-seen-by-neither-part.json"));
        var comparison = model.Compare(Mpu.Identity(model.Symmetry));
        Assert.Equal((true, false), (comparison.Equivalent, comparison.StronglyEquivalent));
        Assert.Equal(["1", "(1 - t)/(1 + t)"], model.Invariants.Whole!.Flows.Select(flow => $"{flow}"));

        // The ancilla's character vanishes on the other component, which hides the flow there.
        var padded = model.WithAncilla(Symmetry.Create(("z", MatrixExpression.Parse("Z"))));
        Assert.True(padded.Invariants.IsStronglyTrivial);
    }

    [Fact]
    public void AFlowOfTwoChargesIsSeenByNeitherAlone()
    {
        var model = Mpu.Load(Repository.Data("symmetries/spin-against-charge.json"));
        Assert.All(model.Invariants.ChargeFlows, flow => Assert.True(flow.IsTrivial));
        Assert.False(model.Compare(Mpu.Identity(model.Symmetry)).Equivalent);
        Assert.False(Assert.Single(model.Invariants.Whole!.Flows).HasConstantModulus);
    }

    [Theory]
    [InlineData("exp(I*t)*Id(2)", "overall phase")]
    [InlineData("exp(I*0.3)*Id(2)", "overall phase")]
    [InlineData("(3+4*I)/5*Id(2)", "only up to a phase")]
    [InlineData("S", "on every ring")]
    public void AnAntiunitaryGeneratorSeesAnOverallPhase(string gate, string reason)
    {
        var circuit = PeriodicCircuit.On(2).WithParameters("t").Then("RY(t)").Then(gate);
        var conjugation = Generators.Parse("a:Id(2)");
        Assert.Contains(reason, circuit.ToMpu(conjugation).Certify().Refusal!.Message);
        Assert.True(circuit.Then($"dagger({gate})").ToMpu(conjugation).Certify().IsValid);
    }

    [Theory]
    [InlineData(true, "RX(t/2)", "RZZ(0.3)", "RX(t/2)")]
    [InlineData(false, "RX(t)", "RZZ(0.3)")]
    public void TheTimeReversalOfFloquetTheoryIsPointedOut(bool isReversed, params string[] gates)
    {
        var circuit = gates.Aggregate(PeriodicCircuit.On(2).WithParameters("t"), (c, gate) => c.Then(gate));
        var report = circuit.ToMpu(Generators.Parse("a:Id(2)")).Report();
        Assert.False(report.IsValid);
        Assert.Equal(isReversed, report.Notes.Any(note => note.Contains("Floquet")));
    }

    [Fact]
    public void AGeneratorCannotChangeItsKindBetweenModels()
    {
        var unitary = Mpu.Identity(Symmetry.GeneratedBy(Generator.Unitary("g", Matrix.Identity(2))));
        var antiunitary = Mpu.Identity(Symmetry.GeneratedBy(Generator.Antiunitary("g", Matrix.Identity(2))));
        Assert.Throws<ArgumentException>(() => unitary.Compare(antiunitary));
        Assert.Throws<ArgumentException>(() => unitary.Kronecker(antiunitary));
    }

    private static (string, int, SolutionKind, bool) Summary(Mpu model) =>
        ($"{model.Index}", model.Invariants.Whole!.ClassOrder, model.Invariants.Kind, model.Invariants.Whole.IsTrivial);

    private static Matrix Exp(Matrix charge, Cyclotomic halfTurns) =>
        Exponential.Of(Quantity.Of(Monomial.Pi) * Quantity.Of(Cyclotomic.I * halfTurns * charge)).Value.Exact!;

    private static PeriodicCircuit Shifts(Random random) =>
        PeriodicCircuit.OnFactors([2, 2]).ThenShift(random.Next(-1, 2), 0).ThenShift(random.Next(-1, 2), 1);

    /// <summary>
    /// Two qubits of one family move at their own speeds, under the group as it acts on both together.
    /// </summary>
    private static Mpu Pump(Random random, int family, bool hasIndexZero = false)
    {
        Symmetry Qubit() => Generators.Parse(Families[family][random.Next(Families[family].Length)]);
        var site = Qubit().All.Zip(Qubit().All, (first, second) => first.Beside(second));
        var circuit = hasIndexZero
            ? PeriodicCircuit.OnFactors([2, 2]).ThenShift(1, 0).ThenShift(-1, 1)
            : Shifts(random);
        return circuit.ToMpu(Symmetry.GeneratedBy([.. site]));
    }
}
