namespace MpuExact;

/// <summary>Why a well-formed model is not a symmetric MPU.</summary>
public enum RefusalReason
{
    /// <summary>The operator is not unitary on some ring.</summary>
    NotUnitary,

    /// <summary>On some ring the operator does not commute with the symmetry.</summary>
    NotSymmetric,

    /// <summary>The generators give an infinite group. The model may well be symmetric under it.</summary>
    InfiniteGroup,
}

/// <summary>A proof that a model is not an MPU with a finite group and charges as its symmetry.</summary>
public sealed class Refusal
{
    internal Refusal(RefusalReason reason, string message, int? ringLength = null) =>
        (Reason, Message, RingLength) = (reason, message, ringLength);

    /// <summary>What fails.</summary>
    public RefusalReason Reason { get; }

    /// <summary>The failure, in words.</summary>
    public string Message { get; }

    /// <summary>For <see cref="RefusalReason.NotUnitary"/>, a length at which it fails; otherwise null.</summary>
    public int? RingLength { get; }

    /// <summary>c², if c·U is unitary for some c > 0; otherwise null.</summary>
    public Cyclotomic? ScaleSquared { get; internal init; }

    /// <summary>λ, if the model is symmetric but for ρ·U·ρ† = λᴸ·U on L sites; otherwise null.</summary>
    public Cyclotomic? PhasePerSite { get; internal init; }

    /// <summary>How to mend a near miss; otherwise null.</summary>
    public Remedy? Remedy { get; internal init; }

    /// <summary>The same refusal, with more words at its end and another remedy.</summary>
    internal Refusal Saying(string more, Remedy? remedy) =>
        new(Reason, Message + more, RingLength)
        {
            ScaleSquared = ScaleSquared,
            PhasePerSite = PhasePerSite,
            Remedy = remedy,
        };
}
