// A normal tensor conserves Q exactly when C = Q·U − U·Q equals U·h − h·U for some h on the bond, and then
// z = e^(iθh). With E the transfer map, Σ C·Σ·U†/d = E(hΣ) − hΣ. E is nilpotent apart from Σ, so a finite sum inverts
// this, and gives the only candidate for h up to a constant. The candidate is then checked exactly.
//
// The flow is found as for a finite group, with ρ and z⁻¹ written as polynomials in t whose coefficients are their
// eigenprojectors. Only the powers of t that occur are kept, so gaps between the charges cost little.

namespace MpuExact;

internal static class TensorCharge
{
    /// <summary>The flow of a charge, or null if the tensor does not conserve it.</summary>
    public static FactoredFraction? Flow(NormalTensor normal, Charge charge)
    {
        if (OnBond(normal, charge.Matrix) is not { } h)
        {
            return null;
        }

        // z⁻¹·Σ, by powers of t. The eigenvalues of h differ by whole steps.
        var eigenvalues = Spectrum.RationalEigenvalues(h)!;
        var x = new Dictionary<int, Matrix>();
        foreach (var (eigenvalue, projector) in eigenvalues.Zip(Spectrum.Projectors(h, eigenvalues)))
        {
            var depth = eigenvalues[^1] - eigenvalue;
            x[depth.IsZero ? 0 : (int)(BigInteger)(depth / charge.Step)] = projector * normal.Sigma;
        }

        var u = normal.Tensor.Operator;
        TransferMap[] sectors =
        [
            .. charge.Projectors.Select(projector => new TransferMap(Mpo.OnSite(projector) * u, u, 1)),
        ];
        Cyclotomic[] multiplicities = [.. charge.Projectors.Select(projector => projector.Trace())];
        int steps = 0;
        for (; steps < 2 * normal.Blocking; steps++)
        {
            var next = Multiply(x, charge, (sector, matrix) => sectors[sector].Apply(matrix));
            var ifSettled = Multiply(x, charge, (sector, matrix) => multiplicities[sector] * matrix);
            if (next.Count == ifSettled.Count && next.All(term => term.Value == ifSettled.GetValueOrDefault(term.Key)))
            {
                break;
            }

            x = next;
        }

        var closed = FromTerms(x.Select(term => (term.Key, normal.Index.Exp * (normal.Lambda * term.Value).Trace())));
        return FactoredFraction.Of(closed) / Character(charge).Pow(steps);
    }

    /// <summary>χ = Tr e^(iθQ), up to a power of t.</summary>
    public static FactoredFraction Character(Charge charge) =>
        FactoredFraction.Of(
            FromTerms(charge.Levels.Zip(charge.Projectors, (level, projector) => (level, projector.Trace())))
        );

    /// <summary>The traceless h, or null.</summary>
    private static Matrix? OnBond(NormalTensor normal, Matrix charge)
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

    /// <summary>The product of a polynomial of matrices and one with a map for each level of the charge.</summary>
    private static Dictionary<int, Matrix> Multiply(
        Dictionary<int, Matrix> x,
        Charge charge,
        Func<int, Matrix, Matrix> map
    )
    {
        var product = new Dictionary<int, Matrix>();
        foreach (var (power, matrix) in x)
        {
            foreach (var (sector, level) in charge.Levels.Index())
            {
                var image = map(sector, matrix);
                product[power + level] = product.TryGetValue(power + level, out var earlier) ? earlier + image : image;
            }
        }

        return product.Where(term => !term.Value.IsZero).ToDictionary();
    }

    private static Polynomial FromTerms(IEnumerable<(int Power, Cyclotomic Coefficient)> terms)
    {
        var byPower = terms.ToDictionary();
        return new([.. Enumerable.Range(0, byPower.Keys.Max() + 1).Select(power => byPower.GetValueOrDefault(power))]);
    }
}
