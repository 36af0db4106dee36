// Multiplication in a group known only by its Cayley graph: follow a word for the second factor. Words in the given
// generators can be as long as the group is large, so the farthest element is added as a generator until all are short.

namespace RepRing;

internal sealed class ShortWords
{
    private const int LongestWord = 40;
    private const int MostShortcuts = 40;

    private readonly int[][] _right;
    private readonly int[] _firstLetter;
    private readonly int[] _rest;

    public ShortWords(CayleyGraph graph, Lazy<int[]> inverses)
    {
        _firstLetter = new int[graph.Order];
        _rest = new int[graph.Order];
        if (graph.Word(graph.Order - 1).Length <= LongestWord)
        {
            _right = graph.Forward;
            TakeWordsOf(graph);
        }
        else
        {
            _right = AddShortcuts(graph, inverses.Value);
        }
    }

    public int Multiply(int g, int h)
    {
        for (; h != 0; h = _rest[h])
        {
            g = _right[_firstLetter[h]][g];
        }

        return g;
    }

    /// <summary>Multiplies many elements by one, a letter at a time, so that the look-ups overlap.</summary>
    public void MultiplyAll(Span<int> elements, int h)
    {
        for (; h != 0; h = _rest[h])
        {
            CayleyGraph.Apply(_right[_firstLetter[h]], elements, elements);
        }
    }

    /// <summary>A word less its first letter is its parent's, less that letter, and then its own last one.</summary>
    private void TakeWordsOf(CayleyGraph graph)
    {
        for (int g = 1; g < _rest.Length; g++)
        {
            var (parent, letter) = (graph.Parent[g], graph.LastLetter[g]);
            _firstLetter[g] = parent == 0 ? letter : _firstLetter[parent];
            _rest[g] = parent == 0 ? 0 : _right[letter][_rest[parent]];
        }
    }

    /// <summary>Finds short words, and returns the table of right multiplication by each of their letters.</summary>
    private int[][] AddShortcuts(CayleyGraph graph, int[] inverses)
    {
        List<int[]> left = [.. graph.Forward.Select(table => graph.LeftTable(table[0]))];
        var (farthest, length) = Grow(left);
        for (int added = 0; length > LongestWord && added < MostShortcuts; added++)
        {
            left.Add(graph.LeftTable(farthest));
            left.Add(CayleyGraph.Invert(left[^1]));
            (farthest, length) = Grow(left);
        }

        // g·h = (h⁻¹·g⁻¹)⁻¹ turns a left table into a right one.
        List<int[]> right = [.. graph.Forward];
        foreach (var shortcut in left.Skip(graph.Forward.Length))
        {
            int[] inverseTimes = CayleyGraph.Invert(shortcut);
            right.Add(Array.ConvertAll(inverses, g => inverses[inverseTimes[g]]));
        }

        return [.. right];
    }

    /// <summary>Finds a shortest word for every element, breadth first, and returns the last and its length.</summary>
    private (int Farthest, int Length) Grow(List<int[]> left)
    {
        Array.Fill(_rest, -1, 1, _rest.Length - 1);
        var queue = new int[_rest.Length];
        for (int head = 0, tail = 1; head < tail; head++)
        {
            for (int s = 0; s < left.Count; s++)
            {
                int h = left[s][queue[head]];
                if (_rest[h] < 0)
                {
                    (_firstLetter[h], _rest[h]) = (s, queue[head]);
                    queue[tail++] = h;
                }
            }
        }
        int length = 0;
        for (int h = queue[^1]; h != 0; h = _rest[h])
        {
            length++;
        }

        return (queue[^1], length);
    }
}
