using System.Text.Json.Nodes;

namespace MpuExact.Cli.Tests;

public class NumericalArrayTests
{
    private static readonly string[] Axes = ["--layout", "left,right,out,in"];
    private static readonly string Shift = Repository.File("examples/shift.npy");
    private static readonly string Cell = Data("fsim-cell-of-two.npz");

    [Theory]
    [InlineData("cz-split-by-svd.npy", "changing the gauge")]
    [InlineData("czx-random-gauge.npy", "changing the gauge")]
    [InlineData("czx-times-a-phase.npy", "the phase exp(0.3i)")]
    [InlineData("kicked-ising-pi-8.npy", "every entry is recognised")]
    [InlineData("fsim-cell-of-two.npz", "2 arrays as one period")]
    public void HiddenMpusAreImportedAndEstimated(string file, string note)
    {
        Assert.Contains(note, Import(Data(file)).Error);
        Assert.Equal("1", (string?)Certified(Import(Data(file)))["expIndex"]);
        Assert.Equal("1", (string?)Estimate(Data(file)).Succeeds().Json["expIndex"]);
    }

    [Fact]
    public void TheBilayerKeepsItsSpi()
    {
        string[] args = [Data("bilayer-random-gauge.npy"), "--symmetry", $"a={Data("bilayer-z3-symmetry.npy")}"];
        Assert.Equal("1/4", (string?)Certified(Import(args))["classes"]![1]!["exp2Spi"]);
        var estimate = Estimate(args).Succeeds().Json;
        Assert.Equal(0.25, (double)estimate["classes"]![1]!["exp2Spi"]!, 1e-10);
        Assert.False((bool)estimate["proved"]!);
        Assert.InRange((double)estimate["residual"]!, 0, 1e-12);

        string text = Run.Of(["estimate", .. Axes, .. args]).Succeeds().Out;
        Assert.Contains("≈ 0.25", text);
        Assert.DoesNotMatch("(?i)pro(of|ve)|certif|every ring", text);
    }

    [Theory]
    [InlineData("haar-two-thirds.npy", "2/3")]
    [InlineData("xxz-generic.npy", "1")]
    [InlineData("xxz-pi-100.npy", "1")]
    public void ArraysWithoutAnExactFormAreOnlyEstimated(string file, string expIndex)
    {
        Import(Data(file)).Fails(2, file, "mpu estimate", "circuit");
        Assert.Equal(expIndex, (string?)Estimate(Data(file)).Succeeds().Json["expIndex"]);
    }

    [Fact]
    public void AnOpenChainGivesItsBulkAndSaysSo()
    {
        string chain = Data("czx-open-chain.npz");
        Import(chain).Fails(2, "open chain", "one period", "mpu estimate");
        var estimate = Estimate(chain).Succeeds().Json;
        Assert.Equal(("1", "open"), ((string?)estimate["expIndex"], (string?)estimate["chain"]));

        string[] repeating = [.. ((int[])[0, 1, 1, 1, 1, 7]).Select(site => $"{chain}:arr_{site}")];
        Assert.Contains("open chain of 6 sites", (string?)Import([.. repeating, "--json"]).Json["notes"]![0]);
        Assert.Contains("open chain of 6 sites", Certified(Import(repeating))["notes"]!.ToJsonString());
        Assert.Contains("With its ends", Run.Of(["estimate", .. repeating, .. Axes]).Out);
    }

    [Fact]
    public void SeveralSourcesAreACellUnderTheGroupOfASite()
    {
        Assert.Equal(Import(Cell).Succeeds().Out, Import($"{Cell}:A", $"{Cell}:B").Out);
        string[] args = [Shift, Shift, "--symmetry", "x=X", "z=Z", "--charge", "N=Sz(1/2)"];
        var (exact, estimated) = (Certified(Import(args)), Estimate(args).Succeeds().Json);

        // Two tensors of the shift still move one qubit across a cut.
        Assert.Equal("[1,1]", exact["flows"]!["N"]!["numerator"]!.ToJsonString());
        Assert.Equal(5, exact["classes"]!.AsArray().Count);
        Assert.All(["expIndex", "flows", "cohomology", "representatives", "kind"], key =>
            Assert.True(JsonNode.DeepEquals(exact[key], estimated[key]), key)
        );
    }

    [Fact]
    public void AGateIsABrickwork()
    {
        var exact = Run.Of("import", "iSWAP", "--brickwork", "--symmetry", "x=kron(X, X)", "--charge", "N=Z");
        Assert.Equal("1", (string?)Certified(exact)["expIndex"]);

        string gate = Repository.File("examples/xxz-gate.npy");
        Run.Of("import", gate, "--brickwork").Fails(2, "mpu estimate");
        Assert.Equal(
            "trivial",
            (string?)Run.Of("estimate", gate, "--brickwork", "--charge", "N=Z", "--json").Json["kind"]
        );
        var broken = Run.Of("estimate", gate, "--brickwork", "--charge", "N=X", "--json");
        Assert.Equal((1, "not-symmetric"), (broken.Code, (string?)broken.Json["reason"]));
    }

    [Fact]
    public void ALibrarysLayoutIsSpeltOutOnStandardError()
    {
        var run = Run.Of("import", Shift, "--layout", "TeNPy").Succeeds();
        Assert.Contains("wL, wR, p, p*", run.Error);
        Assert.Equal(Import(Shift).Out, run.Out);
    }

    [Theory]
    [InlineData("import")]
    [InlineData("estimate")]
    public void MistakesAreNamed(string command)
    {
        Run Of(params string[] args) => Run.Of([command, .. Axes, .. args]);
        Of(Shift, $"{Cell}:A").Fails(2, "shift.npy", "right bond has dimension 2", "array 'A'");
        Of(Repository.Data("arrays/several.npz")).Fails(2, "array 'clock'", "FILE.npz:NAME");
        Of(Shift, "--symmetry", "a=missing.npy").Fails(2, "missing.npy", "no such file");
        Of(Shift, "--symmetry", "a=kron(X").Fails(2, "--symmetry a", "character");
        Of(Shift, "--symmetry", "a=XX").Fails(2, "'a' is 4×4", "2×2");
        Of(Shift, "--charge", "N=S").Fails(2, "'N' is not Hermitian");
        Of(Shift, "--tolerance", "1").Fails(2, "at most 0.01");
        Of(Shift, Shift, "--brickwork").Fails(2, "one gate");
        Of(Repository.File("examples/clock.npy"), "--brickwork").Fails(2, "the shape (2, 2)", "two-site gate");
    }

    private static string Data(string file) => Repository.Data($"arrays/numerical/{file}");

    private static Run Import(params string[] args) => Run.Of(["import", .. Axes, .. args]);

    private static Run Estimate(params string[] args) => Run.Of(["estimate", "--json", .. Axes, .. args]);

    private static JsonNode Certified(Run import) =>
        Run.WithInput(import.Succeeds().Out, "certify", "-", "--json").Succeeds().Json;
}
