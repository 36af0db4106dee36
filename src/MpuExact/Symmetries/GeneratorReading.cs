// A generator as the product or the sum over the chain that it stands for. It is worked out from the matrix, and not
// from the text, so it shows what was understood: ZZ on a cell of two sites is Σⱼ Z₂ⱼZ₂ⱼ₊₁, the even bonds alone.

namespace MpuExact;

internal static class GeneratorReading
{
    private const int MostQubits = 8;
    private const int MostTerms = 6;
    private const int LargestSpelt = 6;

    /// <param name="generator">A generator on a cell.</param>
    /// <param name="site">The dimension of each of the cell's sites.</param>
    public static string Of(Generator generator, int site)
    {
        var (term, sites) = ShortestPeriod(generator, site);
        string? inPaulis = InPaulis(generator, term);
        string body = inPaulis ?? OnSites(term, sites);
        string conjugation = generator.IsAntiunitary ? " · K" : "";
        string numbering =
            inPaulis is not null && site > 2 ? $"  ({BitOperations.Log2((uint)site)} qubits a site)" : "";
        return $"{generator.Name} = {(generator.IsCharge ? "Σ" : "Π")}ⱼ {body}{conjugation}{numbering}";
    }

    /// <summary>The matrix on the fewest sites of which the generator is a repetition.</summary>
    private static (Matrix Term, int Sites) ShortestPeriod(Generator generator, int site)
    {
        var matrix = generator.Matrix;
        int cell = 1;
        while (Powers.Capped(site, cell) < matrix.Rows)
        {
            cell++;
        }

        foreach (int sites in Enumerable.Range(1, cell - 1).Where(sites => cell % sites == 0))
        {
            if (RepeatedTerm(generator, (int)Powers.Capped(site, sites), cell / sites) is { } term)
            {
                return (term, sites);
            }
        }

        return (matrix, cell);
    }

    private static Matrix? RepeatedTerm(Generator generator, int size, int copies)
    {
        var matrix = generator.Matrix;
        if (!generator.IsCharge)
        {
            return matrix.TryFactorKronecker(size, out var first, out _) && first.KroneckerPower(copies) == matrix
                ? first
                : null;
        }

        var offset = matrix.Trace() / matrix.Rows / copies * Matrix.Identity(size);
        var term = Charge.Traceless(PartialTrace.OverSecond(matrix, size) / (matrix.Rows / size)) + offset;
        return Enumerable.Repeat(term, copies).Aggregate(Charge.Total) == matrix ? term : null;
    }

    /// <summary>A short sum of Pauli words, or for a product a single one; otherwise null.</summary>
    private static string? InPaulis(Generator generator, Matrix term)
    {
        int qubits = BitOperations.Log2((uint)term.Rows);
        if (!BitOperations.IsPow2(term.Rows) || qubits is 0 or > MostQubits)
        {
            return null;
        }

        var sum = ExactWords.Of(new([2]), term, [.. Enumerable.Range(0, qubits)]);
        if (sum.IsZero || sum.Terms.Count > (generator.IsCharge ? MostTerms : 1))
        {
            return null;
        }

        string Letters(Word word) => WordText.Printed(word, sum.Wires, wire => Subscripts.InPeriod(qubits, wire));
        string Term(Word word) => WordText.Scaled(WordText.Number(sum.Terms[word], Spelt), "·", Letters(word));
        var words = WordText.Sorted(sum.Terms.Keys, sum.Wires).OrderBy(word => word.IsIdentity);
        string text = WordText.Sum(words.Select(Term));
        bool isPlain = sum.Terms.Count == 1 && sum.Terms.Values.Single().Exact == 1;
        return isPlain ? text : $"({text})";
    }

    private static string Spelt(Cyclotomic number) =>
        number == Cyclotomic.I ? "i"
        : number == -Cyclotomic.I ? "-i"
        : $"{number}";

    private static string OnSites(Matrix term, int sites)
    {
        var places = Enumerable.Range(0, sites).Select(site => Subscripts.InPeriod(sites, site));
        return NameOf(term) + string.Join(",", places);
    }

    private static string NameOf(Matrix matrix)
    {
        int size = matrix.Rows;
        if (size > LargestSpelt)
        {
            return $"[a {size}×{size} matrix]";
        }

        var spin = Cyclotomic.Fraction(size - 1, 2);
        string[] names = [$"Id({size})", "H", "S", "T", "CZ", "SWAP", $"clock({size})", $"shift({size})"];
        string[] spins = [$"Sx({spin})", $"Sy({spin})", $"Sz({spin})"];
        if (names.Concat(spins).FirstOrDefault(name => MatrixExpression.Parse(name) == matrix) is { } known)
        {
            return known;
        }

        return matrix.Entries.All(entry => entry.Row == entry.Column)
            ? $"diag({string.Join(", ", Enumerable.Range(0, size).Select(k => matrix[k, k]))})"
            : $"[a {size}×{size} matrix]";
    }
}
