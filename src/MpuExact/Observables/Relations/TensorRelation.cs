namespace MpuExact;

/// <summary>Two operators on one site, compared by their simple blocks. A unitary has only one.</summary>
internal sealed class TensorRelation
{
    private readonly Mpo _first;
    private readonly Mpo _second;
    private readonly bool _areUnitary;

    public TensorRelation(Mpo first, Mpo second, bool areUnitary)
    {
        Mpo Prepared(Mpo mpo) => areUnitary ? SparseGauge.ForProducts(mpo.Trim()).Tensor : mpo.Trim();
        (_first, _second, _areUnitary) = (Prepared(first), Prepared(second), areUnitary);
    }

    /// <summary>The λ with first = λᴸ·second, or null.</summary>
    public PhaseSum? Weight() => Weight(_first, _second);

    /// <summary>The λ with first·second = λᴸ·second·first, or null.</summary>
    public PhaseSum? CommutatorWeight() => Weight(Product(_first, _second), Product(_second, _first));

    private Mpo Product(Mpo later, Mpo earlier) =>
        _areUnitary ? ProductColumns.Trim(later, earlier).Trimmed : (later * earlier).Trim();

    private PhaseSum? Weight(Mpo first, Mpo second)
    {
        if (_areUnitary)
        {
            return new SimpleBlock(second).Match(new(first))?.Weight;
        }

        if (first == second)
        {
            return Cyclotomic.One;
        }

        // The weight takes one block of the second to some block of the first, which fixes it up to a root of unity.
        var candidates =
            from known in second.Blocks().Take(1)
            from other in first.Blocks()
            let match = known.Block.Match(other.Block)
            where match is not null
            from turn in Enumerable.Range(0, known.Block.Period)
            select match.Weight * Cyclotomic.E(known.Block.Period, turn);
        return candidates
            .Where(weight => first == second.Weighted(weight))
            .Select(weight => (PhaseSum?)weight)
            .FirstOrDefault();
    }
}
