namespace MpuExact;

/// <summary>An integer combination of the cells [g] or [g|h] of the bar complex.</summary>
internal sealed class BarBoundary
{
    // The cell [g] is kept as (g, 0).
    private readonly SortedDictionary<(int, int), BigInteger> _terms = [];

    public bool IsZero => _terms.Count == 0;

    /// <summary>The first cell with a nonzero coefficient.</summary>
    public (int, int) Lead => _terms.Keys.First();

    public BigInteger this[(int, int) cell] => _terms.GetValueOrDefault(cell);

    /// <summary>The boundary of [g|h].</summary>
    public static BarBoundary Of(TableGroup group, int g, int h) =>
        Alternating(group.IsOdd(g), (h, 0), (group[g, h], 0), (g, 0));

    /// <summary>The boundary of [g|h|k].</summary>
    public static BarBoundary Of(TableGroup group, int g, int h, int k) =>
        Alternating(group.IsOdd(g), (h, k), (group[g, h], k), (g, group[h, k]), (g, h));

    public void Add(BarBoundary other, BigInteger times)
    {
        foreach (var (cell, coefficient) in other._terms)
        {
            Add(cell, times * coefficient);
        }
    }

    /// <summary>An antiunitary first element reverses the sign of the first face.</summary>
    private static BarBoundary Alternating(bool isOdd, params (int, int)[] faces)
    {
        var boundary = new BarBoundary();
        foreach (var (i, face) in faces.Index())
        {
            boundary.Add(face, i % 2 == 1 || (i == 0 && isOdd) ? -1 : 1);
        }
        return boundary;
    }

    private void Add((int, int) cell, BigInteger times)
    {
        _terms[cell] = this[cell] + times;
        if (_terms[cell].IsZero)
        {
            _terms.Remove(cell);
        }
    }
}
