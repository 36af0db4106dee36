namespace MpuExact;

/// <summary>What the names in an expression mean, where no parameter hides them.</summary>
internal static class MatrixFunctions
{
    public static Quantity Constant(string name)
    {
        if (NamedMatrices.Constant(name) is { } matrix)
        {
            return Quantity.Of(matrix);
        }

        // J and j are not read as √−1 here: they are far more often a coupling that was not declared.
        return name switch
        {
            "I" or "i" or "im" => Quantity.Of(Cyclotomic.I),
            "pi" or "Pi" or "PI" or "π" => Quantity.Named(Quantity.Pi),
            _ when NamedMatrices.Arity(name) is not null => throw new ArgumentException(
                $"{name} needs an argument: {name}(…)"
            ),
            _ => throw new ArgumentException(
                $"'{Spelling.Shorten(name)}' is no known matrix{Suggestion(name)}, and is not declared in 'parameters'"
            ),
        };
    }

    public static Quantity Evaluate(string name, IReadOnlyList<Quantity> arguments)
    {
        int? arity = name is "dagger" or "exp" or "cis" or "cos" or "sin" ? 1 : NamedMatrices.Arity(name);
        if (arity is not null && arguments.Count != arity)
        {
            throw new ArgumentException(
                $"{name} takes {arity} argument{(arity == 1 ? "" : "s")}, not {arguments.Count}"
            );
        }

        return name switch
        {
            "kron" => Kronecker(arguments),
            "dagger" => arguments[0].Adjoint(),
            "exp" => Exponential.Of(arguments[0]),
            "cis" => Exponential.Phase(arguments[0]),
            "cos" => RealPart(Exponential.Phase(arguments[0])),
            "sin" => RealPart(Quantity.Of(-Cyclotomic.I) * Exponential.Phase(arguments[0])),
            _ => arity is null ? OfNumbers(name, arguments) : NamedMatrices.Evaluate(name, arguments),
        };
    }

    private static Quantity Kronecker(IReadOnlyList<Quantity> factors) =>
        factors.Any(factor => factor.IsNumber)
            ? throw new ArgumentException("kron takes matrices, not numbers; a qubit's identity is Id(2), and I is √−1")
            : factors.Aggregate((a, b) => a.Kronecker(b));

    private static Quantity RealPart(Quantity number) =>
        Quantity.Of(Cyclotomic.Fraction(1, 2)) * (number + number.Adjoint());

    /// <summary>A function of exact numbers and multiples of π, such as sqrt, E or tan.</summary>
    private static Quantity OfNumbers(string name, IReadOnlyList<Quantity> arguments)
    {
        static string? Spelt(Quantity argument)
        {
            if (
                !argument.IsNumber
                || argument.Value.Exact is not { } exact
                || argument.Multiples.Keys.Any(key => key != Quantity.Pi)
            )
            {
                return null;
            }

            return argument.Multiples.TryGetValue(Quantity.Pi, out var multiple)
                ? $"({exact[0, 0]})+({multiple[0, 0]})*pi"
                : $"{exact[0, 0]}";
        }

        if (NamedMatrices.Constant(name) is not null)
        {
            throw new ArgumentException($"{name} takes no argument");
        }

        string?[] spelt = [.. arguments.Select(Spelt)];
        string unknown =
            $"'{Spelling.Shorten(name)}' is no known gate or function of these arguments{Suggestion(name)}";
        if (spelt.Contains(null))
        {
            throw new ArgumentException(unknown);
        }

        try
        {
            return Quantity.Of(Cyclotomic.Parse($"{name}({string.Join(",", spelt)})"));
        }
        catch (InputException) when (char.IsUpper(name[0]) || Suggestion(name) != "")
        {
            throw new ArgumentException(unknown);
        }
    }

    private static string Suggestion(string name) =>
        name.Length > 1 && Spelling.Nearest(name, NamedMatrices.Names, mostEdits: 1) is { } nearest
            ? $" (did you mean {nearest}?)"
            : "";
}
