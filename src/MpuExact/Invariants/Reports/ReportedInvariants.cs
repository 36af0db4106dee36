namespace MpuExact;

/// <summary>
/// The invariants in a report, proved or estimated, and the kind of phase that follows from them. Immutable.
/// </summary>
public sealed partial class ReportedInvariants
{
    /// <param name="index">The chiral index.</param>
    /// <param name="twist">The class under the finite group.</param>
    /// <param name="classes">The SPIs, in the order of that group's classes.</param>
    /// <param name="chargeGroup">The group of the charges.</param>
    /// <param name="flows">Each charge with its flow, if that is known.</param>
    /// <param name="canScaleAway">
    /// Whether z can be scaled to be linear with every flow 1. It is asked only if all else is trivial.
    /// </param>
    /// <param name="whole">The invariants under the whole group, if they are known.</param>
    /// <param name="estimate">In their place, an estimate under the whole group.</param>
    /// <param name="withoutTorus">In the place of both, what the flows under the whole group prove.</param>
    internal ReportedInvariants(
        ChiralIndex index,
        CohomologyClass twist,
        IReadOnlyList<ReportedClass> classes,
        ChargeGroup chargeGroup,
        IReadOnlyList<(Charge Charge, ChargeFlow? Flow)> flows,
        Func<bool> canScaleAway,
        WholeInvariants? whole = null,
        WholeFindings? estimate = null,
        FlowFindings? withoutTorus = null
    )
    {
        (Index, Class, Classes, ChargeGroup, Flows) = (index, twist, classes, chargeGroup, flows);
        (Whole, Estimate, WithoutTorus) = (whole, estimate, withoutTorus);
        Kind = FindKind(canScaleAway);
    }

    /// <summary>The finite symmetry group G.</summary>
    public FiniteGroup Group => Class.Parent.Group;

    /// <summary>The chiral index.</summary>
    public ChiralIndex Index { get; }

    /// <summary>The class in H²(G, U(1)).</summary>
    public CohomologyClass Class { get; }

    /// <summary>The SPIs and refined SPIs, in the order of the group's classes.</summary>
    public IReadOnlyList<ReportedClass> Classes { get; }

    /// <summary>The group that the charges generate.</summary>
    public ChargeGroup ChargeGroup { get; }

    /// <summary>Each charge with its flow, which is null if an estimate of it does not round.</summary>
    public IReadOnlyList<(Charge Charge, ChargeFlow? Flow)> Flows { get; }

    /// <summary>The class and the flows under the whole group, or null if only those of its parts are known.</summary>
    public WholeInvariants? Whole { get; }

    /// <summary>
    /// For an estimate, the class under a whole group that is mixed or has antiunitary elements; or null.
    /// </summary>
    public WholeClass? EstimatedClass => Estimate?.Class;

    /// <summary>As <see cref="WholeInvariants.IsTrivial"/>, or null if only the parts of the group are known.</summary>
    public bool? IsTrivial => Whole?.IsTrivial ?? Estimate?.IsTrivial() ?? WithoutTorus?.IsTrivial;

    /// <summary>As <see cref="MpuInvariants.SpinClassOrder"/>, or null if that depends on an unknown flow.</summary>
    public int? SpinClassOrder =>
        ChargeGroup != ChargeGroup.SO3 ? 1
        : HasOddFlow ? 2
        : HasUnknownFlow ? null
        : 1;

    /// <summary>As <see cref="MpuInvariants.IsComplete"/>.</summary>
    public bool IsComplete =>
        Whole is not null
        || Estimate is not null
        || WithoutTorus is { IsStronglyTrivial: true }
        || ChargeGroup == ChargeGroup.None
        || (ChargeGroup != ChargeGroup.Other && Group.Order == 1);

    /// <summary>Whether the estimate of some flow does not round.</summary>
    public bool HasUnknownFlow => Flows.Any(f => f.Flow is null);

    /// <summary>
    /// The coarsest invariant that is not trivial. It is null where that is undecided: if a flow that matters is
    /// unknown, or if all parts of a mixed symmetry are trivial and <see cref="Whole"/> is null.
    /// </summary>
    public SolutionKind? Kind { get; }

    /// <summary>Whether the MPU is strongly equivalent to the identity, or null if that is undecided.</summary>
    public bool? StrongTriviality => Kind is null ? null : Kind == SolutionKind.Trivial;

    /// <summary>Under SO(3), χ has even degree, and Tr y has odd degree exactly for half-integer spins.</summary>
    internal bool HasOddFlow => Flows.Any(f => f.Flow is { Degree.IsEven: false });

    private WholeFindings? Estimate { get; }

    private FlowFindings? WithoutTorus { get; }

    private SolutionKind? FindKind(Func<bool> canScaleAway)
    {
        if (!Index.IsZero)
        {
            return SolutionKind.Chiral;
        }

        if (!Class.IsTrivial || SpinClassOrder > 1 || (Whole?.ClassOrder ?? EstimatedClass?.Order) > 1)
        {
            return SolutionKind.Cohomology;
        }

        if (HasUnknownFlow)
        {
            return null;
        }

        bool someCircleHasSpi = Flows.Any(f => f.Flow is { HasConstantModulus: false });
        bool isContinuous = Whole is { Dimension: > 0 } || Estimate is { IsContinuous: true };
        bool SomeComponentHasSpi() => isContinuous && (Estimate?.HasSpi() ?? Whole!.Phase.FirstSpi() is not null);
        if (
            Classes.Any(c => c.Exp2Spi is { IsOne: false })
            || someCircleHasSpi
            || WithoutTorus is { HasSpi: true }
            || SomeComponentHasSpi()
        )
        {
            return SolutionKind.Spi;
        }

        if (Classes.Any(c => c.RefinedSpi is { IsOne: false }) || Flows.Any(f => f.Flow is { IsTrivial: false }))
        {
            return SolutionKind.Refined;
        }

        if (WithoutTorus is { IsStronglyTrivial: false })
        {
            return SolutionKind.Refined;
        }

        if (!(Whole?.Phase.IsStronglyTrivial ?? Estimate?.IsStronglyTrivial() ?? canScaleAway()))
        {
            return isContinuous ? SolutionKind.Refined : SolutionKind.Hidden;
        }

        return IsComplete ? SolutionKind.Trivial : null;
    }
}
