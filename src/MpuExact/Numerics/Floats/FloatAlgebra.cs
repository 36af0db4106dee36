using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace MpuExact;

/// <summary>The few operations on matrices of floats that MathNet does not have in the form needed here.</summary>
internal static class FloatAlgebra
{
    /// <summary>About how many products of its size the decomposition of a square matrix costs.</summary>
    private const int SweepsOfSvd = 20;

    public static FloatMatrix Identity(int size) => FloatMatrix.Build.DenseIdentity(size);

    public static FloatMatrix Zero(int rows, int columns) => FloatMatrix.Build.Dense(rows, columns);

    public static FloatMatrix Diagonal(IEnumerable<double> values) =>
        FloatMatrix.Build.DenseOfDiagonalArray([.. values.Select(value => (Complex)value)]);

    public static IEnumerable<int> Range(int count) => Enumerable.Range(0, count);

    public static FloatMatrix Scalar(Complex value) => FloatMatrix.Build.Dense(1, 1, value);

    /// <summary>A matrix in general position, the same in every run.</summary>
    public static FloatMatrix Generic(int rows, int columns, Random? source = null)
    {
        var random = source ?? new Random(rows);
        return FloatMatrix.Build.Dense(rows, columns, (_, _) =>
            new(random.NextDouble() - 0.5, random.NextDouble() - 0.5)
        );
    }

    public static FloatMatrix ToFloats(this Matrix matrix)
    {
        ArrayLimits.Entries.Check((long)matrix.Rows * matrix.Columns);
        var floats = Zero(matrix.Rows, matrix.Columns);
        foreach (var (row, column, value) in matrix.Entries)
        {
            floats[row, column] = value.ToComplex();
        }

        return floats;
    }

    /// <summary>The nearest multiple of 2⁻⁶⁰ in each part, which keeps every digit of an entry of a unitary.</summary>
    public static Cyclotomic ToExact(this Complex z)
    {
        const int bits = 60;
        static Cyclotomic Part(double x) =>
            Cyclotomic.Fraction(new(Math.Round(Math.ScaleB(x, bits))), BigInteger.One << bits);
        return Part(z.Real) + Cyclotomic.I * Part(z.Imaginary);
    }

    public static Matrix ToExact(this FloatMatrix matrix) =>
        Matrix.Create(matrix.RowCount, matrix.ColumnCount, (row, column) => matrix[row, column].ToExact());

    public static FloatMatrix Adjoint(this FloatMatrix matrix) => matrix.ConjugateTranspose();

    /// <summary>The Frobenius norm, in time linear in the entries.</summary>
    public static double Norm(this FloatMatrix matrix) => Math.Sqrt(Overlap(matrix, matrix).Real);

    /// <summary>
    /// M/c. Where MathNet would throw for c = 0, this has no finite entry, and so fails every later test.
    /// </summary>
    public static FloatMatrix Over(this FloatMatrix matrix, Complex divisor) => matrix.Map(z => z / divisor);

    /// <summary>Tr A†·B.</summary>
    public static Complex Overlap(FloatMatrix a, FloatMatrix b)
    {
        var (x, y) = (a.AsColumnMajorArray(), b.AsColumnMajorArray());
        var sum = Complex.Zero;
        for (int entry = 0; entry < x.Length; entry++)
        {
            sum += Complex.Conjugate(x[entry]) * y[entry];
        }

        return sum;
    }

    /// <summary>The squared modulus of each entry.</summary>
    public static FloatMatrix Squares(FloatMatrix matrix) => matrix.Map(z => (Complex)z.MagnitudeSquared());

    public static FloatMatrix Sum(IEnumerable<FloatMatrix> terms) => terms.Aggregate((sum, term) => sum + term);

    /// <summary>Matrices of one size, each below the one before.</summary>
    public static FloatMatrix Stack(IReadOnlyList<FloatMatrix> blocks)
    {
        int height = blocks[0].RowCount;
        var stack = Zero(blocks.Count * height, blocks[0].ColumnCount);
        foreach (var (index, block) in blocks.Index())
        {
            stack.SetSubMatrix(index * height, 0, block);
        }

        return stack;
    }

    public static FloatMatrix Rows(this FloatMatrix matrix, int first, int count) =>
        matrix.SubMatrix(first, count, 0, matrix.ColumnCount);

    public static FloatMatrix Columns(this FloatMatrix matrix, int first, int count) =>
        matrix.SubMatrix(0, matrix.RowCount, first, count);

    /// <summary>The matrix with the block <c>block(row, column)</c>. All blocks have one size.</summary>
    public static FloatMatrix FromBlocks(int rows, int columns, Func<int, int, FloatMatrix> block)
    {
        var (height, width) = (block(0, 0).RowCount, block(0, 0).ColumnCount);
        var matrix = Zero(rows * height, columns * width);
        foreach (var (row, column) in Range(rows).SelectMany(row => Range(columns).Select(column => (row, column))))
        {
            matrix.SetSubMatrix(row * height, column * width, block(row, column));
        }

        return matrix;
    }

    /// <summary>The block in some row and column, among blocks of one size.</summary>
    public static FloatMatrix Block(this FloatMatrix matrix, int row, int column, int height, int width) =>
        matrix.SubMatrix(row * height, height, column * width, width);

    /// <summary>A matrix as one row, in which its own rows follow each other.</summary>
    public static FloatMatrix AsRow(this FloatMatrix matrix) =>
        FloatMatrix.Build.Dense(1, matrix.RowCount * matrix.ColumnCount, matrix.ToRowMajorArray());

    /// <summary>Undoes <see cref="AsRow"/> for each row.</summary>
    public static FloatMatrix[] RowsAsMatrices(this FloatMatrix rows, int height) =>
        [.. rows.ToRowArrays().Select(row => FloatMatrix.Build.Dense(row.Length / height, height, row).Transpose())];

    /// <summary>M = Q·R, where Q has orthonormal columns, and no more of them than it has rows.</summary>
    public static (FloatMatrix Q, FloatMatrix R) ThinQr(this FloatMatrix matrix)
    {
        ArrayLimits.Work.Check((BigInteger)4 * matrix.RowCount * matrix.ColumnCount * matrix.ColumnCount);
        var qr = matrix.RowCount > matrix.ColumnCount ? matrix.QR(QRMethod.Thin) : null;
        return qr is null ? (Identity(matrix.RowCount), matrix) : (qr.Q, qr.R);
    }

    /// <summary>The operator norm.</summary>
    public static double LargestSingularValue(this FloatMatrix matrix) =>
        matrix.Svd(cut: 0)?.Values[0] ?? matrix.Norm();

    /// <summary>The W of M = W·P with P positive, on the support of P.</summary>
    public static FloatMatrix UnitaryPart(this FloatMatrix matrix) =>
        matrix.Svd(cut: 0) is var (left, _, right) ? left * right : matrix;

    /// <summary>
    /// M = Left·diag(Values)·Right, without the singular values that are at most <paramref name="cut"/>.
    /// </summary>
    /// <returns>Null if none is left. Left has orthonormal columns, and Right orthonormal rows.</returns>
    public static (FloatMatrix Left, double[] Values, FloatMatrix Right)? Svd(this FloatMatrix matrix, double cut)
    {
        if (matrix.RowCount < matrix.ColumnCount)
        {
            return Svd(matrix.Adjoint(), cut) is var (u, s, v) ? (v.Adjoint(), s, u.Adjoint()) : null;
        }

        if (matrix.Norm() is var norm && !(norm > cut && double.IsFinite(norm)))
        {
            return null;
        }

        // MathNet's decomposition forms square factors, so the long side is taken away first.
        long size = matrix.ColumnCount;
        ArrayLimits.Work.Check((BigInteger)size * size * (4L * matrix.RowCount + SweepsOfSvd * size));
        var qr = matrix.QR(QRMethod.Thin);
        var svd = qr.R.Svd();
        double[] values = [.. svd.S.Select(value => value.Real).TakeWhile(value => value > cut)];
        if (values.Length == 0)
        {
            return null;
        }

        var left = qr.Q * svd.U.SubMatrix(0, svd.U.RowCount, 0, values.Length);
        return (left, values, svd.VT.Rows(0, values.Length));
    }

    /// <summary>Like <see cref="Svd"/>, and quicker if the rank is far below the size.</summary>
    public static (FloatMatrix Left, double[] Values, FloatMatrix Right)? LowRankSvd(
        this FloatMatrix matrix,
        double cut,
        int likelyRank
    )
    {
        // Generic combinations of the rows span them all, once there are some more of them than the rank.
        const int spare = 8;
        for (int count = likelyRank + 2 * spare; 2 * count < Math.Min(matrix.RowCount, matrix.ColumnCount); count *= 2)
        {
            ArrayLimits.Work.Check((BigInteger)count * matrix.RowCount * matrix.ColumnCount);
            var combinations = Generic(count, matrix.RowCount) * matrix / Math.Sqrt(count);
            if (combinations.Svd(cut / spare)?.Right is { } span && span.RowCount <= count - spare)
            {
                return (matrix * span.Adjoint()).Svd(cut) is var (left, values, right)
                    ? (left, values, right * span)
                    : null;
            }
        }

        return matrix.Svd(cut);
    }

    /// <summary>The eigenvalues of the Hermitian part of a matrix, each with its unit eigenvector as a row.</summary>
    public static IEnumerable<(double Value, FloatMatrix Row)> HermitianSpectrum(this FloatMatrix matrix)
    {
        // Shifted to be positive, it has its eigenvalues as singular values.
        double shift = matrix.Norm() + 1;
        var positive = (matrix + matrix.Adjoint()) / 2 + shift * Identity(matrix.RowCount);
        var (_, values, rows) = positive.Svd(cut: 0)!.Value;
        return values.Select((value, index) => (value - shift, rows.Rows(index, 1)));
    }
}
