// Trimming a tensor T, with the maps that it takes. The columns of long products span a space C that T maps into
// itself, so T·C = C·M for a smaller tensor M. The rows of long products of M span a space R, with R·M = N·R, and N is
// the trimmed tensor. If E picks the pivots of C, so that E·C = 1, then R·E·T[w]·C = N[w]·R for every word w.
//
// Taking the columns first leaves R·E with few nonzero columns, which keeps the anomaly's vectors sparse.

namespace MpuExact;

internal sealed class TrimmingMaps
{
    /// <param name="tensor">T, or what is left of it after a first step.</param>
    /// <param name="firstStep">
    /// The echelon basis, as rows, of a space of columns to which T has been restricted.
    /// </param>
    public TrimmingMaps(Mpo tensor, Matrix? firstStep = null)
    {
        // Transposing exchanges the two kinds of step.
        var (trimmed, steps) = Trimming.Run(tensor.Mirror());
        Matrix[] columnSpaces = [.. steps.Where(step => !step.OnColumns).Select(step => step.Basis)];
        RowSpaces = [.. steps.Where(step => step.OnColumns).Select(step => step.Basis)];
        Trimmed = trimmed.Mirror();

        var (columns, pivots) = Compose(columnSpaces, tensor.BondDimension);
        OnColumns = tensor.Compressed(pivots.Transpose(), columns.Transpose());

        ColumnSpaces = firstStep is null ? columnSpaces : [firstStep, .. columnSpaces];
        (columns, pivots) = Compose(ColumnSpaces, firstStep?.Columns ?? tensor.BondDimension);
        (Columns, ColumnPivots) = (columns.Transpose(), pivots.Transpose());
        (Rows, RowPivots) = Compose(RowSpaces, Columns.Columns);
    }

    /// <summary>The echelon basis, as rows, of each step that shrinks the columns.</summary>
    public IReadOnlyList<Matrix> ColumnSpaces { get; }

    /// <summary>The echelon basis of each later step, which shrinks the rows.</summary>
    public IReadOnlyList<Matrix> RowSpaces { get; }

    /// <summary>C.</summary>
    public Matrix Columns { get; }

    /// <summary>E, with E·C = 1.</summary>
    public Matrix ColumnPivots { get; }

    /// <summary>R.</summary>
    public Matrix Rows { get; }

    /// <summary>A right inverse of R.</summary>
    public Matrix RowPivots { get; }

    /// <summary>M.</summary>
    public Mpo OnColumns { get; }

    /// <summary>N.</summary>
    public Mpo Trimmed { get; }

    /// <summary>The last basis in the first one's coordinates, and the right inverse that picks its pivots.</summary>
    private static (Matrix Basis, Matrix Pivots) Compose(IReadOnlyList<Matrix> bases, int size)
    {
        var (product, pivots) = (Matrix.Identity(size), Matrix.Identity(size));
        foreach (var basis in bases)
        {
            product = basis * product;
            pivots = pivots.SelectColumns([.. basis.Entries.DistinctBy(e => e.Row).Select(e => e.Column)]);
        }
        return (product, pivots);
    }
}
