namespace MpuExact;

/// <summary>Small numbers for the indices that occur in a long range, in the same order.</summary>
internal sealed class Numbering
{
    /// <summary>A range with at most this many indices for each one used keeps its numbers.</summary>
    private const int Slack = 4;

    private readonly long[]? _indices;
    private readonly Dictionary<long, int> _numbers = [];

    public Numbering(long range, params long[][] used)
    {
        Range = range;
        if (range <= Math.Min(Slack * used.Sum(indices => indices.LongLength), ArithmeticLimits.Dimension.Value))
        {
            Count = (int)range;
            return;
        }

        foreach (long[] indices in used)
        {
            foreach (long index in indices)
            {
                _numbers[index] = 0;
            }
        }

        _indices = [.. _numbers.Keys];
        Array.Sort(_indices);
        Count = _indices.Length;
        for (int number = 0; number < Count; number++)
        {
            _numbers[_indices[number]] = number;
        }
    }

    private Numbering(int range) => (Range, Count) = (range, range);

    public long Range { get; }

    public int Count { get; }

    public static Numbering Unchanged(int range) => new(range);

    public int[] NumbersOf(long[] indices)
    {
        var numbers = new int[indices.Length];
        for (int k = 0; k < numbers.Length; k++)
        {
            numbers[k] = _indices is null ? (int)indices[k] : _numbers[indices[k]];
        }

        return numbers;
    }

    public long IndexOf(int number) => _indices is null ? number : _indices[number];
}
