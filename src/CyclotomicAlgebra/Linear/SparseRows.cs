using System.Runtime.InteropServices;

namespace CyclotomicAlgebra;

/// <summary>The arithmetic that sparse matrices need from their entries, whose default value is zero.</summary>
internal interface IRing<T>
{
    T Add(T a, T b);

    T Multiply(T a, T b);
}

/// <summary>
/// Compressed rows: the nonzero entries row by row, with ascending columns. Exact and modular matrices share it.
/// </summary>
internal sealed class SparseRows<T>(int rows, int columns, int[] starts, int[] indices, T[] values)
    where T : struct, IEquatable<T>
{
    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    public int[] Starts { get; } = starts;

    public int[] Indices { get; } = indices;

    public T[] Values { get; } = values;

    public IEnumerable<(int Row, int Column, T Value)> Entries
    {
        get
        {
            for (int row = 0; row < Rows; row++)
            {
                for (int k = Starts[row]; k < Starts[row + 1]; k++)
                {
                    yield return (row, Indices[k], Values[k]);
                }
            }
        }
    }

    public T this[int row, int column]
    {
        get
        {
            CheckPosition(row, column, Rows, Columns);
            int k = RowIndices(row).BinarySearch(column);
            return k < 0 ? default : Values[Starts[row] + k];
        }
    }

    /// <summary>Entries in any order; those at one position add up.</summary>
    public static SparseRows<T> FromEntries<TRing>(
        TRing ring,
        long rows,
        long columns,
        IEnumerable<(int Row, int Column, T Value)> entries
    )
        where TRing : IRing<T>
    {
        ArithmeticLimits.Dimension.Check(Math.Max(rows, columns));
        List<(int Row, int Column)> places = [];
        List<T> values = [];
        foreach (var (row, column, value) in entries)
        {
            if (values.Count == values.Capacity)
            {
                ArithmeticLimits.Entries.Check(values.Count + 1);
            }

            places.Add((row, column));
            values.Add(value);
        }

        return Gathering.Rows(
            ring,
            rows,
            columns,
            CollectionsMarshal.AsSpan(places),
            CollectionsMarshal.AsSpan(values)
        );
    }

    public ReadOnlySpan<int> RowIndices(int row) => Indices.AsSpan(Starts[row]..Starts[row + 1]);

    public ReadOnlySpan<T> RowValues(int row) => Values.AsSpan(Starts[row]..Starts[row + 1]);

    /// <summary>The same pattern with other values, of which the zeros are dropped.</summary>
    public SparseRows<TResult> With<TResult>(TResult[] values)
        where TResult : struct, IEquatable<TResult>
    {
        if (!values.AsSpan().Contains(default(TResult)))
        {
            return new(Rows, Columns, Starts, Indices, values);
        }

        var builder = new SparseBuilder<TResult>(
            Rows,
            Columns,
            values.Length - values.AsSpan().Count(default(TResult))
        );
        for (int row = 0; row < Rows; row++)
        {
            for (int k = Starts[row]; k < Starts[row + 1]; k++)
            {
                builder.Add(Indices[k], values[k]);
            }

            builder.EndRow();
        }
        return builder.Build();
    }

    /// <summary>The matrix of some of the columns, which are given in ascending order.</summary>
    public SparseRows<T> KeepColumns(ReadOnlySpan<int> kept)
    {
        var builder = new SparseBuilder<T>(Rows, kept.Length);
        for (int row = 0; row < Rows; builder.EndRow(), row++)
        {
            for (int k = Starts[row]; k < Starts[row + 1]; k++)
            {
                if (kept.BinarySearch(Indices[k]) is >= 0 and var column)
                {
                    builder.Add(column, Values[k]);
                }
            }
        }

        return builder.Build();
    }

    public SparseRows<T> Transpose()
    {
        var starts = new int[Columns + 2];
        foreach (int column in Indices)
        {
            starts[column + 2]++;
        }

        for (int column = 2; column < starts.Length; column++)
        {
            starts[column] += starts[column - 1];
        }

        var indices = new int[Indices.Length];
        var values = new T[Values.Length];
        for (int row = 0; row < Rows; row++)
        {
            for (int k = Starts[row]; k < Starts[row + 1]; k++)
            {
                int to = starts[Indices[k] + 1]++;
                (indices[to], values[to]) = (row, Values[k]);
            }
        }
        return new(Columns, Rows, starts[..^1], indices, values);
    }

    /// <summary>The multiplications in a product with <paramref name="other"/>.</summary>
    public long ProductCost(SparseRows<T> other)
    {
        if (Columns != other.Rows)
        {
            throw new ArgumentException(
                $"A {Rows}×{Columns} matrix cannot multiply a {other.Rows}×{other.Columns} one."
            );
        }

        long cost = 0;
        foreach (int k in Indices)
        {
            cost += other.Starts[k + 1] - other.Starts[k];
        }

        return cost;
    }

    /// <summary>Gustavson's product: each row of the result is gathered in a dense accumulator.</summary>
    public SparseRows<T> Multiply<TRing>(TRing ring, SparseRows<T> other)
        where TRing : IRing<T>
    {
        // Most products fill between a quarter and all of what their terms could.
        var builder = new SparseBuilder<T>(
            Rows,
            other.Columns,
            Math.Min(ProductCost(other) / 4, Math.Min((long)Rows * other.Columns, 1 << 20))
        );
        var sums = new T[other.Columns];
        var touched = new IndexSet(other.Columns);
        for (int row = 0; row < Rows; row++)
        {
            for (int k = Starts[row]; k < Starts[row + 1]; k++)
            {
                for (int j = other.Starts[Indices[k]]; j < other.Starts[Indices[k] + 1]; j++)
                {
                    int column = other.Indices[j];
                    var term = ring.Multiply(Values[k], other.Values[j]);
                    sums[column] = touched.Add(column) ? term : ring.Add(sums[column], term);
                }
            }
            foreach (int column in touched.TakeAscending())
            {
                builder.Add(column, sums[column]);
            }

            builder.EndRow();
        }
        return builder.Build();
    }

    public SparseRows<T> Add<TRing>(TRing ring, SparseRows<T> other)
        where TRing : IRing<T>
    {
        if ((Rows, Columns) != (other.Rows, other.Columns))
        {
            throw new ArgumentException(
                $"A {Rows}×{Columns} matrix cannot be added to a {other.Rows}×{other.Columns} one."
            );
        }

        var builder = new SparseBuilder<T>(Rows, Columns);
        for (int row = 0, j = 0, k = 0; row < Rows; row++)
        {
            while (j < Starts[row + 1] || k < other.Starts[row + 1])
            {
                int left = j < Starts[row + 1] ? Indices[j] : int.MaxValue;
                int right = k < other.Starts[row + 1] ? other.Indices[k] : int.MaxValue;
                builder.Add(
                    Math.Min(left, right),
                    left < right ? Values[j++]
                        : right < left ? other.Values[k++]
                        : ring.Add(Values[j++], other.Values[k++])
                );
            }
            builder.EndRow();
        }
        return builder.Build();
    }

    public SparseRows<T> Kronecker<TRing>(TRing ring, SparseRows<T> other)
        where TRing : IRing<T>
    {
        long entries = (long)Values.Length * other.Values.Length;
        ArithmeticLimits.Dimension.Check(Math.Max((long)Rows * other.Rows, (long)Columns * other.Columns));
        ArithmeticLimits.Entries.Check(entries);
        var builder = new SparseBuilder<T>((long)Rows * other.Rows, (long)Columns * other.Columns, entries);
        for (int row = 0; row < Rows; row++)
        {
            for (int inner = 0; inner < other.Rows; inner++)
            {
                for (int k = Starts[row]; k < Starts[row + 1]; k++)
                {
                    for (int j = other.Starts[inner]; j < other.Starts[inner + 1]; j++)
                    {
                        builder.Add(
                            Indices[k] * other.Columns + other.Indices[j],
                            ring.Multiply(Values[k], other.Values[j])
                        );
                    }
                }
                builder.EndRow();
            }
        }
        return builder.Build();
    }

    public SparseRows<T> Rearrange<TRing>(
        TRing ring,
        long rows,
        long columns,
        Func<int, int, (int Row, int Column)> move
    )
        where TRing : IRing<T>
    {
        ArithmeticLimits.Dimension.Check(Math.Max(rows, columns));
        var places = GC.AllocateUninitializedArray<(int, int)>(Values.Length);
        for (int row = 0; row < Rows; row++)
        {
            for (int k = Starts[row]; k < Starts[row + 1]; k++)
            {
                places[k] = move(row, Indices[k]);
            }
        }

        return Gathering.Rows(ring, rows, columns, places, Values);
    }

    public bool SameAs(SparseRows<T> other) =>
        Columns == other.Columns
        && Starts.AsSpan().SequenceEqual(other.Starts)
        && Indices.AsSpan().SequenceEqual(other.Indices)
        && Values.AsSpan().SequenceEqual(other.Values);

    public static void CheckPosition(int row, int column, int rows, int columns)
    {
        if ((uint)row >= rows || (uint)column >= columns)
        {
            throw new ArgumentOutOfRangeException(
                nameof(row),
                $"({row}, {column}) is outside a {rows}×{columns} matrix."
            );
        }
    }
}
