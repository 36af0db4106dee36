namespace MpuExact;

/// <summary>
/// The flow q = Tr y/χᵏ on one class of components of the whole group. Each of its elements is conjugate to
/// g·e^(i·Σ θₙ·Aₙ), for the axes Aₙ, and q is a rational function of the tₙ = e^(iθₙ). Immutable.
/// </summary>
public sealed class ComponentFlow
{
    private readonly FactoredFraction? _function;
    private readonly int _site;

    internal ComponentFlow(
        string element,
        IReadOnlyList<Matrix> axes,
        int site,
        FactoredFraction? function,
        bool? hasConstantModulus
    ) => (Element, Axes, _site, _function, HasConstantModulus) = (element, axes, site, function, hasConstantModulus);

    /// <summary>A word in the generators that lies in the component of g.</summary>
    public string Element { get; }

    /// <summary>The axes on a site: traceless charges that commute with g and with each other.</summary>
    public IReadOnlyList<Matrix> Axes { get; }

    /// <summary>Each axis as the sum over the chain that it stands for.</summary>
    public IReadOnlyList<string> Readings =>
        [.. Axes.Select((axis, n) => GeneratorReading.Of(new Charge("A" + Subscript(n), axis), _site))];

    /// <summary>Whether the flow is defined, which it is unless χ vanishes on the whole component.</summary>
    public bool IsDefined => _function is not null;

    /// <summary>
    /// Whether |q| is e^ind throughout, so that every SPI equals the index; or null if q is undefined.
    /// </summary>
    public bool? HasConstantModulus { get; }

    /// <summary>
    /// The flow in factors, such as <c>(1 + t₁)/(1 + t₂)</c>, or "undefined". It is fixed up to a monomial, which is
    /// left out, and off the identity component also up to a constant.
    /// </summary>
    public override string ToString()
    {
        if (_function is null)
        {
            return "undefined";
        }

        var constant = Element == "1" ? _function.Constant : 1;
        List<string> Side(Cyclotomic number, int sign)
        {
            var powers = _function
                .Factors.Where(f => f.Exponent.Sign == sign)
                .Select(f => Spelt(f.Polynomial, sign * f.Exponent));
            return [.. number == 1 ? [] : new[] { $"{number}" }, .. powers.Order(StringComparer.Ordinal)];
        }

        return ChargeFlow.Quotient(Side(constant * constant.Denominator, +1), Side(constant.Denominator, -1));
    }

    private string Subscript(int axis) => Axes.Count == 1 ? "" : Subscripts.Of($"{axis + 1}");

    private string Spelt(LaurentPolynomial polynomial, BigInteger exponent)
    {
        string sum = string.Join(" + ", polynomial.Terms.OrderBy(term => term.Exponent).Select(Spelt));
        return $"({sum.Replace("+ -", "- ", StringComparison.Ordinal)}){(exponent.IsOne ? "" : $"^{exponent}")}";
    }

    private string Spelt((Weight Exponent, Cyclotomic Coefficient) term)
    {
        var powers = term.Exponent.Entries(Axes.Count).Index().Where(power => !power.Item.IsZero);
        string monomial = string.Join(
            "·",
            powers.Select(p => "t" + Subscript(p.Index) + (p.Item == 1 ? "" : $"^{p.Item}"))
        );
        string number = term.Coefficient.IsInteger ? $"{term.Coefficient}" : $"({term.Coefficient})";
        return monomial != "" && number is "1" or "-1" ? number[..^1] + monomial : number + monomial;
    }
}
