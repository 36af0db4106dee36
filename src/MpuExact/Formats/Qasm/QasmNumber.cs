namespace MpuExact;

/// <summary>
/// A real value of a program: a sum of exact multiples of products of π and of parameters. Immutable, and equal only to
/// itself.
/// </summary>
internal sealed class QasmNumber
{
    public static readonly QasmNumber Pi = Of(1, Monomial.Pi);

    private const int MostTerms = 256;
    private const int MostBits = 1 << 14;

    private readonly (Cyclotomic Coefficient, Monomial Symbols)[] _terms;

    private QasmNumber((Cyclotomic, Monomial)[] terms) => _terms = terms;

    /// <summary>The nonzero terms, whose monomials differ.</summary>
    public IReadOnlyList<(Cyclotomic Coefficient, Monomial Symbols)> Terms => _terms;

    public Cyclotomic? AsRational =>
        _terms switch
        {
            [] => Cyclotomic.Zero,
            [var only] when only.Coefficient.IsRational && only.Symbols == Monomial.One => only.Coefficient,
            _ => null,
        };

    public BigInteger? AsInteger => AsRational is { IsInteger: true } whole ? (BigInteger)whole : null;

    /// <summary>The reciprocal of a single term, and otherwise null.</summary>
    public QasmNumber? Reciprocal =>
        _terms is [var (coefficient, symbols)]
            ? Of(1 / coefficient, symbols == Monomial.One ? symbols : symbols.Reciprocal)
            : null;

    public static QasmNumber operator +(QasmNumber left, QasmNumber right) => Sum([.. left._terms, .. right._terms]);

    public static QasmNumber operator -(QasmNumber value) =>
        new(Array.ConvertAll(value._terms, term => (-term.Coefficient, term.Symbols)));

    public static QasmNumber operator -(QasmNumber left, QasmNumber right) => left + -right;

    public static QasmNumber operator *(QasmNumber left, QasmNumber right)
    {
        List<(Cyclotomic, Monomial)> products = [];
        foreach (var (a, x) in left._terms)
        {
            foreach (var (b, y) in right._terms)
            {
                products.Add(
                    (
                        a * b,
                        x == Monomial.One ? y
                        : y == Monomial.One ? x
                        : x * y
                    )
                );
            }
        }

        return Sum(products);
    }

    public static QasmNumber Of(Cyclotomic value) => Of(value, Monomial.One);

    public static QasmNumber Of(Cyclotomic coefficient, Monomial symbols) =>
        new(coefficient.IsZero ? [] : [(coefficient, symbols)]);

    /// <summary>A rational close to the value, given one for each parameter; null if one of those is null.</summary>
    public Cyclotomic? Approximate(Func<string, Cyclotomic?> parameter)
    {
        Cyclotomic? sum = Cyclotomic.Zero;
        foreach (var (coefficient, symbols) in _terms)
        {
            var values = symbols.Parameters.ToDictionary(name => name, name => parameter(name) / NearPi.Pi);
            if (values.ContainsValue(null))
            {
                return null;
            }

            var (factor, rest) = symbols.At(values.ToDictionary(value => value.Key, value => value.Value!.Value));
            Cyclotomic rational = coefficient.IsRational ? coefficient : coefficient.Enclose(160).Low;
            sum += rational * factor * NearPi.Pi.Pow(rest.PowerOfPi);
        }

        return sum;
    }

    public override string ToString() =>
        string.Join("+", _terms.Select(t => $"({t.Coefficient})*{t.Symbols}").Order(StringComparer.Ordinal));

    private static QasmNumber Sum(List<(Cyclotomic Coefficient, Monomial Symbols)> terms)
    {
        if (terms.Count > 1)
        {
            var sums = terms.AggregateBy(term => term.Symbols, Cyclotomic.Zero, (sum, term) => sum + term.Coefficient);
            terms = [.. sums.Where(sum => !sum.Value.IsZero).Select(sum => (sum.Value, sum.Key))];
        }

        static bool IsHuge(Cyclotomic x) =>
            Math.Max(x.Denominator.GetBitLength(), x.ModulusBound.GetBitLength()) > MostBits;
        return terms.Count > MostTerms || terms.Exists(term => IsHuge(term.Coefficient))
            ? throw new ArgumentException("this value is too large for an angle or an index")
            : new([.. terms]);
    }
}
