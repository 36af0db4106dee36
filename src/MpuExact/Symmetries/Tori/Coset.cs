namespace MpuExact;

/// <summary>
/// The matrices g·t = Σ t^μ·g·P_μ, for a matrix g and all t in a torus that commutes with it. P_μ projects onto the
/// states of weight μ. For a torus with no axes it is g alone.
/// </summary>
internal sealed record Coset(Matrix Representative, WeightSpaces Spaces) : IMatrixFamily
{
    /// <summary>Each weight μ with g·P_μ.</summary>
    public IEnumerable<(Weight Weight, Matrix Matrix)> Terms =>
        Spaces.All.Select(space => (space.Weight, Representative * space.Projector));

    public LaurentPolynomial Trace() =>
        Spaces.All is [var only]
            ? new([(only.Weight, Representative.Trace())])
            : new(Terms.Select(term => (term.Weight, term.Matrix.Trace())));

    /// <summary>The matrices (g·t)⁻¹, as a function of the same t.</summary>
    public Coset Inverse() => new(Representative.Inverse(), Spaces.Relabelled(weight => -weight));

    IMatrixFamily IMatrixFamily.Inverse() => Inverse();
}
