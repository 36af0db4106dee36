// Recursive descent that evaluates as it goes. From loosest to tightest:
//
//   sum      product (('+' | '-') product)*
//   product  signed (('*' | '/' | '⊗') signed)*
//   signed   ('+' | '-')* power
//   power    atom '†'* ('^' signed)?
//   atom     number [power] | name | name '(' sum (',' sum)* ')' | '(' sum ')'
//
// A function of numbers that is not known here, such as sqrt or E, is left to the parser of cyclotomic numbers.

using System.Text.RegularExpressions;

namespace MpuExact;

internal sealed partial class MatrixParser(string text, Scope scope)
{
    private const string EndOfText = "";

    private readonly List<(string Text, int Position)> _tokens = Split(text);
    private int _next;
    private int _depth;

    private string Next => _tokens[_next].Text;

    private string Place => $"character {_tokens[_next].Position}";

    private string Found => Next == EndOfText ? "the end" : $"'{Spelling.Shorten(Next)}'";

    /// <summary>A number or a matrix, with every angle inside a phase.</summary>
    public Quantity Parse()
    {
        var value = ParseOpen();
        At("character 1", () => Quantity.Of(value.Closed));
        return value;
    }

    /// <summary>The same, or an angle.</summary>
    public Quantity ParseOpen()
    {
        var value = Sum();
        return Next == EndOfText
            ? value
            : throw new InputException(Place, $"expected an operator such as *, found {Found}");
    }

    private static List<(string, int)> Split(string text)
    {
        static string Plain(string token) =>
            token switch
            {
                "**" => "^",
                "−" or "–" => "-",
                "·" or "×" or "⋅" or "@" => "*",
                _ => token,
            };
        return
        [
            .. Token().Matches(text).Select(token => (Plain(token.Value), token.Index + 1)),
            (EndOfText, text.Length + 1),
        ];
    }

    /// <summary>A number, a name after any module such as np., or a symbol.</summary>
    [GeneratedRegex(
        @"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?(j\b)?|((np|numpy|math|cmath)\.)?\p{L}[\p{L}0-9_₀-₉]*|\*\*|\S"
    )]
    private static partial Regex Token();

    private static Quantity At(string place, Func<Quantity> operation)
    {
        try
        {
            return operation();
        }
        catch (ArgumentException e)
        {
            throw new InputException(place, e.Message);
        }
        catch (InputException e)
        {
            throw new InputException(place, e.Cause);
        }
        catch (LimitExceededException e)
        {
            throw new LimitExceededException(e.Limit, e.Size, place);
        }
    }

    private static Quantity Raise(Quantity value, Quantity exponent)
    {
        if (value.AsNumber is { } number && exponent.AsNumber is { } power)
        {
            return Quantity.Of(Cyclotomic.Parse($"({number})^({power})"));
        }

        return exponent.AsNumber is { IsInteger: true } whole
            ? value.Pow((BigInteger)whole)
            : throw new ArgumentException("the exponent of a matrix or a phase must be an integer");
    }

    private bool Accept(string symbol)
    {
        bool found = Next == symbol;
        if (found)
        {
            _next++;
        }

        return found;
    }

    private Quantity Sum()
    {
        var value = Product();
        while (Next is "+" or "-")
        {
            var (place, sign) = (Place, Next == "+" ? 1 : -1);
            _next++;
            var term = Product();
            bool isBareI = term.AsNumber == Cyclotomic.I && !value.IsNumber;
            value = At(place, () => value + (isBareI ? term : Quantity.Of(sign) * term));
        }

        return value;
    }

    private Quantity Product()
    {
        var value = Signed();
        while (Next is "*" or "/" or "⊗")
        {
            var (place, symbol) = (Place, Next);
            _next++;
            var factor = Signed(afterDivision: symbol == "/");
            value = At(place, () => symbol switch
                {
                    "*" => value * factor,
                    "/" => value * factor.Inverse(),
                    _ => MatrixFunctions.Evaluate("kron", [value, factor]),
                });
        }

        return value;
    }

    private Quantity Signed(bool afterDivision = false)
    {
        if (_depth++ >= ArithmeticLimits.Nesting.Value)
        {
            throw new LimitExceededException(ArithmeticLimits.Nesting, _depth, Place);
        }

        int sign = 1;
        for (; Next is "+" or "-"; _next++)
        {
            sign *= Next == "+" ? 1 : -1;
        }

        // "2pi" and "3 J" multiply, but whether "1/2pi" divides by pi is anyone's guess.
        bool isCoefficient = Next is [>= '0' and <= '9' or '.', ..] && Scope.IsName(_tokens[_next + 1].Text);
        var value = Power();
        if (isCoefficient && !afterDivision)
        {
            string place = Place;
            var factor = Power();
            value = At(place, () => value * factor);
        }

        _depth--;
        return sign == 1 ? value : Quantity.Of(-1) * value;
    }

    private Quantity Power()
    {
        string place = Place;
        if (Next is "e" or "E" && scope.Find(Next) is null && _tokens[_next + 1].Text == "^")
        {
            _next += 2;
            var argument = Signed();
            return At(place, () => Exponential.Of(argument));
        }

        var value = Atom();
        while (Accept("†"))
        {
            value = value.Adjoint();
        }

        place = Place;
        if (!Accept("^"))
        {
            return value;
        }

        var exponent = Signed();
        return At(place, () => Raise(value, exponent));
    }

    private Quantity Atom()
    {
        var (place, token) = (Place, Next);
        if (Accept("("))
        {
            var inner = Sum();
            Close(place);
            return inner;
        }

        if (token is [>= '0' and <= '9', ..] or ['.', _, ..])
        {
            _next++;
            return At(place, () => Quantity.Of(Cyclotomic.Parse(token)));
        }

        if (token == EndOfText || !char.IsLetter(token[0]))
        {
            throw new InputException(place, $"expected a number or a matrix, found {Found}");
        }

        _next++;
        string name = token[(token.IndexOf('.', StringComparison.Ordinal) + 1)..];
        string opening = Place;
        if (!Accept("("))
        {
            return scope.Find(name) ?? At(place, () => MatrixFunctions.Constant(name));
        }

        if (scope.Find(name) is not null)
        {
            throw new InputException(place, $"{name} is a parameter, and no function; write {name}*(…) to multiply");
        }

        List<Quantity> arguments = [Sum()];
        while (Accept(","))
        {
            arguments.Add(Sum());
        }

        Close(opening);
        return At(place, () => MatrixFunctions.Evaluate(name, arguments));
    }

    private void Close(string opening)
    {
        if (!Accept(")"))
        {
            throw new InputException(Place, $"expected ')' to close the bracket at {opening}, found {Found}");
        }
    }
}
