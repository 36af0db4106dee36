using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class WholeEstimateTests
{
    public static TheoryData<string> Models =>
        [.. Directory.GetFiles(Repository.Data("symmetries"), "*.json").Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Models))]
    public void AMixedSymmetryGetsWhatCertifyGives(string file)
    {
        var model = Mpu.Load(Repository.Data($"symmetries/{file}"));
        AssertSame(model.Report(), MpuEstimate.OfModel(model));
    }

    [Theory]
    [InlineData("cz q[i], q[(i + 1) % 8];", "a:X; u:X", true)]
    [InlineData("cz q[i], q[(i + 1) % 8];", "a:XX; u:XI", true)]
    [InlineData("cz q[i], q[(i + 1) % 8];", "a:X", true)]
    [InlineData("ry(0.3) q[i]; rz(0.2) q[i]; cz q[i], q[(i + 1) % 8]; p(-0.2) q[i];", "a:Id(2)", true)]
    [InlineData("rx(0.3) q[i];", "a:Id(2)", false)]
    [InlineData("cz q[i], q[(i + 1) % 8];", "u:X; q:Z", true)]
    public void ACircuitOfQubitsGetsWhatCertifyGives(string step, string generators, bool isSymmetric)
    {
        var steps = Enumerable
            .Range(0, 8)
            .Select(i => step.Replace("(i + 1) % 8", $"{(i + 1) % 8}").Replace("[i]", $"[{i}]"));
        var circuit = QubitCircuit.Parse($"OPENQASM 2.0; include \"qelib1.inc\"; qreg q[8]; {string.Concat(steps)}");
        var symmetry = Generators.Parse(generators);
        Assert.Equal(isSymmetric, circuit.Report(symmetry).IsValid);
        AssertSame(circuit.Report(symmetry), MpuEstimate.OfCircuit(circuit, symmetry));
    }

    private static void AssertSame(Report proved, MpuEstimate estimate)
    {
        var (wanted, found) = (proved.ToJson(), estimate.ToJson());
        foreach (
            string key in (string[])
                ["valid", "reason", "expIndex", "cohomology", "class", "kind", "group", "trivial", "flows"]
        )
        {
            Assert.True(JsonNode.DeepEquals(wanted[key], found[key]), $"{key} is {found[key]}, not {wanted[key]}");
        }
    }
}
