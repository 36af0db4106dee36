namespace MpuExact;

/// <summary>The limits on closing operators under products.</summary>
public static class FusionLimits
{
    /// <summary>The number of objects. Most operators never close.</summary>
    public static Limit Rank { get; } = new("fusion-rank", "the number of objects that operators generate", 48, 256);

    /// <summary>The bond dimension of an object, at the shift that makes it least.</summary>
    public static Limit ObjectBond { get; } = new("fusion-bond", "the bond dimension of an object", 100, 2048);

    /// <summary>Every limit above.</summary>
    public static IReadOnlyList<Limit> All { get; } = [Rank, ObjectBond];
}
