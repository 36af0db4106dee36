namespace MpuExact;

/// <summary>Consecutive vertices that differ only in their copy.</summary>
internal readonly record struct VertexCell(int Start, int Size);

/// <summary>A new basis of a cell, as rows, whose first few vectors span one cell and the rest another.</summary>
internal sealed record CellCut(VertexCell Cell, Matrix Basis, int FirstSize);

/// <summary>The vertices of some rules, divided into cells. A gauge may mix only the copies of one cell.</summary>
internal sealed class CellPartition
{
    private readonly VertexCell[] _cellOf;

    /// <summary>All the copies of c in a·b are one cell.</summary>
    public CellPartition(FusionRing ring) =>
        _cellOf = [.. ring.Vertices.Select((v, i) => new VertexCell(i - v.Copy, ring[v.Left, v.Right, v.Product]))];

    private CellPartition(VertexCell[] cellOf) => _cellOf = cellOf;

    /// <summary>The cells that are not yet lines.</summary>
    public IEnumerable<VertexCell> Wide => _cellOf.Where(cell => cell.Size > 1).Distinct();

    public VertexCell this[int vertex] => _cellOf[vertex];

    public bool AreLines(Corners at) =>
        this[at.RowInner].Size * this[at.RowOuter].Size * this[at.ColumnInner].Size * this[at.ColumnOuter].Size == 1;

    public CellPartition After(IEnumerable<CellCut> cuts)
    {
        VertexCell[] cellOf = [.. _cellOf];
        foreach (var ((start, size), _, firstSize) in cuts)
        {
            Array.Fill(cellOf, new(start, firstSize), start, firstSize);
            Array.Fill(cellOf, new(start + firstSize, size - firstSize), start + firstSize, size - firstSize);
        }

        return new(cellOf);
    }

    /// <summary>A table in the bases of some cuts.</summary>
    public FusionTable InBases(FusionTable table, IEnumerable<CellCut> cuts)
    {
        var bases = cuts.ToDictionary(cut => cut.Cell, cut => cut.Basis);
        Matrix Gauge(int a, int b, int c)
        {
            var cells = _cellOf.Skip(table.Ring.Vertex(a, b, c)).Take(table.Ring[a, b, c]).Distinct();
            return Matrix.DirectSum(cells.Select(cell => bases.GetValueOrDefault(cell) ?? Matrix.Identity(cell.Size)));
        }

        return table.InGauge(Gauge);
    }
}
