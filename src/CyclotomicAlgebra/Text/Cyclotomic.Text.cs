using System.Diagnostics.CodeAnalysis;
using System.Text;
using Rationals;

namespace CyclotomicAlgebra;

public readonly partial struct Cyclotomic : IParsable<Cyclotomic>
{
    /// <summary>
    /// Evaluates an expression as GAP, Sage, Mathematica, Julia or Python spell it, such as <c>(1+E(4))/Sqrt(2)</c>.
    /// </summary>
    /// <exception cref="InputException">The text is malformed or has no cyclotomic value.</exception>
    /// <exception cref="LimitExceededException">The value is too large.</exception>
    public static Cyclotomic Parse(string text) => NumberEvaluation.Of(Syntax.Parse(text));

    /// <summary>Like <see cref="Parse"/>, but returns false for malformed text. Passing a limit still throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Cyclotomic result)
    {
        try
        {
            result = Parse(text ?? "");
            return true;
        }
        catch (InputException)
        {
            result = default;
            return false;
        }
    }

    static Cyclotomic IParsable<Cyclotomic>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Cyclotomic>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Cyclotomic result
    ) => TryParse(s, out result);

    /// <summary>The value as GAP prints it, such as <c>-4/3*E(3)-1/3*E(3)^2</c>.</summary>
    public override string ToString() =>
        Spell((top, bottom) => $"{top}/{bottom}", "*", (n, e) => e == "1" ? $"E({n})" : $"E({n})^{e}");

    /// <summary>The value for LaTeX's mathematics mode, such as <c>-\frac{1}{3}\zeta_{3}^{2}</c>.</summary>
    public string ToLatex() =>
        Spell(
            (top, bottom) => $@"\frac{{{top}}}{{{bottom}}}",
            "",
            (n, e) => e == "1" ? $@"\zeta_{{{n}}}" : $@"\zeta_{{{n}}}^{{{e}}}"
        );

    private string Spell(Func<string, string, string> fraction, string times, Func<string, string, string> root)
    {
        string Size(Rational c) =>
            c.Denominator.IsOne
                ? DecimalDigits.Of(BigInteger.Abs(c.Numerator))
                : fraction(DecimalDigits.Of(BigInteger.Abs(c.Numerator)), DecimalDigits.Of(c.Denominator));

        var text = new StringBuilder();
        foreach (var (exponent, c) in Terms)
        {
            if (c.Numerator.Sign < 0 || text.Length > 0)
            {
                text.Append(c.Numerator.Sign < 0 ? '-' : '+');
            }

            string size = Size(c);
            string factor = size == "1" ? "" : size + times;
            text.Append(exponent == 0 ? size : factor + root(DecimalDigits.Of(Conductor), DecimalDigits.Of(exponent)));
        }

        return text.Length > 0 ? text.ToString() : "0";
    }
}
