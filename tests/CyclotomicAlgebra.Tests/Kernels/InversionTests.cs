namespace CyclotomicAlgebra.Tests;

[Properties(Arbitrary = [typeof(Sampler)])]
public class InversionTests
{
    [Property(MaxTest = 300)]
    public bool EveryMethodGivesTheSameInverse(Cyclotomic a) =>
        a.IsRational
        || (
            Inversion.ByTower(a) == a.Inverse()
            && Inversion.ByResidues(a) == a.Inverse()
            && Product.Plain(a, a.Inverse()) == 1
        );

    [Property(MaxTest = 200)]
    public bool SmallValuesInvertInEveryField(Sampler s)
    {
        int n = s.Between(3, 130);
        var a = s.Pick(
            s.Small(n),
            s.Small(n).RealPart(),
            s.Between(1, 9) + s.Between(1, 9) * Cyclotomic.E(n) - Cyclotomic.E(n, s.Between(0, n))
        );
        return a.IsZero || a * a.Inverse() == 1;
    }

    [Property(MaxTest = 100)]
    public bool AShortOrbitGivesTheSameInverse(Sampler s)
    {
        var a = s.Between(1, 9) + s.Between(1, 9) * Cyclotomic.Sqrt(s.Between(2, 40)) * Cyclotomic.E(s.Pick(1, 3, 4));
        return a.IsRational || Inversion.ByShortOrbit(a) == Inversion.ByResidues(a);
    }

    [Theory]
    [InlineData("1+E(1001)")]
    [InlineData("3*E(1001)^5-7*E(1001)^77+2*E(1001)^400")]
    [InlineData("Sqrt(1001)*E(5)")]
    [InlineData("1+Sqrt(10009)")]
    [InlineData("Sqrt(2)+Sqrt(3)+Sqrt(1009)")]
    [InlineData("2+E(360)-E(360)^7/3")]
    public void SparseValuesInvertInLargeFields(string text)
    {
        var a = Cyclotomic.Parse(text);
        Assert.Equal(1, a * a.Inverse());
    }

    [Fact]
    public void InAHugeFieldAPhaseIsInvertedAndAGenericValueRefused()
    {
        var root = Cyclotomic.E(10009);
        Assert.Equal(root.Conjugate() / 3, (3 * root).Inverse());
        var error = Assert.Throws<LimitExceededException>(() => (1 + root).Inverse());
        Assert.Equal(ArithmeticLimits.NumberBits, error.Limit);
    }
}
