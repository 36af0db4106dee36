// The leading eigenvector of a linear map on matrices, by Arnoldi's method: the map is restricted to the span of a few
// images of a start, where it is a small Hessenberg matrix, and that matrix's eigenvector is the next start.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal static class Arnoldi
{
    private const int Images = 24;
    private const int MostRounds = 12;
    private const double Settled = 1e-12;

    /// <summary>
    /// The eigenvalue that ranks highest, its eigenvector of norm 1, and the first round's eigenvalues.
    /// </summary>
    public static (Complex Value, FloatMatrix Vector, Complex[] Spectrum) Leading(
        Func<FloatMatrix, FloatMatrix> map,
        FloatMatrix start,
        Func<Complex, double> rank
    )
    {
        var (value, vector) = (Complex.Zero, start);
        Complex[]? spectrum = null;
        for (int round = 0; round < MostRounds; round++)
        {
            var (basis, restricted, leak) = Restrict(map, vector);
            var values = Eigenvalues.Of(restricted);
            spectrum ??= values;
            value = values.MaxBy(rank);
            var weights = (restricted - value * Identity(basis.Count)).Svd().VT.Row(basis.Count - 1).Conjugate();
            vector = Sum(basis.Zip(weights, (q, weight) => weight * q));
            if (leak * weights[^1].Magnitude <= Settled * value.Magnitude)
            {
                break;
            }
        }

        return (value, vector, spectrum!);
    }

    /// <summary>
    /// An orthonormal basis of the images, the map in it, and how much of the last image lies outside.
    /// </summary>
    private static (List<FloatMatrix> Basis, FloatMatrix Restricted, double Leak) Restrict(
        Func<FloatMatrix, FloatMatrix> map,
        FloatMatrix start
    )
    {
        List<FloatMatrix> basis = [start / start.Norm()];
        var restricted = Zero(Images, Images);
        for (int column = 0; ; column++)
        {
            var outside = map(basis[column]);

            // The second pass removes what rounding left in the first.
            foreach (var (row, q) in basis.Index().Concat(basis.Index()))
            {
                var part = Overlap(q, outside);
                (restricted[row, column], outside) = (restricted[row, column] + part, outside - part * q);
            }

            double leak = outside.Norm();
            if (basis.Count == Images || !(leak > Settled * restricted.Norm()))
            {
                return (basis, restricted.Block(0, 0, basis.Count, basis.Count), leak);
            }

            restricted[column + 1, column] = leak;
            basis.Add(outside / leak);
        }
    }
}
