// A line for people is English with formulas in it. It is cut into words, and a word is mathematics if it does not look
// like English or stands beside a sign such as =. Neighbouring words of mathematics make one formula. A wrong guess
// changes only a font: both translations escape what they do not know.

using System.Text;
using System.Text.RegularExpressions;

namespace MpuExact.Cli;

/// <summary>A stretch of a line: English as it stands, or a formula for math mode.</summary>
internal readonly record struct Stretch(string Text, bool IsFormula);

/// <summary>Translates lines for people into LaTeX.</summary>
internal sealed partial class Typesetter
{
    private const string Punctuation = ".,;:";

    /// <summary>A list past this length may break at its commas.</summary>
    private const int LongestUnbroken = 120;

    public Vocabulary Vocabulary { get; } = new();

    public string Line(string line) => Join(Stretches(line));

    public string Join(IEnumerable<Stretch> stretches) =>
        string.Concat(stretches.Select(part => part.IsFormula ? $"${Breakable(part.Text)}$" : English(part.Text)));

    public List<Stretch> Stretches(string line)
    {
        string text = WithSymbols(Vocabulary.Hide(Terminal.Plain(line).Trim()));
        var words = Word().Matches(text);
        List<Stretch> stretches = [];
        int done = 0;
        for (int first = 0, last; first < words.Count; first = last + 1)
        {
            last = first;
            if (!IsMathematics(words, first))
            {
                continue;
            }

            while (last + 1 < words.Count && Adjoin(words[last], words[last + 1]) && IsMathematics(words, last + 1))
            {
                last++;
            }

            var (start, end) = Trimmed(text, words[first].Index, words[last].Index + words[last].Length);
            stretches.Add(new(text[done..start], IsFormula: false));
            stretches.Add(new(new LatexFormula(Vocabulary).Of(text[start..end]), IsFormula: true));
            done = end;
        }

        stretches.Add(new(text[done..], IsFormula: false));
        return stretches.FindAll(stretch => stretch.Text != "");
    }

    private string English(string text) =>
        Gap().Replace(LetterAndHyphen().Replace(Vocabulary.InText(text), "$$$0$$"), @"\quad ");

    /// <summary>The source is broken too, since TeX reads lines of a limited length.</summary>
    private static string Breakable(string formula) =>
        formula.Length > LongestUnbroken ? Comma().Replace(formula, ",\\allowbreak\n").Replace(" + ", "\n+ ") : formula;

    /// <summary>Gives their own characters to what the terminal spells in ASCII, or with a Greek letter.</summary>
    private string WithSymbols(string text)
    {
        text = ProductOfGroups().Replace(text, " × ");
        text = CyclicGroup()
            .Replace(text, group => Vocabulary.IsUsers(group.Value) ? group.Value : "ℤ" + group.Value[1..]);
        text = Angles().Replace(text, "⟨$1⟩");
        return new StringBuilder(text).Replace("Σⱼ", "∑ⱼ").Replace("Πⱼ", "∏ⱼ").Replace("… ≈", "≈").ToString();
    }

    private static bool Adjoin(Match left, Match right) =>
        right.Index == left.Index + left.Length + 1 && !Punctuation.Contains(left.Value[^1]);

    private static bool IsMathematics(MatchCollection words, int k)
    {
        var (word, next) = (words[k], k + 1 < words.Count ? words[k + 1] : null);
        bool followsSign = k > 0 && Sign().IsMatch(words[k - 1].Value) && Adjoin(words[k - 1], word);
        bool isFollowed = next is not null && Adjoin(word, next);
        if (followsSign || (isFollowed && Sign().IsMatch(next!.Value)))
        {
            return true;
        }

        string core = word.Value.TrimStart('(', '[', '\'').TrimEnd([.. Punctuation, ')', ']', '\'']);
        return core switch
        {
            "" or "–" or "…" => false,
            "-" => words.Count > 1,
            "a" or "A" => !isFollowed || next!.Value is "is" or "and",
            _ when core.All(char.IsAsciiDigit) => word.Value.StartsWith('['),
            "log" or "Tr" or [>= 'A' and <= 'z'] => true,
            _ => LatexSymbols.NamesGreekLetter(core) || !EnglishWord().IsMatch(core),
        };
    }

    /// <summary>The formula without the punctuation, quotes and brackets of the sentence around it.</summary>
    private static (int Start, int End) Trimmed(string text, int start, int end)
    {
        int unclosed = text.AsSpan(start..end).Count('(') - text.AsSpan(start..end).Count(')');
        while (start < end && (text[start] == '\'' || (text[start] == '(' && unclosed > 0)))
        {
            unclosed -= text[start] == '(' ? 1 : 0;
            start++;
        }

        while (start < end && ((Punctuation + "'").Contains(text[end - 1]) || (text[end - 1] == ')' && unclosed < 0)))
        {
            unclosed += text[end - 1] == ')' ? 1 : 0;
            end--;
        }

        return (start, end);
    }

    /// <summary>The arguments of a function belong to its word, spaces and all.</summary>
    [GeneratedRegex($@"(?:(?<=[\w^]){LatexFormula.Bracket}|\S)+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:[-−+=≈↦→×·⊗⊕⊠⋊≤≥≠<>]|log)$")]
    private static partial Regex Sign();

    [GeneratedRegex(
        @"^(?:(?:--|`)?[A-Za-zÀ-ÖØ-öø-ÿ]+(?:[-–'][\w/]+)*`?|site\(s|[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+-[a-z]{3,}|\p{Co})$"
    )]
    private static partial Regex EnglishWord();

    [GeneratedRegex(@"(?<=^| )[Fc](?=-[a-z]{3})")]
    private static partial Regex LetterAndHyphen();

    [GeneratedRegex(@"(?<!\\),")]
    private static partial Regex Comma();

    [GeneratedRegex("  +")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?<=[A-Z][0-9^]*[0-9]|\bZ|\)) ?x ?(?=[A-Z][A-Za-z]*[0-9(]|Z\b)")]
    private static partial Regex ProductOfGroups();

    /// <summary>Z2, Z_n and Z₂ᵀ; and Z or Z^2 where a group ends, since an operator Z has a site.</summary>
    [GeneratedRegex(@"\bZ(?:[0-9]+\b|(?=_n|₂ᵀ|(?:\^[0-9]+)?(?:\.?$| ×)))")]
    private static partial Regex CyclicGroup();

    [GeneratedRegex("<([^<> ][^<>]*)>")]
    private static partial Regex Angles();
}
