// An exact table from rounded symbols. If every symbol is recognised as it stands, the gauge is kept. But a unitary
// gauge has square roots that need not be cyclotomic, as in Fibonacci's table. So otherwise the floats are brought to
// the normal form of ScalarGauge, whose symbols are invariants. The simplest of those are guessed, and the pentagon
// equations give the others exactly. Floats only guess: the result is checked like any other table.

namespace MpuExact;

/// <summary>An exact table that rounded symbols stand for.</summary>
/// <param name="Table">The table, which satisfies the axioms.</param>
/// <param name="KeepsGauge">Whether it is in the gauge of the rounded symbols.</param>
/// <param name="Deviation">The largest relative distance of a symbol from its float, in that gauge.</param>
internal sealed record RecognisedTable(FusionTable Table, bool KeepsGauge, double Deviation);

internal sealed class TableRecognition
{
    /// <summary>A pentagon sums some products of three symbols, and so may miss by this many roundings.</summary>
    private const int RoundingsInPentagon = 30;

    /// <summary>Guesses with a smaller chance are all taken at once.</summary>
    private const double Certain = 1e-8;

    private readonly FusionTable _rounded;
    private readonly Corners[] _places;
    private readonly Complex[] _floats;

    private TableRecognition(FusionTable rounded)
    {
        var floatOf = rounded.Rows.All.Select(s => s.Value).Distinct().ToDictionary(x => x, x => x.ToComplex());
        _rounded = rounded;
        _places = [.. rounded.Rows.All.Select(symbol => symbol.At)];
        _floats = [.. rounded.Rows.All.Select(symbol => floatOf[symbol.Value])];
    }

    private FusionRing Ring => _rounded.Ring;

    /// <summary>Whether a symbol with so many significant digits is 0 but for rounding.</summary>
    public static bool IsNegligible(Cyclotomic value, int digits) =>
        value.ToComplex().Magnitude <= Math.Max(Rounding(digits), Precision.Double.OfEntries / 100);

    /// <param name="rounded">The symbols as they were written, not yet checked.</param>
    /// <param name="digits">How many significant digits they have.</param>
    /// <exception cref="FusionTableException">They miss a pentagon by more than rounding explains.</exception>
    /// <exception cref="NotConstructedException">They were not recognised.</exception>
    public static RecognisedTable Run(FusionTable rounded, int digits)
    {
        var recognition = new TableRecognition(rounded);
        double tolerance = Math.Max(RoundingsInPentagon * Rounding(digits), Precision.Double.OfEntries);
        double residual = recognition.PentagonResidual();
        double noise = 2 * Math.Max(Rounding(digits), Math.Max(residual, 2 * Precision.Double.Epsilon));
        if (residual <= tolerance && (recognition.AsItStands(noise) ?? recognition.InNormalForm(noise)) is { } found)
        {
            return found;
        }

        // A refutation is computed from the decimals themselves, exactly.
        var square = Cyclotomic.Fraction(1, new BigInteger(1 / (tolerance * tolerance)) + 1);
        bool Agree(Cyclotomic x, Cyclotomic y) =>
            Cyclotomic.CompareReals((x - y).AbsSquared(), square * (1 + x.AbsSquared() + y.AbsSquared())) <= 0;
        TableAxioms.Require(rounded, residual <= tolerance ? (_, _) => true : Agree);
        throw new NotConstructedException(
            $"the decimals meet the pentagon to {residual:0e0}, but were not recognised as cyclotomic numbers in any "
                + "gauge that was tried; either they have too few digits, or the category has no such table"
        );
    }

    private static double Rounding(int digits) => Math.Pow(10, -digits) / 2;

    private static double Distance(Cyclotomic exact, Complex z) => (exact.ToComplex() - z).Magnitude / z.Magnitude;

    /// <summary>Floats that agree within the noise are one unknown. Sorting by a generic projection brings them together.</summary>
    private static (List<Complex> Distinct, int[] NumberOf) Cluster(Complex[] floats, double noise)
    {
        static double Projection(Complex z) => z.Real + z.Imaginary / Math.E;
        var distinct = new List<Complex>();
        var numberOf = new int[floats.Length];
        foreach (var (i, z) in floats.Index().OrderBy(x => Projection(x.Item)))
        {
            if (distinct.Count == 0 || (z - distinct[^1]).Magnitude > noise * z.Magnitude)
            {
                distinct.Add(z);
            }

            numberOf[i] = distinct.Count - 1;
        }

        return (distinct, numberOf);
    }

    /// <summary>The most by which a pentagon misses, relative to its terms if they are large.</summary>
    private double PentagonResidual()
    {
        double ResidualOf(PentagonSystem.Monomial[] equation)
        {
            var (sum, largest) = (Complex.Zero, 1.0);
            foreach (var (sign, unknowns) in equation)
            {
                var term = unknowns.Aggregate((Complex)sign, (product, i) => product * _floats[i]);
                (sum, largest) = (sum + term, Math.Max(largest, term.Magnitude));
            }

            return Complex.IsFinite(sum) ? sum.Magnitude / largest : double.PositiveInfinity;
        }

        return PentagonSystem.Equations(Ring, _places.Select((at, i) => (at, i))).Select(ResidualOf).Append(0).Max();
    }

    private RecognisedTable? AsItStands(double noise)
    {
        double relative = noise / Math.Min(1, _floats.Min(z => z.Magnitude));
        var (distinct, numberOf) = Cluster(_floats, relative);
        var guesser = new SymbolGuesser(Ring.Dimensions, relative);
        Cyclotomic[] values =
        [
            .. distinct.Select(guesser.Guess).TakeWhile(x => x is not null).Select(x => x!.Value.Value),
        ];
        return values.Length < distinct.Count ? null : Check(values, numberOf, _floats, keepsGauge: true);
    }

    private RecognisedTable? InNormalForm(double noise)
    {
        // A second run, on floats that are moved by their noise, shows how much the gauge magnifies it.
        var gauge = new ScalarGauge(Ring.Vertices.Count, _places);
        Complex[] floats = [.. gauge.Fix(_floats)];
        var moved = gauge.Fix([.. _floats.Select((z, i) => z + Complex.FromPolarCoordinates(noise, (double)i * i))]);
        double relative = 2 * floats.Zip(moved, (z, w) => (w / z - 1).Magnitude).Append(noise).Max();
        if (!(relative < 1))
        {
            return null;
        }

        var (distinct, numberOf) = Cluster(floats, relative);
        var guesser = new SymbolGuesser(Ring.Dimensions, relative);
        var guesses =
            from unknown in distinct.Index()
            let guess = guesser.Guess(unknown.Item)
            where guess is not null
            orderby guess.Value.Chance
            select (unknown.Index, guess.Value);

        var system = new PentagonSystem(Ring, _places.Zip(numberOf), distinct.Count);
        bool IsNear(int unknown, Cyclotomic value) => Distance(value, distinct[unknown]) <= 2 * relative;
        foreach (var (unknown, guess) in guesses)
        {
            if (guess.Chance > Certain && !system.Propagate(IsNear))
            {
                return null;
            }

            if (system.Values[unknown] is null)
            {
                system.Set(unknown, guess.Value);
            }
        }

        return system.Propagate(IsNear) && !system.Values.Contains(null)
            ? Check([.. system.Values.Select(value => value!.Value)], numberOf, floats, keepsGauge: false)
            : null;
    }

    private RecognisedTable? Check(Cyclotomic[] values, int[] numberOf, Complex[] floats, bool keepsGauge)
    {
        try
        {
            var table = new FusionTable(Ring, _places.Zip(numberOf, (at, i) => (at, values[i]))).Checked();
            var exact = Array.ConvertAll(values, value => value.ToComplex());
            return new(table, keepsGauge, floats.Zip(numberOf, (z, i) => (exact[i] / z - 1).Magnitude).Max());
        }
        catch (Exception e)
            when (e is FusionTableException || (e as LimitExceededException)?.Limit == ArithmeticLimits.Conductor)
        {
            // Some guess was wrong.
            return null;
        }
    }
}
