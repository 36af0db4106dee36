namespace MpuExact;

/// <summary>An expression of OpenQASM, whose value may be a number, an array or some qubits.</summary>
internal abstract record QasmExpression(QasmPlace Place)
{
    public sealed record Literal(QasmPlace Place, QasmNumber Value) : QasmExpression(Place);

    public sealed record Name(QasmPlace Place, string Text) : QasmExpression(Place);

    /// <summary>An operator, a function, a cast or a subroutine, applied to its operands.</summary>
    public sealed record Formula(QasmPlace Place, string Function, params QasmExpression[] Operands)
        : QasmExpression(Place);

    public sealed record Indexed(QasmPlace Place, QasmExpression Target, QasmExpression Index) : QasmExpression(Place);

    /// <summary>From a first value to a last one, which is included.</summary>
    public sealed record Range(QasmPlace Place, QasmExpression? First, QasmExpression? Step, QasmExpression? Last)
        : QasmExpression(Place);

    /// <summary>Values in braces.</summary>
    public sealed record Listed(QasmPlace Place, QasmExpression[] Items) : QasmExpression(Place);

    public sealed record Measure(QasmPlace Place, QasmExpression Qubits) : QasmExpression(Place);

    /// <summary>A duration or an imaginary number, which no gate can use.</summary>
    public sealed record Foreign(QasmPlace Place) : QasmExpression(Place);
}

/// <summary>ctrl, negctrl, inv or pow, with its argument if it has one.</summary>
internal sealed record QasmModifier(QasmPlace Place, string Name, QasmExpression? Argument);

/// <summary>A statement of OpenQASM.</summary>
internal abstract record QasmStatement(QasmPlace Place)
{
    public sealed record Include(QasmPlace Place, string File) : QasmStatement(Place);

    /// <summary>A variable or a register. For a parameter, the label is the name that an annotation gave it.</summary>
    public sealed record Declare(QasmPlace Place, string Type, string Name, QasmExpression? Size, QasmExpression? Value)
        : QasmStatement(Place)
    {
        public bool IsInput { get; init; }

        public string? Label { get; init; }
    }

    /// <summary>An assignment. A measurement whose result is dropped has no target.</summary>
    public sealed record Assign(QasmPlace Place, QasmExpression? Target, QasmExpression Value) : QasmStatement(Place);

    /// <summary>A gate. One that is opaque has no body.</summary>
    public sealed record DefineGate(
        QasmPlace Place,
        string Name,
        string[] Angles,
        string[] Qubits,
        QasmStatement[]? Body
    ) : QasmStatement(Place);

    public sealed record DefineRoutine(QasmPlace Place, string Name, string[] Arguments, QasmStatement[] Body)
        : QasmStatement(Place);

    /// <summary>A gate on some qubits, or a subroutine.</summary>
    public sealed record Apply(
        QasmPlace Place,
        QasmModifier[] Modifiers,
        string Name,
        QasmExpression[] Arguments,
        QasmExpression[] Qubits
    ) : QasmStatement(Place);

    /// <summary>reset, barrier, delay or nop.</summary>
    public sealed record NoGate(QasmPlace Place, string Keyword, QasmExpression[] Qubits) : QasmStatement(Place);

    public sealed record Block(QasmPlace Place, QasmStatement[] Body) : QasmStatement(Place);

    public sealed record If(QasmPlace Place, QasmExpression Condition, QasmStatement Then, QasmStatement? Else)
        : QasmStatement(Place);

    public sealed record For(QasmPlace Place, string Variable, QasmExpression Values, QasmStatement Body)
        : QasmStatement(Place);

    public sealed record While(QasmPlace Place, QasmExpression Condition, QasmStatement Body) : QasmStatement(Place);

    /// <summary>break, continue, return or end.</summary>
    public sealed record Jump(QasmPlace Place, string Keyword, QasmExpression? Value) : QasmStatement(Place);
}
