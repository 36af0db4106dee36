using System.Text.Json.Nodes;

namespace MpuExact.Cli.Tests;

public sealed class AnomalyCommandTests : IDisposable
{
    private static readonly Dictionary<string, JsonNode> Expected = File.ReadLines(
            Repository.Data("anomalies/expected.jsonl")
        )
        .Select(line => JsonNode.Parse(line)!)
        .ToDictionary(line => (string)line["name"]!);

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Names => [.. Expected.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void EachFolderGivesItsLine(string name)
    {
        static string[] Classes(JsonNode line) =>
            [.. line["classes"]!.AsArray().Select(c => $"{c!["order"]} {c["size"]} {c["invariant"]}").Order()];
        var found = Run.Of(["anomaly", .. Folder(name), "--json"]).Succeeds().Json;
        Assert.All(["order", "h3", "anomalyOrder", "perSiteOrder"], key =>
            Assert.Equal(Expected[name][key]!.ToJsonString(), found[key]!.ToJsonString())
        );
        Assert.Equal(Classes(Expected[name]), Classes(found));
    }

    [Theory]
    [InlineData("czx", """[{"order":1,"generators":[]}]""")]
    [InlineData("cz", """[{"order":2,"generators":["a"]}]""")]
    [InlineData("z4-half", """[{"order":2,"generators":["a^2"]}]""")]
    [InlineData("cz-and-x", """[{"order":2,"generators":["a"]},{"order":2,"generators":["b"]}]""")]
    public void TheUnbrokenSubgroups(string name, string unbroken) =>
        Assert.Equal(unbroken, Run.Of(["anomaly", .. Folder(name), "--json"]).Json["unbroken"]!.ToJsonString());

    [Fact]
    public void ModelsTheirTableAndTheirCertificateKeepTheClass()
    {
        var (folder, table, proof) = (_scratch["d4"], _scratch["table.json"], _scratch["proof.json"]);
        Run.Of("model", "anomalous", "--group", "D4", "--class", "1,0,3", "-o", folder).Succeeds();
        string[] models = [.. Directory.GetFiles(folder).Order()];
        var found = Run.Of(["anomaly", .. models, "--cocycle", table, "--certificate", proof, "--json"]).Succeeds();
        Assert.Equal("[1,0,3]", found.Json["class"]!.ToJsonString());
        Assert.Equal("[1,0,3]", Run.Of("cocycle", table, "--json").Succeeds().Json["class"]!.ToJsonString());
        Assert.StartsWith("The certificate holds.\n", Run.Of("verify", proof).Succeeds().Out);

        string wrong = File.ReadAllText(proof).Replace("Order\": 4", "Order\": 2", StringComparison.Ordinal);
        var refuted = Run.WithInput(wrong, "verify", "-", "--json");
        Assert.Equal((1, false), (refuted.Code, (bool)refuted.Json["holds"]!));
        Assert.StartsWith("GapExitCode(1)", Run.Of("verify", proof, "--gap", "-").Succeeds().Out);
    }

    [Fact]
    public void ATableOfDegreeThreeIsCheckedAndCompared()
    {
        static string Table(string corner, string format = "mpu-3-cocycle/1") =>
            $$"""
                {"format": "{{format}}", "group": "Z2", "elements": ["a", "1"],
                 "phases": [[[{{corner}}, 1], [1, 1]], [[1, 1], [1, 1]]]}
                """;
        string trivial = _scratch.Write("trivial.json", Table("1"));
        var compared = Run.WithInput(Table("-1"), "cocycle", "-", "--against", trivial, "--json").Succeeds().Json;
        Assert.Equal((2, false), ((int)compared["order"]!, (bool)compared["cohomologous"]!));

        Run.WithInput(Table("\"i\""), "cocycle", "-").Fails(1, "g = a, h = a, k = a, l = a");
        var broken = Run.WithInput(Table("\"i\""), "cocycle", "-", "--json");
        Assert.Equal("""["a","a","a","a"]""", broken.Json["quadruple"]!.ToJsonString());
        Run.WithInput(Table("0"), "cocycle", "-").Fails(2, "(a, a, a) is zero");
        Run.WithInput(Table("1, 1"), "cocycle", "-").Fails(2, "phases[0][0]", "3 items");
        Run.WithInput(Table("1", "mpu-cocycle/1"), "cocycle", "-").Fails(2, "mpu-3-cocycle/1");
        Run.WithInput(Table("1", "mpu-3-cocycle/2"), "cocycle", "-").Fails(2, "this release reads");
    }

    [Theory]
    [InlineData("paulis/a", "paulis/b", false, false, null, "-1")]
    [InlineData("czx/a", "czx/a", true, true, "1", "1")]
    [InlineData("cz-and-x/a", "paulis/b", false, true, null, "1")]
    [InlineData("s3/a", "s3/b", false, false, null, null)]
    public void Relations(string first, string second, bool equal, bool commute, string? phase, string? commutator)
    {
        var json = Run.Of("relate", Data(first), Data(second), "--json").Succeeds().Json;
        Assert.Equal((equal, commute), ((bool)json["equal"]!, (bool)json["commute"]!));
        Assert.Equal((phase, commutator), ((string?)json["phasePerSite"], (string?)json["commutatorPhase"]));
    }

    [Fact]
    public void CircuitsAreGeneratorsTooOnAnyCell()
    {
        const string Brickwork = """
            {"format": "mpu-model/2", "parameters": ["t"], "circuit": {"factors": [2], "cell": 2, "layers": [
              {"gate": "CZ", "at": [0]}, {"gate": "CZ", "at": [1]}, {"gate": "RX(t)"}]}}
            """;
        string brickwork = _scratch.Write("brickwork.json", Brickwork);
        string plain = Repository.File("examples/anomalies/czx-circuit.json");
        string tensor = Repository.File("examples/anomalies/czx.json");
        Assert.True((bool)Run.Of("relate", plain, tensor, "--json").Succeeds().Json["equal"]!);

        // RX(π) is −i·X, which gives −1 on a cell.
        var relation = Run.Of("relate", brickwork, plain, "--set", "t=pi", "--json").Succeeds().Json;
        Assert.Equal("-1", (string)relation["phasePerSite"]!);
        var found = Run.Of("anomaly", brickwork, plain, "--set", "t=pi", "--json").Succeeds().Json;
        Assert.Equal((2, 2, 4), ((int)found["order"]!, (int)found["anomalyOrder"]!, (int)found["physical"]!));
        Assert.Contains("--set t=", Run.Of("anomaly", brickwork).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void WhatIsNoFiniteGroupOfMpusIsRefused()
    {
        const string Projector = """
            {"format": "mpu-model/1", "tensor": {"physical": 2, "bond": 1, "entries": [[0, 0, 0, 0, 1]]}}
            """;
        string projector = _scratch.Write("projector.json", Projector);
        Run.Of("anomaly", Run.Model("shift-right-z3")).Fails(1, "infinite order", "index is log 2");
        Run.Of("anomaly", Data("czx/a"), projector).Fails(1, "projector is not an MPU", "not unitary on a ring of 1");
        Assert.False((bool)Run.Of("relate", Data("czx/a"), projector, "--json").Succeeds().Json["unitary"]!);
        Run.Of("anomaly", Repository.Data("hard/glider.json"), "--limit", "mpu-group-bond=16")
            .Fails(3, "glider^5", "mpu-group-bond");
        Run.Of("anomaly", Data("z3/a"), "--limit", "mpu-group-order=2").Fails(3, "order of a group of MPUs");
        Run.Of("anomaly", Data("czx/a"), Data("z3/a")).Fails(2, "no common blocking");
        Run.Of("model", "anomalous", "--group", "S3").Fails(2, "name a folder");
        Run.Of("model", "anomalous", "--group", "Z3", "--class", "3").Fails(2, "H³ of Z3 is Z3");
    }

    [Theory]
    [InlineData("S4", 3)]
    [InlineData("Z2^20", 1350)]
    [InlineData("Z1", 0)]
    public void CohomologyInDegreeThree(string group, int factors) =>
        Assert.Equal(
            factors,
            Run.Of("cohomology", group, "--degree", "3", "--json").Succeeds().Json["h3"]!.AsArray().Count
        );

    [Fact]
    public void TheStandardCocycleOfAClassIsWritten()
    {
        string table = Run.Of("cohomology", "Q8", "--degree", "3", "--cocycle", "5").Succeeds().Out;
        Assert.Equal("[5]", Run.WithInput(table, "cocycle", "-", "--json").Succeeds().Json["class"]!.ToJsonString());
        Run.Of("cohomology", "Q8", "--degree", "3", "--projective").Fails(2, "--projective");
        Run.Of("cohomology", "Q8", "--degree", "4").Fails(2, "2 or 3");
    }

    public void Dispose() => _scratch.Dispose();

    private static string Data(string name) => Repository.Data($"anomalies/{name}.json");

    private static string[] Folder(string name) =>
        [.. Directory.GetFiles(Repository.Data($"anomalies/{name}")).Order()];
}
