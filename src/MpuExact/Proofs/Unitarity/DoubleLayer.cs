// The tensor of U†U modulo a prime, as the maps Φᵢⱼ(X) = Σₒ U[o,i]†·X·U[o,j]. It is never formed. A vector X of the
// double bond has the legs left′, on the side of U†, and left, on the side of U. The letter (i, j) is (in′, in).

using static MpuExact.Leg;

namespace MpuExact;

/// <param name="Field">The field of the entries.</param>
/// <param name="Ket">U, with the legs out, in, left and right.</param>
/// <param name="Bra">Its complex conjugate, with the legs out, in′, left′ and right′.</param>
internal sealed record DoubleLayer(PrimeField Field, Tensor<ulong> Ket, Tensor<ulong> Bra)
{
    public int Physical => Ket.SizeOf(In);

    public int Bond => Ket.SizeOf(Left);

    /// <summary>The layer read from right to left, whose maps are Ψᵢⱼ(Y) = Σₒ U[o,j]·Y·U[o,i]†.</summary>
    public DoubleLayer Mirror() => new(Field, Ket.Exchange(Left, Right), Bra.Exchange(Left.Prime, Right.Prime));

    /// <summary>The layer of the transposed operator, which is an isometry exactly when U† is one.</summary>
    public DoubleLayer Transpose() => new(Field, Ket.Exchange(Out, In), Bra.Exchange(Out, In.Prime));

    /// <summary>
    /// Φᵢⱼ of some vectors. If they have no legs in′ and in, the result gains them. If they have, as X[i,j], it is the
    /// sum of Φᵢⱼ(X[i,j]).
    /// </summary>
    public Tensor<ulong> Apply(Tensor<ulong> vectors) =>
        (vectors * Ket * Bra).Rename((Right.Prime, Left.Prime), (Right, Left));
}
