// Irreducible characters modulo a large prime, as the primitive idempotents of the centre of the group algebra.
//
// Start from one idempotent. Multiplying it again and again by a class sum gives that sum's minimal polynomial, and
// Lagrange's interpolation at the roots splits it into one idempotent for each eigenvalue. Small classes go first,
// since a class sum costs |class| products for each row. The idempotent of χ has the coefficient χ(1)·χ(g⁻¹)/|G|
// at g. Sources: Dixon, Numer. Math. 10 (1967); Schneider, J. Symbolic Comput. 9 (1990).
//
// Most class sums split nothing, and one row tells so. Weight each character χ of an idempotent e by χ(1)². The
// coefficients of the identity in e, K·e and K·K⁻¹·e then give the mean and the variance of the eigenvalues of the sum
// K.

namespace RepRing;

internal static class DixonSchneider
{
    /// <summary>
    /// The values on all classes of the <paramref name="count"/> characters that lie in an idempotent.
    /// </summary>
    public static List<ulong[]> Characters(FiniteGroup group, PrimeField field, ulong[] idempotent, int count)
    {
        List<ulong[]> parts = [idempotent];
        var sums = new ClassSums(group, field);
        var inverseClass = sums.InverseClass;
        foreach (int c in SplittingOrder(group).TakeWhile(_ => parts.Count < count))
        {
            var row = sums.Row(c, inverseClass[c]);
            bool Varies(ulong[] e)
            {
                ulong squaredMean = field.Multiply(
                    (ulong)group.Classes[c].Size,
                    field.Multiply(e[c], e[inverseClass[c]])
                );
                return field.Multiply(Apply(field, row, e), e[0]) != squaredMean;
            }

            var byVarying = parts.ToLookup(Varies);
            if (byVarying.Contains(true))
            {
                parts = [.. byVarying[false]];
                var sum = sums.Rows(c, parts);
                parts.AddRange(byVarying[true].SelectMany(part => Split(field, part, sum)));
            }
        }

        // Only an unlucky prime leaves anything to split, and all the class sums together never fail.
        for (int c = 1; parts.Count < count && c < group.Classes.Count; c++)
        {
            var sum = sums.Rows(c, []);
            parts = [.. parts.SelectMany(part => Split(field, part, sum))];
        }

        return parts.ConvertAll(part =>
        {
            ulong degree = (ulong)Integers.Root(field.Multiply(part[0], (ulong)group.Order), 2);
            ulong scale = field.Multiply((ulong)group.Order, field.Inverse(degree));
            return inverseClass.Select(c => field.Multiply(part[c], scale)).ToArray();
        });
    }

    /// <summary>Galois conjugate classes separate the same characters, so one of each is taken.</summary>
    private static IEnumerable<int> SplittingOrder(FiniteGroup group) =>
        RationalClass
            .AllOf(group)
            .Skip(1)
            .OrderBy(family => group.Classes[family.Lead].Size)
            .ThenByDescending(family => family.Order)
            .Select(family => family.Lead);

    /// <summary>One coefficient of the product of a class sum and a central element.</summary>
    private static ulong Apply(PrimeField field, (int Class, ulong Count)[] row, ulong[] vector)
    {
        ulong coefficient = 0;
        foreach (var (c, count) in row)
        {
            coefficient = field.Add(coefficient, field.Multiply(count, vector[c]));
        }

        return coefficient;
    }

    private static List<ulong[]> Split(PrimeField field, ulong[] idempotent, (int Class, ulong Count)[][] sum)
    {
        var (powers, polynomial) = MinimalPolynomial(field, idempotent, sum);
        if (powers.Count == 1)
        {
            return powers;
        }

        ulong[][] byClass = [.. idempotent.Select((_, c) => powers.Select(power => power[c]).ToArray())];
        var parts = new List<ulong[]>();
        foreach (ulong root in field.Roots(polynomial))
        {
            ulong[] lagrange = Lagrange(field, polynomial, root);
            parts.Add(Array.ConvertAll(byClass, values => field.Dot(values, lagrange)));
        }

        return parts;
    }

    /// <summary>The polynomial divided by (x − root), and scaled to be 1 at the root.</summary>
    private static ulong[] Lagrange(PrimeField field, ulong[] polynomial, ulong root)
    {
        var quotient = new ulong[polynomial.Length - 1];
        var (carry, atRoot) = (0UL, 0UL);
        for (int k = quotient.Length - 1; k >= 0; k--)
        {
            carry = field.Add(polynomial[k + 1], field.Multiply(carry, root));
            quotient[k] = carry;
            atRoot = field.Add(carry, field.Multiply(atRoot, root));
        }

        ulong scale = field.Inverse(atRoot);
        return Array.ConvertAll(quotient, c => field.Multiply(c, scale));
    }

    /// <summary>
    /// The images of a vector under powers of the class sum, up to the first dependent one, and that dependence.
    /// </summary>
    private static (List<ulong[]> Powers, ulong[] Polynomial) MinimalPolynomial(
        PrimeField field,
        ulong[] vector,
        (int Class, ulong Count)[][] sum
    )
    {
        // The entries past k record each row as a polynomial in the class sum.
        int k = vector.Length;
        var space = new ResidueRowSpace(field, 2 * k + 1);
        var powers = new List<ulong[]>();
        while (true)
        {
            ulong[] row = [.. vector, .. new ulong[powers.Count], 1];
            ulong[] rest = space.Remainder(row);
            if (!rest.AsSpan(0, k).ContainsAnyExcept(0UL))
            {
                return (powers, rest[k..row.Length]);
            }

            space.Add(rest);
            powers.Add(vector);
            vector = Array.ConvertAll(sum, sumRow => Apply(field, sumRow, powers[^1]));
        }
    }
}
