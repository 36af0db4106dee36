namespace RepRing;

public sealed partial class FiniteGroup
{
    private ThirdCohomologyGroup? _thirdCohomology;

    /// <summary>H³(G, U(1)), which holds the anomalies of G.</summary>
    /// <exception cref="LimitExceededException">A Sylow subgroup is not abelian, and too large.</exception>
    public ThirdCohomologyGroup ThirdCohomology =>
        LazyInitializer.EnsureInitialized(ref _thirdCohomology, () => new(this));
}
