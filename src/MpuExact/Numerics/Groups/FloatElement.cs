namespace MpuExact;

/// <summary>An element of the group as a word in its generators, multiplied out on the site and on each bond.</summary>
/// <param name="Images">The unitary on the site, and then that on each factor of the bond.</param>
internal sealed record FloatElement(FloatSemilinear[] Images)
{
    public FloatMatrix OnSite => Images[0].Matrix;

    public IEnumerable<FloatMatrix> OnBonds => Images.Skip(1).Select(image => image.Matrix);

    /// <summary>|χ| as a part of the dimension.</summary>
    public double Character => OnSite.Trace().Magnitude / OnSite.RowCount;

    public static FloatElement operator *(FloatElement left, FloatElement right) =>
        new([.. left.Images.Zip(right.Images, (a, b) => a * b)]);

    /// <summary>The inverse of M is M†, and that of M·K is Mᵀ·K.</summary>
    public FloatElement Inverse() =>
        new(
            Array.ConvertAll(Images, s => s with { Matrix = s.Conjugates ? s.Matrix.Transpose() : s.Matrix.Adjoint() })
        );
}
