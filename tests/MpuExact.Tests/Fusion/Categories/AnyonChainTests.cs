namespace MpuExact.Tests;

public class AnyonChainTests
{
    [Theory]
    [InlineData("Yang-Lee", 3)]
    [InlineData("Ising", 2)]
    [InlineData("TY(Z3)", 2)]
    [InlineData("Vec(S3, [1,1])", 2)]
    [InlineData("Rep(A4)", 2)]
    public void TheOperatorsMultiplyByTheRules(string name, int sites)
    {
        var table = Tables.Disguise(FusionTable.Standard(name), new(sites));
        Matrix[] operators = [.. table.AnyonChain(table.Ring.Generators()).Select(tensor => tensor.OnRing(sites))];
        Assert.False(operators[0].IsZero);
        foreach (var (a, b) in table.Ring.Pairs)
        {
            var terms = table.Ring.Product(a, b).Select(c => table.Ring[a, b, c] * operators[c]);
            Assert.Equal(terms.Aggregate((x, y) => x + y), operators[a] * operators[b]);
        }
    }

    [Fact]
    public void TheStepsMustGenerate() =>
        Assert.Contains(
            "sigma",
            Assert.Throws<ArgumentException>(() => FusionTable.Standard("Ising").AnyonChain([1])).Message
        );
}
