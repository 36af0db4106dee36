// 1/a = adj(a)/N(a), where adj(a) is the product of the other Galois conjugates of a.
//
// In a small field, multiply conjugates up a tower of subgroups. In a large one, evaluate a at every embedding modulo
// primes, where adj is a product of numbers, and recover it by Chinese remaindering. The squared moduli of the
// φ conjugates of an integral a sum to S = Tr(a·ā), so a product of m of them is at most (S/m)^(m/2).
// That bounds N and every conjugate of adj, and so the coefficients of adj up to a bit for each prime in n.

namespace CyclotomicAlgebra;

internal static class Inversion
{
    private const int LargestTowerDegree = 8;
    private const int MostTowerBits = 64;
    private const int SmallestOrbitDegree = 256;
    private const int UnitsTried = 32;

    /// <summary>Past this degree a product may take so long that residues first tell whether it is of use.</summary>
    private const int LargestPlainDegree = 1 << 13;

    /// <summary>The length of this power of a number gives its logarithm to such a fraction of a bit.</summary>
    private const int BitFractions = 8;

    public static Cyclotomic Of(Cyclotomic a)
    {
        // In a slightly larger field the tower still wins while most of its products stay in words.
        int degree = a.Basis.Degree;
        if (degree <= LargestTowerDegree || (degree <= 2 * LargestTowerDegree && degree * a.Height <= MostTowerBits))
        {
            return ByTower(a);
        }

        // Roots of unity, phases and square roots are the common sparse divisors.
        var conjugate = a.Conjugate();
        if ((degree <= LargestPlainDegree || MayHaveRationalModulus(a)) && a * conjugate is { IsRational: true } square)
        {
            return conjugate / square;
        }

        return (degree > SmallestOrbitDegree ? ByShortOrbit(a) : null) ?? ByResidues(a);
    }

    /// <summary>For a value with few conjugates in a large field, such as 1 + √n; otherwise null.</summary>
    public static Cyclotomic? ByShortOrbit(Cyclotomic a)
    {
        // The first units almost always generate the Galois group. If not, the product shows it by being irrational.
        List<Cyclotomic> orbit = [a];
        for (int i = 0; i < orbit.Count; i++)
        {
            var member = orbit[i];
            var images = a.Basis.Units.Take(UnitsTried).Select(k => member.Galois(k));
            foreach (var image in images.Except(orbit).ToArray())
            {
                if (orbit.Count == LargestTowerDegree)
                {
                    return null;
                }

                orbit.Add(image);
            }
        }

        var adjugate = orbit.Skip(1).Aggregate(Cyclotomic.One, (product, image) => product * image);
        return a * adjugate is { IsRational: true } norm ? adjugate / norm : (Cyclotomic?)null;
    }

    public static Cyclotomic Norm(Cyclotomic a) =>
        a.Basis.Degree <= LargestTowerDegree
            ? a.Basis.Units.Aggregate(Cyclotomic.One, (product, k) => product * a.Galois(k))
            : Cyclotomic.Fraction(Adjugate(a).Norm, BigInteger.Pow(a.Denominator, a.Basis.Degree));

    public static Cyclotomic ByTower(Cyclotomic a)
    {
        // Invariant: norm = a·adjugate. Each round makes norm invariant under one more automorphism.
        Cyclotomic adjugate = a.Conjugate();
        Cyclotomic norm = a * adjugate;
        if (adjugate == a)
        {
            (adjugate, norm) = (1, a);
        }

        var units = a.Basis.Units;
        for (int i = 1; !norm.IsRational; i++)
        {
            var fixedSoFar = norm;
            for (var image = norm.Galois(units[i]); image != fixedSoFar; image = image.Galois(units[i]))
            {
                adjugate *= image;
                norm *= image;
            }
        }
        return adjugate * norm.Inverse();
    }

    public static Cyclotomic ByResidues(Cyclotomic a)
    {
        var (adjugate, norm) = Adjugate(a);
        if (!a.IsAlgebraicInteger)
        {
            adjugate = Array.ConvertAll(adjugate, c => c * a.Denominator);
        }

        return Cyclotomic.FromCoefficients(a.Basis, adjugate, norm);
    }

    /// <summary>False proves that a·ā is irrational: it differs at two embeddings modulo a prime.</summary>
    private static bool MayHaveRationalModulus(Cyclotomic a)
    {
        var field = PrimeField.Splitting(a.Conductor).First();
        var integral = a * a.Denominator;
        ulong SquareAt(int k) => field.Multiply(field.Reduce(integral.Galois(k)), field.Reduce(integral.Galois(-k)));
        return SquareAt(1) == SquareAt(a.Basis.Units[1]);
    }

    /// <summary>
    /// For the numerator of an irrational a. The norm is positive, as conjugates come in complex pairs.
    /// </summary>
    private static (BigInteger[] Adjugate, BigInteger Norm) Adjugate(Cyclotomic a)
    {
        var basis = a.Basis;
        int degree = basis.Degree;

        // The mean below is at least 2, so this much is known before any product.
        ArithmeticLimits.NumberBits.Check((long)degree * degree / 2);
        var integral = a * a.Denominator;
        var square = integral.AbsSquared();
        var mean = square.Trace().Numerator * (degree / square.Basis.Degree) / (degree - 1) + 1;
        long bits =
            BigInteger.Pow(mean, BitFractions).GetBitLength() * degree / (2 * BitFractions) + basis.OddPrimes + 3;
        ArithmeticLimits.NumberBits.Check(bits * degree);

        var remainders = ChineseRemainder.ForBits(basis.Conductor, bits);
        var residues = new ulong[remainders.Fields.Count][];
        for (int j = 0; j < residues.Length; j++)
        {
            var field = remainders.Fields[j];
            var embeddings = new Embeddings(basis, field);
            ulong[] images = embeddings.Evaluate(integral);

            // The product of the other images is that of those before, times that of those after.
            var others = new ulong[degree];
            var (before, after) = (1UL, 1UL);
            for (int i = 0; i < degree; i++)
            {
                others[i] = before;
                before = field.Multiply(before, images[i]);
            }

            for (int i = degree - 1; i >= 0; i--)
            {
                others[i] = field.Multiply(others[i], after);
                after = field.Multiply(after, images[i]);
            }

            residues[j] = [.. embeddings.Interpolate(others), before];
        }
        return (remainders.Lift(residues, 0, degree), remainders.Lift(residues, degree, 1)[0]);
    }
}
