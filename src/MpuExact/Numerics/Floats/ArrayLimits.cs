namespace MpuExact;

/// <summary>The limits on work in floating point: undoing a numerical gauge, and estimating.</summary>
public static class ArrayLimits
{
    /// <summary>The size of a dense tensor or matrix of floats, such as the tensor of a whole cell.</summary>
    public static Limit Entries { get; } =
        new("float-entries", "the number of entries of a dense tensor in floating point", 1 << 23, 1 << 28);

    /// <summary>The cost of one step, counted before it starts.</summary>
    public static Limit Work { get; } =
        new("float-work", "the number of multiplications of one step in floating point", 1L << 33, 1L << 50);

    /// <summary>Every limit above.</summary>
    public static IReadOnlyList<Limit> All { get; } = [Entries, Work];
}
