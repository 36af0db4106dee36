// Undoing a dense gauge. A product of the matrices that has rank one singles out a bond vector in a way that does not
// depend on the gauge. Its images under further products, taken in a fixed order while independent, give a basis in
// which the tensor is as sparse and as small as its own structure allows (Parker's standard basis).
//
// Residues only choose the products. The change of basis is exact, and is kept only if the tensor gets smaller.

namespace MpuExact;

internal static class SparseGauge
{
    /// <summary>A smaller bond is cheap in any gauge.</summary>
    private const int SmallestBond = 5;

    private const int MostLettersTried = 48;

    private const int MostEntriesInASparseLine = 2;

    private const int MuchSparser = 4;

    /// <summary>What an entry costs beside its digits, in bits.</summary>
    private const int BitsForEachEntry = 16;

    /// <summary>The family G·U·G⁻¹, or null if no G was found that makes it cheaper to work with.</summary>
    public static (MatrixFamily Family, Matrix Gauge, Matrix Inverse)? Find(MatrixFamily family)
    {
        if (SpunBasis(family) is not { } gauge)
        {
            return null;
        }

        var inverse = gauge.Inverse();
        var candidate = gauge * family * inverse;
        return IsBetter(candidate, family) ? (candidate, gauge, inverse) : null;
    }

    /// <summary>
    /// The rows of a product of low rank and their independent images. It is null if they do not span, and for a family
    /// that is small or sparse already. If the product has rank one, z⁻¹·U·z has a multiple of U's basis times z.
    /// </summary>
    public static Matrix? SpunBasis(MatrixFamily family)
    {
        if (family.Columns < SmallestBond)
        {
            return null;
        }

        Matrix[] letters = [.. family.Matrices().Select(letter => letter.Matrix)];
        static long Lines(Matrix letter) =>
            Math.Max(letter.Entries.DistinctBy(e => e.Row).Count(), letter.Entries.DistinctBy(e => e.Column).Count());
        if (family.Tensor.Values().Count <= MostEntriesInASparseLine * letters.Sum(Lines))
        {
            return null;
        }

        var denominator = family.Tensor.Denominator();
        var field = PrimeField.Splitting(family.Tensor.Conductor()).First(f => f.Reduce(denominator) != 0);
        return SpunBasis(letters, field);
    }

    /// <summary>
    /// A proof takes primes for each bit of the denominator, which only a much sparser tensor repays.
    /// </summary>
    private static bool IsBetter(MatrixFamily candidate, MatrixFamily given)
    {
        bool muchSparser = MuchSparser * (long)candidate.Tensor.Values().Count <= given.Tensor.Values().Count;
        bool noMorePrimes = candidate.Tensor.Denominator() <= given.Tensor.Denominator();
        return 2 * Size(candidate) < Size(given) && (muchSparser || noMorePrimes);
    }

    private static Matrix? SpunBasis(Matrix[] letters, PrimeField field)
    {
        int bond = letters[0].Rows;
        var residues = Array.ConvertAll(letters, letter => ResidueMatrix.Reduce(letter, field));
        var (word, rank) = LowRankWord(residues, bond);
        if (rank * rank > bond)
        {
            // Most of the basis would be as arbitrary as the gauge that was given.
            return null;
        }

        var seed = Matrix.Identity(bond);
        foreach (int letter in word)
        {
            seed = TakeIndependent(seed * letters[letter], field, new(field, bond));
        }

        var basis = seed.RowReduce().Basis;
        if (field.Reduce(basis.Denominator) == 0)
        {
            return null;
        }

        var space = ResidueRowSpace.Of(ResidueMatrix.Reduce(basis, field));
        var parents = basis;
        while (parents.Rows > 0 && basis.Rows < bond)
        {
            var children = new List<Matrix>();
            for (int letter = 0; letter < letters.Length && space.Dimension < bond; letter++)
            {
                children.Add(TakeIndependent(parents * letters[letter], field, space));
            }

            parents = Matrix.Stack(children);
            basis = Matrix.Stack(basis, parents);
        }

        return basis.Rows == bond ? basis : null;
    }

    /// <summary>Adds rows to a space, and returns those that enlarged it.</summary>
    private static Matrix TakeIndependent(Matrix rows, PrimeField field, ResidueRowSpace space) =>
        rows.SelectRows(space.Add(ResidueMatrix.Reduce(rows, field)));

    private static long Size(MatrixFamily family) =>
        family.Tensor.Values().Sum(value => BitsForEachEntry + (value.ModulusBound * value.Denominator).GetBitLength());

    /// <summary>A greedy walk that lowers the rank of a nonzero product, and wanders a while when it cannot.</summary>
    private static (List<int> Word, long Rank) LowRankWord(ResidueMatrix[] letters, int bond)
    {
        var random = new Random(bond);
        var image = ResidueMatrix.Identity(letters[0].Field, bond);
        int[] order = [.. Enumerable.Range(0, letters.Length)];
        int longestWander = 2 * int.Log2(bond);
        var word = new List<int>();
        int useful = 0;
        while (image.Rows > 1 && word.Count < useful + longestWander)
        {
            random.Shuffle(order);
            var steps = order.Select(letter => (Letter: letter, Space: ResidueRowSpace.Of(image * letters[letter])));
            var nonzeroSteps = steps.Where(step => step.Space.Dimension > 0).Take(MostLettersTried).ToList();
            if (nonzeroSteps.Count == 0)
            {
                break;
            }

            var best = nonzeroSteps.MinBy(step => step.Space.Dimension);
            word.Add(best.Letter);
            if (best.Space.Dimension < image.Rows)
            {
                useful = word.Count;
            }

            image = best.Space.Basis();
        }

        return (word[..useful], image.Rows);
    }
}
