// A circuit on a short ring, modulo a prime, with a random residue for the phase of each free angle. That is a ring
// homomorphism, so a difference found here is a proof that two polynomials in the phases differ. Agreement proves
// nothing, and only suggests what to prove.

namespace MpuExact;

internal sealed class SmallRing
{
    /// <summary>
    /// A ring is made about this large where its gates allow it, and is not made larger than the second.
    /// </summary>
    private const int UsualDimension = 128;
    private const int LargestDimension = 1 << 16;

    /// <summary>Up to this dimension a repeated circuit is raised to its power as a matrix.</summary>
    private const int LargestMatrix = 1024;

    /// <summary>The most entries times layers that are followed one at a time.</summary>
    private const long Budget = 1 << 24;

    /// <summary>The largest order of roots of unity for which there are primes.</summary>
    private const long LargestConductor = 1L << 48;

    private static readonly Leg Column = new("column");

    private readonly Chain _chain;
    private readonly int _cells;
    private readonly PrimeField _field;
    private readonly bool _dense;
    private readonly Dictionary<FreeAngle, (BigInteger Denominator, ulong Residue)> _phases = [];
    private readonly Dictionary<AngleMatrix, Tensor<ulong>> _reduced = [];
    private readonly Dictionary<AngleTensor, AngleMatrix> _ringOperators = [];
    private readonly Tensor<ulong> _state;

    private SmallRing(Chain chain, int cells, PrimeField field, bool dense, IEnumerable<AngleMatrix> matrices)
    {
        (_chain, _cells, _field, _dense) = (chain, cells, field, dense);
        var random = new Random(cells);
        ulong RandomResidue() => (ulong)random.NextInt64(1, (long)field.Prime);
        foreach (
            var (free, multiple) in matrices.SelectMany(matrix => matrix.Terms).SelectMany(term => term.Angle.Multiples)
        )
        {
            var known = _phases.GetValueOrDefault(free, (1, RandomResidue()));
            _phases[free] = known with { Denominator = Integers.Lcm(known.Denominator, multiple.Denominator) };
        }

        var amplitudes = Matrix.Create(1, Dimension, (_, _) => (long)RandomResidue());
        _state = amplitudes.WithLegs(Wires(0, Sites)).Reduce(field, dense);
    }

    private int Sites => _cells * _chain.Cell;

    private int Dimension => (int)_chain.DimensionOf(Sites);

    /// <summary>Rings of two consecutive lengths that can hold some layers, as far as they are small enough.</summary>
    public static IEnumerable<SmallRing> For(
        Chain chain,
        IEnumerable<Step> steps,
        IEnumerable<LocalSymmetry> symmetries
    )
    {
        var distinct = steps.Distinct().ToList();
        var gates = distinct.OfType<GateStep>().ToList();
        List<AngleMatrix> matrices =
        [
            .. gates.Select(layer => layer.Unitary),
            .. symmetries.SelectMany(s => s.Terms).Select(term => term.Matrix),
        ];
        List<Matrix> exact =
        [
            .. matrices.SelectMany(matrix => matrix.Terms).Select(term => term.Matrix),
            .. distinct.OfType<MpuStep>().Select(layer => layer.Tensor.AtZero.AsMatrix()),
        ];
        var conductor = exact
            .Select(matrix => (BigInteger)matrix.Conductor)
            .Distinct()
            .Aggregate(BigInteger.One, Integers.Lcm);
        if (
            conductor > LargestConductor
            || chain.SiteDimension == 1
            || distinct.Exists(step => step is MpuStep { Tensor.IsExact: false })
        )
        {
            yield break;
        }

        BigInteger[] denominators = [.. exact.Select(matrix => matrix.Denominator).Distinct()];
        bool Fits(PrimeField field) => denominators.All(denominator => field.Reduce(denominator) != 0);
        var small = DenseResidueMatrix.Fields((long)conductor).FirstOrDefault(Fits);
        var chosen = small ?? PrimeField.Splitting((long)conductor).First(Fits);

        // From 2w − 1 sites on, two copies of a gate overlap on one side only, and so still commute.
        int leastSites = 2 * gates.Select(layer => layer.Width).Append(1).Max() - 1;
        int cells = Math.Max(2, (leastSites + chain.Cell - 1) / chain.Cell);
        while (chain.DimensionOf((cells + 1) * chain.Cell) <= UsualDimension)
        {
            cells++;
        }

        foreach (int length in new[] { cells, cells + 1 })
        {
            if (chain.DimensionOf(length * chain.Cell) <= LargestDimension)
            {
                yield return new(chain, length, chosen, dense: small is not null, matrices);
            }
        }
    }

    /// <summary>V·S·V† of the ring's random state, for some layers V and a generator or charge S.</summary>
    public Tensor<ulong> Image(LocalSymmetry symmetry, IReadOnlyList<Step> steps)
    {
        var pulledBack = steps.Reverse().Aggregate(_state, (state, step) => Apply(step.Inverse(), state));
        return steps.Aggregate(Apply(symmetry, pulledBack), (state, step) => Apply(step, state));
    }

    /// <summary>Whether two images agree: exactly for a charge, and up to a phase for a generator.</summary>
    public bool Agree(LocalSymmetry symmetry, Tensor<ulong> first, Tensor<ulong> second) =>
        symmetry.IsCharge
            ? first.SameAs(second)
            : ((second * _state).Scalar * first).SameAs((first * _state).Scalar * second);

    /// <summary>
    /// One of the symmetries that a power of some layers is proved to break, even up to phases, or null.
    /// </summary>
    public LocalSymmetry? FindBroken(IEnumerable<LocalSymmetry> symmetries, IReadOnlyList<Step> steps, long repeat)
    {
        if (Evolution(steps, repeat) is not { } evolve)
        {
            return null;
        }

        var evolved = evolve(_state);
        return symmetries.FirstOrDefault(s => !Agree(s, Apply(s, evolved), evolve(Apply(s, _state))));
    }

    /// <summary>A power of some layers as a map of states, or null if that would take too long.</summary>
    private Func<Tensor<ulong>, Tensor<ulong>>? Evolution(IReadOnlyList<Step> steps, long repeat)
    {
        Tensor<ulong> Once(Tensor<ulong> start) => steps.Aggregate(start, (state, step) => Apply(step, state));
        if (repeat <= Dimension / 2 || Dimension > LargestMatrix)
        {
            bool affordable = repeat == 1 || (BigInteger)repeat * steps.Count * Dimension <= Budget;
            return affordable
                ? start => Enumerable.Range(0, (int)repeat).Aggregate(start, (state, _) => Once(state))
                : null;
        }

        var wires = Wires(0, Sites);
        Leg[] legs = [.. wires.Select(wire => wire.Leg)];
        var identity = _state.Delta(Leg.Out, Column, Dimension);
        var square = Once(identity.Split(Leg.Out, wires)).Fuse(Leg.Out, legs);
        Tensor<ulong> Times(Tensor<ulong> matrix, Tensor<ulong> other) =>
            matrix.Rename(Column, Leg.Between) * other.Rename(Leg.Out, Leg.Between);
        var power = identity;
        for (long rest = repeat; rest > 0; rest /= 2, square = Times(square, square))
        {
            power = rest % 2 == 1 ? Times(square, power) : power;
        }

        return start => Times(power, start.Fuse(Leg.Out, legs)).Split(Leg.Out, wires);
    }

    private Tensor<ulong> Apply(LocalSymmetry symmetry, Tensor<ulong> state)
    {
        var terms = symmetry.Terms.SelectMany(term => Copies(term.First).Select(start => term with { First = start }));
        return symmetry.IsCharge
            ? terms.Select(term => Apply(term.Matrix, term.First, term.Width, state)).Aggregate((a, b) => a + b)
            : terms.Aggregate(state, (result, term) => Apply(term.Matrix, term.First, term.Width, result));
    }

    private Tensor<ulong> Apply(Step step, Tensor<ulong> state)
    {
        switch (step)
        {
            case GateStep layer:
                return layer
                    .Starts.SelectMany(Copies)
                    .Aggregate(state, (result, start) => Apply(layer.Unitary, start, layer.Width, result));

            case ShiftStep(int factor, int distance):
                return state.Rename([
                    .. Enumerable.Range(0, Sites).Select(site => (LegOf(site, factor), LegOf(site + distance, factor))),
                ]);

            default:
                var tensor = ((MpuStep)step).Tensor;
                if (!_ringOperators.TryGetValue(tensor, out var onRing))
                {
                    _ringOperators[tensor] = onRing = AngleMatrix.Of(tensor.AtZero.OnRing(_cells));
                }

                return Apply(onRing, 0, Sites, state);
        }
    }

    private Tensor<ulong> Apply(AngleMatrix matrix, int first, int width, Tensor<ulong> state)
    {
        if (!_reduced.TryGetValue(matrix, out var reduced))
        {
            var terms = matrix.Terms.Append((Angle.Zero, Matrix.Zero(matrix.Rows, matrix.Rows)));
            _reduced[matrix] = reduced = terms
                .Select(term => Residue(term.Item1) * term.Item2.WithLegs(Leg.Out, Leg.In).Reduce(_field, _dense))
                .Aggregate((a, b) => a + b);
        }

        var wires = Wires(first, width);
        return (reduced * state.Fuse(Leg.In, [.. wires.Select(wire => wire.Leg)])).Split(Leg.Out, wires);
    }

    /// <summary>
    /// The image of e^(i·angle). Each free angle's residue stands for the phase of its least fraction in use.
    /// </summary>
    private ulong Residue(Angle angle)
    {
        ulong product = 1;
        foreach (var (free, multiple) in angle.Multiples)
        {
            var (denominator, residue) = _phases[free];
            var exponent = Integers.Mod((BigInteger)(denominator * multiple), _field.Prime - 1);
            product = _field.Multiply(product, _field.Pow(residue, (ulong)exponent));
        }

        return product;
    }

    private IEnumerable<int> Copies(int startInCell) =>
        Enumerable.Range(0, _cells).Select(cell => cell * _chain.Cell + startInCell);

    private Leg LegOf(int site, int factor) => new($"site {Integers.Mod(site, Sites)}, factor {factor}");

    private (Leg Leg, long Size)[] Wires(int first, int width) =>
        [
            .. from site in Enumerable.Range(first, width)
            from factor in _chain.Factors.Index()
            select (LegOf(site, factor.Index), (long)factor.Item),
        ];
}
