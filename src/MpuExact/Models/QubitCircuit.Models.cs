namespace MpuExact;

public sealed partial class QubitCircuit
{
    /// <summary>The most wires that are taken as the cell of a model.</summary>
    internal const int LongestPeriod = 10;

    /// <summary>
    /// The symmetry of some generators, each of which is given on a few wires and repeats along the chain. Its site is
    /// the least number of wires after which all of them repeat. The first factor of a matrix is the lowest wire.
    /// </summary>
    /// <exception cref="ArgumentException">A name is repeated, or a size is no power of 2.</exception>
    public static Symmetry SymmetryOf(params IReadOnlyList<Generator> generators) =>
        Mpu.Repeating(generators, site: 2, sites: 1);

    /// <summary>
    /// The model of the circuit. A ring with a short period becomes a <see cref="PeriodicCircuit"/> whose cell is that
    /// period. Any other circuit can be certified and compared, but has no tensor.
    /// </summary>
    /// <param name="symmetry">On a few wires. Without one, G is trivial.</param>
    /// <param name="bulk">Whether an open chain need be symmetric only up to an operator at each end.</param>
    /// <exception cref="ArgumentException">The symmetry is not on whole wires.</exception>
    public Mpu ToMpu(Symmetry? symmetry = null, bool bulk = false)
    {
        symmetry ??= Symmetry.None(2);
        int wires = WiresOf(symmetry);
        bool mayRepeat = Sequence.IsRing && Sequence.OpaqueValues.Count == 0 && !HasRoundedGate(out _);
        return
            mayRepeat && Periodicity.Of(Sequence.WithRootsOfUnity(), Parameters, wires, LongestPeriod) is { } periodic
            ? new PeriodicCircuit(periodic).ToMpu(symmetry.OnCell(periodic.Chain.Cell / wires))
            : new(new ChainForm(this, wires, bulk), symmetry);
    }

    /// <summary>The circuit on sites of the symmetry's size, for its lengths and its invariants at every cut.</summary>
    /// <exception cref="ArgumentException">An angle is free, or the symmetry does not fit.</exception>
    public Circuit ToCircuit(Symmetry? symmetry = null)
    {
        symmetry ??= Symmetry.None(2);
        int wires = WiresOf(symmetry);
        var whole = Sequence.WithRootsOfUnity().InWholeCells(wires);
        var chain = Chain.Finite([symmetry.Dimension], whole.Sites / wires, Boundary);
        PlacedGate OnSites(PlacedGate gate)
        {
            int first = gate.First / wires;
            int width = gate.Sites.Max() / wires - first + 1;
            return PlacedGate.From(
                first,
                width,
                new(SiteOrder.Embed(gate.Gate.Unitary, 2, gate.Moved(-first * wires).Sites, width * wires))
            );
        }

        var circuit = Circuit.Identity(symmetry, chain.Cell, Boundary);
        var layers = new GateSequence(chain, [.. whole.Gates.Select(OnSites)]).InLayers(Parameters).ExactLayers();
        return layers
            .Cast<GateLayer>()
            .Aggregate(circuit, (result, layer) =>
                result.ThenGates([.. layer.Gates.Select(gate => (gate.First, gate.Gate.Unitary.AtZero))])
            );
    }

    /// <exception cref="ArgumentException">The symmetry is not on whole wires.</exception>
    internal static int WiresOf(Symmetry symmetry) =>
        symmetry.Dimension > 1 && BitOperations.IsPow2(symmetry.Dimension)
            ? BitOperations.Log2((uint)symmetry.Dimension)
            : throw new ArgumentException(
                $"the symmetry acts on dimension {symmetry.Dimension}, which is not that of some qubits"
            );

    /// <summary>Whether a gate that was given by its matrix is not exactly unitary, and on which line.</summary>
    internal bool HasRoundedGate(out int line)
    {
        var given = Sequence
            .Gates.Where(placed => placed.Gate.Axis is null)
            .DistinctBy(placed => placed.Gate, ReferenceEqualityComparer.Instance);
        var rounded = given.Where(placed => !placed.Gate.Unitary.IsUnitary).Take(1).ToList();
        line = rounded.FirstOrDefault().Line;
        return rounded.Count > 0;
    }
}
