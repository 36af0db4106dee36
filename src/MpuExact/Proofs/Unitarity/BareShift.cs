// A tensor A[out, left]·B[in, right] is the shift to the right, followed on every site by the matrix that it gives on a
// ring of one site. So it is unitary on every ring if it is on that one, and its blocking length is 1. Its mirror image
// shifts to the left. Recognising this costs as much as reading the d² entries, where the general proof costs d³ or more.

using static MpuExact.Leg;

namespace MpuExact;

internal static class BareShift
{
    /// <summary>The index of a trimmed tensor that has one of the two forms, or null.</summary>
    public static ChiralIndex? IndexOf(MpuTensor tensor)
    {
        int d = tensor.PhysicalDimension;
        bool Splits(Leg withOutput, Leg withInput) =>
            tensor.Named.ToMatrix([Out, In], [withOutput, withInput]).TryFactorKronecker(d, out _, out _);
        return d == 1 || tensor.BondDimension != d ? null
            : Splits(Left, Right) ? new(d)
            : Splits(Right, Left) ? new(Cyclotomic.Fraction(1, d))
            : null;
    }
}
