namespace CyclotomicAlgebra;

/// <summary>
/// The tree of an expression. Numbers, matrices, angles and sums of local operators are all evaluations of it.
/// </summary>
/// <param name="At">The token at which an error in this step is reported.</param>
internal abstract record Syntax(Token At)
{
    private static readonly HashSet<string> NoVariables = [];

    /// <summary>Reads an expression, and binds each of the given names in it as a variable.</summary>
    /// <exception cref="InputException">The text is no expression.</exception>
    public static Syntax Parse(string text, IReadOnlySet<string>? variables = null) =>
        new Parser(Lexer.Split(text, variables ?? NoVariables)).Whole();

    /// <summary>A decimal number, real or with Python's j.</summary>
    public sealed record Literal(Token At, Cyclotomic Value) : Syntax(At);

    /// <summary>A name that was declared.</summary>
    public sealed record Variable(Token At) : Syntax(At);

    /// <summary>A name that was not declared, such as <c>pi</c> or <c>CZ</c>.</summary>
    public sealed record Constant(Token At) : Syntax(At);

    /// <summary>A function of some arguments. No variable hides a function.</summary>
    public sealed record Application(Token At, IReadOnlyList<Syntax> Arguments) : Syntax(At);

    public sealed record Negation(Token At, Syntax Operand) : Syntax(At);

    public sealed record Adjoint(Token At, Syntax Operand) : Syntax(At);

    public sealed record Power(Token At, Syntax Base, Syntax Exponent) : Syntax(At);

    /// <summary>An operator on listed wires, such as <c>ZZ[0,3]</c>.</summary>
    public sealed record Placement(Token At, Syntax Operand, IReadOnlyList<Syntax> Wires) : Syntax(At);

    /// <summary>
    /// Operations that are applied from left to right. A list, so that a long sum is not a deep tree.
    /// </summary>
    public sealed record Chain(Syntax First, IReadOnlyList<Link> Links) : Syntax(First.At);

    /// <summary>One operation of a chain, with its right operand.</summary>
    public sealed record Link(Token At, Operation Operation, Syntax Operand);
}

internal enum Operation
{
    Add,
    Subtract,
    Multiply,

    /// <summary>A product that is written with no sign.</summary>
    Juxtapose,
    Divide,
    Kronecker,
}
