// OpenQASM 2 and 3 by recursive descent, one statement at a time, so that a long program is never held as a tree. It is
// written by hand because a program may have a million statements: see docs/circuits.md for the libraries' figures.

using static MpuExact.QasmStatement;

namespace MpuExact;

internal sealed partial class QasmParser
{
    private const string NameAnnotation = "@mpu.name ";

    private static readonly HashSet<string> Types =
    [
        .. "qubit bit int uint float angle bool complex duration stretch array".Split(' '),
    ];

    private readonly QasmLexer _lexer;
    private QasmToken _token;

    /// <param name="text">The program.</param>
    /// <param name="file">Its name, if it is an included one.</param>
    /// <param name="version">The version that it has unless it names one.</param>
    public QasmParser(string text, string? file = null, int version = 3)
    {
        (_lexer, Version) = (new(text, file), version);
        _token = _lexer.Next();
        if (Accept("OPENQASM"))
        {
            var number = Take();
            Version = number.Text.Split('.')[0] switch
            {
                "2" => 2,
                "3" => 3,
                _ => throw number.Place.Error($"the version must be 2 or 3, not {number}"),
            };
            Expect(";");
        }
    }

    public int Version { get; }

    /// <summary>The next statement, or null at the end.</summary>
    public QasmStatement? Next() => _token.Kind == QasmTokenKind.End ? null : Statement();

    /// <summary>Guards each recursion over a program.</summary>
    public static void RequireStack(QasmPlace place)
    {
        if (!System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw place.Error("this is nested too deeply");
        }
    }

    private QasmStatement Statement()
    {
        var place = _token.Place;
        RequireStack(place);
        if (_token.Kind == QasmTokenKind.Remark)
        {
            return Annotated();
        }

        switch (_token.Text)
        {
            case "{":
                return new Block(place, Body());

            case "gate"
            or "opaque":
                return GateDefinition();

            case "def" when Version == 3:
                return RoutineDefinition();

            case "if"
            or "for"
            or "while"
            or "box"
            or "switch":
                return Control();

            case "cal"
            or "defcal":
                return Calibration();

            default:
                var statement = Simple(place);
                Expect(";");
                return statement;
        }
    }

    /// <summary>A statement that ends with a semicolon.</summary>
    private QasmStatement Simple(QasmPlace place)
    {
        switch (_token.Text)
        {
            case ";":
                return new Block(place, []);

            case "OPENQASM":
                throw place.Error("the version must be the first statement");

            case "include":
                Take();
                return new Include(place, Take(QasmTokenKind.Text, "a file's name in quotes").Text[1..^1]);

            case "qreg":
            case "creg":
                string type = Take().Text == "qreg" ? "qubit" : "bit";
                return new Declare(place, type, Identifier(), Designator(), null);

            case "measure":
                var measurement = Atom();
                return new Assign(place, Accept("->") ? Expression() : null, measurement);

            case "reset":
            case "barrier":
            case "delay" or "nop" when Version == 3:
                string keyword = Take().Text;
                _ = Designator();
                return new NoGate(place, keyword, Operands());

            case "break"
            or "continue"
            or "return"
            or "end" when Version == 3:
                return new Jump(place, Take().Text, _token.Text == ";" ? null : Expression());

            case "extern"
            or "defcalgrammar" when Version == 3:
                while (_token.Text != ";" && Take().Kind != QasmTokenKind.End) { }

                return new Block(place, []);

            case var word
                when Version == 3 && (word is "const" or "input" or "output" or "let" || Types.Contains(word)):
                return Declaration();

            default:
                return ApplyOrAssign(place);
        }
    }

    private QasmStatement Annotated()
    {
        string? label = null;
        var place = _token.Place;
        while (_token.Kind == QasmTokenKind.Remark)
        {
            string remark = Take().Text;
            label = remark.StartsWith(NameAnnotation, StringComparison.Ordinal)
                ? remark[NameAnnotation.Length..].Trim()
                : label;
        }

        var statement = _token.Kind == QasmTokenKind.End || _token.Text == "}" ? new Block(place, []) : Statement();
        return statement is Declare declare ? declare with { Label = label } : statement;
    }

    private Declare Declaration()
    {
        var place = _token.Place;
        bool isInput = _token.Text == "input";
        _ = Accept("const") || Accept("input") || Accept("output");
        var (type, size) = _token.Text == "let" ? (Take().Text, null) : Type();
        string name = Identifier();
        size ??= Designator();
        return new(place, type, name, size, Accept("=") ? Expression() : null) { IsInput = isInput };
    }

    /// <summary>A type, with its width or for an array its last length.</summary>
    private (string Name, QasmExpression? Size) Type()
    {
        RequireStack(_token.Place);
        string name =
            Types.Contains(_token.Text) || _token.Text is "qreg" or "creg" ? Take().Text : throw Unexpected("a type");
        if (name is not ("array" or "complex") || !Accept("["))
        {
            return (name, Designator());
        }

        var (_, size) = Type();
        while (Accept(","))
        {
            _ = Accept("#") && Accept("dim") && Accept("=");
            size = Expression();
        }

        Expect("]");
        return (name, size);
    }

    private QasmStatement ApplyOrAssign(QasmPlace place)
    {
        QasmModifier[] modifiers = [];
        string name = Identifier("a statement");
        for (; Version == 3 && name is "ctrl" or "negctrl" or "inv" or "pow"; name = Identifier("a gate"))
        {
            modifiers = [.. modifiers, new(place, name, Arguments() is [var only] ? only : null)];
            Expect("@");
        }

        if (modifiers.Length == 0 && (_token.Text == "[" || IsAssignment(_token.Text)))
        {
            var target = Indices(new QasmExpression.Name(place, name));
            string sign = IsAssignment(_token.Text) ? Take().Text : throw Unexpected("'='");
            var value = Expression();
            return new Assign(
                place,
                target,
                sign == "=" ? value : new QasmExpression.Formula(place, sign[..^1], target, value)
            );
        }

        return new Apply(place, modifiers, name, Arguments(), Operands());
    }

    private static bool IsAssignment(string symbol) => symbol is [.., '='] and not ("==" or "!=" or "<=" or ">=");
}
