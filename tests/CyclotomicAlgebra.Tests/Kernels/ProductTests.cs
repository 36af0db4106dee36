namespace CyclotomicAlgebra.Tests;

[Properties(Arbitrary = [typeof(Sampler)])]
public class ProductTests
{
    [Property(MaxTest = 2000)]
    public bool TunedProductsMatchThePlainOneAcrossFields(Cyclotomic a, Cyclotomic b) => a * b == Product.Plain(a, b);

    [Theory]
    [InlineData(16)]
    [InlineData(32)]
    public void TheLargestWordsAreRightOnBothSidesOfADoubleWord(int n)
    {
        // Every term adds to the rational part, which is just below 2¹²⁷ for n = 16.
        var a = ((1L << 62) - 1) * Cyclotomic.Sum(Enumerable.Range(0, n / 2).Select(e => Cyclotomic.E(n, e)));
        Assert.Equal(Product.Plain(a, a.Conjugate()), a * a.Conjugate());
    }

    [Property(MaxTest = 1500)]
    public bool TunedProductsMatchThePlainOneInOneField(Sampler s)
    {
        int n = s.Pick(
            3,
            4,
            5,
            7,
            8,
            9,
            11,
            12,
            13,
            15,
            16,
            17,
            20,
            21,
            24,
            27,
            28,
            32,
            33,
            48,
            60,
            63,
            64,
            65,
            105,
            128,
            360
        );
        Cyclotomic a = s.Number(n),
            b = s.Number(n);
        return a * b == Product.Plain(a, b);
    }

    [Property(MaxTest = 20)]
    public bool TunedProductsMatchThePlainOneInLargeFields(Sampler s)
    {
        int n = s.Pick(385, 1001, 1024, 1155);
        Cyclotomic a = s.Number(n),
            b = s.Small(n);
        return a * b == Product.Plain(a, b);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(12)]
    [InlineData(24)]
    [InlineData(60)]
    [InlineData(105)]
    public void TheLargestCoefficientsOfEveryHeightDoNotOverflow(int n)
    {
        var basis = ZumbroichBasis.Of(n);
        var s = new Sampler(n);
        for (int bits = 2; bits < 130; bits++)
        {
            foreach (int other in new[] { 1, -1 })
            {
                Cyclotomic Full(int height) =>
                    Cyclotomic.FromCoefficients(
                        basis,
                        Array.ConvertAll(basis.Exponents, e =>
                            ((BigInteger.One << height) - 1) * (e == 1 ? -1 : s.Pick(1, other))
                        ),
                        BigInteger.One
                    );
                Cyclotomic a = Full(bits / 2),
                    b = Full(bits - bits / 2);
                Assert.Equal(Product.Plain(a, b), a * b);
                Assert.Equal(Product.Plain(a, a.Conjugate()), a.AbsSquared());
                Assert.Equal(Product.Plain(a, 2), a + a);
            }
        }
    }

    [Theory]
    [InlineData(8209)]
    [InlineData(20020)]
    public void ProductsInHugeFieldsAgreeModuloAPrime(int n)
    {
        var s = new Sampler(n);
        var field = PrimeField.Splitting(n).First();
        Cyclotomic a = s.Small(n),
            b = s.Small(n);
        Assert.Equal(field.Multiply(field.Reduce(a), field.Reduce(b)), field.Reduce(a * b));
    }

    [Property(MaxTest = 300)]
    public void VectorRewritesMatchScalarOnes(Sampler s)
    {
        var basis = ZumbroichBasis.Of(s.Pick(2 * s.Between(1, 200) + 1, 4 * s.Between(1, 100)));
        int[] tuned = [.. Enumerable.Range(0, basis.Conductor).Select(_ => s.Pick(0, 0, s.Between(-999, 999)))];
        long[] plain = [.. tuned];
        basis.Rewrite<int>(tuned);
        basis.Rewrite<long>(plain);
        Assert.Equal(plain, tuned.Select(c => (long)c));
    }

    [Property]
    public void VectorSumsMatchScalarOnes(Sampler s)
    {
        Check<int>();
        Check<long>();

        void Check<T>()
            where T : IBinaryInteger<T>
        {
            int length = s.Between(1, 200);
            T[] source =
            [
                .. Enumerable
                    .Range(0, 50 + length + SlidingSum.Slack)
                    .Select(_ => T.CreateTruncating(s.NearBoundary())),
            ];
            T[] terms =
            [
                .. Enumerable
                    .Range(0, 2 * s.Between(0, 9))
                    .Select(i => T.CreateTruncating(i % 2 == 0 ? s.Between(0, 50) : s.NearBoundary())),
            ];
            T[] tuned = new T[length + SlidingSum.Slack],
                plain = new T[length];
            SlidingSum.Run<T>(terms, source, tuned, length);
            SlidingSum.Plain<T>(terms, source, plain, length);
            Assert.Equal(plain, tuned[..length]);
        }
    }
}
