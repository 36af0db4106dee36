using static MpuExact.QasmStatement;

namespace MpuExact;

internal sealed partial class QasmParser
{
    private DefineGate GateDefinition()
    {
        var keyword = Take();
        string name = Identifier();
        string[] angles = Accept("(") ? Until(")", () => Identifier()) : [];
        List<string> qubits = [Identifier("a qubit's name")];
        while (Accept(",") && _token.Text != "{")
        {
            qubits.Add(Identifier("a qubit's name"));
        }

        if (keyword.Text == "opaque")
        {
            Expect(";");
        }

        return new(keyword.Place, name, angles, [.. qubits], keyword.Text == "opaque" ? null : Body());
    }

    private DefineRoutine RoutineDefinition()
    {
        string Argument()
        {
            _ = Accept("readonly") || Accept("mutable");
            _ = Type();
            string name = Identifier();
            _ = Designator();
            return name;
        }

        var place = Take().Place;
        string name = Identifier();
        Expect("(");
        string[] arguments = Until(")", Argument);
        _ = Accept("->") ? Type() : default;
        return new(place, name, arguments, Body());
    }

    private QasmStatement Control()
    {
        var (_, keyword, place) = Take();
        switch (keyword)
        {
            case "if":
                return new If(place, InParentheses(), Statement(), Accept("else") ? Statement() : null);

            case "while":
                return new While(place, InParentheses(), Statement());

            case "box":
                _ = Designator();
                return new Block(place, Body());

            case "for":
                _ = Types.Contains(_token.Text) ? Type() : default;
                string variable = Identifier();
                Expect("in");
                return new For(place, variable, Designator() ?? Expression(), Statement());

            default:
                throw place.Error("'switch' is not read; write it with 'if'");
        }
    }

    /// <summary>Pulses say how a gate is made, and not what it is.</summary>
    private Block Calibration()
    {
        var place = _token.Place;
        while (_token.Text != "{")
        {
            _ = _token.Kind == QasmTokenKind.End ? throw Unexpected("'{'") : Take();
        }

        _lexer.SkipBraces(_token.Place);
        Take();
        return new(place, []);
    }

    private QasmStatement[] Body()
    {
        var opening = _token.Place;
        Expect("{");
        List<QasmStatement> body = [];
        while (!Accept("}"))
        {
            body.Add(Next() ?? throw opening.Error("this '{' is never closed"));
        }

        return [.. body];
    }
}
