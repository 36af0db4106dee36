namespace MpuExact;

/// <summary>
/// An operator that is given by the rule of a cellular automaton, which fixes it up to a phase for each site. The
/// model's site is the rule's cell.
/// </summary>
/// <param name="chain">How the rule's wires make up sites.</param>
/// <param name="rule">Exact images that keep the relations.</param>
internal sealed class RuleForm(Chain chain, Rule rule) : Form
{
    private readonly Lazy<MpuTensor> _tensor = new(() => RuleTensor.Of(rule), LazyThreadSafetyMode.PublicationOnly);

    public Chain Chain => chain;

    public Rule Rule => rule;

    public override int SiteDimension => chain.CellDimension;

    public override ComposableForm Composable => new TensorForm(ToTensor(), chain.Wires.Count > 1 ? chain.Wires : null);

    public override MpuTensor ToTensor() => _tensor.Value;

    public override Form Block(int sites)
    {
        EvolutionLimits.Sites.Check((long)chain.Cell * sites);
        var blocked = new Chain(chain.Factors, chain.Cell * sites);
        return new RuleForm(blocked, Rule.Of(new(blocked.Wires), rule.Apply));
    }
}
