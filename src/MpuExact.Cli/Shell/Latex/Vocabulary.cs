using System.Text;
using System.Text.RegularExpressions;

namespace MpuExact.Cli;

/// <summary>
/// The names on one page of LaTeX. A user's name that is more than letters and digits is never read as notation: while
/// a line is translated, one character of Unicode's private area stands for it.
/// </summary>
internal sealed partial class Vocabulary
{
    public const string GoldenRatio = @"\varphi = (1+\sqrt{5})/2";
    public const string RootOfUnity = @"\zeta_n = e^{2\pi i/n}";

    /// <summary>A character that prints as nothing.</summary>
    public const char Nothing = '\uE000';

    private readonly HashSet<string> _names = [];
    private readonly List<string> _hidden = [""];
    private readonly SortedSet<string> _definitions = new(StringComparer.Ordinal);
    private Regex? _awkward;

    /// <summary>The equations that define the symbols used so far.</summary>
    public IReadOnlyCollection<string> Definitions => _definitions;

    /// <summary>Whether the golden ratio gets its letter, which needs a place for the definition.</summary>
    public bool HasGoldenRatio { get; set; } = true;

    public static bool HoldsName(string text) => StandIns().IsMatch(text);

    public void Define(string equation) => _definitions.Add(equation);

    public void Add(IEnumerable<string> names)
    {
        _names.UnionWith(names.Select(Terminal.Plain).Where(name => name.Trim() is not ("" or "-")));
        _awkward = null;
    }

    public bool IsUsers(string name) => _names.Contains(name);

    /// <summary>The line with one character for each awkward name.</summary>
    public string Hide(string line) => (_awkward ??= AwkwardNames()).Replace(line, name => $"{StandIn(name.Value)}");

    public string InText(string text) =>
        string.Concat(StandIns().Split(text).Select(part => Revealed(part) ?? LatexSymbols.Escape(part)));

    public string InMath(Rune rune) => Revealed($"{rune}") ?? LatexSymbols.InMath(rune);

    /// <summary>In a formula theta is a Greek letter, ρ0 and J_x have subscripts, and a word is upright.</summary>
    public string Symbol(string name)
    {
        var parts = Subscripted().Match(name);
        if (parts.Success && Letter(parts.Groups["base"].Value) is { } letter)
        {
            return $"{letter}_{{{Symbol(parts.Groups["index"].Value)}}}";
        }

        return name switch
        {
            _ when Letter(name) is { } whole => whole,
            _ when name.All(char.IsAsciiDigit) => name,
            "log" or "exp" or "cos" or "sin" or "tan" => $@"\{name} ",
            "Tr" or "diag" => $@"\operatorname{{{name}}}",
            "Sx" or "Sy" or "Sz" when !IsUsers(name) => $"S^{{{name[1]}}}",
            "gh" or "hk" or "kl" => name,
            _ when name.All(char.IsAsciiLetterOrDigit) => $@"\mathrm{{{name}}}",
            _ => Typewritten(name),
        };
    }

    private static string? Letter(string name) =>
        name switch
        {
            [var only] when !char.IsAsciiDigit(only) => LatexSymbols.InMath(new(only)),
            "ind" or "rind" => $@"\mathrm{{{name}}}",
            _ => LatexSymbols.NamesGreekLetter(name) ? $@"\{name} " : null,
        };

    private static string Typewritten(string name) => name == "" ? "" : $@"\texttt{{{LatexSymbols.Escape(name)}}}";

    private string? Revealed(string text) =>
        text is [>= Nothing and var c] && c - Nothing < _hidden.Count ? Typewritten(_hidden[c - Nothing]) : null;

    private char StandIn(string name)
    {
        if (!_hidden.Contains(name))
        {
            _hidden.Add(name);
        }

        return (char)(Nothing + _hidden.IndexOf(name));
    }

    /// <summary>A line of code; the awkward names, the longest first; files; and any private character.</summary>
    private Regex AwkwardNames()
    {
        var patterns =
            from name in _names
            where !name.All(c => char.IsAsciiLetterOrDigit(c) || LatexSymbols.IsGreek(c))
            orderby name.Length descending
            select $"(?<![A-Za-z0-9]){Regex.Escape(name)}(?![A-Za-z0-9])";
        const string LineOfQasm = @"^\s*(?:@.*|//.*|.*;(?: ?\})?)$";
        const string File = @"(?<!\S)\S+\.(?:jsonl?|qasm|np[yz])\b";
        return new(string.Join("|", [LineOfQasm, .. patterns, File, @"\p{Co}"]));
    }

    [GeneratedRegex(@"(\p{Co})")]
    private static partial Regex StandIns();

    [GeneratedRegex(@"^(?<base>[^0-9_]+)(?:(?<index>[0-9]+)|_(?<index>[A-Za-z0-9]+))$")]
    private static partial Regex Subscripted();
}
