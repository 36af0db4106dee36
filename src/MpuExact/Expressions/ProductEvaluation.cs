namespace MpuExact;

/// <summary>The value of a syntax tree as a gate in which some exponential has no closed form.</summary>
internal static class ProductEvaluation
{
    /// <summary>The product, or null if the tree holds no such exponential.</summary>
    /// <exception cref="InputException">It holds one where only a matrix can stand.</exception>
    public static ExponentialProduct? Of(Syntax tree, Scope scope)
    {
        switch (tree)
        {
            case Syntax.Application { Arguments: [var argument] } when Is(tree, "exp"):
                var exponent = MatrixEvaluation.Of(argument, scope);
                bool isClosed = MatrixEvaluation.At(tree.At, () => Exponential.ClosedForm(exponent)) is not null;
                return isClosed ? null : new([new(exponent, IsExponent: true)]);

            case Syntax.Application { Arguments: [var argument] } when Is(tree, "dagger"):
                return Of(argument, scope)?.Adjoint();

            case Syntax.Adjoint adjoint:
                return Of(adjoint.Operand, scope)?.Adjoint();

            case Syntax.Negation negation:
                return Of(negation.Operand, scope) is { } operand
                    ? Lifted(Quantity.Of(-1), operand.Size) * operand
                    : null;

            case Syntax.Application { Arguments: [var first, ..] } application when Is(tree, "kron"):
                var links = application
                    .Arguments.Skip(1)
                    .Select(factor => new Syntax.Link(tree.At, Operation.Kronecker, factor));
                return OfChain(new(first, [.. links]), scope);

            case Syntax.Chain chain
                when chain.Links.All(link => link.Operation is Operation.Multiply or Operation.Kronecker):
                return OfChain(chain, scope);

            default:
                return null;
        }
    }

    private static bool Is(Syntax application, string function) =>
        application.At.Text.Equals(function, StringComparison.OrdinalIgnoreCase);

    private static ExponentialProduct? OfChain(Syntax.Chain chain, Scope scope)
    {
        Syntax[] operands = [chain.First, .. chain.Links.Select(link => link.Operand)];
        var products = Array.ConvertAll(operands, operand => Of(operand, scope));
        int first = Array.FindIndex(products, product => product is not null);
        if (first < 0)
        {
            return null;
        }

        // The operands before the first exponential are taken together, as one matrix or one number.
        Syntax before = first <= 1 ? chain.First : new Syntax.Chain(chain.First, [.. chain.Links.Take(first - 1)]);
        ExponentialProduct Closed(Syntax operand, int size)
        {
            var value = MatrixEvaluation.Of(operand, scope);
            return MatrixEvaluation.At(operand.At, () => Lifted(value, size));
        }

        var result = products[first]!;
        result = first == 0 ? result : Joined(Closed(before, result.Size), chain.Links[first - 1], result);
        for (int next = first + 1; next < operands.Length; next++)
        {
            result = Joined(result, chain.Links[next - 1], products[next] ?? Closed(operands[next], result.Size));
        }

        return result;
    }

    /// <summary>A unitary matrix as a product of one factor. A phase becomes a matrix of some size.</summary>
    private static ExponentialProduct Lifted(Quantity value, int size)
    {
        var matrix = value.IsNumber ? value.Closed.Between(1, size) : value.Closed;
        return matrix.IsUnitary
            ? new([new(Quantity.Of(matrix), IsExponent: false)])
            : throw new ArgumentException("beside an exponential with no closed form, each factor must be unitary");
    }

    private static ExponentialProduct Joined(ExponentialProduct left, Syntax.Link link, ExponentialProduct right) =>
        MatrixEvaluation.At(link.At, () =>
            link.Operation == Operation.Kronecker
                ? left.Map(matrix => matrix.Between(1, right.Size)) * right.Map(matrix => matrix.Between(left.Size, 1))
                : left * right
        );
}
