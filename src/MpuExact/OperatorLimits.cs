namespace MpuExact;

/// <summary>The limits on local operators, their sums and what conserves them.</summary>
public static class OperatorLimits
{
    /// <summary>The dimension of a wire on which operators are written as words.</summary>
    public static Limit Wire { get; } = new("wire", "the dimension of a wire that carries words", 256, 256);

    /// <summary>The number of wires that one term covers, from its first to its last.</summary>
    public static Limit Width { get; } = new("term-width", "the number of wires under one term", 4096, 1 << 24);

    /// <summary>The size of an operator while it is followed through a model.</summary>
    public static Limit Terms { get; } = new("terms", "the number of terms of an operator", 1 << 20, 1 << 28);

    /// <summary>The number of words among which conserved sums are sought.</summary>
    public static Limit Unknowns { get; } = new("unknowns", "the number of words up to that range", 200_000, 1 << 24);

    /// <summary>The same number, where a tensor makes the equations dense.</summary>
    public static Limit DenseUnknowns { get; } =
        new("dense-unknowns", "the number of words in a dense system of equations", 12_500, 32_000);

    /// <summary>The size of the equations of conserved sums, as estimated from a sample of the words.</summary>
    public static Limit EquationEntries { get; } =
        new("equation-entries", "the estimated number of entries of the equations", 100_000_000, 1 << 30);

    /// <summary>Every limit above.</summary>
    public static IReadOnlyList<Limit> All { get; } = [Wire, Width, Terms, Unknowns, DenseUnknowns, EquationEntries];
}
