// The irreducible factors over Q(ζₙ) of a squarefree monic polynomial with integral coefficients, by Zassenhaus's
// method. Modulo a prime that splits, each true factor is a product of some of the modular ones. Subsets of those are
// tried, smallest first. A subset is lifted until its coefficients can be recovered, and exact division confirms it.
//
// If all conjugates of all roots are within R, those of a factor of degree m have coefficients within (1 + R)ᵐ, so no
// factor is missed. The sum of the roots is within m·R, and is tested first, with far fewer digits.

namespace CyclotomicAlgebra;

internal sealed class FieldFactoring
{
    private const int PrimesCompared = 3;

    private readonly Polynomial _polynomial;
    private readonly ZumbroichBasis _basis;
    private readonly PrimeField _field;
    private readonly List<BigInteger[]> _modular;
    private readonly BigInteger _largestRoot;
    private readonly Dictionary<BigInteger, (SmallIntegers Integers, BigInteger[][] Factors)> _lifts = [];

    public FieldFactoring(Polynomial polynomial, ZumbroichBasis basis)
    {
        (_polynomial, _basis) = (polynomial, basis);
        List<BigInteger[]>? Modulo(PrimeField field) =>
            ResidueFactors.Of([.. polynomial.Coefficients.Select(c => (BigInteger)field.Reduce(c))], field.Prime);
        (_field, _modular) = PrimeField
            .SmallSplitting(basis.Conductor)
            .Select(field => (field, Factors: Modulo(field)!))
            .Where(image => image.Factors is not null)
            .Take(PrimesCompared)
            .MinBy(image => image.Factors.Count);

        // Fujiwara's bound.
        int degree = polynomial.Degree;
        _largestRoot =
            2 * Enumerable.Range(1, degree).Max(k => Integers.Root(polynomial[degree - k].ModulusBound, k) + 1);
    }

    public List<Polynomial> Factors()
    {
        var factors = new List<Polynomial>();
        var rest = _polynomial;
        int[] unused = [.. Enumerable.Range(0, _modular.Count)];
        for (int size = 1; 2 * size <= unused.Length; size++)
        {
            foreach (int[] subset in Subsets(unused, size))
            {
                bool isFree = subset.All(unused.Contains) && size < unused.Length;
                if (isFree && Candidate(subset) is { } factor && rest.DivRem(factor) is (var quotient, { Degree: < 0 }))
                {
                    factors.Add(factor);
                    (rest, unused) = (quotient, [.. unused.Except(subset)]);
                }
            }
        }

        return [.. factors, rest];
    }

    private static IEnumerable<int[]> Subsets(int[] items, int size) =>
        size == 0
            ?
            [
                [],
            ]
            : items.SelectMany(
                (first, k) => Subsets(items[(k + 1)..], size - 1).Select(int[] (rest) => [first, .. rest])
            );

    /// <summary>The polynomial with small coefficients that is the product of some modular factors, if any.</summary>
    private Polynomial? Candidate(int[] subset)
    {
        var forSums = _polynomial.Degree * _largestRoot;
        var (integers, factors) = Lifted(forSums);
        if (integers.Recover(subset.Select(k => factors[k][^2]).Aggregate(BigInteger.Add)) is null)
        {
            return null;
        }

        int degree = subset.Sum(k => _modular[k].Length - 1);
        (integers, factors) = Lifted(BigInteger.Max(forSums, BigInteger.Pow(1 + _largestRoot, degree)));
        var ring = new ResiduePolynomials(integers.Modulus);
        var coefficients = Array.ConvertAll(subset.Select(k => factors[k]).Aggregate(ring.Multiply), integers.Recover);
        return coefficients.Contains(null) ? null : new([.. coefficients.Select(c => c!.Value)]);
    }

    private (SmallIntegers Integers, BigInteger[][] Factors) Lifted(BigInteger bound)
    {
        if (!_lifts.TryGetValue(bound, out var lift))
        {
            var integers = SmallIntegers.UpTo(bound, _basis, _field);
            BigInteger[] image = [.. _polynomial.Coefficients.Select(integers.Reduce)];
            var factors = _modular.Select(factor => ResidueFactors.Lift(image, factor, _field.Prime, integers.Modulus));
            _lifts[bound] = lift = (integers, [.. factors]);
        }

        return lift;
    }
}
