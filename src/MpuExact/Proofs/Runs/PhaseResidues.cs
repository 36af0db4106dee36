// Matrices with free angles, modulo a prime. Their entries are Laurent polynomials in one phase for each free angle,
// that of its least fraction in use, with cyclotomic coefficients. Sending a root of unity to one of the same order,
// and each phase to a random nonzero residue, is a ring homomorphism if the prime divides no denominator. So matrices
// whose images differ are different as polynomials. Images that agree prove nothing.
//
// A rational multiple of π may be carried as a free angle, because its root of unity has too large an order to compute
// with. Its phase goes to a true root of unity of that order.

namespace MpuExact;

internal sealed class PhaseResidues
{
    /// <summary>The largest order of roots of unity for which there are primes.</summary>
    private const long LargestConductor = 1L << 48;

    private readonly Dictionary<FreeAngle, (BigInteger Denominator, ulong Residue)> _phases = [];

    private PhaseResidues(PrimeField field, bool isSmall, IEnumerable<Angle> angles)
    {
        (Field, IsSmall) = (field, isSmall);
        var random = new Random(1);
        foreach (var (free, multiple) in angles.SelectMany(angle => angle.Multiples))
        {
            var known = _phases.GetValueOrDefault(free, (1, RandomUnit(random)));
            _phases[free] = known with { Denominator = Integers.Lcm(known.Denominator, multiple.Denominator) };
        }

        if (_phases.TryGetValue(GateSequence.Pi, out var pi))
        {
            _phases[GateSequence.Pi] = pi with { Residue = field.RootOfUnity(2 * (long)pi.Denominator) };
        }
    }

    public PrimeField Field { get; }

    /// <summary>Whether the prime is small enough for dense matrices.</summary>
    public bool IsSmall { get; }

    /// <summary>
    /// A homomorphism that is defined on some matrices, or null if they need too many roots of unity.
    /// </summary>
    public static PhaseResidues? For(IEnumerable<AngleMatrix> matrices)
    {
        var terms = matrices.SelectMany(matrix => matrix.Terms).ToList();
        var conductors = terms.Select(term => (BigInteger)term.Matrix.Conductor).Distinct();
        var orders = terms
            .Select(term => 2 * term.Angle.Multiples.GetValueOrDefault(GateSequence.Pi).Denominator)
            .Distinct();
        var conductor = conductors.Concat(orders).Aggregate(BigInteger.One, Integers.Lcm);
        if (conductor > LargestConductor)
        {
            return null;
        }

        BigInteger[] denominators = [.. terms.Select(term => term.Matrix.Denominator).Distinct()];
        bool DividesNone(PrimeField field) => denominators.All(denominator => field.Reduce(denominator) != 0);
        var small = DenseResidueMatrix.Fields((long)conductor).FirstOrDefault(DividesNone);
        var chosen = small ?? PrimeField.Splitting((long)conductor).First(DividesNone);
        return new(chosen, isSmall: small is not null, terms.Select(term => term.Angle));
    }

    public ulong RandomUnit(Random random) => (ulong)random.NextInt64(1, (long)Field.Prime);

    /// <summary>The image of a matrix, with the legs out and in.</summary>
    public Tensor<ulong> Of(AngleMatrix matrix)
    {
        Tensor<ulong> Reduced(Matrix term) => term.WithLegs(Leg.Out, Leg.In).Reduce(Field, IsSmall);
        var zero = Reduced(Matrix.Zero(matrix.Rows, matrix.Columns));
        return matrix.Terms.Aggregate(zero, (sum, term) => sum + Of(term.Angle) * Reduced(term.Matrix));
    }

    /// <summary>The image of e^(i·angle).</summary>
    private ulong Of(Angle angle)
    {
        ulong product = 1;
        foreach (var (free, multiple) in angle.Multiples)
        {
            var (denominator, residue) = _phases[free];
            var exponent = Integers.Mod((BigInteger)(denominator * multiple), Field.Prime - 1);
            product = Field.Multiply(product, Field.Pow(residue, (ulong)exponent));
        }

        return product;
    }
}
