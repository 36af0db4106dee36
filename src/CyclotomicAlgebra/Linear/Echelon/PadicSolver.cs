// The solution X of A·X = B, digit by digit in a prime base p (Dixon, Numer. Math. 40 (1982)). A and B are columns of
// one matrix of algebraic integers. Modulo p, A has a left inverse E at every embedding.
//
// After k steps, B = A·(the digits so far) + pᵏ·R. The next digit is x = E·R mod p, and R becomes (R − A·x)/p, which is
// no larger than a row of A. So a digit costs two products of a matrix with each column of X, where another prime
// would cost an elimination. A·x is a combination of the columns of A times the elements of the basis, and R is kept in
// digits of the base 2²⁴ that are never carried.

namespace CyclotomicAlgebra;

internal sealed class PadicSolver
{
    /// <summary>Added to each signed digit of A, as the table has no signs.</summary>
    private const int Offset = 1 << DigitTable.DigitBits;

    /// <summary>128 MiB.</summary>
    private const long MostTabulated = 1 << 24;

    private readonly DenseEmbeddings _embeddings;
    private readonly int _degree;
    private readonly int _rows;
    private readonly int _length;

    /// <summary>The transpose of E, at each embedding.</summary>
    private readonly DenseResidueMatrix[] _inverses;

    /// <summary>
    /// A row for each element of the basis and column of A. Here and in R, digit t of coefficient i of the entry in
    /// row r is at (i·rows + r)·length + t.
    /// </summary>
    private readonly DigitTable _columns;

    /// <summary>Each column of R.</summary>
    private readonly long[][] _remainders;

    /// <summary>The matrix has the given columns for each element of the basis times A, and then those for B.</summary>
    private PadicSolver(
        IntegralRows matrix,
        int[] multiples,
        int[] targets,
        DenseEmbeddings embeddings,
        DenseResidueMatrix[] transposes
    )
    {
        (_embeddings, _degree, _rows, _length) = (embeddings, transposes.Length, transposes[0].Columns, matrix.Length);
        _inverses = Array.ConvertAll(transposes, transpose => transpose.RightInverse());

        int digitsOfAColumn = _degree * _rows * _length;
        _columns = new(multiples.Length, digitsOfAColumn);
        _remainders = Array.ConvertAll(targets, _ => new long[digitsOfAColumn]);
        for (int k = 0; k < digitsOfAColumn; k++)
        {
            var digits = matrix.Digits(place: k % _length, coefficient: k / _length / _rows, row: k / _length % _rows);
            for (int j = 0; j < multiples.Length; j++)
            {
                _columns.Set(j, k, digits[multiples[j]] + Offset);
            }

            for (int j = 0; j < targets.Length; j++)
            {
                _remainders[j][k] = digits[targets[j]];
            }
        }
    }

    private long Prime => _embeddings.Kernel.Prime;

    /// <summary>Null if the table would be too large.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="integral">The same with each row cleared of its denominator.</param>
    /// <param name="embeddings">The embeddings modulo p.</param>
    /// <param name="pivots">The columns of A.</param>
    /// <param name="free">The columns of B.</param>
    public static PadicSolver? Of(
        Matrix matrix,
        IntegralRows integral,
        DenseEmbeddings embeddings,
        int[] pivots,
        int[] free
    )
    {
        var (basis, rows, columns) = (embeddings.Basis, matrix.Rows, matrix.Columns);
        long tabulated = (long)basis.Degree * basis.Degree * rows * columns * (integral.Length + 1);
        if (basis.Degree * pivots.Length > DigitTable.MostRows || tabulated > MostTabulated)
        {
            return null;
        }

        var images = embeddings.Evaluate(integral.Residues(embeddings.Kernel), rows, columns, basis.Degree);
        int[] rowOffsets = [.. Enumerable.Range(0, rows).Select(row => row * columns)];
        var transposes = Array.ConvertAll(images, image => image.Gather(pivots, rowOffsets));
        if (basis.Degree == 1)
        {
            return new(integral, pivots, free, embeddings, transposes);
        }

        // The matrix, and beside it its multiples by each element of the basis. The rows keep their denominators.
        var factors = Matrix.FromRows([
            [1, .. basis.Exponents.Select(e => Cyclotomic.E(basis.Conductor, e))],
        ]);
        int[] multiples = [.. Enumerable.Range(1, basis.Degree).SelectMany(i => pivots.Select(j => i * columns + j))];
        var widened = IntegralRows.Of(factors.Kronecker(matrix), basis);
        return widened is null ? null : new(widened, multiples, free, embeddings, transposes);
    }

    /// <summary>
    /// The next digit of each coefficient of X, in the layout of <see cref="DenseEmbeddings"/>, or null if there is no
    /// solution.
    /// </summary>
    public uint[]? NextDigits()
    {
        var digits = new uint[_degree * _inverses[0].Columns * _remainders.Length];
        var products = new long[_columns.PaddedColumns];
        foreach (var (j, remainder) in _remainders.Index())
        {
            var images = _embeddings.Evaluate(Residues(remainder), 1, _rows, _degree);
            uint[] x = _embeddings.Interpolate([.. images.Zip(_inverses, (image, inverse) => image * inverse)]);
            long excess = 0;
            for (int i = 0; i < x.Length; i++)
            {
                digits[i * _remainders.Length + j] = x[i];
                excess += (long)Offset * x[i];
            }

            _columns.Combine(x, products);
            for (int k = 0; k < remainder.Length; k++)
            {
                remainder[k] -= products[k] - excess;
            }

            if (!TryDivideByPrime(remainder))
            {
                return null;
            }
        }

        return digits;
    }

    private uint[] Residues(long[] remainder)
    {
        var residues = new uint[remainder.Length / _length];
        for (int k = 0; k < residues.Length; k++)
        {
            long rest = 0;
            for (int place = _length - 1; place >= 0; place--)
            {
                rest = ((rest << DigitTable.DigitBits) + remainder[k * _length + place]) % Prime;
            }

            residues[k] = _embeddings.Kernel.Encode((ulong)(rest + Prime));
        }

        return residues;
    }

    /// <summary>Long division of each coefficient, from its highest digit.</summary>
    private bool TryDivideByPrime(long[] remainder)
    {
        for (int lowest = 0; lowest < remainder.Length; lowest += _length)
        {
            long rest = 0;
            for (int k = lowest + _length - 1; k >= lowest; k--)
            {
                (remainder[k], rest) = Math.DivRem((rest << DigitTable.DigitBits) + remainder[k], Prime);
            }

            if (rest != 0)
            {
                return false;
            }
        }

        return true;
    }
}
