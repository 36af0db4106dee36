namespace RepRing.Tests;

public class WeightTests
{
    private static readonly SolutionKind[] AllKinds = Enum.GetValues<SolutionKind>();

    [Theory]
    [InlineData("Z2xZ2", 4 * 6)]
    [InlineData("Z2xZ2xZ2", 8 * 168)]
    [InlineData("Z2xZ2xZ2xZ2", 16 * 20_160)]
    [InlineData("Z2xZ2xZ2xZ2xZ2", 32L * 9_999_360)]
    [InlineData("Z4xZ4", 16 * 96)]
    [InlineData("Z2xZ2xZ4", 16 * 192)]
    [InlineData("Z3xZ3", 9 * 48)]
    [InlineData("Z5", 5 * 4)]
    [InlineData("Q8", 4 * 6)]
    [InlineData("D4", 4 * 2)]
    [InlineData("A6", 4)]
    public void TheRowsHaveTheTwistsAndTheOuterAutomorphisms(string name, long order)
    {
        var group = FiniteGroup.Parse(name);
        Assert.Equal(order, Symmetries.Of(group).Weights.OnRows(group.CharacterTable).Order);
    }

    [Theory]
    [InlineData("Z2xZ4")]
    [InlineData("Z2xQ8")]
    [InlineData("S3xS3")]
    [InlineData("(1,2),(3,4),(1,2)(3,4),(5,6)")]
    public void WhatIsFoundIsAnAutomorphism(string name)
    {
        var group = FiniteGroup.Parse(name);
        int[] elements = [.. Enumerable.Range(0, group.Order)];
        var found = Automorphisms.Generators(group);
        Assert.NotEmpty(found);
        foreach (int[] alpha in found)
        {
            Assert.Equal(elements, alpha.Order());
            foreach (int g in elements)
            {
                Assert.All(elements, h =>
                    Assert.Equal(alpha[group.Multiply(g, h)], group.Multiply(alpha[g], alpha[h]))
                );
            }
        }
    }

    [Property]
    public void TheChainWeighsAVectorAsListingItsOrbitDoes(int seed)
    {
        var random = new Random(seed);
        int rows = random.Next(1, 8);
        int[][] generators = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Shuffled(random, rows))];
        List<int[]> orbit =
        [
            [.. Enumerable.Range(0, rows).Select(_ => random.Next(3))],
        ];
        for (int i = 0; i < orbit.Count; i++)
        {
            foreach (int[] image in generators.Select(generator => Multiset.Permute(orbit[i], generator)))
            {
                if (!orbit.Exists(member => member.SequenceEqual(image)))
                {
                    orbit.Add(image);
                }
            }
        }

        orbit.Sort((a, b) => Multiset.Compare(b, a));
        var weigher = new OrbitWeigher(new(rows, generators));
        Assert.Equal([orbit.Count, .. new long[orbit.Count - 1]], orbit.Select(member => weigher.Weigh(member)));
    }

    [Theory]
    [InlineData("Z2xZ2xZ2", 6)]
    [InlineData("Z2xZ2xZ2xZ2", 4)]
    [InlineData("Z4xZ4", 4)]
    [InlineData("Z2xZ4", 8)]
    [InlineData("Z3xZ3", 6)]
    [InlineData("Z2xD4", 4)]
    [InlineData("Q8", 8)]
    [InlineData("S3xS3", 4)]
    [InlineData("Z2xA4", 4)]
    [InlineData("A6", 18)]
    public void WeightsAndOrbitsCountAlikeWholeAndOverShards(string name, int d)
    {
        var group = FiniteGroup.Parse(name);
        var options = new SearchOptions { Kinds = AllKinds };
        var byOrbits = new Search(group, options with { UseAutomorphisms = false }).Count(d);
        var shards = Enumerable.Range(1, 3).Select(i => new Search(group, options with { Shard = (i, 3) }).Count(d));
        Assert.Equal($"{byOrbits}", $"{new Search(group, options).Count(d)}");
        Assert.Equal($"{byOrbits}", $"{shards.Aggregate((a, b) => a + b)}");
        Assert.Equal(AllKinds.Where(kind => byOrbits[kind] > 0), new Search(group, options).KindsPresent(d).Order());
    }

    /// <summary>
    /// They have characters that vanish, twists that are no squares, projective factors, and every kind.
    /// </summary>
    [Theory]
    [InlineData("Z4", 24)]
    [InlineData("Z5", 20)]
    [InlineData("Z6", 12)]
    [InlineData("A5", 36)]
    [InlineData("D4", 16)]
    [InlineData("SL(2,3)", 12)]
    public void SquareRootsCountAsTheTableOfCandidatesDoes(string name, int d)
    {
        var group = FiniteGroup.Parse(name);
        var sector = new Sector(Symmetries.Of(group), group.CharacterTable, d, d, null);
        Assert.True(RootCounter.Suits(sector, sector.X.Count / sector.X.Twists.Count, long.MaxValue));

        var options = new SearchOptions { Projective = true };
        var byCandidates = new Search(group, options with { UseAutomorphisms = false }).Count(d);
        var shards = Enumerable.Range(1, 3).Select(i => new Search(group, options with { Shard = (i, 3) }).Count(d));
        Assert.Equal($"{byCandidates}", $"{shards.Aggregate((a, b) => a + b)}");
    }

    [Property]
    public void ResiduesAreThoseOfTheExactCharacter(int seed)
    {
        var random = new Random(seed);
        var table = FiniteGroup.Parse(random.GetItems(["Z1", "Z5", "A4", "D5", "Z3xZ3"], 1)[0]).CharacterTable;
        int most = random.Next(2) == 0 ? 3 : 40_000 * 40_000 / table.Degrees.Sum();
        int[] multiplicities = [.. table.Degrees.Select(_ => most - random.Next(3))];
        var exact = table.FromMultiplicities(multiplicities).Values.Select(table.Group.Field.Reduce);
        Assert.Equal(exact, new ResidueTable(table).Evaluate(multiplicities).Take(table.Count));
    }

    [Property]
    public void TheRadixSortAgreesWithComparisons(int seed)
    {
        var random = new Random(seed);
        ulong mask = (ulong)random.NextInt64() << random.Next(2);
        ulong[] keys = [.. Enumerable.Range(0, random.Next(400)).Select(_ => (ulong)random.NextInt64() * 3 & mask)];
        ulong[] sorted = [.. keys];
        int[] sources = [.. Enumerable.Range(0, keys.Length)];
        new KeySorter().Sort(sorted, sources, Signatures.Slots);
        Assert.Equal(keys.Order(), sorted);
        Assert.Equal(sorted, sources.Select(i => keys[i]));
    }

    [Fact]
    public void PatternsOfZerosFindWhatTheSortedKeysDo()
    {
        var random = new Random(1);
        ulong Key()
        {
            uint zeros = 1u << random.Next(28, 32) | 1u << random.Next(20);
            return Signatures.Key((uint)random.Next() << 1 & 0xF0FFFFFF & ~zeros, zeros);
        }

        ulong[] keys = [.. Enumerable.Range(0, 5000).Select(_ => Key()).Order()];
        var (cells, patterns) = (new Cells(1 << 20), ZeroPatterns.Of(keys)!);
        int found = 0;
        for (int unit = 0; unit < cells.Count; unit += 7)
        {
            var (searched, lookedUp) = (new List<int>(), new List<int>());
            KeyIndex.Find(keys, KeyIndex.Opposite(cells.OfUnit(unit).Key), 0, searched);
            patterns.Find(cells.OfUnit(unit), lookedUp);
            Assert.Equal(searched, lookedUp.Order());
            found += searched.Count;
        }

        Assert.NotEqual(0, found);
    }

    private static int[] Shuffled(Random random, int length)
    {
        int[] permutation = [.. Enumerable.Range(0, length)];
        random.Shuffle(permutation);
        return permutation;
    }
}
