// Recognising a rounded multiple of π. The fractions that come closest to x/π are its convergents. One is believed if it
// is within the rounding of x, and if its denominator is so small that few decimals would come as close by chance.

namespace MpuExact;

internal static class NearPi
{
    private const long LargestDenominator = 1024;

    /// <summary>One decimal in about so many is as close to a believed fraction by chance.</summary>
    private const long Odds = 20;

    private static readonly Cyclotomic Pi = Cyclotomic.Parse("3.14159265358979323846264338327950288419716939937510");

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

    /// <summary>The small nonzero fraction q for which q·π is within a tolerance of a positive rational; or null.</summary>
    public static Cyclotomic? HalfTurns(Cyclotomic value, Cyclotomic tolerance)
    {
        var ratio = value / Pi;
        foreach (var fraction in Convergents((BigInteger)(ratio * ratio.Denominator), ratio.Denominator))
        {
            var denominator = fraction.Denominator;
            bool isSmall =
                denominator <= LargestDenominator && (Odds * denominator * denominator * tolerance - 1).Sign() <= 0;
            if (!isSmall)
            {
                return null;
            }

            var error = value - fraction * Pi;
            if (!fraction.IsZero && (error.Sign() * error - tolerance).Sign() < 0)
            {
                return fraction;
            }
        }

        return null;
    }

    /// <summary>A rational multiple of π as people write it, such as 3*pi/4.</summary>
    public static string Spell(Cyclotomic halfTurns)
    {
        var numerator = halfTurns * halfTurns.Denominator;
        string multiple = numerator == 1 ? "pi" : $"{numerator}*pi";
        return halfTurns.IsInteger ? multiple : $"{multiple}/{halfTurns.Denominator}";
    }

    private static IEnumerable<Cyclotomic> Convergents(BigInteger numerator, BigInteger denominator)
    {
        (BigInteger Top, BigInteger Bottom) earlier = (0, 1);
        (BigInteger Top, BigInteger Bottom) last = (1, 0);
        while (!denominator.IsZero)
        {
            var (whole, remainder) = BigInteger.DivRem(numerator, denominator);
            (earlier, last) = (last, (whole * last.Top + earlier.Top, whole * last.Bottom + earlier.Bottom));
            (numerator, denominator) = (denominator, remainder);
            yield return Cyclotomic.Fraction(last.Top, last.Bottom);
        }
    }
}
