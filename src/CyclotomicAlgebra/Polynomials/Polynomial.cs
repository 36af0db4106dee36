namespace CyclotomicAlgebra;

/// <summary>A polynomial in one variable with cyclotomic coefficients. Immutable and thread-safe.</summary>
public sealed partial class Polynomial : IEquatable<Polynomial>
{
    private readonly Cyclotomic[] _coefficients;

    /// <summary>The polynomial with these coefficients, from the constant term up.</summary>
    public Polynomial(params ReadOnlySpan<Cyclotomic> coefficients) =>
        _coefficients = coefficients.TrimEnd(Cyclotomic.Zero).ToArray();

    /// <summary>The degree, or −1 for the zero polynomial.</summary>
    public int Degree => _coefficients.Length - 1;

    /// <summary>The coefficients, from the constant term to the leading one.</summary>
    public IReadOnlyList<Cyclotomic> Coefficients => _coefficients.AsReadOnly();

    /// <summary>The coefficient of a power, which is zero outside 0 to <see cref="Degree"/>.</summary>
    public Cyclotomic this[int power] => (uint)power < _coefficients.Length ? _coefficients[power] : default;

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right) =>
        Create(Math.Max(left.Degree, right.Degree), k => left[k] + right[k]);

    /// <summary>The difference.</summary>
    public static Polynomial operator -(Polynomial left, Polynomial right) =>
        Create(Math.Max(left.Degree, right.Degree), k => left[k] - right[k]);

    /// <summary>The product.</summary>
    public static Polynomial operator *(Polynomial left, Polynomial right) =>
        Create(left.Degree + right.Degree, k => Cyclotomic.Sum(left._coefficients.Select((c, j) => c * right[k - j])));

    /// <summary>Whether two polynomials are equal.</summary>
    public static bool operator ==(Polynomial? left, Polynomial? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two polynomials differ.</summary>
    public static bool operator !=(Polynomial? left, Polynomial? right) => !(left == right);

    /// <summary>The monic greatest common divisor, or zero if both are zero.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b)
    {
        if (AreCoprimeModuloAPrime(a, b))
        {
            return new(1);
        }

        while (b.Degree >= 0)
        {
            (a, b) = (b, a.DivRem(b).Remainder.Monic());
        }

        return a.Monic();
    }

    /// <summary>The quotient and the remainder.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public (Polynomial Quotient, Polynomial Remainder) DivRem(Polynomial divisor)
    {
        var inverse = divisor[divisor.Degree].Inverse();
        Cyclotomic[] rest = [.. _coefficients],
            quotient = new Cyclotomic[Math.Max(0, Degree - divisor.Degree + 1)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = rest[i + divisor.Degree] * inverse;
            for (int j = 0; j <= divisor.Degree && !quotient[i].IsZero; j++)
            {
                rest[i + j] -= quotient[i] * divisor[j];
            }
        }
        return (new(quotient), new(rest));
    }

    /// <summary>The polynomial scaled so that its leading coefficient is 1. Zero stays zero.</summary>
    public Polynomial Monic() => Degree < 0 ? this : new Polynomial(this[Degree].Inverse()) * this;

    /// <summary>The derivative.</summary>
    public Polynomial Derivative() => Create(Degree - 1, k => (k + 1) * this[k + 1]);

    /// <summary>The value at a point.</summary>
    public Cyclotomic Evaluate(Cyclotomic x) =>
        Enumerable.Reverse(_coefficients).Aggregate(Cyclotomic.Zero, (value, c) => value * x + c);

    /// <summary>
    /// Yun's squarefree decomposition: monic, coprime factors without repeated roots, by ascending multiplicity.
    /// Each root of a factor is a root of this polynomial with exactly that multiplicity.
    /// </summary>
    public IReadOnlyList<(Polynomial Factor, int Multiplicity)> SquarefreeFactors()
    {
        var factors = new List<(Polynomial, int)>();
        Polynomial rest = this,
            slope = Derivative();
        for (int multiplicity = 0; rest.Degree > 0; multiplicity++)
        {
            var factor = Gcd(rest, slope);
            if (multiplicity > 0 && factor.Degree > 0)
            {
                factors.Add((factor, multiplicity));
            }

            rest = rest.DivRem(factor).Quotient;
            slope = slope.DivRem(factor).Quotient - rest.Derivative();
        }
        return factors;
    }

    /// <inheritdoc/>
    public bool Equals(Polynomial? other) =>
        other is not null && _coefficients.AsSpan().SequenceEqual(other._coefficients);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <inheritdoc/>
    public override int GetHashCode() => _coefficients.Aggregate(0, HashCode.Combine);

    /// <summary>The polynomial in x, as GAP reads it: <c>x^2-1/2*x+(1+E(4))</c>.</summary>
    public override string ToString()
    {
        string Term(int k)
        {
            string coefficient = this[k].IsRational ? this[k].ToString() : $"({this[k]})";
            string power = k == 1 ? "x" : $"x^{k}";
            string term = coefficient switch
            {
                _ when k == 0 => coefficient,
                "1" => power,
                "-1" => "-" + power,
                _ => $"{coefficient}*{power}",
            };
            return k == Degree || term[0] == '-' ? term : "+" + term;
        }
        return Degree < 0
            ? "0"
            : string.Concat(Enumerable.Range(0, Degree + 1).Reverse().Where(k => !this[k].IsZero).Select(Term));
    }

    private static Polynomial Create(int degree, Func<int, Cyclotomic> coefficient) =>
        new([.. Enumerable.Range(0, Math.Max(0, degree + 1)).Select(coefficient)]);

    /// <summary>A common factor keeps its degree modulo a prime at which both polynomials keep theirs.</summary>
    private static bool AreCoprimeModuloAPrime(Polynomial a, Polynomial b)
    {
        if (a.Degree < 1 || b.Degree < 1)
        {
            return false;
        }

        Cyclotomic[] all = [.. a._coefficients, .. b._coefficients];
        long conductor = 1;
        foreach (var coefficient in all)
        {
            conductor = Integers.Lcm(conductor, coefficient.Conductor);
            ArithmeticLimits.Conductor.Check(conductor);
        }

        bool Fits(PrimeField field) =>
            all.All(c => field.Residue(c.Denominator) != 0)
            && field.Reduce(a[a.Degree]) != 0
            && field.Reduce(b[b.Degree]) != 0;
        var field = PrimeField.Splitting(conductor).First(Fits);
        Span<ulong> dividend = Array.ConvertAll(a._coefficients, field.Reduce);
        Span<ulong> divisor = Array.ConvertAll(b._coefficients, field.Reduce);
        while (divisor.Length > 1)
        {
            var remainder = Remainder(field, dividend, divisor);
            dividend = divisor;
            divisor = remainder;
        }

        return divisor.Length == 1;
    }

    /// <summary>Divides in place, and returns what is left of the dividend.</summary>
    private static Span<ulong> Remainder(PrimeField field, Span<ulong> dividend, Span<ulong> divisor)
    {
        ulong inverse = field.Inverse(divisor[^1]);
        while (dividend.Length >= divisor.Length)
        {
            ulong factor = field.Multiply(dividend[^1], inverse);
            var top = dividend[^divisor.Length..];
            for (int k = 0; k < divisor.Length; k++)
            {
                top[k] = field.Subtract(top[k], field.Multiply(factor, divisor[k]));
            }

            dividend = dividend.TrimEnd(0UL);
        }

        return dividend;
    }
}
