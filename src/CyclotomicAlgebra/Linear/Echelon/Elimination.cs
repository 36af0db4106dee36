// The reduced row echelon form, without the growth of coefficients that exact elimination suffers.
//
// Reduce modulo primes at every embedding, reconstruct fractions from the residues, and check that the matrix is its
// pivot columns times the result. The check puts the row space inside the result's, and a rank modulo a prime is a
// lower bound, so the two spaces are equal. A bad prime shows as a lower rank or later pivots, and is dropped.
//
// That is the way for a sparse matrix. A dense one goes to DenseElimination, which has smaller primes and vectors.

namespace CyclotomicAlgebra;

internal static class Elimination
{
    /// <summary>With no more entries than this, coefficients have no room to grow.</summary>
    private const int LargestPlain = 16;

    public static Matrix Reduce(Matrix matrix) =>
        IsTiny(matrix) ? Plain(matrix) : Dense(matrix)?.Reduce() ?? Modular(matrix);

    public static int Rank(Matrix matrix) =>
        IsTiny(matrix) ? Plain(matrix).Rows : Dense(matrix)?.Rank() ?? Modular(matrix).Rows;

    /// <summary>Positive if the first pivots are better: there are more of them, or they come earlier.</summary>
    public static int ComparePivots(int[] first, int[] second) =>
        first.Length != second.Length ? first.Length - second.Length : second.AsSpan().SequenceCompareTo(first);

    /// <summary>Gauss–Jordan elimination as in the textbook.</summary>
    public static Matrix Plain(Matrix matrix)
    {
        var rows = Enumerable.Range(0, matrix.Rows).Select(r => matrix.SelectRows([r])).ToList();
        int rank = 0;
        for (int column = 0; column < matrix.Columns; column++)
        {
            int found = rows.FindIndex(rank, row => !row[0, column].IsZero);
            if (found < 0)
            {
                continue;
            }

            var pivot = rows[found] / rows[found][0, column];
            rows[found] = rows[rank];
            rows = rows.ConvertAll(row => row - row[0, column] * pivot);
            rows[rank++] = pivot;
        }
        return Matrix.Stack([Matrix.Zero(0, matrix.Columns), .. rows.Take(rank)]);
    }

    public static Matrix Modular(Matrix matrix)
    {
        var basis = ZumbroichBasis.Of(matrix.Conductor);
        var denominator = matrix.Denominator;
        var images = new MatrixResidues(basis);
        int[] pivots = [];
        foreach (var field in PrimeField.Splitting(basis.Conductor).Where(f => f.Residue(denominator) != 0))
        {
            // Full column rank is common, and one embedding proves it.
            bool isWorthTrying = images.Count == 0 && basis.Degree > 1 && matrix.Rows >= matrix.Columns;
            if (isWorthTrying && ResidueMatrix.Reduce(matrix, field).Rank() == matrix.Columns)
            {
                return Matrix.Identity(matrix.Columns);
            }

            var spaces = Array.ConvertAll(MatrixResidues.Evaluate(matrix, basis, field), ResidueRowSpace.Of);
            int[] found = [.. spaces[0].Pivots];
            int verdict = ComparePivots(found, pivots);
            if (verdict < 0 || spaces.Any(space => !space.Pivots.SequenceEqual(found)))
            {
                continue;
            }

            if (found.Length == matrix.Columns)
            {
                return Matrix.Identity(matrix.Columns);
            }

            if (verdict > 0)
            {
                (pivots, images) = (found, new(basis));
            }

            images.Add(field, Array.ConvertAll(spaces, space => space.Basis()));
            if (
                BitOperations.IsPow2(images.Count)
                && images.GuessFractions() is { } guess
                && matrix.SelectColumns(pivots) * guess == matrix
            )
            {
                return guess;
            }
        }
        throw new System.Diagnostics.UnreachableException();
    }

    private static bool IsTiny(Matrix matrix) => (long)matrix.Rows * matrix.Columns <= LargestPlain;

    private static DenseElimination? Dense(Matrix matrix)
    {
        var basis = ZumbroichBasis.Of(matrix.Conductor);
        long cells = (long)matrix.Rows * matrix.Columns;
        return DenseEmbeddings.Suit(cells, matrix.NonzeroCount, basis) ? DenseElimination.Of(matrix, basis) : null;
    }
}
