namespace MpuExact.Cli;

/// <summary>A matrix as a formula: by its diagonal, by its rows if it is small, or else by kets and bras.</summary>
internal static class MatrixText
{
    private const int MostColumns = 8;

    public static string Formula(Matrix matrix)
    {
        if (matrix.Rows == matrix.Columns && matrix.Entries.All(entry => entry.Row == entry.Column))
        {
            return $"diag({string.Join(", ", Enumerable.Range(0, matrix.Rows).Select(k => matrix[k, k]))})";
        }

        if (Math.Max(matrix.Rows, matrix.Columns) <= MostColumns)
        {
            return $"{matrix}";
        }

        var terms = matrix.Entries.Select(e => $"{(e.Value == 1 ? "" : $"({e.Value})")}|{e.Row}⟩⟨{e.Column}|");
        return string.Join(" + ", terms.DefaultIfEmpty("0"));
    }
}
