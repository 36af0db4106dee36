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

    private const int MostEntriesInASparseLine = 2;

    private const int MuchSparser = 4;

    /// <summary>Matrices with an entry in one of this many places count as dense.</summary>
    private const int PlacesForEachEntry = 2;

    /// <summary>What an entry costs beside its digits, in bits.</summary>
    private const int BitsForEachEntry = 16;

    /// <summary>The tensor G·U·G⁻¹, or null if no G was found that makes it cheaper to work with.</summary>
    public static (Mpo Tensor, Matrix Gauge, Matrix Inverse)? Find(Mpo mpo)
    {
        if (SpunBasis(mpo) is not { } gauge)
        {
            return null;
        }

        var inverse = gauge.Inverse();
        var candidate = mpo.Compressed(gauge, inverse);
        return IsBetter(candidate, mpo) ? (candidate, gauge, inverse) : null;
    }

    /// <summary>The tensor G·U·G⁻¹, for a gauge G that keeps its products with other tensors sparse.</summary>
    public static (Mpo Tensor, Matrix Gauge) ForProducts(Mpo mpo)
    {
        // Unless the matrices are dense, the search for a gauge costs more than it saves.
        long places = (long)mpo.Letters.Names.Count * mpo.BondDimension * mpo.BondDimension;
        bool isDense = PlacesForEachEntry * (long)mpo.Named.Values().Count >= places;
        return isDense && Find(mpo) is var (sparse, gauge, _)
            ? (sparse, gauge)
            : (mpo, Matrix.Identity(mpo.BondDimension));
    }

    /// <summary>
    /// The rows of a product of low rank and their independent images. It is null if they do not span, and for a tensor
    /// that is small or sparse already.
    /// </summary>
    private static Matrix? SpunBasis(Mpo mpo)
    {
        if (mpo.BondDimension < SmallestBond)
        {
            return null;
        }

        long Lines(Letter letter)
        {
            var entries = mpo.Letters.EntriesOf(letter);
            return Math.Max(entries.DistinctBy(e => e.Row).Count(), entries.DistinctBy(e => e.Column).Count());
        }

        if (mpo.Named.Values().Count <= MostEntriesInASparseLine * mpo.Letters.Names.Sum(Lines))
        {
            return null;
        }

        return SpunBasis(mpo.Letters, mpo.Letters.Fields.First());
    }

    /// <summary>
    /// A proof takes primes for each bit of the denominator, which only a much sparser tensor repays.
    /// </summary>
    private static bool IsBetter(Mpo candidate, Mpo given)
    {
        bool muchSparser = MuchSparser * (long)candidate.Named.Values().Count <= given.Named.Values().Count;
        bool noMorePrimes = candidate.Named.Denominator() <= given.Named.Denominator();
        return 2 * Size(candidate) < Size(given) && (muchSparser || noMorePrimes);
    }

    private static Matrix? SpunBasis(Letters letters, PrimeField field)
    {
        int bond = letters.Bond;
        var (word, rank) = new ResidueModule(letters, field).LowRankWord();
        if ((long)rank * rank > bond)
        {
            // Most of the basis would be as arbitrary as the gauge that was given.
            return null;
        }

        var seed = Matrix.Identity(bond);
        foreach (var letter in word)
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
            foreach (var letter in letters.Names.TakeWhile(_ => space.Dimension < bond))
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

    private static long Size(Mpo mpo) =>
        mpo.Named.Values().Sum(value => BitsForEachEntry + (value.ModulusBound * value.Denominator).GetBitLength());
}
