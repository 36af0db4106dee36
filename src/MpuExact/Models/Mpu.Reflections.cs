namespace MpuExact;

public sealed partial class Mpu
{
    /// <summary>The complex conjugate in the model's basis, under the conjugates of the generators.</summary>
    public Mpu Conjugate() => new(Form.Conjugate(), Symmetry.Conjugate(), Provenance);

    /// <summary>The transpose in the model's basis, which is the inverse of <see cref="Conjugate"/>.</summary>
    public Mpu Transpose() => Conjugate().Adjoint();

    /// <summary>
    /// The mirror image, about the middle of the model's site. The sites within a circuit's cell change places, under
    /// the generators too. The factors of one site keep their order.
    /// </summary>
    public Mpu Reflect()
    {
        var symmetry = Form is CircuitForm { Circuit: { Cell: > 1, Chain: var chain } }
            ? Symmetry.InBasis(chain.Reversal)
            : Symmetry;
        return new(Form.Reflect(), symmetry, Provenance);
    }
}
