namespace MpuExact;

public sealed partial class MpoFusion
{
    private readonly Lazy<(FusionTable? Table, string? WhyNot)> _symbols;

    /// <summary>The F-symbols, in the gauge of <see cref="FusionTensors"/>, or null if there are none.</summary>
    /// <exception cref="LimitExceededException">The table is too large.</exception>
    public FusionTable? Table => _symbols.Value.Table;

    /// <summary>Why <see cref="Table"/> is null, or null if it is not.</summary>
    public string? WhyThereAreNoSymbols => _symbols.Value.WhyNot;

    /// <summary>
    /// The matrices P(a,b→c) on the left bond, one for each copy of c in a·b. With T the tensor of a·b and λ the copy's
    /// weight, P·T[s]·T[w] = λ·O_c[s]·P·T[w] for every letter s and all long words w.
    /// </summary>
    /// <returns>Null if the product translates, or is not the direct sum of its blocks.</returns>
    public IReadOnlyList<Matrix>? FusionTensors(int a, int b, int c) =>
        ProductOf(a, b).Copies?[c].Select(copy => copy.Tensor).ToArray();

    private (FusionTable? Table, string? WhyNot) FindSymbols()
    {
        int[] all = [.. Enumerable.Range(0, Rank)];
        return Ring is null ? (null, WhyNoFusionTensors(all) ?? _ring.Value.WhyNot) : SymbolsOf(Ring, all);
    }

    private string? WhyNoFusionTensors(int[] objects)
    {
        var pairs = objects.SelectMany(_ => objects, (a, b) => (A: a, B: b)).ToList();
        if (pairs.Exists(pair => _products[pair.A, pair.B].Translates))
        {
            return "the rules translate";
        }

        var copies = Cores.Map(pairs, pair => _products[pair.A, pair.B].Copies);
        return Array.IndexOf(copies, null) is >= 0 and int k
            ? $"{Objects[pairs[k].A].Name}·{Objects[pairs[k].B].Name} is not semisimple, and has no fusion tensors"
            : null;
    }

    /// <summary>The table of some objects that are closed under products, whose rules are given.</summary>
    private (FusionTable? Table, string? WhyNot) SymbolsOf(FusionRing ring, int[] objects)
    {
        if (WhyNoFusionTensors(objects) is { } why)
        {
            return (null, why);
        }

        var blocks = ring.Blocks().ToList();
        var matrices = Cores.Map(blocks, f => Recouple(objects[f.A], objects[f.B], objects[f.C], objects[f.D]));
        if (Array.Exists(matrices, matrix => matrix is null))
        {
            return (null, "the two ways to fuse three objects give different weights");
        }

        var byBlock = blocks.Zip(matrices).ToDictionary();
        return (FusionTable.FromMatrices(ring, (a, b, c, d) => byBlock[(a, b, c, d)]!), null);
    }

    /// <summary>F(a,b,c,d). Only trees with the same weight are combinations of each other.</summary>
    private Matrix? Recouple(int a, int b, int c, int d)
    {
        var rows = Trees(_products[a, b], e => _products[e, c], d);
        var columns = Trees(_products[b, c], f => _products[a, f], d);
        var recoupling = new Recoupling(OperatorOf(a), OperatorOf(b), OperatorOf(c), _products[a, b].Trimming);
        var entries = new List<(int, int, Cyclotomic)>();
        foreach (var weight in rows.Select(tree => tree.Weight).Distinct())
        {
            var fromLeft = rows.FindAll(tree => tree.Weight == weight);
            var fromRight = columns.FindAll(tree => tree.Weight == weight);
            if (
                fromLeft.Count != fromRight.Count
                || recoupling.Measure(
                    OperatorOf(d),
                    fromLeft.ConvertAll(e => e.Tree),
                    fromRight.ConvertAll(f => f.Tree)
                )
                    is not { } part
            )
            {
                return null;
            }

            entries.AddRange(part.Entries.Select(x => (fromLeft[x.Row].Place, fromRight[x.Column].Place, x.Value)));
        }

        return Matrix.FromEntries(rows.Count, columns.Count, entries);
    }

    /// <summary>The trees into d that start with one product, in the order of <see cref="FusionRing.Rows"/>.</summary>
    private static List<(int Place, Cyclotomic Weight, TreeTensors Tree)> Trees(
        ObjectProduct first,
        Func<int, ObjectProduct> second,
        int d
    )
    {
        var trees =
            from inner in first.Copies!.SelectMany(copies => copies)
            from outer in second(inner.Target).Copies![d]
            select (Weight: inner.Weight * outer.Weight, Tree: new TreeTensors(inner.Tensor, outer.Tensor));
        return [.. trees.Select((each, place) => (place, each.Weight, each.Tree))];
    }

    private Mpo OperatorOf(int a) => Objects[a].Block.Operator;
}
