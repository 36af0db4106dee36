namespace MpuExact;

/// <summary>
/// The invariants under the whole group that a symmetry generates, with its charges and its antiunitary elements.
/// Immutable and thread-safe.
/// </summary>
public sealed class WholeInvariants
{
    private readonly Lazy<List<(int Order, int Coordinate)>?> _class;
    private readonly int _site;
    private readonly Lazy<int> _order;
    private readonly Lazy<ComponentFlow[]> _flows;

    /// <param name="phase">The phase.</param>
    /// <param name="site">The dimension of each of the sites of a cell.</param>
    /// <param name="discreteClass">
    /// The class under the generators that are not charges, asked if the group is split.
    /// </param>
    internal WholeInvariants(GroupPhase phase, int site, Func<IReadOnlyList<int>> discreteClass)
    {
        (Phase, _site) = (phase, site);
        _class = new(() => Group.Characters.Factors(() => phase.Line, discreteClass));
        _order = new(() =>
            _class.Value?.Aggregate(1, (lcm, c) => Integers.Lcm(lcm, c.Order / Integers.Gcd(c.Order, c.Coordinate)))
            ?? phase.ClassOrder
        );
        _flows = new(() => [.. Group.EvenClasses.Select(FlowOn)]);
    }

    /// <summary>The group's name, as in <see cref="Symmetry.GroupName"/>.</summary>
    public string GroupName => GroupNaming.Of(Group);

    /// <summary>The dimension of the group, which is 0 if it is finite.</summary>
    public int Dimension => Group.Dimension;

    /// <summary>The number of its components.</summary>
    public int Components => Group.Components.Group.Order;

    /// <summary>Whether some of its elements are antiunitary.</summary>
    public bool HasAntiunitaryElements => Group.Components.HasOddElements;

    /// <summary>Whether <see cref="Flows"/> say more than the table of SPIs and the flow of one charge.</summary>
    public bool HasMoreThanOneCircle => Dimension > 0 && (Group.Torus.Rank > 1 || Group.EvenClasses.Count() > 1);

    /// <summary>The order of the class in H²(G, U(1)), on which antiunitary elements act by conjugation.</summary>
    public int ClassOrder => _order.Value;

    /// <summary>
    /// H² as the orders of its cyclic factors: prime powers, ascending. It is null only for some groups that the
    /// generators do not split, such as U(1) with a flip whose square is −1.
    /// </summary>
    public IReadOnlyList<int>? Multiplier => _class.Value?.ConvertAll(factor => factor.Order);

    /// <summary>The coordinate of the class in each factor of <see cref="Multiplier"/>, or null with it.</summary>
    public IReadOnlyList<int>? Class => _class.Value?.ConvertAll(factor => factor.Coordinate);

    /// <summary>The flow on each class of components that are not antiunitary.</summary>
    public IReadOnlyList<ComponentFlow> Flows => _flows.Value.AsReadOnly();

    /// <summary>Whether ancillas of any representation join the MPU to the identity.</summary>
    public bool IsTrivial => Phase.IsTrivial;

    internal GroupPhase Phase { get; }

    private CompactGroup Group => Phase.Group;

    /// <summary>The flow on a component, along axes whose steps on the site are 1.</summary>
    private ComponentFlow FlowOn(int component)
    {
        var site = Phase.Site.Value;
        var scales = site.CosetOf(component).Spaces.ToWholeSteps();
        var directions = Group.FixedDirections(component) * scales;
        var axes = Enumerable
            .Range(0, directions.Columns)
            .Select(n => MaximalTorus.Direction(directions, n, site.Axes));
        var flow = Phase.FlowOn(component)?.Substituted(exponent => exponent.Along(scales)).Refined();
        string element = Group.Components.Group.Describe(component);
        return new(element, [.. axes], _site, flow, Phase.HasModulusOfIndex(component));
    }
}
