namespace MpuExact;

/// <summary>An invariant that can tell two MPUs apart, from the coarsest to the finest.</summary>
public enum SeparatingInvariant
{
    /// <summary>The chiral index.</summary>
    Index,

    /// <summary>The class in H²(G, U(1)).</summary>
    CohomologyClass,

    /// <summary>A symmetry-protected index.</summary>
    Spi,

    /// <summary>A refined symmetry-protected index.</summary>
    RefinedSpi,

    /// <summary>The flow q = Tr y/χᵏ as a whole, up to a one-dimensional character.</summary>
    Flow,
}

/// <summary>
/// Whether two MPUs are in one phase, under the group that their generators and charges, paired by name, generate
/// jointly.
/// </summary>
public sealed class PhaseComparison
{
    private PhaseComparison(Differences differences)
    {
        Group = differences.Group;
        IsComplete = differences.IsComplete;
        Equivalence = differences.AreEquivalent;
        var difference = differences.Coarsest();
        (Invariant, Element) = (difference?.Invariant, difference?.Element);
        Reason = difference?.Reason ?? differences.Agreement;
        if (differences.AreComparable)
        {
            bool? ifAllAgree = IsComplete ? true : null;
            StronglyEquivalent = Invariant is null ? ifAllAgree : false;
        }
    }

    /// <summary>The finite part of the joint group, as in <see cref="MpuInvariants.Group"/>.</summary>
    public FiniteGroup Group { get; }

    /// <summary>
    /// Whether there is a criterion for the joint symmetry. See <see cref="MpuInvariants.IsComplete"/>.
    /// </summary>
    public bool IsComplete { get; }

    /// <summary>Whether ancillas of any representation connect them, or null if that is undecided.</summary>
    public bool? Equivalence { get; }

    /// <summary>
    /// Whether they have the same index, class and flows of charges, so that ancillas of any representation connect
    /// them.
    /// </summary>
    /// <exception cref="NotConstructedException">
    /// It is undecided; see <see cref="IsComplete"/>.
    /// </exception>
    public bool Equivalent =>
        Equivalence ?? throw new NotConstructedException("under this symmetry, equivalence is undecided");

    /// <summary>
    /// Whether ancillas of their own representation connect them. It is null if no blockings of the two carry
    /// isomorphic representations, or if it is undecided.
    /// </summary>
    public bool? StronglyEquivalent { get; }

    /// <summary>The coarsest invariant that differs, or null.</summary>
    public SeparatingInvariant? Invariant { get; }

    /// <summary>
    /// An element of <see cref="Group"/> at which it differs, or null if no single element shows a difference.
    /// </summary>
    public int? Element { get; }

    /// <summary>The verdict's ground, in words.</summary>
    public string Reason { get; }

    internal static PhaseComparison Of(Mpu first, Mpu second) => new(new Differences(first, second));
}
