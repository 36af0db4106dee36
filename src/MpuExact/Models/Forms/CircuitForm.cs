namespace MpuExact;

/// <summary>An operator that is given by a periodic circuit. The model's site is the circuit's cell.</summary>
internal sealed class CircuitForm(PeriodicCircuit circuit) : ComposableForm
{
    public PeriodicCircuit Circuit => circuit;

    public override int SiteDimension => circuit.Chain.CellDimension;

    public override IReadOnlyList<string> Parameters => circuit.Parameters;

    public override MpuTensor ToTensor() => circuit.ToTensor();

    public override PeriodicCircuit ToCircuit() => circuit;

    public override ComposableForm Block(int sites) => new CircuitForm(circuit.Block(sites));

    public override Form Conjugate() => new CircuitForm(new(circuit.Body.Conjugate()));

    public override Form Reflect() => new CircuitForm(new(circuit.Body.Reflected()));

    public override ComposableForm Adjoint() => new CircuitForm(circuit.Inverse());

    public override ComposableForm Pow(long exponent) => new CircuitForm(circuit.Repeated(exponent));

    public override Matrix OnRing(int periods) => circuit.OnRing(periods);
}
