// The product in machine words. Lay b out as a periodic sequence B, with B[e + n/2] = −B[e] for even n. Then the
// coefficient of ζᵗ in a·b is Σ aₑ·B[n + t − e], a sum of shifted windows of B that vectorises over t.

using System.Buffers;
using System.Runtime.CompilerServices;

namespace CyclotomicAlgebra;

internal static class VectorProduct
{
    /// <summary>Past this period, Karatsuba's method is faster.</summary>
    public const int LongestPeriod = 8192;

    private const int StackLength = 1024;

    [SkipLocalsInit]
    public static Cyclotomic Of<T>(ZumbroichBasis basis, ReadOnlySpan<long> a, ZumbroichBasis basisA, ReadOnlySpan<long> b, ZumbroichBasis basisB, T denominator)
        where T : unmanaged, IBinaryInteger<T>
    {
        int n = basis.Conductor, period = basis.Period, slack = SlidingSum.Slack;
        int length = 2 * n + period + 2 * slack + 2 * a.Length;
        T[]? rented = length > StackLength ? ArrayPool<T>.Shared.Rent(length) : null;
        Span<T> work = rented is null ? stackalloc T[length] : rented;
        Span<T> windows = work[..(n + period + slack)], powers = work.Slice(windows.Length, n + slack);
        var terms = work.Slice(windows.Length + powers.Length, 2 * a.Length);

        windows.Clear();
        int stepB = basis == basisB ? 1 : n / basisB.Conductor;
        var exponents = basisB.Exponents;
        for (int i = 0; i < b.Length; i++)
        {
            int e = exponents[i] * stepB;
            var c = T.CreateTruncating(b[i]);
            if (period == n)
            {
                windows[e] = windows[e + n] = c;
                continue;
            }
            if (e >= period)
            {
                (e, c) = (e - period, -c);
            }

            windows[e] = windows[e + n] = c;
            windows[e + period] = -c;
        }

        int count = 0, stepA = basis == basisA ? 1 : n / basisA.Conductor;
        exponents = basisA.Exponents;
        for (int i = 0; i < a.Length; i++)
        {
            terms[count] = T.CreateTruncating(n - exponents[i] * stepA);
            terms[count + 1] = T.CreateTruncating(a[i]);
            count += a[i] == 0 ? 0 : 2;
        }

        SlidingSum.Run<T>(terms[..count], windows, powers, period);
        if (period < n)
        {
            powers[period..n].Clear();
        }

        var product = Cyclotomic.FromPowers(basis, powers[..n], denominator);
        if (rented is not null)
        {
            ArrayPool<T>.Shared.Return(rented);
        }

        return product;
    }
}
