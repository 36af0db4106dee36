using System.Globalization;

namespace CyclotomicAlgebra;

internal static class DecimalDigits
{
    /// <summary>The runtime's own conversion is quadratic, and the quicker one up to about this size.</summary>
    private const int LargestPlainBits = 8192;

    /// <summary>
    /// The digits of an integer that is not negative. A long one is split in halves by a power of ten.
    /// </summary>
    public static string Of(BigInteger n)
    {
        if (n.GetBitLength() <= LargestPlainBits)
        {
            return n.ToString(CultureInfo.InvariantCulture);
        }

        // Seven bits make more than two digits, so the upper half is not zero.
        int lower = (int)(n.GetBitLength() / 7);
        var (quotient, remainder) = BigInteger.DivRem(n, BigInteger.Pow(5, lower) << lower);
        return Of(quotient) + Of(remainder).PadLeft(lower, '0');
    }
}
