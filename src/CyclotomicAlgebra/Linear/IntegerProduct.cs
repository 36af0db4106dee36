// The product of matrices of small integers, in lanes of 32 bits. A row of the result is the sum of the rows of the
// right factor, each times an entry of the left, and no entry of it exceeds (inner dimension)·max|a|·max|b|. The
// arithmetic is so cheap that reading and writing the entries takes as long, so each is done in a single pass.

namespace CyclotomicAlgebra;

internal static class IntegerProduct
{
    private const int MostCellsPerEntry = 8;

    /// <summary>The product, or null if the right factor is sparse, or the entries are not small integers.</summary>
    public static Matrix? Of(Matrix left, Matrix right)
    {
        var (a, b, columns) = (left.Storage, right.Storage, right.Columns);
        long cells = (long)Math.Max(left.Rows, right.Rows) * columns;
        if (
            (long)right.Rows * columns > (long)MostCellsPerEntry * right.NonzeroCount
            || cells > ArithmeticLimits.Entries.Value
            || Cyclotomic.SmallIntegers(a.Values) is not var (factors, largestFactor)
            || Cyclotomic.SmallIntegers(b.Values) is not var (entries, largestEntry)
            || (Int128)left.Columns * largestFactor * largestEntry > int.MaxValue
        )
        {
            return null;
        }

        int[] rows = InRows(b, entries);
        var terms = new int[2 * left.Columns];
        var product = GC.AllocateUninitializedArray<int>(left.Rows * columns + SlidingSum.Slack);
        for (int row = 0; row < left.Rows; row++)
        {
            var inner = a.RowIndices(row);
            var factorsOfRow = factors.AsSpan(a.Starts[row], inner.Length);
            for (int k = 0; k < inner.Length; k++)
            {
                (terms[2 * k], terms[2 * k + 1]) = (inner[k] * columns, factorsOfRow[k]);
            }

            SlidingSum.Run<int>(terms.AsSpan(0, 2 * inner.Length), rows, product.AsSpan(row * columns), columns);
        }

        return FromCells(left.Rows, columns, product.AsSpan(0, left.Rows * columns));
    }

    private static Matrix FromCells(int rows, int columns, ReadOnlySpan<int> cells)
    {
        var starts = new int[rows + 1];
        var indices = GC.AllocateUninitializedArray<int>(cells.Length - cells.Count(0));
        var values = new Cyclotomic[indices.Length];
        for (int row = 0, count = 0; row < rows; row++)
        {
            var entries = cells.Slice(row * columns, columns);
            for (int column = 0; column < entries.Length; column++)
            {
                if (entries[column] != 0)
                {
                    indices[count] = column;
                    values[count++] = Cyclotomic.FromWord(entries[column], 1);
                }
            }

            starts[row + 1] = count;
        }

        return new(new(rows, columns, starts, indices, values));
    }

    /// <summary>The nonzero entries in their cells, with room for the last sum to read past them.</summary>
    private static int[] InRows(SparseRows<Cyclotomic> pattern, int[] entries)
    {
        var cells = new int[pattern.Rows * pattern.Columns + SlidingSum.Slack];
        for (int row = 0; row < pattern.Rows; row++)
        {
            var columns = pattern.RowIndices(row);
            var source = entries.AsSpan(pattern.Starts[row], columns.Length);
            var target = cells.AsSpan(row * pattern.Columns);
            for (int k = 0; k < columns.Length; k++)
            {
                target[columns[k]] = source[k];
            }
        }

        return cells;
    }
}
