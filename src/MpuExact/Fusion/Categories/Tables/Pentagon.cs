// The pentagon equation. A tree ((a·b)·c)·d of three vertices is rewritten as a sum of trees a·(b·(c·d)) in two ways,
// by two moves F and by three, and the sums must agree.
//
// It is enough to check it where a is a generator. The bracketings of five objects a, a', b, c, d are the corners of a
// polyhedron with three squares, which always commute, and six pentagons. One pentagon is that of (a·a', b, c, d), and
// the other five start with a or with a'. If the moves are invertible, those five imply the sixth, and so the pentagon
// of every object in a·a'. Generators are few and have few channels: for SU(2)₁₁, one equation in 70 is left.

namespace MpuExact;

internal sealed class Pentagon(SymbolRows symbols, Func<Cyclotomic, Cyclotomic, bool> agree)
{
    private readonly FusionRing _ring = symbols.Ring;

    /// <summary>The coefficient of each tree a·(b·(c·d)) by either route. Its vertices are from the innermost.</summary>
    private readonly Dictionary<(int Cd, int Bcd, int Abcd), (Cyclotomic ByTwo, Cyclotomic ByThree)> _sums = [];

    /// <summary>A pentagon that fails, or null. Null proves them all, if every matrix F is invertible.</summary>
    public FusionTableException? FindFailure()
    {
        foreach (var (ab, abc, abcd) in _ring.Generators().DefaultIfEmpty(0).SelectMany(Trees))
        {
            _sums.Clear();
            AddTwoMoves(ab, abc, abcd);
            AddThreeMoves(ab, abc, abcd);
            foreach (var (tree, (byTwo, byThree)) in _sums)
            {
                if (!agree(byTwo, byThree))
                {
                    return Failure((ab, abc, abcd), tree, byTwo, byThree);
                }
            }
        }

        return null;
    }

    private IEnumerable<(int Ab, int Abc, int Abcd)> Trees(int a) =>
        from ab in VerticesOf(a)
        from abc in VerticesOf(_ring.Vertices[ab].Product)
        from abcd in VerticesOf(_ring.Vertices[abc].Product)
        select (ab, abc, abcd);

    private IEnumerable<int> VerticesOf(int left)
    {
        var (start, end) = _ring.VerticesOf(left);
        return Enumerable.Range(start, end - start);
    }

    /// <summary>By way of (a·b)·(c·d).</summary>
    private void AddTwoMoves(int ab, int abc, int abcd)
    {
        foreach (var first in symbols.Row(abc, abcd))
        {
            foreach (var second in symbols.Row(ab, first.Outer))
            {
                SumAt(first.Inner, second.Inner, second.Outer).ByTwo += first.Value * second.Value;
            }
        }
    }

    /// <summary>By way of (a·(b·c))·d and a·((b·c)·d).</summary>
    private void AddThreeMoves(int ab, int abc, int abcd)
    {
        foreach (var first in symbols.Row(ab, abc))
        {
            foreach (var second in symbols.Row(first.Outer, abcd))
            {
                var both = first.Value * second.Value;
                foreach (var third in symbols.Row(first.Inner, second.Inner))
                {
                    SumAt(third.Inner, third.Outer, second.Outer).ByThree += both * third.Value;
                }
            }
        }
    }

    private ref (Cyclotomic ByTwo, Cyclotomic ByThree) SumAt(int cd, int bcd, int abcd) =>
        ref System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(_sums, (cd, bcd, abcd), out _);

    private FusionTableException Failure(
        (int Ab, int Abc, int Abcd) from,
        (int Cd, int Bcd, int Abcd) to,
        Cyclotomic byTwo,
        Cyclotomic byThree
    )
    {
        var (ab, abc, abcd) = (_ring.Vertices[from.Ab], _ring.Vertices[from.Abc], _ring.Vertices[from.Abcd]);
        int[] objects = [ab.Left, ab.Right, abc.Right, abcd.Right, abcd.Product];
        string[] names = [.. objects.Select(x => _ring.Objects[x])];
        var (a, b, c, d) = (names[0], names[1], names[2], names[3]);
        string left = $"(({a}·{b}→{Result(from.Ab)})·{c}→{Result(from.Abc)})·{d}→{Result(from.Abcd)}";
        string right = $"{a}·({b}·({c}·{d}→{Result(to.Cd)})→{Result(to.Bcd)})→{Result(to.Abcd)}";
        string values = $"two moves give {Brief(byTwo)} and three give {Brief(byThree)}";
        string message = $"the pentagon of ({a}, {b}, {c}, {d}) fails: from {left} to {right}, {values}";
        return new(FusionFault.Pentagon, names, message);
    }

    private string Result(int vertex)
    {
        var (a, b, c, copy) = _ring.Vertices[vertex];
        return _ring[a, b, c] == 1 ? _ring.Objects[c] : $"{_ring.Objects[c]}#{copy}";
    }

    private static string Brief(Cyclotomic value) =>
        value.ToString() is { Length: <= 40 } exact ? exact : $"about {value.ToDecimalString()}";
}
