namespace MpuExact.Tests;

public class BlockTests
{
    [Property(MaxTest = 25)]
    public void KnownBlocksComeBackThroughExtensionsAndAGauge(int seed)
    {
        var random = new Random(seed);
        var known = new List<(Mpo Block, int Period, int Copies)>();
        for (int k = random.Next(1, 4); k > 0; k--)
        {
            int period = random.Next(3) == 0 ? random.Next(2, 4) : 1;
            var block = RandomBlock(random, size: period > 1 ? 1 : random.Next(1, 4), period, mark: k);
            known.Add((block, period, random.Next(1, 3)));
        }

        var zero = 0 * known[0].Block;
        Mpo[] factors = [zero, .. known.SelectMany(part => Enumerable.Repeat(part.Block, part.Copies))];
        random.Shuffle(factors);
        var whole = factors.Aggregate((lower, upper) => Extension(random, lower, upper));
        var found = whole.InGauge(Disguises.Gauge(random, whole.BondDimension)).Blocks();

        Assert.Equal(known.Count, found.Count);
        foreach (var (block, period, copies) in known)
        {
            var (same, multiplicity) = Assert.Single(found, part => part.Block.Intertwiners(block).Count == 1);
            Assert.Equal((block.BondDimension, period, copies), (same.BondDimension, same.Period, multiplicity));
            Assert.Equal(block.OnRing(period), same.Operator.OnRing(period));
        }
    }

    [Property(MaxTest = 10)]
    public void AMatchFindsTheWeightAndTheGauge(int seed)
    {
        var random = new Random(seed);
        int period = random.Next(1, 4);
        var tensor = RandomBlock(random, size: random.Next(1, 4), period, mark: 1);
        var weight = random.Next(1, 5) * Cyclotomic.E(12, random.Next(12));
        var disguised = tensor.Weighted(weight).InGauge(Disguises.Gauge(random, tensor.BondDimension));
        var (block, other) = (Only(tensor), Only(disguised));

        var match = block.Match(other)!;
        Assert.Equal(weight.Pow(period), match.Weight.Pow(period));
        Assert.Equal(block.Operator.Weighted(match.Weight).Entries, other.Operator.InGauge(match.Gauge).Entries);
        Assert.Null(block.Match(Only(RandomBlock(random, block.BondDimension / period, period, mark: 2))));
    }

    [Theory]
    [InlineData("[[0,-1],[1,0]]", 4)]
    [InlineData("[[0,2],[1,0]]", 8)]
    [InlineData("[[0,0,1],[1,0,2],[0,1,-1]]", 7)]
    public void BlocksMayNeedALargerField(string matrix, int conductor)
    {
        var a = Rows(matrix);
        var blocks = State(Matrix.Identity(a.Rows), a).Blocks();
        Assert.Equal(a.Rows, blocks.Count);
        Assert.All(blocks, part => Assert.Equal(conductor, part.Block.Operator[1, 0].Conductor));
        Assert.Equal(a.Trace(), Cyclotomic.Sum(blocks.Select(part => part.Block.Operator[1, 0][0, 0])));
    }

    [Fact]
    public void TheQuaternionsAreTwoCopiesOfOneComplexBlock()
    {
        var i = Rows("[[0,1,0,0],[-1,0,0,0],[0,0,0,-1],[0,0,1,0]]");
        var j = Rows("[[0,0,1,0],[0,0,0,1],[-1,0,0,0],[0,-1,0,0]]");
        var (block, multiplicity) = Assert.Single(State(Matrix.Identity(4), i, j).Blocks());
        Assert.Equal((2, 2), (block.BondDimension, multiplicity));
    }

    [Fact]
    public void AFieldThatIsNotCyclotomicIsNamedAndEqualityStillDecides()
    {
        var cubeRoot = Rows("[[0,0,2],[1,0,0],[0,1,0]]");
        var state = State(Matrix.Identity(3), cubeRoot);
        Assert.Contains("x^3", Assert.Throws<NotConstructedException>(state.Blocks).Message);
        Assert.True(state == state.InGauge(Disguises.Gauge(new(1), 3)));

        // These agree on the rings of up to four sites.
        Mpo Cycle(int corner) =>
            State(Matrix.Zero(5, 5), Matrix.Permutation(1, 2, 3, 4, 0) * Matrix.Diagonal(corner, 1, 1, 1, 1));
        Assert.False(Cycle(2) == Cycle(3));
    }

    [Fact]
    public void APrimeThatMergesTwoBlocksOrSplitsOneDecidesNothing()
    {
        Cyclotomic primes = PrimeField
            .Splitting(1)
            .Take(2)
            .Aggregate(BigInteger.One, (all, field) => all * field.Prime);
        var nearlyTriangular = State(Matrix.Diagonal(1, 2), Matrix.FromRows([0, 1], [primes, 0]));
        Assert.Equal(2, Only(nearlyTriangular).BondDimension);

        var nearlyTheSame = State(Matrix.Diagonal(1, 2), Matrix.FromRows([0, 1], [1 + primes, 0]));
        Assert.Empty(Only(State(Matrix.Diagonal(1, 2), Matrix.FromRows([0, 1], [1, 0]))).Intertwiners(nearlyTheSame));
    }

    [Fact]
    public void KramersWannierSquaresToTheShiftedSumOfTwoMpus()
    {
        var d = Mpu.Load(Repository.Data("hard/kramers-wannier.json")).Tensor!.Operator;
        var (one, flip) = (Mpo.Identity(2), Mpo.OnSite(Matrix.Permutation(1, 0)));
        Assert.True(d * d.Adjoint() == one + flip);
        Assert.True(d * d == (one + flip) * Mpo.Shift(2) ^ d * d == (one + flip) * Mpo.Shift(2, -1));
        Assert.True(d * (one + flip) == 2 * d);
        Assert.False(d * (one + flip) == d.Weighted(2));
        Assert.True((0 * d).IsZero);
        Assert.Equal((flip * d).GetHashCode(), d.GetHashCode());
    }

    [Property(MaxTest = 4)]
    public void AnMpuIsOneBlockAndTheAlgebraIsThatOfTheRings(int seed)
    {
        var mpus = new RandomMpus(seed);
        var (a, b) = (mpus.Next().Tensor!.Operator, mpus.Next().Tensor!.Operator);
        Assert.Equal(1, Only(a).Period);
        Assert.True(a.Adjoint() * a == Mpo.Identity(a.InputDimension));
        Assert.Equal(a.OnRing(2) + 2 * (9 * b.OnRing(2)), (a + 2 * b.Weighted(3)).OnRing(2));
    }

    private static SimpleBlock Only(Mpo mpo) => Assert.Single(mpo.Blocks(), part => part.Multiplicity == 1).Block;

    private static Matrix Rows(string json) => MatrixFormat.Read(JsonInput.Parse(json));

    private static Mpo State(params Matrix[] matrices) => Mps.FromMatrices(matrices).Operator;

    /// <summary>
    /// Simple by construction: one letter has distinct eigenvalues, which carry the mark, and one has no zero entry.
    /// With a period, each letter moves on to the next of so many copies of the bond.
    /// </summary>
    private static Mpo RandomBlock(Random random, int size, int period, int mark)
    {
        Matrix[] matrices =
        [
            Matrix.Diagonal([.. Enumerable.Range(0, size).Select(k => (Cyclotomic)(k + 10 * mark))]),
            Matrix.Create(size, size, (_, _) => random.Next(1, 4)),
            Matrix.Create(size, size, (_, _) => random.Next(-2, 3)),
        ];
        var step = Matrix.Permutation([.. Enumerable.Range(1, period).Select(k => k % period)]);
        var labels = Matrix.Diagonal([.. Enumerable.Range(1, period).Select(k => (Cyclotomic)k)]);
        return State([step.Kronecker(matrices[0]), .. matrices[1..].Select((step * labels).Kronecker)]);
    }

    /// <summary>The sum of two operators, half of the time with a random corner between their bonds.</summary>
    private static Mpo Extension(Random random, Mpo lower, Mpo upper)
    {
        var sum = lower + upper;
        var corner = Enumerable
            .Range(0, 4 * random.Next(2))
            .Select(_ =>
                (
                    random.Next(3),
                    0,
                    random.Next(lower.BondDimension),
                    random.Next(lower.BondDimension, sum.BondDimension),
                    Cyclotomic.One
                )
            );
        return Mpo.FromEntries(3, 1, sum.BondDimension, sum.Entries.Concat(corner));
    }
}
