// exp(i·Σ θ·H_θ), where θ runs over monomials in π and the parameters. If the H_θ commute it is the product of the
// e^(iθ·H_θ), and each of those is the sum of e^(iθλ)·P over the eigenvalues λ of H_θ and their projectors P.

namespace MpuExact;

internal static class Exponential
{
    public static Quantity Of(Quantity exponent) =>
        ClosedForm(exponent)
        ?? throw new ArgumentException(
            "this exponential has no closed form, as its terms do not commute or have irrational eigenvalues; "
                + "it can stand only as a factor of a circuit's gate"
        );

    /// <summary>The exponential as a finite sum of phases, or null if none is found.</summary>
    /// <exception cref="ArgumentException">The exponent is not i times a Hermitian matrix.</exception>
    public static Quantity? ClosedForm(Quantity exponent)
    {
        var terms = exponent.AsPolynomial ?? throw new ArgumentException("an exponent cannot itself hold a phase");
        var parts = terms.Select(term => (term.Symbols, Hermitian: -Cyclotomic.I * term.Matrix)).ToList();
        if (parts.Exists(part => part.Hermitian != part.Hermitian.Adjoint()))
        {
            throw new ArgumentException("exp takes I times a real angle, or I times a Hermitian matrix");
        }

        var product = AngleMatrix.Of(Matrix.Identity(exponent.Value.Rows));
        foreach (var (symbols, hermitian) in parts)
        {
            bool commutes = parts.TrueForAll(other => other.Hermitian * hermitian == hermitian * other.Hermitian);
            if (!commutes || Spectrum.MultiplesOfOneNumber(hermitian) is not { } eigenvalues)
            {
                return null;
            }

            var phases = eigenvalues.Select(value => Angle.Exponentiate(value, symbols));
            var sum = phases.Zip(Spectrum.Projectors(hermitian, eigenvalues), (e, p) => (e.Free, e.Phase * p));
            product *= new AngleMatrix(hermitian.Rows, hermitian.Rows, sum);
        }

        return Quantity.Of(product, exponent.IsNumber);
    }

    /// <summary>e^(i·angle), for an angle that is a real number or a polynomial in π and the parameters.</summary>
    public static Quantity Phase(Quantity angle) =>
        IsReal(angle)
            ? Of(Quantity.Of(Cyclotomic.I) * angle)
            : throw new ArgumentException(
                "an angle must be a real number; if it is a parameter, declare it in 'parameters'"
            );

    /// <summary>
    /// The principal power of a matrix of finite order, in which the eigenvalue e^(iφ), with −π &lt; φ ≤ π, becomes
    /// e^(iφ·exponent).
    /// </summary>
    public static Quantity Power(Quantity value, Quantity exponent)
    {
        if (!IsReal(exponent))
        {
            throw new ArgumentException("the exponent of a matrix must be a real number");
        }

        var matrix = value.Closed.Exact;
        if (matrix is null || Spectrum.HalfTurnsOfEigenvalues(matrix) is not { } halfTurns)
        {
            throw new ArgumentException(
                "the exponent must be an integer, unless the eigenvalues of the base are roots of unity"
            );
        }

        var projectors = Spectrum.Projectors(matrix, [.. halfTurns.Select(Angle.PhaseOfHalfTurns)]);
        var logarithmOverPi = halfTurns.Zip(projectors, (x, p) => Cyclotomic.I * x * p).Aggregate((a, b) => a + b);
        var power = Of(Quantity.Of(Monomial.Pi) * exponent * Quantity.Of(logarithmOverPi));
        return power with { IsNumber = value.IsNumber };
    }

    private static bool IsReal(Quantity angle) => angle.IsNumber && (angle - angle.Adjoint()).AsNumber == 0;
}
