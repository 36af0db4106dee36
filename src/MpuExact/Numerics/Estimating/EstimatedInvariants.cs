namespace MpuExact;

/// <summary>
/// The SPIs on one conjugacy class, in floating point. They are undefined, and null, where χ vanishes.
/// </summary>
public sealed class EstimatedClass
{
    internal EstimatedClass(ConjugacyClass conjugacyClass, Cyclotomic character) =>
        (Class, Character) = (conjugacyClass, character);

    /// <summary>The conjugacy class of g.</summary>
    public ConjugacyClass Class { get; }

    /// <summary>χ_g, which is exact.</summary>
    public Cyclotomic Character { get; }

    /// <summary>An estimate of <see cref="ClassInvariants.Exp2Spi"/>.</summary>
    public double? Exp2Spi { get; internal init; }

    /// <summary>An estimate of <see cref="ClassInvariants.RefinedSpi"/>.</summary>
    public Complex? RefinedSpi { get; internal init; }

    /// <summary>A power of a flow has as many times its relative error.</summary>
    internal ReportedClass Reported(double marginOfFlow) =>
        new(
            Class,
            Character,
            Exp2Spi is { } spi ? new EstimatedValue(spi, 2 * marginOfFlow, isReal: true) : null,
            RefinedSpi is { } refined ? new EstimatedValue(refined, Class.Order * marginOfFlow, isReal: false) : null
        );
}

/// <summary>
/// The members of <see cref="MpuInvariants"/>, rounded from floating point and not proved. Immutable.
/// </summary>
public sealed class EstimatedInvariants
{
    /// <summary>How much larger than the residual the error of an invariant may be.</summary>
    private const int NoiseGain = 30;

    private const double LeastMargin = 1e-9;
    private const double LargestMargin = 0.05;

    internal EstimatedInvariants(
        Symmetry symmetry,
        CohomologyClass twist,
        RoundedAction action,
        FloatPhase phase,
        double residual
    )
    {
        (Index, Symmetry, Class) = (phase.Index, symmetry, twist);
        var classes = new List<EstimatedClass>();
        var flows = new List<(int Element, Complex Flow)>();
        foreach (var c in Group.Classes)
        {
            var rho = symmetry.FinitePart.Symmetry.Representation[c.Representative];
            var character = rho.Trace();
            if (character.IsZero)
            {
                classes.Add(new(c, character));
                continue;
            }

            var (logarithm, error) = phase.LogFlow(rho.ToFloats(), action.Z(c.Representative));
            var flow = Complex.Exp(logarithm);
            var refined = Complex.Pow(flow, c.Order) * action.PowerScalar(c.Representative);
            classes.Add(new(c, character) { Exp2Spi = Math.Pow(flow.Magnitude, 2), RefinedSpi = refined });
            flows.Add((c.Representative, flow));
            Error = Math.Max(Error, error);
        }

        Margin = Math.Clamp(NoiseGain * Math.Max(residual, Error), LeastMargin, LargestMargin);
        Classes = classes;
        ChargeFlows = [.. symmetry.Charges.Select((_, position) => phase.FlowOf(symmetry, position, Margin))];
        Reported = new(
            Index,
            Class,
            [.. classes.Select(c => c.Reported(Margin))],
            symmetry.ChargeGroup,
            [.. symmetry.Charges.Zip(ChargeFlows)],
            () => action.CanScaleAway(flows),
            estimate: FloatSymmetry.IsMixed(symmetry) ? new WholeEstimate(symmetry, phase).Find(Margin) : null
        );
        Error = Math.Max(Error, action.Rounding);
    }

    /// <summary>The symmetry of the cell.</summary>
    public Symmetry Symmetry { get; }

    /// <summary>The finite symmetry group G.</summary>
    public FiniteGroup Group => Class.Parent.Group;

    /// <summary>The chiral index.</summary>
    public ChiralIndex Index { get; }

    /// <summary>The class in H²(G, U(1)).</summary>
    public CohomologyClass Class { get; }

    /// <summary>The SPIs and refined SPIs, in the order of the group's classes.</summary>
    public IReadOnlyList<EstimatedClass> Classes { get; }

    /// <summary>The flow of each of the symmetry's charges, or null for one that does not round.</summary>
    public IReadOnlyList<ChargeFlow?> ChargeFlows { get; }

    /// <summary>As <see cref="MpuInvariants.SpinClassOrder"/>, or null under SO(3) if no flow rounds.</summary>
    public int? SpinClassOrder => Reported.SpinClassOrder;

    /// <summary>
    /// The coarsest invariant that is not trivial. It is null where that is undecided: if a flow that matters does not
    /// round, or if only the parts of a mixed symmetry were estimated, and all are trivial.
    /// </summary>
    public SolutionKind? Kind => Reported.Kind;

    /// <summary>The relative difference within which two values are taken as equal.</summary>
    public double Margin { get; }

    /// <summary>How far the flows were from settling, and the phases from roots of unity.</summary>
    internal double Error { get; }

    internal ReportedInvariants Reported { get; }
}
