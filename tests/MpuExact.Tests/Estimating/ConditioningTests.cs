using FsCheck;
using static MpuExact.Tests.NumericalArrays;

namespace MpuExact.Tests;

/// <summary>Whatever gauge an array comes in, the answer is about its operator, or there is none.</summary>
public class ConditioningTests
{
    private const string NoAnswer = "too ill-conditioned";
    private const string NoExactForm = "no exact form";

    private static readonly Mpu[] Specimens =
    [
        Catalog.Czx(),
        Catalog.Czx().WithSymmetry(Symmetry.Create(("h", MatrixExpression.Parse("H")))),
        Reference.Model("shift-right-qutrit"),
        Reference.Model("cluster-z2"),
        Reference.Model("next-nearest-cz"),
        Reference.Model("bilayer-swap-z3"),
        Mpu.Load(Repository.Data("hard/kramers-wannier.json")),
        Mpu.Load(Repository.Data("models/invalid/entry-doubled.json")),
        Mpu.Load(Repository.Data("models/invalid/unitary-on-odd-rings.json")),
        OfOperators(["Id(2)", "Z"], ["Z", "Id(2)/2"]),
        OfOperators(["Id(2)", "X"], ["Z", "0*Z"]),
        OfOperators(["Id(2)", "Z"], ["Z/20", "0*Z"]),
    ];

    [Property(MaxTest = 100)]
    public void ABadGaugeGivesTheRightVerdictOrNone(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var model = random.GetItems(Specimens, 1)[0];
        var kind = (GaugeKind)random.Next(3);
        bool isSingle = random.Next(2) == 0;
        int sites = model.PhysicalDimension == 2 ? random.Next(1, 3) : 1;
        double digits = random.NextDouble() * (isSingle ? 8 : 20);
        var arrays = Cell(isSingle, new BadGauges(seed.Item).Cell(FloatTensor.Of(model.Tensor!), sites, kind, digits));
        var symmetry = model.Symmetry.OnCell(sites);
        string truth = Summary(Mpu.FromTensor(model.Tensor!.Block(sites), symmetry).Report());
        string trial =
            $"{System.Array.IndexOf(Specimens, model)}, {kind}, {sites} sites, {digits:f1} digits, single: {isSingle}";

        // A diagonal gauge loses nothing, and nor does a mild one.
        bool mustAnswer = kind == GaugeKind.Diagonal || digits < (isSingle ? 0.5 : 2);
        string[] allowed = mustAnswer ? [truth] : [truth, NoAnswer];
        string estimated = Answer(() => MpuEstimate.Of(arrays, symmetry).Report);
        Assert.True(allowed.Contains(estimated), $"{trial}: estimated {estimated}, not {truth}");

        string imported = Answer(() => new ArrayImporter().Import(arrays, symmetry).Model.Report());
        bool mayLackForm = truth == nameof(RefusalReason.NotUnitary) && kind != GaugeKind.Diagonal;
        Assert.True(
            allowed.Contains(imported) || (mayLackForm && imported == NoExactForm),
            $"{trial}: imported {imported}, not {truth}"
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e12)]
    public void TheDistanceDoesNotDependOnTheGauge(double size)
    {
        var noisy = FloatTensor
            .Of(Catalog.Czx().Tensor!)
            .Map(letter => letter.MapIndexed((l, r, z) => l < r ? z * (1 + 2e-10) : z));
        var gauged = FloatAlgebra.Diagonal([1, size]) * noisy * FloatAlgebra.Diagonal([1, 1 / size]);
        Assert.InRange(new ArrayImporter().Import(Cell(gauged)).Distance, 1e-10, 8e-10);
    }

    [Theory]
    [InlineData("Id(2)", 30, false)]
    [InlineData("T*H*T*H", 14, true)]
    public void AFaultAfterARunOfZerosIsSeen(string basis, int run, bool isMirrored)
    {
        var tensor = new FloatSemilinear(MatrixExpression.Parse(basis).ToFloats()).ImageOf(AfterRunOfZeros(run, 1.05));
        var estimate = MpuEstimate.Of(Cell(isMirrored ? tensor.Mirror() : tensor));
        Assert.Equal(RefusalReason.NotUnitary, estimate.Reason);
        Assert.Contains("rare state", estimate.Message);
    }

    [Fact]
    public void ASymmetryThatOnlyRareStatesBreakIsSeen()
    {
        var phase = Cell(AfterRunOfZeros(14, Complex.FromPolarCoordinates(1, 0.05)));
        Assert.True(MpuEstimate.Of(phase).IsRounded);
        var estimate = MpuEstimate.Of(phase, Symmetry.Create(("x", Matrix.Permutation(1, 0))));
        Assert.Contains("'x' on a rare state", estimate.Message);
    }

    [Fact]
    public void ASmallMatrixIsNotTakenForZero()
    {
        var charge = NumericalArrays.Array([2, 2], [0, 1e-12, 1e-12, 0]);
        Assert.Contains("matters", Assert.Throws<InputException>(() => new ArrayImporter().ImportMatrix(charge)).Cause);
    }

    [Fact]
    public void RecognitionDoesNotMakeAUnitaryIntoATensorThatIsNone()
    {
        var (cos, sin) = (Math.Sqrt(1 - 1e-10), 1e-5);
        var rotation = FloatTensor.OnSite(NumericalArrays.Array([2, 2], [cos, -sin, sin, cos]).ToFloats());
        Assert.True(new ArrayImporter().Import(Cell(rotation)).Model.Certify().IsValid);
    }

    /// <summary>The identity, but for a factor wherever a one follows at least so many zeros.</summary>
    private static FloatTensor AfterRunOfZeros(int run, Complex factor) =>
        FloatTensor.FromEntries(
            (2, 2, run + 1, run + 1),
            Enumerable
                .Range(0, run + 1)
                .SelectMany(zeros =>
                    (FloatEntry[])
                        [new(0, 0, zeros, Math.Min(zeros + 1, run), 1), new(1, 1, zeros, 0, zeros == run ? factor : 1)]
                )
        );

    private static Mpu OfOperators(params string[][] rows) =>
        Mpu.FromTensor(
            MpuTensor.FromOperators([
                [.. rows.Select(row => row.Select(text => MatrixExpression.Parse(text)).ToArray())],
            ])
        );

    private static string Summary(Report report) =>
        report.IsValid
            ? $"{report.Invariants.Index} {report.Invariants.Class} {report.Invariants.Kind}"
            : $"{report.Refusal.Reason}";

    private static string Answer(Func<Report> report)
    {
        try
        {
            return Summary(report());
        }
        catch (InconclusiveException)
        {
            return NoAnswer;
        }
        catch (InputException)
        {
            return NoExactForm;
        }
    }
}
