// Recognising a rounded multiple of π. The fractions that come closest to x/π are its convergents. One is believed if
// it is within the rounding of x, and if its denominator is so small that few decimals would come as close by chance.

using Ratio = (System.Numerics.BigInteger Top, System.Numerics.BigInteger Bottom);

namespace MpuExact;

internal static class NearPi
{
    private const long LargestDenominator = 1024;

    /// <summary>One decimal in about so many is as close to a believed fraction by chance.</summary>
    private const long Odds = 20;

    /// <summary>π to fifty places.</summary>
    public static readonly Cyclotomic Pi = Cyclotomic.Parse("3.14159265358979323846264338327950288419716939937510");

    private static readonly Ratio PiParts = Parts(Pi, (1, 1));

    /// <summary>A few units in the last place of a double, relative to its value.</summary>
    private static readonly Cyclotomic DoubleRounding = Cyclotomic.Parse("1e-15");

    /// <summary>The small nonzero fraction q for which a decimal, as it was typed, is q·π rounded; or null.</summary>
    public static Cyclotomic? HalfTurns(Syntax.Literal literal)
    {
        string text = literal.At.Text.TrimEnd('j');
        if (text.Split('.') is not [_, var decimals] || !decimals.All(char.IsAsciiDigit) || decimals.Length > 50)
        {
            return null;
        }

        var value = Cyclotomic.Parse(text);
        var lastPlace = ((Cyclotomic)10).Pow(-decimals.Length);
        return HalfTurns(value, tolerance: lastPlace + DoubleRounding * value);
    }

    /// <summary>
    /// The small nonzero fraction q for which q·π is within a tolerance of a positive rational; or null.
    /// </summary>
    public static Cyclotomic? HalfTurns(Cyclotomic value, Cyclotomic tolerance, long odds = Odds) =>
        Fraction(Parts(value, PiParts), Parts(tolerance, PiParts), odds * 22 / 7);

    /// <summary>The small nonzero fraction within a tolerance of a positive rational; or null.</summary>
    public static Cyclotomic? Fraction(Cyclotomic value, Cyclotomic tolerance, long odds) =>
        Fraction(Parts(value, (1, 1)), Parts(tolerance, (1, 1)), odds);

    /// <summary>A rational multiple of π as people write it, such as 3*pi/4.</summary>
    public static string Spell(Cyclotomic halfTurns)
    {
        var numerator = halfTurns * halfTurns.Denominator;
        string multiple = numerator == 1 ? "pi" : $"{numerator}*pi";
        return halfTurns.IsInteger ? multiple : $"{multiple}/{halfTurns.Denominator}";
    }

    /// <summary>A rational divided by a unit, as a numerator and a denominator that need not be coprime.</summary>
    private static Ratio Parts(Cyclotomic value, Ratio unit) =>
        ((BigInteger)(value * value.Denominator) * unit.Bottom, value.Denominator * unit.Top);

    /// <summary>
    /// Euclid's algorithm on n/d. A convergent p/q that leaves the remainder r is r/(q·d) away from it.
    /// </summary>
    private static Cyclotomic? Fraction(Ratio value, Ratio tolerance, long odds)
    {
        var (dividend, divisor) = value;
        Ratio earlier = (0, 1);
        Ratio last = (1, 0);
        var (largestSquare, largestError) = (
            tolerance.Bottom / (odds * tolerance.Top),
            tolerance.Top * value.Bottom / tolerance.Bottom
        );
        while (!divisor.IsZero)
        {
            var (whole, remainder) = BigInteger.DivRem(dividend, divisor);
            (earlier, last) = (last, (whole * last.Top + earlier.Top, whole * last.Bottom + earlier.Bottom));
            (dividend, divisor) = (divisor, remainder);
            if (last.Bottom > LargestDenominator || last.Bottom * last.Bottom > largestSquare)
            {
                return null;
            }

            if (!last.Top.IsZero && remainder < largestError * last.Bottom)
            {
                return Cyclotomic.Fraction(last.Top, last.Bottom);
            }
        }

        return null;
    }
}
