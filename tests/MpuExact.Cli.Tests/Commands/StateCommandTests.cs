namespace MpuExact.Cli.Tests;

public sealed class StateCommandTests : IDisposable
{
    private static readonly string Aklt = Repository.File("examples/aklt.json");
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void TheExitCodeSaysWhetherAStateIsSymmetric()
    {
        string[] rotations = ["--symmetry", "x=exp(I*pi*Sx(1))", "--symmetry", "z=exp(I*pi*Sz(1))"];
        Assert.Equal(
            2,
            (int)Run.Of(["classify", Aklt, .. rotations, "--json"]).Succeeds().Json["cohomology"]!["order"]!
        );
        var broken = Run.Of("classify", Aklt, "--charge", "q=Sz(1)^2");
        Assert.Equal((1, true), (broken.Code, broken.Out.Contains("is not symmetric", StringComparison.Ordinal)));
        Run.Of("classify", Aklt, "--symmetry", "x=X").Fails(2, "'x'");
    }

    [Fact]
    public void AnEntanglerMakesTheClusterStateAndUnmakesIt()
    {
        string plus = _scratch.Write("plus.json", """{"format": "mpu-state/1", "product": [1, 1]}""");
        string model = _scratch.Write(
            "cz.json",
            """{"format": "mpu-model/2", "circuit": {"factors": [2], "layers": [{"gate": "CZ"}]}}"""
        );
        int OrderOf(string state) =>
            (int)
                Run.WithInput(state, "classify", "-", "--symmetry", "a=XI", "--symmetry", "b=IX", "--json")
                    .Succeeds()
                    .Json["cohomology"]!["order"]!;
        Assert.Equal(2, OrderOf(Run.Of("apply", model, "--state", plus).Succeeds().Out));
        Assert.Equal(1, OrderOf(Run.Of("apply", model, "--state", plus, "--steps", "-2").Succeeds().Out));
    }

    [Fact]
    public void AnOptimisedCircuitIsEstimated()
    {
        var json = Run.Of(
                "estimate",
                Repository.Data("qasm/kicked-ising-optimised.qasm"),
                "--symmetry",
                "x=X",
                "--json"
            )
            .Succeeds()
            .Json;
        Assert.Equal(
            ("trivial", false, "ring"),
            ((string?)json["kind"], (bool)json["proved"]!, (string?)json["chain"])
        );
    }
}
