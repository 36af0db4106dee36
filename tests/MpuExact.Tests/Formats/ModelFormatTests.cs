using System.Text.Json;
using Json.Schema;

namespace MpuExact.Tests;

public class ModelFormatTests
{
    private const string Model = """
        {"format": "mpu-model/1",
         "symmetry": {"a": {"diagonal": [1, -1]}},
         "tensor": {"physical": 2, "bond": 1,
          "entries": [[0,0,0,0,1],
                      [1,1,0,0,1]]}}
        """;

    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.File("schemas/mpu-model-1.schema.json"));

    [Theory]
    [InlineData("\"symmetry\"", "\"symetry\"", "line 2", "did you mean 'symmetry'")]
    [InlineData("\"bond\"", "\"Bond\"", "tensor.Bond", "did you mean 'bond'")]
    [InlineData("\"bond\": 1", "\"bond\": 1, \"bond\": 1", "line 3", "'bond' is repeated")]
    [InlineData("[1,1,0,0,1]", "[0,0,0,0,1]", "line 5, column 15 (tensor.entries[1])", "first given at line 4")]
    [InlineData("[1,1,0,0,1]", "[1,2,0,0,1]", "tensor.entries[1][1]", "the in index 2 is out of range")]
    [InlineData("[1,1,0,0,1]", "[1,1,0,1]", "tensor.entries[1]", "has 4 items")]
    [InlineData("[1,1,0,0,1]", "[1,1,0,0,\"1/(E(4)^2+1)\"]", "tensor.entries[1][4]", "zero")]
    [InlineData("[1, -1]", "[1, 2]", "symmetry.a", "generator 'a' is not unitary")]
    [InlineData("[1, -1]", "[1, \"0.70710678+0.70710678*i\"]", "symmetry.a", "decimals are read exactly")]
    [InlineData("[1, -1]", "[1, -1, 1]", "symmetry.a", "must be 2×2")]
    [InlineData("[1, -1]", "[1, E(3)]", "line 2, column 37", "double quotes")]
    [InlineData("model/1", "model/4", "format", "this release reads 'mpu-model/1' or 'mpu-model/2' or 'mpu-model/3'")]
    [InlineData("]]}}", "]]}", "line 5", "ends too early")]
    public void AFaultIsNamedWithItsPlace(string from, string to, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Mpu.Parse(Model.Replace(from, to)));
        Assert.Contains(place, error.Place);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData("\"bond\": 1", "\"bond\": 4294967297", "bond")]
    [InlineData("\"physical\": 2", "\"physical\": 1e30", "physical")]
    [InlineData("-1]", "\"E(4294967299)\"]", "conductor")]
    [InlineData("-1]", "\"2^2^40\"]", "exponent")]
    public void ASizePastALimitIsRefusedWithItsPlace(string from, string to, string limit)
    {
        var error = Assert.Throws<LimitExceededException>(() => Mpu.Parse(Model.Replace(from, to)));
        Assert.Equal(limit, error.Limit.Name);
        Assert.StartsWith("line ", error.Place);
    }

    [Fact]
    public void AFilePastTheLimitIsRefused()
    {
        using var limit = MpuLimits.FileBytes.Override(100);
        Assert.Same(
            MpuLimits.FileBytes,
            Assert.Throws<LimitExceededException>(() => Mpu.Load(Repository.File("examples/identity.json"))).Limit
        );
    }

    [Fact]
    public void DecimalsAreExactAndRoundedOnesPointToImport()
    {
        Assert.True(Mpu.Parse(Model.Replace("0,0,1]]", "0,0,\"0.6+0.8*i\"]]")).Certify().IsValid);
        var refusal = Mpu.Parse(Model.Replace("0,0,1]]", "0,0,0.9999999999999999]]")).Certify().Refusal!;
        Assert.Equal(RemedyKind.RecogniseDecimals, refusal.Remedy!.Kind);
        var error = Assert.Throws<InputException>(() => Mpu.Parse(Model.Replace("[1, -1]", "[1, 0.9999]")));
        Assert.Equal(RemedyKind.RecogniseDecimals, Remedy.Of(error)!.Kind);
    }

    [Fact]
    public void WhatIsReadAndWhatIsWrittenFitTheSchemaAndAgree() => Assert.All(Reference.Names, name =>
        {
            string written = Reference.Model(name).ToJson();
            Assert.True(Fits(File.ReadAllText(Repository.Data($"models/{name}.json"))) && Fits(written));
            Assert.Equal(written, Mpu.Parse(written).ToJson());
        });

    [Theory]
    [InlineData("\"symmetry\"", "\"symetry\"")]
    [InlineData("\"diagonal\"", "\"permutation\"")]
    [InlineData("[1,1,0,0,1]", "[1,1,0,1]")]
    [InlineData("\"bond\": 1", "\"bond\": 0")]
    public void TheSchemaRefusesAMalformedModel(string from, string to) =>
        Assert.Equal((true, false), (Fits(Model), Fits(Model.Replace(from, to))));

    private static bool Fits(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
