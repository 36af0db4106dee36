namespace MpuExact;

/// <summary>What the built-in names in an expression mean.</summary>
internal static class MatrixFunctions
{
    /// <summary>
    /// The functions of one argument that may be a matrix or an angle. Like those of numbers, in any case.
    /// </summary>
    private static readonly Dictionary<string, Func<Quantity, Quantity>> Unary = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dagger"] = value => value.Adjoint(),
        ["transpose"] = value => value.Transpose(),
        ["conj"] = value => value.Adjoint().Transpose(),
        ["exp"] = Exponential.Of,
        ["cis"] = Exponential.Phase,
        ["cos"] = angle => RealPart(Exponential.Phase(angle)),
        ["sin"] = angle => RealPart(Quantity.Of(-Cyclotomic.I) * Exponential.Phase(angle)),
    };

    public static bool IsConstant(string name) => NamedMatrices.Constant(name) is not null || Number(name) is not null;

    public static bool IsFunction(string name) =>
        name is "kron" or "sparse"
        || Unary.ContainsKey(name)
        || NamedMatrices.Arity(name) is not null
        || Functions.IsKnown(name);

    public static Quantity Constant(string name)
    {
        if (NamedMatrices.Constant(name) is { } matrix)
        {
            return Quantity.Of(matrix);
        }

        return Number(name)
            ?? throw new ArgumentException(
                NamedMatrices.Arity(name) is not null && name.Length > 1
                    ? $"{name} needs an argument: {name}(…)"
                    : $"'{Spelling.Shorten(name)}' is no known matrix{Suggestion(name)}, "
                        + "and is not declared in 'parameters'"
            );
    }

    public static Quantity Evaluate(Token token, IReadOnlyList<Quantity> arguments)
    {
        string name = token.Text;
        int? arity = Unary.ContainsKey(name) ? 1 : NamedMatrices.Arity(name);
        if (arity is not null && arguments.Count != arity)
        {
            throw new ArgumentException(
                $"{name} takes {arity} argument{(arity == 1 ? "" : "s")}, not {arguments.Count}"
            );
        }

        return name switch
        {
            "kron" => Kronecker(arguments),
            "sparse" => NamedMatrices.Sparse(arguments),
            _ when Unary.TryGetValue(name, out var function) => function(arguments[0]),
            _ when arity is not null => NamedMatrices.Evaluate(name, arguments),
            "sqrt" or "Sqrt" or "√" when arguments is [{ IsNumber: false } matrix] => Exponential.Power(
                matrix,
                Quantity.Of(Cyclotomic.Fraction(1, 2))
            ),
            _ => OfNumbers(token, arguments),
        };
    }

    public static Quantity Raise(Quantity value, Quantity exponent, Token at)
    {
        if (value.AsNumber is { } number && exponent.AsNumber is { IsRational: true } power)
        {
            return Quantity.Of(NumberEvaluation.Step(at, () => Functions.Power(number, power, at)).Factor);
        }

        return exponent.AsNumber is { IsInteger: true } whole
            ? value.Pow((BigInteger)whole)
            : Exponential.Power(value, exponent);
    }

    public static Quantity Kronecker(IReadOnlyList<Quantity> factors) =>
        factors.Any(factor => factor.IsNumber)
            ? throw new ArgumentException("kron takes matrices, not numbers; a qubit's identity is Id(2), and I is √−1")
            : factors.Aggregate((a, b) => a.Kronecker(b));

    /// <summary>J and j are not read as √−1 here: they are far more often a coupling that was not declared.</summary>
    private static Quantity? Number(string name) =>
        name is not ("J" or "j") && Functions.Constant(name) is { } constant
            ? Quantity.Of(constant.Factor) * Quantity.Of(constant.Power == 0 ? Monomial.One : Monomial.Pi)
            : null;

    private static Quantity RealPart(Quantity number) =>
        Quantity.Of(Cyclotomic.Fraction(1, 2)) * (number + number.Adjoint());

    /// <summary>A function of exact numbers and multiples of π, such as sqrt, E or tan.</summary>
    private static Quantity OfNumbers(Token token, IReadOnlyList<Quantity> arguments)
    {
        string name = token.Text;
        if (NamedMatrices.Constant(name) is not null)
        {
            throw new ArgumentException($"{name} takes no argument");
        }

        if (!Functions.IsKnown(name))
        {
            throw new ArgumentException($"'{Spelling.Shorten(name)}' is no known gate or function{Suggestion(name)}");
        }

        PiMultiple AsPiMultiple(Quantity argument) =>
            (argument.IsNumber ? argument.AsPolynomial : null) switch
            {
                [] => Cyclotomic.Zero,
                [({ HasParameters: false } symbols, var factor)] => new PiMultiple(factor[0, 0], symbols.PowerOfPi),
                _ => throw new ArgumentException($"{name} takes exact numbers, and no matrix or parameter"),
            };
        var call = new Call(token, [.. arguments.Select(AsPiMultiple)]);
        return Quantity.Of(NumberEvaluation.Step(token, () => Functions.Evaluate(call)).Factor);
    }

    private static string Suggestion(string name) =>
        name.Length > 1 && Spelling.Nearest(name, NamedMatrices.Names, mostEdits: 1) is { } nearest
            ? $" (did you mean {nearest}?)"
            : "";
}
