// The product of two irrational cyclotomic numbers: a convolution of exponents, then a rewrite in the basis.
//
// A coefficient of the convolution sums at most min(φ(a), φ(b)) products, and the rewrite adds one bit for each odd
// prime. That bound picks 32-bit lanes, 64-bit lanes, Int128 or BigInteger. The kernels use only ring operations, so a
// wrap-around on the way is harmless when the final coefficients fit.

using System.Runtime.CompilerServices;

namespace CyclotomicAlgebra;

internal static class Product
{
    /// <summary>Past this period, Karatsuba's method is faster than sliding windows.</summary>
    private const int LongestVectorPeriod = 8192;

    public static Cyclotomic Of(in Cyclotomic a, in Cyclotomic b)
    {
        // The commonest case comes first, in a method that needs almost no stack.
        if (
            a.Conductor == b.Conductor
            && a.Height + b.Height <= TableProduct.MostBits
            && a.IsInWords
            && b.IsInWords
            && (a.WordDenominator | b.WordDenominator) <= int.MaxValue
            && TableProduct.Pays(a.Words, b.Words)
        )
        {
            var basis = a.Basis;
            return Cyclotomic.FromWords(
                basis,
                basis.Table.Multiply(a.Words, b.Words, out long sizes),
                sizes,
                a.WordDenominator * b.WordDenominator
            );
        }

        return ByConvolution(a, b);
    }

    /// <summary>The schoolbook product in BigIntegers, against which the tuned paths are tested.</summary>
    public static Cyclotomic Plain(Cyclotomic a, Cyclotomic b) => InBigIntegers(a, b, plain: true);

    private static Cyclotomic ByConvolution(in Cyclotomic a, in Cyclotomic b)
    {
        ZumbroichBasis basisA = a.Basis;
        ZumbroichBasis basisB = b.Basis;
        var basis = basisA == basisB ? basisA : ZumbroichBasis.Join(a.Conductor, b.Conductor);
        int sumBits = BitOperations.Log2((uint)Math.Min(basisA.Degree, basisB.Degree) - 1) + 1;
        int bits = a.Height + b.Height + sumBits + basis.OddPrimes;
        if (bits >= 128 || !a.IsInWords || !b.IsInWords)
        {
            return InBigIntegers(a, b, plain: false);
        }

        if (bits >= 64 || a.DenominatorHeight + b.DenominatorHeight >= 64)
        {
            return InDoubleWords(a, b, basis);
        }

        long denominator = a.WordDenominator * b.WordDenominator;
        if (basis.Period > LongestVectorPeriod)
        {
            return Convolve(basis, a.Words, basisA, b.Words, basisB, denominator, plain: false);
        }

        return bits < 32
            ? VectorProduct<int>.Of(basis, a.Words, basisA, b.Words, basisB, denominator)
            : VectorProduct<long>.Of(basis, a.Words, basisA, b.Words, basisB, denominator);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Cyclotomic InDoubleWords(in Cyclotomic a, in Cyclotomic b, ZumbroichBasis basis)
    {
        static Int128[] Widened(in Cyclotomic value) => Array.ConvertAll(value.Words.ToArray(), word => (Int128)word);
        var denominator = (Int128)a.WordDenominator * b.WordDenominator;
        return Convolve<Int128>(basis, Widened(a), a.Basis, Widened(b), b.Basis, denominator, plain: false);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Cyclotomic InBigIntegers(in Cyclotomic a, in Cyclotomic b, bool plain) =>
        Convolve(
            ZumbroichBasis.Join(a.Conductor, b.Conductor),
            a.Numerators(),
            a.Basis,
            b.Numerators(),
            b.Basis,
            a.Denominator * b.Denominator,
            plain
        );

    private static Cyclotomic Convolve<T>(
        ZumbroichBasis basis,
        ReadOnlySpan<T> a,
        ZumbroichBasis basisA,
        ReadOnlySpan<T> b,
        ZumbroichBasis basisB,
        T denominator,
        bool plain
    )
        where T : IBinaryInteger<T>
    {
        int n = basis.Conductor;
        var left = Terms(a, basisA, n);
        var right = Terms(b, basisB, n);
        var powers = new T[n];
        if (!plain && Karatsuba.Cost<T>(basis.Period) < (long)left.Count * right.Count)
        {
            var full = Karatsuba.Multiply(Folded(left, basis.Period), Folded(right, basis.Period));
            for (int e = 0; e < full.Length; e++)
            {
                powers[e % n] += full[e];
            }
        }
        else
        {
            foreach (var (i, x) in left)
            {
                foreach (var (j, y) in right)
                {
                    powers[i + j < n ? i + j : i + j - n] += x * y;
                }
            }
        }
        return Cyclotomic.FromPowers(basis, powers, denominator);
    }

    private static List<(int Exponent, T Coefficient)> Terms<T>(
        ReadOnlySpan<T> coefficients,
        ZumbroichBasis basis,
        int n
    )
        where T : IBinaryInteger<T>
    {
        var terms = new List<(int, T)>(coefficients.Length);
        for (int i = 0; i < coefficients.Length; i++)
        {
            if (!T.IsZero(coefficients[i]))
            {
                terms.Add((basis.Exponents[i] * (n / basis.Conductor), coefficients[i]));
            }
        }
        return terms;
    }

    private static T[] Folded<T>(List<(int Exponent, T Coefficient)> terms, int period)
        where T : IBinaryInteger<T>
    {
        var dense = new T[period];
        foreach (var (e, c) in terms)
        {
            dense[e % period] = e < period ? c : -c;
        }

        return dense;
    }
}
