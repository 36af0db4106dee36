// Every float is near some fraction, so nearness alone recognises nothing. A guess must also be simple: the chance
// that a random number lies as close to a value that is as simple must be small. For a fraction p/q at a relative
// distance r that chance is about p·q·r. The modulus, its square and the angle are each guessed from continued
// fractions; a combination in a named field is a short vector of a lattice. A guess proves nothing: certifying does.

namespace MpuExact;

/// <param name="epsilon">The relative spacing of the floats.</param>
/// <param name="tolerance">The largest deviation, relative to the larger of 1 and the modulus.</param>
/// <param name="conductor">The field in which combinations are tried, if any.</param>
internal sealed class Recognizer(double epsilon, double tolerance, int? conductor)
{
    private const int LargestOrder = 10_000;
    private const int LargestRadicand = 10_000;

    /// <summary>Entries that need a larger field together were recognised by chance.</summary>
    private const int LargestCommonConductor = 2000;

    /// <summary>Floats that are this many roundings apart may share one guess.</summary>
    private const int RoundingsInGrain = 16;

    // Coarse data cannot give strong evidence, so a wider tolerance also allows longer odds.
    private readonly double _odds = Math.Clamp(Math.Sqrt(tolerance), 1e-4, 0.1);

    // Entries repeat, up to their last digits.
    private readonly Dictionary<(double, double), (Cyclotomic Value, Complex Float)> _known = [];
    private readonly HashSet<Complex> _unknown = [];

    public (Cyclotomic Value, double Deviation)? Recognize(Complex z)
    {
        if (!Complex.IsFinite(z))
        {
            return null;
        }

        if (z.Magnitude <= tolerance)
        {
            return (Cyclotomic.Zero, z.Magnitude);
        }

        if (z.Magnitude * epsilon >= 1)
        {
            return null;
        }

        if (Complex.IsInteger(z))
        {
            return ((long)z.Real, 0);
        }

        double grain = RoundingsInGrain * epsilon;
        var key = (Math.Round(z.Real / grain) + 0.0, Math.Round(z.Imaginary / grain) + 0.0);
        if (_known.TryGetValue(key, out var known) && (z - known.Float).Magnitude is var off && IsNear(z, off))
        {
            return (known.Value, off);
        }

        var guess = _unknown.Contains(z) ? null : Radical(z) ?? (conductor is int n ? Combination(z, n) : null);
        if (guess is var (value, _))
        {
            _known[key] = (value, value.ToComplex());
        }
        else
        {
            _unknown.Add(z);
        }

        return guess;
    }

    /// <summary>The exact tensor, or null if an entry is not recognised.</summary>
    public MpuTensor? Recognize(FloatTensor tensor)
    {
        var entries = new List<(int, int, int, int, Cyclotomic)>();
        long common = 1;
        foreach (var (output, input, left, right, z) in tensor.Entries)
        {
            if (Recognize(z) is not var (value, _))
            {
                return null;
            }

            common = Integers.Lcm(common, value.Conductor);
            if (common > LargestCommonConductor)
            {
                return null;
            }

            entries.Add((output, input, left, right, value));
        }

        return MpuTensor.FromEntries(tensor.Outputs, tensor.Left, entries);
    }

    /// <summary>The best fractions for x ≥ 0, from its continued fraction.</summary>
    public static IEnumerable<(long P, long Q)> Convergents(double x)
    {
        var (previous, current) = ((P: 0L, Q: 1L), (P: 1L, Q: 0L));
        for (; x * Math.Max(current.P, current.Q) < 1e15; x = 1 / (x - Math.Floor(x)))
        {
            (previous, current) = (current, ((long)x * current.P + previous.P, (long)x * current.Q + previous.Q));
            yield return current;
        }
    }

    private bool IsNear(Complex z, double deviation) => deviation <= tolerance * Math.Max(1, z.Magnitude);

    /// <summary>Whether a value, one of so many that are as simple, is too close to be chance.</summary>
    private bool IsNoChance(double asSimple, double distance) => asSimple * Math.Max(epsilon, distance) <= _odds;

    /// <summary>The simplest rational times the square root of a rational times a root of unity.</summary>
    private (Cyclotomic, double)? Radical(Complex z)
    {
        double turn = z.Phase / Math.Tau + (z.Phase < 0 ? 1 : 0);
        var angles = Convergents(turn)
            .TakeWhile(f => f.Q <= LargestOrder)
            .Where(f => IsNoChance((double)f.Q * f.Q, Math.Abs(turn - (double)f.P / f.Q)))
            .ToList();
        foreach (var (p, q, isRoot) in Moduli(z.Magnitude).OrderBy(modulus => modulus.P * modulus.Q))
        {
            double modulus = isRoot ? Math.Sqrt((double)p / q) : (double)p / q;
            foreach (var angle in angles)
            {
                double deviation = (z - Complex.FromPolarCoordinates(modulus, Math.Tau * angle.P / angle.Q)).Magnitude;
                if (IsNear(z, deviation) && (!isRoot || Integers.SquarefreePart(p * q) <= LargestRadicand))
                {
                    var fraction = Cyclotomic.Fraction(p, q);
                    var exact = isRoot ? Cyclotomic.Sqrt((Rationals.Rational)fraction) : fraction;
                    return (exact * Cyclotomic.E(angle.Q, angle.P), deviation);
                }
            }
        }

        return null;
    }

    /// <summary>The simple fractions that are near a modulus, or whose roots are.</summary>
    private IEnumerable<(long P, long Q, bool IsRoot)> Moduli(double modulus)
    {
        foreach (bool isRoot in (bool[])[false, true])
        {
            double x = isRoot ? modulus * modulus : modulus;
            foreach (var (p, q) in Convergents(x))
            {
                if (p > 0 && IsNoChance((double)p * q, Math.Abs((double)p / q / x - 1)))
                {
                    yield return (p, q, isRoot);
                }
            }
        }
    }

    /// <summary>
    /// Small integers with q·z = Σ aₖ·ζᵏ. The precision of the data is unknown, so ever more of it is trusted in turn.
    /// </summary>
    private (Cyclotomic, double)? Combination(Complex z, int n)
    {
        int degree = Integers.Units(n).Count;
        Complex[] terms =
        [
            .. Enumerable.Range(0, degree).Select(k => Complex.FromPolarCoordinates(1, Math.Tau * k / n)),
            -z,
        ];
        var basis = IntegerLattice.Whole(terms.Length).Basis;
        for (double weight = 16; weight * epsilon < 4; weight *= 16)
        {
            BigInteger Weighted(double x) => new(Math.Round(weight * x));
            basis = IntegerLattice.Shorten(
                basis,
                [.. terms.Select(t => new[] { Weighted(t.Real), Weighted(t.Imaginary) })]
            );
            var relation = basis[0];
            var denominator = relation[^1];
            if (denominator.IsZero)
            {
                continue;
            }

            var remainder = relation.Zip(terms, (a, t) => (double)a * t).Aggregate(Complex.Add);
            double deviation = (remainder / (double)denominator).Magnitude;

            // A real number has half the field to choose from and one equation to meet, which is the likelier
            // coincidence.
            double length = Math.Sqrt(relation.Sum(a => (double)(a * a)));
            if (IsNear(z, deviation) && IsNoChance(Math.Pow(1 + length, degree / 2.0 + 1), deviation))
            {
                var numerator = Cyclotomic.Sum(relation.SkipLast(1).Select((a, k) => a * Cyclotomic.E(n, k)));
                return (numerator / denominator, deviation);
            }
        }

        return null;
    }
}
