namespace MpuExact;

/// <summary>The objects of a closure, scaled, shifted and named, with the unit first; and all their products.</summary>
internal sealed class ProductTable
{
    public const string UnitName = "1";

    private readonly ObjectList _found;

    /// <summary>The objects as the closure numbers them, in their new order.</summary>
    private readonly int[] _order;

    public ProductTable(Closure closure, IReadOnlyList<string> reservedNames)
    {
        var blocks = Normalisation.Of(closure.Blocks, closure.Rules);
        int rank = blocks.Length;
        var all = Enumerable.Range(0, rank);
        _found = new(blocks);

        // A product that the closure took still holds, unless one of its objects has changed since.
        bool IsUnchanged(int a) => blocks[a] == closure.Blocks[a];
        (TrimmingMaps Trimming, IReadOnlyList<FusionTerm> Terms) Multiply((int A, int B) pair)
        {
            var earlier = IsUnchanged(pair.A) && IsUnchanged(pair.B) ? closure.ProductOf(pair.A, pair.B) : null;
            var trimming = earlier?.Trimming ?? ProductColumns.Trim(blocks[pair.A].Operator, blocks[pair.B].Operator);
            bool stillHolds = earlier?.Terms.All(term => IsUnchanged(term.Target)) == true;
            return (trimming, stillHolds ? earlier!.Terms : _found.Expand(trimming.Trimmed));
        }

        var products = Cores.Map([.. all.SelectMany(_ => all, (a, b) => (a, b))], Multiply);
        int? unit = new RuleTable(rank, (a, b) => products[a * rank + b].Terms).Unit;
        _order = [.. all.OrderByDescending(a => a == unit)];

        Blocks = Array.ConvertAll(_order, a => blocks[a]);
        Names = NamesOf(closure, unit, reservedNames);
        Products = new ObjectProduct[rank, rank];
        foreach (var (a, b) in all.SelectMany(_ => all, (a, b) => (a, b)))
        {
            var (trimming, terms) = products[_order[a] * rank + _order[b]];
            Products[a, b] = new(trimming, Renumbered(terms), Blocks);
        }
    }

    public SimpleBlock[] Blocks { get; }

    public string[] Names { get; }

    public ObjectProduct[,] Products { get; }

    /// <summary>An operator as a sum of the objects.</summary>
    public FusionTerm[] Expand(Mpo mpo) => Renumbered(_found.Expand(mpo));

    private FusionTerm[] Renumbered(IEnumerable<FusionTerm> terms) =>
        [
            .. terms
                .Select(term => term with { Target = Array.IndexOf(_order, term.Target) })
                .OrderBy(term => term.Target),
        ];

    /// <summary>The generating blocks keep their names, and the other objects get the letters that are left.</summary>
    private string[] NamesOf(Closure closure, int? unit, IReadOnlyList<string> reserved)
    {
        var generating = _order.Where(a => a == unit || a < closure.GeneratingCount);
        string[] kept = [.. generating.Select(a => a == unit ? UnitName : closure.Names[a])];
        var letters = Closure.Letters().Except([.. reserved, .. kept], StringComparer.OrdinalIgnoreCase);
        return [.. kept.Concat(letters).Take(_order.Length)];
    }
}
