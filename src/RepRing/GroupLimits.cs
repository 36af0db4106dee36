namespace RepRing;

/// <summary>The limits on groups and on searches.</summary>
public static class GroupLimits
{
    /// <summary>The order of a group, whose elements are all listed.</summary>
    public static Limit Order { get; } = new("group-order", "the order of the group", 2_000_000, 1 << 24);

    /// <summary>The number of conjugacy classes of a group whose character table is wanted.</summary>
    public static Limit Classes { get; } = new("classes", "the number of classes in a character table", 2_500, 40_000);

    /// <summary>The group's order times the total length of its relators, which is the work of finding H².</summary>
    public static Limit RelatorSteps { get; } =
        new("relator-steps", "the number of steps in tracing the group's relators", 2_000_000_000, long.MaxValue);

    /// <summary>The number of classes of H² that are listed or searched one by one.</summary>
    public static Limit CohomologyClasses { get; } =
        new("cohomology-classes", "the number of cohomology classes", 65_536, int.MaxValue);

    /// <summary>The number of values of a cocycle that is written to a file.</summary>
    public static Limit CocycleValues { get; } =
        new("cocycle-values", "the number of values in the file of a cocycle", 1 << 21, 1 << 27);

    /// <summary>The dimension d of a search.</summary>
    public static Limit SearchDimension { get; } = new("search-dimension", "the dimension of a search", 10_000, 40_000);

    /// <summary>
    /// The representations, or for a chiral search the pairs of them, that one shard goes through at one dimension.
    /// </summary>
    public static Limit SearchSize { get; } =
        new("search-size", "the number of representations or pairs to search in one shard", 100_000_000_000, 1L << 60);

    /// <summary>The bytes that the tables of a search may hold. A search that needs more works in passes.</summary>
    public static Limit SearchMemory { get; } =
        new("search-memory", "the memory in bytes of the smallest pass of the search", 1L << 30, 1L << 40);

    /// <summary>Every limit above.</summary>
    public static IReadOnlyList<Limit> All { get; } =
    [Order, Classes, RelatorSteps, CohomologyClasses, CocycleValues, SearchDimension, SearchSize, SearchMemory];
}
