using System.Text.Json.Nodes;

namespace MpuExact.Cli.Tests;

/// <summary>Every answer is about the model that was given, and says how that was read.</summary>
public class ReadingTests
{
    private static readonly JsonNode[] Faults =
    [
        .. File.ReadLines(Repository.Data("faults/expected.jsonl")).Select(line => JsonNode.Parse(line)!),
    ];

    public static TheoryData<string> FaultNames => [.. Faults.Select(fault => (string)fault["name"]!)];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void AnInputThatIsEasilyMisreadGetsItsOwnAnswer(string name)
    {
        var fault = Faults.Single(line => (string)line["name"]! == name);
        Pipeline.AssertFields(fault["fields"]!, Pipeline.Of((string)fault["run"]!, "faults").Json);
    }

    [Theory]
    [InlineData("""{"N": "ZZ"}""", 2, "N = Σⱼ Z₂ⱼZ₂ⱼ₊₁")]
    [InlineData("""{"N": "Z"}""", 2, "N = Σⱼ Zⱼ")]
    [InlineData("""{"N": "ZI + IZ"}""", 2, "N = Σⱼ Zⱼ")]
    [InlineData("""{"N": "ZI - IZ"}""", 2, "N = Σⱼ (Z₂ⱼ - Z₂ⱼ₊₁)")]
    [InlineData("""{"N": "(1 - Z)/2"}""", 1, "N = Σⱼ (-1/2·Zⱼ + 1/2)")]
    public void AChargeIsPrintedAsItsSum(string charges, int cell, string reading)
    {
        string model = Circuit($"\"charges\": {charges}", cell, """{"gate": "CZ"}""");
        Assert.Contains(reading + "\n", Certify(model).Succeeds().Out);
        Assert.Equal(reading, (string)Certify(model, "--json").Json["generators"]![0]!);
    }

    [Fact]
    public void ARefusalPrintsTheGeneratorsAndTheLayersToo()
    {
        var run = Certify(Circuit("""  "symmetry": {"x": "XIXI"}""", 4, """{"gate": "CZ", "at": [0, 2]}"""));
        Assert.Equal(1, run.Code);
        Assert.Contains("x = Πⱼ X₂ⱼ\n", run.Out);
        Assert.Contains("CZ on sites 4j, 4j+1 and on 4j+2, 4j+3", run.Out);
    }

    [Theory]
    [InlineData("RZ(3.141592653589793)", "if 3.141592653589793 stands for pi,")]
    [InlineData("RZ(4.71238898038469)", "stands for 3*pi/2,")]
    [InlineData("exp(-1.5708j*Z)", "if 1.5708 stands for pi/2,")]
    public void ARoundedMultipleOfPiIsPointedOut(string gate, string hint)
    {
        var run = Certify(Circuit("""  "symmetry": {"x": "X"}""", 2, $$"""{"gate": "{{gate}}"}"""));
        Assert.Equal(1, run.Code);
        Assert.Contains(hint, run.Out);
    }

    [Fact]
    public void AnotherDecimalIsNotTakenForPi() =>
        Assert.DoesNotContain(
            "pi",
            Certify(Circuit("""  "symmetry": {"x": "X"}""", 1, """{"gate": "RZ(0.37)"}""")).Out
        );

    [Fact]
    public void AParameterThatHidesAGateIsPointedOut() =>
        Assert.Contains(
            "H is a parameter here",
            Run.Of("certify", Repository.Data("faults/field-named-as-a-gate.json")).Succeeds().Out
        );

    [Fact]
    public void AProjectiveSiteIsNotCalledFreeOfAnomalies()
    {
        string[] command = ["anomaly", Example("anomalies/x.json"), Example("anomalies/z.json")];
        string text = Run.Of(command).Succeeds().Out;
        Assert.DoesNotContain("no anomaly", text);
        Assert.Contains("unique gapped ground state", text);
        Assert.True((bool)Run.Of([.. command, "--json"]).Json["forbidsUniqueGroundState"]!);
    }

    [Fact]
    public void AResultSaysWhatItLeftOut()
    {
        string[] command = ["evolve", Repository.Data("charges/spin-one-shift.json"), "--steps", "1"];
        string text = Run.Of(command).Succeeds().Out;
        Assert.DoesNotContain("trivial", text);
        Assert.Contains("Note: this result leaves out the charges (Sx, Sy, Sz)", text);
        Assert.All(Run.Of([.. command, "--json"]).JsonLines, line => Assert.Single(line["notes"]!.AsArray()));
    }

    [Fact]
    public void ACaveatOnAModelSurvivesItsAlgebra()
    {
        string model = Circuit("""  "notes": ["the ends were dropped"]""", 1, """{"gate": "CZ"}""").Replace("/2", "/3");
        string inverse = Run.WithInput(model, "adjoint", "-").Succeeds().Out;
        Assert.Contains("Note: the ends were dropped.", Certify(inverse).Out);
        Assert.Contains("Note: the ends were dropped.", Run.WithInput(inverse, "anomaly", "-").Succeeds().Out);
    }

    [Fact]
    public void TheCommandLineWordsTheLibrarysRemedies()
    {
        Run.Of("ring", Example("kicked-ising.json"), "--sites", "2").Fails(2, "--set J=pi/4 --set h=pi/4");
        string phasePerSite = Circuit("""  "symmetry": {"x": "X"}""", 1, """{"gate": "Z"}""");
        Assert.Contains("`mpu block --sites 2`", Certify(phasePerSite).Out);
        Certify(Circuit("""  "symmetry": {"x": {"diagonal": [1, "0.707+0.707i"]}}""", 1, "")).Fails(2, "`mpu import`");
    }

    private static string Example(string name) => Repository.File($"examples/{name}");

    private static Run Certify(string model, params string[] flags) => Run.WithInput(model, ["certify", "-", .. flags]);

    private static string Circuit(string keys, int cell, string layers) =>
        $$$"""
            {"format": "mpu-model/2", {{{keys}}},
             "circuit": {"factors": [2], "cell": {{{cell}}}, "layers": [{{{layers}}}]}}
            """;
}
