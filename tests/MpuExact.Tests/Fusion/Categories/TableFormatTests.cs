using System.Text.Json;
using Json.Schema;

namespace MpuExact.Tests;

public class TableFormatTests
{
    private const string Last = """["t", "t", "t", "t", "t", "t", "-E(5)-E(5)^4"]""";

    private static readonly JsonSchema Schema = JsonSchema.FromFile(
        Repository.File("schemas/mpu-fusion-1.schema.json")
    );

    [Fact]
    public void WhatIsReadAndWhatIsWrittenFitTheSchemaAndAgree()
    {
        string released = TextFile.Read(Repository.Data("released/fusion-table.json"));
        foreach (string text in Tables.Names.Select(Tables.Text).Append(released))
        {
            var table = FusionTable.Parse(text);
            Assert.True(Fits(text) && Fits(table.ToJson()));
            Assert.Equal(table.Symbols, FusionTable.Parse(table.ToJson()).Symbols);
        }

        Assert.Equal("Rep(A4)", FusionTable.Parse(released).Name);
        Assert.False(Fits(released.Replace(", 1]", "]")));
    }

    [Theory]
    [InlineData("""["t", "t", "t", "t", "t", "tau", 1]""", "symbols[14][5]", "'tau' is not an object; they are 1, t")]
    [InlineData("""["t", "t", "t", "t", "t", 1]""", "symbols[14]", "has 6 items")]
    [InlineData("""["t", "t", "t", "t", "t", "t", "E(5"]""", "symbols[14][6]", "expected")]
    [InlineData("""["t", "t", "t", "t", "t", "1", 2]""", "symbols[14]", "F(t, t, t, t)[t, 1] is given twice")]
    [InlineData("""["t", "t", "t", "1", "1", "t", 1]""", "symbols[14]", "F(t, t, t, 1)[1, t] needs 1 in 1·t")]
    [InlineData("""["1", "1", "t", "1", "1", "t", 1]""", "symbols[14]", "1 is the first object")]
    [InlineData("""["t", "t", "t", "t", ["t", 1, 0], "t", 1]""", "symbols[14]", "needs 2 copies of t in t·t")]
    [InlineData("""["t", "t", "t", "t", ["t", 0], "t", 1]""", "symbols[14][4]", "[e, α, β]")]
    public void AMalformedSymbolIsNamed(string symbol, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() =>
            FusionTable.Parse(Tables.Text("fibonacci").Replace(Last, symbol))
        );
        Assert.Contains(place, error.Place);
        Assert.Contains(cause, error.Cause);
    }

    [Theory]
    [InlineData(Last, """["t", "t", "t", "t", "t", "t", 2]""", "the pentagon of (t, t, t, t) fails")]
    [InlineData(
        Last,
        """["t", "t", "t", "t", "t", "t", 1]""",
        "F(t, t, t, t) is not invertible: it has size 2 and rank 1"
    )]
    [InlineData("""["1", "t", "t", "t", "t", "t", 1],""", "", "F(1, t, t, t) is not invertible: none of its symbols")]
    public void AFalseTableSaysWhatFails(string from, string to, string message)
    {
        string text = Tables.Text("fibonacci").Replace(from, to);
        Assert.StartsWith(message, Assert.Throws<FusionTableException>(() => FusionTable.Parse(text)).Message);
    }

    [Fact]
    public void CopiesMayCountFromOne()
    {
        var table = FusionTable.Standard("Rep(A4)");
        string shifted = System.Text.RegularExpressions.Regex.Replace(
            table.ToJson(),
            """(?<=\["r3", )([01]), ([01])\]""",
            match => $"{match.Value[0] - '0' + 1}, {match.Value[3] - '0' + 1}]"
        );
        Assert.NotEqual(table.ToJson(), shifted);
        Assert.Equal(table.Symbols, FusionTable.Parse(shifted).Symbols);
    }

    private static bool Fits(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
