// Nonzero entries in any order. Several legs read as one index can be far too long for a matrix, so before a product
// or an elimination the indices that occur are numbered afresh, and afterwards they get their old numbers back.

namespace MpuExact;

/// <summary>Distinct positions, each with a nonzero value.</summary>
internal abstract class SparseStorage<T>(long[] positions, T[] values) : Storage<T>
    where T : struct, IEquatable<T>
{
    public long[] Positions => positions;

    public T[] Values => values;

    public override bool IsZero => values.Length == 0;

    public override IEnumerable<(long Position, T Value)> Entries
    {
        get
        {
            var (sorted, sortedValues) = Sorted(positions, values);
            return sorted.Zip(sortedValues);
        }
    }

    public override Storage<T> Create(long count, IEnumerable<(long Position, T Value)> entries)
    {
        List<long> listedPositions = [];
        List<T> listedValues = [];
        foreach (var (position, value) in entries)
        {
            if (listedValues.Count == listedValues.Capacity)
            {
                ArithmeticLimits.Entries.Check(listedValues.Count + 1);
            }

            listedPositions.Add(position);
            listedValues.Add(value);
        }

        return Merged([.. listedPositions], [.. listedValues]);
    }

    public override Storage<T> Move(Shape from, Shape to) => With(from.Move(positions, to), values);

    public override Storage<T> Add(Storage<T> other)
    {
        var second = (SparseStorage<T>)other;
        return Merged([.. positions, .. second.Positions], [.. values, .. second.Values]);
    }

    public override Storage<T> Scale(T factor) => factor.Equals(One) ? this : Map(value => Multiply(factor, value));

    public override bool SameAs(Storage<T> other) =>
        values.Length == ((SparseStorage<T>)other).Values.Length && Entries.SequenceEqual(other.Entries);

    public override Storage<T> Multiply(Storage<T> other, long rows, long inner, long columns)
    {
        var second = (SparseStorage<T>)other;
        var (leftRows, leftInner) = RowsAndColumns(inner);
        var (rightInner, rightColumns) = second.RowsAndColumns(columns);
        var rowNumbers = new Numbering(rows, leftRows);
        var innerNumbers = new Numbering(inner, leftInner, rightInner);
        var columnNumbers = new Numbering(columns, rightColumns);
        var left = Compress(leftRows, rowNumbers, leftInner, innerNumbers);
        var right = second.Compress(rightInner, innerNumbers, rightColumns, columnNumbers);
        return Restore(Multiply(left, right), rowNumbers, columnNumbers);
    }

    public override (Storage<T> Coefficients, Storage<T> Basis, int Rank) Factor(long rows, long columns)
    {
        var (rowIndices, columnIndices) = RowsAndColumns(columns);
        var rowNumbers = new Numbering(rows, rowIndices);
        var columnNumbers = new Numbering(columns, columnIndices);
        var matrix = Compress(rowIndices, rowNumbers, columnIndices, columnNumbers);
        var basis = RowReduce(matrix);

        // A row has its coefficients in the pivot columns.
        int[] pivots = [.. Enumerable.Range(0, basis.Rows).Select(row => basis.RowIndices(row)[0])];
        var coefficients = matrix.KeepColumns(pivots);
        var joint = Numbering.Unchanged(basis.Rows);
        return (Restore(coefficients, rowNumbers, joint), Restore(basis, joint, columnNumbers), basis.Rows);
    }

    public SparseStorage<T> Map(Func<T, T> function) =>
        WithoutZeros(positions, Array.ConvertAll(values, function.Invoke));

    protected abstract SparseStorage<T> With(long[] newPositions, T[] newValues);

    protected abstract T Add(T a, T b);

    protected abstract T Multiply(T a, T b);

    protected abstract SparseRows<T> Multiply(SparseRows<T> left, SparseRows<T> right);

    /// <summary>The nonzero rows of the reduced row echelon form.</summary>
    protected abstract SparseRows<T> RowReduce(SparseRows<T> matrix);

    protected SparseStorage<T> WithoutZeros(long[] newPositions, T[] newValues)
    {
        if (!newValues.AsSpan().Contains(default(T)))
        {
            return With(newPositions, newValues);
        }

        int[] kept = [.. Enumerable.Range(0, newValues.Length).Where(k => !newValues[k].Equals(default))];
        return With(Array.ConvertAll(kept, k => newPositions[k]), Array.ConvertAll(kept, k => newValues[k]));
    }

    protected (long[] Rows, long[] Columns) RowsAndColumns(long columns)
    {
        var rowIndices = new long[positions.Length];
        var columnIndices = new long[positions.Length];
        for (int k = 0; k < positions.Length; k++)
        {
            (rowIndices[k], columnIndices[k]) = Math.DivRem(positions[k], columns);
        }

        return (rowIndices, columnIndices);
    }

    protected SparseRows<T> Compress(long[] rows, Numbering rowNumbers, long[] columns, Numbering columnNumbers)
    {
        int[] rowOf = rowNumbers.NumbersOf(rows);
        int[] columnOf = columnNumbers.NumbersOf(columns);
        return Gathering.Distinct(rowNumbers.Count, columnNumbers.Count, rowOf, columnOf, values);
    }

    protected SparseStorage<T> Restore(SparseRows<T> matrix, Numbering rowNumbers, Numbering columnNumbers)
    {
        var newPositions = new long[matrix.Values.Length];
        for (int row = 0; row < matrix.Rows; row++)
        {
            long start = rowNumbers.IndexOf(row) * columnNumbers.Range;
            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1]; k++)
            {
                newPositions[k] = start + columnNumbers.IndexOf(matrix.Indices[k]);
            }
        }

        return With(newPositions, matrix.Values);
    }

    private static (long[] Positions, T[] Values) Sorted(long[] positions, T[] values)
    {
        int inOrder = 1;
        while (inOrder < positions.Length && positions[inOrder - 1] <= positions[inOrder])
        {
            inOrder++;
        }

        if (inOrder >= positions.Length)
        {
            return (positions, values);
        }

        long[] sorted = [.. positions];
        int[] order = [.. Enumerable.Range(0, positions.Length)];
        Array.Sort(sorted, order);
        return (sorted, Array.ConvertAll(order, k => values[k]));
    }

    private SparseStorage<T> Merged(long[] givenPositions, T[] givenValues)
    {
        var (sorted, terms) = Sorted(givenPositions, givenValues);
        int count = 0;
        for (int k = 0; k < sorted.Length; k++)
        {
            if (count > 0 && sorted[count - 1] == sorted[k])
            {
                terms[count - 1] = Add(terms[count - 1], terms[k]);
                continue;
            }

            (sorted[count], terms[count]) = (sorted[k], terms[k]);
            count++;
        }

        return WithoutZeros(sorted[..count], terms[..count]);
    }
}
