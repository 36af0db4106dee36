namespace MpuExact;

/// <summary>
/// A finite sum Σ c_μ·t^μ of characters of a torus. Its exponents may be negative or fractions, but differ by integers.
/// Immutable.
/// </summary>
internal sealed partial class LaurentPolynomial
{
    public static readonly LaurentPolynomial One = new([(default, 1)]);

    private readonly Dictionary<Weight, Cyclotomic> _terms;

    /// <summary>Terms with one exponent add up.</summary>
    public LaurentPolynomial(IEnumerable<(Weight Exponent, Cyclotomic Coefficient)> terms)
    {
        var sums = terms.AggregateBy(term => term.Exponent, Cyclotomic.Zero, (sum, term) => sum + term.Coefficient);
        _terms = sums.Where(sum => !sum.Value.IsZero).ToDictionary();
    }

    public IEnumerable<(Weight Exponent, Cyclotomic Coefficient)> Terms =>
        _terms.Select(term => (term.Key, term.Value));

    public bool IsZero => _terms.Count == 0;

    public bool IsMonomial => _terms.Count == 1;

    /// <summary>The term with the least exponent.</summary>
    public (Weight Exponent, Cyclotomic Coefficient) Lowest => Terms.MinBy(term => term.Exponent);

    /// <summary>
    /// The polynomial over its lowest term, which is the one of its unit multiples that starts with 1.
    /// </summary>
    public LaurentPolynomial Normalised => Times(-Lowest.Exponent, Lowest.Coefficient.Inverse());

    public static LaurentPolynomial operator *(LaurentPolynomial left, LaurentPolynomial right) =>
        new(from a in left.Terms from b in right.Terms select (a.Exponent + b.Exponent, a.Coefficient * b.Coefficient));

    public static LaurentPolynomial operator -(LaurentPolynomial left, LaurentPolynomial right) =>
        new(left.Terms.Concat(right.Times(default, -1).Terms));

    /// <summary>A polynomial in the first variable.</summary>
    public static LaurentPolynomial Of(Polynomial polynomial) =>
        new(polynomial.Coefficients.Select((coefficient, power) => (new Weight(power), coefficient)));

    /// <summary>A polynomial in the first variable alone, without the power of it that divides it.</summary>
    public Polynomial InOneVariable()
    {
        var lowest = Lowest.Exponent[0];
        var byPower = Terms.ToDictionary(term => (BigInteger)(term.Exponent[0] - lowest), term => term.Coefficient);
        var degree = byPower.Keys.Max();
        ArithmeticLimits.Dimension.Check(degree);
        return new([.. Enumerable.Range(0, (int)degree + 1).Select(power => byPower.GetValueOrDefault(power))]);
    }

    /// <summary>The product with the term factor·t^exponent.</summary>
    public LaurentPolynomial Times(Weight exponent, Cyclotomic factor) =>
        new(Terms.Select(term => (term.Exponent + exponent, factor * term.Coefficient)));

    /// <summary>The polynomial with an image in place of each exponent.</summary>
    public LaurentPolynomial Substituted(Func<Weight, Weight> image) =>
        new(Terms.Select(term => (image(term.Exponent), term.Coefficient)));

    /// <summary>The exact quotient by a nonzero polynomial, or null if there is none.</summary>
    public LaurentPolynomial? Over(LaurentPolynomial divisor)
    {
        // On each axis the least and the greatest exponents of a product are the sums of its factors'.
        var (least, greatest) = (
            Corner(Weight.Min) - divisor.Corner(Weight.Min),
            Corner(Weight.Max) - divisor.Corner(Weight.Max)
        );
        var first = divisor.Lowest;
        var rest = new SortedDictionary<Weight, Cyclotomic>(_terms);
        var quotient = new List<(Weight, Cyclotomic)>();
        while (rest.Count > 0)
        {
            var (lowest, coefficient) = rest.First();
            var (exponent, factor) = (lowest - first.Exponent, coefficient / first.Coefficient);
            if (Weight.Min(exponent, least) != least || Weight.Max(exponent, greatest) != greatest)
            {
                return null;
            }

            quotient.Add((exponent, factor));
            foreach (var term in divisor.Times(exponent, factor).Terms)
            {
                rest.Remove(term.Exponent, out var present);
                if (present != term.Coefficient)
                {
                    rest[term.Exponent] = present - term.Coefficient;
                }
            }
        }

        return new(quotient);
    }

    private Weight Corner(Func<Weight, Weight, Weight> choose) => _terms.Keys.Aggregate(choose);
}
