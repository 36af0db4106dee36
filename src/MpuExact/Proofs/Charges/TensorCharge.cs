// A normal tensor conserves Q exactly when C = Q·U − U·Q equals U·h − h·U for some h on the bond, and then
// z = e^(iθh). With E the transfer map, Σ C·Σ·U†/d = E(hΣ) − hΣ. E is nilpotent apart from Σ, so a finite sum inverts
// this, and gives the only candidate for h up to a constant. The candidate is then checked exactly.

namespace MpuExact;

internal static class TensorCharge
{
    /// <summary>χ = Tr e^(iθQ), up to a power of t.</summary>
    public static FactoredFraction Character(Charge charge) => FactoredFraction.Of(charge.Circle.Trace());

    /// <summary>The traceless h, or null.</summary>
    public static Matrix? OnBond(NormalTensor normal, Matrix charge)
    {
        var u = normal.Tensor.Operator;
        var (d, bond) = (u.OutputDimension, u.BondDimension);
        var before = Mpo.OnSite(charge) * u;
        var after = u * Mpo.OnSite(charge);

        var term = new TransferMap(after, u, d).Apply(normal.Sigma) - new TransferMap(before, u, d).Apply(normal.Sigma);
        var sum = term;
        for (int step = 0; step < 2 * normal.Blocking && !term.IsZero; step++)
        {
            term = TransferMap.Leftwards(u, d).Apply(term);
            sum += term;
        }

        var h = sum * normal.Sigma.Inverse();
        bool conserves = (before.Named + u.Named.After(h)).SameAs(after.Named + u.Named.Times(h));
        return conserves ? h - h.Trace() / bond * Matrix.Identity(bond) : null;
    }
}
