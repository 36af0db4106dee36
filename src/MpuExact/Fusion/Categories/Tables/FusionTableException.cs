namespace MpuExact;

/// <summary>The ways in which rules or symbols fail to be those of a fusion category.</summary>
public enum FusionFault
{
    /// <summary>The rules have no unit, lack a dual, or are not associative.</summary>
    Rules,

    /// <summary>A matrix F has no inverse.</summary>
    Singular,

    /// <summary>The pentagon equation fails.</summary>
    Pentagon,

    /// <summary>The symbol F(a, a*, a, a)[1, 1] is zero, so that a line of a cannot be bent.</summary>
    NotRigid,
}

/// <summary>Rules or symbols are well formed, and are not those of a fusion category.</summary>
public sealed class FusionTableException : Exception
{
    internal FusionTableException(FusionFault fault, IEnumerable<string> objects, string message)
        : base(message) => (Fault, Objects) = (fault, [.. objects]);

    /// <summary>What fails.</summary>
    public FusionFault Fault { get; }

    /// <summary>The objects at which it fails: for a matrix or a pentagon, the factors and then the total.</summary>
    public IReadOnlyList<string> Objects { get; }
}
