namespace CyclotomicAlgebra.Tests;

[Properties(Arbitrary = [typeof(Sampler)])]
public class PrintingTests
{
    [Fact]
    public void EveryReferenceRowPrintsAsGapDoes()
    {
        string[][] rows = [.. Repository.Table("reference/cyclotomics.tsv")];
        Assert.Equal(400, rows.Length);
        Assert.All(rows, row => Assert.Equal(row[1], Cyclotomic.Parse(row[0]).ToString()));
    }

    [Property(MaxTest = 300)]
    public bool PrintedValuesParseBack(Cyclotomic a) => Cyclotomic.Parse(a.ToString()) == a;

    [Theory]
    [InlineData("E(21)^3", "E(7)")]
    [InlineData("E(10)", "-E(5)^3")]
    [InlineData("1/3-E(3)", "-4/3*E(3)-1/3*E(3)^2")]
    [InlineData("E(9)", "-E(9)^4-E(9)^7")]
    [InlineData("Sqrt(2)", "E(8)-E(8)^3")]
    [InlineData("1/2+1/2", "1")]
    [InlineData("E(4)^2+1", "0")]
    public void ValuesPrintInTheZumbroichBasis(string text, string expected) =>
        Assert.Equal(expected, Cyclotomic.Parse(text).ToString());

    [Fact]
    public void LatexUsesZeta() =>
        Assert.Equal(@"2\zeta_{3}-\frac{1}{3}\zeta_{3}^{2}", Cyclotomic.Parse("2*E(3)-E(3)^2/3").ToLatex());

    [Theory]
    [InlineData(10, 0)]
    [InlineData(10, -1)]
    [InlineData(7, 1)]
    public void ALongIntegerHasTheDigitsThatTheRuntimeGives(int radix, int offset)
    {
        var value = BigInteger.Pow(radix, 12_345) + offset;
        Assert.Equal($"{value}", ((Cyclotomic)value).ToString());
    }
}
