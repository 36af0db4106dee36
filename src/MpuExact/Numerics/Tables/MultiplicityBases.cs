// A basis of each space of multiplicities that depends only on the category, up to a number for each vector. It is the
// cutting of GaugeSearch, on rounded symbols: a cell is split into an eigenspace of a covariant and the rest, until
// every cell is a line. The eigenspaces are found in floats, and the symbols are rounded again after each change.

namespace MpuExact;

internal static class MultiplicityBases
{
    /// <summary>Eigenvalues count as different when they are this far apart, relative to the matrix.</summary>
    private const double Gap = 1e-2;

    /// <summary>A symbol that is smaller than this many times the noise has vanished in the new basis.</summary>
    private const double Vanished = 1e4;

    /// <summary>The table in such bases, and its new noise; or null if some cell could not be cut.</summary>
    public static (FusionTable Table, double Noise)? Fix(FusionTable rounded, double noise)
    {
        double threshold = Math.Min(Vanished * noise, Gap * Gap);
        var cells = new CellPartition(rounded.Ring);
        while (cells.Wide.Any())
        {
            if (Cuts(rounded, cells) is not { Count: > 0 } cuts)
            {
                return null;
            }

            var (ring, places, values) = FloatSymbols.Of(cells.InBases(rounded, cuts));
            var kept = places.Zip(values).Where(symbol => symbol.Second.Magnitude > threshold);
            rounded = new(ring, kept.Select(symbol => (symbol.First, RadicalValue.Round(symbol.Second))));
            noise = values.Select(z => z.Magnitude).Where(size => size <= threshold).Append(2 * noise).Max();
            cells = cells.After(cuts);
        }

        return (rounded, noise);
    }

    /// <summary>
    /// Small matrices F come first: their covariants are symmetries, with roots of unity as eigenvalues.
    /// </summary>
    private static List<CellCut> Cuts(FusionTable table, CellPartition cells)
    {
        var uncut = cells.Wide.ToHashSet();
        var cuts = new List<CellCut>();
        foreach (var block in table.Ring.Blocks().OrderBy(x => table.Ring.Rows(x.A, x.B, x.C, x.D).Count))
        {
            foreach (var (cell, matrix, _) in Covariants.Of(table, block, cells, uncut.Contains))
            {
                if (ByEigenspace(cell, matrix.ToFloats()) is { } cut)
                {
                    uncut.Remove(cell);
                    cuts.Add(cut);
                }
            }
        }

        return cuts;
    }

    private static CellCut? ByEigenspace(VertexCell cell, FloatMatrix covariant)
    {
        double size = covariant.Norm();
        if (size < Gap)
        {
            return null;
        }

        var shifted = covariant - Eigenvalues.Of(covariant)[0] * FloatAlgebra.Identity(cell.Size);
        var svd = shifted.Svd(computeVectors: true);
        int rank = svd.S.Count(value => value.Magnitude > Gap * size);
        bool isSharp = svd.S.Skip(rank).All(value => value.Magnitude < Gap * Gap * size);
        if (rank == 0 || rank == cell.Size || !isSharp)
        {
            return null;
        }

        var basis = FloatAlgebra.Stack([svd.U.Adjoint().Rows(rank, cell.Size - rank), svd.VT.Rows(0, rank)]);
        return basis.Determinant().Magnitude < Gap * Gap
            ? null
            : new(
                cell,
                Matrix.Create(cell.Size, cell.Size, (i, j) => RadicalValue.Round(basis[i, j])),
                cell.Size - rank
            );
    }
}
