// Every result passes through here: down to its smallest field, into lowest terms, and into words if it fits them.

using System.Runtime.CompilerServices;

namespace CyclotomicAlgebra;

public readonly partial struct Cyclotomic
{
    /// <summary>The value Σ powers[e]·ζᵉ / denominator. The span has length n and is used up.</summary>
    internal static Cyclotomic FromPowers<T>(ZumbroichBasis basis, Span<T> powers, T denominator)
        where T : IBinaryInteger<T>
    {
        // The exponents ascend, so gathering into the same span overwrites nothing that is still needed.
        basis.Reduce(powers, powers);
        return FromCoefficients(basis, powers[..basis.Degree], denominator);
    }

    /// <summary>
    /// The canonical form of coefficients in an irrational field, but takes over the array when it is canonical
    /// already. <paramref name="sizes"/> is the bitwise or of the absolute values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Cyclotomic FromWords(ZumbroichBasis basis, long[] words, long sizes, long denominator) =>
        denominator == 1 && sizes < 1L << WordBits && basis.IsSmallestFor(words)
            ? new(words, basis.Conductor, BitLength(sizes), 1)
            : FromCoefficients(basis, words, denominator);

    /// <summary>A fraction of two words, of which the second is positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Cyclotomic FromWord(long numerator, long denominator)
    {
        if (denominator == 1)
        {
            return new(numerator, 1);
        }

        long common = Integers.Gcd(numerator, denominator);
        return new(numerator / common, denominator / common);
    }

    /// <summary>
    /// The canonical form of coefficients in the basis over a positive denominator. The span is used up.
    /// </summary>
    internal static Cyclotomic FromCoefficients<T>(ZumbroichBasis basis, Span<T> coefficients, T denominator)
        where T : IBinaryInteger<T> => FromCoefficients(basis, coefficients, denominator, denominator);

    /// <summary>
    /// The same, given a divisor of the denominator that everything which cancels is known to divide.
    /// </summary>
    internal static Cyclotomic FromCoefficients<T>(
        ZumbroichBasis basis,
        Span<T> coefficients,
        T denominator,
        T cancellable
    )
        where T : IBinaryInteger<T>
    {
        basis = basis.Descend(coefficients);
        coefficients = coefficients[..basis.Degree];
        if (cancellable != T.One)
        {
            denominator = Cancel(coefficients, denominator, cancellable);
        }

        int height = HeightOf<T>(coefficients);
        if (height > WordBits || (denominator != T.One && int.CreateTruncating(T.Log2(denominator)) >= WordBits))
        {
            var wide = new Wide(
                Array.ConvertAll(coefficients.ToArray(), BigInteger.CreateChecked),
                BigInteger.CreateChecked(denominator)
            );
            return new(wide, basis.Conductor, height, 1);
        }
        if (coefficients.Length == 1)
        {
            return new(long.CreateTruncating(coefficients[0]), long.CreateTruncating(denominator));
        }

        var words = new long[coefficients.Length];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = long.CreateTruncating(coefficients[i]);
        }

        return new(words, basis.Conductor, height, long.CreateTruncating(denominator));
    }

    private static int HeightOf<T>(ReadOnlySpan<T> coefficients)
        where T : IBinaryInteger<T>
    {
        // The maximum of BigIntegers, unlike their bitwise or, allocates nothing.
        var largest = T.Zero;
        foreach (var c in coefficients)
        {
            largest = typeof(T) == typeof(BigInteger) ? T.Max(largest, T.Abs(c)) : largest | T.Abs(c);
        }

        return T.IsZero(largest) ? 0 : int.CreateTruncating(T.Log2(largest)) + 1;
    }

    private static T Cancel<T>(Span<T> coefficients, T denominator, T cancellable)
        where T : IBinaryInteger<T>
    {
        var common = cancellable;
        foreach (var c in coefficients)
        {
            common = Integers.Gcd(c, common);
            if (common == T.One)
            {
                return denominator;
            }
        }
        foreach (ref var c in coefficients)
        {
            c /= common;
        }

        return denominator / common;
    }
}
