using Rationals;

namespace MpuExact;

/// <summary>
/// A generator Q of a continuous symmetry: a Hermitian matrix on one site, with rational eigenvalues.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class Charge
{
    private readonly Lazy<Matrix[]> _projectors;

    /// <exception cref="ArgumentException">The matrix is not Hermitian, or has an irrational eigenvalue.</exception>
    internal Charge(string name, Matrix matrix)
    {
        if (matrix.Rows == 0 || matrix != matrix.Adjoint())
        {
            throw new ArgumentException($"the charge '{name}' is not Hermitian");
        }

        (Name, Matrix) = (name, matrix);
        Eigenvalues = Spectrum.RationalEigenvalues(matrix)
            ?? throw new ArgumentException($"the eigenvalues of the charge '{name}' are not all rational");
        _projectors = new(() => Spectrum.Projectors(matrix, Eigenvalues));

        var heights = Eigenvalues.Select(value => value - Eigenvalues[0]).ToList();
        var step = Spectrum.CommonDivisor(heights);
        var levels = heights.ConvertAll(height => height.IsZero ? 0 : (BigInteger)(height / step));
        MpuLimits.ChargeSpread.Check(levels[^1]);
        Step = (Rational)step;
        Levels = levels.ConvertAll(level => (int)level);
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>Q on one site.</summary>
    public Matrix Matrix { get; }

    /// <summary>The greatest common divisor of the differences of the eigenvalues; 0 if Q is a scalar.</summary>
    public Rational Step { get; }

    /// <summary>The distinct eigenvalues, ascending.</summary>
    internal IReadOnlyList<Cyclotomic> Eigenvalues { get; }

    /// <summary>How many steps each eigenvalue is above the least.</summary>
    internal IReadOnlyList<int> Levels { get; }

    internal IReadOnlyList<Matrix> Projectors => _projectors.Value;

    /// <summary>The total charge of two sites side by side.</summary>
    internal static Matrix Total(Matrix first, Matrix second) =>
        first.Kronecker(Matrix.Identity(second.Rows)) + Matrix.Identity(first.Rows).Kronecker(second);
}
