namespace MpuExact;

/// <summary>The value of a syntax tree as a number, an angle or a matrix.</summary>
internal static class MatrixEvaluation
{
    /// <exception cref="InputException">It has none.</exception>
    public static Quantity Of(Syntax tree, Scope scope)
    {
        switch (tree)
        {
            case Syntax.Literal literal:
                scope.Notice(literal);
                return Quantity.Of(literal.Value);

            case Syntax.Variable:
                return scope.Find(tree.At.Text)!;

            case Syntax.Constant:
                return At(tree.At, () => MatrixFunctions.Constant(tree.At.Text));

            case Syntax.Application application:
                return Apply(application, scope);

            case Syntax.Negation negation:
                return -Of(negation.Operand, scope);

            case Syntax.Adjoint adjoint:
                return Of(adjoint.Operand, scope).Adjoint();

            case Syntax.Power power:
                var (value, exponent) = (Of(power.Base, scope), Of(power.Exponent, scope));
                return At(tree.At, () => MatrixFunctions.Raise(value, exponent, tree.At));

            case Syntax.Chain chain:
                return chain.Links.Aggregate(Of(chain.First, scope), (left, link) => Continue(left, link, scope));

            case Syntax.Placement { Operand: Syntax.Constant name } when !MatrixFunctions.IsConstant(name.At.Text):
                throw name.At.Error($"{name.At} with these indices is not declared in 'parameters'");

            default:
                throw tree.At.Error("a matrix takes no list of wires here; a layer lists its sites under 'on'");
        }
    }

    /// <summary>Runs one step, and puts the token's place on any error.</summary>
    public static T At<T>(Token token, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (ArgumentException e)
        {
            throw token.Error(e.Message);
        }
        catch (LimitExceededException e) when (e.Place is null)
        {
            throw e.Within(token.Place);
        }
    }

    private static Quantity Apply(Syntax.Application application, Scope scope)
    {
        var name = application.At;
        if (name.Kind == TokenKind.Variable && !MatrixFunctions.IsFunction(name.Text))
        {
            throw name.Error($"{name.Text} is a parameter, and no function; write {name.Text}*(…) to multiply");
        }

        Quantity[] arguments = [.. application.Arguments.Select(argument => Of(argument, scope))];
        return At(name, () => MatrixFunctions.Evaluate(name, arguments));
    }

    private static Quantity Continue(Quantity left, Syntax.Link link, Scope scope)
    {
        var right = Of(link.Operand, scope);
        return At(link.At, () => link.Operation switch
            {
                Operation.Add => left + right,
                Operation.Subtract => left - right,
                Operation.Divide => left * right.Inverse(),
                Operation.Kronecker => MatrixFunctions.Kronecker([left, right]),
                Operation.Juxtapose when !left.IsNumber && !right.IsNumber => throw new ArgumentException(
                    "expected an operator between two matrices: * multiplies them, and ⊗ or kron(…) joins sites"
                ),
                Operation.Juxtapose when !left.IsNumber && link.Operand is Syntax.Constant { At.Text: "I" } =>
                    throw new ArgumentException("I is the square root of -1; write *I for that, or ⊗Id(2) for a site"),
                _ => left * right,
            });
    }
}
