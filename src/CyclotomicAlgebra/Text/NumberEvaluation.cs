namespace CyclotomicAlgebra;

/// <summary>The value of a syntax tree as a cyclotomic number.</summary>
internal static class NumberEvaluation
{
    public static Cyclotomic Of(Syntax tree) => Evaluate(tree).Number(tree.At);

    /// <summary>Runs one step, and puts the token's place on a division by zero or on a value past a limit.</summary>
    public static PiMultiple Step(Token token, Func<PiMultiple> operation)
    {
        try
        {
            var result = operation();
            long numeratorBits = (long)result.Factor.Height * result.Factor.Basis.Degree;
            ArithmeticLimits.NumberBits.Check(numeratorBits + result.Factor.Denominator.GetBitLength());
            return result;
        }
        catch (DivideByZeroException)
        {
            throw token.Error("division by zero: the divisor is exactly 0");
        }
        catch (LimitExceededException e) when (e.Place is null)
        {
            throw e.Within(token.Place);
        }
    }

    private static PiMultiple Evaluate(Syntax tree) =>
        tree switch
        {
            Syntax.Literal literal => Step(tree.At, () => literal.Value),
            Syntax.Constant => Constant(tree.At),
            Syntax.Application application => Apply(application),
            Syntax.Negation negation => Evaluate(negation.Operand).Negated,
            Syntax.Adjoint adjoint => Evaluate(adjoint.Operand).Conjugate,
            Syntax.Power power => Raise(power),
            Syntax.Chain chain => chain.Links.Aggregate(Evaluate(chain.First), Continue),
            _ => throw tree.At.Error($"{tree.At} has no meaning in a number"),
        };

    private static PiMultiple Constant(Token name)
    {
        if (Functions.Constant(name.Text) is { } constant)
        {
            return constant;
        }

        Functions.RequireKnown(name);
        throw name.Error($"expected '(' after {name}");
    }

    private static PiMultiple Apply(Syntax.Application application)
    {
        Functions.RequireKnown(application.At);
        var call = new Call(application.At, [.. application.Arguments.Select(Evaluate)]);
        return Step(call.Name, () => Functions.Evaluate(call));
    }

    private static PiMultiple Raise(Syntax.Power power)
    {
        var value = Of(power.Base);
        var exponent = Evaluate(power.Exponent).Number(power.At);
        return Step(power.At, () => Functions.Power(value, exponent, power.At));
    }

    private static PiMultiple Continue(PiMultiple left, Syntax.Link link)
    {
        var right = Evaluate(link.Operand);
        return Step(link.At, () => link.Operation switch
            {
                Operation.Add => left.Plus(right, link.At),
                Operation.Subtract => left.Plus(right.Negated, link.At),
                Operation.Multiply or Operation.Juxtapose => left.Times(right),
                Operation.Divide => left.Times(right.Reciprocal),
                _ => throw link.At.Error($"{link.At} has no meaning in a number"),
            });
    }
}
