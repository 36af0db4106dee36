// What turns checks modulo primes into a proof. For blocks of k sites, n = d²ᵏ and a divisor r of n, the three
// conditions say that these defects are zero:
//
//   defect                              degree in U    in Λ    in Σ    every conjugate is at most
//   Tr(Λ·Y_w) − δ_w, for |w| ≤ 2k            4k          1       1      n + 1
//   Tr(Λ·B) − r                              4k          2       2      n + 1
//   an entry of A − (n/r)·Λ                  4k          2       1      n·(the largest entry of Λ)
//
// The sizes follow from positivity, whether or not the tensor is unitary. The degrees give a denominator that makes a
// defect an algebraic integer. If primes divide that integer, and multiply to more than all its conjugates, it is zero.

namespace MpuExact;

internal sealed class DefectBound
{
    /// <param name="physical">d.</param>
    /// <param name="denominatorOfU">The denominator of the tensor.</param>
    /// <param name="fixedPoints">Λ and Σ.</param>
    /// <param name="k">The length of a block.</param>
    public DefectBound(int physical, BigInteger denominatorOfU, FixedPoints fixedPoints, int k)
    {
        var n = BigInteger.Pow(physical, 2 * k);
        var ofU = BigInteger.Pow(denominatorOfU, 4 * k);
        var ofLambda = fixedPoints.Lambda.Denominator;
        var ofSigma = fixedPoints.Sigma.Denominator;
        var largestNumeratorOfLambda = fixedPoints.Lambda.Entries.Max(e => (ofLambda * e.Value).ModulusBound);

        OnTraces = ofU * (ofLambda * ofLambda) * (ofSigma * ofSigma) * (n + 1);
        OnEntries = ofU * ofLambda * ofSigma * (n * largestNumeratorOfLambda);
    }

    /// <summary>The bound on the numerators of the first two kinds of defect.</summary>
    public BigInteger OnTraces { get; }

    /// <summary>The bound on those of the third.</summary>
    public BigInteger OnEntries { get; }

    /// <summary>No conjugate of the numerator of any defect is larger.</summary>
    public BigInteger OnNumerators => BigInteger.Max(OnTraces, OnEntries);
}
