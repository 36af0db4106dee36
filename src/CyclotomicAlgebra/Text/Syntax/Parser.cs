// The one grammar of expressions, by recursive descent. From loosest to tightest:
//
//   sum      product (('+' | '-') product)*
//   product  ratio (('*' | '/' | '⊗' | nothing) ratio)*      "2i", "2 pi I" and "1/2 (1 + I)" multiply
//   ratio    signed ('//' signed)*                           Julia's rationals
//   signed   ('+' | '-')* power
//   power    postfix ('^' signed)?
//   postfix  atom ('†' | '[' list ']')*
//   atom     number | variable | constant | function '(' list ')' | '(' sum ')'
//   list     sum (',' sum)*

using System.Globalization;

namespace CyclotomicAlgebra;

internal sealed class Parser(List<Token> tokens)
{
    /// <summary>A decimal digit holds a little more than this.</summary>
    private const long BitsPerDigit = 3;

    private int _next;
    private int _depth;

    private Token Next => tokens[_next];

    private bool NextStartsAFactor => Next.Kind is TokenKind.Name or TokenKind.Variable || Next.Is("(");

    public Syntax Whole()
    {
        var sum = Sum();
        return Next.Kind == TokenKind.End ? sum : throw Next.Error($"expected an operator such as *, found {Next}");
    }

    private static Syntax Chained(Syntax first, List<Syntax.Link> links) =>
        links.Count == 0 ? first : new Syntax.Chain(first, links);

    private static Cyclotomic Decimal(string number)
    {
        ArithmeticLimits.NumberBits.Check(BitsPerDigit * number.Length);
        string[] parts = number.Split('e', 'E');
        string[] mantissa = parts[0].Split('.');
        var digits = BigInteger.Parse(string.Concat(mantissa), CultureInfo.InvariantCulture);
        var exponent = parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int places = mantissa.Length > 1 ? mantissa[1].Length : 0;
        return digits * ((Cyclotomic)10).Pow(exponent - places);
    }

    private static Syntax.Literal Literal(Token token)
    {
        try
        {
            return new(token, token.Text is [.. var real, 'j'] ? Cyclotomic.I * Decimal(real) : Decimal(token.Text));
        }
        catch (LimitExceededException e)
        {
            throw e.Within(token.Place);
        }
    }

    private Token Take() => tokens[_next++];

    private Syntax Sum()
    {
        var first = Product();
        var links = new List<Syntax.Link>();
        while (Next.Is("+") || Next.Is("-"))
        {
            var sign = Take();
            links.Add(new(sign, sign.Is("+") ? Operation.Add : Operation.Subtract, Product()));
        }

        return Chained(first, links);
    }

    private Syntax Product()
    {
        var first = Ratio();
        var links = new List<Syntax.Link>();
        while (NextProduct() is { } operation)
        {
            // Julia binds 1/2i tighter than Mathematica does, but does not read a space as a product.
            bool followsDivisor = links is [.., { Operation: Operation.Divide }];
            if (operation == Operation.Juxtapose && followsDivisor && !Next.FollowsSpace)
            {
                throw Next.Error("systems disagree on whether this belongs to the divisor; add brackets or '*'");
            }

            var at = operation == Operation.Juxtapose ? Next : Take();
            links.Add(new(at, operation, Ratio()));
        }

        return Chained(first, links);
    }

    private Operation? NextProduct() =>
        (Next.Kind, Next.Text) switch
        {
            (TokenKind.Symbol, "*") => Operation.Multiply,
            (TokenKind.Symbol, "/") => Operation.Divide,
            (TokenKind.Symbol, "⊗") => Operation.Kronecker,
            _ => NextStartsAFactor ? Operation.Juxtapose : null,
        };

    private Syntax Ratio()
    {
        var first = Signed();
        var links = new List<Syntax.Link>();
        while (Next.Is("//"))
        {
            links.Add(new(Take(), Operation.Divide, Signed()));
            if (NextStartsAFactor)
            {
                throw Next.Error("add brackets or '*' to say whether this belongs to the divisor");
            }
        }

        return Chained(first, links);
    }

    private Syntax Signed()
    {
        int depth = _depth;
        Descend();
        var first = Next;
        bool isNegative = false;
        while (Next.Is("+") || Next.Is("-"))
        {
            isNegative ^= Take().Is("-");
        }

        var power = Power();
        _depth = depth;
        return isNegative ? new Syntax.Negation(first, power) : power;
    }

    private Syntax Power()
    {
        if (Next is { Kind: TokenKind.Name, Text: "E" or "e" } && tokens[_next + 1].Is("^"))
        {
            var exponential = Take() with { Text = "exp" };
            _next++;
            return new Syntax.Application(exponential, [Exponent()]);
        }

        var value = Postfix();
        return Next.Is("^") ? new Syntax.Power(Take(), value, Signed()) : value;
    }

    /// <summary>
    /// The exponent of e. A real number alone would give no phase, so in e^2im it takes the name too.
    /// </summary>
    private Syntax Exponent()
    {
        var first = Signed();
        var unsigned = first is Syntax.Negation negation ? negation.Operand : first;
        bool isCoefficient = unsigned is Syntax.Literal { Value: { IsRational: true, IsZero: false } };
        var links = new List<Syntax.Link>();
        while (isCoefficient && Next.Kind is TokenKind.Name or TokenKind.Variable)
        {
            links.Add(new(Next, Operation.Juxtapose, Signed()));
        }

        return Chained(first, links);
    }

    private Syntax Postfix()
    {
        var value = Atom();
        while (Next.Is("†") || Next.Is("["))
        {
            Descend();
            var mark = Take();
            value = mark.Is("†") ? new Syntax.Adjoint(mark, value) : new Syntax.Placement(mark, value, List(mark));
        }

        return value;
    }

    private Syntax Atom()
    {
        if (Next.Is("("))
        {
            var opening = Take();
            var inner = Sum();
            Close(opening);
            return inner;
        }

        return Next.Kind switch
        {
            TokenKind.Number => Literal(Take()),
            TokenKind.Variable or TokenKind.Name => Named(Take()),
            _ => throw Next.Error($"expected a number or a name, found {Next}"),
        };
    }

    private Syntax Named(Token name)
    {
        bool isVariable = name.Kind == TokenKind.Variable;
        if (!isVariable && Functions.Constant(name.Text) is not null)
        {
            return new Syntax.Constant(name);
        }

        // Mathematica writes Sqrt[2].
        if (Next.Is("(") || (Next.Is("[") && !isVariable && Functions.IsKnown(name.Text)))
        {
            return new Syntax.Application(name, List(Take()));
        }

        // zeta8, ζ_8 and √2 take one plain number.
        if (!isVariable && name.Text is "zeta" or "ζ" or "√" && Next.Kind == TokenKind.Number)
        {
            return new Syntax.Application(name, [Literal(Take())]);
        }

        return isVariable ? new Syntax.Variable(name) : new Syntax.Constant(name);
    }

    private List<Syntax> List(Token opening)
    {
        List<Syntax> items = [Sum()];
        while (Next.Is(","))
        {
            _next++;
            items.Add(Sum());
        }

        Close(opening);
        return items;
    }

    private void Close(Token opening)
    {
        string closing = opening.Is("(") ? ")" : "]";
        if (!Next.Is(closing))
        {
            throw Next.Error($"expected '{closing}' to close the bracket at {opening.Place}, found {Next}");
        }

        _next++;
    }

    private void Descend()
    {
        if (_depth++ > ArithmeticLimits.Nesting.Value)
        {
            throw new LimitExceededException(ArithmeticLimits.Nesting, _depth - 1, Next.Place);
        }
    }
}
