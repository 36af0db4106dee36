// Exact enclosures of unitaries. A ball is a matrix of Gaussian rationals, and a rational that bounds its distance, in
// the operator norm, from a true matrix of norm at most 1. Every step adds to that bound all that it may have lost, so
// what a ball excludes is proved.

namespace MpuExact;

/// <param name="Centre">The matrix.</param>
/// <param name="Radius">The bound.</param>
internal sealed record MatrixBall(Matrix Centre, Cyclotomic Radius)
{
    /// <summary>Entries and radii are rounded to so many binary places.</summary>
    private const int Places = 256;

    /// <summary>An exponent is halved until its norm is below 2 to the minus this.</summary>
    private const int Halvings = 100;

    private static readonly BigInteger Scale = BigInteger.One << Places;
    private static readonly Cyclotomic LastPlace = Cyclotomic.Fraction(1, Scale);

    /// <summary>‖AB − ÃB̃‖ ≤ ‖A − Ã‖·‖B‖ + ‖Ã‖·‖B − B̃‖.</summary>
    public static MatrixBall operator *(MatrixBall left, MatrixBall right) =>
        Rounded(left.Centre * right.Centre, left.Radius + (1 + left.Radius) * right.Radius);

    /// <summary>The ball of a true matrix that is within a distance of this one.</summary>
    public static MatrixBall Rounded(Matrix matrix, Cyclotomic distance = default)
    {
        // Each part of an entry moves by at most two last places, and a norm is at most the sum over the entries.
        var centre = matrix.Map(entry => Floor(entry.RealPart()) + Cyclotomic.I * Floor(entry.ImaginaryPart()));
        return new(centre, Floor(distance) + (4L * matrix.NonzeroCount + 2) * LastPlace);
    }

    /// <summary>exp(A), for a true anti-Hermitian A that is within a distance of a matrix.</summary>
    public static MatrixBall Exp(Matrix exponent, Cyclotomic distance)
    {
        // For B = A/2ᵏ, e^B is within ‖B‖² of 1 + B.
        var norm = NormBound(exponent) + distance;
        int halvings = Halvings + (int)norm.ModulusBound.GetBitLength();
        Cyclotomic share = Cyclotomic.Fraction(1, BigInteger.One << halvings);
        var small = norm * share;
        var ball = Rounded(Matrix.Identity(exponent.Rows) + share * exponent, small * small + share * distance);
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

    /// <summary>A multiple of the last place that is below a real number by less than two of them.</summary>
    private static Cyclotomic Floor(Cyclotomic real)
    {
        Cyclotomic scaled = Scale * (real.IsRational ? real : real.Enclose(Places).Low);
        var numerator = (BigInteger)(scaled * scaled.Denominator);
        return Cyclotomic.Fraction(
            (numerator - Integers.Mod(numerator, scaled.Denominator)) / scaled.Denominator,
            Scale
        );
    }
}
