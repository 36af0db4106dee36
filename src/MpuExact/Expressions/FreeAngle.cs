// An identity between sums of phases that holds term by term holds for all values. The converse needs the phases of the
// free angles to be algebraically independent, which is known in these cases:
//
//   - angles with parameters, if no rational combination of them is zero, since e^(i·f) for distinct polynomials f
//     without a constant term are linearly independent functions;
//   - algebraic numbers of radians that are independent over Q (Lindemann–Weierstrass);
//   - a single irrational algebraic multiple of π (Gelfond–Schneider).

namespace MpuExact;

/// <summary>
/// An angle whose phase is not cyclotomic, up to rational multiples: J, J·dt, √2·J, 1 for all decimals, √2, or √2·π.
/// </summary>
/// <param name="Symbols">Its powers of π and of the parameters.</param>
/// <param name="Number">The real number that multiplies them.</param>
internal readonly record struct FreeAngle(Monomial Symbols, Cyclotomic Number)
{
    /// <summary>The parameter, if the angle is one parameter and nothing else.</summary>
    public string? Parameter => Number == 1 ? Symbols.AsParameter : null;

    /// <summary>Every parameter on which the angle depends.</summary>
    public IEnumerable<string> Parameters => Symbols.Parameters;

    /// <summary>Whether the angle is one number, which depends on no parameter.</summary>
    public bool IsNumber => !Symbols.HasParameters;

    public bool TimesPi => Symbols.PowerOfPi != 0;

    public static FreeAngle Named(string parameter) => new(Monomial.Of(parameter), 1);

    /// <summary>Whether the phases of some distinct free angles are known to be algebraically independent.</summary>
    public static bool AreIndependent(IReadOnlyCollection<FreeAngle> angles)
    {
        FreeAngle[] numbers = [.. angles.Where(angle => angle.IsNumber)];
        bool areRadians = numbers.All(angle => !angle.TimesPi);
        bool isOneMultipleOfPi = numbers is [{ Symbols.PowerOfPi: 1 }];
        var coefficients = angles.GroupBy(angle => angle.Symbols, angle => angle.Number);
        return (areRadians || isOneMultipleOfPi) && coefficients.All(same => AreIndependentOverQ([.. same]));
    }

    /// <summary>The angle as an expression.</summary>
    public override string ToString() => Number == 1 ? $"{Symbols}" : $"({Number})*{Symbols}";

    private static bool AreIndependentOverQ(Cyclotomic[] reals)
    {
        // The mean of the conjugates of a·b is positive definite on real cyclotomic numbers.
        static Cyclotomic Mean(Cyclotomic x) => (Cyclotomic)x.Trace() / Integers.Units(x.Conductor).Count;
        var gram = Matrix.Create(reals.Length, reals.Length, (j, k) => Mean(reals[j] * reals[k]));
        return gram.Rank() == reals.Length;
    }
}
