namespace MpuExact;

/// <summary>Three vertices that fuse four objects, from the innermost to the outermost.</summary>
internal readonly record struct FusionTree(int Inner, int Middle, int Outer);

/// <summary>The two routes from a tree ((a·b)·c)·d to the trees a·(b·(c·d)), with the symbol of each move.</summary>
internal static class PentagonMoves
{
    /// <summary>The trees whose first object is a generator.</summary>
    public static IEnumerable<FusionTree> Starts(FusionRing ring)
    {
        IEnumerable<int> VerticesOf(int left)
        {
            var (start, end) = ring.VerticesOf(left);
            return Enumerable.Range(start, end - start);
        }

        return from a in ring.Generators().DefaultIfEmpty(0)
            from ab in VerticesOf(a)
            from abc in VerticesOf(ring.Vertices[ab].Product)
            from abcd in VerticesOf(ring.Vertices[abc].Product)
            select new FusionTree(ab, abc, abcd);
    }

    /// <summary>By way of (a·b)·(c·d).</summary>
    public static IEnumerable<(FusionTree End, Cyclotomic X, Cyclotomic Y)> ByTwo(SymbolRows symbols, FusionTree start)
    {
        foreach (var first in symbols.Row(start.Middle, start.Outer))
        {
            foreach (var second in symbols.Row(start.Inner, first.Outer))
            {
                yield return (new(first.Inner, second.Inner, second.Outer), first.Value, second.Value);
            }
        }
    }

    /// <summary>By way of (a·(b·c))·d and a·((b·c)·d).</summary>
    public static IEnumerable<(FusionTree End, Cyclotomic X, Cyclotomic Y, Cyclotomic Z)> ByThree(
        SymbolRows symbols,
        FusionTree start
    )
    {
        foreach (var first in symbols.Row(start.Inner, start.Middle))
        {
            foreach (var second in symbols.Row(first.Outer, start.Outer))
            {
                foreach (var third in symbols.Row(first.Inner, second.Inner))
                {
                    yield return (new(third.Inner, third.Outer, second.Outer), first.Value, second.Value, third.Value);
                }
            }
        }
    }
}
