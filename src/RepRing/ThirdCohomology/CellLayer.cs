// A small free resolution of Z over ZG, built one dimension at a time as a contractible complex on which G acts freely.
// The idea is Graham Ellis's.
//
// The invariant: each cell of the dimension below is either "inner", which means that it was used to collapse a face of
// its own, or it is collapsed across a cell of this layer whose other faces were dealt with earlier. The collapses, run
// backwards, fill any cycle, so the complex is exact. A cell that nothing collapses closes a cycle with inner cells,
// and a new orbit of cells is glued along that cycle. A layer costs |G| times the total size of its boundaries.

namespace RepRing;

/// <summary>The translate by an element of the first cell of an orbit.</summary>
internal readonly record struct Cell(int Element, int Orbit);

/// <summary>A term of a boundary.</summary>
internal readonly record struct Face(Cell Cell, long Coefficient);

/// <summary>The cells of one dimension.</summary>
internal sealed class CellLayer
{
    private readonly int[][] _times;
    private readonly int _lowerOrbits;
    private readonly List<Face[]> _boundaries = [];

    // Lower is a face of Upper, with the coefficient Sign = ±1.
    private readonly List<(Cell Lower, Cell Upper, long Sign)> _collapses = [];

    private CellLayer(int[][] times, int lowerOrbits) => (_times, _lowerOrbits) = (times, lowerOrbits);

    public int Orbits => _boundaries.Count;

    /// <summary>The number of faces of all the cells.</summary>
    public long Size { get; private set; }

    private int Order => _times.Length;

    /// <summary>The edges of the Cayley graph, whose spanning tree collapses every vertex but the identity.</summary>
    public static CellLayer Edges(FiniteGroup group)
    {
        long products = (long)group.Order * group.Order;
        if (products > ArithmeticLimits.Entries.Value)
        {
            string subject = $"the multiplication table of a Sylow subgroup of order {group.Order}";
            throw new LimitExceededException(ArithmeticLimits.Entries, products, subject);
        }

        var graph = group.Graph;
        var edges = new CellLayer([.. Enumerable.Range(0, group.Order).Select(graph.LeftTable)], lowerOrbits: 1);
        foreach (int generator in group.Generators)
        {
            edges._boundaries.Add([new(new(generator, 0), 1), new(new(0, 0), -1)]);
        }

        for (int g = 1; g < group.Order; g++)
        {
            edges._collapses.Add((new(g, 0), new(graph.Parent[g], graph.LastLetter[g]), 1));
        }
        return edges;
    }

    /// <summary>The boundary of the first cell of an orbit.</summary>
    public ReadOnlySpan<Face> Boundary(int orbit) => _boundaries[orbit];

    public Cell Translate(int g, Cell cell) => new(_times[g][cell.Element], cell.Orbit);

    /// <summary>The layer of the next dimension.</summary>
    public CellLayer Next()
    {
        var next = new CellLayer(_times, Orbits);
        var gluing = new Gluing(next, _collapses.Select(collapse => collapse.Upper));

        // Cells near the identity come first, as they close the shortest cycles.
        for (int g = 0; g < Order; g++)
        {
            for (int orbit = 0; orbit < Orbits; orbit++)
            {
                if (!gluing.IsDone(new(g, orbit)))
                {
                    gluing.Attach(CycleThrough(new(g, orbit)));
                }
            }
        }
        return next;
    }

    /// <summary>
    /// For each cell of the dimension below, as [orbit][element], the sum of a function over the cells that sweep it
    /// into the inner ones. On a cycle, the result adds up to the function's sum over a filling.
    /// </summary>
    public long[][] PullBack(Func<Cell, long> function, long modulus)
    {
        var pulled = Table<long>(_lowerOrbits);
        foreach (var (lower, upper, sign) in _collapses)
        {
            // The entry of the face that is collapsed is still 0.
            long rest = OnBoundary(pulled, upper, modulus);
            pulled[lower.Orbit][lower.Element] = Integers.Mod(sign * (function(upper) - rest), modulus);
        }
        return pulled;
    }

    /// <summary>The sum, over a cell's boundary, of values given as [orbit][element].</summary>
    public long OnBoundary(long[][] values, Cell cell, long modulus)
    {
        var translate = _times[cell.Element];
        long sum = 0;
        foreach (var (face, coefficient) in _boundaries[cell.Orbit])
        {
            sum = checked(sum + coefficient * values[face.Orbit][translate[face.Element]]);
        }
        return sum % modulus;
    }

    private T[][] Table<T>(int orbits) => [.. Enumerable.Range(0, orbits).Select(_ => new T[Order])];

    /// <summary>The cycle that consists of a cell, once, and of cells that collapse a face.</summary>
    private Face[] CycleThrough(Cell cell)
    {
        var cycle = new List<Face>();
        var boundary = Table<long>(_lowerOrbits);
        void Take(Cell taken, long times)
        {
            cycle.Add(new(taken, times));
            foreach (var (face, coefficient) in _boundaries[taken.Orbit])
            {
                ref long entry = ref boundary[face.Orbit][_times[taken.Element][face.Element]];
                entry = checked(entry + times * coefficient);
            }
        }

        Take(cell, 1);
        for (int i = _collapses.Count - 1; i >= 0; i--)
        {
            var (lower, upper, sign) = _collapses[i];
            long left = boundary[lower.Orbit][lower.Element];
            if (left != 0)
            {
                Take(upper, -sign * left);
            }
        }
        return [.. cycle];
    }

    /// <summary>Adds orbits to a layer, and makes every collapse that they allow.</summary>
    private sealed class Gluing
    {
        private readonly CellLayer _layer;
        private readonly int[] _inverses;
        private readonly bool[][] _done;

        // For each orbit below, where it occurs: as the face with this element, in the boundary of this orbit.
        private readonly List<(int Element, int Orbit)>[] _occurrences;

        // For each cell of the layer, as [orbit][element], the number of its faces that are not done.
        private readonly List<int[]> _open = [];
        private readonly Queue<Cell> _ready = new();

        public Gluing(CellLayer layer, IEnumerable<Cell> inner)
        {
            _layer = layer;
            _inverses = Array.ConvertAll(layer._times, products => Array.IndexOf(products, 0));
            _done = layer.Table<bool>(layer._lowerOrbits);
            _occurrences = Array.ConvertAll(_done, _ => new List<(int, int)>());
            foreach (var cell in inner)
            {
                _done[cell.Orbit][cell.Element] = true;
            }
        }

        public bool IsDone(Cell cell) => _done[cell.Orbit][cell.Element];

        public void Attach(Face[] boundary)
        {
            int orbit = _layer.Orbits;
            _layer._boundaries.Add(boundary);
            _layer.Size += (long)_layer.Order * boundary.Length;
            ThirdCohomologyLimits.ResolutionSteps.Check(_layer.Size * _layer.Orbits);
            foreach (var (face, _) in boundary)
            {
                _occurrences[face.Orbit].Add((face.Element, orbit));
            }

            var open = new int[_layer.Order];
            _open.Add(open);
            for (int g = 0; g < open.Length; g++)
            {
                foreach (var (face, _) in boundary)
                {
                    open[g] += IsDone(_layer.Translate(g, face)) ? 0 : 1;
                }

                if (open[g] == 1)
                {
                    _ready.Enqueue(new(g, orbit));
                }
            }

            while (_ready.TryDequeue(out var upper))
            {
                CollapseAcross(upper);
            }
        }

        private void CollapseAcross(Cell upper)
        {
            foreach (var (face, coefficient) in _layer._boundaries[upper.Orbit])
            {
                var lower = _layer.Translate(upper.Element, face);
                if (!IsDone(lower) && Math.Abs(coefficient) == 1)
                {
                    _layer._collapses.Add((lower, upper, coefficient));
                    MarkDone(lower);
                }
            }
        }

        private void MarkDone(Cell lower)
        {
            _done[lower.Orbit][lower.Element] = true;
            foreach (var (element, orbit) in _occurrences[lower.Orbit])
            {
                int g = _layer._times[lower.Element][_inverses[element]];
                if (--_open[orbit][g] == 1)
                {
                    _ready.Enqueue(new(g, orbit));
                }
            }
        }
    }
}
