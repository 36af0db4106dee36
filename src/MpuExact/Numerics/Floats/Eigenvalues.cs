// The eigenvalues of any square matrix, by the QR method. Rotations of neighbouring rows and columns first clear all
// below the subdiagonal. Then H − μ = Q·R is replaced by R·Q + μ, with μ near the last eigenvalue, until the last row
// splits off. That costs about 10·n³. MathNet's own method has no bound on its steps, and on some defective matrices it
// never ends; this one gives the nearest that it has come.

namespace MpuExact;

internal static class Eigenvalues
{
    private const double Rounding = 1e-15;
    private const int MostSteps = 60;

    /// <summary>Every so many steps the shift is disturbed, which breaks a cycle.</summary>
    private const int StepsBetweenKicks = 10;

    public static Complex[] Of(FloatMatrix matrix)
    {
        int n = matrix.RowCount;
        var h = matrix.ToArray();
        for (int column = 0; column < n - 2; column++)
        {
            for (int row = n - 2; row > column; row--)
            {
                var rotation = Rotation.Clearing(row, h[row, column], h[row + 1, column]);
                rotation.OnRows(h, n);
                rotation.OnColumns(h, n);
            }
        }

        double negligible = Rounding * matrix.Norm();
        for (int last = n - 1; last > 0; last--)
        {
            for (int step = 1; step <= MostSteps && h[last, last - 1].Magnitude > negligible; step++)
            {
                var kick = step % StepsBetweenKicks == 0 ? new Complex(0.8, 0.3) * h[last, last - 1] : 0;
                Step(h, last + 1, Shift(h, last) + kick);
            }
        }

        return [.. Enumerable.Range(0, n).Select(j => h[j, j])];
    }

    /// <summary>The eigenvalue of the last 2×2 block that is nearer to the last entry.</summary>
    private static Complex Shift(Complex[,] h, int last)
    {
        var half = (h[last - 1, last - 1] - h[last, last]) / 2;
        var root = Complex.Sqrt(half * half + h[last - 1, last] * h[last, last - 1]);
        return h[last, last] + ((half - root).Magnitude <= (half + root).Magnitude ? half - root : half + root);
    }

    /// <summary>H − μ = Q·R becomes R·Q + μ, on the first so many rows and columns.</summary>
    private static void Step(Complex[,] h, int size, Complex shift)
    {
        void AddToDiagonal(Complex value)
        {
            for (int j = 0; j < size; j++)
            {
                h[j, j] += value;
            }
        }

        AddToDiagonal(-shift);
        var rotations = new List<Rotation>();
        for (int row = 0; row < size - 1; row++)
        {
            rotations.Add(Rotation.Clearing(row, h[row, row], h[row + 1, row]));
            rotations[^1].OnRows(h, size);
        }

        rotations.ForEach(rotation => rotation.OnColumns(h, size));
        AddToDiagonal(shift);
    }

    /// <summary>The unitary G = [[c̄, s̄], [−s, c]] on the states First and First + 1.</summary>
    private readonly record struct Rotation(int First, Complex C, Complex S)
    {
        /// <summary>The one that takes (a, b) to (r, 0).</summary>
        public static Rotation Clearing(int first, Complex a, Complex b)
        {
            double r = double.Hypot(a.Magnitude, b.Magnitude);
            return r > 0 ? new(first, a / r, b / r) : new(first, 1, 0);
        }

        /// <summary>H becomes G·H.</summary>
        public void OnRows(Complex[,] h, int size)
        {
            for (int k = 0; k < size; k++)
            {
                var (a, b) = (h[First, k], h[First + 1, k]);
                (h[First, k], h[First + 1, k]) = (Complex.Conjugate(C) * a + Complex.Conjugate(S) * b, C * b - S * a);
            }
        }

        /// <summary>H becomes H·G†.</summary>
        public void OnColumns(Complex[,] h, int size)
        {
            for (int k = 0; k < size; k++)
            {
                var (a, b) = (h[k, First], h[k, First + 1]);
                (h[k, First], h[k, First + 1]) = (a * C + b * S, b * Complex.Conjugate(C) - a * Complex.Conjugate(S));
            }
        }
    }
}
