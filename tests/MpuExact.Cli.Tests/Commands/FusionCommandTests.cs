namespace MpuExact.Cli.Tests;

public class FusionCommandTests
{
    private static readonly string Duality = Repository.Data("fusion/kramers-wannier-unnormalised/D.json");
    private static readonly string Golden = Repository.Data("fusion/golden-chain/t.json");

    [Fact]
    public void TheTextSaysHowAModelWasScaledAndWhatStays()
    {
        string text = Run.Of("fusion", Duality).Succeeds().Out;
        Assert.Contains("D.json is (√2)^L·D", text);
        Assert.Contains("D·D = shift(1)·1 + shift(1)·a", text);
        Assert.Contains("There are no F-symbols: the rules translate.", text);
    }

    [Fact]
    public void TheJsonHasARuleForEveryPair()
    {
        var json = Run.Of("fusion", Duality, "--json").Succeeds().Json;
        Assert.Equal((3, true, true), ((int)json["rank"]!, (bool)json["translates"]!, (bool)json["anomalous"]!));
        Assert.Null(json["category"]);
        Assert.Equal(9, json["rules"]!.AsArray().Count);
        Assert.Equal(
            """{"object":"1","multiplicity":1,"shift":1,"weight":"1"}""",
            json["rules"]![4]!["terms"]![0]!.ToJsonString()
        );
        Assert.Equal(("D", false), ((string)json["objects"]![1]!["dual"]!, (bool)json["objects"]![1]!["invertible"]!));
    }

    [Fact]
    public void TheTableTheObjectsAndTheCertificateAreReadAgain()
    {
        using var scratch = new Scratch();
        Run.Of(
                "fusion",
                Golden,
                "-o",
                scratch["table.json"],
                "--objects",
                scratch["objects"],
                "--certificate",
                scratch["proof.json"]
            )
            .Succeeds();
        Assert.Equal("Fibonacci", (string)Run.Of("category", scratch["table.json"], "--json").Succeeds().Json["name"]!);
        Assert.Equal(
            2,
            (int)
                Run.Of("fusion", scratch["objects/1.json"], scratch["objects/t.json"], "--json").Succeeds().Json[
                    "rank"
                ]!
        );
        Run.Of("verify", scratch["proof.json"]).Succeeds();

        string changed = File.ReadAllText(scratch["proof.json"]).Replace("[1, 0, 1]]", "[1, 0, 2]]");
        Assert.Equal(1, Run.WithInput(changed, "verify", "-").Code);
    }

    [Fact]
    public void TheCatalogsOperatorsHaveTheirRules()
    {
        string potts = Run.Of("model", "potts", "--n", "3").Succeeds().Out;
        Assert.Equal(4, (int)Run.WithInput(potts, "fusion", "-", "--json").Succeeds().Json["rank"]!);

        string plane = Run.Of("model", "rep", "--group", "D4", "--json").Succeeds().JsonLines[^1][
            "model"
        ]!.ToJsonString();
        var json = Run.WithInput(plane, "fusion", "-", "--json", "--objects", "-").Succeeds().Json;
        Assert.Equal(("Rep(D4)", false), ((string)json["category"]!, (bool)json["anomalous"]!));
        Assert.Equal(2, (int)json["objects"]![1]!["model"]!["tensor"]!["bond"]!);
    }

    [Fact]
    public void CertifySaysWhetherFusionApplies()
    {
        Assert.Contains("close on 3 objects, so `mpu fusion` applies", Run.Of("certify", Duality).Out);
        const string Stretch = """
            {"format": "mpu-model/1", "tensor": {"physical": 2, "bond": 1, "entries": [[0,0,0,0,1], [1,1,0,0,2]]}}
            """;
        Assert.Contains("may not apply", (string)Run.WithInput(Stretch, "certify", "-", "--json").Json["message"]!);
    }

    [Fact]
    public void NoTableIsWrittenWhereThereAreNoSymbols()
    {
        using var scratch = new Scratch();
        Assert.Contains(
            "no table was written",
            Run.Of("fusion", Duality, "-o", scratch["table.json"]).Succeeds().Error
        );
        Assert.False(File.Exists(scratch["table.json"]));
    }

    [Fact]
    public void TheObjectsDoNotOverwriteAModel()
    {
        using var scratch = new Scratch();
        string model = scratch.Write("D.json", File.ReadAllText(Duality));
        Run.Of("fusion", model, "--objects", scratch[""]).Fails(2, "would be overwritten");
        Run.Of("fusion", model, "--objects", model).Fails(2, "needs a folder");
    }

    [Fact]
    public void PastTheLimitTheRulesSoFarAreShown()
    {
        var run = Run.Of("fusion", Repository.Data("fusion/su2-3-chain/j1.json"), "--limit", "fusion-rank=3", "--json");
        run.Fails(3, "fusion-rank");
        Assert.Equal(2, run.Json["rules"]![0]!["terms"]!.AsArray().Count);
    }

    [Fact]
    public void BlocksOutsideTheCyclotomicFieldsExitWithThree()
    {
        const string CubeRoots = """
            {"format": "mpu-model/1", "tensor": {"physical": 2, "bond": 3, "entries":
              [[0,0,0,0,1], [0,0,1,1,1], [0,0,2,2,1], [1,1,0,1,1], [1,1,1,2,1], [1,1,2,0,2]]}}
            """;
        Run.WithInput(CubeRoots, "fusion", "-").Fails(3, "x^3", "cyclotomic");
    }
}
