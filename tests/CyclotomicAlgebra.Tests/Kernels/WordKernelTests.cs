namespace CyclotomicAlgebra.Tests;

public class WordKernelTests
{
    /// <summary>Values whose halves or quarters vanish, which narrowing could take for zero.</summary>
    private static readonly long[] Edges = [0, 0, 0, 1, -1, 1 << 8, 1 << 16, -1 << 16, 1L << 32, -1L << 32, 1L << 61];

    [Property]
    public void TheSupportAndTheSizesAreThoseOfAScan(int seed)
    {
        var random = new Random(seed);
        long[] words = random.GetItems(Edges, random.Next(1, 100));
        int[] halves = Array.ConvertAll(words, word => (int)word);
        int start = random.Next(words.Length);
        ulong Scan(IEnumerable<bool> nonzero) =>
            nonzero.Skip(start).Take(64).Reverse().Aggregate(0UL, (bits, isSet) => bits << 1 | (isSet ? 1UL : 0));

        Assert.Equal(Scan(words.Select(word => word != 0)), WordVectors.Support<long>(words, start));
        Assert.Equal(Scan(halves.Select(half => half != 0)), WordVectors.Support<int>(halves, start));
        Assert.Equal(words.Aggregate(0L, (all, word) => all | Math.Abs(word)), WordVectors.Sizes<long>(words));
    }

    [Property]
    public void TheGcdWithAProductIsThatOfBigIntegers(int seed)
    {
        var random = new Random(seed);
        BigInteger Draw() => new(random.GetItems<byte>([0, 3, 255, 255], random.Next(1, 40)), isUnsigned: true);
        var shared = Draw() | 1;
        var odd = (Draw() | 1) * (random.Next(2) == 0 ? shared : 1);
        BigInteger[] factors = [Draw(), -Draw(), Draw() * shared, .. Enumerable.Repeat(odd - 1, random.Next(3))];
        var expected = BigInteger.GreatestCommonDivisor(odd, factors.Aggregate(BigInteger.Multiply));
        Assert.Equal(expected, Limbs.GcdWithProduct(odd, factors));
    }

    /// <summary>The heights run across the change from narrow lanes to wide ones, with every term adding up.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    [InlineData(15)]
    public void MatrixProductsAreRightOnBothSidesOfThirtyTwoBits(int n)
    {
        var ones = Cyclotomic.Sum(
            ZumbroichBasis.Of(n).Exponents.Select(e => Cyclotomic.E(n, e) * (e % 4 == 1 ? -1 : 1))
        );
        for (int height = 8; height < 20; height++)
        {
            var a = Matrix.Create(7, 7, (_, _) => ((1 << height) - 1) * ones);
            Products.AssertAllEqual(a.SparseProduct(-a.Adjoint()), a, -a.Adjoint());
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(12)]
    public void ASumOfDegreeFourFindsItsSmallestField(int n)
    {
        var offset = 100 * Cyclotomic.E(n) + 1000 * Cyclotomic.E(n, 2);
        int[] exponents = ZumbroichBasis.Of(n).Exponents;
        for (int digits = 0; digits < 81; digits++)
        {
            var powers = new long[n];
            for (int i = 0, rest = digits; i < exponents.Length; i++, rest /= 3)
            {
                powers[exponents[i]] = rest % 3 - 1;
            }

            var value = Cyclotomic.FromPowers(powers);
            Assert.Equal(value, value + offset - offset);
        }
    }
}
