// A second basis for printing, on wires of more than two states: the products (Sˣ)ᵃ(Sʸ)ᵇ(Sᶻ)ᶜ with b ≤ 1 and
// a + b + c < d, for the spin (d − 1)/2. There are d² of them, and S² = s(s+1) rewrites every other product.

namespace MpuExact;

internal static class SpinWords
{
    private const int LargestWire = 6;
    private const int MostTerms = 512;
    private const int MostWiresInAWord = 4;

    /// <summary>The sums with letters that stand for products of spins, or null if that would take long.</summary>
    public static Words[]? Of(IReadOnlyList<Words> parts)
    {
        var wires = parts[0].Wires;
        var words = parts.SelectMany(part => part.Terms.Keys).ToList();
        if (
            wires.AreQubits
            || wires.Cell.Max() > LargestWire
            || words.Count > MostTerms
            || words.Exists(word => word.Letters.Count(letter => letter != Weyl.Identity) > MostWiresInAWord)
        )
        {
            return null;
        }

        var changes = wires
            .Cell.Where(d => d > 2)
            .Distinct()
            .ToDictionary(d => d, d => InWeylLetters(d).Inverse().Entries.ToLookup(e => e.Row));
        Words OnWire(Words sum, int wire) =>
            wires[wire] <= 2
                ? sum
                : sum.With(
                    from term in sum.Terms
                    from e in changes[wires[wire]][term.Key[wire]]
                    select KeyValuePair.Create(term.Key.With([wire], 0, $"{(char)e.Column}"), e.Value * term.Value)
                );
        return
        [
            .. parts.Select(part =>
                Enumerable.Range(part.Support.First, part.Support.End - part.Support.First).Aggregate(part, OnWire)
            ),
        ];
    }

    /// <summary>A letter with its subscript, such as Sˣⱼ(Sᶻⱼ)².</summary>
    public static string Printed(char letter, int d, string subscript)
    {
        int[] exponents = Products(d)[letter];
        string Power(char axis, int exponent) =>
            exponent == 0 ? ""
            : exponent == 1 ? $"S{axis}{subscript}"
            : $"(S{axis}{subscript}){WordText.Superscript(exponent)}";
        return string.Concat("ˣʸᶻ".Zip(exponents, Power));
    }

    /// <summary>The exponents of each product, with the identity first.</summary>
    private static int[][] Products(int d) =>
        [
            .. from degree in Enumerable.Range(0, d)
            from x in Enumerable.Range(0, degree + 1).Reverse()
            from y in Enumerable.Range(0, 2).Reverse()
            where x + y <= degree
            select new[] { x, y, degree - x - y },
        ];

    /// <summary>A row for each product, with its coefficient of each letter.</summary>
    private static Matrix InWeylLetters(int d)
    {
        Matrix[] spin = [.. "xyz".Select(axis => MatrixExpression.Parse($"S{axis}({d - 1}/2)"))];
        var entries =
            from product in Products(d).Index()
            let matrix = spin.Zip(product.Item, (component, exponent) => component.Pow(exponent))
                .Aggregate((a, b) => a * b)
            from term in Weyl.Expand(matrix, [d])
            select (product.Index, (int)term.Key[0], term.Value);
        return Matrix.FromEntries(d * d, d * d, entries);
    }
}
