namespace MpuExact;

/// <summary>Collects from the fusion of some operators what its certificate holds.</summary>
internal sealed class FusionWitnesses(MpoFusion fusion)
{
    private readonly Dictionary<(int Object, int Shift), SimpleBlock> _shifted = [];
    private readonly List<ShiftWitness> _shifts = [];

    public FusionRecord ToRecord()
    {
        IReadOnlyList<PeelWitness>[] rules =
        [
            .. fusion.Rules.Select(rule => Peel(fusion.ProductOf(rule.Left, rule.Right).Trimming, rule.Terms)),
        ];
        GeneratorClaim[] generators =
        [
            .. fusion.Generators.Select(each => new GeneratorClaim(
                each.Name,
                MpuTensor.Of(each.Operator),
                Peel(new(each.Operator), each.Terms)
            )),
        ];
        var objects = fusion.Objects.Select(each => (each.Name, MpuTensor.Of(each.Block.Operator)));
        return new([.. objects], _shifts, generators, rules, fusion.Table?.Symbols.ToArray());
    }

    /// <summary>Each step takes every submodule that is a term. A direct sum needs only one.</summary>
    private List<PeelWitness> Peel(TrimmingMaps trimming, IReadOnlyList<FusionTerm> terms)
    {
        var tensor = trimming.Trimmed;
        if (tensor.Named.IsZero)
        {
            var none = Matrix.Identity(0);
            return [new(trimming.ColumnSpaces, trimming.RowSpaces, [], none, none)];
        }

        var copies = (
            from term in terms
            from map in BlockOf(term.Target, term.Shift).Intertwiners(tensor.Weighted(1 / term.Weight))
            select (Claim: new CopyClaim(term.Target, term.Shift, term.Weight), Rows: map)
        ).ToList();
        var taken = Matrix.Stack(copies.Select(copy => copy.Rows));
        var identity = Matrix.Identity(tensor.BondDimension);
        var rest = identity.SelectRows([.. Enumerable.Range(0, identity.Rows).Except(taken.RowReduce().Pivots)]);
        var basis = Matrix.Stack(taken, rest);
        var inverse = basis.Inverse();

        var step = new PeelWitness(
            trimming.ColumnSpaces,
            trimming.RowSpaces,
            copies.ConvertAll(copy => copy.Claim),
            basis,
            inverse
        );
        if (rest.Rows == 0)
        {
            return [step];
        }

        var quotient = tensor.Compressed(rest, inverse.SelectColumns([.. Enumerable.Range(taken.Rows, rest.Rows)]));
        return [step, .. Peel(new(quotient), terms)];
    }

    /// <summary>The block Tˢ·O, whose witness is recorded the first time.</summary>
    private SimpleBlock BlockOf(int target, int shift)
    {
        if (shift == 0)
        {
            return fusion.Objects[target].Block;
        }

        if (!_shifted.TryGetValue((target, shift), out var block))
        {
            var nearer = BlockOf(target, shift - Math.Sign(shift));
            var trimming = new TrimmingMaps(Mpo.Shift(fusion.PhysicalDimension, Math.Sign(shift)) * nearer.Operator);
            _shifted[(target, shift)] = block = new(trimming.Trimmed);
            _shifts.Add(new(target, shift, MpuTensor.Of(block.Operator), Peel(trimming, [new(target, 1, shift, 1)])));
        }

        return block;
    }
}
