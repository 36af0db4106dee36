using Rationals;

namespace MpuExact;

/// <summary>
/// A generator Q of a continuous symmetry: a Hermitian matrix on one site, with rational eigenvalues.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class Charge : Generator
{
    private readonly Lazy<Matrix[]> _projectors;

    /// <exception cref="ArgumentException">The matrix is not Hermitian, or has an irrational eigenvalue.</exception>
    internal Charge(string name, Matrix matrix, Matrix? groupMatrix = null)
        : this(name, matrix, groupMatrix, EigenvaluesOf(name, matrix)) { }

    private Charge(string name, Matrix matrix, Matrix? groupMatrix, IReadOnlyList<Cyclotomic> eigenvalues)
        : base(name, GeneratorKind.Charge, matrix, groupMatrix)
    {
        Eigenvalues = eigenvalues;
        _projectors = new(() => Spectrum.Projectors(matrix, Eigenvalues));

        var heights = Eigenvalues.Select(value => value - Eigenvalues[0]).ToList();
        var step = Spectrum.CommonDivisor(heights);
        var levels = heights.ConvertAll(height => height.IsZero ? 0 : (BigInteger)(height / step));
        MpuLimits.ChargeSpread.Check(levels[^1]);
        Step = (Rational)step;
        Levels = levels.ConvertAll(level => (int)level);
    }

    /// <summary>The greatest common divisor of the differences of the eigenvalues; 0 if Q is a scalar.</summary>
    public Rational Step { get; }

    /// <summary>The distinct eigenvalues, ascending.</summary>
    internal IReadOnlyList<Cyclotomic> Eigenvalues { get; }

    /// <summary>How many steps each eigenvalue is above the least.</summary>
    internal IReadOnlyList<int> Levels { get; }

    internal IReadOnlyList<Matrix> Projectors => _projectors.Value;

    /// <summary>e^(iθQ) as a function of t = e^(iθ·step), up to a power of t.</summary>
    internal Coset Circle =>
        new(
            Matrix.Identity(Matrix.Rows),
            WeightSpaces.OnOneAxis(Levels.Select(level => (Cyclotomic)level).Zip(Projectors))
        );

    /// <summary>The total charge of two sites side by side.</summary>
    internal static Matrix Total(Matrix first, Matrix second) =>
        first.Kronecker(Matrix.Identity(second.Rows)) + Matrix.Identity(first.Rows).Kronecker(second);

    internal static Matrix Traceless(Matrix matrix) =>
        matrix - matrix.Trace() / matrix.Rows * Matrix.Identity(matrix.Rows);

    internal override Generator With(Matrix matrix, Matrix? groupMatrix) =>
        ReferenceEquals(matrix, Matrix)
            ? new Charge(Name, matrix, groupMatrix, Eigenvalues)
            : new Charge(Name, matrix, groupMatrix);

    /// <summary>The total charge, whose eigenvalues are the sums of theirs.</summary>
    internal override Generator Beside(Generator other)
    {
        var sums = (from a in Eigenvalues from b in ((Charge)other).Eigenvalues select a + b)
            .Distinct()
            .ToList();
        sums.Sort(Cyclotomic.CompareReals);
        return new Charge(Name, Total(Matrix, other.Matrix), null, sums);
    }

    private static List<Cyclotomic> EigenvaluesOf(string name, Matrix matrix) =>
        matrix.Rows == 0 || matrix != matrix.Adjoint()
            ? throw new ArgumentException($"the charge '{name}' is not Hermitian")
            : Spectrum.RationalEigenvalues(matrix)
                ?? throw new ArgumentException($"the eigenvalues of the charge '{name}' are not all rational");
}
