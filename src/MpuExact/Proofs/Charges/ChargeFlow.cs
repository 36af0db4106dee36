using Rationals;

namespace MpuExact;

/// <summary>
/// The flow q = Tr y_g/χ_gᵏ for g = e^(iθQ), as a rational function of t = e^(iθ·step). It is fixed up to a power of t,
/// and is given in lowest terms with positive constant terms. q(1) is e^ind, and the SPI of g is log|q(t)|.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class ChargeFlow
{
    private readonly (Polynomial Polynomial, BigInteger Exponent)[] _polynomials;
    private readonly Lazy<(BigInteger[] Numerator, BigInteger[] Denominator)> _expanded;
    private readonly Lazy<(Cyclotomic Constant, List<(Polynomial, int)> Factors)> _factored;

    internal ChargeFlow(Charge charge, FactoredFraction function)
    {
        (Charge, Function) = (charge, function);
        _polynomials = [.. function.Factors.Select(f => (f.Polynomial.InOneVariable(), f.Exponent))];
        var degrees = _polynomials.Select(f => f.Exponent * f.Polynomial.Degree).ToLookup(degree => degree.Sign);
        foreach (var side in degrees)
        {
            MpuLimits.FlowDegree.Check(BigInteger.Abs(side.Aggregate(BigInteger.Add)));
        }

        _factored = new(Factor);
        _expanded = new(Expand);
    }

    /// <summary>The charge Q, with its name and step.</summary>
    public Charge Charge { get; }

    /// <summary>The numerator's coefficients, from the constant term up.</summary>
    public IReadOnlyList<BigInteger> Numerator => _expanded.Value.Numerator.AsReadOnly();

    /// <summary>The denominator's coefficients, from the constant term up.</summary>
    public IReadOnlyList<BigInteger> Denominator => _expanded.Value.Denominator.AsReadOnly();

    /// <summary>The positive rational that multiplies <see cref="Factors"/>.</summary>
    public Rational Constant => (Rational)_factored.Value.Constant;

    /// <summary>
    /// Coprime squarefree polynomials with integer coefficients, and their exponents, negative in the denominator.
    /// Linear and cyclotomic factors stand alone.
    /// </summary>
    public IReadOnlyList<(Polynomial Factor, int Exponent)> Factors => _factored.Value.Factors.AsReadOnly();

    /// <summary>How much more charge crosses a cut to the right in a full chain than in an empty one.</summary>
    public Rational PumpedCharge => (Rational)((Cyclotomic)Charge.Step * Degree);

    /// <summary>Whether q = 1.</summary>
    public bool IsTrivial => Function.IsOne;

    /// <summary>Whether |q| is constant on the unit circle, so that every SPI equals the index.</summary>
    public bool HasConstantModulus => (Function * Function.OfPower(-1)).IsMonomial;

    internal FactoredFraction Function { get; }

    /// <summary>The degree of the numerator less that of the denominator.</summary>
    internal BigInteger Degree =>
        _polynomials.Aggregate(BigInteger.Zero, (sum, f) => sum + f.Exponent * f.Polynomial.Degree);

    /// <summary>The value q(t).</summary>
    /// <exception cref="DivideByZeroException">t is a pole.</exception>
    public Cyclotomic Evaluate(Cyclotomic t) =>
        _polynomials.Aggregate(Function.Constant, (product, f) => product * f.Polynomial.Evaluate(t).Pow(f.Exponent));

    /// <summary>The flow in factors, such as <c>(1 + t)^2/4</c>.</summary>
    public override string ToString()
    {
        var constant = _factored.Value.Constant;
        List<string> Side(Cyclotomic number, int sign)
        {
            var powers = Factors
                .Where(f => Math.Sign(f.Exponent) == sign)
                .Select(f => Spelt(f.Factor, sign * f.Exponent));
            return number == 1 ? [.. powers] : [$"{number}", .. powers];
        }

        return Quotient(Side(constant * constant.Denominator, +1), Side(constant.Denominator, -1));
    }

    /// <summary>The text of the product of some factors over that of some others.</summary>
    internal static string Quotient(List<string> above, List<string> below)
    {
        string numerator = above.Count == 0 ? "1" : string.Concat(above);
        return below.Count switch
        {
            0 => numerator,
            1 => $"{numerator}/{below[0]}",
            _ => $"{numerator}/({string.Concat(below)})",
        };
    }

    private static string Spelt(Polynomial factor, int exponent)
    {
        string text = $"{factor[0]}";
        foreach (var (power, coefficient) in factor.Coefficients.Index().Skip(1).Where(term => !term.Item.IsZero))
        {
            var size = coefficient.Sign() * coefficient;
            text +=
                $" {(coefficient.Sign() > 0 ? '+' : '-')} {(size == 1 ? "" : size)}t{(power == 1 ? "" : $"^{power}")}";
        }

        return exponent == 1 ? $"({text})" : $"({text})^{exponent}";
    }

    /// <summary>The coefficients of fⁿ, from f·(fⁿ)′ = n·f′·fⁿ.</summary>
    private static BigInteger[] Power(Polynomial factor, int exponent)
    {
        BigInteger[] f = [.. factor.Coefficients.Select(c => (BigInteger)c)];
        var power = new BigInteger[factor.Degree * exponent + 1];
        power[0] = BigInteger.Pow(f[0], exponent);
        for (int k = 1; k < power.Length; k++)
        {
            for (int j = 1; j <= Math.Min(k, factor.Degree); j++)
            {
                power[k] += ((long)j * (exponent + 1) - k) * f[j] * power[k - j];
            }

            power[k] /= k * f[0];
        }

        return power;
    }

    private static BigInteger[] Times(BigInteger[] a, BigInteger[] b)
    {
        var product = new BigInteger[a.Length + b.Length - 1];
        for (int j = 0; j < a.Length; j++)
        {
            for (int k = 0; k < b.Length; k++)
            {
                product[j + k] += a[j] * b[k];
            }
        }

        return product;
    }

    private (Cyclotomic, List<(Polynomial, int)>) Factor()
    {
        var constant = Function.Constant;
        var factors = new List<(Polynomial Factor, int Exponent)>();
        foreach (var (polynomial, exponent) in _polynomials)
        {
            foreach (var (factor, multiplicity) in PolynomialFactors.Of(polynomial))
            {
                factors.Add((factor, (int)exponent * multiplicity));
                constant /= factor[0].Pow(exponent * multiplicity);
            }
        }

        return (
            constant,
            [.. factors.OrderBy(f => f.Factor.Degree).ThenBy(f => f.Factor.ToString(), StringComparer.Ordinal)]
        );
    }

    private (BigInteger[], BigInteger[]) Expand()
    {
        var constant = Function.Constant;
        BigInteger[] numerator = [1];
        BigInteger[] denominator = [1];
        foreach (var (polynomial, exponent) in _polynomials)
        {
            var integral = PolynomialFactors.Primitive(polynomial);
            constant /= integral[0].Pow(exponent);
            var power = Power(integral, (int)BigInteger.Abs(exponent));
            (numerator, denominator) =
                exponent > 0 ? (Times(numerator, power), denominator) : (numerator, Times(denominator, power));
        }

        return (
            Times(numerator, [(BigInteger)(constant * constant.Denominator)]),
            Times(denominator, [constant.Denominator])
        );
    }
}
