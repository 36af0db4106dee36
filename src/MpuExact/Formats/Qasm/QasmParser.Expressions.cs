using static MpuExact.QasmExpression;

namespace MpuExact;

internal sealed partial class QasmParser
{
    private const int UnaryPrecedence = 12;
    private const int PowerPrecedence = 13;

    /// <summary>Where the token before the present one ends, which is where a missing semicolon belongs.</summary>
    private QasmPlace _endOfLast;

    public QasmLiterals Literals { get; init; } = new();

    /// <summary>The whole text, as one expression.</summary>
    public QasmExpression WholeExpression()
    {
        var expression = Expression();
        return _token.Kind == QasmTokenKind.End ? expression : throw Unexpected("the end");
    }

    private int Precedence(string symbol) =>
        symbol switch
        {
            "," or ";" or ")" or "]" => 0,
            "++" => 1,
            "||" => 2,
            "&&" => 3,
            "|" => 4,
            "^" => Version == 2 ? PowerPrecedence : 5,
            "&" => 6,
            "==" or "!=" => 7,
            "<" or ">" or "<=" or ">=" => 8,
            "<<" or ">>" => 9,
            "+" or "-" => 10,
            "*" or "/" or "%" => 11,
            "**" => PowerPrecedence,
            _ => 0,
        };

    /// <summary>An expression whose operators all bind more tightly than a given precedence.</summary>
    private QasmExpression Expression(int above = 0)
    {
        var place = _token.Place;
        RequireStack(place);
        var left = _token.Text is "-" or "+" or "!" or "~"
            ? new Formula(place, Take().Text, Expression(UnaryPrecedence))
            : Indices(Atom());
        while (Precedence(_token.Text) is var precedence && precedence > above)
        {
            var (_, symbol, at) = Take();
            left =
                precedence == PowerPrecedence ? new Formula(at, "**", left, Expression(UnaryPrecedence))
                : symbol == "*" ? Product(at, left, Expression(precedence))
                : new Formula(at, symbol, left, Expression(precedence));
        }

        return left;
    }

    /// <summary>Cirq writes π/3 as pi*0.3333333333.</summary>
    private Formula Product(QasmPlace place, QasmExpression left, QasmExpression right)
    {
        QasmExpression BesidePi(QasmExpression factor) =>
            factor switch
            {
                Literal literal => literal with { Value = Literals.AsMultipleOfPi(literal.Value) },
                Formula { Function: "-", Operands: [Literal size] } negative => negative with
                {
                    Operands = [BesidePi(size)],
                },
                _ => factor,
            };
        return left is Name { Text: "pi" or "π" } ? new(place, "*", left, BesidePi(right))
            : right is Name { Text: "pi" or "π" } ? new(place, "*", BesidePi(left), right)
            : new(place, "*", left, right);
    }

    private QasmExpression Atom()
    {
        var (kind, text, place) = _token;
        switch (kind)
        {
            case QasmTokenKind.Number:
                var value = Literals.Number(Take());
                bool hasUnit =
                    _token.Text is "im" or "ns" or "us" or "µs" or "ms" or "dt"
                    && Version == 3
                    && _token.Place.Line == place.Line;
                _ = hasUnit ? Take() : default;
                return value is null || hasUnit ? new Foreign(place) : new Literal(place, value);

            case QasmTokenKind.Text:
                return new Literal(place, QasmLiterals.Bits(Take()));

            case QasmTokenKind.Name when text == "measure":
                Take();
                return new Measure(place, Expression());

            case QasmTokenKind.Name when text == "durationof":
                Take();
                Expect("(");
                _ = Body();
                Expect(")");
                return new Foreign(place);

            case QasmTokenKind.Name when Version == 3 && Types.Contains(text):
                return new Formula(place, Type().Name, InParentheses());

            case QasmTokenKind.Name:
                Take();
                return _token.Text == "(" ? new Formula(place, text, Arguments()) : new Name(place, text);

            default:
                return Accept("{") ? new Listed(place, Until("}", () => Expression()))
                    : text == "(" ? InParentheses()
                    : throw Unexpected("a value");
        }
    }

    private QasmExpression Indices(QasmExpression target)
    {
        while (Accept("["))
        {
            do
            {
                target = new Indexed(target.Place, target, RangeOrValue());
            } while (Accept(","));

            Expect("]");
        }

        return target;
    }

    /// <summary>What stands in square brackets, if they follow.</summary>
    private QasmExpression? Designator()
    {
        if (!Accept("["))
        {
            return null;
        }

        var inside = RangeOrValue();
        Expect("]");
        return inside;
    }

    private QasmExpression RangeOrValue()
    {
        var place = _token.Place;
        QasmExpression? Bound() => _token.Text is ":" or "]" or "," ? null : Expression();
        var first = Bound();
        if (!Accept(":"))
        {
            return first ?? throw Unexpected("a value");
        }

        var second = Bound();
        return Accept(":") ? new QasmExpression.Range(place, first, second, Bound()) : new(place, first, null, second);
    }

    private QasmExpression InParentheses()
    {
        Expect("(");
        var inside = Expression();
        Expect(")");
        return inside;
    }

    private QasmExpression[] Arguments() => Accept("(") ? Until(")", () => Expression()) : [];

    private QasmExpression[] Operands()
    {
        List<QasmExpression> operands = [];
        while (_token.Text != ";" && (operands.Count == 0 || (Accept(",") && _token.Text != ";")))
        {
            var place = _token.Place;
            operands.Add(Indices(new Name(place, Identifier("a qubit"))));
        }

        return [.. operands];
    }

    /// <summary>Items between commas, up to a closing symbol.</summary>
    private T[] Until<T>(string closing, Func<T> item)
    {
        List<T> items = [];
        while (_token.Text != closing && (items.Count == 0 || (Accept(",") && _token.Text != closing)))
        {
            items.Add(item());
        }

        Expect(closing);
        return [.. items];
    }

    private string Identifier(string what = "a name") => Take(QasmTokenKind.Name, what).Text;

    private QasmToken Take(QasmTokenKind kind, string what) => _token.Kind == kind ? Take() : throw Unexpected(what);

    private QasmToken Take()
    {
        var taken = _token;
        _endOfLast = taken.Place with { Column = taken.Place.Column + taken.Text.Length };
        _token = _lexer.Next();
        return taken;
    }

    private bool Accept(string text)
    {
        bool isThere = _token.Text == text;
        if (isThere)
        {
            Take();
        }

        return isThere;
    }

    private void Expect(string text)
    {
        if (!Accept(text))
        {
            throw (text == ";" ? _endOfLast : _token.Place).Error($"expected '{text}', but found {_token}");
        }
    }

    private InputException Unexpected(string what) => _token.Place.Error($"expected {what}, but found {_token}");
}
