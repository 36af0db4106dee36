using System.Text.Json.Nodes;
using static MpuExact.Tests.OperatorData;

namespace MpuExact.Tests;

public class OperatorAnswerTests
{
    public static TheoryData<string> Hamiltonians => Lines("hamiltonians");

    public static TheoryData<string> Counts => Lines("conserved");

    public static TheoryData<string> Images => Lines("images");

    [Theory]
    [MemberData(nameof(Hamiltonians))]
    public void ConditionsAreTheKnownOnes(string text)
    {
        var line = JsonNode.Parse(text)!;
        var models = Models(line);
        foreach (var form in new[] { models, Array.ConvertAll(models, WithOtherForm) })
        {
            var answer = Commutant
                .Of(form, [], [2])
                .Commutes((string)line["hamiltonian"]!, Texts(line["couplings"]), (string?)line["dual"]);
            var rows = Enumerable
                .Range(0, answer.Conditions.Rows)
                .Select(row => answer.Couplings.Select((_, k) => $"{answer.Conditions[row, k]}").ToArray());
            Assert.Equal(line["conditions"]!.AsArray().Select(Texts), rows);
        }
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void CountsAreTheKnownOnes(string text)
    {
        var line = JsonNode.Parse(text)!;
        var commutant = Commutant.Of(Models(line));
        var basis = commutant.Conserved((int)line["range"]!);
        Assert.Equal((int)line["count"]!, basis.Count);
        Assert.Equal(basis.Select(sum => sum.Range).Order(), basis.Select(sum => sum.Range));
        Assert.All(basis.TakeLast(1), sum => Assert.True(commutant.Commutes(sum.Expression).Holds));
    }

    [Theory]
    [MemberData(nameof(Images))]
    public void ImagesAreTheKnownOnes(string text)
    {
        var line = JsonNode.Parse(text)!;
        var (model, expected) = (Models(line).Single(), line["terms"]!.AsArray());
        var terms = model.ApplyToOperator((string)line["operator"]!).Terms;
        Assert.Equal(
            expected.Select(term => ((int)term![0]!, (string)term[1]!)),
            terms.Select(term => (term.FirstWire, term.Word))
        );
        Assert.All(expected.Zip(terms), pair =>
            Assert.Equal((double)pair.First![2]!, pair.Second.Value!.Value.ToComplex().Real, 1e-8)
        );
    }

    [Theory]
    [InlineData("czx")]
    [InlineData("glider")]
    [InlineData("rule-54")]
    public void ARuleIsItsModelUpToAPhase(string name)
    {
        var (rule, model) = (Model($"rules/{name}"), Model(name));
        Assert.NotNull(rule.Relate(model).PhasePerSite);
        Assert.Equal(rule.ToJson(), model.AsRule().ToJson());
    }

    /// <summary>A circuit as its tensor, and a tensor twice over, which is two blocks.</summary>
    private static Mpu WithOtherForm(Mpu model) =>
        model.Tensor is null ? model.AsTensor() : Mpu.FromTensor(MpuTensor.Of(2 * model.ToMpo()));
}
