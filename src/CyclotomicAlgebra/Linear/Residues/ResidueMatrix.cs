namespace CyclotomicAlgebra;

/// <summary>
/// A matrix over a <see cref="PrimeField"/>, dense or sparse: the modular counterpart of <see cref="Matrix"/>.
/// </summary>
/// <remarks>
/// Immutable and thread-safe. Mixing two fields, or shapes that do not fit, throws <see cref="ArgumentException"/>.
/// </remarks>
public sealed partial class ResidueMatrix
{
    internal ResidueMatrix(PrimeField field, SparseRows<ulong> storage) => (Field, Storage) = (field, storage);

    /// <summary>The field of the entries.</summary>
    public PrimeField Field { get; }

    /// <summary>The number of rows.</summary>
    public int Rows => Storage.Rows;

    /// <summary>The number of columns.</summary>
    public int Columns => Storage.Columns;

    /// <summary>The number of nonzero entries.</summary>
    public int NonzeroCount => Storage.Values.Length;

    /// <summary>The nonzero entries, row by row.</summary>
    public IEnumerable<(int Row, int Column, ulong Value)> Entries => Storage.Entries;

    internal SparseRows<ulong> Storage { get; }

    /// <summary>The entry at a position.</summary>
    public ulong this[int row, int column] => Storage[row, column];

    /// <summary>The sum.</summary>
    public static ResidueMatrix operator +(ResidueMatrix left, ResidueMatrix right) =>
        new(left.Field, left.Storage.Add(left.RingWith(right), right.Storage));

    /// <summary>The matrix product.</summary>
    public static ResidueMatrix operator *(ResidueMatrix left, ResidueMatrix right)
    {
        var ring = left.RingWith(right);
        bool dense =
            4 * (BigInteger)left.Storage.ProductCost(right.Storage)
            > (BigInteger)left.Rows * left.Columns * right.Columns;
        return new(left.Field, dense ? left.DenseProduct(right) : left.Storage.Multiply(ring, right.Storage));
    }

    /// <summary>The matrix times a residue.</summary>
    public static ResidueMatrix operator *(ulong factor, ResidueMatrix matrix) =>
        new(
            matrix.Field,
            matrix.Storage.With(Array.ConvertAll(matrix.Storage.Values, value => matrix.Field.Multiply(factor, value)))
        );

    /// <summary>The image of an exact matrix.</summary>
    /// <exception cref="DivideByZeroException">The prime divides a denominator.</exception>
    public static ResidueMatrix Reduce(Matrix matrix, PrimeField field) =>
        new(field, matrix.Storage.With(Array.ConvertAll(matrix.Storage.Values, field.Reduce)));

    /// <summary>The matrix with these residues, in any order. Entries at one position add up.</summary>
    public static ResidueMatrix FromEntries(
        PrimeField field,
        long rows,
        long columns,
        IEnumerable<(int Row, int Column, ulong Value)> entries
    ) => new(field, SparseRows<ulong>.FromEntries(new Ring(field), rows, columns, entries));

    /// <summary>The identity matrix.</summary>
    public static ResidueMatrix Identity(PrimeField field, int size) =>
        FromEntries(field, size, size, Enumerable.Range(0, size).Select(i => (i, i, 1UL)));

    /// <summary>The transpose.</summary>
    public ResidueMatrix Transpose() => new(Field, Storage.Transpose());

    /// <inheritdoc cref="Matrix.Kronecker"/>
    public ResidueMatrix Kronecker(ResidueMatrix other) =>
        new(Field, Storage.Kronecker(RingWith(other), other.Storage));

    /// <inheritdoc cref="Matrix.Rearrange"/>
    public ResidueMatrix Rearrange(long rows, long columns, Func<int, int, (int Row, int Column)> move) =>
        new(Field, Storage.Rearrange(new Ring(Field), rows, columns, move));

    /// <summary>The sum of the diagonal.</summary>
    public ulong Trace() =>
        Enumerable.Range(0, Math.Min(Rows, Columns)).Aggregate(0UL, (sum, i) => Field.Add(sum, this[i, i]));

    /// <summary>The rank, which is at most that of any exact matrix with this image.</summary>
    public int Rank() => ResidueRowSpace.Of(this).Dimension;

    /// <inheritdoc cref="Matrix.Kernel"/>
    public ResidueMatrix Kernel()
    {
        var space = ResidueRowSpace.Of(this);
        var pivots = space.Pivots;
        var free = Enumerable.Range(0, Columns).Except(pivots).Index().ToDictionary(e => e.Item, e => e.Index);
        var atPivots = space
            .Basis()
            .Entries.Where(e => free.ContainsKey(e.Column))
            .Select(e => (pivots[e.Row], free[e.Column], Field.Negate(e.Value)));
        return FromEntries(Field, Columns, free.Count, atPivots.Concat(free.Select(e => (e.Key, e.Value, 1UL))));
    }

    private Ring RingWith(ResidueMatrix other) =>
        Field.Prime == other.Field.Prime
            ? new(Field)
            : throw new ArgumentException("The matrices are over different fields.");

    private SparseRows<ulong> DenseProduct(ResidueMatrix other)
    {
        ulong[] columns = new ulong[(long)other.Columns * Columns];
        ulong[] row = new ulong[Columns];
        foreach (var (k, column, value) in other.Entries)
        {
            columns[(long)column * Columns + k] = value;
        }

        var builder = new SparseBuilder<ulong>(Rows, other.Columns, (long)Rows * other.Columns);
        for (int r = 0; r < Rows; builder.EndRow(), r++)
        {
            Array.Clear(row);
            for (int k = Storage.Starts[r]; k < Storage.Starts[r + 1]; k++)
            {
                row[Storage.Indices[k]] = Storage.Values[k];
            }

            for (int column = 0; column < other.Columns; column++)
            {
                builder.Add(column, Field.Dot(row, columns.AsSpan(column * Columns, Columns)));
            }
        }
        return builder.Build();
    }

    private readonly struct Ring(PrimeField field) : IRing<ulong>
    {
        public ulong Add(ulong a, ulong b) => field.Add(a, b);

        public ulong Multiply(ulong a, ulong b) => field.Multiply(a, b);
    }
}
