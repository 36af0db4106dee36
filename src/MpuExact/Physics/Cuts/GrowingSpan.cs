namespace MpuExact;

/// <summary>
/// A growing space of matrices of one size. Each member of its basis is 0 at the earlier ones' pivots.
/// </summary>
internal sealed class GrowingSpan
{
    private readonly List<(int Row, int Column, Matrix Matrix)> _basis = [];
    private long _entries;

    /// <summary>Adds a matrix, unless it already lies in the space.</summary>
    public bool TryAdd(Matrix matrix)
    {
        foreach (var (row, column, member) in _basis)
        {
            if (matrix[row, column] is { IsZero: false } weight)
            {
                matrix -= weight * member;
            }
        }

        if (matrix.IsZero)
        {
            return false;
        }

        _entries += matrix.NonzeroCount;
        EvolutionLimits.Entangled.Check(_entries);
        var pivot = matrix.Entries.First();
        _basis.Add((pivot.Row, pivot.Column, matrix / pivot.Value));
        return true;
    }
}
