// Dropping the bond states that no ring operator sees. If the rows of all the matrices lie in the row space of P, then
// each is F·P, and under a trace it can be replaced by P·F. Repeat until the space stops shrinking, then do the same
// with columns. What remains of an MPU is its normal tensor.

using static MpuExact.Leg;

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
            while (true)
            {
                if (family.Tensor.IsZero)
                {
                    var letters = (MatrixFamily.Letter, family.Tensor.Shape.SizeOf(MatrixFamily.Letter));
                    return (new(Tensor.FromEntries(new(letters, (Left, 1), (Right, 1)), [])), steps);
                }

                var (factor, space) = family.Tensor.Factor(Between, Right);
                if (space.SizeOf(Between) == family.Columns)
                {
                    break;
                }

                var basis = space.ToMatrix(Between, Right);
                steps.Add(new(onColumns, basis));
                family = basis * new MatrixFamily(factor.Rename(Between, Right));
            }

            family = family.Transpose;
        }

        return (family, steps);
    }
}
