namespace RepRing;

/// <summary>
/// A group's elements, numbered from the identity 0 in the order of their shortest words (ties by generator order),
/// with right multiplication by each generator. Those words form the spanning tree.
/// </summary>
internal sealed class CayleyGraph
{
    /// <summary>From tables that already number the elements in breadth-first order.</summary>
    public CayleyGraph(int order, int[][] forward)
    {
        Order = order;
        Forward = forward;
        var (parents, letters) = (new int[order], new int[order]);
        for (int g = 0, next = 1; next < order; g++)
        {
            for (int s = 0; s < forward.Length && next < order; s++)
            {
                // An edge that does not reach the next element is overwritten by the one that does.
                (parents[next], letters[next]) = (g, s);
                next += forward[s][g] == next ? 1 : 0;
            }
        }

        (Parent, LastLetter) = (parents, letters);
    }

    public int Order { get; }

    /// <summary>Forward[s][g] is g times generator s.</summary>
    public int[][] Forward { get; }

    public int[] Parent { get; }

    public int[] LastLetter { get; }

    /// <summary>
    /// The orbit of a start under generators, with the states in order. It is a group's graph if they act regularly.
    /// It is left unfinished once it has more states than the most that are asked for.
    /// </summary>
    public static (CayleyGraph Graph, List<T> States) Explore<T>(
        T start,
        int generators,
        Func<T, int, T> step,
        Action<List<T>, Func<int[]>>? found = null,
        int most = int.MaxValue
    )
        where T : notnull
    {
        List<T> states = [start];
        var numbers = new Dictionary<T, int> { [start] = 0 };
        List<int>[] tables = [.. Enumerable.Range(0, generators).Select(_ => new List<int>())];
        CayleyGraph SoFar() =>
            new(states.Count, Array.ConvertAll(tables, t => t.Concat(new int[states.Count - t.Count]).ToArray()));
        for (int g = 0; g < states.Count && states.Count <= most; g++)
        {
            for (int s = 0; s < generators; s++)
            {
                var next = step(states[g], s);
                bool isNew = numbers.TryAdd(next, states.Count);
                tables[s].Add(isNew ? states.Count : numbers[next]);
                if (!isNew)
                {
                    continue;
                }

                states.Add(next);
                found?.Invoke(states, () => SoFar().Word(states.Count - 1));
            }
        }
        return (SoFar(), states);
    }

    public static int[] Invert(int[] permutation)
    {
        var inverse = new int[permutation.Length];
        for (int i = 0; i < inverse.Length; i++)
        {
            inverse[permutation[i]] = i;
        }

        return inverse;
    }

    /// <summary>Looks each of some numbers up in a table. The images may take their place.</summary>
    public static void Apply(int[] table, ReadOnlySpan<int> numbers, Span<int> images)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            images[i] = table[numbers[i]];
        }
    }

    public bool GeneratorsCommute()
    {
        for (int s = 0; s < Forward.Length; s++)
        {
            for (int t = 0; t < s; t++)
            {
                if (Forward[t][Forward[s][0]] != Forward[s][Forward[t][0]])
                {
                    return false;
                }
            }
        }

        return true;
    }

    public bool IsTreeEdge(int g, int s) => Forward[s][g] is > 0 and var h && Parent[h] == g && LastLetter[h] == s;

    public int[] Word(int g)
    {
        var letters = new Stack<int>();
        for (; g != 0; g = Parent[g])
        {
            letters.Push(LastLetter[g]);
        }

        return [.. letters];
    }

    /// <summary>The table of g ↦ h·g.</summary>
    public int[] LeftTable(int h)
    {
        int[] table = GC.AllocateUninitializedArray<int>(Order);
        Spread(h, Forward, table);
        return table;
    }

    /// <summary>Moves a point along the word of each element, in one sweep of the tree.</summary>
    /// <param name="point">The point.</param>
    /// <param name="moves">For each generator, the image of each point.</param>
    /// <param name="images">Gets the point's image under each element.</param>
    public void Spread(int point, int[][] moves, Span<int> images)
    {
        var (parents, letters) = (Parent, LastLetter);
        images[0] = point;
        for (int g = 1; g < images.Length; g++)
        {
            images[g] = moves[letters[g]][images[parents[g]]];
        }
    }

    public int[] Inverses()
    {
        var undo = Array.ConvertAll(Forward, table => LeftTable(Array.IndexOf(table, 0)));
        var inverses = new int[Order];
        for (int g = 1; g < Order; g++)
        {
            inverses[g] = undo[LastLetter[g]][inverses[Parent[g]]];
        }

        return inverses;
    }
}
