namespace CyclotomicAlgebra.Tests;

[Properties(Arbitrary = [typeof(Sampler)])]
public class MatrixAlgebraTests
{
    [Property]
    public void EveryProductMatchesTheDefinition(Sampler s)
    {
        var a = s.Matrix(s.Between(0, 9), s.Between(0, 9));
        var b = s.Matrix(a.Columns, s.Between(0, 9));
        var expected = Matrix.Create(a.Rows, b.Columns, (r, c) =>
            Cyclotomic.Sum(Enumerable.Range(0, a.Columns).Select(k => a[r, k] * b[k, c]))
        );
        Assert.All([a * b, a.SparseProduct(b), ModularProduct.Of(a, b)], product => Assert.Equal(expected, product));
        Products.AssertAllEqual(expected, a, b);
    }

    [Fact]
    public void EntriesThatNeverMeetNeedNoCommonField()
    {
        var a = (1L << 40) * Matrix.Diagonal(Cyclotomic.E(101), Cyclotomic.E(103), Cyclotomic.E(107));
        Assert.Equal(a.Map(value => value * value), a * a);
    }

    [Property(MaxTest = 40)]
    public void ProductsOfSmallIntegersMatchTheSparseOne(Sampler s)
    {
        var a = Matrix.Create(s.Between(1, 9), s.Between(1, 9), (_, _) => s.Between(-2, 2));
        var b = Matrix.Create(a.Columns, s.Between(1, 70), (_, _) => s.Pick(-9, 1, 1 << 20));
        Assert.Equal(a.SparseProduct(b), IntegerProduct.Of(a, b));
    }

    [Property(MaxTest = 10)]
    public bool LargeProductsMatchTheSparseOne(Sampler s)
    {
        Matrix a = s.Matrix(20, 35),
            b = s.Matrix(35, 18);
        return a * b == a.SparseProduct(b);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(12)]
    [InlineData(60)]
    public void DenseProductsSurviveThePassageFromWordsToResidues(int n)
    {
        var s = new Sampler(n);
        var basis = ZumbroichBasis.Of(n);
        for (int bits = 22; bits < 34; bits++)
        {
            var entry = Cyclotomic.FromCoefficients(
                basis,
                Array.ConvertAll(basis.Exponents, _ => s.Pick(1, -1) * ((1L << bits) - 1)),
                1L
            );
            var a = Matrix.Create(2, 7, (row, _) => row == 0 ? entry : entry.Conjugate());
            Products.AssertAllEqual(a.SparseProduct(a.Adjoint()), a, a.Adjoint());
        }
    }

    [Property]
    public bool SumsDistributeAndAdjointsReverse(Sampler s)
    {
        Matrix a = s.Matrix(2, 3),
            b = s.Matrix(3, 4),
            c = s.Matrix(3, 4);
        return a * (b - c) == a * b - a * c
            && (a * b).Adjoint() == b.Adjoint() * a.Adjoint()
            && (b + c - c).GetHashCode() == b.GetHashCode();
    }

    [Property]
    public bool TheFirstKroneckerIndexIsTheMoreSignificant(Sampler s)
    {
        Matrix a = s.Deficient(3),
            b = s.Deficient(3);
        return a.Kronecker(b)
            == Matrix.Create(a.Rows * b.Rows, a.Columns * b.Columns, (r, c) =>
                a[r / b.Rows, c / b.Columns] * b[r % b.Rows, c % b.Columns]
            );
    }

    [Property]
    public bool SwapsExchangeKroneckerFactors(Sampler s)
    {
        Matrix a = s.Matrix(2, 4),
            b = s.Matrix(3, 2);
        return Matrix.Swap(2, 3) * a.Kronecker(b) == b.Kronecker(a) * Matrix.Swap(4, 2);
    }

    [Property]
    public bool KroneckerProductsFactor(Sampler s)
    {
        var product = s.Matrix(2, 2).Kronecker(s.Matrix(3, 3));
        return product.TryFactorKronecker(2, out var a, out var b) ? a.Kronecker(b) == product : product.IsZero;
    }

    [Fact]
    public void ASwapIsUnitaryAndDoesNotFactor()
    {
        Assert.True(Matrix.Swap(2, 2).IsUnitary);
        Assert.False((2 * Matrix.Swap(2, 2)).IsUnitary);
        Assert.False(Matrix.Swap(2, 2).TryFactorKronecker(2, out _, out _));
    }

    [Fact]
    public void ConstructorsPutEntriesWhereTheySay()
    {
        var cycle = Matrix.Permutation(1, 2, 0);
        Assert.Equal("[[0,0,1],[1,0,0],[0,1,0]]", cycle.ToString());
        Assert.Equal(cycle.Transpose(), cycle.Pow(-4));
        Assert.Equal(
            Matrix.Diagonal(2, 1, 1),
            Matrix.DirectSum(Matrix.Diagonal(2), Matrix.Zero(0, 0), Matrix.Identity(2))
        );
        Assert.Equal("[[1,0],[0,1],[0,0]]", Matrix.Stack(Matrix.Identity(2), Matrix.Zero(1, 2)).ToString());
        Assert.Equal("[[0,5]]", Matrix.FromEntries(1, 2, [(0, 1, 2), (0, 0, 1), (0, 1, 3), (0, 0, -1)]).ToString());
        Assert.Equal(Matrix.Diagonal(1, 2, 2, 4), Matrix.Diagonal(1, 2).KroneckerPower(2));
        Assert.Equal(3, (3 * Matrix.Identity(2)).AsScalar());
        Assert.Null(cycle.AsScalar());
    }

    [Fact]
    public void ShapesThatDoNotFitAreRefused()
    {
        var wide = Matrix.Zero(2, 3);
        Assert.Throws<ArgumentException>(() => wide * wide);
        Assert.Throws<ArgumentException>(() => wide + wide.Transpose());
        Assert.Throws<ArgumentException>(() => wide.Solve(Matrix.Identity(3)));
        Assert.Throws<ArgumentException>(() => Matrix.FromRows([1, 2], [3]));
        Assert.Throws<ArgumentException>(() => Matrix.Permutation(0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => wide[2, 0]);
        Assert.Throws<InvalidOperationException>(() => wide.Trace());
    }
}
