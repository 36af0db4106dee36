namespace MpuExact.Cli.Tests;

public class OperatorCommandTests
{
    [Fact]
    public void CommutesPrintsTheSumAndItsConditions()
    {
        string[] question = ["commutes", Data("kramers-wannier"), "--hamiltonian", "J*ZZ + h*X", "--couplings", "J,h"];
        Assert.Equal(
            ["H = Σⱼ (J·ZⱼZⱼ₊₁ + h·Xⱼ)", "H commutes on every ring of 2 or more sites exactly when", "  J = h"],
            Run.Of(question).Succeeds().Lines
        );
        var json = Run.Of([.. question, "--json"]).Succeeds().Json;
        Assert.Equal((false, """[["1","-1"]]"""), ((bool)json["holds"]!, json["conditions"]!.ToJsonString()));
        Assert.True((bool)Run.Of([.. question, "--dual", "h*ZZ + J*X", "--json"]).Succeeds().Json["holds"]!);
    }

    [Fact]
    public void GeneratorsStandBesideModelsOrAlone()
    {
        static int Count(params string[] args) =>
            (int)Run.Of(["conserved", "--json", .. args]).Succeeds().Json["count"]!;
        Assert.Equal(6, Count(Data("czx"), "--symmetry", "x=X", "--range", "3"));
        Assert.Equal(1, Count(Data("heisenberg-step"), "--charge", "Q=Z", "--range", "2"));
        Assert.Equal(2, Count("--symmetry", "a=XI", "--symmetry", "b=IX", "--range", "1"));
        Assert.Equal(2, Count("--antiunitary", "K=Id(2)", "--range", "1"));
        Run.Of("conserved", "--range", "2").Fails(2, "needs a model");
        Run.Of("conserved", Data("czx"), "--range", "30").Fails(3, "--limit unknowns");
    }

    [Fact]
    public void ApplyGivesTerms()
    {
        var json = Run.Of("apply", Data("glider"), "--operator", "Z", "--steps", "2", "--json").Succeeds().Json;
        Assert.Equal("""[[-1,"XZX","1"]]""", json["terms"]!.ToJsonString());
        Run.Of("apply", Data("kramers-wannier"), "--operator", "X").Fails(1, "only a unitary");
        Run.Of("apply", Data("czx"), "--operator", "X +").Fails(2, "--operator, character");
        Run.Of("apply", Data("czx")).Fails(2, "exactly one");
    }

    [Fact]
    public void ARuleIsWrittenAndRead()
    {
        string rule = Run.Of("convert", Data("czx"), "--to", "rule").Succeeds().Out;
        Assert.Contains("\"mpu-model/3\"", rule, StringComparison.Ordinal);
        Assert.NotNull(Run.WithInput(rule, "relate", "-", Data("czx"), "--json").Succeeds().Json["phasePerSite"]);
        Run.WithInput(rule.Replace("model/3", "model/2", StringComparison.Ordinal), "certify", "-")
            .Fails(2, "mpu-model/3");
    }

    [Fact]
    public void ATensorKeepsItsFactors()
    {
        var blocked = Run.Of("block", Data("cluster-duality")).Succeeds().Json;
        Assert.Equal("[2,2,2,2]", blocked["factors"]!.ToJsonString());
        blocked["factors"] = new System.Text.Json.Nodes.JsonArray(2, 3);
        Run.WithInput(blocked.ToJsonString(), "conserved", "-", "--range", "1").Fails(2, "multiply to");
    }

    private static string Data(string name) => Repository.Data($"operators/{name}.json");
}
