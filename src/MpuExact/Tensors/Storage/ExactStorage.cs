namespace MpuExact;

/// <summary>Cyclotomic entries, multiplied and reduced as a <see cref="Matrix"/>.</summary>
internal sealed class ExactStorage(long[] positions, Cyclotomic[] values) : SparseStorage<Cyclotomic>(positions, values)
{
    public static readonly ExactStorage Empty = new([], []);

    public override Cyclotomic One => Cyclotomic.One;

    public static SparseStorage<Cyclotomic> Of(Matrix matrix) =>
        Empty.Restore(matrix.Storage, Numbering.Unchanged(matrix.Rows), Numbering.Unchanged(matrix.Columns));

    public Matrix ToMatrix(long rows, long columns)
    {
        ArithmeticLimits.Dimension.Check(Math.Max(rows, columns));
        var (rowIndices, columnIndices) = RowsAndColumns(columns);
        var (rowNumbers, columnNumbers) = (Numbering.Unchanged((int)rows), Numbering.Unchanged((int)columns));
        return new(Compress(rowIndices, rowNumbers, columnIndices, columnNumbers));
    }

    protected override SparseStorage<Cyclotomic> With(long[] newPositions, Cyclotomic[] newValues) =>
        new ExactStorage(newPositions, newValues);

    protected override Cyclotomic Add(Cyclotomic a, Cyclotomic b) => a + b;

    protected override Cyclotomic Multiply(Cyclotomic a, Cyclotomic b) => a * b;

    protected override SparseRows<Cyclotomic> Multiply(SparseRows<Cyclotomic> left, SparseRows<Cyclotomic> right) =>
        (new Matrix(left) * new Matrix(right)).Storage;

    protected override SparseRows<Cyclotomic> RowReduce(SparseRows<Cyclotomic> matrix) =>
        new Matrix(matrix).RowReduce().Basis.Storage;
}
