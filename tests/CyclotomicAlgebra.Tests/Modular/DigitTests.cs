namespace CyclotomicAlgebra.Tests;

/// <summary>The kernels that work on digits of 24 bits, against BigInteger.</summary>
[Properties(Arbitrary = [typeof(Sampler)], MaxTest = 40)]
public class DigitTests
{
    private static readonly PrimeField[] Fields = [.. DenseResidueMatrix.Fields(1).Take(DigitTable.MostRows + 1)];

    [Property]
    public void ATableAddsUpItsRows(Sampler s)
    {
        var (rows, columns) = (s.Pick(1, 2, 37, DigitTable.MostRows), s.Between(1, 20));
        bool largest = s.Pick(true, false);
        int Draw(int most) => largest ? most : s.Between(0, most);
        uint[] factors = [.. Enumerable.Range(0, rows).Select(_ => (uint)Draw((1 << 28) - 1))];
        var table = new DigitTable(rows, columns);
        var expected = new BigInteger[table.PaddedColumns];
        for (int cell = 0; cell < rows * columns; cell++)
        {
            int digit = Draw(1 << 25);
            table.Set(cell / columns, cell % columns, digit);
            expected[cell % columns] += (BigInteger)digit * factors[cell / columns];
        }

        var sums = new long[table.PaddedColumns];
        table.Combine(factors, sums);
        Assert.Equal(expected, sums.Select(sum => (BigInteger)sum));
    }

    [Property]
    public void ARowTimesSignedDigitsIsReduced(Sampler s)
    {
        var field = s.Pick(Fields[0], PrimeField.SmallSplitting(1).First());
        var kernel = new DenseResidueKernel((uint)field.Prime);
        var (rows, columns) = (s.Pick(1, 3, 129, 400), s.Between(1, 20));
        ulong[] factors = [.. Enumerable.Range(0, rows).Select(_ => s.Residue(field))];
        int Digit(int _) => s.Pick(-DigitTable.DigitMask, -1, (1 << 28) - 1, s.Between(-9999, 9999));
        int[] digits = [.. Enumerable.Range(0, rows * columns).Select(Digit)];
        uint Expected(int column) =>
            (uint)
                field.Residue(
                    factors.Select((f, row) => (BigInteger)f * digits[row * columns + column]).Aggregate(BigInteger.Add)
                );
        Assert.Equal(
            Enumerable.Range(0, columns).Select(Expected),
            kernel.Combine(Array.ConvertAll(factors, kernel.Encode), digits, columns)
        );
    }

    [Property]
    public void AMatrixInDigitsHasTheImagesOfItsEntries(Sampler s)
    {
        var matrix = s.Matrix(s.Between(1, 4), s.Between(1, 4));
        var basis = ZumbroichBasis.Of(matrix.Conductor);
        var field = DenseResidueMatrix.Fields(basis.Conductor).First();
        int power = -s.Pick(basis.Units);
        var denominator = matrix.Denominator;
        var rows = IntegralRows.Of(matrix, basis, [.. Enumerable.Repeat(denominator, matrix.Rows)])!;
        var residues = matrix.Entries.Select(e => (e.Row, e.Column, field.Reduce(denominator * e.Value.Galois(power))));
        var expected = DenseResidueMatrix.FromEntries(field, matrix.Rows, matrix.Columns, residues);
        Assert.True((rows.Image(field, power) - expected).IsZero);
    }

    [Property]
    public void ResiduesAndDigitsLiftUpToAQuarterOfTheModulus(Sampler s) =>
        AssertLifts(s.Between(1, 50), s.Pick(1, s.NearBoundary() * s.NearBoundary()));

    [Theory]
    [InlineData(DigitTable.MostRows)]
    [InlineData(DigitTable.MostRows + 1)]
    public void SoDoAsManyAsFillATableAndMore(int count) => AssertLifts(count, 1);

    private static void AssertLifts(int count, BigInteger factor)
    {
        var ofPrimes = SmallRemainders.OfPrimes(Fields[..count], factor);
        AssertLifts(ofPrimes, factor, x => [.. Fields[..count].Select(field => (uint)field.Residue(x))]);

        var ofDigits = SmallRemainders.OfDigits([.. Enumerable.Repeat(Fields[0], count)], factor);
        uint[] Digits(BigInteger x)
        {
            var digits = new uint[count];
            x = Integers.Mod(x, ofDigits.Modulus);
            for (int i = 0; i < count; i++)
            {
                (x, var digit) = BigInteger.DivRem(x, Fields[0].Prime);
                digits[i] = (uint)digit;
            }

            return digits;
        }

        AssertLifts(ofDigits, factor, Digits);
    }

    private static void AssertLifts(SmallRemainders remainders, BigInteger factor, Func<BigInteger, uint[]> reduce)
    {
        var quarter = remainders.Modulus / 4;
        foreach (var x in new[] { 0, -1, quarter, -quarter, 2 * quarter })
        {
            var lifted = remainders.Lift([.. reduce(x).Select(residue => new[] { residue })], 0, 1, 1)[0];
            var nearest = RationalReconstruction.Nearest(factor * x, remainders.Modulus);
            Assert.Equal(0, (lifted - nearest) % remainders.Modulus);
            Assert.True(lifted == nearest || BigInteger.Abs(nearest) > quarter);
        }
    }
}
