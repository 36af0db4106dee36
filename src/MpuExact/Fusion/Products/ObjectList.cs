namespace MpuExact;

/// <summary>Simple blocks that differ by more than a weight and a shift, in which others are looked up.</summary>
/// <remarks>Looking up is thread-safe, and adding is not.</remarks>
internal sealed class ObjectList
{
    private readonly List<SimpleBlock> _blocks = [];

    /// <summary>For each object, one of its shifts of least bond.</summary>
    private readonly List<Lazy<ShiftedBlock>> _anchors = [];

    public ObjectList(IEnumerable<SimpleBlock> blocks)
    {
        foreach (var block in blocks)
        {
            _blocks.Add(block);
            _anchors.Add(new(() => ShiftOrbit.Least(block)));
        }
    }

    public IReadOnlyList<SimpleBlock> Blocks => _blocks;

    /// <summary>An operator as a sum of the objects, all of which are known.</summary>
    public FusionTerm[] Expand(Mpo mpo) =>
        Terms(mpo, _ => throw new NotConstructedException("a block of a product was not matched with any object"));

    /// <summary>An operator as a sum of objects. Its blocks that are new are added.</summary>
    /// <exception cref="LimitExceededException">There are too many objects, or a new one is too large.</exception>
    public FusionTerm[] Absorb(Mpo mpo) => Terms(mpo, Add);

    private FusionTerm[] Terms(Mpo mpo, Func<ShiftedBlock, FusionTerm> ifNew)
    {
        var terms = new List<FusionTerm>();
        foreach (var (block, multiplicity) in mpo.Blocks(likely: _blocks))
        {
            var term = FindUnshifted(block);
            if (term is null)
            {
                var least = ShiftOrbit.Least(block);
                term = FindShifted(least) ?? ifNew(least);
            }

            terms.Add(term with { Multiplicity = multiplicity });
        }

        return [.. terms.OrderBy(term => term.Target).ThenBy(term => term.Shift)];
    }

    private FusionTerm? FindUnshifted(SimpleBlock block)
    {
        foreach (var (index, known) in _blocks.Index())
        {
            if (known.Match(block) is { } match)
            {
                return new(index, 1, 0, match.Weight);
            }
        }

        return null;
    }

    private FusionTerm? FindShifted(ShiftedBlock least) =>
        _anchors.Exists(anchor => anchor.Value.Block.BondDimension == least.Block.BondDimension)
            ? ShiftOrbit.Level(least).Select(FindAnchor).FirstOrDefault(found => found is not null)
            : null;

    /// <summary>If Tˢ·block = λᴸ·Tᵗ·O, then the block is λᴸ·Tᵗ⁻ˢ·O.</summary>
    private FusionTerm? FindAnchor(ShiftedBlock member)
    {
        foreach (var (index, anchor) in _anchors.Select(anchor => anchor.Value).Index())
        {
            if (anchor.Block.Match(member.Block) is { } match)
            {
                return new(index, 1, anchor.Shift - member.Shift, match.Weight);
            }
        }

        return null;
    }

    private FusionTerm Add(ShiftedBlock least)
    {
        FusionLimits.Rank.Check(_blocks.Count + 1);
        FusionLimits.ObjectBond.Check(least.Block.BondDimension);
        var block = new SimpleBlock(SparseGauge.ForProducts(least.Block.Operator).Tensor);
        _blocks.Add(block);
        _anchors.Add(new(new ShiftedBlock(0, block)));
        return new(_blocks.Count - 1, 1, -least.Shift, 1);
    }
}
