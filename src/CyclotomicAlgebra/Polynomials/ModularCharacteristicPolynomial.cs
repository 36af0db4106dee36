// det(x − A) modulo primes, through the Hessenberg form, in n³ steps each. A coefficient is a sum of principal minors,
// so for an integral A its ‖·‖₁ is at most Π over rows of (1 + the row's ‖·‖₁), which fixes the number of primes.

namespace CyclotomicAlgebra;

internal static class ModularCharacteristicPolynomial
{
    public static Polynomial Of(Matrix matrix)
    {
        int n = matrix.Rows;
        ArithmeticLimits.Entries.Check((long)n * n);
        var denominator = matrix.Denominator;
        var integral = denominator * matrix;
        var basis = ZumbroichBasis.Of(matrix.Conductor);
        var rowSizes = new BigInteger[n];
        foreach (var (row, _, value) in integral.Entries)
        {
            rowSizes[row] += value.ModulusBound;
        }

        long bits = rowSizes.Where(size => !size.IsZero).Sum(size => (size + 1).GetBitLength());
        var images = new MatrixResidues(basis);
        foreach (var field in ChineseRemainder.ForBits(basis.Conductor, bits + 1).Fields)
        {
            ResidueMatrix AsRow(ulong[] coefficients) =>
                ResidueMatrix.FromEntries(field, 1, n + 1, coefficients.Select((c, k) => (0, k, c)));
            images.Add(field, [.. MatrixResidues.Evaluate(integral, basis, field).Select(OfResidues).Select(AsRow)]);
        }

        var scaled = images.Integral(1);
        return new([.. Enumerable.Range(0, n + 1).Select(k => scaled[0, k] / BigInteger.Pow(denominator, n - k))]);
    }

    public static ulong[] OfResidues(ResidueMatrix matrix)
    {
        var (field, n) = (matrix.Field, matrix.Rows);
        var h = Hessenberg(matrix);

        // Expanding the leading m×m minor along its last column gives a recurrence.
        var minors = new List<ulong[]> { new ulong[] { 1 } };
        for (int m = 0; m < n; m++)
        {
            ulong[] next = [0, .. minors[m]];
            ulong below = 1;
            for (int i = m; i >= 0; i--)
            {
                ulong c = field.Multiply(below, h[i][m]);
                for (int k = 0; k <= i; k++)
                {
                    next[k] = field.Subtract(next[k], field.Multiply(c, minors[i][k]));
                }

                below = i > 0 ? field.Multiply(below, h[i][i - 1]) : 0;
            }
            minors.Add(next);
        }
        return minors[n];
    }

    private static ulong[][] Hessenberg(ResidueMatrix matrix)
    {
        var (field, n) = (matrix.Field, matrix.Rows);
        ulong[][] h = [.. Enumerable.Range(0, n).Select(_ => new ulong[n])];
        foreach (var (row, column, value) in matrix.Entries)
        {
            h[row][column] = value;
        }

        for (int m = 1; m < n - 1; m++)
        {
            int pivot = Array.FindIndex(h, m, row => row[m - 1] != 0);
            if (pivot < 0)
            {
                continue;
            }

            (h[m], h[pivot]) = (h[pivot], h[m]);
            foreach (var row in h)
            {
                (row[m], row[pivot]) = (row[pivot], row[m]);
            }

            ulong inverse = field.Inverse(h[m][m - 1]);
            for (int i = m + 1; i < n; i++)
            {
                ulong c = field.Multiply(h[i][m - 1], inverse);
                ulong scaled = field.Scaled(c);
                if (c == 0)
                {
                    continue;
                }

                for (int k = m - 1; k < n; k++)
                {
                    h[i][k] = field.Subtract(h[i][k], field.Multiply(h[m][k], c, scaled));
                }

                foreach (var row in h)
                {
                    row[m] = field.Add(row[m], field.Multiply(row[i], c, scaled));
                }
            }
        }
        return h;
    }
}
