// A value is compared exactly with each form that people write: square roots, and s + r·e^(iπk/n) or
// s + r·cos(πk/n) with r and s rational.
// The candidates for k are tried in turn, so the cost is linear in the conductor, which is bounded here.

namespace MpuExact.Cli;

/// <summary>Numbers as a paper writes them, in the notation that <see cref="LatexFormula"/> reads.</summary>
internal static class PaperNumbers
{
    private const int LargestConductor = 240;
    private const int HighestGoldenPower = 4;

    /// <summary>The small powers of the golden ratio and their negatives, by their spelling with √5.</summary>
    public static IReadOnlyDictionary<string, string> GoldenPowers { get; } = ListGoldenPowers();

    /// <summary>Null if the value is best left as a sum of roots of unity.</summary>
    public static string? Spell(Cyclotomic value)
    {
        if (value.Conductor is 1 or 4)
        {
            return $"{value}".Replace("E(4)", "i", StringComparison.Ordinal);
        }

        if (value.AsRootOfUnity() is var (order, exponent))
        {
            return Phase(Cyclotomic.Fraction(2L * exponent, order));
        }

        // One term must stay one term, since a minus sign may stand before it.
        if (value.Terms.Count() > 1 && Radicals.Spell(value) is { } radicals)
        {
            return radicals;
        }

        return value.Conductor > LargestConductor ? null : AsPhaseOrCosine(value) ?? WithRationalPart(value);
    }

    /// <summary>A rational part is a term by itself, or is spread as its negative over most roots.</summary>
    private static string? WithRationalPart(Cyclotomic value)
    {
        var (exponent, first) = value.Terms.First();
        var commonest = value.Terms.CountBy(term => (Cyclotomic)term.Coefficient).MaxBy(count => count.Value).Key;
        var part = exponent == 0 ? (Cyclotomic)first : -commonest;
        return AsPhaseOrCosine(value - part) is { } rest ? $"{part}{(rest.StartsWith('-') ? "" : "+")}{rest}" : null;
    }

    private static string? AsPhaseOrCosine(Cyclotomic value)
    {
        int n = value.Conductor;
        bool isReal = value.IsReal;
        for (int k = 1; k < 2 * n; k++)
        {
            var root = Cyclotomic.E(2 * n, k);
            var form = isReal ? root.RealPart() : root;
            if (form.IsZero)
            {
                continue;
            }

            var ratio = (Cyclotomic)value.Terms.First().Coefficient / (Cyclotomic)form.Terms.First().Coefficient;
            if (ratio * form == value && (isReal || ratio.Sign() > 0))
            {
                var halfTurns = Cyclotomic.Fraction(k, n);
                return Factor(ratio) + (isReal ? $"cos({Times(halfTurns, "π")})" : Phase(halfTurns));
            }
        }

        return null;
    }

    /// <summary>e^(iπx) for 0 &lt; x &lt; 2, with the angle between −π and π.</summary>
    private static string Phase(Cyclotomic x) => $"e^({Times((x - 1).Sign() > 0 ? x - 2 : x, "πi")})";

    private static string Times(Cyclotomic rational, string unit) =>
        Factor(rational * rational.Denominator) + unit + (rational.IsInteger ? "" : $"/{rational.Denominator}");

    private static string Factor(Cyclotomic rational) =>
        $"{rational}" switch
        {
            "1" => "",
            "-1" => "-",
            var other => other,
        };

    private static Dictionary<string, string> ListGoldenPowers()
    {
        var golden = (1 + Cyclotomic.Sqrt(5)) / 2;
        var powers = new Dictionary<string, string>();
        foreach (int k in Enumerable.Range(-HighestGoldenPower, 2 * HighestGoldenPower + 1).Where(k => k != 0))
        {
            string power = k == 1 ? @"\varphi " : $@"\varphi^{{{k}}}";
            powers[Radicals.Spell(golden.Pow(k))!] = power;
            powers[Radicals.Spell(-golden.Pow(k))!] = "-" + power;
        }

        return powers;
    }
}
