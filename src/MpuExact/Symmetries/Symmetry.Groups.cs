namespace MpuExact;

public sealed partial class Symmetry
{
    private CompactGroup? _whole;
    private bool _hasSoughtWhole;
    private object? _seeking;
    private FinitePart? _finitePart;
    private GradedGroup? _discreteGroup;
    private bool _hasListedDiscreteGroup;
    private object? _listing;

    /// <summary>
    /// The closed group that all the generators generate, by a name such as U(1)², O(2), PSU(3) or U(1)⋊Z₂ᵀ. Gₙ is some
    /// group of order n, ᵀ marks antiunitary elements, and A.B is an extension that the generators do not split.
    /// </summary>
    /// <exception cref="InfiniteGroupException">There are no charges, and the group is infinite.</exception>
    /// <exception cref="LimitExceededException">Its components do not close.</exception>
    /// <exception cref="NotConstructedException">No maximal torus with cyclotomic weights was found.</exception>
    public string GroupName => GroupNaming.Of(Whole);

    /// <summary>Whether every generator is unitary, so that <see cref="Group"/> is the whole group.</summary>
    internal bool IsFiniteAndUnitary => All.Count == Unitary.Count;

    /// <summary>The group that all the generators generate.</summary>
    /// <inheritdoc cref="GroupName"/>
    internal CompactGroup Whole =>
        WholeIfFound
        ?? throw new NotConstructedException(
            "the charges generate a group in which no maximal torus with cyclotomic weights was found; "
                + "if you know one, add its charges to the others"
        );

    /// <summary>The same, or null if no maximal torus with cyclotomic weights is found.</summary>
    internal CompactGroup? WholeIfFound =>
        IsGivenOnOneSite
            ? OnOneSite!.WholeIfFound
            : LazyInitializer.EnsureInitialized(ref _whole, ref _hasSoughtWhole, ref _seeking, () =>
                CompactGroup.Find(All, FaithfulImages(), DiscreteGroup, IsMadeOfSpinors)
            );

    /// <summary>
    /// The group of the generators that are not charges. Beside charges it may be infinite, and is then null.
    /// </summary>
    /// <exception cref="InfiniteGroupException">There are no charges, and it is infinite.</exception>
    internal GradedGroup? DiscreteGroup =>
        IsGivenOnOneSite
            ? OnOneSite!.DiscreteGroup
            : LazyInitializer.EnsureInitialized(
                ref _discreteGroup,
                ref _hasListedDiscreteGroup,
                ref _listing,
                ListDiscreteGroup
            );

    /// <summary>The same generators on the fewest sites on which they were given.</summary>
    internal Symmetry OnFewestSites => IsGivenOnOneSite ? OnOneSite!.OnFewestSites : this;

    /// <summary>The subgroup whose elements a table of SPIs lists.</summary>
    internal FinitePart FinitePart => LazyInitializer.EnsureInitialized(ref _finitePart, () => new(this));

    /// <summary>
    /// Whether the group is that of the same generators on one site of the cell, where it is quicker to find.
    /// </summary>
    private bool IsGivenOnOneSite { get; init; }

    /// <summary>
    /// A group with generators of these names, acting through one matrix for each of <see cref="All"/>.
    /// </summary>
    internal Realisation Realise(CompactGroup group, int dimension, IReadOnlyList<Matrix> matrices) =>
        group.Realise(GeneratorImages.Of(dimension, group.Generators, Arranged(matrices, group.Generators)));

    /// <summary>A group with generators of these names, acting on the site.</summary>
    internal Realisation Realise(CompactGroup group) => Realise(group, Dimension, [.. All.Select(g => g.Matrix)]);

    private GeneratorImages FaithfulImages()
    {
        Matrix[] matrices = [.. All.Select(generator => generator.Faithful)];
        return GeneratorImages.Of(matrices is [var first, ..] ? first.Rows : 1, All, matrices);
    }

    private GradedGroup? ListDiscreteGroup()
    {
        try
        {
            string[] names = [.. Discrete.Select(generator => generator.Name)];
            return names.Length == Names.Count
                ? new(Group)
                : ComponentListing.OfDiscrete(FaithfulImages().Discrete, names);
        }
        catch (InfiniteGroupException) when (Charges.Any(charge => !charge.Faithful.IsZero))
        {
            return null;
        }
    }
}
