// The solution X of A·X = B over the rationals, digit by digit in a prime base p (Dixon, Numer. Math. 40 (1982)). A and
// B are columns of one matrix of integers, and those of A are independent modulo p, where A has a left inverse E.
//
// After k steps, B = A·(the digits so far) + pᵏ·R. The next digit is x = E·R mod p, and R becomes (R − A·x)/p, which is
// no larger than a row of A. So a digit costs two products of a matrix with each column of X, where another prime
// would cost an elimination. R is kept in digits of the base 2²⁴ that are never carried.

using System.Runtime.InteropServices;

namespace CyclotomicAlgebra;

internal sealed class PadicSolver
{
    /// <summary>Added to each signed digit of A, as the table has no signs.</summary>
    private const int Offset = 1 << DigitTable.DigitBits;

    private readonly DenseResidueKernel _kernel;
    private readonly int _rows;
    private readonly int _unknowns;
    private readonly int _length;

    /// <summary>The transpose of E.</summary>
    private readonly DenseResidueMatrix _inverse;

    /// <summary>A row for each column of A. Here and in R, digit t of an entry in row r is at r·length + t.</summary>
    private readonly DigitTable _columns;

    /// <summary>Each column of R.</summary>
    private readonly long[][] _remainders;

    /// <param name="matrix">The matrix.</param>
    /// <param name="image">Its image modulo p.</param>
    /// <param name="pivots">The columns of A, at most <see cref="DigitTable.MostRows"/>.</param>
    /// <param name="free">The columns of B.</param>
    public PadicSolver(IntegralRows matrix, DenseResidueMatrix image, int[] pivots, int[] free)
    {
        _kernel = new((uint)image.Field.Prime);
        (_rows, _unknowns, _length) = (image.Rows, pivots.Length, matrix.Length);
        int[] rowOffsets = [.. Enumerable.Range(0, _rows).Select(row => row * image.Columns)];
        _inverse = image.Gather(pivots, rowOffsets).RightInverse();

        _columns = new(_unknowns, _rows * _length);
        _remainders = Array.ConvertAll(free, _ => new long[_rows * _length]);
        for (int row = 0; row < _rows; row++)
        {
            for (int place = 0; place < _length; place++)
            {
                for (int j = 0; j < pivots.Length; j++)
                {
                    _columns.Set(j, row * _length + place, matrix.Digit(place, row, pivots[j]) + Offset);
                }

                for (int j = 0; j < free.Length; j++)
                {
                    _remainders[j][row * _length + place] = matrix.Digit(place, row, free[j]);
                }
            }
        }
    }

    /// <summary>The next digit of each entry of X, row by row, or null if there is no solution.</summary>
    public uint[]? NextDigits()
    {
        var digits = new uint[_unknowns * _remainders.Length];
        var products = new long[_columns.PaddedColumns];
        foreach (var (j, remainder) in _remainders.Index())
        {
            uint[] x = _kernel.Combine(Residues(remainder), MemoryMarshal.Cast<uint, int>(_inverse.Stored), _unknowns);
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
        var residues = new uint[_rows];
        for (int row = 0; row < _rows; row++)
        {
            long rest = 0;
            for (int place = _length - 1; place >= 0; place--)
            {
                rest = ((rest << DigitTable.DigitBits) + remainder[row * _length + place]) % _kernel.Prime;
            }

            residues[row] = (uint)(rest + (_kernel.Prime & (rest >> 63)));
        }

        return residues;
    }

    /// <summary>Long division of each entry, from its highest digit.</summary>
    private bool TryDivideByPrime(long[] remainder)
    {
        for (int row = 0; row < _rows; row++)
        {
            long rest = 0;
            for (int k = (row + 1) * _length - 1; k >= row * _length; k--)
            {
                (remainder[k], rest) = Math.DivRem((rest << DigitTable.DigitBits) + remainder[k], _kernel.Prime);
            }

            if (rest != 0)
            {
                return false;
            }
        }

        return true;
    }
}
