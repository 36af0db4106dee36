// Exact enclosures of unitaries. A ball is a matrix of Gaussian rationals, and a rational that bounds its distance, in
// the operator norm, from a true matrix of norm at most 1. Every step adds to that bound all that it may have lost, so
// what a ball excludes is proved.

using Rationals;

namespace MpuExact;

/// <param name="Centre">The matrix.</param>
/// <param name="Radius">The bound.</param>
internal sealed record MatrixBall(Matrix Centre, Cyclotomic Radius)
{
    /// <summary>Entries and radii are rounded to so many binary places.</summary>
    private const int Places = 128;

    /// <summary>An exponent is halved until its norm is below 2 to the minus this.</summary>
    private const int Halvings = 6;

    /// <summary>The number of terms of its series that are then summed.</summary>
    private const int Terms = 12;

    private static readonly Cyclotomic LastPlace = Cyclotomic.Fraction(1, BigInteger.One << Places);

    /// <summary>‖AB − ÃB̃‖ ≤ ‖A − Ã‖·‖B‖ + ‖Ã‖·‖B − B̃‖.</summary>
    public static MatrixBall operator *(MatrixBall left, MatrixBall right) =>
        Rounded(left.Centre * right.Centre, left.Radius + (1 + left.Radius) * right.Radius);

    /// <summary>The ball of a true matrix that is within a distance of this one.</summary>
    public static MatrixBall Rounded(Matrix matrix, Cyclotomic distance = default)
    {
        // Each part of an entry moves by at most two last places, and a norm is at most the sum over the entries.
        var centre = matrix.Map(Floored);
        return new(centre, (LastPlaces((Rational)distance) + 4L * matrix.NonzeroCount + 1) * LastPlace);
    }

    /// <summary>exp(A), for a true anti-Hermitian A that is within a distance of a matrix.</summary>
    public static MatrixBall Exp(Matrix exponent, Cyclotomic distance)
    {
        int halvings = Halvings + (int)(NormBound(exponent) + distance).ModulusBound.GetBitLength();
        var share = Cyclotomic.Fraction(1, BigInteger.One << halvings);
        var small = Rounded(share * exponent, share * distance);

        // e^B = 1 + B·(1 + B/2·(1 + …)), and for ‖B‖ ≤ 1/2 each bracket has a norm below 2. So half of it is enclosed.
        var half = Matrix.Identity(exponent.Rows) / 2;
        var bracket = new MatrixBall(half, 1);
        var normOfSmall = Cyclotomic.Fraction(1, 1 << Halvings);
        for (int order = Terms; order >= 1; order--)
        {
            var error = normOfSmall * bracket.Radius + small.Radius * (1 + bracket.Radius);
            bracket = Rounded(half + small.Centre * bracket.Centre / order, error / order);
        }

        var ball = new MatrixBall(2 * bracket.Centre, 2 * bracket.Radius);
        for (int step = 0; step < halvings; step++)
        {
            ball *= ball;
        }

        return ball;
    }

    /// <summary>An integer that the operator norm does not exceed.</summary>
    public static Cyclotomic NormBound(Matrix matrix) =>
        matrix.Entries.Aggregate(BigInteger.Zero, (sum, entry) => sum + entry.Value.ModulusBound);

    /// <summary>A whole power from 0, by squaring.</summary>
    public MatrixBall Pow(long exponent)
    {
        if (exponent <= 1)
        {
            return exponent == 1 ? this : new(Matrix.Identity(Centre.Rows), 0);
        }

        var half = Pow(exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * this;
    }

    private static Cyclotomic Floored(Cyclotomic entry)
    {
        // A Gaussian rational has its parts as its terms, which saves computing them.
        var parts = entry.Conductor is 1 or 4
            ? entry.Terms
            : [(0, entry.RealPart().Enclose(Places).Low), (1, entry.ImaginaryPart().Enclose(Places).Low)];
        return LastPlace * Cyclotomic.Sum(parts.Select(part => Cyclotomic.E(4, part.Item1) * LastPlaces(part.Item2)));
    }

    /// <summary>The number of whole last places in a rational, rounded down.</summary>
    private static BigInteger LastPlaces(Rational value)
    {
        var scaled = value.Numerator << Places;
        return (scaled - Integers.Mod(scaled, value.Denominator)) / value.Denominator;
    }
}
