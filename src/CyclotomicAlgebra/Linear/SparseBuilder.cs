namespace CyclotomicAlgebra;

/// <summary>Builds compressed rows in order, drops zeros, and enforces the limits on matrices.</summary>
internal sealed class SparseBuilder<T> where T : struct, IEquatable<T>
{
    private readonly int _columns;
    private readonly int[] _starts;
    private readonly List<int> _indices = [];
    private readonly List<T> _values = [];
    private readonly long _mostEntries = ArithmeticLimits.Entries.Value;
    private int _row;

    public SparseBuilder(long rows, long columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        ArithmeticLimits.Dimension.Check(Math.Max(rows, columns));
        _columns = (int)columns;
        _starts = new int[rows + 1];
    }

    public void Add(int column, T value)
    {
        if (value.Equals(default))
        {
            return;
        }

        if (_values.Count >= _mostEntries)
        {
            throw new LimitExceededException(ArithmeticLimits.Entries, _values.Count + 1);
        }

        _indices.Add(column);
        _values.Add(value);
    }

    public void EndRow() => _starts[++_row] = _values.Count;

    public SparseRows<T> Build() => new(_row, _columns, _starts, [.. _indices], [.. _values]);
}
