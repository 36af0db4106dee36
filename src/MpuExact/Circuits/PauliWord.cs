namespace MpuExact;

/// <summary>iᵏ·Xˣ·Zᶻ on many qubits, with bit j of x and of z for qubit j.</summary>
internal sealed record PauliWord(BigInteger X, BigInteger Z, int QuarterTurns = 0)
{
    public static readonly PauliWord Identity = new(0, 0);

    /// <summary>The qubits from the first to the last on which it may act.</summary>
    public IEnumerable<int> Qubits => Enumerable.Range(0, (int)(X | Z).GetBitLength());

    public static PauliWord operator *(PauliWord left, PauliWord right) =>
        new(
            left.X ^ right.X,
            left.Z ^ right.Z,
            (left.QuarterTurns + right.QuarterTurns + (IsOdd(left.Z & right.X) ? 2 : 0)) % 4
        );

    /// <summary>A matrix on a few qubits as c·Xˣ·Zᶻ, or null.</summary>
    public static (PauliWord Word, Cyclotomic Factor)? Of(Matrix matrix)
    {
        // Xˣ·Zᶻ takes |0⟩ to |x⟩, and has the sign of zⱼ on the state with qubit j alone set.
        int qubits = BitOperations.Log2((uint)matrix.Rows);
        var (flipped, _, factor) = matrix.Entries.First(entry => entry.Column == 0);
        var word = Identity;
        for (int qubit = 0; qubit < qubits; qubit++)
        {
            int alone = 1 << (qubits - 1 - qubit);
            var letter = new PauliWord(
                (flipped & alone) != 0 ? 1 : 0,
                matrix[flipped ^ alone, alone] == factor ? 0 : 1
            );
            word *= letter.Moved(qubit);
        }

        return factor * word.ToMatrix(qubits) == matrix ? (word, factor) : null;
    }

    /// <summary>A matrix on a few qubits as a sum of multiples of words Xˣ·Zᶻ.</summary>
    public static IEnumerable<(PauliWord Word, Cyclotomic Coefficient)> Expand(Matrix matrix)
    {
        // The entries in row c ⊕ x of each column c belong to the words that flip x.
        int qubits = BitOperations.Log2((uint)matrix.Rows);
        int InOrder(int state) =>
            Enumerable.Range(0, qubits).Sum(qubit => ((state >> (qubits - 1 - qubit)) & 1) << qubit);
        return from flips in matrix.Entries.GroupBy(entry => entry.Row ^ entry.Column)
            from signs in Enumerable.Range(0, matrix.Rows)
            let sum = Cyclotomic.Sum(flips.Select(entry => IsOdd(entry.Column & signs) ? -entry.Value : entry.Value))
            where !sum.IsZero
            select (new PauliWord(InOrder(flips.Key), InOrder(signs)), sum / matrix.Rows);
    }

    /// <summary>i, x, y or z.</summary>
    public char LetterOn(int qubit) => "ixzy"[(int)((X >> qubit) & 1) + 2 * (int)((Z >> qubit) & 1)];

    public PauliWord Moved(int distance) => this with { X = X << distance, Z = Z << distance };

    public bool Anticommutes(PauliWord other) => IsOdd(X & other.Z) != IsOdd(Z & other.X);

    /// <summary>Xˣ·Zᶻ on a few qubits, of which the first is the most significant.</summary>
    public Matrix ToMatrix(int qubits)
    {
        Matrix Letter(int qubit) =>
            ((X >> qubit).IsEven ? Matrix.Identity(2) : Matrix.Permutation(1, 0))
            * Matrix.Diagonal(1, (Z >> qubit).IsEven ? 1 : -1);
        return Enumerable.Range(0, qubits).Select(Letter).Aggregate((a, b) => a.Kronecker(b));
    }

    private static bool IsOdd(BigInteger bits) => !BigInteger.PopCount(bits).IsEven;
}
