// A presentation read off the Cayley graph (Cannon, Discrete Math. 5, 1973).
//
// Tree edges are known. The first unknown edge closes a loop, which becomes a relator. Wherever a relator's loop, from
// any start, has one unknown edge left, that edge follows. Each loop watches two unknown edges and is traced again
// only when one becomes known. When all edges are known, the relators define the group.

namespace RepRing;

/// <summary>Two words, in the generators' positions, with the same product.</summary>
internal sealed record Relator(int[] Left, int[] Right)
{
    /// <summary>How often each generator occurs on the left, less how often on the right.</summary>
    public BigInteger[] Exponents(int generators)
    {
        var exponents = new BigInteger[generators];
        for (int s = 0; s < generators; s++)
        {
            exponents[s] = Left.AsSpan().Count(s) - Right.AsSpan().Count(s);
        }

        return exponents;
    }
}

internal sealed class Presentation
{
    private readonly CayleyGraph _graph;

    public Presentation(CayleyGraph graph)
    {
        _graph = graph;
        int generators = graph.Forward.Length;
        var known = new bool[graph.Order * generators];
        for (int edge = 0; edge < known.Length; edge++)
        {
            known[edge] = graph.IsTreeEdge(edge / generators, edge % generators);
        }

        var watches = new Watches(this, known);
        long steps = 0;
        for (int edge = 0; edge < known.Length; edge++)
        {
            if (known[edge])
            {
                continue;
            }

            var (g, s) = Math.DivRem(edge, generators);
            int[] left = [.. graph.Word(g), s];
            int[] right = graph.Word(graph.Forward[s][g]);
            int shared = left.AsSpan().CommonPrefixLength(right);
            var relator = new Relator(left[shared..], right[shared..]);
            var starts = Starts(relator);
            steps += (long)starts.Count * (relator.Left.Length + relator.Right.Length);
            GroupLimits.RelatorSteps.Check(steps);
            Relators.Add(relator);
            foreach (int start in starts)
            {
                Loops.Add((Relators.Count - 1, start));
                watches.AddLastLoop();
            }
        }
    }

    public List<Relator> Relators { get; } = [];

    /// <summary>Every relator from every start that gives a different loop.</summary>
    public List<(int Relator, int Start)> Loops { get; } = [];

    /// <summary>The edges off the tree, in an order in which each is the only unknown one of its loop.</summary>
    public List<(int Edge, int Loop)> Deductions { get; } = [];

    /// <summary>
    /// Lists a loop's edges as g·generators + s: those of the left word, and the complements of those of the right.
    /// </summary>
    public void Trace(int loop, List<int> edges)
    {
        edges.Clear();
        var (relator, start) = Loops[loop];
        var forward = _graph.Forward;
        int g = start;
        foreach (int s in Relators[relator].Left)
        {
            edges.Add(g * forward.Length + s);
            g = forward[s][g];
        }
        g = start;
        foreach (int s in Relators[relator].Right)
        {
            edges.Add(~(g * forward.Length + s));
            g = forward[s][g];
        }
    }

    /// <summary>The element w, for a relator wᵐ = 1 with the shortest word w; and otherwise the identity.</summary>
    public int RootOf(Relator relator) =>
        relator.Right.Length > 0
            ? 0
            : relator.Left.Take(Period(relator.Left)).Aggregate(0, (g, s) => _graph.Forward[s][g]);

    /// <summary>The length of the shortest word of which this is a power.</summary>
    private static int Period(int[] word)
    {
        int period = 1;
        while (word.Length % period != 0 || !word.AsSpan(period).SequenceEqual(word.AsSpan(..^period)))
        {
            period++;
        }

        return period;
    }

    /// <summary>A relator wᵐ gives one loop from g, g·w, g·w², ….</summary>
    private List<int> Starts(Relator relator)
    {
        int[] word = relator.Left;
        int period = relator.Right.Length > 0 ? 0 : Period(word);
        var starts = new List<int>();
        var seen = new bool[_graph.Order];
        for (int start = 0; start < seen.Length; start++)
        {
            if (!seen[start])
            {
                starts.Add(start);
            }

            for (int g = start; !seen[g]; )
            {
                seen[g] = true;
                for (int i = 0; i < period; i++)
                {
                    g = _graph.Forward[word[i]][g];
                }
            }
        }
        return starts;
    }

    /// <summary>For each edge, a linked list of the watches on it. Watches 2j and 2j + 1 belong to loop j.</summary>
    private sealed class Watches(Presentation presentation, bool[] known)
    {
        private readonly int[] _first = [.. Enumerable.Repeat(-1, known.Length)];
        private readonly List<(int Edge, int Next)> _watches = [];
        private readonly Queue<int> _learnt = new();
        private readonly List<int> _edges = [];

        public void AddLastLoop()
        {
            _watches.AddRange((-1, -1), (-1, -1));
            if (Advance(_watches.Count - 2))
            {
                Advance(_watches.Count - 1);
            }

            while (_learnt.TryDequeue(out int edge))
            {
                for (int watch = _first[edge], next; watch >= 0; watch = next)
                {
                    next = _watches[watch].Next;
                    Advance(watch);
                }
            }
        }

        /// <summary>
        /// Moves a watch to the latest unknown edge that its partner is not on, or makes the deduction that is due.
        /// </summary>
        private bool Advance(int watch)
        {
            presentation.Trace(watch / 2, _edges);
            int unknown = 0,
                any = -1,
                free = -1;
            foreach (int signed in _edges)
            {
                int edge = Math.Max(signed, ~signed);
                if (known[edge])
                {
                    continue;
                }

                (unknown, any) = (unknown + 1, edge);
                if (edge != _watches[watch ^ 1].Edge)
                {
                    free = Math.Max(free, edge);
                }
            }
            if (unknown == 1)
            {
                known[any] = true;
                presentation.Deductions.Add((any, watch / 2));
                _learnt.Enqueue(any);
            }
            if (unknown < 2 || free < 0)
            {
                return false;
            }

            _watches[watch] = (free, _first[free]);
            _first[free] = watch;
            return true;
        }
    }
}
