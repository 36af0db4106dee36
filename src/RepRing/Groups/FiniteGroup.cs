namespace RepRing;

/// <summary>
/// A finite group with chosen generators. Its elements are the numbers from 0, the identity, to <see cref="Order"/> −
/// 1.
/// </summary>
/// <remarks>
/// Immutable and thread-safe; derived data is computed on first use. Elements are numbered by their shortest words in
/// the generators, so every numbering, table and coordinate is the same on every run.
/// </remarks>
public sealed partial class FiniteGroup
{
    private const int Letters = 26;

    private readonly Lazy<int[]> _inverses;
    private readonly Lazy<ShortWords> _words;
    private readonly Lazy<ConjugationOrbits> _orbits;
    private readonly Lazy<(ConjugacyClass[] Classes, int[] ClassOf)> _classes;
    private readonly Lazy<int> _exponent;
    private readonly Lazy<PrimeField> _field;
    private readonly IReadOnlyList<(long Prime, long Power)> _factors;

    internal FiniteGroup(
        CayleyGraph graph,
        IReadOnlyList<string>? names = null,
        IReadOnlyList<Permutation>? permutations = null,
        string? name = null
    )
    {
        Graph = graph;
        Generators = [.. graph.Forward.Select(table => table[0])];
        GeneratorNames = names ?? DefaultNames(Generators.Count);
        Permutations = permutations;
        Name = name ?? ListOfGenerators();
        _factors = Integers.Factor(Order);
        _inverses = new(graph.Inverses);
        _words = new(() => new(graph, _inverses));
        _orbits = new(() => new(this));
        _classes = new(() => _orbits.Value.Classes());
        _exponent = new(FindExponent);
        _field = new(() => PrimeField.Splitting(2L * Exponent * Order).First());
    }

    /// <summary>
    /// The group's name, or its generators. For a group of permutations, <see cref="Parse"/> reads it back.
    /// </summary>
    public string Name { get; }

    /// <summary>The number of elements.</summary>
    public int Order => Graph.Order;

    /// <summary>The element that each generator is.</summary>
    public IReadOnlyList<int> Generators { get; }

    /// <summary>The generators' names: a, b, c, … unless others were given.</summary>
    public IReadOnlyList<string> GeneratorNames { get; }

    /// <summary>The generators as permutations, or null if the group was not given so.</summary>
    public IReadOnlyList<Permutation>? Permutations { get; }

    /// <summary>Whether all elements commute.</summary>
    public bool IsAbelian => Graph.GeneratorsCommute();

    /// <summary>The least common multiple of the elements' orders.</summary>
    public int Exponent => _exponent.Value;

    /// <summary>The conjugacy classes, by order, then size, then representative.</summary>
    public IReadOnlyList<ConjugacyClass> Classes => _classes.Value.Classes.AsReadOnly();

    internal CayleyGraph Graph { get; }

    /// <summary>
    /// A field of more than 2⁶¹ elements that holds the values of every linear and projective character.
    /// </summary>
    internal PrimeField Field => _field.Value;

    /// <summary>The number of classes, which is known long before their orders are.</summary>
    internal int ClassCount => IsAbelian ? Order : _orbits.Value.Count;

    internal ShortWords Words => _words.Value;

    internal int[] ClassNumbers => _classes.Value.ClassOf;

    /// <summary>The product g·h.</summary>
    public int Multiply(int g, int h) => Words.Multiply(Checked(g), Checked(h));

    /// <summary>The inverse of an element.</summary>
    public int Inverse(int g) => _inverses.Value[Checked(g)];

    /// <summary>The conjugate k·g·k⁻¹.</summary>
    public int Conjugate(int g, int k) => Multiply(Multiply(k, g), Inverse(k));

    /// <summary>An integer power of an element.</summary>
    public int Power(int g, long exponent)
    {
        int power = 0;
        for (exponent = Integers.Mod(exponent, Order); exponent > 0; exponent >>= 1, g = Multiply(g, g))
        {
            if (exponent % 2 == 1)
            {
                power = Multiply(power, g);
            }
        }
        return power;
    }

    /// <summary>The order of an element.</summary>
    public int OrderOf(int g)
    {
        int order = Order;
        foreach (var (prime, _) in _factors)
        {
            while (order % prime == 0 && Power(g, order / prime) == 0)
            {
                order /= (int)prime;
            }
        }
        return order;
    }

    /// <summary>The position of an element's class in <see cref="Classes"/>.</summary>
    public int ClassOf(int g) => ClassNumbers[Checked(g)];

    /// <summary>For each class, the position of the class of its members' powers.</summary>
    public IReadOnlyList<int> PowerMap(long exponent) =>
        [.. Classes.Select(c => ClassOf(Power(c.Representative, exponent)))];

    /// <summary>The positions of the generators whose product is the element: its shortest such word.</summary>
    public IReadOnlyList<int> Word(int g) => Graph.Word(Checked(g));

    /// <summary>The subgroup that some elements generate.</summary>
    public Subgroup Subgroup(params IReadOnlyList<int> generators) =>
        new(this, [.. generators.Select(Checked)], withPermutations: true);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>
    /// The product of the generators' images along each element's word, remembered as it is asked for.
    /// </summary>
    internal Func<int, T> Extend<T>(T identity, Func<T, int, T> timesGenerator)
    {
        var known = new System.Collections.Concurrent.ConcurrentDictionary<int, T> { [0] = identity };
        return element =>
        {
            var path = new Stack<int>();
            T? value;
            for (int g = Checked(element); !known.TryGetValue(g, out value); g = Graph.Parent[g])
            {
                path.Push(g);
            }

            foreach (int g in path)
            {
                value = timesGenerator(value, Graph.LastLetter[g]);
                known[g] = value;
            }

            return value;
        };
    }

    /// <summary>The elements that some generate, breadth first.</summary>
    internal List<int> Span(IReadOnlyList<int> generators) =>
        CayleyGraph.Explore(0, generators.Count, (g, s) => Multiply(g, generators[s])).States;

    internal int Checked(int element) =>
        (uint)element < Order
            ? element
            : throw new ArgumentOutOfRangeException(
                nameof(element),
                $"The elements are 0 to {Order - 1}, not {element}."
            );

    private static string[] DefaultNames(int count) =>
        [.. Enumerable.Range(0, count).Select(s => count <= Letters ? ((char)('a' + s)).ToString() : $"g{s + 1}")];

    private string ListOfGenerators() =>
        Permutations is null
            ? $"<{string.Join(",", GeneratorNames)}>"
            : string.Join(",", Permutations.DefaultIfEmpty(Permutation.Identity));

    private int FindExponent()
    {
        var orders = IsAbelian ? Generators.Select(OrderOf) : Classes.Select(c => c.Order);
        return orders.Aggregate(1, Integers.Lcm);
    }
}
