using System.Buffers;

namespace RepRing;

/// <summary>
/// Some leaders, filled in by one thread and then sorted by cell. If each belongs to one cell only, a table says where
/// each cell begins. Otherwise a cell's members are found through their keys.
/// </summary>
/// <param name="capacity">The most leaders.</param>
/// <param name="rows">The length of each.</param>
/// <param name="hasWeights">Whether they have weights.</param>
/// <param name="tabulatedCells">The number of cells if there is to be a table, and otherwise 0.</param>
internal sealed class LeaderChunk(int capacity, int rows, bool hasWeights, int tabulatedCells)
{
    private readonly int[]? _cellStarts = tabulatedCells > 0 ? new int[tabulatedCells + 1] : null;
    private ZeroPatterns? _patterns;

    public ulong[] Keys { get; } = GC.AllocateUninitializedArray<ulong>(capacity);

    public long[] Weights { get; } = GC.AllocateUninitializedArray<long>(hasWeights ? capacity : 0);

    public ushort[] Vectors { get; } = GC.AllocateUninitializedArray<ushort>(capacity * rows);

    public int Count { get; private set; }

    public bool HasWeights => hasWeights;

    public bool IsFull => Count == capacity;

    public void Add(ulong key, int cell, long weight, ReadOnlySpan<int> multiplicities)
    {
        var stored = Vectors.AsSpan(Count * rows, multiplicities.Length);
        for (int i = 0; i < stored.Length; i++)
        {
            stored[i] = (ushort)multiplicities[i];
        }

        if (hasWeights)
        {
            Weights[Count] = weight;
        }

        if (_cellStarts is not null)
        {
            _cellStarts[cell + 1]++;
        }

        Keys[Count++] = key;
    }

    /// <summary>Moves whole entries, so that those of one cell are read from one place.</summary>
    public void Sort(KeySorter sorter, int cells)
    {
        int[] rented = ArrayPool<int>.Shared.Rent(Count);
        var sources = rented.AsSpan(0, Count);
        for (int i = 0; i < sources.Length; i++)
        {
            sources[i] = i;
        }

        sorter.Sort(Keys.AsSpan(0, Count), sources, Cells.MostBits);
        Reorder(Vectors, rows, sources);
        Reorder(Weights, hasWeights ? 1 : 0, sources);
        ArrayPool<int>.Shared.Return(rented);
        if (_cellStarts is null && cells == 1 << Cells.MostBits)
        {
            _patterns = ZeroPatterns.Of(Keys.AsSpan(0, Count));
        }

        for (int cell = 1; cell < _cellStarts?.Length; cell++)
        {
            _cellStarts[cell] += _cellStarts[cell - 1];
        }
    }

    /// <summary>Adds the positions of a cell's members.</summary>
    public void Find(Cells.Name cell, List<int> positions)
    {
        if (_patterns is not null)
        {
            _patterns.Find(cell, positions);
            return;
        }

        if (_cellStarts is null)
        {
            KeyIndex.Find(Keys.AsSpan(0, Count), KeyIndex.Opposite(cell.Key), 0, positions);
            return;
        }

        for (int i = _cellStarts[cell.Number]; i < _cellStarts[cell.Number + 1]; i++)
        {
            positions.Add(i);
        }
    }

    private static void Reorder<T>(T[] records, int width, ReadOnlySpan<int> sources)
    {
        T[] before = ArrayPool<T>.Shared.Rent(sources.Length * width);
        Array.Copy(records, before, sources.Length * width);
        for (int i = 0; width > 0 && i < sources.Length; i++)
        {
            var from = before.AsSpan(sources[i] * width, width);
            var to = records.AsSpan(i * width, width);
            for (int j = 0; j < from.Length; j++)
            {
                to[j] = from[j];
            }
        }
        ArrayPool<T>.Shared.Return(before);
    }
}
