namespace MpuExact;

/// <summary>An operator that is given by the two gates of a standard form.</summary>
internal sealed class GatesForm(GatePair gates) : Form
{
    public GatePair Gates => gates;

    public override int SiteDimension => gates.PhysicalDimension;

    public override int Period => 2;

    public override MpuTensor ToTensor() => gates.ToTensor();

    public override Form Block(int sites) => new GatesForm(gates.Block(sites));

    public override Form Conjugate() =>
        new GatesForm(new(gates.Left, gates.Right, gates.U.Conjugate(), gates.V.Conjugate()));

    /// <summary>The sites under each gate change places, and so do the two wires between the layers.</summary>
    public override Form Reflect()
    {
        var (sites, wires) = (Matrix.Swap(SiteDimension, SiteDimension), Matrix.Swap(gates.Left, gates.Right));
        return new GatesForm(new(gates.Right, gates.Left, wires * gates.U * sites, sites * gates.V * wires));
    }

    public override Form Beside(Form other) =>
        other is GatesForm lower ? new GatesForm(gates.Kronecker(lower.Gates)) : base.Beside(other);

    public override Form Idle(int dimension) => new GatesForm(GatePair.Identity(dimension));
}
