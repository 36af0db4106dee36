namespace MpuExact.Tests;

/// <summary>The bound that makes the unitarity test a proof. Each test fails if a part of it is weakened.</summary>
public class DefectBoundTests
{
    [Fact]
    public void ATensorThatIsUnitaryModuloTheFirstPrimesIsRefused()
    {
        // diag(x, y)/q has x² + y² = 2q², and x² − q² = −4uv(u² − v²). The odd primes of that come first, and their
        // product is near q²/8. So they would exceed a bound whose degree in U were 1.
        var (u, v) = (2 * 1013L, 1009L);
        long q = u * u + v * v;
        var (x, y) = (u * u - v * v - 2 * u * v, u * u - v * v + 2 * u * v);
        var hiding = PrimeField.SmallSplitting(1).TakeWhile(field => field.Prime <= (ulong)(u + v));
        PrimeField[] first = [.. hiding.Where(field => field.Reduce(x * x - q * q) == 0)];
        Assert.True(first.Aggregate(BigInteger.One, (product, field) => product * field.Prime) > 1000 * q);

        var tensor = MpuTensor.OnSite(Matrix.Diagonal(x, y) / q);
        var reductions = new Reductions(tensor, dense: false, first);
        var fixedPoints = FixedPoints.Of(tensor, reductions);
        Assert.Throws<InvalidMpuException>(() => UnitarityProof.Of(tensor, fixedPoints, reductions));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(24)]
    public void APrimeCountsOnlyWithEveryEmbedding(int conductor)
    {
        // A defect that vanished at all but one of them would not be divisible by the prime.
        var reductions = new Reductions(MpuTensor.OnSite(Matrix.Diagonal(1, Cyclotomic.E(conductor))));
        var embeddings = reductions.ByPrime(1).First();
        var withConjugates = embeddings.SelectMany(at => new[] { at.Power, conductor - at.Power });
        Assert.Equal(Integers.Units(conductor), withConjugates.Order());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void TheBoundCoversTheLongestWord(int k)
    {
        // For diag(a, b), the word (0,0)²ᵏ has the defect a⁴ᵏ − 1. As a² is nearly d, that nearly meets the bound.
        var a = Cyclotomic.Fraction(41, 29);
        var identity = Matrix.Identity(1);
        var bound = new DefectBound(2, 29, new(identity, identity), k);
        var defect = a.Pow(4 * k) - 1;
        Assert.InRange((BigInteger)(defect * defect.Denominator), bound.OnNumerators / 2, bound.OnNumerators);
    }

    [Fact]
    public void TheBoundCoversTheDenominatorsOfTheFixedPoints()
    {
        // With matrices of integers, B has a term Tr (ΛΣ)², and A a term Λ·Σ·Λ.
        var fifths = Matrix.Diagonal(4, 1) / 5;
        var sevenths = Matrix.Diagonal(101, -365) / 7;
        var bound = new DefectBound(1, 1, new(sevenths, fifths), k: 1);
        Assert.True((sevenths * fifths).Pow(2).Trace().Denominator <= bound.OnTraces);
        Assert.True(365 * (sevenths * fifths * sevenths).Denominator / 7 <= bound.OnEntries);
        Assert.True(bound.OnNumerators >= BigInteger.Max(bound.OnTraces, bound.OnEntries));
    }
}
