namespace RepRing;

public sealed partial class GradedGroup
{
    private ThirdCohomologyGroup? _thirdCohomology;

    /// <summary>H³(G, U(1)_T), which holds the anomalies. With no odd element it is the group's own.</summary>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public ThirdCohomologyGroup ThirdCohomology =>
        HasOddElements
            ? LazyInitializer.EnsureInitialized(ref _thirdCohomology, () => new(Group, this))
            : Group.ThirdCohomology;

    /// <summary>The same parities on a subgroup.</summary>
    internal GradedGroup Restrict(Subgroup subgroup)
    {
        var generators = subgroup.Group.Generators;
        return new(
            subgroup.Group,
            [.. generators.Index().Where(s => IsOdd(subgroup.Elements[s.Item])).Select(s => s.Index)]
        );
    }
}
