namespace MpuExact.Tests;

public class EquivalenceTests
{
    [Fact]
    public void TheReferenceTablesArePairwiseInequivalent()
    {
        var tables = Array.ConvertAll(Tables.Names, Tables.Load);
        foreach (var (i, first) in tables.Index())
        {
            Assert.Equal(tables.Select((_, j) => (bool?)(i == j)), tables.Select(x => first.Compare(x).AreEquivalent));
        }
    }

    [Property(MaxTest = 15)]
    public void AGaugeAndARelabellingChangeNothing(int seed)
    {
        var random = new Random(seed);
        var table = Tables.Load(random.GetItems(Tables.Names, 1)[0]);
        var disguised = Tables.Disguise(table, random);
        var images = table.Compare(disguised).Relabelling!;
        Assert.Equal(table.InFixedGauge().Symbols, disguised.Restrict(images).InFixedGauge().Symbols);
        Assert.Equal(table.Ring.Dimensions, images.Select(a => disguised.Ring.Dimensions[a]));
        Assert.Equal((table.Name, table.Anomaly.IsAnomalous), (disguised.Name, disguised.Anomaly.IsAnomalous));
    }

    /// <summary>The automorphisms of Zn multiply a class of H³ by the squares of the units.</summary>
    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(7)]
    public void CyclicClassesAreEquivalentUpToSquares(int n)
    {
        var first = Tables.Disguise(FusionTable.Standard($"Vec(Z{n}, [1])"), new(n));
        foreach (int k in Enumerable.Range(0, n))
        {
            bool isSquare = Integers.Units(n).Any(unit => unit * unit % n == k);
            Assert.Equal(isSquare, first.Compare(FusionTable.Standard($"Vec(Z{n}, [{k}])")).AreEquivalent);
        }
    }

    [Theory]
    [InlineData("Rep(A4)")]
    [InlineData("Rep((1,2,3,4,5),(2,3,5,4))")]
    [InlineData("Rep((1,2,3,4,5,6,7),(2,3,5)(4,7,6))")]
    public void AGaugeIsFoundOnMultiplicities(string name)
    {
        var table = FusionTable.Standard(name);
        Assert.True(table.Ring.HasMultiplicities);
        var disguised = FusionTable.Parse(Tables.Disguise(table, new(1)).ToJson());
        Assert.Equal((name, false), (disguised.Name, disguised.Anomaly.IsAnomalous));
    }

    /// <summary>
    /// The changed lists are no categories, but whether a gauge reaches them is still a fair question.
    /// </summary>
    [Property(MaxTest = 10)]
    public void NoGaugeReachesASymbolThatIsChangedInsideTheMultiplicities(int seed)
    {
        var random = new Random(seed);
        var table = FusionTable.Standard("Rep(A4)");
        FusionSymbol[] symbols =
        [
            .. table.InGauge((a, b, c) => Tables.Invertible(table.Ring[a, b, c], random)).Symbols,
        ];
        int changed = random.GetItems([.. symbols.Index().Where(s => s.Item.E.Inner > 0).Select(s => s.Index)], 1)[0];
        symbols[changed] = symbols[changed] with { Value = symbols[changed].Value * Cyclotomic.E(5) };
        Assert.False(GaugeSearch.Decide(table, FusionTable.Trusted(table.Ring, symbols)));
    }

    [Fact]
    public void TwistsWithMultiplicitiesAreToldApart()
    {
        var (first, second) = ("Rep(A4) x Vec(Z3, [1])", "Rep(A4) x Vec(Z3, [2])");
        Assert.False(FusionTable.Standard(first).Compare(FusionTable.Standard(second)).AreEquivalent);
    }

    [Fact]
    public void TooManyRelabellingsAreNoAnswer()
    {
        using var limit = CategoryLimits.Relabellings.Override(2);
        var (first, second) = (FusionTable.Standard("Vec(Z7, [1])"), FusionTable.Standard("Vec(Z7, [3])"));
        Assert.Throws<LimitExceededException>(() => first.Compare(second));
    }
}
