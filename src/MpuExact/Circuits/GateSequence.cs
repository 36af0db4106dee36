namespace MpuExact;

/// <summary>
/// A circuit of gates alone on a ring or an open chain, listed one by one in the order in which they act. This is how
/// a large one is held, and <see cref="InLayers"/> makes it a <see cref="LayeredCircuit"/>.
/// </summary>
internal sealed record GateSequence(Chain Chain, IReadOnlyList<PlacedGate> Gates)
{
    /// <summary>
    /// π as a free angle. A rotation by a fine rational multiple of it is carried so, for its field is large.
    /// </summary>
    public static FreeAngle Pi { get; } = new(Monomial.Pi, 1);

    public int Sites => Chain.Cell;

    public bool IsRing => Chain.Boundary == Boundary.Ring;

    /// <summary>
    /// Values such as sin(0.3) or cos(θ), which stand in the angles as parameters named by their text. Each has a
    /// rational close to it, unless it depends on a true parameter. No relation among them is known.
    /// </summary>
    public IReadOnlyDictionary<string, Cyclotomic?> OpaqueValues { get; init; } = new Dictionary<string, Cyclotomic?>();

    /// <summary>
    /// The common denominator of the multiples of <see cref="Pi"/>, or one past the largest conductor.
    /// </summary>
    public BigInteger DenominatorOfPi =>
        Gates
            .Select(placed => HalfTurns(placed.Gate).Denominator)
            .Distinct()
            .Aggregate(BigInteger.One, (common, next) =>
                common > ArithmeticLimits.Conductor.Value ? common : Integers.Lcm(common, next)
            );

    /// <summary>The circuit with a root of unity for the phase of each multiple of <see cref="Pi"/>.</summary>
    public GateSequence WithRootsOfUnity()
    {
        static Gate Exact(Gate gate)
        {
            var rest = gate.Angle + Angle.Of(Pi, -HalfTurns(gate));
            return new(AngleMatrix.Of(gate.Axis!.AtPiTimes(HalfTurns(gate))) * gate.Axis.At(rest));
        }

        return Map(gate => HalfTurns(gate).IsZero ? gate : Exact(gate));
    }

    /// <summary>The same gates with idle sites after the last, up to a whole number of cells.</summary>
    /// <exception cref="ArgumentException">It is a ring, and that would change it.</exception>
    public GateSequence InWholeCells(int cell)
    {
        if (IsRing && Sites % cell != 0)
        {
            throw new ArgumentException(
                $"the symmetry repeats every {cell} wires, which does not fit a ring of {Sites}"
            );
        }

        int sites = (Sites + cell - 1) / cell * cell;
        return this with { Chain = Chain.Finite(Chain.Factors, sites, Chain.Boundary!.Value) };
    }

    /// <summary>A ring that is so many periods of this one.</summary>
    public GateSequence Repeated(int copies) =>
        this with
        {
            Chain = Chain.Finite(Chain.Factors, copies * Sites, Boundary.Ring),
            Gates = [.. from gate in Gates from copy in Enumerable.Range(0, copies) select gate.Moved(copy * Sites)],
        };

    /// <summary>The circuit with an image in place of each gate. It is asked once for each object.</summary>
    public GateSequence Map(Func<Gate, Gate> image)
    {
        var images = new Dictionary<Gate, Gate>(ReferenceEqualityComparer.Instance);
        Gate ImageOf(Gate gate) => images.TryGetValue(gate, out var known) ? known : images[gate] = image(gate);
        return this with { Gates = [.. Gates.Select(placed => placed with { Gate = ImageOf(placed.Gate) })] };
    }

    /// <summary>The circuit with each gate undone, in the same order. Reversed, that is its inverse.</summary>
    public GateSequence Undone() => Map(gate => gate.Inverse());

    public GateSequence Inverse() => this with { Gates = [.. Undone().Gates.Reverse()] };

    /// <summary>Each gate in the earliest layer in which nothing lies between its first site and its last.</summary>
    public LayeredCircuit InLayers(IReadOnlyList<string> parameters)
    {
        int[] depths = new int[Sites];
        List<List<PlacedGate>> layers = [];
        foreach (var gate in Gates)
        {
            int[] covered = [.. Enumerable.Range(gate.First, gate.Width).Select(site => site % Sites)];
            int depth = covered.Max(site => depths[site]);
            if (depth == layers.Count)
            {
                layers.Add([]);
            }

            layers[depth].Add(gate);
            Array.ForEach(covered, site => depths[site] = depth + 1);
        }

        return new(Chain, parameters, [.. layers.Select(gates => new GateLayer(gates))]);
    }

    private static Cyclotomic HalfTurns(Gate gate) => gate.Angle.Multiples.GetValueOrDefault(Pi);
}
