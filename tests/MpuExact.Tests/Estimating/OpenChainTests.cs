using System.Text.Json.Nodes;
using static MpuExact.Tests.NumericalArrays;

namespace MpuExact.Tests;

public class OpenChainTests
{
    [Theory]
    [InlineData("models/cluster-z2.json", 6)]
    [InlineData("models/shift-right-z3.json", 6)]
    [InlineData("models/next-nearest-cz.json", 16)]
    [InlineData("models/bilayer-swap-z3-dressed.json", 16)]
    [InlineData("charges/pump.json", 10)]
    [InlineData("charges/haldane-pump.json", 8)]
    [InlineData("symmetries/kramers-shift.json", 8)]
    [InlineData("symmetries/haldane-pump-o2.json", 8)]
    [InlineData("symmetries/pump-seen-by-neither-part.json", 8)]
    public void ACompressedChainWithAnyEndsHasTheInvariantsOfItsBulk(string file, int sites)
    {
        var model = Mpu.Load(Repository.Data(file)).AsTensor();
        var (site, arrays) = (FloatTensor.Of(model.Tensor!), new NumericalArrays(1));
        FloatTensor[] chain = [.. Enumerable.Repeat(site, sites)];
        (chain[0], chain[^1]) = (arrays.Random(1, site.Left) * site, site * arrays.Random(site.Left, 1));
        var estimate = Estimate(chain, model.Symmetry);
        AssertSame(model, estimate);
        Assert.Contains(estimate.Report.Notes, note =>
            note.StartsWith("unitarity fails at the ends", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("models/cluster-z2.json", 8)]
    [InlineData("models/shift-right-z3.json", 8)]
    [InlineData("charges/qubit-shift.json", 8)]
    public void ARingThatIsWrittenAsAnOpenChainKeepsItsInvariants(string file, int sites)
    {
        var model = Mpu.Load(Repository.Data(file)).AsTensor();
        var site = FloatTensor.Of(model.Tensor!);
        var one = FloatAlgebra.Identity(site.Left);
        FloatTensor[] chain = [.. Enumerable.Repeat(site.Map(letter => letter.KroneckerProduct(one)), sites)];
        (chain[0], chain[^1]) = (one.AsRow() * chain[0], chain[^1] * one.AsRow().Transpose());
        AssertSame(model, Estimate(chain, model.Symmetry));
    }

    [Fact]
    public void AnOpenClusterEntanglerIsSymmetricUpToItsEnds()
    {
        var estimate = Estimate(
            ChainOfCz(12),
            Symmetry.Create(("a", Parse("kron(X, Id(2))")), ("b", Parse("kron(Id(2), X)")))
        );
        Assert.Equal(2, estimate.Invariants?.Class.Order);
        Assert.Contains(estimate.Report.Notes, note =>
            note.Contains("'a' fails at the ends", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void ASymmetricUnitaryIsTrivial() =>
        Assert.Equal(
            SolutionKind.Trivial,
            Estimate(ChainOfCz(7), Symmetry.OfCharges(("n", Parse("Z")))).Invariants?.Kind
        );

    [Theory]
    [InlineData("H", RefusalReason.NotSymmetric, "at site 13")]
    [InlineData("X", RefusalReason.NotSymmetric, "only up to a phase")]
    [InlineData("Id(2) + Z/10", RefusalReason.NotUnitary, "at site 13")]
    public void AFaultInTheBulkIsRefused(string gate, RefusalReason reason, string message)
    {
        var chain = ChainOfCz(20);
        chain[13] = chain[13].Then(Parse(gate).ToFloats());
        var estimate = Estimate(chain, Symmetry.Create(("z", Parse("Z"))));
        Assert.Equal(reason, estimate.Reason);
        Assert.Contains(message, estimate.Message);
    }

    [Theory]
    [InlineData(GaugeKind.Diagonal, 100, true)]
    [InlineData(GaugeKind.Dense, 6, true)]
    [InlineData(GaugeKind.Dense, 18, false)]
    public void ABadGaugeGivesTheRightVerdictOrNone(GaugeKind kind, double digits, bool isAnswered)
    {
        bool IsRounded() => Estimate(ChainOfCz(10), symmetry: null, kind, digits).IsRounded;
        Assert.True(isAnswered ? IsRounded() : Record.Exception(() => IsRounded()) is InconclusiveException);
    }

    [Fact]
    public void AnImportedBulkSaysWhatItsEndsAre()
    {
        var chain = ChainOfCz(8);
        (chain[3], chain[4]) = (chain[3] / 2, chain[4] / 0.5);
        var imported = new ArrayImporter().Import(Cell(chain));
        Assert.True(imported.Model.Certify().IsValid);
        Assert.Contains("looks like a unitary", Assert.Single(imported.Notes));

        chain[0] = chain[0].Then(Parse("Id(2) + Z/2").ToFloats());
        Assert.Contains("is not unitary", Assert.Single(new ArrayImporter().Import(Cell(chain)).Notes));
    }

    private static Matrix Parse(string text) => MatrixExpression.Parse(text);

    private static FloatTensor[] ChainOfCz(int sites)
    {
        FloatEntry[] entries = [new(0, 0, 0, 0, 1), new(0, 0, 1, 0, 1), new(1, 1, 0, 1, 1), new(1, 1, 1, 1, -1)];
        var site = FloatTensor.FromEntries((2, 2, 2, 2), entries);
        var first = site.Map(letter => letter.Rows(0, 1));
        var last = site.Map(letter => letter.RowSums().ToColumnMatrix());
        return [first, .. Enumerable.Repeat(site, sites - 2), last];
    }

    /// <summary>Each bond gets its own gauge, as compression leaves it.</summary>
    private static MpuEstimate Estimate(
        FloatTensor[] chain,
        Symmetry? symmetry,
        GaugeKind kind = GaugeKind.Dense,
        double digits = 1
    )
    {
        var source = new BadGauges(2);
        var gauges = chain.Select(site => source.Next(kind, site.Left, digits)).ToList();
        return MpuEstimate.Of(
            Cell([.. chain.Select((site, j) => gauges[j].Gauge * site * gauges[(j + 1) % chain.Length].Inverse)]),
            symmetry
        );
    }

    private static void AssertSame(Mpu model, MpuEstimate estimate)
    {
        Assert.True(estimate.IsRounded, estimate.Message);
        var json = estimate.ToJson();
        foreach (
            var (key, value) in model.Invariants.ToJson().Where(field => field.Key is not ("classes" or "components"))
        )
        {
            Assert.True(JsonNode.DeepEquals(value, json[key]), $"{key} is {json[key]}, not {value}");
        }
    }
}
