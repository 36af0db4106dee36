// A unitary as a product of unitaries that each mix two basis states, by Givens rotations in floating point. Entries of
// equal size are paired first, which keeps the angles of Clifford and T gates at multiples of π/4.

namespace MpuExact;

internal static class TwoLevelGates
{
    private const double Negligible = 1e-13;

    /// <summary>The steps of a gate without parameters, in the order in which they act.</summary>
    public static List<Step> Of(AngleMatrix gate)
    {
        // Steps are taken off the left until the identity is left, so the last one found acts first.
        var rest = FloatMatrix.Build.Dense(gate.Rows, gate.Rows, (row, column) =>
            gate.Terms.Aggregate(Complex.Zero, (sum, term) =>
                sum + PhaseOf(term.Angle) * term.Matrix[row, column].ToComplex()
            )
        );
        List<Step> steps = [];
        void TakeOff(int lower, int upper, Complex[,] entries)
        {
            var step = FloatMatrix.Build.DenseOfArray(entries);
            var rows = step.ConjugateTransposeThisAndMultiply(
                FloatMatrix.Build.DenseOfRowVectors(rest.Row(lower), rest.Row(upper))
            );
            rest.SetRow(lower, rows.Row(0));
            rest.SetRow(upper, rows.Row(1));
            steps.Insert(0, new(lower, upper, EulerAngles(step)));
        }

        for (int column = 0; column < gate.Rows; column++)
        {
            while (NextPair(rest, column) is var (lower, upper))
            {
                var (a, b) = (rest[lower, column], rest[upper, column]);
                double norm = double.Hypot(a.Magnitude, b.Magnitude);
                TakeOff(
                    lower,
                    upper,
                    new[,]
                    {
                        { a / norm, -Complex.Conjugate(b) / norm },
                        { b / norm, Complex.Conjugate(a) / norm },
                    }
                );
            }

            if ((rest[column, column] - 1).Magnitude > Negligible)
            {
                var (phase, isLast) = (rest[column, column], column == gate.Rows - 1);
                TakeOff(
                    isLast ? column - 1 : column,
                    isLast ? column : column + 1,
                    new[,]
                    {
                        { isLast ? 1 : phase, 0 },
                        { 0, isLast ? phase : 1 },
                    }
                );
            }
        }

        return steps;
    }

    private static Complex PhaseOf(Angle angle) =>
        Complex.FromPolarCoordinates(
            1,
            angle.Multiples.Sum(term =>
                (term.Value * term.Key.Number).ToComplex().Real * Math.Pow(Math.PI, term.Key.Symbols.PowerOfPi)
            )
        );

    /// <summary>Two rows, of which the upper's entry in a column is to become 0; or null if none is left.</summary>
    private static (int Lower, int Upper)? NextPair(FloatMatrix matrix, int column)
    {
        double Size(int row) => matrix[row, column].Magnitude;
        int[] rows = [.. Enumerable.Range(column, matrix.RowCount - column).Where(row => Size(row) > Negligible)];
        var equal = from a in rows from b in rows where a < b && Math.Abs(Size(a) - Size(b)) < Negligible select (a, b);
        return rows[^1] == column ? null : equal.Append((column, rows[^1])).First();
    }

    /// <summary>θ, φ, λ and γ for which a matrix is diag(e^(iγ), e^(iγ))·U(θ, φ, λ).</summary>
    private static Cyclotomic[] EulerAngles(FloatMatrix m)
    {
        double theta = 2 * Math.Atan2(m[1, 0].Magnitude, m[0, 0].Magnitude);
        var (isDiagonal, isFlip) = (m[1, 0].Magnitude < Negligible, m[0, 0].Magnitude < Negligible);
        double gamma = isFlip ? 0 : m[0, 0].Phase;
        double phi = isDiagonal ? 0 : m[1, 0].Phase - gamma;
        double lambda = (isDiagonal ? m[1, 1] : -m[0, 1]).Phase - gamma;
        return [.. new[] { theta, phi, lambda, gamma }.Select(RealFunctions.Exactly)];
    }

    /// <summary>
    /// On the basis states Lower and Upper, e^(iγ)·U(θ, φ, λ), with the angles in that order and γ last.
    /// </summary>
    internal sealed record Step(int Lower, int Upper, Cyclotomic[] Angles);
}
