using System.Text.Json.Nodes;

namespace MpuExact.Cli.Tests;

public class QasmCommandTests
{
    private static readonly string[] Sublattices = ["--symmetry", "even=XI", "--symmetry", "odd=IX"];

    public static TheoryData<string> Expected => [.. File.ReadLines(Repository.Data("qasm/expected.jsonl"))];

    [Theory]
    [MemberData(nameof(Expected))]
    public void EachReferenceCircuitGivesItsLine(string line)
    {
        var expected = JsonNode.Parse(line)!;
        var flags = expected["flags"]!.AsArray().Select(flag => $"{flag}");
        var run = Run.Of([$"{expected["command"]}", Qasm($"{expected["model"]}"), .. flags, "--json"]);

        Assert.True(run.Code == ((bool)expected["valid"]! ? 0 : 1), run.Error);
        foreach (string key in new[] { "valid", "kind", "reason", "flows" }.Where(key => expected[key] is not null))
        {
            Assert.Equal(expected[key]!.ToJsonString(), run.Json[key]!.ToJsonString());
        }

        Assert.Equal(
            (int?)expected["classOrder"] ?? 0,
            expected["classOrder"] is null ? 0 : (int)run.Json["cohomology"]!["order"]!
        );
        Assert.Equal(12, run.Json["wires"]!.AsArray().Count);
        Assert.Equal(
            $"{expected["model"]}" is "cluster-open" or "xxz-open" or "kicked-ising-transpiled" ? "open" : "ring",
            $"{run.Json["chain"]}"
        );
    }

    [Fact]
    public void ARefusalNamesItsLineAndAnOpenChainPointsToItsBulk()
    {
        var stray = Run.Of("certify", Qasm("stray-gate"), "--symmetry", "x=X", "--json").Json;
        Assert.StartsWith("rz", File.ReadAllLines(Qasm("stray-gate"))[(int)stray["line"]! - 1]);
        Assert.Equal("[7]", stray["lostOn"]!.ToJsonString());

        Assert.Contains("--bulk", Run.Of(["certify", Qasm("cluster-open"), .. Sublattices]).Out);
        Assert.Contains(
            "up to an operator at each end",
            Run.Of(["certify", Qasm("cluster-open"), "--bulk", .. Sublattices]).Succeeds().Out
        );
    }

    [Fact]
    public void OtherCommandsTakeACircuitWhereTheirQuestionHasAMeaning()
    {
        using var scratch = new Scratch();
        string model = Repository.Data("circuits/cluster-entangler.json");
        string written = scratch["cluster.qasm"];
        Run.Of("convert", model, "--to", "qasm", "--sites", "4", "-o", written).Succeeds();

        Assert.True(
            (bool)
                Run.Of(["compare", Qasm("cluster-ring"), model, "--json", .. Sublattices]).Succeeds().Json[
                    "equivalent"
                ]!
        );
        Assert.True(
            (bool)
                Run.Of(["compare", Qasm("cluster-open"), written, "--bulk", "--json", .. Sublattices]).Succeeds().Json[
                    "equivalent"
                ]!
        );
        string exact = scratch.Write(
            "cz.qasm",
            "include 'stdgates.inc'; qubit[8] q; for int i in [0:7] cz q[i], q[(i+1)%8];"
        );
        Assert.Equal(4, Run.Of(["circuit", exact, "--json", .. Sublattices]).Succeeds().Lines.Length);
        Assert.Contains("\"bond\": 2", Run.Of("convert", exact, "--to", "tensor").Succeeds().Out);

        var disordered = Run.Of("convert", Qasm("cluster-ring"), "--to", "tensor");
        Assert.Equal(2, disordered.Code);
        Assert.Contains("no period", disordered.Error);
    }

    [Fact]
    public void ASymmetryOnTheCommandLineReplacesThatOfAModel()
    {
        string model = Repository.File("examples/kicked-ising.json");
        Assert.Equal(1, Run.Of("certify", model, "--symmetry", "z=Z").Code);
        Assert.Equal(1, Run.Of("certify", model, "--charge", "N=Z").Code);
        Assert.Equal(
            2,
            (int)
                Run.Of(["certify", Run.Model("czx"), "--json", .. Sublattices]).Succeeds().Json["cohomology"]!["order"]!
        );
        Run.Of("certify", model, "--symmetry", "c=clock(3)").Fails(2, "does not repeat");
        Run.Of("certify", model, "--wires", "0,1").Fails(2, "--wires is for a circuit in OpenQASM");
    }

    [Fact]
    public void OnlyFilesBesideTheCircuitAreIncluded()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["inner"]);
        scratch.Write("outside.inc", "gate flip a { U(pi, 0, pi) a; }");
        scratch.Write("inner/beside.inc", "gate flip a { U(pi, 0, pi) a; }");
        scratch.Write("inner/loop.inc", "\ninclude \"loop.inc\";");
        File.CreateSymbolicLink(scratch["inner/link.inc"], scratch["outside.inc"]);
        Run Including(string name) =>
            Run.Of(
                "certify",
                scratch.Write("inner/c.qasm", $"include \"{name}\"; qubit q; flip q;"),
                "--symmetry",
                "x=X"
            );

        Including("beside.inc").Succeeds();
        Including("loop.inc").Fails(2, "loop.inc, line 2", "includes itself");
        foreach (string name in new[] { "../outside.inc", scratch["outside.inc"], "link.inc", "absent.inc" })
        {
            Including(name).Fails(2, "line 1, column 1", "cannot include");
        }
    }

    [Theory]
    [InlineData("qubit q; h q;", 2, "include \"stdgates.inc\"")]
    [InlineData("OPENQASM 2.0; qreg q[1]; opaque g a; g q;", 2, "--gate g=MATRIX")]
    [InlineData("qubit q; for int i in [1:10**9] U(0, 0, 1) q;", 3, "--limit gates=N")]
    public void BadInputGetsOneLineThatSaysWhatToDo(string text, int code, string advice) =>
        Run.WithInput(text, "certify", "-").Fails(code, "standard input, line 1", advice);

    private static string Qasm(string name) => Repository.Data($"qasm/{name}.qasm");
}
