// The tables of a finite group. In Vec(G, ω) the objects are the elements, and the symbols are the cocycle. In Rep(G)
// the objects are the irreps, and P(a,b→c) are a basis of the intertwiners from a⊗b to c. Stacked, those of one a⊗b are
// an invertible matrix, whose inverse holds the inclusions I(a,b→c). By Schur's lemma a symbol is then any diagonal
// entry of P(e,c→d)·(P(a,b→e)⊗1)·(1⊗I(b,c→f))·I(a,f→d).

namespace MpuExact;

internal static class GroupTables
{
    /// <summary>The rules of a group. Each element is named by a word in the generators.</summary>
    public static FusionRing Elements(FiniteGroup group)
    {
        CategoryLimits.Objects.Check(group.Order);
        string Word(int g)
        {
            var letters = group.Word(g);
            var runs = new List<(string Letter, int Count)>();
            foreach (var (i, letter) in letters.Index())
            {
                if (i == 0 || letter != letters[i - 1])
                {
                    runs.Add((group.GeneratorNames[letter], letters.Skip(i).TakeWhile(x => x == letter).Count()));
                }
            }

            return g == 0
                ? "1"
                : string.Concat(runs.Select(run => run.Count == 1 ? run.Letter : run.Letter + run.Count));
        }

        string[] names = [.. Enumerable.Range(0, group.Order).Select(Word)];
        return FusionRing.Trusted(names, (g, h, k) => group.Multiply(g, h) == k ? 1 : 0);
    }

    public static FusionTable Vec(FiniteGroup group, Func<int, int, int, Cyclotomic> cocycle) =>
        FusionTable.WithoutMultiplicities(Elements(group), (g, h, k, _, _, _) => cocycle(g, h, k));

    /// <summary>The rules of the irreps, in the order of the character table.</summary>
    public static FusionRing Irreps(FiniteGroup group)
    {
        var table = group.CharacterTable;
        CategoryLimits.Objects.Check(table.Count);
        var rows = Enumerable.Range(0, table.Count);
        IReadOnlyList<int>[] products = [.. rows.SelectMany(a => rows.Select(b => table.Fusion(a, b)))];
        string[] names = [.. rows.Select(a => a == 0 ? "1" : $"r{a}")];
        return FusionRing.Trusted(names, (a, b, c) => products[a * table.Count + b][c]);
    }

    public static FusionTable Rep(FiniteGroup group)
    {
        var ring = Irreps(group);
        ring.RequireFewSymbols();
        Representation[] irreps = [.. ring.All.Select(group.CharacterTable.Irrep)];
        var projections = new List<Matrix>();
        var inclusions = new List<Matrix>();
        foreach (var (a, b) in ring.Pairs)
        {
            Matrix[] parts = [.. ring.Product(a, b).SelectMany(c => Intertwiners(irreps[a], irreps[b], irreps[c]))];
            var inverse = Matrix.Stack(parts).Inverse();
            int first = 0;
            foreach (var part in parts)
            {
                projections.Add(part);
                inclusions.Add(inverse.SelectColumns([.. Enumerable.Range(first, part.Rows)]));
                first += part.Rows;
            }
        }

        Matrix Identity(int a) => Matrix.Identity(irreps[a].Dimension);
        Matrix Symbols(int a, int b, int c, int d)
        {
            Matrix Row(FusionChannel e) =>
                projections[ring.Vertex(e.Via, c, d, e.Outer)].SelectRows([0])
                * projections[ring.Vertex(a, b, e.Via, e.Inner)].Kronecker(Identity(c));
            Matrix Column(FusionChannel f) =>
                Identity(a).Kronecker(inclusions[ring.Vertex(b, c, f.Via, f.Inner)])
                * inclusions[ring.Vertex(a, f.Via, d, f.Outer)].SelectColumns([0]);

            var rows = Matrix.Stack(ring.Rows(a, b, c, d).Select(Row));
            var columns = Matrix.Stack(ring.Columns(a, b, c, d).Select(f => Column(f).Transpose())).Transpose();
            return rows * columns;
        }

        return FusionTable.Trusted(ring, Symbols);
    }

    /// <summary>A basis of the P with P·(a⊗b)(g) = c(g)·P. The unknowns are the entries of P, row by row.</summary>
    private static IEnumerable<Matrix> Intertwiners(Representation a, Representation b, Representation c)
    {
        int width = a.Dimension * b.Dimension;
        Matrix Equations(int generator)
        {
            var product = a.Generators[generator].Kronecker(b.Generators[generator]);
            return Matrix.Identity(c.Dimension).Kronecker(product.Transpose())
                - c.Generators[generator].Kronecker(Matrix.Identity(width));
        }

        var equations = Enumerable.Range(0, c.Generators.Count).Select(Equations);
        var solutions = Matrix.Stack(equations.Append(Matrix.Zero(1, c.Dimension * width))).Kernel();
        return Enumerable
            .Range(0, solutions.Columns)
            .Select(k => Matrix.Create(c.Dimension, width, (i, j) => solutions[i * width + j, k]));
    }
}
