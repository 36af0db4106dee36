using System.Text.Json.Nodes;

namespace MpuExact.Tests;

public class MpoFusionTests
{
    private static readonly Dictionary<string, JsonNode> Expected = File.ReadLines(
            Repository.Data("fusion/expected.jsonl")
        )
        .Select(line => JsonNode.Parse(line)!)
        .ToDictionary(line => (string)line["name"]!);

    public static TheoryData<string> Folders => [.. Expected.Keys];

    [Theory]
    [MemberData(nameof(Folders))]
    public void TheReferenceOperatorsHaveTheirRulesAndTheirTableAlone(string folder)
    {
        static IEnumerable<string> Sorted(JsonNode values) =>
            values.AsArray().Select(value => $"{Cyclotomic.Parse((string)value!)}").Order();
        var (line, fusion) = (Expected[folder], FusionData.Of(folder));
        FusionTerm[] terms = [.. fusion.Rules.SelectMany(rule => rule.Terms)];
        Assert.Equal((int)line["rank"]!, fusion.Rank);
        Assert.Equal((int)line["terms"]!, terms.Sum(term => term.Multiplicity));
        Assert.Equal(Sorted(line["dimensions"]!), fusion.Objects.Select(each => $"{each.Dimension}").Order());
        Assert.Equal((bool)line["translates"]!, fusion.Translates);
        Assert.Equal(fusion.Translates, fusion.Table is null);
        Assert.All(terms, term => Assert.Equal(1, term.Weight));
        FusionData.HoldsOnRing(fusion, sites: 2);

        if ((string?)line["table"] is { } name)
        {
            var loops = Enumerable.Range(0, fusion.Rank).Select(fusion.Table!.Loop).OfType<Cyclotomic>();
            Assert.Equal(Sorted(line["loops"]!), loops.Select(loop => $"{loop}").Order());
            var tables = Directory
                .GetFiles(Repository.Data("fusion/tables"))
                .Select(path => Path.GetFileNameWithoutExtension(path));
            Assert.All(tables, other =>
                Assert.Equal(other == name, fusion.Table.Compare(FusionData.Table(other)).AreEquivalent)
            );
        }
    }

    [Property(MaxTest = 4)]
    public void ATableComesBackFromItsAnyonChainInAnyGaugeAndScale(int seed)
    {
        var random = new Random(seed);
        string name = random.GetItems(
            ["fibonacci", "yang-lee", "ising", "su2-2", "rep-s3", "z3-class-2", "z2-anomalous"],
            1
        )[0];
        var table = FusionData.Table(name);
        int[] steps = [.. table.Ring.Generators().Append(random.Next(table.Rank)).Distinct()];
        var chain = table.AnyonChain(steps);

        Mpo Disguised(MpuTensor tensor)
        {
            var padded = Disguises.Pad(random, tensor, random.Next(2)).Operator.Weighted(random.Next(1, 4));
            return padded.InGauge(Disguises.Gauge(random, padded.BondDimension));
        }

        var fusion = MpoFusion.Generate([.. table.Ring.Generators().Select(a => Disguised(chain[a]))]);
        Assert.True(fusion.Table!.Compare(table).AreEquivalent, name);
        Assert.All(fusion.Rules.SelectMany(rule => rule.Terms), term => Assert.Equal(1, term.Weight));
    }

    [Fact]
    public void ATableWithMultiplicitiesComesBackFromItsAnyonChain()
    {
        var table = FusionData.Of("rep-a4").Table!;
        Assert.True(table.Ring.HasMultiplicities);
        int three = table.Ring.Generators()[^1];
        var fusion = MpoFusion.Generate([table.AnyonChain([three])[three].Operator]);
        Assert.True(fusion.Table!.Compare(table).AreEquivalent);
        Assert.Equal(false, fusion.Anomaly.IsAnomalous);
    }

    [Property(MaxTest = 4)]
    public void AGroupOfMpusHasTheSymbolsOfItsAnomaly(int seed)
    {
        var sample = new AnomalySampler(seed, tiny: true);
        var mpus = AnomalySampler.Generate(sample.Tensors);
        var fusion = MpoFusion.Generate([.. sample.Tensors.Select(tensor => tensor.Operator)]);
        var elements = Enumerable.Range(0, mpus.Group.Order).ToArray();
        int[] objectOf = Array.ConvertAll(elements, g =>
            elements.Single(a => fusion.Objects[a].Block.Match(mpus[g].ToMpo().Blocks()[0].Block) is not null)
        );

        Cyclotomic Omega(int g, int h, int k) =>
            fusion.Table![
                objectOf[g],
                objectOf[h],
                objectOf[k],
                objectOf[mpus.Group.Multiply(mpus.Group.Multiply(g, h), k)]
            ][0, 0];
        Assert.Equal(mpus.Anomaly, ThreeCocycle.FromValues(mpus.Group, Omega).Class);
        Assert.Equal(!mpus.Anomaly.IsTrivial, fusion.Anomaly.IsAnomalous);
    }

    [Fact]
    public void TheFusionTensorsSatisfyTheDefinitionOfTheSymbols()
    {
        var fusion = FusionData.Of("golden-chain");
        var t = fusion.Objects[1].Block.Operator;
        var one = Matrix.Identity(t.BondDimension);
        Matrix P(int a, int b, int c) => fusion.FusionTensors(a, b, c)![0];
        var words = (t * t * t).Blocked(3);
        var f = fusion.Table![1, 1, 1, 1];
        foreach (int e in new[] { 0, 1 })
        {
            Matrix Column(int via) => f[e, via] * (P(1, via, 1) * one.Kronecker(P(1, 1, via)));
            var difference = P(e, 1, 1) * P(1, 1, e).Kronecker(one) - Column(0) - Column(1);
            Assert.True(words.Named.After(difference).IsZero);
            Assert.False(words.Named.After(Column(1)).IsZero);
        }
    }

    [Fact]
    public void AProjectiveSiteLeavesAWeight()
    {
        var fusion = MpoFusion.Generate([
            Mpo.OnSite(MatrixExpression.Parse("X")),
            Mpo.OnSite(MatrixExpression.Parse("Z")),
        ]);
        Assert.Contains(fusion.Rules, rule => rule.Terms[0].Weight == -1);
        Assert.Equal((4, false), (fusion.Rank, fusion.Anomaly.IsAnomalous));
        FusionData.HoldsOnRing(fusion, sites: 3);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(-1)]
    public void AShiftThatCanGoIsTakenOut(int distance)
    {
        var shifted = Mpo.Shift(2, distance) * FusionData.Generators("golden-chain")[0];
        var fusion = MpoFusion.Generate([shifted]);
        Assert.Equal(
            (false, distance, "Fibonacci"),
            (fusion.Translates, fusion.Generators[0].Terms[0].Shift, fusion.Table!.Name)
        );
        FusionData.HoldsOnRing(fusion, sites: 5);
    }

    [Fact]
    public void ABlockWithAPeriodKeepsAWeightAndItsCategory()
    {
        // Entries ±1 in place of ±1/√2 are a weight √2 for each period, whose root is not cyclotomic.
        var given = FusionData.Generators("ising-chain-of-period-two")[0];
        var signs = Mpo.FromEntries(3, 3, 4, given.Entries.Select(e => e with { Value = e.Value.Sign() }));
        var fusion = MpoFusion.Generate([signs]);
        Assert.Equal((1, 2), (fusion[0, 0][0].Weight, fusion[1, 1][0].Weight.Pow(2)));
        Assert.Equal("Ising", fusion.Table!.Name);
        FusionData.HoldsOnRing(fusion, sites: 4);
        Assert.Null(FusionCertificate.Create(fusion).FindFault());
    }

    [Fact]
    public void AWeightWithNoCyclotomicRootStays()
    {
        var fusion = MpoFusion.Generate([Mpo.OnSite(Matrix.Permutation(1, 2, 0) * Matrix.Diagonal(2, 1, 1))]);
        Assert.Contains(fusion.Rules, rule => rule.Terms[0].Weight != 1);
        Assert.Equal((3, false), (fusion.Rank, fusion.Anomaly.IsAnomalous));
        FusionData.HoldsOnRing(fusion, sites: 2);
    }

    [Fact]
    public void AProductThatIsNotSemisimpleHasRulesAndNoSymbols()
    {
        // A quantum group at a fourth root of unity. EF + FE is 1 on this bond, and 0 on that of its square.
        var (k, e) = (Matrix.Diagonal(Cyclotomic.I, -Cyclotomic.I), Matrix.FromRows([0, 1], [0, 0]));
        (int Out, int In, Matrix Matrix)[] letters =
        [
            (0, 0, k),
            (1, 1, Matrix.Identity(2)),
            (2, 2, k),
            (0, 1, e),
            (2, 1, e.Transpose()),
        ];
        var entries = letters.SelectMany(
            letter => letter.Matrix.Entries,
            (l, x) => (l.Out, l.In, x.Row, x.Column, x.Value)
        );
        var fusion = MpoFusion.Generate([Mpo.FromEntries(3, 3, 2, entries)]);
        Assert.Equal(4, fusion.Rank);
        Assert.Null(fusion.Table);
        Assert.Contains("not semisimple", fusion.WhyThereAreNoSymbols);
        FusionData.HoldsOnRing(fusion, sites: 3);
        Assert.Null(FusionCertificate.Create(fusion).FindFault());
    }

    [Fact]
    public void OperatorsWithNoUnitHaveRulesAndNoDuals()
    {
        var raising = Mpo.OnSite(Matrix.FromRows([0, 1], [0, 0]));
        var fusion = MpoFusion.Generate([raising, raising.Adjoint()]);
        Assert.Equal((4, null, null), (fusion.Rank, fusion.Ring, fusion.Anomaly.IsAnomalous));
        Assert.Empty(fusion[0, 0]);
        Assert.All(fusion.Objects, each => Assert.Null(each.Dual));
        FusionData.HoldsOnRing(fusion, sites: 2);
        Assert.Null(FusionCertificate.Create(fusion).FindFault());
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void ThePottsDualitySquaresToTheRotationsTimesAShift(int n)
    {
        var duality = Catalog.PottsDuality(n);
        var rotation = Mpo.OnSite(Matrix.Permutation([.. Enumerable.Range(1, n).Select(k => k % n)]));
        var rotations = Enumerable.Range(0, n).Select(k => rotation.Pow(k)).Aggregate((a, b) => a + b);
        Assert.True(duality * duality == Mpo.Shift(n) * rotations);

        var fusion = MpoFusion.Generate([duality]);
        Assert.Equal((n + 1, true, n == 2 ? true : null), (fusion.Rank, fusion.Translates, fusion.Anomaly.IsAnomalous));
    }

    [Fact]
    public void ASumOfRepresentationsIsSplitFirst()
    {
        var regular = Catalog.OfRepresentation(Representation.Regular(FiniteGroup.Parse("S3")));
        var fusion = MpoFusion.Generate([regular], ["r"]);
        Assert.Equal([1, 1, 2], fusion.Generators[0].Terms.Select(term => term.Multiplicity).Order());
        Assert.True(fusion.Table!.Compare(FusionData.Table("rep-s3")).AreEquivalent);
    }

    [Theory]
    [InlineData("golden-chain", "Fibonacci")]
    [InlineData("rep-q8", "Rep(Q8)")]
    public void ArraysInANumericalGaugeScaleAndPhaseKeepTheirCategory(string folder, string name)
    {
        var arrays = NumericalArrays.Cell(
            new NumericalArrays(1).Disguised(MpuTensor.Of(FusionData.Generators(folder)[0]))
        );
        Assert.Equal(name, MpoFusion.Generate([new ArrayImporter().Import(arrays).Model.ToMpo()]).Table!.Name);
    }

    [Fact]
    public void OperatorsThatNeverCloseReachALimit()
    {
        var steps = new List<FusionStep>();
        var stretch = Mpo.OnSite(Matrix.Diagonal(1, 2));
        var error = Assert.Throws<LimitExceededException>(() => MpoFusion.Generate([stretch], report: steps.Add));
        Assert.Same(FusionLimits.Rank, error.Limit);
        Assert.Equal(FusionLimits.Rank.Value, steps[^1].Names.Count);
        Assert.Null(MpoFusion.QuickRank(stretch));
        Assert.Throws<ArgumentException>(() => MpoFusion.Generate([0 * stretch]));
    }
}
