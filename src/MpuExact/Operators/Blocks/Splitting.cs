// Cutting a trimmed tensor at a proper submodule, or proving it simple. Only exact checks and Norton's test decide; the
// order below just takes the cheap ways first.
//
//   1. Spin the first bond state, and a row of a word of low rank, in the tensor and in its mirror image.
//   2. Norton's test. For a dense tensor it comes first.
//   3. Look for a copy of a block that has been found already.
//   4. Factor the characteristic polynomial of a random element θ of the algebra, and spin a null row of f(θ) for each
//      factor f. Blocks that differ over the tensor's field have different factors, and the rows for one block lie in
//      the kernel of a map onto another. If there is one factor and f(θ) is not zero, its rows lie in the radical.
//   5. Otherwise the tensor is a direct sum of copies of one block and its conjugates: see EqualBlocks.

namespace MpuExact;

internal sealed class Splitting(Mpo mpo, IReadOnlyList<SimpleBlock> known)
{
    private readonly Letters _letters = mpo.Letters;

    /// <summary>The two halves, or null if the tensor is simple.</summary>
    /// <exception cref="NotConstructedException">It is not simple, but no cyclotomic submodule is found.</exception>
    public Halves? Find()
    {
        if (mpo.BondDimension == 1)
        {
            return null;
        }

        var mirror = mpo.Mirror();
        foreach (var (round, field) in _letters.Fields.Index())
        {
            var residues = new ResidueModule(_letters, field);
            var mirrored = new ResidueModule(mirror.Letters, field);
            if (!_letters.AreSparse && Norton.ProvesSimple(residues, mirrored))
            {
                return null;
            }

            var (word, rank) = residues.LowRankWord();
            if (rank == 1 && Norton.ProvesSimple(residues, mirrored, word))
            {
                return null;
            }

            var obvious = AtObviousRows(mpo, word, residues)
                ?? Mirrored(AtObviousRows(mirror, [.. Enumerable.Reverse(word)], mirrored));
            if (obvious is not null)
            {
                return obvious;
            }

            if (_letters.AreSparse && Norton.ProvesSimple(residues, mirrored))
            {
                return null;
            }

            var halves = AtKnownBlock()
                ?? (word.Count > 0 ? AtFactors(word, round, residues) : null)
                ?? AtFactors([], round, residues)
                ?? (round > 0 ? new EqualBlocks(mpo, residues).Separate() : null);
            if (halves is not null)
            {
                return halves;
            }
        }

        throw new System.Diagnostics.UnreachableException("The primes have no end.");
    }

    private static Halves? AtObviousRows(Mpo tensor, List<Letter> word, ResidueModule residues)
    {
        var identity = Matrix.Identity(tensor.BondDimension);
        var product = tensor.Letters.Apply(identity, word);
        return Submodules.SplitAt(tensor, product.SelectRows([product.Entries.First().Row]), residues)
            ?? Submodules.SplitAt(tensor, identity.SelectRows([0]), residues);
    }

    private static Halves? Mirrored(Halves? ofMirror) =>
        ofMirror is null ? null : new(ofMirror.Quotient.Mirror(), ofMirror.Submodule.Mirror());

    /// <summary>f(θ) applied to some rows.</summary>
    private static Matrix Apply(Matrix rows, Polynomial f, Matrix theta) =>
        f.Coefficients.Reverse().Aggregate(0 * rows, (sum, coefficient) => sum * theta + coefficient * rows);

    private Halves? AtKnownBlock()
    {
        var smaller = known.Where(block => block.BondDimension < mpo.BondDimension);
        var copy = smaller.SelectMany(block => block.Intertwiners(mpo)).FirstOrDefault();
        return copy is null ? null : Submodules.Split(mpo, copy);
    }

    /// <summary>Step 4, for an element that ends with a word, so that it acts on the rows of that word alone.</summary>
    private Halves? AtFactors(List<Letter> word, int round, ResidueModule residues)
    {
        var random = new Random(round);
        int largest = 2 + 4 * round;
        var (space, pivots) = _letters.Apply(Matrix.Identity(mpo.BondDimension), word).RowReduce();
        var images = space;
        for (int length = 0; length < 2 + round; length++)
        {
            images += images * _letters.Combination(_ => random.Next(-largest, largest + 1));
        }

        var theta = _letters.Apply(images, word).SelectColumns(pivots);
        theta = theta.Denominator * theta;
        var factors = theta.CharacteristicPolynomial().IrreducibleFactors(_letters.Conductor);
        foreach (var (factor, _) in factors.OrderBy(part => part.Factor.Degree))
        {
            // The other factors send a random row into the generalised null space of this one.
            var row = Matrix.Create(1, theta.Rows, (_, _) => random.Next(1, largest + 1));
            foreach (var (other, multiplicity) in factors.Where(part => part.Factor != factor))
            {
                row = Enumerable.Repeat(other, multiplicity).Aggregate(row, (rest, f) => Apply(rest, f, theta));
            }

            while (Apply(row, factor, theta) is { IsZero: false } deeper)
            {
                row = deeper;
            }

            if (Submodules.SplitAt(mpo, row * space, residues) is { } halves)
            {
                return halves;
            }
        }

        return null;
    }
}
