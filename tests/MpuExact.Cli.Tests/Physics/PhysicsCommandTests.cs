using System.Xml.Linq;

namespace MpuExact.Cli.Tests;

public class PhysicsCommandTests
{
    private static readonly string Swap = Example("bilayer-swap"),
        Cluster = Example("cluster");

    [Fact]
    public void EveryListedModelIsAnMpu() =>
        Assert.All(Run.Of("model", "--list", "--json").Succeeds().JsonLines, entry =>
            Assert.True(Mpu.Parse(Run.Of("model", (string)entry["name"]!).Succeeds().Out).Certify().IsValid)
        );

    [Fact]
    public void OperatorsThatAreNotUnitaryAreListedOnRequest()
    {
        var all = Run.Of("model", "--list", "--all", "--json").Succeeds().JsonLines;
        var others = all.Where(entry => !(bool)entry["unitary"]!).Select(entry => (string)entry["name"]!);
        Assert.Equal(["kramers-wannier", "potts", "rep", "anyon-chain"], others);
    }

    [Fact]
    public void ParametersReachTheModel()
    {
        Assert.Equal(
            2,
            Mpu.Parse(
                Run.Of("model", "spt", "--n", "6", "--power", "-3", "--json").Succeeds().Lines.Single()
            ).Invariants.Class.Order
        );
        Assert.Equal(
            "log 1/9",
            Mpu.Parse(Run.Of("model", "shift", "--dim", "3", "--by", "-2").Succeeds().Out).Index.ToString()
        );
        Assert.Equal(
            3,
            Mpu.Parse(
                Run.Of("model", "cocycle", "--group", "Z3xZ3", "--class", "2").Succeeds().Out
            ).Invariants.Class.Order
        );
    }

    [Fact]
    public void StringsGiveBothRoutes()
    {
        var json = Run.Of("strings", Run.Model("z2-d8"), "--element", "a", "--matrices", "--wall", "a", "--json")
            .Succeeds()
            .Json;
        Assert.Equal(("4", "4"), ((string)json["exp2RelativeSpi"]!, (string)json["fromSigma"]!));
        Assert.Equal(64, json["domainWall"]!["diagonal"]!.AsArray().Count);
        Assert.Contains("undefined", Run.Of("strings", Cluster).Succeeds().Out);
    }

    [Fact]
    public void TheInterferometerGivesItsLine()
    {
        var json = Run.Of("interfere", Swap, "--element", "a", "--points", "2", "--json").Succeeds().Json;
        Assert.Equal(
            """{"element":"a","points":[{"k":1,"x":"1/16"},"""
                + """{"k":2,"x":"1/64"}],"ratio":"1/4","exp2RelativeSpi":"1/4"}""",
            json.ToJsonString()
        );
    }

    [Fact]
    public void APlotKeepsAUsersTextAsText()
    {
        using var scratch = new Scratch();
        string model = Catalog.Shift(Symmetry.Create(("<b>&x_{1}\u0001", Matrix.Diagonal(1, Cyclotomic.I)))).ToJson();
        Run.WithInput(model, "interfere", "-", "--svg", scratch["line.svg"]).Succeeds();
        Assert.Contains("<b>&x_{1}\\u0001", XDocument.Load(scratch["line.svg"]).Root!.Value.Replace("\u200B", ""));
    }

    [Fact]
    public void ACircuitHasALineForEachCut()
    {
        using var scratch = new Scratch();
        var cuts = Run.Of(
                "circuit",
                Run.Model("z3-refined"),
                "--sites",
                "6",
                "--disorder",
                "1",
                "--save",
                scratch["c.json"],
                "--json"
            )
            .Succeeds();
        Assert.Equal(Enumerable.Repeat("refined", 6), cuts.JsonLines.Select(cut => (string)cut["kind"]!));
        Assert.Equal(cuts.Out, Run.Of("circuit", scratch["c.json"], "--json").Succeeds().Out);
        Assert.Contains(
            "open chain of 5 sites, with Lieb-Robinson length 4",
            Run.Of("circuit", Example("open-circuit")).Succeeds().Out
        );
    }

    [Fact]
    public void SpreadGivesBoundAndLength()
    {
        Assert.Equal(
            """{"time":2,"lowerBound":2,"length":2}""",
            Run.Of("spread", Swap, "--steps", "2", "--json").Succeeds().Lines[^1]
        );
        Assert.Equal(3, Run.Of("spread", Run.Model("long-range-12"), "--bound-only", "--json").Succeeds().Lines.Length);
        string rule54 = Repository.Data("hard/rule-54.json");
        var partial = Run.Of("spread", rule54, "--steps", "6", "--json", "--limit", "entangled=5000");
        partial.Fails(3, "the length at t = ", "entangled");
        Assert.Equal([true, false], partial.JsonLines.Select(line => line["length"] is not null).Distinct());
        Assert.Contains(
            "not computed",
            Run.Of("spread", Example("counterflow-circuit"), "--bound-only").Succeeds().Out
        );
    }

    [Fact]
    public void AClusterStateLosesItsClass()
    {
        var lines = Run.Of("evolve", Cluster, "--state", Example("cluster-state"), "--steps", "1", "--exact", "--json")
            .Succeeds()
            .JsonLines;
        Assert.Equal([4, 1], lines.Select(line => (int)line["degeneracy"]!));
        Assert.Equal("""[{"polynomial":"x-1/2","multiplicity":2}]""", lines[0]["factors"]!.ToJsonString());
    }

    [Fact]
    public void ARingGivesItsCrossoverAndPlot()
    {
        using var scratch = new Scratch();
        Assert.Contains(
            "t* ≈ 5.015",
            Run.Of(
                    "evolve",
                    Cluster,
                    "--field",
                    "(35+12*E(4))/37",
                    "--ring",
                    "4",
                    "--steps",
                    "8",
                    "--svg",
                    scratch["s.svg"]
                )
                .Succeeds()
                .Out
        );
        Assert.Contains("t* = ", XDocument.Load(scratch["s.svg"]).Root!.Value);
        Assert.Equal(
            "not-reached",
            (string)Run.Of("evolve", Cluster, "--ring", "4", "--json").Succeeds().JsonLines[^1]["crossover"]!
        );
    }

    [Fact]
    public void TheAtlasPlotNamesItsGroups()
    {
        using var scratch = new Scratch();
        Run.Of("atlas", "Z3", "(1,2),(3,4)", "--max-dim", "4", "--svg", scratch["atlas.svg"]).Succeeds();
        var labels = XDocument.Load(scratch["atlas.svg"]).Descendants().Select(element => element.Value);
        Assert.Subset(labels.ToHashSet(), new HashSet<string> { "Z3", "(1,2),(3,4)", "refined" });
    }

    [Fact]
    public void TheFloquetEdgeIsAModel()
    {
        string edge = Run.Of("floquet", Run.Model("z4-hidden"), "--save", "-").Succeeds().Out;
        Assert.Equal(SolutionKind.Hidden, Mpu.Parse(edge).Invariants.Kind);
        var json = Run.Of("floquet", Run.Model("cluster-z3"), "--plaquettes", "--json").Succeeds().Json;
        Assert.True((bool)json["bulkTrivial"]! && (bool)json["equivalent"]!);
        Assert.Contains("strongly equivalent", Run.Of("floquet", Swap).Succeeds().Out);
    }

    [Fact]
    public void APathIsFoundOrRefusedWithItsReason()
    {
        Assert.True(Mpu.Parse(Run.Of("path", Swap, "--save", "-").Succeeds().Out).Invariants.IsStronglyTrivial);
        Assert.Equal(3, (int)Run.Of("path", Swap, "--matrices", "--json").Succeeds().Json["ancillaDimension"]!);
        Assert.Contains("e^(2 ind_g) differs", Run.Of("path", Swap, "--strong").Succeeds().Out);
        Run.Of("path", Run.Model("no-cyclotomic-lift")).Fails(3, "the path exists");
    }

    [Theory]
    [InlineData("strings")]
    [InlineData("interfere")]
    [InlineData("circuit")]
    [InlineData("spread")]
    [InlineData("evolve")]
    [InlineData("floquet")]
    [InlineData("path")]
    public void CorruptedModelsAreRefuted(string command)
    {
        Run.Of(command, Run.Model("invalid/entry-doubled")).Fails(1, "unitary");
        Run.Of(command, Run.Model("invalid/second-gate-breaks-z3")).Fails(1, "commute");
    }

    [Theory]
    [InlineData(2, "there is no model", "model", "clustre")]
    [InlineData(2, "no parameter --n", "model", "czx", "--n", "2")]
    [InlineData(2, "either", "model")]
    [InlineData(2, "modulus exactly 1", "model", "spt", "--field", "0.1")]
    [InlineData(3, "--limit", "model", "shift", "--by", "99")]
    [InlineData(2, "--element", "strings", "@", "--element", "q")]
    [InlineData(3, "sites", "interfere", "@", "--points", "2000000000")]
    [InlineData(2, "multiple of 2", "circuit", "@", "--sites", "5")]
    [InlineData(3, "schmidt-rank", "evolve", "@", "--ring", "30")]
    [InlineData(3, "steps", "evolve", "@", "--steps", "100000")]
    [InlineData(2, "named twice", "evolve", "@", "--svg", "@")]
    [InlineData(3, "cylinder", "floquet", "@", "--rows", "1000000")]
    public void BadRequestsAreExplained(int code, string part, params string[] args) =>
        Run.Of([.. args.Select(arg => arg == "@" ? Swap : arg)]).Fails(code, part);

    private static string Example(string name) => Repository.File($"examples/{name}.json");
}
