// The basis in which local operators are written. On a wire of dimension d, with the shift X|k⟩ = |k+1⟩ and the clock
// Z|k⟩ = ωᵏ|k⟩, the letter a·d + b is XᵃZᵇ. On a qubit Y = i·XZ takes the place of XZ, so that words are Pauli words.
// Different words are orthogonal under the trace, and a product of two is a root of unity times a third.

namespace MpuExact;

internal static class Weyl
{
    public const char Identity = '\0';
    public const char Clock = '\u0001';

    private static readonly Matrix[] Paulis = [.. Enumerable.Range(0, 4).Select(letter => Built((char)letter, 2))];

    public static char Shift(int d) => (char)d;

    public static (int Shift, int Clock) Exponents(char letter, int d) => Math.DivRem(letter, d);

    /// <summary>Every row of letters on some wires, in lexicographic order.</summary>
    public static IEnumerable<string> Rows(IEnumerable<int> dimensions) =>
        dimensions.Aggregate<int, IEnumerable<string>>([""], (rows, d) =>
            from row in rows
            from letter in Enumerable.Range(0, d * d)
            select row + (char)letter
        );

    public static Matrix MatrixOf(char letter, int d) => d == 2 ? Paulis[letter] : Built(letter, d);

    private static Matrix Built(char letter, int d)
    {
        var (a, b) = Exponents(letter, d);
        var phase = Cyclotomic.E(4, QuarterTurns(letter, d));
        var entries = Enumerable.Range(0, d).Select(k => ((k + a) % d, k, phase * Cyclotomic.E(d, b * k)));
        return Matrix.FromEntries(d, d, entries);
    }

    /// <summary>The matrix of some letters, with the first wire the most significant.</summary>
    public static Matrix MatrixOf(string letters, IReadOnlyList<int> dimensions) =>
        letters
            .Select((letter, k) => MatrixOf(letter, dimensions[k]))
            .Aggregate(Matrix.Identity(1), (a, b) => a.Kronecker(b));

    /// <summary>left·right = ζⁿ·letter, for the root ζ of an order that d and 4 divide.</summary>
    public static (char Letter, int Exponent) Multiply(char left, char right, int d, int order)
    {
        var (a, b) = Exponents(left, d);
        var (c, e) = Exponents(right, d);
        char letter = (char)((a + c) % d * d + (b + e) % d);
        int quarterTurns = QuarterTurns(left, d) + QuarterTurns(right, d) - QuarterTurns(letter, d);
        return (letter, b * c % d * (order / d) + quarterTurns * (order / 4));
    }

    /// <summary>The adjoint of a letter, as a multiple of a letter.</summary>
    public static (char Letter, Cyclotomic Phase) Adjoint(char letter, int d)
    {
        var (a, b) = Exponents(letter, d);
        return d == 2 ? (letter, 1) : ((char)((d - a) % d * d + (d - b) % d), Cyclotomic.E(d, a * b));
    }

    /// <summary>The complex conjugate of a letter, as a multiple of a letter.</summary>
    public static (char Letter, Cyclotomic Phase) Conjugate(char letter, int d)
    {
        var (a, b) = Exponents(letter, d);
        return ((char)(a * d + (d - b) % d), QuarterTurns(letter, d) == 0 ? 1 : -1);
    }

    /// <summary>The nonzero coefficient of each row of letters in a matrix, found one wire at a time.</summary>
    public static Dictionary<string, Cyclotomic> Expand(Matrix matrix, IReadOnlyList<int> dimensions)
    {
        // On the wires that are still to do, the letter r·d + c stands for the matrix unit |r⟩⟨c|.
        var terms = matrix.Entries.ToDictionary(e => Units(e.Row, e.Column, dimensions), e => e.Value);
        foreach (var (wire, d) in dimensions.Index())
        {
            var next = new Dictionary<string, Cyclotomic>();
            foreach (var (key, value) in terms)
            {
                char[] letters = key.ToCharArray();
                var (row, column) = Math.DivRem(key[wire], d);
                for (int b = 0; b < d; b++)
                {
                    letters[wire] = (char)((row - column + d) % d * d + b);
                    var phase = d == 2 ? QubitPhase(letters[wire], b * column) : Cyclotomic.E(d, -b * column);
                    string word = new(letters);
                    next[word] = next.GetValueOrDefault(word) + value * phase;
                }
            }

            terms = next.Where(term => !term.Value.IsZero).ToDictionary();
            OperatorLimits.Terms.Check(terms.Count);
        }

        var share = Cyclotomic.Fraction(1, matrix.Rows);
        return terms.ToDictionary(term => term.Key, term => share * term.Value);
    }

    private static int QuarterTurns(char letter, int d) => d == 2 && letter == 3 ? 1 : 0;

    private static Cyclotomic QubitPhase(char letter, int signs) =>
        (QuarterTurns(letter, 2) == 0 ? 1 : -Cyclotomic.I) * (signs == 0 ? 1 : -1);

    private static string Units(int row, int column, IReadOnlyList<int> dimensions)
    {
        char[] units = new char[dimensions.Count];
        for (int wire = dimensions.Count - 1; wire >= 0; wire--)
        {
            int d = dimensions[wire];
            units[wire] = (char)(row % d * d + column % d);
            (row, column) = (row / d, column / d);
        }

        return new(units);
    }
}
