using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class WholeEstimateTests
{
    /// <summary>All but the Hubbard step, whose tensor takes longer than the others together.</summary>
    public static TheoryData<string> Models =>
        [
            .. Directory
                .GetFiles(Repository.Data("symmetries"), "*.json")
                .Select(path => Path.GetFileName(path))
                .Except(["hubbard-step.json"])
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Models))]
    public void AMixedSymmetryGetsWhatCertifyGives(string file)
    {
        var model = Mpu.Load(Repository.Data($"symmetries/{file}"));
        var (wanted, found) = (model.Report().ToJson(), MpuEstimate.OfModel(model).ToJson());
        foreach (
            string key in (string[])
                ["valid", "reason", "expIndex", "cohomology", "class", "kind", "group", "trivial", "flows"]
        )
        {
            Assert.True(JsonNode.DeepEquals(wanted[key], found[key]), $"{key} is {found[key]}, not {wanted[key]}");
        }
    }
}
