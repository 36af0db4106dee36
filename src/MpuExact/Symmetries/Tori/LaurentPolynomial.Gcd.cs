// Greatest common divisors, by Gauss's lemma. Seen as a polynomial in the last variable, each is its content, which is
// the divisor of its coefficients, times a primitive part. The contents have one variable less, and Euclid's algorithm
// on primitive remainders gives the divisor of the primitive parts. Monomials are units throughout.

namespace MpuExact;

internal sealed partial class LaurentPolynomial
{
    /// <summary>The normalised greatest common divisor of two nonzero polynomials.</summary>
    public static LaurentPolynomial Gcd(LaurentPolynomial left, LaurentPolynomial right)
    {
        if (left.IsMonomial || right.IsMonomial)
        {
            return One;
        }

        var (a, b) = left._terms.Count >= right._terms.Count ? (left, right) : (right, left);
        (a, b) = (a.Normalised, b.Normalised);
        if (a.Over(b) is not null)
        {
            return b;
        }

        int axis = a._terms.Keys.Concat(b._terms.Keys).Max(exponent => exponent.Length) - 1;
        if (axis == 0)
        {
            return Of(Polynomial.Gcd(a.InOneVariable(), b.InOneVariable())).Normalised;
        }

        var content = Gcd(a.Content(axis), b.Content(axis));
        (a, b) = (a.PrimitivePart(axis), b.PrimitivePart(axis));
        while (!b.IsMonomial && a.Remainder(b, axis) is { IsZero: false } remainder)
        {
            (a, b) = (b, remainder.PrimitivePart(axis));
        }

        return (content * b).Normalised;
    }

    /// <summary>
    /// A proper divisor that it shares with a derivative, or null. It holds the repeated factors, and those in which
    /// that variable does not occur.
    /// </summary>
    public LaurentPolynomial? RepeatedOrSeparatePart()
    {
        var derivatives = Enumerable
            .Range(0, _terms.Keys.Max(exponent => exponent.Length))
            .Select(axis => new LaurentPolynomial(Terms.Select(t => (t.Exponent, t.Exponent[axis] * t.Coefficient))));
        return derivatives
            .Where(derivative => !derivative.IsZero)
            .Select(derivative => Gcd(this, derivative))
            .FirstOrDefault(divisor => !divisor.IsMonomial && !Over(divisor)!.IsMonomial);
    }

    /// <summary>The coefficient of each power of one variable, from the least power up.</summary>
    private List<(Cyclotomic Power, LaurentPolynomial Coefficient)> InPowersOf(int axis) =>
        [
            .. from term in Terms
            group term by term.Exponent[axis] into same
            orderby new Weight(same.Key)
            select (same.Key, new LaurentPolynomial(same).Times(Weight.On(axis, -same.Key), 1)),
        ];

    private LaurentPolynomial Content(int axis) => InPowersOf(axis).Select(term => term.Coefficient).Aggregate(Gcd);

    private LaurentPolynomial PrimitivePart(int axis) => Over(Content(axis))!.Normalised;

    /// <summary>The remainder in one variable, of a multiple of this that has no denominators.</summary>
    private LaurentPolynomial Remainder(LaurentPolynomial divisor, int axis)
    {
        var below = divisor.InPowersOf(axis);
        var span = below[^1].Power - below[0].Power;
        var rest = this;
        while (rest.InPowersOf(axis) is [var first, ..] above && (above[^1].Power - first.Power - span).Sign() >= 0)
        {
            var aligned = divisor.Times(Weight.On(axis, above[^1].Power - below[^1].Power), 1);
            rest = below[^1].Coefficient * rest - above[^1].Coefficient * aligned;
        }

        return rest;
    }
}
