using System.Text.Json.Nodes;

namespace MpuExact.Cli.Tests;

public sealed class AntiunitaryAnomalyTests
{
    [Fact]
    public void EachFolderGivesItsLine() => Assert.All(Lines("anomalies/expected.jsonl"), expected =>
        {
            string folder = Repository.Data($"symmetries/anomalies/{expected["name"]}");
            var found = Run.Of("anomaly", $"{folder}/a.json", "--antiunitary", $"{folder}/t.json", "--json")
                .Succeeds()
                .Json;
            Assert.All(["order", "h3", "anomalyOrder", "perSiteOrder"], key => AssertSame(expected, found, key));
            Assert.Equal("""["t"]""", found["antiunitary"]!.ToJsonString());
        });

    [Fact]
    public void EachGroupHasHapsCohomology() => Assert.All(Lines("groups.jsonl"), expected =>
        {
            string odd = string.Join(",", expected["antiunitary"]!.AsArray());
            string[] command = ["cohomology", (string)expected["group"]!, "--antiunitary", odd, "--json"];
            AssertSame(expected, Run.Of(command).Succeeds().Json, "multiplier");
            AssertSame(expected, Run.Of([.. command, "--degree", "3"]).Succeeds().Json, "h3");
        });

    [Fact]
    public void AKramersDoubletOnEachSiteIsProjective()
    {
        const string Y = """
            {"format": "mpu-model/1", "tensor": {"physical": 2, "bond": 1, "entries": [[0,1,0,0,"-i"], [1,0,0,0,"i"]]}}
            """;
        var found = Run.WithInput(Y, "anomaly", "--antiunitary", "-", "--json").Succeeds().Json;
        Assert.Equal((2, 1, 2), ((int)found["order"]!, (int)found["anomalyOrder"]!, (int)found["perSiteOrder"]!));
    }

    [Fact]
    public void BadRequests()
    {
        string t = Repository.Data("symmetries/anomalies/ttt/t.json");
        Run.Of("anomaly").Fails(2, "needs a MODEL");
        Run.Of("anomaly", "--antiunitary", t, "--cocycle", "-").Fails(2, "cannot go with --antiunitary");
        Run.Of("cohomology", "Z2xZ2", "--antiunitary", "0").Fails(2, "1 for (1,2), 2 for (3,4)");
        Run.Of("cohomology", "Z3", "--antiunitary", "1").Fails(2, "cannot be the odd ones");
        Run.Of("cohomology", "Z2", "--antiunitary", "1", "--projective").Fails(2, "cannot go with");
    }

    private static JsonNode[] Lines(string file) =>
        [.. File.ReadLines(Repository.Data($"symmetries/{file}")).Select(line => JsonNode.Parse(line)!)];

    private static void AssertSame(JsonNode expected, JsonNode found, string key) =>
        Assert.Equal(expected[key]!.ToJsonString(), found[key]!.ToJsonString());
}
