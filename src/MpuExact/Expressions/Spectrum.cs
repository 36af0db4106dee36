// Rational eigenvalues, exactly. With the denominators cleared they are integer roots of the characteristic polynomial.
// If all its roots are real, Newton's method descends from above to the largest, and rounding down never passes an
// integer root. Each root found is divided out.

namespace MpuExact;

internal static class Spectrum
{
    private const int LargestRadicand = 1000;

    /// <summary>
    /// The distinct eigenvalues of a diagonalisable matrix with real eigenvalues, ascending, or null if one is
    /// irrational.
    /// </summary>
    public static List<Cyclotomic>? RationalEigenvalues(Matrix matrix)
    {
        var eigenvalues = IsDiagonal(matrix)
            ? Enumerable.Range(0, matrix.Rows).Select(k => matrix[k, k])
            : RationalRoots(matrix);
        var distinct = eigenvalues?.Distinct().ToList();
        if (distinct is null || !distinct.TrueForAll(value => value.IsRational))
        {
            return null;
        }

        distinct.Sort(Cyclotomic.CompareReals);
        return distinct;
    }

    /// <summary>
    /// The distinct eigenvalues of a matrix of finite order as e^(iπ·x), with −1 &lt; x ≤ 1; or null for another
    /// matrix.
    /// </summary>
    public static List<Cyclotomic>? HalfTurnsOfEigenvalues(Matrix matrix)
    {
        MpuLimits.Diagonalised.Check(matrix.Rows);
        if (!matrix.IsUnitary || OrderOf(matrix) is not int order)
        {
            return null;
        }

        var polynomial = matrix.CharacteristicPolynomial();
        var exponents = Enumerable.Range(0, order).Where(k => polynomial.Evaluate(Cyclotomic.E(order, k)).IsZero);
        return [.. exponents.Select(k => Cyclotomic.Fraction(2 * (2 * k <= order ? k : k - order), order))];
    }

    /// <summary>
    /// The distinct eigenvalues of a nonzero Hermitian matrix, if they are found to be rational multiples of one real
    /// number, as those of X, √2·X and X + Z are; and otherwise null.
    /// </summary>
    public static List<Cyclotomic>? MultiplesOfOneNumber(Matrix hermitian)
    {
        foreach (var unit in Units(hermitian))
        {
            if (RationalEigenvalues(hermitian / unit) is { } multiples)
            {
                return multiples.ConvertAll(multiple => unit * multiple);
            }
        }

        return null;
    }

    /// <summary>
    /// The distinct eigenvalues of a diagonalisable matrix, if all are found to be cyclotomic, or null.
    /// </summary>
    public static List<Cyclotomic>? CyclotomicEigenvalues(Matrix matrix)
    {
        MpuLimits.Diagonalised.Check(matrix.Rows);
        var polynomial = matrix.CharacteristicPolynomial();
        var roots = polynomial.CyclotomicRoots();
        return roots.Count == polynomial.SquarefreeFactors().Sum(part => part.Factor.Degree) ? [.. roots] : null;
    }

    /// <summary>The projector onto each eigenspace, by Lagrange's formula.</summary>
    public static Matrix[] Projectors(Matrix matrix, IReadOnlyList<Cyclotomic> eigenvalues)
    {
        int size = matrix.Rows;
        if (IsDiagonal(matrix))
        {
            var places = Enumerable.Range(0, size).ToLookup(k => matrix[k, k], k => (k, k, Cyclotomic.One));
            return [.. eigenvalues.Select(value => Matrix.FromEntries(size, size, places[value]))];
        }

        // First the product of the factors before each eigenvalue, then of those after it.
        var identity = Matrix.Identity(size);
        var projectors = new Matrix[eigenvalues.Count];
        var product = identity;
        for (int k = 0; k < projectors.Length; k++)
        {
            projectors[k] = product;
            product *= matrix - eigenvalues[k] * identity;
        }

        product = identity;
        for (int k = projectors.Length - 1; k >= 0; k--)
        {
            var gaps = eigenvalues.Where((_, other) => other != k).Select(value => eigenvalues[k] - value);
            projectors[k] = projectors[k] * product / gaps.Aggregate(Cyclotomic.One, (a, b) => a * b);
            product *= matrix - eigenvalues[k] * identity;
        }

        return projectors;
    }

    /// <summary>The largest rational of which some rationals are all whole multiples, or 0 if they are all 0.</summary>
    public static Cyclotomic CommonDivisor(IReadOnlyList<Cyclotomic> rationals)
    {
        var denominator = rationals.Select(value => value.Denominator).Aggregate(BigInteger.One, Integers.Lcm);
        var numerators = rationals.Select(value => (BigInteger)(denominator * value));
        return Cyclotomic.Fraction(
            numerators.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor),
            denominator
        );
    }

    /// <summary>Real numbers of which the eigenvalues of a Hermitian matrix may be rational multiples.</summary>
    private static IEnumerable<Cyclotomic> Units(Matrix hermitian)
    {
        yield return 1;
        var first = hermitian.Entries.First().Value;
        yield return first.RealPart().IsZero ? first.ImaginaryPart() : first.RealPart();

        // Rational multiples of a square root have rational squares. That is tested first, as the root's field is dear.
        var square = hermitian * hermitian;
        if (RationalEigenvalues(square) is not null)
        {
            var meanSquare = square.Trace() / hermitian.Rows;
            var radicand = (BigInteger)(meanSquare * meanSquare.Denominator * meanSquare.Denominator);
            if (SmallSquarefreePart(radicand) is { } part)
            {
                yield return Cyclotomic.Sqrt(part);
            }
        }
    }

    private static int? SmallSquarefreePart(BigInteger n) =>
        Enumerable
            .Range(1, LargestRadicand)
            .Cast<int?>()
            .FirstOrDefault(part => n % part == 0 && BigInteger.Pow(Integers.Root(n / part!.Value, 2), 2) * part == n);

    private static int? OrderOf(Matrix matrix)
    {
        try
        {
            return FiniteGroup.FromMatrices([matrix], ["g"]).Order;
        }
        catch (InfiniteGroupException)
        {
            return null;
        }
    }

    public static bool IsDiagonal(Matrix matrix) => matrix.Entries.All(e => e.Row == e.Column);

    private static List<Cyclotomic>? RationalRoots(Matrix matrix)
    {
        MpuLimits.Diagonalised.Check(matrix.Rows);
        var denominator = matrix.Denominator;
        var polynomial = (denominator * matrix).CharacteristicPolynomial();
        if (!polynomial.Coefficients.All(c => c.IsInteger))
        {
            return null;
        }

        // The squares of the roots add up to more than the square of the largest.
        var (sum, sumOfPairs) = (-polynomial[polynomial.Degree - 1], polynomial[polynomial.Degree - 2]);
        var x = Integers.Root(BigInteger.Abs((BigInteger)(sum * sum - 2 * sumOfPairs)), 2) + 1;
        var roots = new List<Cyclotomic>();
        while (polynomial.Degree > 0)
        {
            var value = (BigInteger)polynomial.Evaluate(x);
            if (value.IsZero)
            {
                roots.Add(Cyclotomic.Fraction(x, denominator));
                polynomial = polynomial.DivRem(new(-x, 1)).Quotient;
                continue;
            }

            var slope = (BigInteger)polynomial.Derivative().Evaluate(x);
            if (value.Sign < 0 || slope.Sign <= 0)
            {
                return null;
            }

            x -= (value + slope - 1) / slope;
        }

        return roots;
    }
}
