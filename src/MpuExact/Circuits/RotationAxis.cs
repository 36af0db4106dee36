namespace MpuExact;

/// <summary>
/// The gates exp(iθH) of one Hermitian H with rational eigenvalues, as Σ e^(iθλ)·P over its eigenvalues λ and their
/// projectors P. A circuit's many rotations share a few axes, which are equal only to themselves.
/// </summary>
internal sealed class RotationAxis(IReadOnlyList<(Cyclotomic Eigenvalue, Matrix Projector)> spectrum)
{
    public IReadOnlyList<(Cyclotomic Eigenvalue, Matrix Projector)> Spectrum => spectrum;

    /// <summary>H. An operator commutes with the gates for all θ exactly when it commutes with H.</summary>
    public Matrix Generator { get; } =
        spectrum.Select(space => space.Eigenvalue * space.Projector).Aggregate((a, b) => a + b);

    /// <summary>The axis of a rotation whose only free angle is θ.</summary>
    public static RotationAxis Of(AngleMatrix rotation) =>
        new([.. rotation.Terms.Select(term => (term.Angle.Multiples.Values.SingleOrDefault(), term.Matrix))]);

    /// <summary>A rational multiple of an angle.</summary>
    public static Angle Multiple(Angle angle, Cyclotomic factor) =>
        angle.Multiples.Aggregate(Angle.Zero, (sum, term) => sum + Angle.Of(term.Key, factor * term.Value));

    public AngleMatrix At(Angle angle) =>
        new(
            Generator.Rows,
            Generator.Rows,
            spectrum.Select(space => (Multiple(angle, space.Eigenvalue), space.Projector))
        );

    /// <summary>The gate at a rational multiple of π.</summary>
    public Matrix AtPiTimes(Cyclotomic halfTurns) =>
        spectrum
            .Select(space => Angle.PhaseOfHalfTurns(space.Eigenvalue * halfTurns) * space.Projector)
            .Aggregate((a, b) => a + b);
}
