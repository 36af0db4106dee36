// A normal form under the gauges that multiply each vertex by a number. Such a gauge multiplies each symbol by a
// monomial, whose exponents generate a lattice. A homomorphism from that lattice to C* always extends to a gauge,
// because C* has all roots. So the symbols can be brought to a form in which a basis of the lattice has the value 1,
// without taking any of those roots. Each symbol of that form is a product of symbols that no gauge changes, and
// together they generate all such products.
//
// Nearly all of the basis is found by peeling: a symbol with one vertex not yet fixed, to the power ±1, fixes it. When
// there is none, a vertex is declared free. That leaves a small lattice in the free vertices, about as many as there
// are objects, for Hermite's form. The plan depends only on which symbols are zero, and costs a few steps for each.

namespace MpuExact;

internal sealed class ScalarGauge
{
    private readonly IReadOnlyList<Corners> _places;
    private readonly int _vertexCount;
    private readonly List<(int Vertex, int Symbol, int Power)> _peeled = [];
    private readonly List<int> _free = [];
    private readonly ResidualLattice _residual;

    /// <summary>The plan for symbols that are not zero at these places.</summary>
    public ScalarGauge(int vertexCount, IReadOnlyList<Corners> places)
    {
        (_vertexCount, _places) = (vertexCount, places);
        Peel();
        _residual = new(_free.Count, ExponentsOfFreeVertices());
    }

    /// <summary>The values in the normal form, in the order of the places.</summary>
    public IEnumerable<T> Fix<T>(IReadOnlyList<T> values)
        where T : IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>, IMultiplicativeIdentity<T, T>
    {
        var one = T.MultiplicativeIdentity;
        T[] factor = [.. Enumerable.Repeat(one, _vertexCount)];
        T[] inverse = [.. factor];
        T Gauged(int symbol)
        {
            var at = _places[symbol];
            var ofRow = factor[at.RowInner] * factor[at.RowOuter];
            var ofColumn = inverse[at.ColumnInner] * inverse[at.ColumnOuter];
            return values[symbol] * ofRow * ofColumn;
        }

        foreach (var (vertex, symbol, power) in _peeled)
        {
            var value = Gauged(symbol);
            (factor[vertex], inverse[vertex]) = power > 0 ? (one / value, value) : (value, one / value);
        }

        var correction = _residual.Corrections(Gauged);
        return Enumerable.Range(0, values.Count).Select(symbol => Gauged(symbol) * correction(symbol));
    }

    private static int PowerOf(int vertex, Corners at) =>
        (at.RowInner == vertex ? 1 : 0)
        + (at.RowOuter == vertex ? 1 : 0)
        - (at.ColumnInner == vertex ? 1 : 0)
        - (at.ColumnOuter == vertex ? 1 : 0);

    /// <summary>The vertices on which a symbol depends.</summary>
    private static IEnumerable<int> VerticesOf(Corners at) =>
        ((int[])[at.RowInner, at.RowOuter, at.ColumnInner, at.ColumnOuter]).Distinct().Where(v => PowerOf(v, at) != 0);

    /// <summary>Breadth first, so that each vertex is a short product of symbols.</summary>
    private void Peel()
    {
        var symbolsAt = new List<int>[_vertexCount];
        var openVertices = new int[_places.Count];
        foreach (var (symbol, at) in _places.Index())
        {
            foreach (int vertex in VerticesOf(at))
            {
                (symbolsAt[vertex] ??= []).Add(symbol);
                openVertices[symbol]++;
            }
        }

        var isFixed = new bool[_vertexCount];
        var ready = new Queue<int>(Enumerable.Range(0, _places.Count).Where(symbol => openVertices[symbol] == 1));
        void Close(int vertex)
        {
            isFixed[vertex] = true;
            foreach (int symbol in symbolsAt[vertex])
            {
                if (--openVertices[symbol] == 1)
                {
                    ready.Enqueue(symbol);
                }
            }
        }

        foreach (int next in Enumerable.Range(0, _vertexCount).Where(v => symbolsAt[v] is not null && !isFixed[v]))
        {
            _free.Add(next);
            Close(next);
            while (ready.TryDequeue(out int symbol))
            {
                int open = openVertices[symbol] == 1 ? VerticesOf(_places[symbol]).First(v => !isFixed[v]) : -1;
                if (PowerOf(open, _places[symbol]) is (1 or -1) and var power)
                {
                    _peeled.Add((open, symbol, power));
                    Close(open);
                }
            }
        }
    }

    /// <summary>How each symbol depends on the free vertices, when the others follow them.</summary>
    private IEnumerable<long[]> ExponentsOfFreeVertices()
    {
        long[][] ofVertex = [.. Enumerable.Range(0, _vertexCount).Select(_ => new long[_free.Count])];
        long[] OfSymbol(Corners at)
        {
            var sum = new long[_free.Count];
            var (p, q) = (ofVertex[at.RowInner], ofVertex[at.RowOuter]);
            var (r, s) = (ofVertex[at.ColumnInner], ofVertex[at.ColumnOuter]);
            for (int i = 0; i < sum.Length; i++)
            {
                sum[i] = checked(p[i] + q[i] - r[i] - s[i]);
            }

            return sum;
        }

        foreach (var (i, vertex) in _free.Index())
        {
            ofVertex[vertex][i] = 1;
        }

        foreach (var (vertex, symbol, power) in _peeled)
        {
            ofVertex[vertex] = Array.ConvertAll(OfSymbol(_places[symbol]), exponent => -power * exponent);
        }

        return _places.Select(OfSymbol);
    }
}
