namespace MpuExact;

public sealed partial class FusionTable
{
    /// <summary>The same category, after each P(a,b→c)ᵢ is replaced by Σⱼ g[i,j]·P(a,b→c)ⱼ.</summary>
    /// <param name="gauge">An invertible matrix g of size N(a,b,c), asked for once for each c in each a·b.</param>
    /// <exception cref="ArgumentException">A matrix has the wrong size, or no inverse.</exception>
    public FusionTable InGauge(Func<int, int, int, Matrix> gauge)
    {
        // The share of each old vertex in the new ones, as part of a row and as part of a column.
        var inRow = new List<(int Vertex, Cyclotomic Factor)[]>();
        var inColumn = new List<(int Vertex, Cyclotomic Factor)[]>();
        foreach (var (a, b, c, _) in Ring.Vertices.Where(vertex => vertex.Copy == 0))
        {
            var (g, copies, first) = (gauge(a, b, c), Ring[a, b, c], Ring.Vertex(a, b, c));
            if (g.Rows != copies || g.Columns != copies || g.Rank() < copies)
            {
                string vertex = $"{Objects[a]}·{Objects[b]}→{Objects[c]}";
                throw new ArgumentException($"{vertex} needs an invertible matrix of size {copies}", nameof(gauge));
            }

            inRow.AddRange(RowsOf(g.Transpose(), first));
            inColumn.AddRange(RowsOf(g.Inverse(), first));
        }

        var sums = new Dictionary<Corners, Cyclotomic>();
        foreach (var (at, value) in Rows.All)
        {
            var terms =
                from ab in inRow[at.RowInner]
                from ec in inRow[at.RowOuter]
                from bc in inColumn[at.ColumnInner]
                from af in inColumn[at.ColumnOuter]
                let factor = ab.Factor * ec.Factor * bc.Factor * af.Factor
                select (new Corners(ab.Vertex, ec.Vertex, bc.Vertex, af.Vertex), factor);
            foreach (var (place, factor) in terms)
            {
                sums[place] = sums.GetValueOrDefault(place) + factor * value;
            }
        }

        return new(Ring, sums.Select(sum => (sum.Key, sum.Value)));
    }

    /// <summary>The table of some objects that are closed under products. With all of them, it is relabelled.</summary>
    /// <param name="objects">The old number of each new object, with the unit first.</param>
    /// <exception cref="ArgumentException">The objects repeat, or are not closed under products.</exception>
    public FusionTable Restrict(IReadOnlyList<int> objects)
    {
        if (objects is not [0, ..] || !Ring.GeneratedBy(objects).SequenceEqual(objects.Order()))
        {
            throw new ArgumentException("the objects must be distinct and closed under products, with the unit first");
        }

        var ring = Ring.Restrict(objects);
        int[] oldVertex =
        [
            .. ring.Vertices.Select(v => Ring.Vertex(objects[v.Left], objects[v.Right], objects[v.Product], v.Copy)),
        ];
        var newVertex = oldVertex.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var symbols =
            from inner in Enumerable.Range(0, oldVertex.Length)
            let next = ring.VerticesOf(ring.Vertices[inner].Product)
            from outer in Enumerable.Range(next.Start, next.End - next.Start)
            from term in Rows.Row(oldVertex[inner], oldVertex[outer])
            select (new Corners(inner, outer, newVertex[term.Inner], newVertex[term.Outer]), term.Value);
        return new(ring, symbols);
    }

    /// <summary>The image under the automorphism that raises each root of unity to a power.</summary>
    /// <exception cref="ArgumentException">The power shares a factor with the conductor of a symbol.</exception>
    public FusionTable Galois(long power) => new(Ring, Rows.All.Select(s => (s.At, s.Value.Galois(power))));

    /// <summary>
    /// The product of two categories. The pair of objects (a, b) has the number a·<see cref="Rank"/> of the other + b.
    /// </summary>
    public FusionTable Times(FusionTable other)
    {
        int n = other.Rank;
        CategoryLimits.Objects.Check((long)Rank * n);
        CategoryLimits.Symbols.Check((long)Rows.Count * other.Rows.Count);
        var ring = FusionRing.Trusted(PairNames(Objects, other.Objects), (a, b, c) =>
            Ring[a / n, b / n, c / n] * other.Ring[a % n, b % n, c % n]
        );

        int Pair(int mine, int theirs)
        {
            var (v, w) = (Ring.Vertices[mine], other.Ring.Vertices[theirs]);
            int copy = v.Copy * other.Ring[w.Left, w.Right, w.Product] + w.Copy;
            return ring.Vertex(v.Left * n + w.Left, v.Right * n + w.Right, v.Product * n + w.Product, copy);
        }

        Corners Pairs(Corners x, Corners y) =>
            new(
                Pair(x.RowInner, y.RowInner),
                Pair(x.RowOuter, y.RowOuter),
                Pair(x.ColumnInner, y.ColumnInner),
                Pair(x.ColumnOuter, y.ColumnOuter)
            );
        return new(ring, from x in Rows.All from y in other.Rows.All select (Pairs(x.At, y.At), x.Value * y.Value));
    }

    private static IEnumerable<(int Vertex, Cyclotomic Factor)[]> RowsOf(Matrix matrix, int firstVertex) =>
        matrix
            .Entries.GroupBy(entry => entry.Row)
            .OrderBy(row => row.Key)
            .Select(row => row.Select(entry => (firstVertex + entry.Column, entry.Value)).ToArray());

    /// <summary>Names such as t_m. If two of those are alike, the pairs are numbered.</summary>
    private static string[] PairNames(IReadOnlyList<string> first, IReadOnlyList<string> second)
    {
        string[] names = ["1", .. first.SelectMany(a => second.Select(b => $"{a}_{b}")).Skip(1)];
        return names.Distinct().Count() == names.Length ? names : ["1", .. names.Skip(1).Select((_, i) => $"x{i + 1}")];
    }
}
