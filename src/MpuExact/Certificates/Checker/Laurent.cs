// Functions on a torus, as 1×1 matrices with a free angle for each axis, and matrices that depend on those angles.

using static MpuExact.Checker;

namespace MpuExact;

internal static class Laurent
{
    public static AngleMatrix One { get; } = AngleMatrix.Phase(1, Angle.Zero);

    public static AngleMatrix Trace(AngleMatrix matrix) => matrix.Map(term => Matrix.Diagonal(term.Trace()));

    /// <summary>A multiple of the angle of one axis.</summary>
    public static Angle On(int axis, Cyclotomic multiple) => Angle.Of(FreeAngle.Named($"{axis}"), multiple);

    /// <summary>The multiple of each axis, as a row.</summary>
    public static Matrix Weight(Angle angle, int rank) =>
        Matrix.Create(1, rank, (_, axis) => angle.Multiples.GetValueOrDefault(FreeAngle.Named($"{axis}")));

    /// <summary>The matrix at the opposite angles.</summary>
    public static AngleMatrix Reversed(AngleMatrix matrix) =>
        new(matrix.Rows, matrix.Columns, matrix.Terms.Select(term => (-term.Angle, term.Matrix)));

    /// <summary>e^(iθA) = Σ e^(iθλ)·P, for any P that add up to 1 and have A·P = λ·P.</summary>
    public static AngleMatrix Exp(Matrix generator, int axis)
    {
        const string Otherwise = "a charge or an axis is not diagonalisable with rational eigenvalues";
        var eigenvalues = Spectrum.RationalEigenvalues(generator);
        Require(eigenvalues is not null, Otherwise);
        var spaces = eigenvalues
            .Zip(Spectrum.Projectors(generator, eigenvalues), (value, p) => (Value: value, P: p))
            .ToList();
        var exponential = new AngleMatrix(generator.Rows, generator.Rows, spaces.Select(s => (On(axis, s.Value), s.P)));
        Require(
            exponential.AtZero.AsScalar() == 1 && spaces.TrueForAll(s => generator * s.P == s.Value * s.P),
            Otherwise
        );
        return exponential;
    }

    /// <summary>A product of powers of functions that are not zero as c·e^(iθ), or null if it is no monomial.</summary>
    public static (Cyclotomic Constant, Angle Angle)? AsMonomial(
        IEnumerable<(AngleMatrix Function, BigInteger Exponent)> powers,
        int rank
    )
    {
        // Each function is divided by its lowest term. Then their product is a monomial only if it is 1.
        var (constant, angle) = (Cyclotomic.One, Angle.Zero);
        var exponents = new Dictionary<AngleMatrix, BigInteger>();
        foreach (var (function, exponent) in powers)
        {
            var (lowest, value) = LowestTerm(function, rank);
            (constant, angle) = (constant * value.Pow(exponent), angle + (Cyclotomic)exponent * lowest);
            var scaled = AngleMatrix.Phase(1 / value, -lowest) * function;
            exponents[scaled] = exponents.GetValueOrDefault(scaled) + exponent;
        }

        exponents.Remove(One);
        var common = exponents.Values.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        AngleMatrix Side(int sign) =>
            exponents
                .Where(power => power.Value.Sign == sign)
                .Aggregate(One, (product, power) => product * Pow(power.Key, sign * power.Value / common));
        return Side(1).Equals(Side(-1)) ? (constant, angle) : null;
    }

    private static (Angle, Cyclotomic) LowestTerm(AngleMatrix function, int rank)
    {
        var terms = function.Terms.Select(term => (term.Angle, Weight: Weight(term.Angle, rank), term.Matrix)).ToList();
        Require(terms.Count > 0, "a flow is zero or infinite");
        var lowest = terms.Aggregate((a, b) => (a.Weight - b.Weight).Entries.First().Value.Sign() < 0 ? a : b);
        return (lowest.Angle, lowest.Matrix[0, 0]);
    }

    private static AngleMatrix Pow(AngleMatrix function, BigInteger exponent)
    {
        if (exponent.IsOne)
        {
            return function;
        }

        var half = Pow(function, exponent / 2);
        return exponent.IsEven ? half * half : half * half * function;
    }
}
