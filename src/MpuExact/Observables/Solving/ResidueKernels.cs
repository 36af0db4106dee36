// Kernels modulo a prime. Sparse equations are split into the systems that share no unknown. A system with long rows is
// eliminated densely, with vector instructions, and from only a few more rows than it has unknowns.

namespace MpuExact;

internal static class ResidueKernels
{
    /// <summary>A system is eliminated densely if at least one entry in so many is not zero.</summary>
    private const int MostCellsPerEntry = 256;

    private const int LeastEntriesInADenseRow = 6;
    private const int SpareRows = 16;

    /// <summary>The kernel of some of the rows, as columns, and whether those were all the rows.</summary>
    public static (ResidueMatrix Kernel, bool IsComplete) OfSparse(ResidueMatrix equations)
    {
        var (field, rows) = (equations.Field, equations.Storage);
        var entries = new List<(int Row, int Column, ulong Value)>();
        var (vectors, isComplete) = (0, true);
        int[] local = new int[equations.Columns];
        foreach (var (columns, all) in Systems(rows))
        {
            if (all.Length == 0)
            {
                entries.Add((columns[0], vectors++, 1));
                continue;
            }

            foreach (var (k, column) in columns.Index())
            {
                local[column] = k;
            }

            double meanLength = all.Average(row => rows.RowIndices(row).Length);
            bool isDense =
                IsSmall(field)
                && meanLength >= LeastEntriesInADenseRow
                && meanLength * MostCellsPerEntry >= columns.Length;
            int[] chosen = isDense
                ? Sample(all, columns.Length + SpareRows)
                : [.. all.OrderBy(row => rows.RowIndices(row).Length)];
            var system = chosen.SelectMany(
                (row, k) =>
                    Enumerable
                        .Range(rows.Starts[row], rows.RowIndices(row).Length)
                        .Select(at => (k, local[rows.Indices[at]], rows.Values[at]))
            );
            var kernel = Of(field, chosen.Length, columns.Length, system, isDense);
            entries.AddRange(kernel.Entries.Select(e => (columns[e.Row], vectors + e.Column, e.Value)));
            vectors += kernel.Columns;
            isComplete &= chosen.Length == all.Length || kernel.Columns == 0;
        }

        return (ResidueMatrix.FromEntries(field, equations.Columns, vectors, entries), isComplete);
    }

    /// <summary>
    /// The kernel of some rows, as columns. Eliminating from the last unknown leaves it in echelon form.
    /// </summary>
    public static ResidueMatrix OfDense(PrimeField field, IReadOnlyList<ulong[]> rows, int columns)
    {
        var entries = rows.SelectMany(
            (values, row) => values.Select((value, column) => (row, columns - 1 - column, value))
        );
        var kernel = Of(field, rows.Count, columns, entries, IsSmall(field));
        return kernel.Rearrange(columns, kernel.Columns, (unknown, vector) =>
            (columns - 1 - unknown, kernel.Columns - 1 - vector)
        );
    }

    private static bool IsSmall(PrimeField field) => field.Prime < DenseResidueKernel.PrimeBound;

    private static int[] Sample(int[] rows, int count)
    {
        int[] shuffled = [.. rows];
        new Random(1).Shuffle(shuffled);
        return shuffled[..Math.Min(count, rows.Length)];
    }

    private static ResidueMatrix Of(
        PrimeField field,
        int rows,
        int columns,
        IEnumerable<(int, int, ulong)> entries,
        bool isDense
    )
    {
        if (!isDense)
        {
            return ResidueMatrix.FromEntries(field, rows, columns, entries).Kernel();
        }

        var (basis, pivots) = DenseResidueMatrix.FromEntries(field, rows, columns, entries).RowReduce();
        int[] free = [.. Enumerable.Range(0, columns).Except(pivots)];
        var atPivots =
            from pivot in pivots.Index()
            from vector in Enumerable.Range(0, free.Length)
            let value = basis[pivot.Index, free[vector]]
            where value != 0
            select (pivot.Item, vector, field.Negate(value));
        return ResidueMatrix.FromEntries(
            field,
            columns,
            free.Length,
            atPivots.Concat(free.Select((column, vector) => (column, vector, 1UL)))
        );
    }

    /// <summary>The connected sets of columns, each with its nonzero rows.</summary>
    private static IEnumerable<(int[] Columns, int[] Rows)> Systems(SparseRows<ulong> matrix)
    {
        int[] parent = [.. Enumerable.Range(0, matrix.Columns)];
        int Root(int column)
        {
            while (parent[column] != column)
            {
                column = parent[column] = parent[parent[column]];
            }

            return column;
        }

        int[] nonzero = [.. Enumerable.Range(0, matrix.Rows).Where(row => !matrix.RowIndices(row).IsEmpty)];
        foreach (int row in nonzero)
        {
            int first = Root(matrix.RowIndices(row)[0]);
            foreach (int column in matrix.RowIndices(row))
            {
                parent[Root(column)] = first;
            }
        }

        var rows = nonzero.ToLookup(row => Root(matrix.RowIndices(row)[0]));
        return Enumerable
            .Range(0, matrix.Columns)
            .GroupBy(Root)
            .Select(columns => (columns.ToArray(), rows[columns.Key].ToArray()));
    }
}
