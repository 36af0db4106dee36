using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class AnomalyCertificateTests
{
    [Property(MaxTest = 4)]
    public void TheCertificateOfAnyClassHolds(int seed)
    {
        var s = new AnomalySampler(seed);
        string text = AnomalyCertificate.Create(AnomalySampler.Generate(s.Tensors)).ToJson();
        var read = AnomalyCertificate.Parse(text);
        Assert.Null(read.FindFault());
        Assert.Equal(text, read.ToJson());
        Assert.Equal(s.Class.Order, (int)JsonNode.Parse(text)!["anomalyOrder"]!);
    }

    [Theory]
    [InlineData("czx")]
    [InlineData("paulis")]
    public void EveryChangedNumberIsNoticed(string name)
    {
        var json = CertificateOf(name);
        JsonValue[] numbers = [.. Leaves(json).Where(leaf => leaf.TryGetValue(out int _))];
        Assert.True(numbers.Length > 100);
        foreach (var number in numbers)
        {
            var changed = JsonValue.Create((int)number + 1);
            string place = number.GetPath();
            number.ReplaceWith(changed);
            Assert.True(FaultOf(json) is not null, $"{place} changed unnoticed");
            changed.ReplaceWith(number);
        }
    }

    [Theory]
    [InlineData("q8-unseen", "anomalyOrder", 1, "the anomaly has order 2, not 1")]
    [InlineData("cz", "anomalyOrder", 2, "the anomaly has order 1, not 2")]
    [InlineData("paulis", "perSiteOrder", 1, "the class of the phases has order 2, not 1")]
    public void AWrongOrderIsNamed(string name, string key, int value, string fault)
    {
        var json = CertificateOf(name);
        json[key] = value;
        Assert.Equal(fault, FaultOf(json));
    }

    [Fact]
    public void WrongCyclesAndMissingFusionsAreNamed()
    {
        var json = CertificateOf("z3");
        json["cycles"]![0]!["product"] = "E(3)";
        Assert.Equal("the product of ω over cycles[0] is E(3)^2, not E(3)", FaultOf(json));
        json["cycles"]![0]!["terms"]!.AsArray().RemoveAt(1);
        Assert.Equal("cycles[0] is not a cycle", FaultOf(json));
        json["fusions"]!.AsArray().RemoveAt(0);
        Assert.Equal("the fusion tensor of 0 and 1 is missing", FaultOf(json));
    }

    [Fact]
    public void TheReleasedFilesOpen()
    {
        Assert.Null(AnomalyCertificate.Load(Repository.Data("released/anomaly-certificate.json")).FindFault());
        var cocycle = ThreeCocycleFile.Parse(File.ReadAllText(Repository.Data("released/3-cocycle.json")));
        Assert.Equal([2], cocycle.Class.Coordinates);
    }

    [Property(MaxTest = 3)]
    public void ATableKeepsItsClassInAFile(int seed)
    {
        var s = new AnomalySampler(seed);
        foreach (var cocycle in new ThreeCocycle[] { s.Class.Cocycle, AnomalySampler.Generate(s.Tensors).ToCocycle() })
        {
            Assert.Equal(
                s.Class.Coordinates,
                ThreeCocycleFile.Parse(ThreeCocycleFile.ToJson(cocycle)).Class.Coordinates
            );
        }
    }

    private static JsonNode CertificateOf(string name)
    {
        var files = Directory.GetFiles(Repository.Data($"anomalies/{name}")).Order();
        return JsonNode.Parse(AnomalyCertificate.Create(MpuGroup.Generate([.. files.Select(Mpu.Load)])).ToJson())!;
    }

    private static string? FaultOf(JsonNode json) => AnomalyCertificate.Parse(json.ToJsonString()).FindFault();

    private static IEnumerable<JsonValue> Leaves(JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => Leaves(member.Value)),
            JsonArray items => items.SelectMany(Leaves),
            _ => [node!.AsValue()],
        };
}
