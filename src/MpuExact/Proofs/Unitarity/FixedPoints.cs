// The transfer map of an MPU has the eigenvalue 1 once, and is nilpotent otherwise, so iterating it on the identity
// reaches the fixed point exactly, in a few steps. Found in this way, Λ and Σ are positive at every embedding.

namespace MpuExact;

/// <param name="Lambda">The fixed point of X ↦ Σ U†·X·U/d, with Tr ΛΣ = 1.</param>
/// <param name="Sigma">The fixed point of X ↦ Σ U·X·U†/d, of trace 1 as it is found.</param>
internal sealed record FixedPoints(Matrix Lambda, Matrix Sigma)
{
    /// <exception cref="InvalidMpuException">
    /// The tensor, which must be trimmed, turns out not to be unitary.
    /// </exception>
    public static FixedPoints Of(MpuTensor tensor, Reductions reductions)
    {
        var (u, d) = (tensor.Operator, tensor.PhysicalDimension);
        Func<Mpo, Cyclotomic, TransferMap>[] directions = [TransferMap.Rightwards, TransferMap.Leftwards];
        var settled = Cores.Map(directions, direction => Settle(direction(u, d), u.BondDimension, reductions));
        var sigma = settled[1] / settled[1].Trace();
        var overlap = (settled[0].WithLegs(Leg.Left, Leg.Right) * sigma.WithLegs(Leg.Right, Leg.Left)).Scalar;
        return new(settled[0] / overlap, sigma);
    }

    /// <summary>
    /// Λ/c and c·Σ, for the integer c that takes most from Σ's denominator and adds nothing to Λ's. The conditions for
    /// unitarity need only Tr ΛΣ = 1, and smaller denominators need fewer primes.
    /// </summary>
    public FixedPoints WithSmallerDenominators()
    {
        var numerators = Lambda.Entries.SelectMany(entry => entry.Value.Numerators());
        Cyclotomic common = numerators.Aggregate(Sigma.Denominator, BigInteger.GreatestCommonDivisor);
        return new(Lambda / common, common * Sigma);
    }

    private static Matrix Settle(TransferMap map, int bond, Reductions reductions)
    {
        var (x, isFixed) = map.Settle(Matrix.Identity(bond), FailingRing.Patience);
        for (int round = 1; !isFixed; round++)
        {
            // A fresh prime each time, as finitely many can hide a flaw.
            var reduction = reductions.ByPrime(1).ElementAt(round)[0];
            FailingRing.TryUpTo(reductions.Layer(reduction), round * FailingRing.Patience);
            (x, isFixed) = map.Settle(x, FailingRing.Patience);
        }

        return x;
    }
}
