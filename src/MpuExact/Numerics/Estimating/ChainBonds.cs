// How a symmetry acts on the middle bond of an open chain. With B = ρ·U·ρ† and z·B = U·z′ on a site, z′ = Σ U†·z·B/d.
// That map forgets its start after a few sites, but for a factor, so whatever an end does, it arrives as z.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="chain">The chain.</param>
/// <param name="middle">The site to the right of the bond.</param>
/// <param name="residuals">What counts as noise.</param>
internal sealed class ChainBonds(SchmidtChain chain, int middle, Residuals residuals)
{
    private const int MostSitesStirred = 4;

    /// <summary>z, carried from the left end.</summary>
    public FloatMatrix FromLeftEnd(FloatSemilinear rho) => Carried(Identity(1), 0, middle, rho.ImageOf);

    /// <summary>
    /// z from operators that start at some site, or null if the sites from there are too few to find it.
    /// </summary>
    public FloatMatrix? Locally(FloatSemilinear rho, int start, double tolerance)
    {
        // Generic operators on the first sites leave a matrix on the bond that has some part along z.
        var random = new Random(start);
        FloatMatrix Any(int size) => Generic(size, size, random);
        int halfway = Math.Min(middle, start + Math.Clamp((middle - start) / 2, 1, MostSitesStirred));
        var stirred = Carried(Identity(chain.CutBefore(start).Bond), start, halfway, u =>
            u.Then(Any(u.Outputs)).After(Any(u.Inputs))
        );
        var z = Carried(stirred, halfway, middle, rho.ImageOf);
        double skew = chain.CutBefore(middle).Size(z.Adjoint() * z - Identity(z.RowCount));
        return Math.Max(skew, DefectAtMiddle(z, rho)) <= tolerance ? z : null;
    }

    /// <summary>The size of z·B − U·z′ on the middle site.</summary>
    public double DefectAtMiddle(FloatMatrix z, FloatSemilinear rho)
    {
        var rotated = rho.ImageOf(chain.Sites[middle]);
        return DefectAt(middle, z, rotated, Across(middle, z, rotated));
    }

    /// <summary>
    /// h, with Q·U − U·Q = U·h′ − h·U, from the charges from some site on; or null if they are too few.
    /// </summary>
    public FloatMatrix? OfCharge(Charge charge, int start)
    {
        var q = FloatSymmetry.InSteps(charge);
        FloatTensor Pushed(FloatMatrix before, FloatTensor u) => before * u + u.Then(q) - u.After(q);
        FloatMatrix Next(FloatMatrix before, FloatTensor u) => u.FromLeft(Identity(u.Left), Pushed(before, u));
        int bond = chain.CutBefore(start).Bond;
        var h = chain.Sites.Take(middle).Skip(start).Aggregate(Zero(bond, bond), Next);
        var site = chain.Sites[middle];
        return chain.CutBefore(middle + 1).Size(Pushed(h, site) - site * Next(h, site)) <= residuals.Tolerance
            ? h
            : null;
    }

    /// <summary>
    /// The size of z·B − U·z′ on each site, with z carried outwards from the middle, and the difference between the two
    /// numbers that it becomes at the ends.
    /// </summary>
    public (double[] Sites, double Ends) Defects(FloatSemilinear rho)
    {
        double[] defects = new double[chain.Sites.Count];
        var right = FromLeftEnd(rho);
        var left = right;
        for (int site = middle; site < defects.Length; site++)
        {
            var rotated = rho.ImageOf(chain.Sites[site]);
            var next = Across(site, right, rotated);
            (defects[site], right) = (DefectAt(site, right, rotated, next), next);
        }

        // z·Σ = Σ U·z′·Σ′·B†/d, and z is its unitary part.
        for (int site = middle - 1; site >= 0; site--)
        {
            var rotated = rho.ImageOf(chain.Sites[site]);
            var next = chain.Sites[site].FromRight(left * chain.CutBefore(site + 1).Sigma, rotated).UnitaryPart();
            (defects[site], left) = (DefectAt(site, next, rotated, left), next);
        }

        return (defects, (left[0, 0] - right[0, 0]).Magnitude);
    }

    /// <summary>The multiple of size 1 of Σ U†·X·V/d. If that is only noise, a generic matrix starts afresh.</summary>
    private FloatMatrix Across(int site, FloatMatrix x, FloatTensor v)
    {
        var cut = chain.CutBefore(site + 1);
        var next = chain.Sites[site].FromLeft(x, v);
        var kept = cut.Size(next) > residuals.Noise ? next : Generic(cut.Bond, cut.Bond);
        return kept / cut.Size(kept);
    }

    private FloatMatrix Carried(FloatMatrix x, int from, int to, Func<FloatTensor, FloatTensor> image) =>
        Enumerable.Range(from, to - from).Aggregate(x, (z, site) => Across(site, z, image(chain.Sites[site])));

    private double DefectAt(int site, FloatMatrix left, FloatTensor rotated, FloatMatrix right) =>
        chain.CutBefore(site + 1).Size(left * rotated - chain.Sites[site] * right);
}
