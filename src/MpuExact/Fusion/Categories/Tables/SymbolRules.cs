// The rules that a list of symbols implies. Each copy of c in a·b has a row in three matrices: F(1,a,b,c), F(a,1,b,c)
// and F(a,b,1,c). The middle of those three counts is taken for N(a,b,c). So one wrong or missing symbol leaves the
// rules as they were meant, and the error names that symbol, not some consequence of it.

namespace MpuExact;

internal static class SymbolRules
{
    /// <summary>The rules, once every symbol is seen to fit them.</summary>
    /// <param name="objects">The names, with the unit first.</param>
    /// <param name="symbols">The symbols. Zeros are ignored.</param>
    /// <param name="error">The error for the symbol at a position of the list, from its cause.</param>
    /// <exception cref="FusionTableException">The rules break an axiom.</exception>
    public static FusionRing Infer(
        IReadOnlyList<string> objects,
        IReadOnlyList<FusionSymbol> symbols,
        Func<int, string, Exception> error
    )
    {
        var counts = new Dictionary<(int A, int B, int C), int[]>();
        void Count(int witness, int a, int b, int c, int copy)
        {
            int[] three = counts.TryGetValue((a, b, c), out int[]? known) ? known : counts[(a, b, c)] = new int[3];
            three[witness] = Math.Max(three[witness], copy + 1);
        }

        foreach (var (i, s) in symbols.Index())
        {
            if (!IsInRange(s, objects.Count))
            {
                throw error(i, $"objects are numbered from 0 to {objects.Count - 1}, and copies from 0");
            }

            if (s is { A: 0, Value.IsZero: false })
            {
                Count(0, s.B, s.C, s.D, s.E.Outer);
            }

            if (s is { B: 0, Value.IsZero: false })
            {
                Count(1, s.A, s.C, s.D, s.E.Outer);
            }

            if (s is { C: 0, Value.IsZero: false })
            {
                Count(2, s.A, s.B, s.D, s.E.Inner);
            }
        }

        int Middle(int a, int b, int c) => counts.TryGetValue((a, b, c), out int[]? n) ? n.Order().ElementAt(1) : 0;
        int Multiplicity(int a, int b, int c) => a * b > 0 ? Middle(a, b, c) : Convert.ToInt32(a + b == c);
        var ring = FusionRing.Trusted(objects, Multiplicity);
        RequireFit(ring, symbols, error);
        RingAxioms.Require(ring);
        return ring;
    }

    /// <summary>A symbol's place as people write it, such as <c>F(t, t, t, t)[1, t]</c>.</summary>
    public static string Describe(IReadOnlyList<string> objects, FusionSymbol s)
    {
        string Channel(FusionChannel x) =>
            x is { Inner: 0, Outer: 0 } ? objects[x.Via] : $"({objects[x.Via]}, {x.Inner}, {x.Outer})";
        return $"{Describe(objects, s.A, s.B, s.C, s.D)}[{Channel(s.E)}, {Channel(s.F)}]";
    }

    public static string Describe(IReadOnlyList<string> objects, int a, int b, int c, int d) =>
        $"F({objects[a]}, {objects[b]}, {objects[c]}, {objects[d]})";

    private static bool IsInRange(FusionSymbol s, int rank) =>
        ((int[])[s.A, s.B, s.C, s.D, s.E.Via, s.F.Via]).All(a => (uint)a < rank)
        && ((int[])[s.E.Inner, s.E.Outer, s.F.Inner, s.F.Outer]).All(copy => copy is >= 0 and < int.MaxValue);

    private static void RequireFit(
        FusionRing ring,
        IReadOnlyList<FusionSymbol> symbols,
        Func<int, string, Exception> error
    )
    {
        var seen = new Dictionary<FusionSymbol, Cyclotomic>();
        foreach (var (i, s) in symbols.Index())
        {
            var place = s with { Value = 0 };
            if (!seen.TryAdd(place, s.Value) && seen[place] != s.Value)
            {
                throw error(i, $"{Describe(ring.Objects, s)} is given twice, with different values");
            }

            if (!s.Value.IsZero && Misfit(ring, s) is { } cause)
            {
                throw error(i, $"{Describe(ring.Objects, s)} needs {cause}");
            }
        }
    }

    private static string? Misfit(FusionRing ring, FusionSymbol s) =>
        Lack(ring, s.A, s.B, s.E.Via, s.E.Inner)
        ?? Lack(ring, s.E.Via, s.C, s.D, s.E.Outer)
        ?? Lack(ring, s.B, s.C, s.F.Via, s.F.Inner)
        ?? Lack(ring, s.A, s.F.Via, s.D, s.F.Outer);

    private static string? Lack(FusionRing ring, int a, int b, int c, int copy)
    {
        if (copy < ring[a, b, c])
        {
            return null;
        }

        var names = ring.Objects;
        string needed = copy == 0 ? names[c] : $"{copy + 1} copies of {names[c]}";
        string product = $"{names[a]}·{names[b]}";
        string found = (a * b, ring.Product(a, b).Count) switch
        {
            (0, _) => $"but {names[0]} is the first object, and so the unit",
            (_, 0) => "but no symbol with the unit gives that product; those symbols must be listed too",
            _ => $"but the symbols with the unit, {names[0]}, say that {product} = {ring.Describe(a, b)}",
        };
        return $"{needed} in {product}, {found}";
    }
}
