// The product T of two objects, with its fusion tensors. Trimming gives R·E·T[w]·C = N[w]·R, for the trimmed tensor N.
// If X·N = λ·O_c·X, then P = X·R·E has P·T[s] = λ·O_c[s]·P up to rows that long words annihilate. There are as many
// such X as copies of each term exactly when N is the direct sum of its blocks.

namespace MpuExact;

/// <summary>The fusion tensor of one copy of an object in a product, and its weight.</summary>
internal sealed record FusedCopy(int Target, Cyclotomic Weight, Matrix Tensor);

internal sealed class ObjectProduct
{
    private readonly Lazy<ILookup<int, FusedCopy>?> _copies;

    public ObjectProduct(TrimmingMaps trimming, IEnumerable<FusionTerm> terms, IReadOnlyList<SimpleBlock> objects)
    {
        (Trimming, Terms) = (trimming, [.. terms.OrderBy(term => term.Target)]);
        _copies = new(() => FindCopies(objects));
    }

    public TrimmingMaps Trimming { get; }

    public IReadOnlyList<FusionTerm> Terms { get; }

    public bool Translates => Terms.Any(term => term.Shift != 0);

    /// <summary>The copies of each object. It is null if the product translates, or is not semisimple.</summary>
    public ILookup<int, FusedCopy>? Copies => _copies.Value;

    private ILookup<int, FusedCopy>? FindCopies(IReadOnlyList<SimpleBlock> objects)
    {
        if (Translates)
        {
            return null;
        }

        var toTrimmed = Trimming.Rows * Trimming.ColumnPivots;
        var copies = new List<FusedCopy>();
        foreach (var (target, multiplicity, _, weight) in Terms)
        {
            var maps = objects[target].Intertwiners(Trimming.Trimmed.Weighted(1 / weight));
            if (maps.Count < multiplicity)
            {
                return null;
            }

            copies.AddRange(maps.Select(map => new FusedCopy(target, weight, map * toTrimmed)));
        }

        return copies.ToLookup(copy => copy.Target);
    }
}
