namespace MpuExact;

/// <summary>An operator that is given by its tensor, and need not be unitary.</summary>
internal sealed class TensorForm(MpuTensor tensor) : ComposableForm
{
    public MpuTensor Tensor => tensor;

    public override int SiteDimension => tensor.PhysicalDimension;

    public override MpuTensor ToTensor() => tensor;

    public override ComposableForm Block(int sites) => new TensorForm(tensor.Block(sites));

    public override Form Conjugate() => new TensorForm(new(tensor.Named.Conjugate()));

    public override Form Reflect() => new TensorForm(tensor.Mirror());

    public override ComposableForm Adjoint() => new TensorForm(tensor.Adjoint());

    public override ComposableForm Pow(long exponent) => new TensorForm(tensor.Pow(exponent));

    public override ComposableForm Then(ComposableForm later) =>
        later is TensorForm next ? new TensorForm((next.Tensor * tensor).Trim()) : base.Then(later);

    public override Form Beside(Form other) =>
        other.Composable is TensorForm lower ? new TensorForm(tensor.Kronecker(lower.Tensor)) : base.Beside(other);

    /// <summary>The circuit whose only layer is the tensor, or which has none if that is the identity.</summary>
    public override PeriodicCircuit ToCircuit()
    {
        var empty = PeriodicCircuit.On(SiteDimension);
        bool isIdentity = tensor.BondDimension == 1 && tensor.OnRing(1).AsScalar() == 1;
        return isIdentity ? empty : empty.ThenMpu(Mpu.FromTensor(tensor));
    }
}
