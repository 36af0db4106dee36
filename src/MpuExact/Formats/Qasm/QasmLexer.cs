namespace MpuExact;

/// <summary>A place in a program, counted from 1. The file is named only if it was included.</summary>
internal readonly record struct QasmPlace(string? File, int Line, int Column)
{
    public InputException Error(string cause) => new($"{this}", cause);

    public override string ToString() => $"{(File is null ? "" : $"{File}, ")}line {Line}, column {Column}";
}

internal enum QasmTokenKind
{
    End,
    Name,
    Number,
    Text,
    Symbol,

    /// <summary>An annotation or a pragma, to the end of its line.</summary>
    Remark,
}

internal readonly record struct QasmToken(QasmTokenKind Kind, string Text, QasmPlace Place)
{
    public override string ToString() => Kind == QasmTokenKind.End ? "the end" : $"'{Spelling.Shorten(Text)}'";
}

/// <summary>The tokens of OpenQASM 2 and 3, one at a time.</summary>
internal sealed class QasmLexer(string text, string? file)
{
    private static readonly string[] LongSymbols =
    [
        .. "**= <<= >>= -> == != <= >= && || ++ ** << >> += -= *= /= %= &= |= ^=".Split(' '),
    ];

    /// <summary>A long program has few different words, and each is kept once.</summary>
    private readonly HashSet<string> _words = [];
    private int _next;
    private int _line = 1;
    private int _lineStart;

    private QasmPlace Place => new(file, _line, _next - _lineStart + 1);

    public QasmToken Next()
    {
        SkipSpaceAndComments();
        var (place, start) = (Place, _next);
        var kind = Scan(place);
        var span = text.AsSpan(start, _next - start);
        return new(kind, kind == QasmTokenKind.Number && span.Length > 4 ? span.ToString() : Kept(span), place);
    }

    /// <summary>Skips text in another language, from after an opening brace to after its partner.</summary>
    public void SkipBraces(QasmPlace opening)
    {
        for (int depth = 1; depth > 0; Step())
        {
            depth +=
                _next == text.Length ? throw opening.Error("this '{' is never closed")
                : text[_next] == '{' ? 1
                : text[_next] == '}' ? -1
                : 0;
        }
    }

    private static bool IsInName(char c) => char.IsLetterOrDigit(c) || c == '_';

    private char At(int offset) => _next + offset < text.Length ? text[_next + offset] : '\0';

    private QasmTokenKind Scan(QasmPlace place)
    {
        char first = At(0);
        if (_next == text.Length)
        {
            return QasmTokenKind.End;
        }

        if (char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(At(1))))
        {
            ScanNumber();
            return QasmTokenKind.Number;
        }

        if (first is '@' or '#' or 'p' && IsRemark())
        {
            SkipLine();
            return QasmTokenKind.Remark;
        }

        if (IsInName(first) || first == '$')
        {
            for (_next++; IsInName(At(0)); _next++) { }

            return QasmTokenKind.Name;
        }

        if (first is '"' or '\'')
        {
            int length = text.AsSpan(_next + 1).IndexOfAny(first, '\n');
            _next +=
                length >= 0 && At(length + 1) == first ? length + 2 : throw place.Error("this quote is never closed");
            return QasmTokenKind.Text;
        }

        _next += LengthOfSymbol();
        return QasmTokenKind.Symbol;
    }

    private int LengthOfSymbol()
    {
        if (At(1) is '=' or '>' or '<' or '*' or '+' or '&' or '|')
        {
            return Array.Find(LongSymbols, symbol => text.AsSpan(_next).StartsWith(symbol))?.Length ?? 1;
        }

        return char.IsSurrogatePair(At(0), At(1)) ? 2 : 1;
    }

    /// <summary>Digits with a point and an exponent, and any letters after them, as in 0x1F or 100ns.</summary>
    private void ScanNumber()
    {
        bool isHexadecimal = At(1) is 'x' or 'X';
        while (IsInName(At(0)) || At(0) == '.')
        {
            _next += !isHexadecimal && At(0) is 'e' or 'E' && At(1) is '+' or '-' ? 2 : 1;
        }
    }

    /// <summary>An annotation starts its line, unlike the @ of a modifier.</summary>
    private bool IsRemark()
    {
        var rest = text.AsSpan(_next);
        return rest.StartsWith("pragma ")
            || rest.StartsWith("#pragma")
            || (At(0) == '@' && IsInName(At(1)) && text.AsSpan(_lineStart, _next - _lineStart).IsWhiteSpace());
    }

    private void SkipSpaceAndComments()
    {
        while (true)
        {
            if (char.IsWhiteSpace(At(0)))
            {
                Step();
            }
            else if (At(0) == '/' && At(1) == '/')
            {
                SkipLine();
            }
            else if (At(0) == '/' && At(1) == '*')
            {
                int end = text.IndexOf("*/", _next + 2, StringComparison.Ordinal);
                for (end = end >= 0 ? end + 2 : throw Place.Error("this comment is never closed"); _next < end; )
                {
                    Step();
                }
            }
            else
            {
                return;
            }
        }
    }

    private void SkipLine()
    {
        int length = text.AsSpan(_next).IndexOfAny('\n', '\r');
        _next = length < 0 ? text.Length : _next + length;
    }

    private void Step()
    {
        if (At(0) == '\n' || (At(0) == '\r' && At(1) != '\n'))
        {
            (_line, _lineStart) = (_line + 1, _next + 1);
        }

        _next++;
    }

    private string Kept(ReadOnlySpan<char> word)
    {
        if (!_words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out string? kept))
        {
            kept = word.ToString();
            _words.Add(kept);
        }

        return kept;
    }
}
