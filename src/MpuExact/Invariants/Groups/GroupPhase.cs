// The phase of an MPU under a whole group: the line of one weight of z, which gives the class, and the flow on each
// even component. Both multiply, so a product or a quotient of MPUs is held as its factors. The flows fix the only
// scaling of z that could make them 1: t^κ on the identity component, and a constant on each other. The MPU is
//
//   - equivalent to the identity exactly when the first can make z linear, and
//   - strongly so exactly when all together do.
//
// See "Whole groups" in docs/mathematics.md.

using System.Collections.Concurrent;

namespace MpuExact;

internal sealed class GroupPhase
{
    private readonly IReadOnlyList<Factor> _factors;
    private readonly Lazy<WeightLine> _line;
    private readonly ConcurrentDictionary<int, FactoredFraction?> _flows = [];

    private GroupPhase(CompactGroup group, Lazy<Realisation> site, IReadOnlyList<Factor> factors)
    {
        (Group, Site, _factors) = (group, site, factors);
        _line = new(() =>
            WeightLine.Trivial(group).Times(factors.Select(f => f.Bond.Value.Line(0)), factors.Select(f => f.Count))
        );
    }

    public CompactGroup Group { get; }

    /// <summary>The group on a site.</summary>
    public Lazy<Realisation> Site { get; }

    /// <summary>How z acts on its states of one weight.</summary>
    public WeightLine Line => _line.Value;

    /// <summary>The order of the class in H²(G, U(1)).</summary>
    public int ClassOrder => _factors.Count == 0 ? 1 : (int)Group.Characters.OrderOf(Line);

    /// <summary>Whether ancillas of any representation join it to the identity.</summary>
    public bool IsTrivial => _factors.Count == 0 || LinearisedLoops() is not null;

    /// <summary>Whether ancillas of its own representation do.</summary>
    public bool IsStronglyTrivial => IsTrivial && FirstConflict() is null;

    /// <summary>
    /// The first MPU times the inverse of the second. Flows are defined where the first's character is.
    /// </summary>
    public static GroupPhase operator /(GroupPhase left, GroupPhase right) =>
        new(left.Group, left.Site, [.. left._factors, .. right._factors.Select(f => f with { Count = -f.Count })]);

    /// <summary>The phase of a proved MPU, under a group that maps onto that of its symmetry.</summary>
    public static GroupPhase Of(SymmetryProof proof, Symmetry symmetry, CompactGroup group)
    {
        var site = new Lazy<Realisation>(() => symmetry.Realise(group));
        Lazy<Realisation> OnBond(IBondAction action) =>
            new(() => symmetry.Realise(group, action.Dimension, action.Generators));
        var moving = proof.Factors.Where(factor => !factor.Action.IsOnSite);
        return new(group, site, [.. moving.Select(f => new Factor(f.Action, site, OnBond(f.Action), f.Count))]);
    }

    /// <summary>q on an even component, or null if χ vanishes on all of it.</summary>
    public FactoredFraction? FlowOn(int component) =>
        _flows.GetOrAdd(component, _ => IsSeen(component) ? Flow(component, coset => coset) : null);

    /// <summary>
    /// Whether |q| is e^ind on an even component, or null if q is undefined there. On the group, |q(g)|² = q(g)·q(g⁻¹).
    /// </summary>
    public bool? HasModulusOfIndex(int component)
    {
        var index = WeightLattice.Monomial(
            _factors.Select(f => (Cyclotomic)f.Action.Index.Exp),
            _factors.Select(f => f.Count)
        );
        return FlowOn(component) is { } flow
            ? (flow * Flow(component, coset => coset.Inverse()) / FactoredFraction.Of(index * index)).IsOne
            : null;
    }

    /// <summary>An even component on which some SPI differs from the index, or null.</summary>
    /// <param name="onAllComponents">Whether to look beyond the identity component.</param>
    public int? FirstSpi(bool onAllComponents = true)
    {
        var components = _factors.Count == 0 ? [] : Group.EvenClasses.Where(g => onAllComponents || g == 0);
        return components.Cast<int?>().FirstOrDefault(g => HasModulusOfIndex(g!.Value) == false);
    }

    /// <summary>An even component on which the flow cannot be scaled away together with the others, or null.</summary>
    public int? FirstConflict()
    {
        if (_factors.Count == 0)
        {
            return null;
        }

        if (LinearisedLoops() is not { } loops)
        {
            return 0;
        }

        int[] components = [.. Group.EvenClasses];
        var constants = new List<(int, Cyclotomic)>();
        foreach (
            var (component, flow) in components
                .Zip(Cores.Map(components, FlowOn))
                .Where(pair => pair.Second is not null)
        )
        {
            var shift = FlowOn(0)!.Shift.Along(Group.FixedDirections(component));
            if (!flow!.IsMonomial || flow.Shift != shift)
            {
                return component;
            }

            constants.Add((component, flow.Constant));
        }

        return Group.Components.FindScalingConflict(loops, constants);
    }

    /// <summary>
    /// If the flow on the identity component is t^κ, and z scaled by it can be made linear: the scalars with which the
    /// relators then close. Otherwise null.
    /// </summary>
    private Cyclotomic[]? LinearisedLoops() =>
        FlowOn(0) is { IsOne: true } flow
        && Group.Characters.LoopsAfterScaling(Line, flow.Shift) is { } loops
        && Group.Components.ClassOf(loops).All(coordinate => coordinate == 0)
            ? loops
            : null;

    private bool IsSeen(int component) => component == 0 || !Site.Value.CosetOf(component).Trace().IsZero;

    private FactoredFraction Flow(int component, Func<Coset, Coset> elements)
    {
        FactoredFraction FlowOf(Factor factor)
        {
            var onSite = elements(factor.Site.Value.CosetOf(component));
            var onBond = elements(factor.Bond.Value.CosetOf(component));
            return onSite.Spaces.Axes == 0
                ? FactoredFraction.Of(factor.Action.Flow(onSite.Representative, onBond.Representative))
                : factor.Action.Flow(onSite, onBond);
        }

        return FactoredFraction.Product(_factors.Select(factor => (FlowOf(factor), factor.Count)));
    }

    private sealed record Factor(IBondAction Action, Lazy<Realisation> Site, Lazy<Realisation> Bond, BigInteger Count);
}
