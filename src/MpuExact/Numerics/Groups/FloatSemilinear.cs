using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>An invertible matrix M of floats, or M·K with K the complex conjugation.</summary>
internal readonly record struct FloatSemilinear(FloatMatrix Matrix, bool Conjugates = false)
{
    public static FloatSemilinear operator *(FloatSemilinear left, FloatSemilinear right) =>
        new(
            left.Matrix * (left.Conjugates ? right.Matrix.Conjugate() : right.Matrix),
            left.Conjugates ^ right.Conjugates
        );

    public static FloatSemilinear Of(Semilinear exact) => new(exact.Matrix.ToFloats(), exact.Conjugates);

    public static FloatSemilinear Of(Generator generator) => new(generator.Matrix.ToFloats(), generator.IsAntiunitary);

    /// <summary>The generators of a symmetry that are not charges, from a matrix for each.</summary>
    public static FloatSemilinear[] Discrete(Symmetry symmetry, IEnumerable<FloatMatrix> matrices) =>
        [
            .. symmetry.Discrete.Zip(matrices, (generator, matrix) =>
                new FloatSemilinear(matrix, generator.IsAntiunitary)
            ),
        ];

    /// <summary>e^(iθH).</summary>
    public static FloatSemilinear Rotation(FloatMatrix hermitian, double angle) =>
        new(
            Sum(
                hermitian
                    .HermitianSpectrum()
                    .Select(e => Complex.FromPolarCoordinates(1, angle * e.Value) * (e.Row.Adjoint() * e.Row))
            )
        );

    /// <summary>The matrix of the product of some generators along a word.</summary>
    public static FloatMatrix Along(IEnumerable<int> word, IReadOnlyList<FloatSemilinear> generators, int dimension) =>
        word.Aggregate(new FloatSemilinear(Identity(dimension)), (product, s) => product * generators[s]).Matrix;

    /// <summary>The tensor of s·U·s⁻¹, or for a state that of s·ψ.</summary>
    public FloatTensor ImageOf(FloatTensor u)
    {
        var image = (Conjugates ? u.Map(letter => letter.Conjugate()) : u).Then(Matrix);
        return u.Inputs == u.Outputs ? image.After(Matrix.Inverse()) : image;
    }
}
