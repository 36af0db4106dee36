namespace MpuExact.Cli.Tests;

public sealed class CategoryCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public void ATableGivesItsInvariants()
    {
        var found = Run.Of("category", Table("ty-z3"), "--json").Succeeds().Json;
        Assert.Equal(
            (4, "TY(Z3, [[1]], +)", true),
            ((int)found["rank"]!, (string)found["name"]!, (bool)found["anomalous"]!)
        );
        Assert.Equal(
            """["1","1","1","-E(12)^7+E(12)^11"]""",
            found["dimensions"]!.ToJsonString().Replace("\\u002B", "+")
        );
        Assert.Equal("""["1","g2","g1","m"]""", found["duals"]!.ToJsonString());
        Assert.Equal(1 / Cyclotomic.Sqrt(3), Cyclotomic.Parse((string)found["loops"]![1]!));
        Assert.Contains("It is Rep(Q8).", Run.Of("category", Table("rep-q8")).Succeeds().Lines);
    }

    [Fact]
    public void TwoTablesGiveTheRelabelling()
    {
        var same = Run.Of("category", Table("ising"), "Ising", "--json").Succeeds().Json;
        Assert.Equal("""{"1":"1","g1":"psi","m":"sigma"}""", same["relabelling"]!.ToJsonString());
        var different = Run.Of("category", Table("rep-d4"), Table("rep-h8"), "--json").Succeeds().Json;
        Assert.Equal((true, false), ((bool)same["equivalent"]!, (bool)different["equivalent"]!));
        Assert.Null(different["relabelling"]);
    }

    [Fact]
    public void AStandardTableIsWrittenAndReadBack()
    {
        string written = Run.Of("category", "SU(2)_3", "-o", "-").Succeeds().Out;
        Assert.True((bool)Run.WithInput(written, "category", "-", Table("su2-3"), "--json").Json["equivalent"]!);
    }

    [Fact]
    public void FalseMalformedAndMissingTablesDiffer()
    {
        string text = File.ReadAllText(Table("fibonacci"));
        string changed = _scratch.Write("changed.json", text.Replace("\"-E(5)-E(5)^4\"", "-0.618034"));
        var refuted = Run.Of("category", "Ising", changed, "--json");
        refuted.Fails(1, "changed.json", "the pentagon of (t, t, t, t) fails", "--recognise");
        Assert.Equal("pentagon", (string)refuted.Json["fault"]!);
        Assert.Contains("recognised", Run.Of("category", changed, "--recognise").Succeeds().Error);
        Run.WithInput(text.Replace("\"t\"]", "\"u\"]"), "category", "-").Fails(2, "symbols[1][2]", "not an object");
        Run.Of("category", "Fibonaci").Fails(2, "no such file", "Fibonacci");
        Run.Of("category", changed, "-o", changed).Fails(2, "would be overwritten");
    }

    [Fact]
    public void NestedRootsAreRemovedByAGauge()
    {
        const string Row = """["t", "t", "t", "t", "t", "1", """;
        string text = File.ReadAllText(Table("fibonacci"))
            .Replace("\"1\", \"t\", \"E(5)+E(5)^4\"", "\"1\", \"t\", \"1/sqrt((1+sqrt(5))/2)\"")
            .Replace($"{Row}1]", $"{Row}\"((1+sqrt(5))/2)^(-1/2)\"]");
        Run.WithInput(text, "category", "-").Fails(2, "not cyclotomic", "--recognise");
        Assert.Contains("It is Fibonacci.", Run.WithInput(text, "category", "-", "--recognise").Succeeds().Lines);
    }

    [Fact]
    public void AnAnyonChainHasAModelForEachObject()
    {
        var lines = Run.Of(
            "model",
            "anyon-chain",
            Table("ising"),
            "--steps",
            "1, m",
            "-o",
            _scratch["chain"],
            "--json"
        );
        Assert.Equal(
            ["1.json", "g1.json", "m.json"],
            lines.JsonLines.Select(x => Path.GetFileName((string)x["file"]!))
        );
        var model = Mpu.Load(_scratch["chain/m.json"]);
        Assert.Equal((7, 4), (model.PhysicalDimension, model.Tensor!.BondDimension));
        var printed = Run.Of("model", "anyon-chain", Table("ising"), "--steps", "1,m", "--json").JsonLines[2];
        Assert.Equal(model.ToJson(), Mpu.Parse(printed["model"]!.ToJsonString()).ToJson());
    }

    [Fact]
    public void TheChainOfACyclicGroupNeedsTheUnitAsAStep()
    {
        Run.Of("model", "anyon-chain", Table("z3-class-2"), "-o", _scratch["chain"]).Succeeds();
        var found = Run.Of("fusion", _scratch["chain/g1.json"], "--json").Succeeds().Json;
        Assert.Equal("Vec(Z3, [2])", (string)found["category"]!);
        Assert.Contains("acts as a shift", Run.Of("model", "anyon-chain", "Vec(Z3)", "--steps", "a", "--json").Error);
    }

    [Fact]
    public void NamesStayInsideTheFolder()
    {
        string text = File.ReadAllText(Table("ising")).Replace("\"m\"", "\"../a,b\"").Replace("\"g1\"", "\"___A_b\"");
        Run.WithInput(text, "model", "anyon-chain", "-", "--steps", "../a,b", "-o", _scratch["chain"]).Succeeds();
        var files = Directory.GetFiles(_scratch["chain"]).Select(Path.GetFileName).Order(StringComparer.Ordinal);
        Assert.Equal(["1-0.json", "___A_b-1.json", "___a_b-2.json"], files);
    }

    [Fact]
    public void BadRequestsForAChain()
    {
        Run.Of("model", "anyon-chain", "-o", _scratch["x"]).Fails(2, "needs a table");
        Run.Of("model", "anyon-chain", "Ising").Fails(2, "name a folder");
        Run.Of("model", "anyon-chain", "Ising", "--steps", "m", "--json")
            .Fails(2, "'m' is not an object", "psi, sigma");
        Run.Of("model", "anyon-chain", "Ising", "--steps", "psi", "--json").Fails(2, "holds sigma");
        Run.Of("model", "czx", "Ising").Fails(2, "takes no table");
    }

    public void Dispose() => _scratch.Dispose();

    private static string Table(string name) => Repository.Data($"fusion/tables/{name}.json");
}
