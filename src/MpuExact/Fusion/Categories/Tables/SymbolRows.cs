namespace MpuExact;

/// <summary>One term of a row of F: the two vertices of its column, and its value.</summary>
internal readonly record struct RowTerm(int Inner, int Outer, Cyclotomic Value);

/// <summary>
/// The nonzero symbols, by rows. A row is a pair of vertices a·b→e and e·c→d. Those that can follow one a·b→e are
/// consecutive, so a row is found without a search.
/// </summary>
internal sealed class SymbolRows
{
    private readonly int[] _offsets;
    private readonly RowTerm[][] _rows;

    /// <summary>From symbols that fit the rules, each at a place of its own.</summary>
    public SymbolRows(FusionRing ring, IEnumerable<(Corners At, Cyclotomic Value)> symbols)
    {
        Ring = ring;
        _offsets = new int[ring.Vertices.Count];
        long count = 0;
        foreach (var (v, vertex) in ring.Vertices.Index())
        {
            var (start, end) = ring.VerticesOf(vertex.Product);
            _offsets[v] = (int)count - start;
            count += end - start;
            CategoryLimits.Symbols.Check(count);
        }

        _rows = new RowTerm[count][];
        Array.Fill(_rows, []);
        foreach (var (at, value) in symbols.Where(symbol => !symbol.Value.IsZero))
        {
            ref var row = ref _rows[_offsets[at.RowInner] + at.RowOuter];
            row = [.. row, new(at.ColumnInner, at.ColumnOuter, value)];
            CategoryLimits.Symbols.Check(++Count);
        }

        foreach (var row in _rows.Where(row => row.Length > 1))
        {
            Array.Sort(row, (x, y) => (x.Inner, x.Outer).CompareTo((y.Inner, y.Outer)));
        }
    }

    public FusionRing Ring { get; }

    public int Count { get; }

    /// <summary>Every nonzero symbol, in an order that depends only on the rules and on which are zero.</summary>
    public IEnumerable<(Corners At, Cyclotomic Value)> All
    {
        get
        {
            foreach (var (inner, vertex) in Ring.Vertices.Index())
            {
                var (start, end) = Ring.VerticesOf(vertex.Product);
                for (int outer = start; outer < end; outer++)
                {
                    foreach (var term in Row(inner, outer))
                    {
                        yield return (new(inner, outer, term.Inner, term.Outer), term.Value);
                    }
                }
            }
        }
    }

    public Cyclotomic this[Corners at] =>
        Array.Find(Row(at.RowInner, at.RowOuter), x => (x.Inner, x.Outer) == (at.ColumnInner, at.ColumnOuter)).Value;

    /// <summary>The tree (a·b)·c of two vertices, as a sum of trees a·(b·c). The array must not be changed.</summary>
    public RowTerm[] Row(int inner, int outer) => _rows[_offsets[inner] + outer];
}
