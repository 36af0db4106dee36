// The transfer map of an MPU has the eigenvalue 1 once, and is nilpotent otherwise, so iterating it on the identity
// reaches the fixed point exactly, in a few steps. Found in this way, Λ and Σ are positive at every embedding.

namespace MpuExact;

/// <param name="Lambda">The fixed point of X ↦ Σ U†·X·U/d, with Tr ΛΣ = 1.</param>
/// <param name="Sigma">The fixed point of X ↦ Σ U·X·U†/d, of trace 1.</param>
internal sealed record FixedPoints(Matrix Lambda, Matrix Sigma)
{
    /// <exception cref="InvalidMpuException">
    /// The tensor, which must be trimmed, turns out not to be unitary.
    /// </exception>
    public static FixedPoints Of(MpuTensor tensor, Reductions reductions)
    {
        var adjoints = tensor.Family.Transpose.Map(value => value.Conjugate());
        var settled = Cores.Map([adjoints, tensor.Family], family =>
            Settle(family, tensor.PhysicalDimension, reductions)
        );
        var sigma = settled[1] / settled[1].Trace();
        var overlap = (settled[0].WithLegs(Leg.Left, Leg.Right) * sigma.WithLegs(Leg.Right, Leg.Left)).Scalar;
        return new(settled[0] / overlap, sigma);
    }

    private static Matrix Settle(MatrixFamily family, int physical, Reductions reductions)
    {
        var x = Matrix.Identity(family.Rows);
        for (int step = 1; ; step++)
        {
            var next = family.Transfer(x, family) / physical;
            if (next == x)
            {
                return x;
            }

            x = next;
            if (step % FailingRing.Patience == 0)
            {
                // A fresh prime each time, as finitely many can hide a flaw.
                var reduction = reductions.ByPrime(1).ElementAt(step / FailingRing.Patience)[0];
                FailingRing.TryUpTo(reductions.Layer(reduction), step);
            }
        }
    }
}
