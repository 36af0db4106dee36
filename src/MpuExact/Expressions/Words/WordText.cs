namespace MpuExact;

/// <summary>Words and their sums as text: for <see cref="WordReader"/> to read, and as physicists print them.</summary>
internal static class WordText
{
    private const string Paulis = "IZXY";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>
    /// A word's matrix: a Pauli word, or a Kronecker product of clocks and shifts. The identity is empty.
    /// </summary>
    public static string Matrix(Word word, Wires wires)
    {
        int[] dimensions = wires.Dimensions(word.First, word.Width);
        if (dimensions.All(d => d == 2))
        {
            return string.Concat(word.Letters.Select(letter => Paulis[letter]));
        }

        string factors = string.Join(", ", word.Letters.Select((letter, k) => Letter(letter, dimensions[k])));
        return word.Width == 1 ? factors : $"kron({factors})";
    }

    /// <summary>Words by first wire, and then in the order of the alphabet.</summary>
    public static IEnumerable<Word> Sorted(IEnumerable<Word> words, Wires wires) =>
        words.OrderBy(word => word.First).ThenBy(word => Matrix(word, wires), StringComparer.Ordinal);

    /// <summary>A term as an expression, such as <c>-1/2*ZZ[1]</c>. Its wire may be left out.</summary>
    public static string Expression(Word word, Wires wires, string coefficient, bool withWire)
    {
        string matrix = word.IsIdentity ? $"Id({wires[0]})" : Matrix(word, wires);
        bool needsBrackets = word.Width == 1 && matrix.AsSpan().ContainsAny('*', '^');
        return Scaled(
            coefficient,
            "*",
            !withWire ? matrix
                : needsBrackets ? $"({matrix})[{word.First}]"
                : $"{matrix}[{word.First}]"
        );
    }

    /// <summary>One copy of an operator as an expression.</summary>
    public static string Expression(Words sum) =>
        Sum(
            Sorted(sum.Terms.Keys, sum.Wires)
                .Select(word => Expression(word, sum.Wires, Number(sum.Terms[word]), withWire: true))
        );

    /// <summary>A word with a subscript on each letter, such as Z₂ⱼZ₂ⱼ₊₁.</summary>
    /// <param name="word">The word.</param>
    /// <param name="wires">Its wires.</param>
    /// <param name="subscript">The subscript of a wire.</param>
    /// <param name="onLargerWires">
    /// A letter, from its dimension and subscript. By default X shifts and Z is the clock.
    /// </param>
    public static string Printed(
        Word word,
        Wires wires,
        Func<int, string> subscript,
        Func<char, int, string, string>? onLargerWires = null
    ) =>
        string.Concat(
            from wire in Enumerable.Range(word.First, word.Width)
            where word[wire] != Weyl.Identity
            select wires[wire] == 2
                ? Paulis[word[wire]] + subscript(wire)
                : (onLargerWires ?? Printed)(word[wire], wires[wire], subscript(wire))
        );

    public static string Superscript(int number) => string.Concat($"{number}".Select(digit => Raised[digit - '0']));

    /// <summary>A coefficient as an expression. Phases of free angles are paired into cosines and sines.</summary>
    public static string Number(PhaseSum value, Func<Cyclotomic, string>? spell = null)
    {
        spell ??= number => $"{number}";
        var byAngle = value.Terms.ToDictionary(term => term.Angle, term => term.Value);
        var terms = new List<string>();
        foreach (var angle in byAngle.Keys.Select(Positive).Distinct().OrderBy(Argument, StringComparer.Ordinal))
        {
            var (forwards, backwards) = (byAngle.GetValueOrDefault(angle), byAngle.GetValueOrDefault(-angle));
            (Cyclotomic Value, string Function)[] parts = angle.Equals(Angle.Zero)
                ? [(forwards, "")]
                :
                [
                    (forwards + backwards, $"cos({Argument(angle)})"),
                    (Cyclotomic.I * (forwards - backwards), $"sin({Argument(angle)})"),
                ];
            terms.AddRange(
                parts.Where(part => !part.Value.IsZero).Select(part => Scaled(spell(part.Value), "*", part.Function))
            );
        }

        return Sum(terms);
    }

    /// <summary>An angle as an expression, such as <c>2*J - h</c>.</summary>
    public static string Argument(Angle angle) =>
        angle.Equals(Angle.Zero)
            ? ""
            : Sum(
                Ordered(angle)
                    .Select(term =>
                        Scaled(
                            $"{term.Value * term.Key.Number}",
                            "*",
                            term.Key.Symbols == Monomial.One ? "" : $"{term.Key.Symbols}"
                        )
                    )
            );

    /// <summary>coefficient·factor, without a 1, and with brackets round a coefficient that is a sum.</summary>
    public static string Scaled(string coefficient, string times, string factor) =>
        (coefficient, factor) switch
        {
            (_, "") => coefficient,
            ("1" or "-1", _) => coefficient[..^1] + factor,
            _ => (IsSum(coefficient) ? $"({coefficient})" : coefficient) + times + factor,
        };

    public static string Sum(IEnumerable<string> terms) =>
        string.Concat(
            terms
                .DefaultIfEmpty("0")
                .Select(
                    (term, k) =>
                        k == 0 ? term
                        : term[0] == '-' ? $" - {term[1..]}"
                        : $" + {term}"
                )
        );

    private static string Printed(char letter, int d, string subscript)
    {
        string Power(char name, int exponent) =>
            exponent == 0
                ? ""
                : name
                    + (
                        exponent == 1 ? ""
                        : exponent == d - 1 ? "†"
                        : Superscript(exponent)
                    )
                    + subscript;
        var (shift, clock) = Weyl.Exponents(letter, d);
        return Power('X', shift) + Power('Z', clock);
    }

    private static bool IsSum(string text)
    {
        int depth = 0;
        foreach (var (k, letter) in text.Index())
        {
            depth +=
                letter == '(' ? 1
                : letter == ')' ? -1
                : 0;
            if (depth == 0 && k > 0 && letter is '+' or '-')
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<KeyValuePair<FreeAngle, Cyclotomic>> Ordered(Angle angle) =>
        angle.Multiples.OrderBy(term => $"{term.Key}", StringComparer.Ordinal);

    /// <summary>Of an angle and its negative, the one that is written without a leading minus.</summary>
    private static Angle Positive(Angle angle) =>
        Ordered(angle).Select(term => term.Value.Sign()).FirstOrDefault() < 0 ? -angle : angle;

    private static string Letter(char letter, int d)
    {
        string[] Power(string name, int exponent) =>
            exponent == 0 ? [] : [$"{name}({d})" + (exponent == 1 ? "" : $"^{exponent}")];
        var (shift, clock) = Weyl.Exponents(letter, d);
        return letter == Weyl.Identity ? $"Id({d})"
            : d == 2 ? $"{Paulis[letter]}"
            : string.Join("*", [.. Power("shift", shift), .. Power("clock", clock)]);
    }
}
