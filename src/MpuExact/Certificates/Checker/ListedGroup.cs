namespace MpuExact;

/// <summary>The checker's own list of a matrix group's elements, in the order of their shortest words.</summary>
internal sealed class ListedGroup
{
    /// <summary>For each element, its product with each generator.</summary>
    private readonly List<int[]> _times = [];

    public ListedGroup(IReadOnlyList<Matrix> generators)
    {
        Generators = generators.Count;
        List<Matrix> elements = [Matrix.Identity(Generators > 0 ? generators[0].Rows : 1)];
        var numbers = new Dictionary<Matrix, int> { [elements[0]] = 0 };
        Exponents.Add(new long[Generators]);
        for (int g = 0; g < elements.Count; g++)
        {
            _times.Add(new int[Generators]);
            for (int s = 0; s < Generators; s++)
            {
                var product = elements[g] * generators[s];
                if (numbers.TryAdd(product, elements.Count))
                {
                    Checker.Require(product.Trace().IsAlgebraicInteger, "the group is infinite");
                    GroupLimits.Order.Check(elements.Count + 1);
                    elements.Add(product);
                    Tree.Add((g, s));
                    Exponents.Add([.. Exponents[g]]);
                    Exponents[^1][s]++;
                }

                _times[g][s] = numbers[product];
            }
        }
    }

    public int Order => _times.Count;

    /// <summary>The number of generators.</summary>
    public int Generators { get; }

    /// <summary>
    /// For each element but the identity, the element and the generator whose product first reached it.
    /// </summary>
    public List<(int Parent, int Generator)> Tree { get; } = [];

    /// <summary>How often each generator occurs in each element's word.</summary>
    public List<long[]> Exponents { get; } = [];

    public IEnumerable<(int From, int Generator, int To)> Edges =>
        from g in Enumerable.Range(0, Order)
        from s in Enumerable.Range(0, Generators)
        select (g, s, _times[g][s]);

    /// <summary>The product of one matrix for each generator along every element's word.</summary>
    public List<Matrix> Along(IReadOnlyList<Matrix> generators, int size)
    {
        List<Matrix> products = [Matrix.Identity(size)];
        foreach (var (parent, s) in Tree)
        {
            products.Add(products[parent] * generators[s]);
        }

        return products;
    }

    /// <summary>The edges met on following the word of h from g, and the product g·h at which they end.</summary>
    public (List<(int From, int Generator)> Edges, int End) Walk(int g, int h)
    {
        var word = new Stack<int>();
        for (int prefix = h; prefix > 0; prefix = Tree[prefix - 1].Parent)
        {
            word.Push(Tree[prefix - 1].Generator);
        }

        var edges = new List<(int, int)>();
        int reached = g;
        foreach (int s in word)
        {
            edges.Add((reached, s));
            reached = _times[reached][s];
        }

        return (edges, reached);
    }

    public int Times(int g, int generator) => _times[g][generator];

    /// <summary>The first element of each conjugacy class, by order, then size.</summary>
    public List<(int Element, int Order, int Size)> Classes()
    {
        int[] inverses = [.. Enumerable.Range(0, Generators).Select(s => _times.FindIndex(row => row[s] == 0))];
        var seen = new HashSet<int>();
        var classes = new List<(int Element, int Order, int Size)>();
        for (int g = 0; g < Order; g++)
        {
            if (!seen.Add(g))
            {
                continue;
            }

            List<int> members = [g];
            for (int k = 0; k < members.Count; k++)
            {
                for (int s = 0; s < Generators; s++)
                {
                    int conjugate = Times(Walk(inverses[s], members[k]).End, s);
                    if (seen.Add(conjugate))
                    {
                        members.Add(conjugate);
                    }
                }
            }

            classes.Add((g, OrderOf(g), members.Count));
        }

        return [.. classes.OrderBy(c => c.Order).ThenBy(c => c.Size)];
    }

    private int OrderOf(int g)
    {
        int order = 1;
        for (int power = g; power != 0; power = Walk(power, g).End)
        {
            order++;
        }

        return order;
    }
}
