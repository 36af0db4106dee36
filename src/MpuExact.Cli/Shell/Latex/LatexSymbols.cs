using System.Text;

namespace MpuExact.Cli;

/// <summary>Single characters in LaTeX. Whatever comes out, pdflatex reads with amsmath and amssymb alone.</summary>
internal static class LatexSymbols
{
    public const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚₜ";
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵏⁿᵗᴸᵀˣʸᶻ";
    private const string OnTheLine = "0123456789+-aehijklmnopt" + "0123456789+-kntLTxyz";

    private static readonly Dictionary<char, string> Greek = Table(
        "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau "
            + "υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega"
    );

    private static readonly Dictionary<char, string> Signs = Table(
        "·cdot ×times ⊗otimes ⊕oplus ⊠boxtimes ⋊rtimes ≈approx ≤le ≥ge ≠ne ≡equiv ±pm →to ↦mapsto ∞infty …dots "
            + "⋯cdots ⟨langle ⟩rangle ‖Vert †dagger √surd ℓell ∑sum ∏prod ℤmathbb{Z} ′prime"
    );

    private static readonly HashSet<string> GreekNames = [.. Greek.Values];

    /// <summary>Whether a word, such as theta, is the name of a Greek letter.</summary>
    public static bool NamesGreekLetter(string word) => GreekNames.Contains(word);

    public static bool IsGreek(char letter) => Greek.ContainsKey(letter);

    /// <summary>A run of raised or lowered characters, as ordinary ones.</summary>
    public static string Level(string script) =>
        string.Concat(script.Select(c => OnTheLine[(Subscripts + Superscripts).IndexOf(c, StringComparison.Ordinal)]));

    /// <summary>One character in a formula.</summary>
    public static string InMath(Rune rune) =>
        rune.Value switch
        {
            '−' => "-",
            '½' => @"\tfrac{1}{2}",
            _ when Command(rune) is { } command => command + " ",
            < 128 when Rune.IsLetterOrDigit(rune) || "+-=<>()[]|/,.;:!".Contains((char)rune.Value) => $"{rune}",
            _ => $@"\text{{{InText(rune)}}}",
        };

    /// <summary>Text that is to be printed as it stands.</summary>
    public static string Escape(string text) =>
        string.Concat(text.EnumerateRunes().Select(InText)).Replace("--", "-{}-", StringComparison.Ordinal);

    private static string InText(Rune rune) =>
        rune.Value switch
        {
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{rune}",
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '|' => @"\textbar{}",
            '–' => @"\textendash{}",

            // Bare, these would be read as part of the \\ before them, or of a ligature.
            '[' or ']' or '*' or '`' => $"{{{rune}}}",
            >= ' ' and < 127 => $"{rune}",
            _ when Command(rune) is { } command => $@"\ensuremath{{{command}}}",
            >= 'À' and <= 'ÿ' and not ('Ð' or 'ð' or 'Þ' or 'þ') => $"{rune}",
            _ => $"{{[U+{rune.Value:X4}]}}",
        };

    private static string? Command(Rune rune) =>
        rune.IsBmp
        && (Greek.GetValueOrDefault((char)rune.Value) ?? Signs.GetValueOrDefault((char)rune.Value)) is { } name
            ? $@"\{name}"
            : null;

    private static Dictionary<char, string> Table(string entries) =>
        entries.Split(' ').ToDictionary(entry => entry[0], entry => entry[1..]);
}
