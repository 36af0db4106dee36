using System.Globalization;
using System.Text;

namespace CyclotomicAlgebra;

/// <summary>Splits an expression into tokens, and folds the many spellings of each operator into one.</summary>
internal sealed class Lexer
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string PlainSuperscripts = "0123456789-";
    private const string Symbols = "+-*/^()[],⊗†√";

    /// <summary>The modules of Python and Julia that may qualify a name, as in np.sqrt.</summary>
    private static readonly string[] Modules =
    [
        "np",
        "numpy",
        "emath",
        "jnp",
        "torch",
        "math",
        "cmath",
        "mp",
        "mpmath",
        "sp",
        "sym",
        "sympy",
        "scipy",
        "Base",
    ];

    private readonly string _text;
    private readonly List<int> _positions = [];
    private readonly IReadOnlySet<string> _variables;

    private Lexer(string source, IReadOnlySet<string> variables) =>
        (_text, _variables) = (Normalise(source.TrimEnd().TrimEnd(';')), variables);

    public static List<Token> Split(string source, IReadOnlySet<string> variables) =>
        [.. new Lexer(source, variables).Tokens(), new(TokenKind.End, "", source.Length + 1)];

    private static bool IsSpace(char c) => c == ' ';

    private static string Plain(char c, char previous)
    {
        int superscript = Superscripts.IndexOf(c, StringComparison.Ordinal);
        if (superscript >= 0)
        {
            bool continues = Superscripts.Contains(previous, StringComparison.Ordinal);
            return (continues ? "" : "^") + PlainSuperscripts[superscript];
        }

        return c switch
        {
            '−' or '–' or '‑' or '‐' => "-",
            '×' or '·' or '⋅' or '∗' or '@' => "*",
            '÷' or '⁄' => "/",
            _ when char.IsWhiteSpace(c) => " ",
            _ when char.GetUnicodeCategory(c) == UnicodeCategory.Format => "",
            _ => c.ToString(),
        };
    }

    private string Normalise(string source)
    {
        var text = new StringBuilder();
        for (int i = 0; i < source.Length; i++)
        {
            // GAP breaks long lines with a backslash, even inside a number.
            if (source.AsSpan(i) is ['\\', '\n', ..] or ['\\', '\r', '\n', ..])
            {
                i = source.IndexOf('\n', i);
                continue;
            }

            string plain = Plain(source[i], previous: i > 0 ? source[i - 1] : ' ');
            text.Append(plain);
            _positions.AddRange(Enumerable.Repeat(i + 1, plain.Length));
        }

        return text.ToString();
    }

    private List<Token> Tokens()
    {
        var tokens = new List<Token>();
        for (int start = Skip(0, IsSpace); start < _text.Length; start = Skip(start, IsSpace))
        {
            start = Read(start, tokens);
        }

        return tokens;
    }

    /// <summary>Adds the tokens of the word, number or symbol that starts here, and returns where it ends.</summary>
    private int Read(int start, List<Token> tokens)
    {
        void Add(TokenKind kind, string text, int at) =>
            tokens.Add(new(kind, text, _positions[at], FollowsSpace: at > 0 && IsSpace(_text[at - 1])));

        char c = _text[start];
        if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(At(start + 1))))
        {
            int end = EndOfNumber(start);
            Add(TokenKind.Number, _text[start..end], start);
            return end;
        }

        if (Symbols.Contains(c, StringComparison.Ordinal))
        {
            bool isDoubled = c is '*' or '/' && At(start + 1) == c;
            string symbol = _text.Substring(start, isDoubled ? 2 : 1);
            Add(c == '√' ? TokenKind.Name : TokenKind.Symbol, symbol == "**" ? "^" : symbol, start);
            return start + symbol.Length;
        }

        if (!Names.IsFirstLetter(c))
        {
            string shown = char.IsControl(c) || char.IsSurrogate(c) ? $"U+{(int)c:X4}" : $"'{c}'";
            throw new InputException($"character {_positions[start]}", $"{shown} has no meaning in an expression");
        }

        // A name after a module, as in math.pi, is the built-in one whatever is declared.
        int first = SkipModules(start);
        int endOfWord = Skip(first, Names.IsLetter);
        if (first == start && DeclaredAt(start, endOfWord) is { } variable)
        {
            Add(TokenKind.Variable, variable, start);
            return start + variable.Length;
        }

        foreach (var (kind, text, offset) in Names.Pieces(_text[first..endOfWord]))
        {
            Add(kind, text, offset == 0 ? start : first + offset);
        }

        return endOfWord;
    }

    /// <summary>The variable that is this word with the indices after it, as in θ[0], or else this word.</summary>
    private string? DeclaredAt(int start, int endOfWord)
    {
        string indexed = _text[start..(endOfWord + Names.LengthOfIndices(_text.AsSpan(endOfWord)))];
        string word = _text[start..endOfWord];
        return new[] { indexed, word }.FirstOrDefault(_variables.Contains);
    }

    private int EndOfNumber(int start)
    {
        int end = Skip(start, char.IsAsciiDigit);
        if (At(end) == '.')
        {
            end = Skip(end + 1, char.IsAsciiDigit);
        }

        int exponent = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
        bool hasExponent = At(end) is 'e' or 'E' && char.IsAsciiDigit(At(exponent));
        end = hasExponent ? Skip(exponent, char.IsAsciiDigit) : end;

        // Python's 2j is one number.
        bool isImaginary = At(end) == 'j' && !Names.IsLetter(At(end + 1));
        if (isImaginary && _variables.Contains("j"))
        {
            throw new InputException(
                $"character {_positions[end]}",
                "this could be an imaginary number or a multiple of j; write *I or *j"
            );
        }

        return isImaginary ? end + 1 : end;
    }

    private int SkipModules(int start)
    {
        while (true)
        {
            int dot = Skip(start, char.IsAsciiLetter);
            if (At(dot) != '.' || !char.IsLetter(At(dot + 1)) || !Modules.Contains(_text[start..dot]))
            {
                return start;
            }

            start = dot + 1;
        }
    }

    private int Skip(int i, Func<char, bool> skipped)
    {
        while (skipped(At(i)))
        {
            i++;
        }

        return i;
    }

    private char At(int i) => i < _text.Length ? _text[i] : '\0';
}
