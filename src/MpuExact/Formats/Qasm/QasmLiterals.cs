// The numbers that a program spells out. Exporters print π/2 as 1.5707963267948966, so a decimal is read as a small
// rational multiple of π if it is that multiple to its last digit, or to the rounding of a double, and if hardly any
// other decimal of its length would be so by chance. Any other decimal is itself.

using System.Globalization;
using System.Text.RegularExpressions;

namespace MpuExact;

internal sealed partial class QasmLiterals
{
    /// <summary>Fewer than one decimal in so many is taken for a multiple of π by chance.</summary>
    private const long Odds = 100_000;

    private const int LargestExponent = 400;

    /// <summary>What a double has left of a 0 is printed with at least so many digits.</summary>
    private const int DigitsOfNoise = 8;

    /// <summary>A few units in the last place of a double of the size of an angle.</summary>
    private static readonly Cyclotomic DoubleRounding = Cyclotomic.Fraction(4, BigInteger.Pow(10, 15));

    /// <summary>The last decimal that was read as itself, and how far it may be from what was meant.</summary>
    private (QasmNumber Number, Cyclotomic Tolerance)? _last;

    /// <summary>How many decimals have been read as what they round.</summary>
    public int Snapped { get; private set; }

    /// <summary>A string of bits, such as "0110".</summary>
    public static QasmNumber Bits(QasmToken token) =>
        QasmNumber.Of(Digits(token.Text[1..^1], NumberStyles.BinaryNumber) ?? throw token.Place.Error("expected bits"));

    /// <summary>
    /// An angle that was computed in floating point, as the multiple of π that it rounds or else as itself.
    /// </summary>
    public static QasmNumber AsAngle(Cyclotomic value)
    {
        var (size, tolerance) = (value.Sign() * value, 10 * DoubleRounding);
        var halfTurns = (size - tolerance).Sign() < 0 ? Cyclotomic.Zero : NearPi.HalfTurns(size, tolerance, Odds);
        return halfTurns is { } fraction ? QasmNumber.Of(value.Sign() * fraction, Monomial.Pi) : QasmNumber.Of(value);
    }

    /// <summary>The value of a number, or null if it is a duration or imaginary.</summary>
    public QasmNumber? Number(QasmToken token)
    {
        if (long.TryParse(token.Text, NumberStyles.None, CultureInfo.InvariantCulture, out long small))
        {
            return QasmNumber.Of(small);
        }

        string text = token.Text.Replace("_", "", StringComparison.Ordinal);
        var notDecimal = text switch
        {
            ['0', 'x' or 'X', .. var digits] => Digits(digits, NumberStyles.HexNumber),
            ['0', 'b' or 'B', .. var digits] => Digits(digits, NumberStyles.BinaryNumber),
            _ => null,
        };
        if (notDecimal is { } integer)
        {
            return QasmNumber.Of(integer);
        }

        if (text.Length > LargestExponent || !Decimal().IsMatch(text))
        {
            throw token.Place.Error($"{token} is no number that can be read");
        }

        return char.IsLetter(text[^1]) ? null : Decimal(text, token);
    }

    /// <summary>For a decimal that multiplies π, the small fraction that it rounds; or else itself.</summary>
    public QasmNumber AsMultipleOfPi(QasmNumber factor)
    {
        if (_last is not var (number, tolerance) || number != factor || factor.AsRational is not { } value)
        {
            return factor;
        }

        if (NearPi.Fraction(value, tolerance, Odds) is not { } fraction || fraction == value)
        {
            return factor;
        }

        Snapped++;
        return QasmNumber.Of(fraction);
    }

    private static BigInteger? Digits(string digits, NumberStyles style) =>
        digits.Length is > 0 and <= LargestExponent
        && BigInteger.TryParse(
            "0" + digits.Replace("_", "", StringComparison.Ordinal),
            style,
            CultureInfo.InvariantCulture,
            out var value
        )
            ? value
            : null;

    [GeneratedRegex(@"^([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?(im|dt|ns|us|µs|ms|s)?$")]
    private static partial Regex Decimal();

    private QasmNumber Decimal(string text, QasmToken token)
    {
        string[] parts = text.Split('e', 'E');
        int point = parts[0].IndexOf('.', StringComparison.Ordinal);
        string digits = point < 0 ? parts[0] : parts[0].Remove(point, 1);
        int decimals = point < 0 ? 0 : digits.Length - point;
        int exponent = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals;
        if (Math.Abs(exponent) > LargestExponent)
        {
            throw token.Place.Error($"{token} is out of range");
        }

        var power = BigInteger.Pow(10, Math.Abs(exponent));
        var lastPlace = exponent < 0 ? Cyclotomic.Fraction(1, power) : power;
        var value = BigInteger.Parse(digits, CultureInfo.InvariantCulture) * lastPlace;
        var tolerance = lastPlace + DoubleRounding;
        bool isNoise =
            digits.TrimStart('0').Length >= DigitsOfNoise && exponent < -20 && (value - DoubleRounding).Sign() < 0;
        if ((isNoise ? Cyclotomic.Zero : NearPi.HalfTurns(value, tolerance, Odds)) is { } halfTurns)
        {
            Snapped++;
            return QasmNumber.Of(halfTurns, Monomial.Pi);
        }

        _last = (QasmNumber.Of(value), tolerance);
        return _last.Value.Number;
    }
}
