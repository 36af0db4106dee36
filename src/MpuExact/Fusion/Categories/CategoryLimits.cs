namespace MpuExact;

/// <summary>The limits on tables of F-symbols.</summary>
public static class CategoryLimits
{
    /// <summary>The number of objects of a table, or of its rules.</summary>
    public static Limit Objects { get; } = new("table-objects", "the number of objects of a table", 128, 256);

    /// <summary>The number of entries of all the matrices F, with the zeros.</summary>
    public static Limit Symbols { get; } = new("table-symbols", "the number of F-symbols of a table", 1 << 22, 1 << 28);

    /// <summary>How many relabellings, whole or partial, are tried in comparing two tables.</summary>
    public static Limit Relabellings { get; } =
        new("relabellings", "the number of relabellings of a table that are tried", 1_000_000, 1L << 40);

    /// <summary>Every limit above.</summary>
    public static IReadOnlyList<Limit> All { get; } = [Objects, Symbols, Relabellings];
}
