namespace MpuExact;

/// <summary>
/// Fusion rules a·b = Σ N(a,b,c)·c, which are associative and have a unit and duals. Objects are numbered from 0, and
/// 0 is the unit.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed partial class FusionRing
{
    // The vertices are sorted by (a, b, c, copy), and those of (a, b, c) start at _starts[(a·rank + b)·rank + c].
    private readonly int[] _starts;
    private readonly FusionVertex[] _vertices;
    private readonly int[][] _products;
    private readonly int[] _duals;

    private FusionRing(IReadOnlyList<string> objects, Func<int, int, int, int> multiplicity)
    {
        RequireNames(objects);
        Objects = [.. objects];
        Rank = objects.Count;
        _starts = new int[Rank * Rank * Rank + 1];
        _products = new int[Rank * Rank][];
        var vertices = new List<FusionVertex>();
        foreach (var (a, b) in Pairs)
        {
            for (int c = 0; c < Rank; c++)
            {
                int copies = multiplicity(a, b, c);
                ArgumentOutOfRangeException.ThrowIfNegative(copies, nameof(multiplicity));
                if (copies > 0)
                {
                    CategoryLimits.Symbols.Check((long)vertices.Count + copies);
                    vertices.AddRange(Enumerable.Range(0, copies).Select(copy => new FusionVertex(a, b, c, copy)));
                }

                _starts[Place(a, b, c) + 1] = vertices.Count;
            }

            _products[a * Rank + b] = [.. All.Where(c => this[a, b, c] > 0)];
        }

        _vertices = [.. vertices];
        _duals = [.. All.Select(a => All.FirstOrDefault(b => this[a, b, 0] > 0, -1))];
        HasMultiplicities = vertices.Exists(vertex => vertex.Copy > 0);
    }

    /// <summary>The names of the objects.</summary>
    public IReadOnlyList<string> Objects { get; }

    /// <summary>The number of objects.</summary>
    public int Rank { get; }

    /// <summary>Whether some product holds an object twice.</summary>
    public bool HasMultiplicities { get; }

    /// <summary>Whether a·b is always b·a.</summary>
    public bool IsCommutative =>
        _vertices.All(v => this[v.Left, v.Right, v.Product] == this[v.Right, v.Left, v.Product]);

    internal IEnumerable<int> All => Enumerable.Range(0, Rank);

    internal IEnumerable<(int A, int B)> Pairs => All.SelectMany(a => All.Select(b => (a, b)));

    internal IReadOnlyList<FusionVertex> Vertices => _vertices;

    /// <summary>The number N(a,b,c) of copies of c in a·b.</summary>
    public int this[int a, int b, int c] => _starts[Place(a, b, c) + 1] - _starts[Place(a, b, c)];

    /// <summary>The rules with these multiplicities N(a,b,c).</summary>
    /// <param name="objects">Distinct names, with the unit first.</param>
    /// <param name="multiplicity">The number of copies of c in a·b.</param>
    /// <exception cref="FusionTableException">They have no unit, lack a dual, or are not associative.</exception>
    public static FusionRing FromRules(IReadOnlyList<string> objects, Func<int, int, int, int> multiplicity)
    {
        var ring = new FusionRing(objects, multiplicity);
        RingAxioms.Require(ring);
        return ring;
    }

    /// <summary>The distinct objects in a·b, ascending.</summary>
    public IReadOnlyList<int> Product(int a, int b) => _products[Place(a, b, 0) / Rank].AsReadOnly();

    /// <summary>The object whose product with this one holds the unit.</summary>
    public int Dual(int a) => _duals[a];

    /// <summary>Whether the product of an object with its dual is the unit alone.</summary>
    public bool IsInvertible(int a) => Product(a, Dual(a)).Count == 1;

    /// <summary>The rows of F(a,b,c,d), in order: the ways from (a·b)·c to d.</summary>
    public IReadOnlyList<FusionChannel> Rows(int a, int b, int c, int d) =>
        [.. Product(a, b).SelectMany(e => Channels(e, this[a, b, e], this[e, c, d]))];

    /// <summary>The columns of F(a,b,c,d), in order: the ways from a·(b·c) to d.</summary>
    public IReadOnlyList<FusionChannel> Columns(int a, int b, int c, int d) =>
        [.. Product(b, c).SelectMany(f => Channels(f, this[b, c, f], this[a, f, d]))];

    /// <summary>The product a·b as a sum, such as <c>1 + 2·t</c>.</summary>
    public string Describe(int a, int b)
    {
        var terms = Product(a, b).Select(c => this[a, b, c] == 1 ? Objects[c] : $"{this[a, b, c]}·{Objects[c]}");
        return string.Join(" + ", terms.DefaultIfEmpty("0"));
    }

    /// <summary>Rules that are known to satisfy the axioms.</summary>
    internal static FusionRing Trusted(IReadOnlyList<string> objects, Func<int, int, int, int> multiplicity) =>
        new(objects, multiplicity);

    internal int Vertex(int a, int b, int c, int copy = 0) => _starts[Place(a, b, c)] + copy;

    /// <summary>The vertices of a·b are consecutive, and so are those of a times anything.</summary>
    internal (int Start, int End) VerticesOf(int a, int b) => (Vertex(a, b, 0), _starts[Place(a, b, 0) + Rank]);

    internal (int Start, int End) VerticesOf(int a) => (Vertex(a, 0, 0), _starts[(a + 1) * Rank * Rank]);

    /// <summary>The factors and totals of the matrices F that are not empty.</summary>
    internal IEnumerable<(int A, int B, int C, int D)> Blocks() =>
        from pair in Pairs
        from c in All
        from d in Product(pair.A, pair.B).SelectMany(e => Product(e, c)).Distinct().Order()
        select (pair.A, pair.B, c, d);

    /// <summary>Refuses, before any is computed, more entries of the matrices F than the limit.</summary>
    internal void RequireFewSymbols()
    {
        long count = 0;
        foreach (var (a, b, c, d) in Blocks())
        {
            long size = Product(a, b).Sum(e => (long)this[a, b, e] * this[e, c, d]);
            count += size * size;
            CategoryLimits.Symbols.Check(count);
        }
    }

    internal Corners CornersOf(in FusionSymbol s) =>
        new(
            Vertex(s.A, s.B, s.E.Via, s.E.Inner),
            Vertex(s.E.Via, s.C, s.D, s.E.Outer),
            Vertex(s.B, s.C, s.F.Via, s.F.Inner),
            Vertex(s.A, s.F.Via, s.D, s.F.Outer)
        );

    internal FusionSymbol SymbolAt(Corners corners, Cyclotomic value)
    {
        var (ab, ec) = (_vertices[corners.RowInner], _vertices[corners.RowOuter]);
        var (bc, af) = (_vertices[corners.ColumnInner], _vertices[corners.ColumnOuter]);
        var row = new FusionChannel(ab.Product, ab.Copy, ec.Copy);
        var column = new FusionChannel(bc.Product, bc.Copy, af.Copy);
        return new(ab.Left, ab.Right, ec.Right, ec.Product, row, column, value);
    }

    private static IEnumerable<FusionChannel> Channels(int via, int innerCopies, int outerCopies) =>
        Enumerable
            .Range(0, innerCopies * outerCopies)
            .Select(pair => new FusionChannel(via, pair / outerCopies, pair % outerCopies));

    private static void RequireNames(IReadOnlyList<string> objects)
    {
        CategoryLimits.Objects.Check(objects.Count);
        if (objects.Count == 0 || objects.Any(string.IsNullOrEmpty) || objects.Distinct().Count() < objects.Count)
        {
            throw new ArgumentException("the objects need distinct names, with the unit first", nameof(objects));
        }
    }

    private int Place(int a, int b, int c) =>
        (uint)a < Rank && (uint)b < Rank && (uint)c < Rank
            ? (a * Rank + b) * Rank + c
            : throw new ArgumentOutOfRangeException(nameof(a), $"The objects are numbered from 0 to {Rank - 1}.");
}
