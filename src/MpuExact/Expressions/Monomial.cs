using System.Collections.Immutable;

namespace MpuExact;

/// <summary>A product of integer powers of π and of parameters, such as J·dt. Immutable.</summary>
internal sealed record Monomial
{
    public static readonly Monomial One = new(0, []);
    public static readonly Monomial Pi = new(1, []);

    /// <summary>π with its module, which is the built-in constant even beside a parameter named pi.</summary>
    private const string SpellingOfPi = "math.pi";

    private const int HighestPower = 1000;

    /// <summary>The nonzero exponents, in the order of the names.</summary>
    private readonly ImmutableArray<(string Name, int Power)> _factors;

    private Monomial(int powerOfPi, ImmutableArray<(string Name, int Power)> factors)
    {
        if (Math.Abs(powerOfPi) > HighestPower || factors.Any(factor => Math.Abs(factor.Power) > HighestPower))
        {
            throw new ArgumentException($"a power of pi or of a parameter can be at most {HighestPower}");
        }

        (PowerOfPi, _factors) = (powerOfPi, factors);
    }

    public int PowerOfPi { get; }

    public IEnumerable<(string Name, int Power)> Factors => _factors;

    public IEnumerable<string> Parameters => _factors.Select(factor => factor.Name);

    /// <summary>The parameter, if this is one parameter and nothing else.</summary>
    public string? AsParameter => PowerOfPi == 0 && _factors is [(var name, 1)] ? name : null;

    public bool HasParameters => !_factors.IsEmpty;

    public Monomial Reciprocal => new(-PowerOfPi, [.. _factors.Select(factor => (factor.Name, -factor.Power))]);

    public static Monomial operator *(Monomial left, Monomial right)
    {
        var factors =
            from factor in left._factors.Concat(right._factors)
            group factor.Power by factor.Name into powers
            where powers.Sum() != 0
            select (Name: powers.Key, Power: powers.Sum());
        return new(left.PowerOfPi + right.PowerOfPi, [.. factors.OrderBy(f => f.Name, StringComparer.Ordinal)]);
    }

    public static Monomial Of(string parameter) => new(0, [(parameter, 1)]);

    /// <summary>With some parameters fixed at rational multiples of π: a rational, and the symbols left.</summary>
    /// <exception cref="ArgumentException">A parameter in the denominator is fixed at 0.</exception>
    public (Cyclotomic Factor, Monomial Symbols) At(IReadOnlyDictionary<string, Cyclotomic> halfTurns)
    {
        var (factor, powerOfPi) = (Cyclotomic.One, PowerOfPi);
        foreach (var (name, power) in _factors.Where(factor => halfTurns.ContainsKey(factor.Name)))
        {
            if (power < 0 && halfTurns[name].IsZero)
            {
                throw new ArgumentException($"an angle is divided by {name}, which therefore cannot be 0");
            }

            factor *= halfTurns[name].Pow(power);
            powerOfPi += power;
        }

        return (factor, new(powerOfPi, _factors.RemoveAll(factor => halfTurns.ContainsKey(factor.Name))));
    }

    public bool Equals(Monomial? other) =>
        other is not null && PowerOfPi == other.PowerOfPi && _factors.AsSpan().SequenceEqual(other._factors.AsSpan());

    public override int GetHashCode() => _factors.Aggregate(PowerOfPi, HashCode.Combine);

    /// <summary>The monomial as an expression.</summary>
    public override string ToString()
    {
        var factors = PowerOfPi == 0 ? _factors : _factors.Insert(0, (SpellingOfPi, PowerOfPi));
        var spelt = factors.Select(factor => factor.Power == 1 ? factor.Name : $"{factor.Name}^({factor.Power})");
        return string.Join("*", spelt.DefaultIfEmpty("1"));
    }
}
