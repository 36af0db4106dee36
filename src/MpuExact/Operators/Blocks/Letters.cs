using System.Collections.Concurrent;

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

    private readonly ILookup<Letter, (int Row, int Column, Cyclotomic Value)> _entries;

    /// <summary>Made on demand: a large site has very many, and each takes memory for every row.</summary>
    private readonly ConcurrentDictionary<Letter, Matrix> _matrices = [];

    public Letters(Mpo mpo)
    {
        Bond = mpo.BondDimension;
        _entries = mpo.Entries.ToLookup(e => new Letter(e.Out, e.In), e => (e.Left, e.Right, e.Value));
        Names = [.. _entries.Select(letter => letter.Key)];
        AreSparse = mpo.Named.Values().Count <= (long)MostEntriesInASparseRow * Names.Count * Bond;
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

    public Matrix this[Letter letter] =>
        _matrices.GetOrAdd(letter, _ => Matrix.FromEntries(Bond, Bond, _entries[letter]));

    /// <summary>For each bond state, the letters whose matrices have an entry in its row.</summary>
    public ILookup<int, Letter> ByRow =>
        field ??= Names
            .SelectMany(letter => EntriesOf(letter).Select(e => e.Row).Distinct(), (letter, row) => (letter, row))
            .ToLookup(pair => pair.row, pair => pair.letter);

    public IEnumerable<(int Row, int Column, Cyclotomic Value)> EntriesOf(Letter letter) => _entries[letter];

    public bool Reduces(PrimeField field) => field.Reduce(Denominator) != 0;

    /// <summary>Σ coefficient(letter)·A[letter].</summary>
    public Matrix Combination(Func<Letter, Cyclotomic> coefficient)
    {
        var terms =
            from letter in Names
            let factor = coefficient(letter)
            from e in EntriesOf(letter)
            select (e.Row, e.Column, factor * e.Value);
        return Matrix.FromEntries(Bond, Bond, terms);
    }

    /// <summary>rows·A[w].</summary>
    public Matrix Apply(Matrix rows, IEnumerable<Letter> word) =>
        word.Aggregate(rows, (image, letter) => image * this[letter]);
}
