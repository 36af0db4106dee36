namespace MpuExact;

/// <summary>An output and an input of one site.</summary>
internal readonly record struct Letter(int Out, int In)
{
    /// <summary>A number that looks random, and is the same for this letter and seed in every tensor and run.</summary>
    public ulong Scrambled(int seed)
    {
        Span<int> parts = [Out, In, seed];
        return System.IO.Hashing.XxHash3.HashToUInt64(System.Runtime.InteropServices.MemoryMarshal.AsBytes(parts));
    }
}

/// <summary>
/// The nonzero matrices of an operator. They act on row vectors of the bond, which makes the bond a module.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
internal sealed class Letters
{
    private const int MostEntriesInASparseRow = 4;

    private readonly Dictionary<Letter, Matrix> _matrices = [];

    public Letters(Mpo mpo)
    {
        Bond = mpo.BondDimension;
        var names = new List<Letter>();
        foreach (var letter in mpo.Entries.GroupBy(e => new Letter(e.Out, e.In), e => (e.Left, e.Right, e.Value)))
        {
            names.Add(letter.Key);
            _matrices[letter.Key] = Matrix.FromEntries(Bond, Bond, letter);
        }

        Names = names;
        AreSparse = mpo.Named.Values().Count <= (long)MostEntriesInASparseRow * names.Count * Bond;
        (Conductor, Denominator) = (mpo.Named.Conductor(), mpo.Named.Denominator());
    }

    public int Bond { get; }

    public int Conductor { get; }

    public BigInteger Denominator { get; }

    /// <summary>The letters whose matrices are not zero, in lexicographic order.</summary>
    public IReadOnlyList<Letter> Names { get; }

    /// <summary>Whether the matrices have so few entries that a word of low rank is quickly sought.</summary>
    public bool AreSparse { get; }

    /// <summary>The primes at which the matrices can be reduced.</summary>
    public IEnumerable<PrimeField> Fields => PrimeField.Splitting(Conductor).Where(Reduces);

    public Matrix this[Letter letter] => _matrices.GetValueOrDefault(letter) ?? Matrix.Zero(Bond, Bond);

    /// <summary>For each bond state, the letters whose matrices have an entry in its row.</summary>
    public ILookup<int, Letter> ByRow =>
        field ??= Names
            .SelectMany(letter => this[letter].Entries.Select(e => e.Row).Distinct(), (letter, row) => (letter, row))
            .ToLookup(pair => pair.row, pair => pair.letter);

    public bool Reduces(PrimeField field) => field.Reduce(Denominator) != 0;

    /// <summary>Σ coefficient(letter)·A[letter].</summary>
    public Matrix Combination(Func<Letter, Cyclotomic> coefficient)
    {
        var terms =
            from letter in Names
            let factor = coefficient(letter)
            from e in this[letter].Entries
            select (e.Row, e.Column, factor * e.Value);
        return Matrix.FromEntries(Bond, Bond, terms);
    }

    /// <summary>rows·A[w].</summary>
    public Matrix Apply(Matrix rows, IEnumerable<Letter> word) =>
        word.Aggregate(rows, (image, letter) => image * this[letter]);
}
