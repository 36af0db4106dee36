using System.Text.RegularExpressions;

namespace MpuExact.Cli;

/// <summary>Exact values as people read them. A long one gives way to its decimal.</summary>
internal static partial class ValueText
{
    private const int LongestExact = 60;
    private const int Digits = 6;
    private const string Omitted = "… ≈ ";

    /// <summary>The exact value, and beside it a decimal unless the value is a short Gaussian integer.</summary>
    public static string Show(Cyclotomic value)
    {
        string? exact = IsHugeRational(value) && !Brevity.IsFull ? null : Exact(value);
        if (exact is null || (exact.Length > LongestExact && !Brevity.IsFull))
        {
            Brevity.NoteShortened();
            return Omitted + value.ToDecimalString(Digits);
        }

        return value is { IsInteger: true } or { Conductor: 4, IsAlgebraicInteger: true }
            ? exact
            : $"{exact} ≈ {value.ToDecimalString(Digits)}";
    }

    /// <summary>An index, which is the logarithm of a value that may be long.</summary>
    public static string Show(ChiralIndex index) => IsHugeRational(index.Exp) ? $"log {Show(index.Exp)}" : $"{index}";

    /// <summary>
    /// A text in which each value from <see cref="Show(Cyclotomic)"/> that is past a length keeps only its decimal.
    /// </summary>
    public static string WithDecimalsOnly(string text, int longest) =>
        ShownValue().Replace(text, shown => shown.Groups["exact"].Length > longest ? Omitted : shown.Value);

    /// <summary>A text in which only the real irrational values that were shown keep their decimals.</summary>
    public static string WithRealDecimalsOnly(string text) =>
        ShownWithDecimal()
            .Replace(text, shown =>
                shown.Groups["exact"].Value is var exact && (shown.Value.EndsWith('i') || !exact.ContainsAny('√', 'E'))
                    ? exact
                    : shown.Value
            );

    /// <summary>A sentence in which each long value that a library spelt out is abbreviated.</summary>
    public static string WithShortValues(string sentence) =>
        SumOfRoots()
            .Replace(sentence, sum =>
                sum.Length > LongestExact && Cyclotomic.TryParse(sum.Value, out var value) ? Show(value) : sum.Value
            );

    /// <summary>Whether a value is too long by its size alone. Spelling a million bits takes seconds.</summary>
    private static bool IsHugeRational(Cyclotomic value) =>
        value.IsRational
        && ((BigInteger)(value * value.Denominator)).GetBitLength() + value.Denominator.GetBitLength()
            > 4 * LongestExact;

    /// <summary>Square roots where they are real or shorter, and otherwise GAP's spelling.</summary>
    private static string Exact(Cyclotomic value)
    {
        string roots = value.ToString();
        bool isPhase = value.RootOfUnityOrder is not null;
        return !isPhase && Radicals.Spell(value) is { } radicals && (value.IsReal || radicals.Length < roots.Length)
            ? radicals
            : roots;
    }

    [GeneratedRegex(@"(?<=^| )(?<exact>[-+*/^()E√i0-9]+) ≈ ")]
    private static partial Regex ShownValue();

    [GeneratedRegex(@"(?<=^| )(?<exact>[-+*/^()E√i0-9]+) ≈ [-+.e0-9]*[0-9]i?")]
    private static partial Regex ShownWithDecimal();

    [GeneratedRegex(@"(?<= )(?>(?:[-+]?(?:[0-9/]+\*)?E\([0-9]+\)(?:\^[0-9]+)?|[-+]?[0-9/]+)+)(?=[ .,;:])(?! ≈)")]
    private static partial Regex SumOfRoots();
}
