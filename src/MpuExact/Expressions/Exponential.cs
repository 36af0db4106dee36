// exp(i·Σ θ·H_θ), where θ runs over the parameters, π and 1. If the H_θ commute it is the product of the e^(iθ·H_θ),
// and each of those is the sum of e^(iθλ)·P over the eigenvalues λ of H_θ and their projectors P.

namespace MpuExact;

internal static class Exponential
{
    /// <summary>The key of the part that is a number of radians.</summary>
    private const string Radians = "(radians)";

    public static Quantity Of(Quantity exponent)
    {
        var constant = exponent.Value.Exact ?? throw new ArgumentException("an exponent cannot itself hold a phase");
        var parts = exponent
            .Multiples.Select(term => (Name: term.Key, Matrix: term.Value))
            .Append((Name: Radians, Matrix: constant))
            .Where(part => !part.Matrix.IsZero)
            .Select(part => (part.Name, Hermitian: -Cyclotomic.I * part.Matrix))
            .ToList();

        var product = AngleMatrix.Of(Matrix.Identity(constant.Rows));
        foreach (var (name, hermitian) in parts)
        {
            if (hermitian != hermitian.Adjoint())
            {
                throw new ArgumentException("exp takes I times a real angle, or I times a Hermitian matrix");
            }

            if (parts.Exists(other => other.Hermitian * hermitian != hermitian * other.Hermitian))
            {
                throw new ArgumentException("the terms with different angles do not commute; give each its own exp(…)");
            }

            product *= OfPart(name, hermitian);
        }

        return Quantity.Of(product, exponent.IsNumber);
    }

    /// <summary>e^(i·angle), for an angle that is a real number or a combination of π and the parameters.</summary>
    public static Quantity Phase(Quantity angle) =>
        angle.IsNumber && (angle + Quantity.Of(-1) * angle.Adjoint()).AsNumber == 0
            ? Of(Quantity.Of(Cyclotomic.I) * angle)
            : throw new ArgumentException(
                "an angle must be a real number; if it is a parameter, declare it in 'parameters'"
            );

    private static AngleMatrix OfPart(string name, Matrix hermitian)
    {
        bool isParameter = name is not (Radians or Quantity.Pi);
        foreach (var unit in isParameter ? [1] : Units(hermitian))
        {
            var scaled = hermitian / unit;
            if (Spectrum.RationalEigenvalues(scaled) is not { } eigenvalues)
            {
                continue;
            }

            var terms = eigenvalues.Zip(Spectrum.Projectors(scaled, eigenvalues), (value, projector) =>
                Term(name, unit * value, projector)
            );
            return new(hermitian.Rows, hermitian.Rows, terms);
        }

        string what = hermitian.Rows == 1 ? $"the multiple of {name} must be" : "the eigenvalues in exp(…) must be";
        throw new ArgumentException($"{what} rational");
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

    private static (Angle, Matrix) Term(string name, Cyclotomic eigenvalue, Matrix projector) =>
        name switch
        {
            Quantity.Pi when eigenvalue.IsRational => (Angle.Zero, Angle.PhaseOfHalfTurns(eigenvalue) * projector),
            Quantity.Pi => (Angle.OfNumber(eigenvalue, timesPi: true), projector),
            Radians => (Angle.OfNumber(eigenvalue, timesPi: false), projector),
            _ => (Angle.Of(FreeAngle.Named(name), eigenvalue), projector),
        };
}
