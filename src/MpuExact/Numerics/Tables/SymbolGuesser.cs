// Guesses at a symbol, each with the chance that a random number would fit one as simple. A number of a real field K is
// a short vector of a lattice. A symbol is tried as a root of unity times such a number or its square root, and
// otherwise as a root of a quadratic polynomial over K.
//
// The field of the dimensions is known exactly from the rules, and has a far smaller degree than the cyclotomic field
// around it, so it is tried first. Then come the fields of cos(2π/n), for n made of the primes of the total dimension.

namespace MpuExact;

/// <summary>An exact value, and the chance of so good a fit by accident.</summary>
internal readonly record struct SymbolGuess(Cyclotomic Value, double Chance);

internal sealed class SymbolGuesser
{
    /// <summary>A guess with a smaller chance needs no rival.</summary>
    public const double Certain = 1e-7;

    /// <summary>A guess with a greater chance is no guess.</summary>
    private const double LargestChance = 0.05;

    private const int LargestOrder = 720;

    /// <summary>A square root that needs a larger field came from a chance fit.</summary>
    private const int LargestConductor = 2000;

    private const int LargestDegree = 8;
    private const int LargestCosine = 48;

    private readonly Lazy<Cyclotomic[]>[] _bases;
    private readonly double _noise;

    /// <param name="dimensions">The dimensions of the objects.</param>
    /// <param name="noise">The relative error of the floats.</param>
    public SymbolGuesser(IReadOnlyList<Cyclotomic> dimensions, double noise) =>
        (_bases, _noise) = (
            [.. Fields(dimensions).Select(field => new Lazy<Cyclotomic[]>(() => Periods(field)))],
            noise
        );

    /// <summary>If not, some of the guesses were chance fits.</summary>
    public static bool ShareASmallField(IEnumerable<Cyclotomic> values) =>
        values.Select(value => (BigInteger)value.Conductor).Distinct().Aggregate(BigInteger.One, Integers.Lcm)
        <= LargestConductor;

    public SymbolGuess? Guess(Complex z)
    {
        var guess = Phase(z) is { } phase ? WithPhase(phase, z.Magnitude) : Quadratic(z);
        return guess is { Chance: <= LargestChance } ? guess : null;
    }

    private static IEnumerable<AbelianField> Fields(IReadOnlyList<Cyclotomic> dimensions)
    {
        var own = AbelianField.Of(dimensions);
        var norm = 2 * Cyclotomic.Sum(dimensions.Select(d => d * d)).Norm().Numerator;
        var others =
            from n in Enumerable.Range(5, LargestCosine - 4)
            where Integers.Factor(n).All(factor => norm % factor.Prime == 0)
            let cosine = Cyclotomic.E(n) + Cyclotomic.E(n, -1)
            from field in (AbelianField[])[AbelianField.Of(cosine), AbelianField.Of([cosine, .. dimensions])]
            where field.Degree <= LargestDegree
            orderby field.Degree
            select field;
        AbelianField[] fields = [AbelianField.Of(1), own, .. others];
        return fields.DistinctBy(field => string.Join(' ', field.Stabilizer.Append(field.Conductor)));
    }

    /// <summary>A basis of the field: 1, and sums of roots of unity over its stabiliser.</summary>
    private static Cyclotomic[] Periods(AbelianField field)
    {
        int n = field.Conductor;
        List<Cyclotomic> basis = [1];
        foreach (int e in Enumerable.Range(1, n).TakeWhile(_ => basis.Count < field.Degree))
        {
            var period = Cyclotomic.Sum(field.Stabilizer.Select(k => Cyclotomic.E(n, (long)k * e)).Distinct());
            var conjugates = basis.Append(period).Select(x => Integers.Units(n).Select(k => x.Galois(k)).ToArray());
            if (Matrix.FromRows([.. conjugates]).Rank() > basis.Count)
            {
                basis.Add(period);
            }
        }

        return [.. basis];
    }

    private static Cyclotomic? SquareRoot(Cyclotomic square)
    {
        try
        {
            using var small = ArithmeticLimits.Conductor.Override(LargestConductor);
            return square.TryPrincipalRoot(2, out var root) ? root : null;
        }
        catch (LimitExceededException)
        {
            return null;
        }
    }

    private SymbolGuess? Phase(Complex z)
    {
        double turn = z.Phase / Math.Tau + (z.Phase < 0 ? 1 : 0);
        var fits =
            from fraction in Recognizer.Convergents(turn).TakeWhile(fraction => fraction.Q <= LargestOrder)
            where Math.Abs(turn - (double)fraction.P / fraction.Q) * Math.Tau <= _noise
            let chance = fraction.Q * fraction.Q * _noise / Math.Tau
            select (SymbolGuess?)new(Cyclotomic.E(fraction.Q, fraction.P), chance);
        return fits.FirstOrDefault();
    }

    private SymbolGuess? WithPhase(SymbolGuess phase, double modulus)
    {
        var plain = InField(modulus, _noise * modulus);
        var square = plain?.Chance < Certain ? null : InField(modulus * modulus, 2 * _noise * modulus * modulus);
        if (square is { Chance: <= LargestChance } && !(plain?.Chance <= square.Value.Chance))
        {
            plain = SquareRoot(square.Value.Value) is { } root ? new(root, square.Value.Chance) : null;
        }

        return plain is var (value, chance) ? new(phase.Value * value, phase.Chance + chance) : null;
    }

    private SymbolGuess? Quadratic(Complex z)
    {
        double norm = z.Magnitude * z.Magnitude;
        if (
            InField(z.Real, _noise * z.Magnitude) is not { Chance: <= LargestChance } real
            || InField(norm, 2 * _noise * norm) is not { Chance: <= LargestChance } square
            || SquareRoot(square.Value - real.Value * real.Value) is not { IsReal: true } imaginary
        )
        {
            return null;
        }

        return new(real.Value + Math.Sign(z.Imaginary) * Cyclotomic.I * imaginary, real.Chance + square.Chance);
    }

    /// <summary>The likeliest value of a real number, in the first field that is certain or else in any.</summary>
    private SymbolGuess? InField(double x, double error)
    {
        SymbolGuess? best = null;
        foreach (var basis in _bases.TakeWhile(_ => !(best?.Chance < Certain)))
        {
            if (InSpan(basis.Value, x, Math.Max(error, _noise)) is { } guess && !(best?.Chance <= guess.Chance))
            {
                best = guess;
            }
        }

        return best;
    }

    /// <summary>
    /// Small integers with q·x = Σ aₖ·basisₖ. About lengthⁿ fractions near x have n integers so small.
    /// </summary>
    private static SymbolGuess? InSpan(Cyclotomic[] basis, double x, double error)
    {
        double[] terms = [.. basis.Select(b => b.ToComplex().Real), -x];
        BigInteger[][] weights = [.. terms.Select(term => (BigInteger[])[new(Math.Round(term / error))])];
        var relation = IntegerLattice.Shorten(IntegerLattice.Whole(terms.Length).Basis, weights)[0];
        if (relation[^1].IsZero)
        {
            return null;
        }

        var value = Cyclotomic.Sum(basis.Zip(relation, (b, a) => a * b)) / relation[^1];
        double length = Math.Sqrt(relation.Sum(a => (double)(a * a)));
        return Math.Abs(value.ToComplex().Real - x) <= error
            ? new(value, Math.Pow(length, terms.Length) * error)
            : null;
    }
}
