// Many cyclotomic numbers from the residues of their coefficients, as numerators over one denominator D.
//
// Go round the numbers, lifting D times each with only as many primes as their size so far calls for. One that does
// not come out small is looked at modulo all the primes: either it is just larger than the others, or Euclid's
// algorithm gives a new factor of D. A whole round without such a lesson ends the work. So there are few runs of
// Euclid's algorithm, and every lift uses about half of the primes.

namespace CyclotomicAlgebra;

internal sealed class CommonFractions
{
    /// <summary>
    /// A residue that is not yet right passes for small with a chance of 2 to the minus this, or less.
    /// </summary>
    private const int SafetyBits = 12;

    private const int NumbersPerGcd = 64;

    private readonly IReadOnlyList<PrimeField> _fields;
    private readonly uint[][] _residues;
    private readonly ZumbroichBasis _basis;
    private readonly BigInteger _margin;
    private readonly Lifting _lifting;
    private readonly SmallRemainders _all;
    private readonly BigInteger[][] _numerators;
    private BigInteger _denominator = 1;

    /// <summary>The denominator, and every numerator seen, is at most this in size.</summary>
    private BigInteger _largest = 1;

    private CommonFractions(
        IReadOnlyList<PrimeField> fields,
        Lifting lifting,
        uint[][] residues,
        ZumbroichBasis basis,
        BigInteger margin
    )
    {
        (_fields, _residues, _basis, _margin) = (fields, residues, basis, BigInteger.Max(margin, 4));
        (_lifting, _all) = (lifting, lifting(fields, 1));
        _numerators = new BigInteger[residues[0].Length / basis.Degree][];
    }

    /// <summary>How the residues for some primes, or for one repeated, give a multiple of a number.</summary>
    public delegate SmallRemainders Lifting(IReadOnlyList<PrimeField> fields, BigInteger factor);

    /// <summary>
    /// Numerators that are congruent to the denominator times the residues, modulo some of the primes. The product of
    /// those primes exceeds <paramref name="margin"/> times the denominator and times every coefficient. Null if more
    /// primes are needed. For each prime, the residues run through all the numbers for one element of the basis, and
    /// then for the next.
    /// </summary>
    public static CommonFractions? Find(
        IReadOnlyList<PrimeField> fields,
        Lifting lifting,
        uint[][] residues,
        ZumbroichBasis basis,
        BigInteger margin
    )
    {
        var fractions = new CommonFractions(fields, lifting, residues, basis, margin);
        return fractions.LiftAll() ? fractions : null;
    }

    /// <summary>The numbers, which can be asked for once.</summary>
    public Cyclotomic[] InLowestTerms() => [.. _numerators.Chunk(NumbersPerGcd).SelectMany(InLowestTerms)];

    private Cyclotomic[] InLowestTerms(BigInteger[][] numerators)
    {
        // What cancels in any of them divides the product of one coefficient of each. So one large gcd serves them all.
        var firsts = numerators.Select(coefficients => Array.Find(coefficients, c => !c.IsZero));
        int twos = (int)BigInteger.TrailingZeroCount(_denominator);
        var odd = _denominator >> twos;
        var cancellable = (odd.IsOne ? odd : Limbs.GcdWithProduct(odd, firsts.Where(c => !c.IsZero))) << twos;
        return Array.ConvertAll(numerators, coefficients =>
            Array.TrueForAll(coefficients, c => c.IsZero)
                ? Cyclotomic.Zero
                : Cyclotomic.FromCoefficients(_basis, coefficients, _denominator, cancellable)
        );
    }

    private bool LiftAll()
    {
        int count = _numerators.Length;
        int next = 0;
        while (_largest * _margin < _all.Modulus)
        {
            var remainders = _lifting(EnoughPrimes(), _denominator);
            var limit = (remainders.Modulus - 1) / _margin;
            var lowest = -limit;
            Predicate<BigInteger> isTooLarge = c => c > limit || c < lowest;
            int lifted = 0;
            for (; lifted < count; lifted++, next = (next + 1) % count)
            {
                _numerators[next] = remainders.Lift(_residues, next, _basis.Degree, stride: count);
                if (Array.Exists(_numerators[next], isTooLarge))
                {
                    break;
                }
            }

            if (lifted == count)
            {
                return true;
            }

            if (!LearnFrom(next))
            {
                return false;
            }
        }
        return false;
    }

    private PrimeField[] EnoughPrimes()
    {
        var wanted = (_largest * _margin) << SafetyBits;
        int count = 0;
        for (var modulus = BigInteger.One; count < _fields.Count && modulus <= wanted; count++)
        {
            modulus *= _fields[count].Prime;
        }

        return [.. _fields.Take(count)];
    }

    /// <summary>Raises the size or the denominator to fit one number, or tells that there are too few primes.</summary>
    private bool LearnFrom(int number)
    {
        var modulus = _all.Modulus;
        var before = _largest;
        foreach (var residue in _all.Lift(_residues, number, _basis.Degree, stride: _numerators.Length))
        {
            var numerator = RationalReconstruction.Nearest(residue * _denominator, modulus);
            if (BigInteger.Abs(numerator) << (2 * SafetyBits) > modulus)
            {
                var bound = BigInteger.One << (int)Math.Max(0, (modulus.GetBitLength() - SafetyBits) / 2);
                (numerator, var factor) = RationalReconstruction.Fraction(numerator, modulus, bound);
                if (factor > bound)
                {
                    return false;
                }

                _denominator *= factor;
                _largest *= factor;
            }

            _largest = BigInteger.Max(_largest, BigInteger.Abs(numerator));
        }
        return _largest > before;
    }
}
