using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class FusionCertificateTests
{
    [Theory]
    [InlineData("kramers-wannier-unnormalised")]
    [InlineData("czx")]
    [InlineData("ising-chain-of-period-two")]
    [InlineData("rep-a4")]
    public void ACertificateHoldsAfterItIsWrittenAndRead(string folder) => Assert.Null(FaultOf(JsonOf(folder)));

    [Fact]
    public void TheReleasedFileHolds() =>
        Assert.Null(FusionCertificate.Load(Repository.Data("released/fusion-certificate.json")).FindFault());

    [Fact]
    public void EveryChangedSymbolFails()
    {
        var original = JsonOf("golden-chain");
        foreach (int k in Enumerable.Range(0, original["symbols"]!.AsArray().Count))
        {
            var changed = original.DeepClone();
            changed["symbols"]![k]![6] = $"2*({changed["symbols"]![k]![6]})";
            Assert.Contains("is wrong", FaultOf(changed));
        }
    }

    [Theory]
    [InlineData("golden-chain", "a missing symbol", "is wrong")]
    [InlineData("golden-chain", "a symbol outside the rules", "fits no rule")]
    [InlineData("golden-chain", "a missing term", "more than the sum")]
    [InlineData("golden-chain", "a weight", "do not reduce")]
    [InlineData("golden-chain", "a missing rule", "every ordered pair")]
    [InlineData("golden-chain", "another generator", "generator")]
    [InlineData("golden-chain", "an object twice", "differ by more than a weight")]
    [InlineData("golden-chain", "a sum as an object", "simple")]
    [InlineData("kramers-wannier", "the other shift", "shift")]
    [InlineData("kramers-wannier", "symbols", "translate")]
    public void AChangedClaimFails(string folder, string change, string fault)
    {
        var json = JsonOf(folder);
        var lastTerms = json["rules"]!.AsArray()[^1]!["sum"]![0]!["terms"]!.AsArray();
        var unit = FusionData.Of(folder).Objects[0].Block.Operator;
        static JsonNode Model(Mpo mpo) => JsonNode.Parse(Mpu.FromTensor(MpuTensor.Of(mpo)).ToJson())!;
        Action apply = change switch
        {
            "a missing symbol" => () => json["symbols"]!.AsArray().RemoveAt(3),
            "a symbol outside the rules" => () =>
                json["symbols"]!.AsArray().Add(JsonNode.Parse("[0,0,0,1,[0,0,0],[0,0,0],1]")),
            "a missing term" => () => lastTerms.RemoveAt(1),
            "a weight" => () => lastTerms[0]![2] = -1,
            "a missing rule" => () => json["rules"]!.AsArray().RemoveAt(3),
            "another generator" => () => json["generators"]![0]!["model"] = Model(unit),
            "an object twice" => () => json["objects"]![1]!["model"] = Model(unit.Weighted(2)),
            "a sum as an object" => () => json["objects"]![1]!["model"] = Model(unit + unit.Weighted(2)),
            "the other shift" => () =>
                (json["shifts"]![0]!["shift"], json["shifts"]![0]!["sum"]![0]!["terms"]![0]![1]) = (-1, -1),
            _ => () => json["symbols"] = new JsonArray(),
        };
        apply();
        Assert.Contains(fault, FaultOf(json));
    }

    private static JsonNode JsonOf(string folder) =>
        JsonNode.Parse(FusionCertificate.Create(FusionData.Of(folder)).ToJson())!;

    private static string? FaultOf(JsonNode json) => FusionCertificate.Parse(json.ToJsonString()).FindFault();
}
