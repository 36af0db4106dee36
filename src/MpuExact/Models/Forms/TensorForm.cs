namespace MpuExact;

/// <summary>An operator that is given by its tensor, and need not be unitary.</summary>
/// <param name="tensor">The tensor.</param>
/// <param name="factors">The wires into which its site is divided, if the model names them.</param>
internal sealed class TensorForm(MpuTensor tensor, IReadOnlyList<int>? factors = null) : ComposableForm
{
    public MpuTensor Tensor => tensor;

    public IReadOnlyList<int>? Factors => factors;

    /// <summary>
    /// The sites of the cell that it was multiplied out from, which are its wires unless it names others.
    /// </summary>
    public IReadOnlyList<int>? Sites { get; init; }

    public override int SiteDimension => tensor.PhysicalDimension;

    public override MpuTensor ToTensor() => tensor;

    public override ComposableForm Block(int sites) =>
        new TensorForm(
            tensor.Block(sites),
            factors is null ? null : [.. Enumerable.Repeat(factors, sites).SelectMany(site => site)]
        );

    public override Form Conjugate() => new TensorForm(new(tensor.Named.Conjugate()), factors);

    public override Form Reflect() => new TensorForm(tensor.Mirror(), factors);

    public override ComposableForm Adjoint() => new TensorForm(tensor.Adjoint(), factors);

    public override ComposableForm Pow(long exponent) => new TensorForm(tensor.Pow(exponent), factors);

    public override ComposableForm Then(ComposableForm later) =>
        later is TensorForm next
            ? new TensorForm((next.Tensor * tensor).Trim(), factors ?? next.Factors)
            : base.Then(later);

    public override Form Beside(Form other) =>
        other.Composable is TensorForm lower
            ? new TensorForm(
                tensor.Kronecker(lower.Tensor),
                (factors ?? lower.Factors) is null ? null : [.. this.Wires, .. lower.Wires]
            )
            : base.Beside(other);

    /// <summary>The circuit whose only layer is the tensor, or which has none if that is the identity.</summary>
    public override PeriodicCircuit ToCircuit()
    {
        var empty = PeriodicCircuit.OnFactors(factors ?? [SiteDimension]);
        bool isIdentity = tensor.BondDimension == 1 && tensor.OnRing(1).AsScalar() == 1;
        return isIdentity ? empty : empty.ThenMpu(Mpu.FromTensor(tensor));
    }
}
