// The edges of a string under Uᵗ are unitaries on 2ℓ sites with |Tr| = (d·|χ|)^ℓ·e^(±t·(ind_g − ind)), and no such
// trace exceeds d^2ℓ. So (d/|χ|)^2ℓ ≥ e^(2t·|ind_g − ind|), which is decided by comparing exact powers.

namespace MpuExact;

/// <summary>How far the invariants force operators to spread.</summary>
public static class LiebRobinson
{
    /// <summary>
    /// The least length ℓ of Uᵗ that the invariants allow: ℓ ≥ t·|ind|/log d, and ℓ ≥ t·|ind_g − ind|/log(d/|χ_g|) for
    /// every g with 0 &lt; |χ_g| &lt; d.
    /// </summary>
    /// <param name="invariants">Those of U, whose sites are the unit of length.</param>
    /// <param name="steps">The power t ≥ 0.</param>
    public static int LowerBound(MpuInvariants invariants, int steps)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(steps);
        EvolutionLimits.Steps.Check(steps);
        var d = invariants.Classes[0].Character;
        Cyclotomic index = invariants.Index.Exp;
        int bound = LeastPower(d, index.Pow(steps));
        foreach (var c in invariants.Classes)
        {
            if (c.Exp2Spi is { } spi && c.Character.AbsSquared() != d * d)
            {
                var relativeSpi = spi / (index * index);
                bound = Math.Max(bound, LeastPower(d * d / c.Character.AbsSquared(), relativeSpi.Pow(steps)));
            }
        }

        return bound;
    }

    /// <summary>The least ℓ ≥ 0 for which growth^ℓ reaches both the target and its reciprocal.</summary>
    private static int LeastPower(Cyclotomic growth, Cyclotomic target)
    {
        target = Cyclotomic.CompareReals(target, 1) < 0 ? target.Inverse() : target;
        int length = 0;
        for (var power = Cyclotomic.One; Cyclotomic.CompareReals(power, target) < 0; power *= growth)
        {
            length++;
        }

        return length;
    }
}
