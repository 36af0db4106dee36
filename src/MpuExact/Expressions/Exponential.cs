// exp(i·Σ θ·H_θ), where θ runs over monomials in π and the parameters. If the H_θ commute it is the product of the
// e^(iθ·H_θ), and each of those is the sum of e^(iθλ)·P over the eigenvalues λ of H_θ and their projectors P.

namespace MpuExact;

internal static class Exponential
{
    public static Quantity Of(Quantity exponent)
    {
        var terms = exponent.AsPolynomial ?? throw new ArgumentException("an exponent cannot itself hold a phase");
        var parts = terms.Select(term => (term.Symbols, Hermitian: -Cyclotomic.I * term.Matrix)).ToList();

        var product = AngleMatrix.Of(Matrix.Identity(exponent.Value.Rows));
        foreach (var (symbols, hermitian) in parts)
        {
            if (hermitian != hermitian.Adjoint())
            {
                throw new ArgumentException("exp takes I times a real angle, or I times a Hermitian matrix");
            }

            if (parts.Exists(other => other.Hermitian * hermitian != hermitian * other.Hermitian))
            {
                throw new ArgumentException("the terms with different angles do not commute; give each its own exp(…)");
            }

            product *= OfPart(symbols, hermitian);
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

    private static AngleMatrix OfPart(Monomial symbols, Matrix hermitian)
    {
        foreach (var unit in Units(hermitian))
        {
            var scaled = hermitian / unit;
            if (Spectrum.RationalEigenvalues(scaled) is not { } eigenvalues)
            {
                continue;
            }

            var phases = eigenvalues.Select(value => Angle.Exponentiate(unit * value, symbols));
            var terms = phases.Zip(Spectrum.Projectors(scaled, eigenvalues), (e, p) => (e.Free, e.Phase * p));
            return new(hermitian.Rows, hermitian.Rows, terms);
        }

        throw new ArgumentException("the eigenvalues in exp(…) must be rational");
    }

    /// <summary>Real numbers of which the eigenvalues may be rational multiples, as in √2·X or X + Z.</summary>
    private static IEnumerable<Cyclotomic> Units(Matrix hermitian)
    {
        yield return 1;
        var first = hermitian.Entries.First().Value;
        yield return first.RealPart().IsZero ? first.ImaginaryPart() : first.RealPart();
        if ((hermitian * hermitian).Trace() / hermitian.Rows is { IsRational: true } meanSquare)
        {
            yield return Cyclotomic.Sqrt((Rationals.Rational)meanSquare);
        }
    }
}
