// Dropping the bond states that no ring operator sees. If the rows of all the matrices lie in the row space of P, then
// each is F·P, and under a trace it can be replaced by P·F. Repeat until the space stops shrinking, then do the same
// with columns. What remains of an MPU is its normal tensor.

namespace MpuExact;

/// <summary>A restriction of the bond to the space of the rows, or of the columns, with this echelon basis.</summary>
internal sealed record TrimStep(bool OnColumns, Matrix Basis);

internal static class Trimming
{
    public static (MatrixFamily Trimmed, List<TrimStep> Steps) Run(MatrixFamily family)
    {
        var steps = new List<TrimStep>();
        foreach (bool onColumns in new[] { false, true })
        {
            while (family.Stack.Rows.RowReduce() is var (basis, pivots) && basis.Rows < family.Columns)
            {
                if (basis.Rows == 0)
                {
                    return (MatrixFamily.From(1, 1, []), steps);
                }

                steps.Add(new(onColumns, basis));
                family = basis * (family * Matrix.Identity(family.Columns).SelectColumns(pivots));
            }
            family = family.Transpose;
        }
        return (family, steps);
    }
}
