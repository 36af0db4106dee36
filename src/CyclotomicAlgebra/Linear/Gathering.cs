// Entries in any order become compressed rows by two counting sorts: by column, and then stably by row. Entries at one
// position then meet, and add up. If the columns far outnumber the entries, the first sort compares instead.

namespace CyclotomicAlgebra;

internal static class Gathering
{
    public static SparseRows<T> Rows<T, TRing>(
        TRing ring,
        long rows,
        long columns,
        ReadOnlySpan<(int Row, int Column)> places,
        ReadOnlySpan<T> values
    )
        where T : struct, IEquatable<T>
        where TRing : IRing<T>
    {
        var builder = new SparseBuilder<T>(rows, columns, places.Length);
        int[] columnOf = GC.AllocateUninitializedArray<int>(places.Length);
        int[] rowOf = GC.AllocateUninitializedArray<int>(places.Length);
        for (int k = 0; k < places.Length; k++)
        {
            SparseRows<T>.CheckPosition(places[k].Row, places[k].Column, (int)rows, (int)columns);
            (rowOf[k], columnOf[k]) = places[k];
        }

        int[] order = Order((int)rows, (int)columns, rowOf, columnOf);
        for (int row = 0, k = 0; row < rows; builder.EndRow(), row++)
        {
            while (k < order.Length && rowOf[order[k]] == row)
            {
                var (place, sum) = (places[order[k]], values[order[k]]);
                for (k++; k < order.Length && places[order[k]] == place; k++)
                {
                    sum = ring.Add(sum, values[order[k]]);
                }

                builder.Add(place.Column, sum);
            }
        }

        return builder.Build();
    }

    /// <summary>The same for nonzero values at distinct places, which are in range.</summary>
    public static SparseRows<T> Distinct<T>(int rows, int columns, int[] rowOf, int[] columnOf, T[] values)
        where T : struct, IEquatable<T>
    {
        ArithmeticLimits.Dimension.Check(Math.Max(rows, columns));
        int[] starts = Starts(rowOf, rows);
        if (AreInOrder(rowOf, columnOf))
        {
            return new(rows, columns, starts, columnOf, values);
        }

        int[] order = Order(rows, columns, rowOf, columnOf);
        var (indices, sorted) = (new int[order.Length], new T[order.Length]);
        for (int k = 0; k < order.Length; k++)
        {
            (indices[k], sorted[k]) = (columnOf[order[k]], values[order[k]]);
        }

        return new(rows, columns, starts, indices, sorted);
    }

    private static bool AreInOrder(int[] rowOf, int[] columnOf)
    {
        for (int k = 1; k < rowOf.Length; k++)
        {
            if (rowOf[k] < rowOf[k - 1] || (rowOf[k] == rowOf[k - 1] && columnOf[k] < columnOf[k - 1]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The numbers of the entries, row by row and by ascending column.</summary>
    private static int[] Order(int rows, int columns, int[] rowOf, int[] columnOf)
    {
        int[] byColumn = [.. Enumerable.Range(0, columnOf.Length)];
        if (columns > 16L * columnOf.Length)
        {
            Array.Sort([.. columnOf], byColumn);
        }
        else
        {
            byColumn = SortBy(columnOf, columns, byColumn);
        }

        return SortBy(rowOf, rows, byColumn);
    }

    /// <summary>For each number up to a bound, how many of the keys are smaller.</summary>
    private static int[] Starts(int[] keys, int bound)
    {
        int[] starts = new int[bound + 1];
        foreach (int key in keys)
        {
            starts[key + 1]++;
        }

        for (int key = 1; key <= bound; key++)
        {
            starts[key] += starts[key - 1];
        }

        return starts;
    }

    /// <summary>The items in a stable order of their keys, which are below a bound.</summary>
    private static int[] SortBy(int[] keys, int bound, int[] items)
    {
        int[] starts = Starts(keys, bound);
        int[] sorted = GC.AllocateUninitializedArray<int>(items.Length);
        foreach (int item in items)
        {
            sorted[starts[keys[item]]++] = item;
        }

        return sorted;
    }
}
