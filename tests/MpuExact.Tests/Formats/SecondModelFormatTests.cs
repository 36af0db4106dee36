using System.Text.Json;
using Json.Schema;

namespace MpuExact.Tests;

public class SecondModelFormatTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.File("schemas/mpu-model-2.schema.json"));
    private static readonly string CircuitModel = File.ReadAllText(Repository.Data("released/circuit-model.json"));
    private static readonly string CellModel = File.ReadAllText(Repository.Data("released/cell-model.json"));

    [Theory]
    [InlineData(
        "exp(-I*(V + 0.5)*ZZ)",
        "kron(CNOT, CNOT)*kron(Id(2), CZ, H)",
        "circuit.layers[0].gate",
        "overlap and do not commute"
    )]
    [InlineData("exp(-I*(V + 0.5)*ZZ)", "CNTO", "circuit.layers[0].gate", "'CNTO' is no known matrix")]
    [InlineData("exp(-I*(V + 0.5)*ZZ)", "H", "circuit.layers[0].gate", "its size must be 4, 16")]
    [InlineData("exp(-I*(V + 0.5)*ZZ)", "cos(V)*ZZ", "circuit.layers[0].gate", "not unitary for all angles")]
    [InlineData("V + 0.5", "W + 0.5", "circuit.layers[0].gate), character 9", "not declared in 'parameters'")]
    [InlineData("2*I*V", "2*I*W", "matrix.diagonal[3]", "not declared in 'parameters'")]
    [InlineData("\"at\": [0]},", "\"at\": [1]},", "circuit.layers[0].at[0]", "out of range")]
    [InlineData("[\"V\"]", "[\"V\", \"V\"]", "parameters[1]", "declared twice")]
    [InlineData("\"IZ\"", "\"kron(Id(2), RZ(V))\"", "symmetry.p", "can have free angles")]
    [InlineData("\"IZ\"", "\"Z\"", "symmetry.p", "must be 4×4")]
    [InlineData("\"IZ\"", "\"IZ/2\"", "symmetry.p", "under 'charges'")]
    [InlineData("model/2", "model/1", "parameters", "needs \"format\": \"mpu-model/2\"")]
    public void AFaultInACircuitIsNamedWithItsPlace(string from, string to, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Mpu.Parse(CircuitModel.Replace(from, to)));
        Assert.Contains(place, error.Place);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("\"left\": 3", "\"left\": 4", "(tensor)", "right bond of tensor [0] has dimension 3")]
    [InlineData("\"right\": 2", "\"right\": 3", "(tensor)", "right bond of tensor [1] has dimension 3")]
    [InlineData("\"(Z - 1)/2\"", "\"ZZ\"", "tensor[0].operators[1][1]", "must be 2×2")]
    [InlineData("\"(Z - 1)/2\"", "\"I\"", "tensor[0].operators[1][1]", "write 1 for the identity")]
    [InlineData("\"XI\"", "\"XII\"", "symmetry.even", "2×2 for a site or 4×4 for a cell")]
    public void AFaultInACellIsNamedWithItsPlace(string from, string to, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Mpu.Parse(CellModel.Replace(from, to)));
        Assert.Contains(place, error.Place);
        Assert.Contains(cause, error.Cause);
    }

    [Fact]
    public void ATensorWithFreeAnglesIsProvedForAllOfThem()
    {
        var family = Mpu.Parse(Ising("exp(I*J)", "exp(-I*J)"));
        Assert.Equal(SolutionKind.Trivial, family.Invariants.Kind);

        var shift = PeriodicCircuit.On(2).ThenShift(1).ToMpu(family.Symmetry);
        Assert.Equal("log 2", Mpu.Parse((shift * family.Adjoint()).ToJson()).Index.ToString());

        var atAnAngle = family.PeriodicCircuit!.SetToPiTimes("J", 1, 3).ToMpu();
        Assert.Equal(PeriodicCircuit.On(2).Then("exp(I*pi/3*ZZ)").ToMpu().OnRing(3), atAnAngle.OnRing(3));
    }

    [Theory]
    [InlineData("cos(J)", "exp(I*J)", "\"X\"", RefusalReason.NotUnitary)]
    [InlineData("cos(0.3)", "1", "\"X\"", RefusalReason.NotUnitary)]
    [InlineData("exp(I*J)", "exp(-I*J)", "\"H\"", RefusalReason.NotSymmetric)]
    public void ATensorThatIsRightOnlyAtSomeAnglesIsRefused(string same, string other, string rho, RefusalReason reason)
    {
        var refusal = Mpu.Parse(Ising(same, other).Replace("\"X\"", rho)).Certify().Refusal!;
        Assert.Equal(reason, refusal.Reason);
        Assert.Contains(
            same.Contains('J') ? "not for all values of the parameters; it fails at J = " : "angles given",
            refusal.Message
        );
    }

    [Fact]
    public void AFlawThatVanishesAtTheFirstPointsOfTheGridIsFound()
    {
        // The points are (1 + n·i)/(1 − n·i), so this is 1 at the first four of them.
        string flaw = string.Join("*", Enumerable.Range(0, 4).Select(n => $"(exp(I*J) - (1 + {n}*I)/(1 - {n}*I))"));
        Assert.Equal(RefusalReason.NotUnitary, Mpu.Parse(Ising($"1 + {flaw}", "1")).Certify().Refusal?.Reason);
    }

    [Fact]
    public void ACellIsWrittenInTheFirstVersionAsTheSameOperator()
    {
        var cell = Mpu.Parse(CellModel);
        Assert.Contains("mpu-model/1", cell.ToJson());
        Assert.Equal(PeriodicCircuit.On(2, 2).Then("CZ").ToMpu().OnRing(2), Mpu.Parse(cell.ToJson()).OnRing(2));
    }

    [Fact]
    public void WhatIsReadAndWhatIsWrittenFitTheSchema()
    {
        string[] folders = ["circuits", "charges"];
        var files = folders.SelectMany(folder => Directory.GetFiles(Repository.Data(folder), "*.json"));
        foreach (string text in files.Select(File.ReadAllText).Append(CircuitModel).Append(CellModel))
        {
            Assert.True(Fits(text) && Fits(Mpu.Parse(text).ToJson()), text);
        }

        Assert.False(Fits(CircuitModel.Replace("\"gate\"", "\"gaet\"")));
        Assert.False(Fits(CellModel.Replace("\"left\"", "\"bond\"")));
    }

    [Fact]
    public void AnInhomogeneousCircuitTakesALayerOfOverlappingGatesByName()
    {
        static string Text(string gate) =>
            $$"""
                {"format": "mpu-circuit/1", "symmetry": {"z": "Z"}, "sites": 7, "factors": [2],
                 "layers": [{"gate": "{{gate}}"}]}
                """;
        Assert.Equal(1, Circuit.Parse(Text("CZ")).LiebRobinsonLength);
        Assert.Contains("do not commute", Assert.Throws<InputException>(() => Circuit.Parse(Text("CNOT"))).Cause);
    }

    /// <summary>A weight for each pair of neighbours that agree, and one for each that differ.</summary>
    private static string Ising(string same, string other) =>
        $$$"""
            {"format": "mpu-model/2", "parameters": ["J"], "symmetry": {"x": "X"}, "tensor": {"operators": [
              ["({{{same}}})*(1 + Z)/2", "({{{other}}})*(1 - Z)/2"],
              ["({{{other}}})*(1 + Z)/2", "({{{same}}})*(1 - Z)/2"]]}}
            """;

    private static bool Fits(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
