// The three conditions for unitarity of docs/mathematics.md, as norms in floating point:
//
//   1. Tr Y_w = δ_w for all words w.
//   2. The same holds for the transpose of U.
//   3. For words of some length k, A = l·Λ and l·r = d²ᵏ. Here l and r are sums of squares, for U and its transpose.
//
// None is taken as the root of a difference of squares, so each is as small as the rounding of the tensor. Then
// e^ind = √(r/l), and it is rounded to a fraction whose primes divide d.

namespace MpuExact;

internal sealed class UnitarityEstimate
{
    /// <summary>How much larger than the first two norms the same noise may make the third.</summary>
    public const int NoiseGain = 10;

    public UnitarityEstimate(CanonicalForm form, double noise, double largestResidual)
    {
        var words = new WordPair(form.Cut.Sigma);
        double defect = form.Unsettled;
        double mismatch = 0;
        for (int idle = 0; idle <= form.Bond && defect <= largestResidual; )
        {
            int dimensions = words.Dimensions;
            words.Lengthen(form.Tensor, Math.Max(noise, defect), largestResidual);
            Blocking++;
            defect = Math.Max(defect, words.Defect);

            // Once longer words reach nothing new, the first two conditions have been tested on all words.
            mismatch = Math.Abs(words.Product - 1);
            if (words.Dimensions <= dimensions)
            {
                idle = mismatch <= Math.Max(noise, NoiseGain * defect) ? int.MaxValue : idle + 1;
            }
        }

        Residual =
            defect <= largestResidual ? Math.Max(defect, Math.Max(mismatch, form.Cut.Size(words.Skew()))) : defect;
        if (Residual <= largestResidual)
        {
            Index = Round(words.ExpIndex, form.Tensor.Inputs, margin: Math.Max(noise, NoiseGain * Residual));
        }
    }

    /// <summary>The largest of the norms.</summary>
    public double Residual { get; }

    /// <summary>A length k for which products of 2k matrices of U†U factorise.</summary>
    public int Blocking { get; }

    /// <summary>The rounded index, or null if the residual is too large for that.</summary>
    public ChiralIndex? Index { get; }

    /// <summary>
    /// The simplest fraction within a relative margin, if its primes divide d and it is no coincidence.
    /// </summary>
    public static ChiralIndex? Round(double expIndex, int d, double margin)
    {
        bool DividesPowerOfD(long n) => Integers.Factor(n).All(factor => d % factor.Prime == 0);
        foreach (var (p, q) in Recognizer.Convergents(expIndex).TakeWhile(f => margin * f.P * f.Q < 1))
        {
            if (p > 0 && Math.Abs(expIndex * q / p - 1) <= margin)
            {
                return DividesPowerOfD(p) && DividesPowerOfD(q) ? new(Cyclotomic.Fraction(p, q)) : null;
            }
        }

        return null;
    }
}
