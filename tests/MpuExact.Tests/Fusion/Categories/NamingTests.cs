namespace MpuExact.Tests;

public class NamingTests
{
    [Theory]
    [InlineData("fibonacci", "Fibonacci", true)]
    [InlineData("yang-lee", "Yang-Lee", true)]
    [InlineData("ising", "Ising", true)]
    [InlineData("su2-2", "SU(2)_2", true)]
    [InlineData("su2-3", "SU(2)_3", true)]
    [InlineData("rep-s3", "Rep(S3)", false)]
    [InlineData("rep-d4", "Rep(D4)", false)]
    [InlineData("rep-q8", "Rep(Q8)", false)]
    [InlineData("rep-h8", "Rep(H8)", false)]
    [InlineData("ty-z2xz2-fourth", "TY(Z2xZ2, [[1,0],[0,1]], -)", true)]
    [InlineData("ty-z3", "TY(Z3, [[1]], +)", true)]
    [InlineData("ty-z3-conjugate", "TY(Z3, [[2]], +)", true)]
    [InlineData("z2-anomalous", "Vec(Z2, [1])", true)]
    [InlineData("z3-class-1", "Vec(Z3, [1])", true)]
    [InlineData("z3-class-2", "Vec(Z3, [2])", true)]
    public void TheReferenceTables(string file, string name, bool isAnomalous)
    {
        var table = Tables.Load(file);
        Assert.Equal((name, isAnomalous), (table.Name, table.Anomaly.IsAnomalous));
    }

    /// <summary>A formula's table is not checked when it is built, so it is checked here.</summary>
    [Theory]
    [InlineData("Vec", "Vec", false)]
    [InlineData("rep(Z4)", "Vec(Z4)", false)]
    [InlineData("Vec(D3, [1,2])", "Vec(S3, [1,2])", true)]
    [InlineData("Vec(Z2) × Vec(Z3)", "Vec(Z6)", false)]
    [InlineData("SU(2)1", "Vec(Z2, [1])", true)]
    [InlineData("SU(2)_5", "SU(2)_5", true)]
    [InlineData("SU(2)_4[5]", "SU(2)_4[5]", true)]
    [InlineData("SU(2)_3[4]", "Fibonacci x Vec(Z2)", true)]
    [InlineData("PSU(2)_4", "Rep(S3)", false)]
    [InlineData("PSU(2)_5[2]", "PSU(2)_5[2]", true)]
    [InlineData("TY(Z2xZ2, [[0,1],[1,0]], -)", "Rep(Q8)", false)]
    [InlineData("TY(Z4)", "TY(Z4, [[1]], +)", true)]
    [InlineData("Rep(S3) x Vec(Z2)", "Rep(D6)", false)]
    [InlineData("Rep(H8) x Vec(Z2)", "Rep(H8) x Vec(Z2)", false)]
    [InlineData("Vec(Z2) x TY(Z2xZ2, -)", "TY(Z2xZ2, [[1,0],[0,1]], -) x Vec(Z2)", true)]
    [InlineData("Yang-Lee x Vec(Z2) x Fib", "Fibonacci x Vec(Z2) x Yang-Lee", true)]
    public void StandardTablesAreCategoriesWithTheirUsualNames(string given, string name, bool isAnomalous)
    {
        var table = Tables.Disguise(FusionTable.Standard(given), new(1)).Checked();
        Assert.Equal((name, isAnomalous), (table.Name, table.Anomaly.IsAnomalous));
        Assert.True(table.Compare(FusionTable.Standard(name)).AreEquivalent);
    }

    /// <summary>With the hyperbolic form on Zn×Zn, a negative τ leaves a fibre functor only for even n.</summary>
    [Theory]
    [InlineData("TY(Z3xZ3, [[0,1],[1,0]], +)", false)]
    [InlineData("TY(Z3xZ3, [[0,1],[1,0]], -)", true)]
    [InlineData("TY(Z3xZ3, [[1,0],[0,1]], +)", true)]
    [InlineData("TY(Z4xZ4, [[0,1],[1,0]], -)", false)]
    [InlineData("TY(Z9)", true)]
    public void TambarasCriterion(string name, bool isAnomalous) =>
        Assert.Equal(isAnomalous, FusionTable.Standard(name).Anomaly.IsAnomalous);

    /// <summary>Rep(S3) has two twists, in which F(r2,r2,r2,r1) is a cube root of unity.</summary>
    [Fact]
    public void WithNoWitnessNothingIsClaimed()
    {
        var plain = FusionTable.Standard("Rep(S3)");
        static Cyclotomic Twist(FusionSymbol s) =>
            s is { A: 2, B: 2, C: 2, E.Via: 2 } ? Cyclotomic.E(3, s.D == 2 ? 2 : 1) : 1;
        var table = FusionTable.FromSymbols(
            plain.Objects,
            plain.Symbols.Select(s => s with { Value = s.Value * Twist(s) })
        );
        Assert.Equal((null, null), (table.Name, table.Anomaly.IsAnomalous));
        Assert.False(table.Compare(table.Galois(-1)).AreEquivalent);
    }

    [Fact]
    public void DimensionsAreExactAndPositive()
    {
        var root = Cyclotomic.Sqrt(3);
        Assert.Equal([1, root, 2, root, 1], FusionTable.Standard("SU(2)_4").Ring.Dimensions);
        Assert.Equal([1, (1 + Cyclotomic.Sqrt(5)) / 2], Tables.Load("yang-lee").Ring.Dimensions);
    }

    [Theory]
    [InlineData("SU(2)_20")]
    [InlineData("Rep(S5)")]
    public void ATableThatIsTooLargeIsNotBegun(string name)
    {
        using var limit = CategoryLimits.Symbols.Override(10_000);
        Assert.Throws<LimitExceededException>(() => FusionTable.Standard(name));
    }

    [Theory]
    [InlineData("Fibonaci", "the standard tables are")]
    [InlineData("SU(2)_4[3]", "prime to 6")]
    [InlineData("Vec(Z2xZ2, [1])", "a coordinate for each")]
    [InlineData("Rep(Y7)", "expected a group")]
    [InlineData("TY(S3)", "product of cyclic groups")]
    [InlineData("TY(Z4, [[2]])", "degenerate")]
    [InlineData("TY(Z2xZ2, [[1,1],[0,1]])", "not symmetric")]
    [InlineData("Ising x TY(Z2xZ2, [[1]])", "2×2")]
    public void BadNames(string name, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => FusionTable.Standard(name)).Message);
}
