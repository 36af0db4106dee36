// The condition for a circuit through which single words spread too far to be followed. Its equations are the elements
// ⟨u|H′·U − U·H|v⟩ on a ring, for random states that are the same in every cell, so that one copy of each term stands
// for all. The cost of one is linear in the depth. A solution does not spread, and is still proved by following it.

namespace MpuExact;

internal sealed class DeepCircuitConstraint(LayeredCircuit circuit, UnitaryConstraint byWords) : DenseConstraint
{
    /// <summary>The most layers times states that are followed for one equation.</summary>
    private const long MostWork = 1 << 26;

    private const int LargestRing = 1 << 16;

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => byWords.Numbers;

    /// <summary>Whether the circuit has only gates and shifts, and the first ring is small enough.</summary>
    public bool Suits(IReadOnlyList<Unknown> unknowns)
    {
        var wires = unknowns[0].H.Wires;
        var states = wires.DimensionOf(0, Cells(unknowns) * wires.Count);
        return circuit.Layers.TrueForAll(layer => layer is GateLayer or ShiftLayer)
            && unknowns.Count <= OperatorLimits.DenseUnknowns.Value
            && states <= LargestRing
            && states * circuit.Layers.Count * circuit.Repeat <= MostWork;
    }

    public override bool Holds(IReadOnlyList<(Cyclotomic Value, Unknown Unknown)> terms) => byWords.Holds(terms);

    protected override Func<ulong[]> Equations(
        IReadOnlyList<Unknown> unknowns,
        int[] support,
        ResidueScalars ring,
        int effort
    )
    {
        var wires = unknowns[0].H.Wires;
        var states = new RingStates(wires, Cells(unknowns) + effort, ring);
        int window = support.Max(column => Math.Max(unknowns[column].H.Support.End, unknowns[column].Dual.Support.End));
        (int Row, int Column, ulong Value)[] Entries(Words terms) =>
            [.. terms.ToMatrix(0, window).Entries.Select(e => (e.Row, e.Column, ring.From(e.Value)))];
        var matrices = Array.ConvertAll(support, column =>
            (Column: column, H: Entries(unknowns[column].H), Dual: Entries(unknowns[column].Dual))
        );

        Func<ulong[], ulong[]> Evolution(IEnumerable<Layer> layers, bool transposed)
        {
            var maps = layers
                .Distinct()
                .ToDictionary(layer => layer, layer => states.MapOf(layer, circuit.Chain, transposed));
            var once = layers.Select(layer => maps[layer]).ToList();
            var repeats = Enumerable.Repeat(once, (int)circuit.Repeat).SelectMany(period => period);
            return start => repeats.Aggregate(start, (state, map) => map(state));
        }

        var onKet = Evolution(circuit.Layers, transposed: false);
        var onBra = Evolution(circuit.Layers.Reverse(), transposed: true);
        var (field, random) = (ring.Field, new Random(effort));
        ulong Trace((int Row, int Column, ulong Value)[] matrix, ulong[,] overlaps) =>
            matrix.Aggregate(0UL, (sum, e) => field.Add(sum, field.Multiply(e.Value, overlaps[e.Row, e.Column])));
        return () =>
        {
            var (bra, ket) = (states.Uniform(random), states.Uniform(random));
            var (after, before) = (states.Overlaps(bra, onKet(ket), window), states.Overlaps(onBra(bra), ket, window));
            ulong[] equation = new ulong[unknowns.Count];
            foreach (var (column, h, dual) in matrices)
            {
                equation[column] = field.Subtract(Trace(dual, after), Trace(h, before));
            }

            return equation;
        };
    }

    /// <summary>
    /// A ring on which neither two terms nor two gates can meet on both sides, and which has two cells to spare for
    /// short ones.
    /// </summary>
    private int Cells(IReadOnlyList<Unknown> unknowns)
    {
        var wires = unknowns[0].H.Wires;
        int site = wires.StartsOf(circuit.Chain.Factors)[^1];
        var gates = circuit
            .Layers.OfType<GateLayer>()
            .SelectMany(layer => layer.Gates)
            .Select(placed => placed.Width * site);
        int widest = gates.Append(unknowns.Max(unknown => unknown.Width)).Max();
        return Math.Max(wires.CellOf(2 * widest - 1) + 1, unknowns.Max(unknown => unknown.Cells) + 2);
    }
}
