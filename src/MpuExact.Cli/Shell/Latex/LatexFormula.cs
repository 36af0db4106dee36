// The views write formulas in one notation, such as Σⱼ (1/2·Zⱼ + E(3)·Xⱼ) or e^(2 ind_g). It is read here from left to
// right, a token at a time, and a bracket by recursion. The factors of the present product are held back, since a
// script belongs to the last of them, and a denominator to all. Every token has a balanced translation, and a character
// that starts none is escaped, so the result compiles whatever the input is.

using System.Text;
using System.Text.RegularExpressions;

namespace MpuExact.Cli;

/// <summary>Translates one formula for math mode.</summary>
/// <param name="vocabulary">The users' names, and the symbols that need a definition.</param>
/// <param name="isInline">Whether fractions keep their slash where no factor follows, as in an exponent.</param>
internal sealed partial class LatexFormula(Vocabulary vocabulary, bool isInline = false)
{
    /// <summary>A pattern for balanced round brackets and what they hold.</summary>
    public const string Bracket = @"\((?>[^()]+|\((?<open>)|\)(?<-open>))*(?(open)(?!))\)";

    private const string Term = @"(?:(?:[0-9]+(?:/[0-9]+)?\*)?E\([0-9]+\)(?:\^[0-9]+)?|[0-9]+(?:/[0-9]+)?)";
    private const string WithRootOfFive = @"\(-?[0-9]+[-+][0-9]*√5\)/2|-?[0-9]+[-+][0-9]*√5";

    private readonly StringBuilder _done = new();
    private readonly List<string> _factors = [];

    /// <summary>What the last bracket held, and the bracket itself.</summary>
    private (string Inside, string Whole) _bracket = ("", "");

    public string Of(string formula)
    {
        foreach (Match token in Token().Matches(formula))
        {
            Read(token, formula.AsSpan(token.Index + token.Length));
        }

        EndProduct("");
        return NeedlessSpace().Replace(_done.ToString(), "");
    }

    private void Read(Match token, ReadOnlySpan<char> rest)
    {
        string text = token.Value;
        switch (token.Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name)
        {
            case "value":
                _factors.Add(Value(text));
                break;
            case "matrix":
                _factors.Add(Matrix(text));
                break;
            case "root":
                _factors.Add(Root(text));
                break;
            case "radical":
                _factors.Add($@"\sqrt{{{text[1..]}}}");
                break;
            case "bracket":
                bool isArgument = _factors is [.., var function] && Function().IsMatch(function);
                string inside = new LatexFormula(vocabulary, isInline || isArgument).Of(text[1..^1]);
                _bracket = (inside, $"({inside})");
                _factors.Add(_bracket.Whole);
                break;
            case "over" when _factors.Count > 0 && !(isInline && rest is [] or [',' or ' ' or '+' or '-', ..]):
                Divide(text.TrimStart('/'));
                break;
            case "over":
                _factors.Add(text);
                break;
            case "script":
                Attach(text.Replace("**", "^", StringComparison.Ordinal));
                break;
            case "number":
                _factors.Add(text.Split('e') is [var digits, var power] ? Scientific(digits, power) : text);
                break;
            case "name" when text is "U" or "O" && rest is ['(', >= '1' and <= '9', ')', ..]:
                _factors.Add($@"\mathrm{{{text}}}");
                break;
            case "name":
                _factors.Add(vocabulary.Symbol(text));
                break;
            case "times":
                _factors.Add(Times(text, rest));
                break;
            case "sign":
                EndProduct(Sign(text.Trim()));
                break;
            case "fence":
                EndProduct(LatexSymbols.InMath(new(text[0])));
                break;
            case "space":
                EndProduct(rest is [>= '0' and <= '9', ..] && _factors is not [@"\log "] ? @"\;" : @"\,");
                break;
            default:
                _factors.AddRange(text.EnumerateRunes().Select(vocabulary.InMath));
                break;
        }
    }

    private string Nested(string formula) => new LatexFormula(vocabulary, isInline).Of(formula);

    private void EndProduct(string sign)
    {
        _done.AppendJoin("", _factors).Append(sign);
        _factors.Clear();
    }

    /// <summary>A whole exact value, which may be spelt anew since nothing binds to a part of it.</summary>
    private string Value(string text)
    {
        if (vocabulary.HasGoldenRatio && PaperNumbers.GoldenPowers.TryGetValue(text, out string? golden))
        {
            vocabulary.Define(Vocabulary.GoldenRatio);
            return golden;
        }

        if (!text.Contains('E', StringComparison.Ordinal) || !Cyclotomic.TryParse(text, out var value))
        {
            // The empty character keeps the text from being taken for a whole value again.
            return Nested(text + Vocabulary.Nothing);
        }

        if (PaperNumbers.Spell(value) is { } spelt)
        {
            return Nested(spelt);
        }

        vocabulary.Define(Vocabulary.RootOfUnity);
        return value.ToLatex();
    }

    /// <summary>E(n) or E(n)^k, as a factor of something else.</summary>
    private string Root(string text)
    {
        string root = Value(text);
        return root.StartsWith('-') ? $"({root})" : root;
    }

    private string Matrix(string text)
    {
        string[][] rows = [.. text[2..^2].Split("],").Select(row => row.TrimStart(' ', '[').Split(','))];
        var lines = rows.Select(row => string.Join(" & ", row.Select(entry => Nested(entry.Trim()))));
        string columns = new('c', rows.Max(row => row.Length));
        return $@"\left(\begin{{array}}{{{columns}}} {string.Join(@" \\ ", lines)} \end{{array}}\right)";
    }

    private void Divide(string denominator)
    {
        string product = string.Concat(_factors);
        string numerator = product == _bracket.Whole ? _bracket.Inside : product;
        _factors.Clear();
        _factors.Add($@"\frac{{{numerator}}}{{{denominator}}}");
    }

    private void Attach(string script)
    {
        var (mark, content) = script[0] switch
        {
            '^' when script[1] == '(' => ('^', script[2..^1]),
            '^' or '_' => (script[0], script[1..]),
            '†' or '′' => ('^', script),
            var first => (LatexSymbols.Subscripts.Contains(first) ? '_' : '^', LatexSymbols.Level(script)),
        };
        string written = content is "†" or "′"
            ? LatexSymbols.InMath(new(content[0]))
            : new LatexFormula(vocabulary, isInline: true).Of(content);
        if (_factors is [] or [.., ""])
        {
            _factors.Add("{}");
        }

        // TeX refuses a second script of one kind on the same base.
        string last = _factors[^1];
        bool hasScript = last.Contains(mark, StringComparison.Ordinal) && !last.EndsWith(')');
        _factors[^1] = $"{(hasScript ? $"{{{last}}}" : last)}{mark}{{{written}}}";
    }

    /// <summary>A coefficient stands before its operator with no sign. Other products keep their dot.</summary>
    private string Times(string sign, ReadOnlySpan<char> rest)
    {
        if (rest is [(>= '0' and <= '9') or '-' or '+' or '.' or '*', ..])
        {
            return @"\cdot ";
        }

        if (_factors is [.., [>= '0' and <= '9', ..]])
        {
            return "";
        }

        return sign == "*" || OnASite().IsMatch(rest) ? @"\," : @"\cdot ";
    }

    private string Sign(string sign) =>
        sign switch
        {
            "," => ",",
            ".." => @",\dots,",
            _ when isInline || (_done.Length == 0 && _factors.Count == 0) => LatexSymbols.InMath(new(sign[0])),
            _ => $" {LatexSymbols.InMath(new(sign[0])).TrimEnd()} ",
        };

    private static string Scientific(string digits, string power) =>
        power.TrimStart('+', '0') is [_, ..] exponent ? $@"{digits}\times 10^{{{exponent}}}" : digits;

    [GeneratedRegex(
        $"""
            (?<value>(?<=^|[\s,=\[])(?:{WithRootOfFive}|(?=[-+*/0-9]*E\()-?{Term}(?>(?:[-+]{Term})*))(?=$|[\s,\]]))
            | (?<matrix>\[\[[^\[\]]*(?:\],\s?\[[^\[\]]*)*\]\])
            | (?<root>E\([0-9]+\)(?:\^[0-9]+)?)
            | (?<radical>√[0-9]+)
            | (?<bracket>{Bracket})
            | (?<over>//?(?>[0-9]+)(?![\^{LatexSymbols.Superscripts}]|\.[0-9]))
            | (?<script>(?:\^|\*\*)(?>{Bracket}|-?[0-9]+(?:\.[0-9]+)?|-?[A-Za-z][A-Za-z0-9]*)(?!\^|\*\*)
                | (?<=\))_[A-Za-z0-9]+ | [†′]
                | [{LatexSymbols.Subscripts}]+ | [{LatexSymbols.Superscripts}]+)
            | (?<number>[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?)
            | (?<name>(?:[A-Za-z][A-Za-z0-9]*|[Α-Ωα-ωℤ][0-9]*)(?:_[A-Za-z0-9]+)*)
            | (?<sign>\s*(?:[-−+=≈↦→×⊗⊕⊠⋊≤≥≠<>,]|\.\.)\s* | \s·\s)
            | (?<times>[*·])
            | (?<fence>[\[\]|⟨⟩:;])
            | (?<space>\s+)
            | [\uD800-\uDBFF]?.
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"^\\(?:mathrm|log|exp|cos|sin|tan)")]
    private static partial Regex Function();

    [GeneratedRegex($@"^[^ ·]*[{LatexSymbols.Subscripts}]")]
    private static partial Regex OnASite();

    [GeneratedRegex(@" +(?=$|[ _^}),])|(?<=\\log |\\sum ?_\{j\}|\\prod ?_\{j\})\\,(?![_^])")]
    private static partial Regex NeedlessSpace();
}
