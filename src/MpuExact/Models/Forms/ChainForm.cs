namespace MpuExact;

/// <summary>
/// A ring without a short period, or an open chain. It has a phase, but is no operator on every ring. Its site is so
/// many wires.
/// </summary>
/// <param name="circuit">The circuit.</param>
/// <param name="wires">The number of wires of a site.</param>
/// <param name="bulk">Whether an open chain need be symmetric only up to its ends.</param>
internal sealed class ChainForm(QubitCircuit circuit, int wires, bool bulk) : Form
{
    public QubitCircuit Circuit => circuit;

    public bool IsBulk => bulk;

    public override int SiteDimension => 1 << wires;

    public override IReadOnlyList<string> Parameters => circuit.Parameters;

    public override MpuTensor ToTensor() =>
        throw new ArgumentException(
            "this needs an operator that is the same in every cell, but the circuit "
                + (
                    circuit.Boundary == Boundary.Open
                        ? "is an open chain"
                        : $"has no period of at most {QubitCircuit.LongestPeriod} wires"
                )
        );

    public override Form Block(int sites) => new ChainForm(circuit, wires * sites, bulk);
}
