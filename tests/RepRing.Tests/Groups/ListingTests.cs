namespace RepRing.Tests;

/// <summary>The quick ways to list a group, against plain ones.</summary>
public class ListingTests
{
    [Property(MaxTest = 20)]
    public void AnOrbitOfPairsIsTheOneThatHashingFinds(int seed)
    {
        var s = new GroupSampler(seed);
        Permutation[] generators = [.. Enumerable.Range(0, s.Between(1, 3)).Select(_ => s.Shuffle(7))];
        var points = CayleyGraph.Explore(0, generators.Length, (point, i) => generators[i].Image(point)).Graph;
        var cosets = PermutationClosure.Of([.. generators.Select(_ => s.Shuffle(5))]);
        int start = s.Between(0, points.Order - 1);
        Assert.Equal(PairOrbit.ByHashing(cosets, points, start).Forward, PairOrbit.Of(cosets, points, start).Forward);
    }

    [Property(MaxTest = 20)]
    public void TheBoundNeverExceedsTheOrder(int seed)
    {
        var s = new GroupSampler(seed);
        Permutation[] generators = [.. Enumerable.Range(0, s.Between(0, 3)).Select(_ => s.Shuffle(7))];
        int order = FiniteGroup.FromPermutations(generators).Order;
        Assert.InRange(OrderBound.Of(generators, steps: s.Pick(10, 100, 1_000_000)), 1, order);
    }

    [Fact]
    public void AHugeGroupIsRefusedWithItsOrder()
    {
        var error = Assert.Throws<LimitExceededException>(() =>
            FiniteGroup.Parse("(1,2,3,4,5,6,7,8,9,10,11,12),(1,2)")
        );
        Assert.Equal(479_001_600, error.Size);
    }

    [Theory]
    [InlineData("S5")]
    [InlineData("Z2^7")]
    [InlineData("(1,2,3,4,5),(1,2),(),(1,2),(2,3)")]
    public void MatricesInAnyBasisAreNumberedAsTheirPermutationsAre(string name)
    {
        var group = FiniteGroup.Parse(name);
        int size = group.Permutations!.Max(p => p.Degree);
        var shear = Matrix.Identity(size) + Matrix.FromEntries(size, size, [(0, 1, Cyclotomic.E(3)), (1, 2, 2)]);
        Matrix Sheared(Permutation p) =>
            shear * Matrix.Permutation([.. Enumerable.Range(0, size).Select(p.Image)]).Transpose() * shear.Inverse();
        Assert.Equal(
            group.Graph.Forward,
            FiniteGroup.FromMatrices([.. group.Permutations!.Select(Sheared)]).Graph.Forward
        );
    }

    [Fact]
    public void AnInfiniteGroupIsFoundBehindManyElementsOfFiniteOrder()
    {
        // No word shorter than a*b shows it, and the signs alone give 70 elements of length one.
        Matrix Sign(int bits) =>
            Matrix.Diagonal([.. Enumerable.Range(0, 7).Select(i => (Cyclotomic)(1 - 2 * (bits >> i & 1)))]);
        Matrix[] reflections = [Matrix.Diagonal(1, -1), Matrix.FromRows([3, 4], [4, -3]) / 5];
        Matrix[] generators =
        [
            .. reflections.Select(reflection => Matrix.DirectSum(reflection, Matrix.Identity(7))),
            .. Enumerable.Range(1, 70).Select(bits => Matrix.DirectSum(Matrix.Identity(2), Sign(bits))),
        ];
        Assert.Throws<InfiniteGroupException>(() => FiniteGroup.FromMatrices(generators));
    }

    [Property(MaxTest = 10)]
    public void FollowingRowsGivesTheTracesOfTheMatrices(int seed)
    {
        var s = new GroupSampler(seed);
        var irrep = s.Class().CharacterTable.Irrep(0);
        int[] elements = [.. Enumerable.Range(0, s.Group.Order)];
        var orbits = RowOrbits.Of(irrep.Generators, irrep.Dimension)!;
        Assert.Equal(elements.Select(g => irrep[g].Trace()), orbits.Traces(s.Group.Graph, elements));
    }

    [Property(MaxTest = 10)]
    public void DegreesAreThoseOfTheTable(int seed)
    {
        var chosen = new GroupSampler(seed).Class();
        Assert.Equal(chosen.CharacterTable.Degrees, chosen.Degrees());
    }

    [Theory]
    [InlineData("D7xZ3")]
    [InlineData("D8xDic3")]
    [InlineData("D2xQ16xS3")]
    public void ANameTellsTheseClasses(string name) =>
        Assert.Equal(FiniteGroup.Parse(name).Classes.Count, GroupName.Parse(name)!.LeastClasses);

    [Property(MaxTest = 50)]
    public void VectorsOfResiduesAddAsIntegersDo(int seed, bool negated)
    {
        var random = new Random(seed);
        uint modulus = random.GetItems<uint>([1, 2, 12, 1u << 31], 1)[0];
        int length = random.Next(40);
        uint[] Draw() => random.GetItems<uint>([0, modulus - 1, modulus / 2, (uint)random.NextInt64(modulus)], length);
        var (sum, term) = (Draw(), Draw());
        uint[] expected = [.. sum.Zip(term, (a, b) => (uint)Integers.Mod(a + (negated ? -b : b), (long)modulus))];
        ResidueVectors.Add(sum, term, negated, modulus);
        Assert.Equal(expected, sum);
    }
}
