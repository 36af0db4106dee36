namespace CyclotomicAlgebra.Tests;

[Properties(Arbitrary = [typeof(Sampler)])]
public class DenseEliminationTests
{
    [Property(MaxTest = 200)]
    public void ItMatchesThePlainElimination(Sampler s)
    {
        var a = s.Deficient(6);
        if (a.Rows * a.Columns > 0)
        {
            AssertMatches(Elimination.Plain(a), a);
        }
    }

    /// <summary>The larger sizes are split before they reach the kernel.</summary>
    [Theory]
    [InlineData(1, 40, 70, 33)]
    [InlineData(1, 200, 180, 4)]
    [InlineData(1, 128, 129, 128)]
    [InlineData(12, 14, 17, 9)]
    [InlineData(60, 6, 7, 4)]
    public void ItMatchesTheSparseEliminationOnLargerMatrices(int n, int rows, int columns, int rank)
    {
        var random = new Random(rows);
        Cyclotomic Entry(int row, int column) =>
            random.Next(-3, 4) + random.Next(-3, 4) * Cyclotomic.E(n, random.Next(n));
        var a = Matrix.Create(rows, rank, Entry) * Matrix.Create(rank, columns, Entry);
        AssertMatches(Elimination.Modular(a), a);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(5)]
    public void UnluckyPrimesChangeNothing(int n)
    {
        PrimeField[] fields = [.. DenseResidueMatrix.Fields(n).Take(12)];
        Cyclotomic Product(int count) => fields[..count].Aggregate(BigInteger.One, (product, f) => product * f.Prime);
        var z = Cyclotomic.E(n);

        // The last two vanish at one embedding only.
        Cyclotomic[] unlucky =
        [
            Product(1),
            Product(2) / Product(1),
            Product(3),
            Product(12),
            1 / Product(2),
            z - (long)fields[0].Reduce(z),
            z.Conjugate() - (long)fields[0].Reduce(z),
        ];
        foreach (var bad in unlucky)
        {
            Matrix[] matrices =
            [
                Matrix.Diagonal(z, bad),
                Matrix.FromRows([bad, z, 1]),
                Matrix.FromRows([bad, bad * z]),
                Matrix.FromRows([z, bad + 1]),
                Matrix.FromRows([z, 1, 2], [z, 1 + bad, 3]),
                Matrix.FromRows([1, 1], [1, 1 + bad]),
                Matrix.FromRows([bad * z, bad], [z, 1]),
            ];
            Assert.All(matrices, a => AssertMatches(Elimination.Plain(a), a));
        }
    }

    [Property]
    public void BatchedStepsFindTheFractionThatWasReduced(int seed)
    {
        var random = new Random(seed);
        int bytes = random.Next(1, 60);
        BigInteger Draw() => new(random.GetItems<byte>([0, 1, 77, 200, 255], bytes), isUnsigned: true);
        var (numerator, denominator) = (Draw() - Draw(), Draw() + 1);
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        (numerator, denominator) = (numerator / common, denominator / common);

        // With this modulus the inverse of the denominator is known.
        var bound = BigInteger.One << (8 * bytes);
        var inverse = 4 * bound * bound + Draw();
        var modulus = denominator * inverse - 1;
        Assert.Equal((numerator, denominator), RationalReconstruction.Fraction(numerator * inverse, modulus, bound));
    }

    private static void AssertMatches(Matrix expected, Matrix a)
    {
        var basis = ZumbroichBasis.Of(a.Conductor);
        Assert.Equal(expected, DenseElimination.Of(a, basis)!.Reduce());
        Assert.Equal(expected.Rows, DenseElimination.Of(a, basis)!.Rank());
    }
}
