using System.Runtime.InteropServices;

namespace MpuExact;

/// <summary>The next vector of a spun basis: an earlier one times the matrix of a letter.</summary>
internal readonly record struct SpinStep(int Parent, Letter Letter);

/// <summary>The matrices of an operator modulo a prime. Each is reduced when it is needed. Not thread-safe.</summary>
/// <param name="letters">The exact matrices.</param>
/// <param name="primeField">A field in which they can be reduced.</param>
/// <param name="power">ζ goes to this power of the field's root.</param>
internal sealed class ResidueModule(Letters letters, PrimeField primeField, int power = 1)
{
    private const int MostLettersTried = 48;

    private readonly Dictionary<Letter, ResidueMatrix> _matrices = [];
    private readonly Dictionary<Cyclotomic, ulong> _residues = [];

    public PrimeField Field => primeField;

    public int Bond => letters.Bond;

    public ResidueMatrix this[Letter letter]
    {
        get
        {
            if (!_matrices.TryGetValue(letter, out var matrix))
            {
                _matrices[letter] = matrix = ResidueMatrix.FromEntries(Field, Bond, Bond, EntriesOf(letter));
            }

            return matrix;
        }
    }

    /// <summary>A random linear combination of the matrices. A seed gives the same one in every module.</summary>
    public ResidueMatrix Combination(int seed)
    {
        var sums = new Dictionary<(int Row, int Column), ulong>();
        foreach (var letter in letters.Names)
        {
            ulong factor = letter.Scrambled(seed) % Field.Prime;
            foreach (var (row, column, value) in EntriesOf(letter))
            {
                ref ulong sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, (row, column), out _);
                sum = Field.Add(sum, Field.Multiply(factor, value));
            }
        }

        return ResidueMatrix.FromEntries(Field, Bond, Bond, sums.Select(e => (e.Key.Row, e.Key.Column, e.Value)));
    }

    /// <summary>A random element of the algebra, the same in every module. Later attempts take longer words.</summary>
    public ResidueMatrix Element(int attempt)
    {
        int degree = 2 + attempt / 2;
        var seeds = new Random(attempt);
        var element = Combination(seeds.Next());
        for (int length = 1; length < degree; length++)
        {
            element = element * Combination(seeds.Next()) + Combination(seeds.Next());
        }

        return element;
    }

    /// <summary>The rows v with v·element = eigenvalue·v.</summary>
    public ResidueMatrix Eigenvectors(ResidueMatrix element, ulong eigenvalue) =>
        (element + Field.Negate(eigenvalue) * ResidueMatrix.Identity(Field, Bond)).Transpose().Kernel().Transpose();

    /// <summary>A basis of the rows of A[w].</summary>
    public ResidueMatrix Image(IEnumerable<Letter> word) =>
        word.Aggregate(ResidueMatrix.Identity(Field, Bond), (rows, letter) => RowSpace(rows * this[letter]));

    /// <summary>
    /// The steps that extend one nonzero row to a basis of the submodule that it generates, shortest words first.
    /// </summary>
    public List<SpinStep> Spin(ResidueMatrix seed)
    {
        var space = ResidueRowSpace.Of(seed);
        List<ResidueMatrix> basis = [seed];
        var steps = new List<SpinStep>();
        for (int parent = 0; parent < basis.Count; parent++)
        {
            foreach (var letter in LettersActingOn(basis[parent]).TakeWhile(_ => basis.Count < Bond))
            {
                var image = basis[parent] * this[letter];
                if (space.Add(image).Count > 0)
                {
                    basis.Add(image);
                    steps.Add(new(parent, letter));
                }
            }
        }

        return steps;
    }

    /// <summary>Whether one nonzero row generates the whole module.</summary>
    public bool IsGeneratedBy(ResidueMatrix seed) => Spin(seed).Count == Bond - 1;

    /// <summary>A greedy walk that lowers the rank of a nonzero product, and wanders a while when it cannot.</summary>
    public (List<Letter> Word, int Rank) LowRankWord()
    {
        var random = new Random(Bond);
        var image = ResidueMatrix.Identity(Field, Bond);
        Letter[] order = [.. letters.Names];
        int longestWander = 2 * int.Log2(Bond);
        var word = new List<Letter>();
        int useful = 0;
        while (image.Rows > 1 && word.Count < useful + longestWander)
        {
            random.Shuffle(order);
            var steps = order.Select(letter => (Letter: letter, Rows: RowSpace(image * this[letter])));
            var nonzeroSteps = steps.Where(step => step.Rows.Rows > 0).Take(MostLettersTried).ToList();
            if (nonzeroSteps.Count == 0)
            {
                break;
            }

            var best = nonzeroSteps.MinBy(step => step.Rows.Rows);
            word.Add(best.Letter);
            if (best.Rows.Rows < image.Rows)
            {
                useful = word.Count;
            }

            image = best.Rows;
        }

        return (word[..useful], image.Rows);
    }

    /// <summary>The first row of a matrix.</summary>
    public static ResidueMatrix FirstRow(ResidueMatrix rows) =>
        ResidueMatrix.FromEntries(rows.Field, 1, rows.Columns, rows.Entries.TakeWhile(e => e.Row == 0));

    private static ResidueMatrix RowSpace(ResidueMatrix rows) => ResidueRowSpace.Of(rows).Basis();

    private IEnumerable<Letter> LettersActingOn(ResidueMatrix row) =>
        row.Entries.SelectMany(e => letters.ByRow[e.Column]).Distinct();

    private IEnumerable<(int Row, int Column, ulong Value)> EntriesOf(Letter letter) =>
        letters.EntriesOf(letter).Select(e => (e.Row, e.Column, Reduce(e.Value)));

    private ulong Reduce(Cyclotomic value)
    {
        if (!_residues.TryGetValue(value, out ulong residue))
        {
            _residues[value] = residue = Field.Reduce(power == 1 ? value : value.Galois(power));
        }

        return residue;
    }
}
