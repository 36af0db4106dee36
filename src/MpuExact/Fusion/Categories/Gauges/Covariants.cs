// Matrices that a table defines on its spaces of multiplicities. A block is the part of a matrix F at four cells, so it
// is a tensor with four legs. It gives two kinds of matrix A on a cell, which a gauge g takes to g·A·g⁻¹:
//
// - its contraction, over three legs, with the same block of F⁻¹;
// - the block itself, if a leg of its row and a leg of its column lie in that cell, traced over the other two legs.
//   If those are different cells of size 1, the gauge also multiplies A by a number.

namespace MpuExact;

/// <summary>A matrix on a cell that every gauge conjugates, and may also scale.</summary>
internal readonly record struct Covariant(VertexCell Cell, Matrix Matrix, bool IsScaled);

internal static class Covariants
{
    /// <summary>
    /// Those of one matrix F on the wanted cells, in an order that depends only on the rules and cells.
    /// </summary>
    public static IEnumerable<Covariant> Of(
        FusionTable table,
        (int A, int B, int C, int D) at,
        CellPartition cells,
        Func<VertexCell, bool> isWanted
    )
    {
        var (a, b, c, d) = at;
        var ring = table.Ring;
        var rows = ring.Rows(a, b, c, d)
            .Select((e, i) => new Tree(ring.Vertex(a, b, e.Via, e.Inner), ring.Vertex(e.Via, c, d, e.Outer), i))
            .ToLookup(tree => (Inner: cells[tree.Inner], Outer: cells[tree.Outer]));
        var columns = ring.Columns(a, b, c, d)
            .Select((f, j) => new Tree(ring.Vertex(b, c, f.Via, f.Inner), ring.Vertex(a, f.Via, d, f.Outer), j))
            .ToLookup(tree => (Inner: cells[tree.Inner], Outer: cells[tree.Outer]));

        var matrix = new Lazy<Matrix>(() => table[a, b, c, d]);
        var inverse = new Lazy<Matrix>(() => matrix.Value.Inverse());
        foreach (var (someRows, someColumns) in rows.SelectMany(row => columns.Select(column => (row, column))))
        {
            VertexCell[] legs = [someRows.Key.Inner, someRows.Key.Outer, someColumns.Key.Inner, someColumns.Key.Outer];
            if (!legs.Any(isWanted))
            {
                continue;
            }

            Entry[] block =
            [
                .. from row in someRows
                from column in someColumns
                let vertices = (int[])[row.Inner, row.Outer, column.Inner, column.Outer]
                let copies = vertices.Zip(legs, (vertex, cell) => vertex - cell.Start).ToArray()
                select new Entry(copies, matrix.Value[row.Place, column.Place], inverse.Value[column.Place, row.Place]),
            ];
            foreach (var found in Traces(legs, block).Concat(Contractions(legs, block)).Where(x => isWanted(x.Cell)))
            {
                yield return found;
            }
        }
    }

    private static IEnumerable<Covariant> Traces(VertexCell[] legs, Entry[] block)
    {
        foreach (var (row, column) in ((int, int)[])[(0, 2), (0, 3), (1, 2), (1, 3)])
        {
            var (otherRow, otherColumn) = (1 - row, 5 - column);
            bool isTraced = legs[otherRow] == legs[otherColumn];
            if (legs[row] == legs[column] && (isTraced || legs[otherRow].Size * legs[otherColumn].Size == 1))
            {
                var entries =
                    from entry in block
                    where entry.Copies[otherRow] == entry.Copies[otherColumn]
                    select (entry.Copies[row], entry.Copies[column], entry.Value);
                yield return new(legs[row], Sum(legs[row], entries), IsScaled: !isTraced);
            }
        }
    }

    private static IEnumerable<Covariant> Contractions(VertexCell[] legs, Entry[] block)
    {
        foreach (int leg in Enumerable.Range(0, 4).Where(leg => legs[leg].Size > 1))
        {
            int Other(Entry entry, int step) => entry.Copies[(leg + step) % 4];
            var entries =
                from alike in block.GroupBy(entry => (Other(entry, 1), Other(entry, 2), Other(entry, 3)))
                from x in alike
                from y in alike
                select (x.Copies[leg], y.Copies[leg], x.Value * y.OfInverse);
            var sum = Sum(legs[leg], entries);

            // A gauge acts on the legs of a column by its inverse, from the right.
            yield return new(legs[leg], leg < 2 ? sum : sum.Transpose(), IsScaled: false);
        }
    }

    private static Matrix Sum(VertexCell cell, IEnumerable<(int Row, int Column, Cyclotomic Value)> entries) =>
        Matrix.FromEntries(cell.Size, cell.Size, entries);

    /// <summary>A row or a column of F: its two vertices, and its place in the matrix.</summary>
    private readonly record struct Tree(int Inner, int Outer, int Place);

    /// <summary>An entry of a block, at a copy within each of its four cells.</summary>
    private readonly record struct Entry(int[] Copies, Cyclotomic Value, Cyclotomic OfInverse);
}
