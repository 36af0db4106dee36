// A periodic circuit on a short ring, at one value of its parameters, in exact enclosures. A symmetric circuit has
// S·U = U·S there, so a difference that exceeds all the radii proves that it is not symmetric. This needs nothing of
// the angles but their values, so it refutes where they have no closed form, or may be related to each other. It is far
// dearer than a ring modulo a prime, and agreement proves nothing.

namespace MpuExact;

internal sealed class EnclosedRing
{
    private const int LargestDimension = 1 << 12;

    /// <summary>Up to this dimension a repeated circuit is raised to its power as a matrix.</summary>
    private const int LargestMatrix = 256;

    /// <summary>The most entries times layers that are followed one at a time.</summary>
    private const long Budget = 1 << 16;

    /// <summary>The error of the value that stands for π, relative to π, is far below this.</summary>
    private static readonly Cyclotomic ErrorOfPi = Cyclotomic.Parse("1e-48");

    private readonly LayeredCircuit _circuit;
    private readonly int _cells;
    private readonly IReadOnlyDictionary<string, Cyclotomic> _values;
    private readonly Dictionary<Gate, MatrixBall> _gates = [];

    private EnclosedRing(LayeredCircuit circuit, int cells, IReadOnlyDictionary<string, Cyclotomic> values) =>
        (_circuit, _cells, _values) = (circuit, cells, values);

    private Chain Chain => _circuit.Chain;

    private int Sites => _cells * Chain.Cell;

    private int Dimension => (int)Chain.DimensionOf(Sites);

    /// <summary>A generator that a circuit is proved to break at some nonzero rational values, or null.</summary>
    public static Generator? FindBroken(
        LayeredCircuit circuit,
        Symmetry symmetry,
        IReadOnlyDictionary<string, Cyclotomic> values
    )
    {
        if (circuit.Layers.Any(layer => layer is TensorLayer { Tensor.IsExact: false }))
        {
            return null;
        }

        int fewest = SmallRing.FewestCells(circuit);
        var rings =
            from cells in new[] { fewest, fewest + 1 }
            where circuit.Chain.DimensionOf(cells * circuit.Chain.Cell) <= LargestDimension
            select new EnclosedRing(circuit, cells, values);
        return rings.Select(ring => ring.FindBroken(symmetry)).FirstOrDefault(broken => broken is not null);
    }

    private Generator? FindBroken(Symmetry symmetry)
    {
        if (Evolution() is not { } evolve)
        {
            return null;
        }

        // A real state of norm at most 1, which conjugation leaves as it is.
        var random = new Random(_cells);
        var state = Matrix.Create(Dimension, 1, (_, _) => Cyclotomic.Fraction(random.Next(-64, 65), 64 * Dimension));
        var evolved = evolve(MatrixBall.Rounded(state));
        bool IsBroken(Generator generator)
        {
            var onRing = generator.OnSites(_cells).Matrix;
            var contraction = generator.IsCharge ? onRing / (1 + MatrixBall.NormBound(onRing)) : onRing;
            var symmetryLast = MatrixBall.Rounded(contraction * generator.Passed(evolved.Centre), evolved.Radius);
            var symmetryFirst = evolve(MatrixBall.Rounded(contraction * state));
            var radius = symmetryLast.Radius + symmetryFirst.Radius;
            var difference = symmetryLast.Centre - symmetryFirst.Centre;
            return difference.Entries.Any(entry => (entry.Value.AbsSquared() - radius * radius).Sign() > 0);
        }

        return symmetry.All.FirstOrDefault(IsBroken);
    }

    /// <summary>The circuit with all its repeats as a map of states, or null if that would take too long.</summary>
    private Func<MatrixBall, MatrixBall>? Evolution()
    {
        MatrixBall[] once = [.. _circuit.Layers.SelectMany(Factors)];
        MatrixBall Once(MatrixBall start) => once.Aggregate(start, (state, factor) => factor * state);
        if (_circuit.Repeat == 1 || (BigInteger)_circuit.Repeat * _circuit.Layers.Count * Dimension <= Budget)
        {
            return state => Enumerable.Range(0, (int)_circuit.Repeat).Aggregate(state, (last, _) => Once(last));
        }

        var power = Dimension <= LargestMatrix ? Once(new(Matrix.Identity(Dimension), 0)).Pow(_circuit.Repeat) : null;
        return power is null ? null : state => power * state;
    }

    /// <summary>A layer as matrices on the ring, in the order in which they act.</summary>
    private IEnumerable<MatrixBall> Factors(Layer layer) =>
        layer switch
        {
            GateLayer gates => from placed in gates.Gates
            from cell in Enumerable.Range(0, _cells)
            select OnRing(placed.Moved(cell * Chain.Cell)),
            ShiftLayer shift => [new(Chain.Rotation(shift.Factor, Sites).Pow(Integers.Mod(shift.Distance, Sites)), 0)],
            _ => [MatrixBall.Rounded(layer.ToTensor(Chain).OnRing(_cells))],
        };

    private MatrixBall OnRing(PlacedGate placed)
    {
        if (!_gates.TryGetValue(placed.Gate, out var ball))
        {
            var factors = placed.Gate.Product?.Factors.Select(Enclose) ?? [Enclose(placed.Gate.Unitary)];
            _gates[placed.Gate] = ball = factors.Aggregate((a, b) => a * b);
        }

        int[] places = Array.ConvertAll(placed.Sites, site => site % Sites);
        return ball with
        {
            Centre = SiteOrder.Embed(AngleMatrix.Of(ball.Centre), Chain.SiteDimension, places, Sites).AtZero,
        };
    }

    private MatrixBall Enclose(ExponentialProduct.Factor factor) =>
        factor.IsExponent ? Exp(factor.Value.Value.Rows, factor.Terms) : Enclose(factor.Value.Value);

    /// <summary>Σ e^(iθ)·M_θ. Each M_θ is a mean of unitaries, so its norm is at most 1.</summary>
    private MatrixBall Enclose(AngleMatrix unitary)
    {
        var (sum, radius) = (Matrix.Zero(unitary.Rows, unitary.Rows), Cyclotomic.Zero);
        foreach (var (angle, matrix) in unitary.Terms)
        {
            var terms = angle.Multiples.Select(m =>
                (m.Key.Symbols, Matrix.Diagonal(Cyclotomic.I * m.Value * m.Key.Number))
            );
            var phase = Exp(1, terms);
            sum += phase.Centre[0, 0] * matrix;
            radius += phase.Radius;
        }

        return MatrixBall.Rounded(sum, radius);
    }

    /// <summary>exp(Σ θ·A), for monomials θ and anti-Hermitian matrices A.</summary>
    private MatrixBall Exp(int size, IEnumerable<(Monomial Symbols, Matrix Matrix)> terms)
    {
        var (exponent, distance) = (Matrix.Zero(size, size), Cyclotomic.Zero);
        foreach (var (symbols, matrix) in terms)
        {
            var (rational, powerOfPi) = (symbols.At(_values).Factor, symbols.PowerOfPi);
            var term = rational * NearPi.Pi.Pow(powerOfPi) * matrix;
            exponent += term;
            distance += Math.Abs(powerOfPi) * ErrorOfPi * MatrixBall.NormBound(term);
        }

        return MatrixBall.Exp(exponent, distance);
    }
}
