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

    private List<PeelWitness> Peel(TrimmingMaps trimming, IReadOnlyList<FusionTerm> terms) =>
        Peeling.Of(
            trimming,
            [.. terms.Select(t => (new CopyClaim(t.Target, t.Shift, t.Weight), BlockOf(t.Target, t.Shift)))]
        );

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
