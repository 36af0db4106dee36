// One value has one representation: the smallest n with the value in Q(ζₙ), integer coefficients in the Zumbroich
// basis of that field, and one positive denominator coprime to them. So 1/3 − ζ₃ is (−4ζ₃ − ζ₃²)/3.
//
// Coefficients and denominator are machine words exactly when all are below 2⁶² in size; otherwise all are
// BigIntegers. A rational in words needs no allocation. Equality is therefore a comparison of fields.

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rationals;

namespace CyclotomicAlgebra;

/// <summary>An exact element of a cyclotomic field: a rational combination of roots of unity.</summary>
/// <remarks>Immutable and thread-safe. The default value is zero.</remarks>
public readonly partial struct Cyclotomic : IEquatable<Cyclotomic>, IEqualityOperators<Cyclotomic, Cyclotomic, bool>
{
    internal const int WordBits = 62;

    // null for a rational in words, long[] for any other value in words, and Wide for the rest.
    private readonly object? _body;

    // The numerator if _body is null; otherwise the conductor, with the bit length of the largest coefficient above it.
    private readonly long _head;
    private readonly long _denominatorLessOne;

    private Cyclotomic(long numerator, long denominator)
    {
        _head = numerator;
        _denominatorLessOne = denominator - 1;
    }

    private Cyclotomic(object body, int conductor, long height, long denominator)
    {
        _body = body;
        _head = (height << 32) | (uint)conductor;
        _denominatorLessOne = denominator - 1;
    }

    /// <summary>The number 0.</summary>
    public static Cyclotomic Zero => default;

    /// <summary>The number 1.</summary>
    public static Cyclotomic One => new(1, 1);

    /// <summary>The imaginary unit, ζ₄.</summary>
    public static Cyclotomic I { get; } = new(new long[] { 0, 1 }, 4, 1, 1);

    /// <summary>The least n such that the value lies in Q(ζₙ).</summary>
    public int Conductor => _body is null ? 1 : (int)_head;

    /// <summary>Whether the value is 0.</summary>
    public bool IsZero => _head == 0;

    /// <summary>Whether the value is rational.</summary>
    public bool IsRational => Conductor == 1;

    /// <summary>Whether the value is an ordinary integer.</summary>
    public bool IsInteger => IsRational && IsAlgebraicInteger;

    /// <summary>Whether the value is an integer combination of roots of unity.</summary>
    public bool IsAlgebraicInteger => _body is Wide wide ? wide.Denominator.IsOne : _denominatorLessOne == 0;

    /// <summary>The least positive integer whose product with the value is an algebraic integer.</summary>
    public BigInteger Denominator => _body is Wide wide ? wide.Denominator : WordDenominator;

    /// <summary>
    /// The nonzero terms c·ζₙᵉ in the Zumbroich basis, with n the <see cref="Conductor"/>, by ascending exponent.
    /// </summary>
    public IEnumerable<(int Exponent, Rational Coefficient)> Terms
    {
        get
        {
            var denominator = Denominator;
            return Basis
                .Exponents.Zip(Numerators())
                .Where(term => !term.Second.IsZero)
                .Select(term => (term.First, new Rational(term.Second, denominator).CanonicalForm));
        }
    }

    /// <summary>
    /// An integer that no Galois conjugate of the value exceeds in modulus: the sum of the sizes of the coefficients,
    /// rounded up.
    /// </summary>
    public BigInteger ModulusBound
    {
        get
        {
            var sum = BigInteger.Zero;
            if (_body is Wide wide)
            {
                sum = wide.Numerators.Aggregate(sum, (partial, c) => partial + BigInteger.Abs(c));
            }
            else
            {
                Int128 total = 0;
                foreach (long c in Words)
                {
                    total += Math.Abs(c);
                }

                sum = total <= long.MaxValue ? (long)total : (BigInteger)total;
            }

            return IsAlgebraicInteger ? sum : (sum + Denominator - 1) / Denominator;
        }
    }

    internal ZumbroichBasis Basis => ZumbroichBasis.Of(Conductor);

    /// <summary>The bit length of the largest numerator.</summary>
    internal int Height => _body is null ? BitLength(_head) : (int)(_head >> 32);

    /// <summary>The bit length of the denominator of a value that <see cref="IsInWords"/>.</summary>
    internal int DenominatorHeight => BitLength(WordDenominator);

    internal bool IsInWords => _body is not Wide;

    internal long WordDenominator => _denominatorLessOne + 1;

    /// <summary>The numerators of a value that <see cref="IsInWords"/>.</summary>
    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    internal ReadOnlySpan<long> Words => _body is null ? new ReadOnlySpan<long>(in _head) : Unsafe.As<long[]>(_body);

    /// <summary>The integer as a cyclotomic number.</summary>
    public static implicit operator Cyclotomic(long value) =>
        FitsWord(value) ? new(value, 1) : (Cyclotomic)new BigInteger(value);

    /// <summary>The integer as a cyclotomic number.</summary>
    public static implicit operator Cyclotomic(BigInteger value) =>
        FromCoefficients(ZumbroichBasis.Of(1), [value], BigInteger.One);

    /// <summary>The rational as a cyclotomic number.</summary>
    /// <exception cref="DivideByZeroException">The rational is NaN, as its default is.</exception>
    public static implicit operator Cyclotomic(Rational value) => Fraction(value.Numerator, value.Denominator);

    /// <summary>The value as a rational in lowest terms.</summary>
    /// <exception cref="InvalidCastException">The value is irrational.</exception>
    public static explicit operator Rational(Cyclotomic value) =>
        value.IsRational
            ? new(value.Numerators()[0], value.Denominator)
            : throw new InvalidCastException($"{value} is not rational.");

    /// <summary>The value as an integer.</summary>
    /// <exception cref="InvalidCastException">The value is not an integer.</exception>
    public static explicit operator BigInteger(Cyclotomic value) =>
        value.IsInteger ? value.Numerators()[0] : throw new InvalidCastException($"{value} is not an integer.");

    /// <summary>Whether two values are equal.</summary>
    public static bool operator ==(Cyclotomic left, Cyclotomic right) => left.Equals(right);

    /// <summary>Whether two values differ.</summary>
    public static bool operator !=(Cyclotomic left, Cyclotomic right) => !left.Equals(right);

    /// <summary>The quotient of two integers.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public static Cyclotomic Fraction(BigInteger numerator, BigInteger denominator) =>
        denominator.IsZero
            ? throw new DivideByZeroException()
            : FromCoefficients(ZumbroichBasis.Of(1), [numerator * denominator.Sign], BigInteger.Abs(denominator));

    /// <summary>The sum of <paramref name="coefficients"/>[e]·ζₙᵉ, where n ≥ 1 is the length of the span.</summary>
    public static Cyclotomic FromPowers(ReadOnlySpan<long> coefficients)
    {
        int n = coefficients.Length;
        ArgumentOutOfRangeException.ThrowIfZero(n, nameof(coefficients));

        // For odd m, ζ₂ₘ = −ζₘ^((m+1)/2).
        bool halve = n % 4 == 2;
        int m = halve ? n / 2 : n;
        ArithmeticLimits.Conductor.Check(m);
        var powers = new Int128[m];
        for (int e = 0; e < n; e++)
        {
            powers[halve ? e * (m + 1L) / 2 % m : e] +=
                halve && e % 2 == 1 ? -(Int128)coefficients[e] : coefficients[e];
        }
        return FromPowers(ZumbroichBasis.Of(m), powers, Int128.One);
    }

    /// <inheritdoc/>
    public bool Equals(Cyclotomic other) =>
        _head == other._head
        && _denominatorLessOne == other._denominatorLessOne
        && (_body, other._body) switch
        {
            (null, null) => true,
            (long[] a, long[] b) => a.AsSpan().SequenceEqual(b),
            (Wide a, Wide b) => a.Denominator == b.Denominator && a.Numerators.AsSpan().SequenceEqual(b.Numerators),
            _ => false,
        };

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Cyclotomic other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.Add(Denominator);
        hash.Add(_head);
        if (_body is Wide wide)
        {
            foreach (var c in wide.Numerators)
            {
                hash.Add(c);
            }
        }
        else
        {
            hash.AddBytes(MemoryMarshal.AsBytes(Words));
        }
        return hash.ToHashCode();
    }

    /// <summary>The numerators in the basis. The array may be shared, and must not be changed.</summary>
    internal BigInteger[] Numerators() =>
        _body switch
        {
            null => [_head],
            Wide wide => wide.Numerators,
            _ => Array.ConvertAll((long[])_body, c => (BigInteger)c),
        };

    /// <summary>The least positive integer that makes all the values algebraic integers.</summary>
    internal static BigInteger CommonDenominator(ReadOnlySpan<Cyclotomic> values)
    {
        var common = BigInteger.One;

        // The same as a word, or 0 once it has outgrown one.
        long word = 1;
        foreach (ref readonly var value in values)
        {
            bool divides =
                value.IsInWords && word != 0
                    ? value.WordDenominator == 1 || word % value.WordDenominator == 0
                    : value.IsAlgebraicInteger || (common % value.Denominator).IsZero;
            if (!divides)
            {
                common = Integers.Lcm(common, value.Denominator);
                word = common <= long.MaxValue ? (long)common : 0;
            }
        }
        return common;
    }

    /// <summary>The largest <see cref="Height"/> of the values, or 0.</summary>
    internal static int LargestHeight(ReadOnlySpan<Cyclotomic> values)
    {
        int height = 0;
        foreach (ref readonly var value in values)
        {
            height = Math.Max(height, value.Height);
        }

        return height;
    }

    /// <summary>The values and a bound on their sizes, or null unless all are integers of 32 bits.</summary>
    internal static (int[] Integers, long Bound)? SmallIntegers(ReadOnlySpan<Cyclotomic> values)
    {
        if (values is [{ IsInteger: false }, ..])
        {
            return null;
        }

        var integers = GC.AllocateUninitializedArray<int>(values.Length);
        long sizes = 0;
        for (int k = 0; k < values.Length; k++)
        {
            ref readonly var value = ref values[k];
            if (value._body is not null || value._denominatorLessOne != 0)
            {
                return null;
            }

            integers[k] = (int)value._head;
            sizes |= WordVectors.Size(value._head);
        }

        return sizes <= int.MaxValue ? (integers, sizes) : null;
    }

    private static int BitLength(long value) => 64 - BitOperations.LeadingZeroCount((ulong)WordVectors.Size(value));

    private static bool FitsWord(long value) => value is > -(1L << WordBits) and < 1L << WordBits;

    private sealed record Wide(BigInteger[] Numerators, BigInteger Denominator);
}
