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

    /// <summary>A matrix in general position, the same in every run.</summary>
    public static FloatMatrix Generic(int rows, int columns)
    {
        var random = new Random(rows);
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

    public static FloatMatrix Adjoint(this FloatMatrix matrix) => matrix.ConjugateTranspose();

    /// <summary>The Frobenius norm, in time linear in the entries.</summary>
    public static double Norm(this FloatMatrix matrix) => Math.Sqrt(matrix.Enumerate().Sum(z => z.MagnitudeSquared()));

    /// <summary>Tr A†·B.</summary>
    public static Complex Overlap(FloatMatrix a, FloatMatrix b)
    {
        var sum = Complex.Zero;
        foreach (var (x, y) in a.Enumerate().Zip(b.Enumerate()))
        {
            sum += Complex.Conjugate(x) * y;
        }

        return sum;
    }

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

        if (!(matrix.Norm() > cut))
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
