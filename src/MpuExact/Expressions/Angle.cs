namespace MpuExact;

/// <summary>A rational combination of free angles. Immutable.</summary>
internal sealed class Angle : IEquatable<Angle>
{
    public static readonly Angle Zero = new([]);

    private readonly Dictionary<FreeAngle, Cyclotomic> _multiples;
    private readonly int _hash;

    private Angle(Dictionary<FreeAngle, Cyclotomic> multiples)
    {
        _multiples = multiples;
        _hash = multiples.Aggregate(0, (hash, term) => hash ^ HashCode.Combine(term.Key, term.Value));
    }

    /// <summary>The nonzero rational multiple of each free angle.</summary>
    public IReadOnlyDictionary<FreeAngle, Cyclotomic> Multiples => _multiples;

    public static Angle operator +(Angle left, Angle right)
    {
        var sum = new Dictionary<FreeAngle, Cyclotomic>(left._multiples);
        foreach (var (angle, multiple) in right._multiples)
        {
            sum[angle] = sum.GetValueOrDefault(angle) + multiple;
            if (sum[angle].IsZero)
            {
                sum.Remove(angle);
            }
        }

        return new(sum);
    }

    public static Angle operator -(Angle angle) => new(angle._multiples.ToDictionary(t => t.Key, t => -t.Value));

    /// <summary>A real multiple. An irrational one may be a multiple of other free angles.</summary>
    public static Angle operator *(Cyclotomic factor, Angle angle) =>
        angle._multiples.Aggregate(Zero, (sum, t) => sum + Of(factor * t.Value * t.Key.Number, t.Key.Symbols));

    public static Angle Of(FreeAngle angle, Cyclotomic multiple) =>
        multiple.IsZero ? Zero : new(new() { [angle] = multiple });

    /// <summary>A real number of radians, or of half turns.</summary>
    public static Angle OfNumber(Cyclotomic value, bool timesPi) => Of(value, timesPi ? Monomial.Pi : Monomial.One);

    /// <summary>A real multiple of a monomial. Rational multiples of one number share a free angle.</summary>
    public static Angle Of(Cyclotomic coefficient, Monomial symbols)
    {
        if (coefficient.IsZero)
        {
            return Zero;
        }

        Cyclotomic multiple = coefficient.Terms.First().Coefficient;
        return Of(new FreeAngle(symbols, coefficient / multiple), multiple);
    }

    /// <summary>e^(i·coefficient·symbols), as an exact phase and the angle that is left free.</summary>
    public static (Cyclotomic Phase, Angle Free) Exponentiate(Cyclotomic coefficient, Monomial symbols) =>
        symbols == Monomial.Pi && coefficient.IsRational
            ? (PhaseOfHalfTurns(coefficient), Zero)
            : (Cyclotomic.One, Of(coefficient, symbols));

    /// <summary>e^(iπ·x) for a rational x.</summary>
    public static Cyclotomic PhaseOfHalfTurns(Cyclotomic x)
    {
        var turns = x / 2;
        var order = turns.Denominator;

        // Q(ζ₂ₙ) is Q(ζₙ) for odd n.
        ArithmeticLimits.Conductor.Check(order % 4 == 2 ? order / 2 : order);
        return Cyclotomic.E((long)order, (long)Integers.Mod((BigInteger)(order * turns), order));
    }

    /// <summary>
    /// With some parameters fixed at rational multiples of π: their exact phase, and the angle left free.
    /// </summary>
    public (Cyclotomic Phase, Angle Free) At(IReadOnlyDictionary<string, Cyclotomic> halfTurns)
    {
        var (phase, rest) = (Cyclotomic.One, Zero);
        foreach (var (free, multiple) in _multiples)
        {
            var (factor, symbols) = free.Symbols.At(halfTurns);
            var term = Exponentiate(multiple * factor * free.Number, symbols);
            phase *= term.Phase;
            rest += term.Free;
        }

        return (phase, rest);
    }

    /// <summary>A multiple of e^(i·this), as an expression in which no parameter can hide a built-in name.</summary>
    public string Spell(Cyclotomic factor) => _multiples.Count == 0 ? $"({factor})" : $"({factor})*cis({this})";

    public bool Equals(Angle? other) =>
        other is not null
        && _multiples.Count == other._multiples.Count
        && _multiples.All(term => other._multiples.GetValueOrDefault(term.Key) == term.Value);

    public override bool Equals(object? obj) => Equals(obj as Angle);

    public override int GetHashCode() => _hash;

    public override string ToString() => string.Join("+", _multiples.Select(term => $"({term.Value})*{term.Key}"));
}
