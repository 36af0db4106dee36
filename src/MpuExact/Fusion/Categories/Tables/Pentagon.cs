// The pentagon equation. A tree ((a·b)·c)·d of three vertices is rewritten as a sum of trees a·(b·(c·d)) in two ways,
// by two moves F and by three, and the sums must agree.
//
// It is enough to check it where a is a generator. The bracketings of five objects a, a', b, c, d are the corners of a
// polyhedron with three squares, which always commute, and six pentagons. One pentagon is that of (a·a', b, c, d), and
// the other five start with a or with a'. If the moves are invertible, those five imply the sixth, and so the pentagon
// of every object in a·a'. Generators are few and have few channels: for SU(2)₁₁, one equation in 29 is left.

using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MpuExact;

internal static class Pentagon
{
    /// <summary>
    /// A pentagon whose sides do not agree, or null. That proves all, if every matrix F is invertible.
    /// </summary>
    public static FusionTableException? FindFailure(SymbolRows symbols, Func<Cyclotomic, Cyclotomic, bool> agree)
    {
        var sums = new Dictionary<FusionTree, (Cyclotomic ByTwo, Cyclotomic ByThree)>();
        foreach (var start in PentagonMoves.Starts(symbols.Ring))
        {
            sums.Clear();
            foreach (var (end, x, y) in PentagonMoves.ByTwo(symbols, start))
            {
                GetValueRefOrAddDefault(sums, end, out _).ByTwo += x * y;
            }

            foreach (var (end, x, y, z) in PentagonMoves.ByThree(symbols, start))
            {
                GetValueRefOrAddDefault(sums, end, out _).ByThree += x * y * z;
            }

            foreach (var (end, (byTwo, byThree)) in sums)
            {
                if (!agree(byTwo, byThree))
                {
                    return Failure(
                        symbols.Ring,
                        start,
                        end,
                        $"two moves give {Brief(byTwo)} and three {Brief(byThree)}"
                    );
                }
            }
        }

        return null;
    }

    private static FusionTableException Failure(FusionRing ring, FusionTree start, FusionTree end, string values)
    {
        string Result(int vertex)
        {
            var (left, right, product, copy) = ring.Vertices[vertex];
            return ring[left, right, product] == 1 ? ring.Objects[product] : $"{ring.Objects[product]}#{copy}";
        }

        var (ab, abc, abcd) = (ring.Vertices[start.Inner], ring.Vertices[start.Middle], ring.Vertices[start.Outer]);
        int[] objects = [ab.Left, ab.Right, abc.Right, abcd.Right, abcd.Product];
        string[] names = [.. objects.Select(x => ring.Objects[x])];
        var (a, b, c, d) = (names[0], names[1], names[2], names[3]);
        string from = $"(({a}·{b}→{Result(start.Inner)})·{c}→{Result(start.Middle)})·{d}→{Result(start.Outer)}";
        string to = $"{a}·({b}·({c}·{d}→{Result(end.Inner)})→{Result(end.Middle)})→{Result(end.Outer)}";
        string message = $"the pentagon of ({a}, {b}, {c}, {d}) fails: from {from} to {to}, {values}";
        return new(FusionFault.Pentagon, names, message);
    }

    private static string Brief(Cyclotomic value) =>
        value.ToString() is { Length: <= 24 } exact ? exact : $"about {value.ToDecimalString()}";
}
