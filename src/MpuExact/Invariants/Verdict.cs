using System.Diagnostics.CodeAnalysis;

namespace MpuExact;

/// <summary>The result of certifying a model: its invariants, or the reason that it has none.</summary>
public sealed class Verdict
{
    internal Verdict(MpuInvariants? invariants, Refusal? refusal) => (Invariants, Refusal) = (invariants, refusal);

    /// <summary>
    /// Whether the model is unitary on every ring and symmetric under a finite group and its charges.
    /// </summary>
    [MemberNotNullWhen(true, nameof(Invariants))]
    [MemberNotNullWhen(false, nameof(Refusal))]
    public bool IsValid => Invariants is not null;

    /// <summary>The invariants of a valid model, and otherwise null.</summary>
    public MpuInvariants? Invariants { get; }

    /// <summary>The failure of an invalid model, and otherwise null.</summary>
    public Refusal? Refusal { get; }
}
