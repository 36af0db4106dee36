namespace MpuExact;

/// <summary>
/// A circuit as programs write it: gates one after another on a ring or an open chain of qubits, each with its own
/// angle. The <b>wires</b> are its qubits in the order of the chain.
/// </summary>
/// <example><c>QubitCircuit.Load("drive.qasm").Certify(symmetry)</c></example>
/// <remarks>
/// Immutable and thread-safe. A ring is read as one period of an infinite chain, so its depth may exceed its length.
/// </remarks>
public sealed partial class QubitCircuit
{
    internal QubitCircuit(GateSequence sequence, IReadOnlyList<int> wires, IReadOnlyList<string> wireNames) =>
        (Sequence, Wires, WireNames) = (sequence, wires, wireNames);

    /// <summary>
    /// The qubit on each wire. Qubits are counted from 0 through the registers as declared, and <c>$3</c> is qubit 3.
    /// </summary>
    public IReadOnlyList<int> Wires { get; }

    /// <summary>The name of the qubit on each wire, such as <c>q[3]</c>.</summary>
    public IReadOnlyList<string> WireNames { get; }

    /// <summary>Whether the chain is a ring or open.</summary>
    public Boundary Boundary => Sequence.Chain.Boundary!.Value;

    /// <summary>The number of gates, with definitions and loops written out.</summary>
    public int GateCount => Sequence.Gates.Count;

    /// <summary>The names of the free angles.</summary>
    public IReadOnlyList<string> Parameters { get; internal init; } = [];

    /// <summary>How many decimals were read as the multiple of π that they round.</summary>
    public int Snapped { get; internal init; }

    /// <summary>What was skipped or assumed in reading it, each a sentence without its capital and full stop.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    internal GateSequence Sequence { get; }

    /// <summary>The kind of chain, its wires in order, and any decimals that were read as multiples of π.</summary>
    public override string ToString() =>
        $"{(Boundary == Boundary.Ring ? "a ring" : "an open chain")} of {NamesOf(Enumerable.Range(0, Wires.Count))}"
        + (Snapped > 0 ? $", with {Snapped} of its decimals as multiples of π" : "");

    /// <summary>
    /// Some wires by name. Three or more neighbours in a register are given by the first and the last.
    /// </summary>
    internal string NamesOf(IEnumerable<int> wires)
    {
        static string Register(string name) => name.Split('[')[0].TrimEnd("0123456789".ToCharArray());
        List<List<int>> stretches = [];
        foreach (int wire in wires.Where(wire => wire < Wires.Count))
        {
            bool continues =
                stretches is [.., [.., int last]]
                && Wires[wire] == Wires[last] + 1
                && Register(WireNames[wire]) == Register(WireNames[last]);
            if (!continues)
            {
                stretches.Add([]);
            }

            stretches[^1].Add(wire);
        }

        string Spelt(List<int> stretch) =>
            stretch.Count > 2
                ? $"{WireNames[stretch[0]]} to {WireNames[stretch[^1]]}"
                : string.Join(", ", stretch.Select(wire => WireNames[wire]));
        return string.Join(", ", stretches.Select(Spelt));
    }
}
