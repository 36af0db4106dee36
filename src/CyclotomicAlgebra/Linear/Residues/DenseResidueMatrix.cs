namespace CyclotomicAlgebra;

/// <summary>
/// A dense matrix modulo an odd prime below 2²⁸, which is small enough for vector instructions. Where few entries are
/// zero, it multiplies many times faster than a <see cref="ResidueMatrix"/>.
/// </summary>
/// <remarks>
/// Immutable and thread-safe. Mixing two fields, or shapes that do not fit, throws <see cref="ArgumentException"/>.
/// </remarks>
public sealed class DenseResidueMatrix
{
    private readonly DenseResidueKernel _kernel;
    private readonly uint[] _stored;

    internal DenseResidueMatrix(PrimeField field, DenseResidueKernel kernel, int rows, int columns, uint[] stored)
    {
        (Field, _kernel, _stored) = (field, kernel, stored);
        (Rows, Columns) = (rows, columns);
    }

    /// <summary>The field of the entries.</summary>
    public PrimeField Field { get; }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>Whether every entry is zero.</summary>
    public bool IsZero => !_stored.AsSpan().ContainsAnyExcept(0U);

    /// <summary>The entries row by row, as the kernel stores them.</summary>
    internal ReadOnlySpan<uint> Stored => _stored;

    /// <summary>The entry at a position.</summary>
    public ulong this[int row, int column]
    {
        get
        {
            SparseRows<ulong>.CheckPosition(row, column, Rows, Columns);
            return _kernel.Decode(_stored[row * Columns + column]);
        }
    }

    /// <summary>The sum.</summary>
    public static DenseResidueMatrix operator +(DenseResidueMatrix left, DenseResidueMatrix right) =>
        left.AddMultiple(1, right);

    /// <summary>The difference.</summary>
    public static DenseResidueMatrix operator -(DenseResidueMatrix left, DenseResidueMatrix right) =>
        left.AddMultiple(left.Field.Negate(1), right);

    /// <summary>The matrix product.</summary>
    public static DenseResidueMatrix operator *(DenseResidueMatrix left, DenseResidueMatrix right)
    {
        left.RequireFit(right, left.Columns == right.Rows);
        CheckSize(left.Rows, right.Columns);
        uint[] product = left._kernel.Multiply(left._stored, right._stored, left.Rows, left.Columns, right.Columns);
        return left.With(left.Rows, right.Columns, product);
    }

    /// <summary>The matrix times a residue.</summary>
    public static DenseResidueMatrix operator *(ulong factor, DenseResidueMatrix matrix) =>
        matrix.AddMultiple(matrix.Field.Subtract(factor, 1), matrix);

    /// <summary>
    /// The fields that this type accepts and in which Q(ζₙ) splits, for n = <paramref name="order"/>, by descending
    /// prime. There are finitely many, and for a large n there may be none.
    /// </summary>
    public static IEnumerable<PrimeField> Fields(long order) =>
        SplittingPrimes.Below(DenseResidueKernel.PrimeBound, order);

    /// <summary>The matrix with these residues, in any order. Entries at one position add up.</summary>
    public static DenseResidueMatrix FromEntries(
        PrimeField field,
        int rows,
        int columns,
        IEnumerable<(int Row, int Column, ulong Value)> entries
    )
    {
        if (field.Prime >= DenseResidueKernel.PrimeBound || field.Prime % 2 == 0)
        {
            throw new ArgumentException($"{field.Prime} is not an odd prime below 2^28.", nameof(field));
        }

        CheckSize(rows, columns);
        var kernel = new DenseResidueKernel((uint)field.Prime);
        var stored = new uint[rows * columns];
        foreach (var (row, column, value) in entries)
        {
            SparseRows<ulong>.CheckPosition(row, column, rows, columns);
            ref uint entry = ref stored[row * columns + column];
            entry = (uint)field.Add(entry, kernel.Encode(value));
        }

        return new(field, kernel, rows, columns, stored);
    }

    /// <summary>The same entries, read row by row, in another shape. Nothing is copied.</summary>
    public DenseResidueMatrix Reshape(int rows, int columns) =>
        rows >= 0 && columns >= 0 && (long)rows * columns == _stored.Length
            ? With(rows, columns, _stored)
            : throw new ArgumentException($"A {Rows}×{Columns} matrix cannot be read as {rows}×{columns}.");

    /// <summary>
    /// The matrix whose entry (r, c) is number rowOffsets[r] + columnOffsets[c] of this one, counted row by row. This
    /// selects rows and columns, transposes, and permutes the legs of a tensor.
    /// </summary>
    public DenseResidueMatrix Gather(ReadOnlySpan<int> rowOffsets, ReadOnlySpan<int> columnOffsets)
    {
        int columns = columnOffsets.Length;
        CheckSize(rowOffsets.Length, columns);
        bool consecutive = true;
        for (int c = 0; c < columns; c++)
        {
            consecutive &= columnOffsets[c] == c;
        }

        var gathered = GC.AllocateUninitializedArray<uint>(rowOffsets.Length * columns);
        for (int r = 0; r < rowOffsets.Length; r++)
        {
            var source = _stored.AsSpan(rowOffsets[r]);
            var target = gathered.AsSpan(r * columns, columns);
            if (consecutive)
            {
                source[..columns].CopyTo(target);
                continue;
            }

            for (int c = 0; c < columnOffsets.Length; c++)
            {
                target[c] = source[columnOffsets[c]];
            }
        }

        return With(rowOffsets.Length, columns, gathered);
    }

    /// <summary>The matrix of the given columns, in the given order.</summary>
    public DenseResidueMatrix SelectColumns(IReadOnlyList<int> columns) =>
        columns.All(column => (uint)column < Columns)
            ? Gather([.. Enumerable.Range(0, Rows).Select(row => row * Columns)], [.. columns])
            : throw new ArgumentOutOfRangeException(nameof(columns), $"The matrix has {Columns} columns.");

    /// <inheritdoc cref="Matrix.RowReduce"/>
    public (DenseResidueMatrix Basis, IReadOnlyList<int> Pivots) RowReduce()
    {
        var (basis, unsorted) = UnsortedEchelonForm();
        int[] pivots = [.. unsorted];
        int[] rowOffsets = [.. Enumerable.Range(0, pivots.Length).Select(row => row * Columns)];
        Array.Sort(pivots, rowOffsets);
        return (basis.Gather(rowOffsets, [.. Enumerable.Range(0, Columns)]), pivots);
    }

    /// <summary>An X with this·X = 1. The rows must be independent.</summary>
    internal DenseResidueMatrix RightInverse()
    {
        // The echelon form of [this | 1] ends in the inverse of the pivot columns.
        int width = Columns + Rows;
        var beside = new uint[Rows * width];
        for (int row = 0; row < Rows; row++)
        {
            _stored.AsSpan(row * Columns, Columns).CopyTo(beside.AsSpan(row * width));
            beside[row * width + Columns + row] = _kernel.Encode(1);
        }

        var (basis, pivots) = With(Rows, width, beside).UnsortedEchelonForm();
        var inverse = new uint[Columns * Rows];
        foreach (var (row, pivot) in pivots.Index())
        {
            basis._stored.AsSpan(row * width + Columns, Rows).CopyTo(inverse.AsSpan(pivot * Rows));
        }

        return With(Columns, Rows, inverse);
    }

    private static void CheckSize(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Math.Min(rows, columns), nameof(rows));
        ArithmeticLimits.Entries.Check((long)rows * columns);
    }

    private DenseResidueMatrix With(int rows, int columns, uint[] stored) => new(Field, _kernel, rows, columns, stored);

    /// <summary>Reduces each half of the rows, and clears it of the other's pivots by one product.</summary>
    private (DenseResidueMatrix Basis, int[] Pivots) UnsortedEchelonForm()
    {
        if (IsZero)
        {
            return (With(0, Columns, []), []);
        }

        if (DenseResidueKernel.CanEliminate(Rows, Columns))
        {
            var (rows, pivots) = _kernel.Eliminate(_stored, Rows, Columns);
            return (With(pivots.Count, Columns, rows), [.. pivots]);
        }

        var (upper, upperPivots) = RowRange(0, Rows / 2).UnsortedEchelonForm();
        var (lower, lowerPivots) = RowRange(Rows / 2, Rows).Without(upper, upperPivots).UnsortedEchelonForm();
        if (lower.Rows == 0)
        {
            return (upper, upperPivots);
        }

        upper = upper.Without(lower, lowerPivots);
        var basis = With(upper.Rows + lower.Rows, Columns, [.. upper._stored, .. lower._stored]);
        return (basis, [.. upperPivots, .. lowerPivots]);
    }

    private DenseResidueMatrix RowRange(int from, int to) =>
        With(to - from, Columns, _stored[(from * Columns)..(to * Columns)]);

    /// <summary>Each row less the combination of a basis that agrees with it at the pivots.</summary>
    private DenseResidueMatrix Without(DenseResidueMatrix basis, int[] pivots) =>
        pivots.Length == 0 ? this : this - SelectColumns(pivots) * basis;

    private DenseResidueMatrix AddMultiple(ulong factor, DenseResidueMatrix other)
    {
        RequireFit(other, Rows == other.Rows && Columns == other.Columns);
        return With(Rows, Columns, _kernel.AddMultiple(_stored, _kernel.Encode(factor), other._stored));
    }

    private void RequireFit(DenseResidueMatrix other, bool shapesFit)
    {
        if (Field.Prime != other.Field.Prime)
        {
            throw new ArgumentException("The matrices are over different fields.");
        }

        if (!shapesFit)
        {
            throw new ArgumentException($"A {Rows}×{Columns} matrix does not fit a {other.Rows}×{other.Columns} one.");
        }
    }
}
