namespace MpuExact.Cli.Tests;

public class VerifyCommandTests
{
    [Fact]
    public void ItPrintsTheQuestionAndWhatWasChecked()
    {
        string proof = Run.Of(
                "commutes",
                "--charge",
                "Q=Z",
                "--hamiltonian",
                "a*XX + b*YY",
                "--couplings",
                "a,b",
                "--certificate",
                "-"
            )
            .Succeeds()
            .Out;
        string text = Run.WithInput(proof, "verify", "-").Succeeds().Out;
        Assert.All(["Σⱼ (a·XⱼXⱼ₊₁ + b·YⱼYⱼ₊₁)", "Q = Σⱼ Zⱼ", "it holds only if a = b"], part =>
            Assert.Contains(part, text)
        );
    }

    [Fact]
    public void ItNamesWhatIsNotCovered()
    {
        string[] models = [Repository.File("examples/bilayer-swap.json"), Repository.File("examples/identity.json")];
        string proof = Run.Of(["compare", .. models, "--certificate", "-"]).Succeeds().Out;
        var json = Run.WithInput(proof, "verify", "-", "--json").Succeeds().Json;
        Assert.Contains("which invariant", (string?)json["notCovered"]![0]);
    }

    [Theory]
    [InlineData("att", 2)]
    [InlineData("taa", 1)]
    public void AnAnomalyWithAnAntiunitaryGenerator(string folder, int order)
    {
        string Model(string name) => Repository.Data($"symmetries/anomalies/{folder}/{name}.json");
        string proof = Run.Of("anomaly", Model("a"), "--antiunitary", Model("t"), "--certificate", "-").Succeeds().Out;
        Assert.Contains($"the anomaly has order {order}", Run.WithInput(proof, "verify", "-").Succeeds().Out);
        Run.WithInput(proof, "verify", "-", "--gap", "-").Fails(3, "no GAP script");
    }

    [Fact]
    public void ARefusalSaysThatItHasNoCertificate()
    {
        var run = Run.Of("certify", Repository.Data("circuits/symmetric-at-zero-only.json"), "--certificate", "-");
        Assert.Equal(1, run.Code);
        Assert.Contains("a refusal has no certificate", run.Error);
    }

    [Fact]
    public void ACertificateThatFailsListsNothingAsChecked()
    {
        var run = Run.Of("verify", Repository.Data("forged/qasm-stray-gate.json"), "--json");
        Assert.Equal((1, "[]"), (run.Code, run.Json["checked"]!.ToJsonString()));
    }
}
