namespace CyclotomicAlgebra.Tests;

/// <summary>
/// Inputs at the edge of each bound that fixes a number of primes. Their sizes sweep past the length of a prime, so
/// that with a weaker bound some result is right modulo the primes that are taken, and wrong.
/// </summary>
public class BoundTests
{
    private static IEnumerable<BigInteger> Sizes(int fromBits, int toBits) =>
        Enumerable.Range(fromBits, toBits - fromBits).Select(bits => (BigInteger.One << bits) - 1);

    [Fact]
    public void ThePrimesForSomeBitsRecoverBothSigns()
    {
        foreach (int bits in Enumerable.Range(1, 200))
        {
            Assert.True(ChineseRemainder.ForBits(1, bits).Modulus > BigInteger.One << (bits + 1));
        }
    }

    [Theory]
    [InlineData(1, 256, 1)]
    [InlineData(1, 255, 1)]
    [InlineData(1, 127, 1023)]
    [InlineData(32, 7, 1)]
    public void AProductOfLongRowsOfEqualEntriesMeetsItsBound(int conductor, int length, int denominator)
    {
        // Every term adds to the rational part. The last entry gives the others a factor, when it is cleared.
        var ones = Cyclotomic.Sum(ZumbroichBasis.Of(conductor).Exponents.Select(e => Cyclotomic.E(conductor, e)));
        var last = Cyclotomic.Fraction(1, denominator);
        foreach (Cyclotomic size in Sizes(2, 70))
        {
            var entry = size * ones;
            var row = Matrix.Create(1, length, (_, column) => column < length - 1 ? entry : last);
            var expected = (length - 1) * entry.AbsSquared() + last * last;
            Products.AssertAllEqual(Matrix.Diagonal(expected), row, row.Adjoint());
        }
    }

    [Fact]
    public void TheDeterminantOfAHadamardMatrixMeetsItsBound()
    {
        var hadamard = Matrix.FromRows([1, 1], [1, -1]).KroneckerPower(4);
        foreach (Cyclotomic size in Sizes(1, 20))
        {
            Assert.Equal((4 * size).Pow(16), (size * hadamard).Determinant());
        }
    }

    [Fact]
    public void ANumberWithEqualConjugatesMeetsTheBoundOnItsNorm()
    {
        foreach (Cyclotomic size in Sizes(60, 70))
        {
            var value = size * Cyclotomic.E(32) + 1;
            Assert.Equal(1, value * Inversion.ByResidues(value));
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void AMinorThatIsTheProductOfThePrimesIsNotZero(int count)
    {
        // The entries are near the square root of the determinant, which Hadamard's bound just covers.
        var primes = ProductOfDensePrimes(count);
        var root = Integers.Root(primes, 2) + 1;
        Assert.Equal(2, DenseRank(Matrix.FromRows([root, root * root - primes], [1, root])));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void SmallFractionsModuloThePrimesAreNotTakenForTheEchelonForm(int count)
    {
        var row = Matrix.FromRows([1, 1 + ProductOfDensePrimes(count)]);
        Assert.Equal(row, DenseElimination.Of(row, ZumbroichBasis.Of(1))!.Reduce());
    }

    [Fact]
    public void ALargeRootIsFound()
    {
        var root = BigInteger.Pow(10, 40) + 7 * Cyclotomic.E(5) + BigInteger.Pow(3, 70) * Cyclotomic.E(5, 2);
        Assert.True((root * root).TryPrincipalRoot(2, out var found));
        Assert.Equal(root, found);
    }

    [Fact]
    public void LiftedSolutionsAreNotThoseOfTheFirstPrimes()
    {
        // Modulo the first prime the kernel is larger, and modulo the next two it looks like that of (1, 1).
        BigInteger[] primes = [.. PrimeField.Splitting(1).Take(3).Select(field => (BigInteger)field.Prime)];
        var equation = primes[0] * Matrix.FromRows([1, 1 + primes[1] * primes[2]]);
        var solutions = Matrix.LiftSolutions(
            1,
            (field, _) => ResidueMatrix.Reduce(equation, field).Kernel().Transpose(),
            guess => (equation * guess.Transpose()).IsZero
        );
        Assert.Equal(equation.Kernel().Transpose().RowReduce().Basis, solutions);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(24)]
    public void IntegersUpToTheirBoundComeBackFromOneResidue(int conductor)
    {
        var basis = ZumbroichBasis.Of(conductor);
        var integers = SmallIntegers.UpTo(1 << 20, basis, PrimeField.SmallSplitting(conductor).First());
        foreach (int k in Enumerable.Range(0, conductor))
        {
            var value = (1 << 20) * Cyclotomic.E(conductor, k);
            Assert.Equal(value, integers.Recover(integers.Reduce(value)));
        }
    }

    private static BigInteger ProductOfDensePrimes(int count) =>
        DenseResidueMatrix.Fields(1).Take(count).Aggregate(BigInteger.One, (product, field) => product * field.Prime);

    private static int? DenseRank(Matrix matrix) => DenseElimination.Of(matrix, ZumbroichBasis.Of(1))!.Rank();
}
