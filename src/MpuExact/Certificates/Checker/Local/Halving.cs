// Whether a matrix with free angles is a product x⊗y, or a charge the sum x⊗1 + 1⊗y. The halves are read from slices or
// from partial traces, and count only once they have been multiplied out.

namespace MpuExact;

internal static class Halving
{
    /// <summary>The halves of a generator or of a traceless charge, the first of a given size; or null.</summary>
    public static (AngleMatrix Left, AngleMatrix Right)? Of(AngleMatrix whole, int size, bool isCharge)
    {
        foreach (var (left, right) in isCharge ? [Summands(whole, size)] : Factors(whole, size))
        {
            if (Join(left, right, isCharge).Equals(whole))
            {
                return (left, right);
            }
        }

        return null;
    }

    public static AngleMatrix Join(AngleMatrix left, AngleMatrix right, bool isCharge) =>
        isCharge ? left.Between(1, right.Rows) + right.Between(left.Rows, 1) : left.Kronecker(right);

    public static Matrix Join(Matrix left, Matrix right, bool isCharge) =>
        Join(AngleMatrix.Of(left), AngleMatrix.Of(right), isCharge).AtZero;

    private static (AngleMatrix, AngleMatrix) Summands(AngleMatrix charge, int size) =>
        (
            charge.Map(term => PartialTrace.OverSecond(term, size) / (charge.Rows / size)),
            charge.Map(term => PartialTrace.OverFirst(term, size) / size)
        );

    /// <summary>
    /// The slices through an entry are multiples of x and of y, and their product is that entry times the whole. So
    /// they serve if the entry is one phase. If a factor has no angles, the slice of a single phase is that factor.
    /// </summary>
    private static IEnumerable<(AngleMatrix, AngleMatrix)> Factors(AngleMatrix product, int size)
    {
        var entries =
            from term in product.Terms
            from e in term.Matrix.Entries
            group (term.Angle, e.Value) by (e.Row, e.Column);
        var pivot = entries.MinBy(phases => phases.Count())!;
        var (angle, value) = pivot.First();
        int rest = product.Rows / size;
        var (row, column) = (Math.DivRem(pivot.Key.Row, rest), Math.DivRem(pivot.Key.Column, rest));
        Matrix Left(Matrix term) => Slice(term, row.Remainder, column.Remainder, step: rest, size);
        Matrix Right(Matrix term) => Slice(term, row.Quotient * rest, column.Quotient * rest, step: 1, rest);

        var (left, right) = (product.Map(Left), product.Map(Right));
        yield return (AngleMatrix.Of(Left(product[angle]) / value), right);
        if (product.Exact is not null)
        {
            yield break;
        }

        yield return (left, AngleMatrix.Of(Right(product[angle]) / value));

        // A true product has hardly more terms than entries, so a far larger one is not formed.
        if (pivot.Count() == 1 && Count(left) * Count(right) <= 4 * Count(product))
        {
            yield return (left, AngleMatrix.Phase(1 / value, -angle).Kronecker(right));
        }
    }

    /// <summary>The number of nonzero entries, over all phases.</summary>
    public static long Count(AngleMatrix matrix) => matrix.Terms.Sum(term => (long)term.Matrix.NonzeroCount);

    private static Matrix Slice(Matrix matrix, int row, int column, int step, int count) =>
        matrix
            .SelectRows([.. Enumerable.Range(0, count).Select(k => row + k * step)])
            .SelectColumns([.. Enumerable.Range(0, count).Select(k => column + k * step)]);
}
