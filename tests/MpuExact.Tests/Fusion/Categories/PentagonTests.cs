namespace MpuExact.Tests;

public class PentagonTests
{
    [Property(MaxTest = 10)]
    public void AGaugeAndARelabellingKeepThePentagonAndTheLoops(int seed)
    {
        var random = new Random(seed);
        var table = Tables.Load(random.GetItems(Tables.Names, 1)[0]);
        var disguised = FusionTable.Parse(Tables.Disguise(table, random).ToJson());
        foreach (var (a, name) in table.Objects.Index())
        {
            Assert.Equal(table.Loop(a), disguised.Loop(disguised.Objects.ToList().IndexOf(name)));
        }
    }

    [Property(MaxTest = 40)]
    public void AChangedSymbolIsRefuted(int seed)
    {
        var random = new Random(seed);
        var table = Tables.Disguise(Tables.Load(random.GetItems(Tables.Names, 1)[0]), random);
        FusionSymbol[] symbols = [.. table.Symbols];
        ref var changed = ref symbols[random.Next(symbols.Length)];
        changed = changed with { Value = changed.Value * random.GetItems<Cyclotomic>([2, Cyclotomic.E(7)], 1)[0] };
        var error = Assert.Throws<FusionTableException>(() => FusionTable.FromSymbols(table.Objects, symbols));
        Assert.Contains(error.Fault, (FusionFault[])[FusionFault.Pentagon, FusionFault.Singular]);
    }

    /// <summary>Only the pentagons that start with a generator are checked, and they must see every symbol.</summary>
    [Theory]
    [InlineData("su2-3")]
    [InlineData("ty-z3")]
    public void EverySymbolMatters(string name)
    {
        var table = Tables.Load(name);
        foreach (var changed in table.Symbols)
        {
            var symbols = table.Symbols.Select(s => s == changed ? s with { Value = 3 * s.Value } : s);
            Assert.Throws<FusionTableException>(() => FusionTable.FromSymbols(table.Objects, symbols));
        }
    }

    /// <summary>On Z2×Z2, a function of the second coordinates alone passes every pentagon of the first.</summary>
    [Fact]
    public void EveryGeneratorMatters()
    {
        var ring = FusionRing.FromRules(["1", "a", "b", "ab"], (a, b, c) => (a ^ b) == c ? 1 : 0);
        foreach (int bit in (int[])[1, 2])
        {
            Matrix F(int a, int b, int c, int d) => Matrix.Diagonal((a & b & c & bit) == 0 ? 1 : Cyclotomic.I);
            var error = Assert.Throws<FusionTableException>(() => FusionTable.FromMatrices(ring, F));
            Assert.Equal(FusionFault.Pentagon, error.Fault);
        }
    }

    [Fact]
    public void RulesAreChecked()
    {
        static string Refusal(Func<int, int, int, bool> holds) =>
            Assert
                .Throws<FusionTableException>(() =>
                    FusionRing.FromRules(["1", "a", "b"], (a, b, c) => holds(a, b, c) ? 1 : 0)
                )
                .Message;

        Assert.Contains("must be the unit", Refusal((a, b, c) => (a + b + 1) % 3 == c));
        Assert.Contains("a has no dual", Refusal((a, b, c) => Math.Max(a, b) == c));
        Assert.Contains(
            "not associative",
            Refusal(
                (a, b, c) =>
                    c
                    == (
                        a * b == 0 ? a + b
                        : a == b ? 0
                        : 1
                    )
            )
        );
    }
}
