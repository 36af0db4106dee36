// An exact table from rounded symbols. If every symbol is recognised as it stands, the gauge is kept. But a unitary
// gauge has square roots that need not be cyclotomic, as in Fibonacci's table. So otherwise the floats are brought to
// the normal form of ScalarGauge, whose symbols are invariants, if need be after a change of basis in the
// multiplicities. The simplest symbols are guessed, and the pentagon equations give the others exactly. Floats only
// guess: the result is checked like any other table.

namespace MpuExact;

/// <summary>An exact table that rounded symbols stand for.</summary>
/// <param name="Table">The table, which satisfies the axioms.</param>
/// <param name="KeepsGauge">Whether it is in the gauge of the rounded symbols.</param>
/// <param name="Deviation">The largest relative distance of a symbol from its float, in that gauge.</param>
internal sealed record RecognisedTable(FusionTable Table, bool KeepsGauge, double Deviation);

internal static class TableRecognition
{
    /// <summary>A pentagon sums some products of three symbols, and so may miss by this many roundings.</summary>
    private const int RoundingsInPentagon = 30;

    /// <summary>Whether a symbol with so many significant digits is 0 but for rounding.</summary>
    public static bool IsNegligible(Cyclotomic value, int digits) =>
        value.ToComplex().Magnitude <= Math.Max(Rounding(digits), Precision.Double.OfEntries / 100);

    /// <param name="rounded">The symbols as they were written, not yet checked.</param>
    /// <param name="digits">How many significant digits they have.</param>
    /// <exception cref="FusionTableException">They miss a pentagon by more than rounding explains.</exception>
    /// <exception cref="NotConstructedException">They were not recognised.</exception>
    public static RecognisedTable Run(FusionTable rounded, int digits)
    {
        var floats = FloatSymbols.Of(rounded);
        double tolerance = Math.Max(RoundingsInPentagon * Rounding(digits), Precision.Double.OfEntries);
        double residual = floats.PentagonResidual();
        if (residual > tolerance)
        {
            Refute(rounded, tolerance);
        }

        double noise = 2 * Math.Max(Rounding(digits), Math.Max(residual, 2 * Precision.Double.Epsilon));
        if (!(noise < 1))
        {
            throw new NotConstructedException("the symbols are too large or too small to be recognised");
        }

        if ((AsItStands(floats, noise) ?? InNormalForm(floats, noise)) is { } found)
        {
            return found;
        }

        TableAxioms.Require(rounded, agree: (_, _) => true);
        var rebased = rounded.Ring.HasMultiplicities ? MultiplicityBases.Fix(rounded, noise) : null;
        return (rebased is var (table, grown) ? InNormalForm(FloatSymbols.Of(table), grown) : null)
            ?? throw NotRecognised(rounded.Ring, residual);
    }

    private static double Rounding(int digits) => Math.Pow(10, -digits) / 2;

    /// <summary>
    /// Throws for a pentagon that the decimals themselves, taken exactly, miss by more than a tolerance.
    /// </summary>
    private static void Refute(FusionTable rounded, double tolerance)
    {
        var square = Cyclotomic.Fraction(1, new BigInteger(1 / (tolerance * tolerance)) + 1);
        bool Agree(Cyclotomic x, Cyclotomic y) =>
            Cyclotomic.CompareReals((x - y).AbsSquared(), square * (1 + x.AbsSquared() + y.AbsSquared())) <= 0;
        TableAxioms.Require(rounded, Agree);
    }

    private static NotConstructedException NotRecognised(FusionRing ring, double residual)
    {
        var anomaly = FusionAnomaly.Of(ring);
        string known =
            anomaly.IsAnomalous == true ? $". Any category with its rules is anomalous: {anomaly.Reason}" : "";
        return new(
            $"the decimals meet the pentagon to {residual:0e0}, but no exact table was recognised. They may have too "
                + "few digits, or the category may need numbers that are not cyclotomic, as Haagerup's of rank 6 do"
                + known
        );
    }

    private static RecognisedTable? AsItStands(FloatSymbols floats, double noise)
    {
        double relative = noise / Math.Min(1, floats.Values.Min(z => z.Magnitude));
        var (distinct, numberOf) = floats.Cluster(relative);
        var guesses = distinct.Select(new SymbolGuesser(floats.Ring.Dimensions, relative).Guess);
        Cyclotomic[] values = [.. guesses.TakeWhile(guess => guess is not null).Select(guess => guess!.Value.Value)];
        return values.Length < distinct.Count || !SymbolGuesser.ShareASmallField(values)
            ? null
            : Check(floats, values, numberOf, keepsGauge: true);
    }

    private static RecognisedTable? InNormalForm(FloatSymbols given, double noise)
    {
        var (floats, relative) = given.InNormalForm(noise);
        if (!(relative < 1))
        {
            return null;
        }

        var (distinct, numberOf) = floats.Cluster(relative);
        var guesser = new SymbolGuesser(floats.Ring.Dimensions, relative);
        var system = new PentagonSystem(floats.Ring, floats.Places.Zip(numberOf), distinct.Count);
        bool IsOpen(int unknown) => system.Values[unknown] is null;
        bool IsNear(int unknown, Cyclotomic value) =>
            (value.ToComplex() / distinct[unknown] - 1).Magnitude <= 2 * relative;
        bool Take(int unknown, SymbolGuess guess)
        {
            system.Set(unknown, guess.Value);
            return SymbolGuesser.ShareASmallField(system.Values.OfType<Cyclotomic>()) && system.Propagate(IsNear);
        }

        // The commonest values are the simplest. A doubtful guess waits, in case an equation gives the value.
        var doubtful = new List<(int Unknown, SymbolGuess Guess)>();
        foreach (
            int unknown in numberOf.CountBy(i => i).OrderByDescending(x => x.Value).Select(x => x.Key).Where(IsOpen)
        )
        {
            switch (guesser.Guess(distinct[unknown]))
            {
                case { Chance: > SymbolGuesser.Certain } guess:
                    doubtful.Add((unknown, guess));
                    break;
                case { } guess when !Take(unknown, guess):
                    return null;
            }
        }

        var needed = doubtful.OrderBy(x => x.Guess.Chance).Where(x => IsOpen(x.Unknown));
        return needed.All(x => Take(x.Unknown, x.Guess)) && !system.Values.Contains(null)
            ? Check(floats, [.. system.Values.Select(value => value!.Value)], numberOf, keepsGauge: false)
            : null;
    }

    private static RecognisedTable? Check(FloatSymbols floats, Cyclotomic[] values, int[] numberOf, bool keepsGauge)
    {
        try
        {
            var table = new FusionTable(floats.Ring, floats.Places.Zip(numberOf, (at, i) => (at, values[i]))).Checked();
            var exact = Array.ConvertAll(values, value => value.ToComplex());
            return new(table, keepsGauge, floats.Values.Zip(numberOf, (z, i) => (exact[i] / z - 1).Magnitude).Max());
        }
        catch (FusionTableException)
        {
            // Some guess was wrong.
            return null;
        }
    }
}
