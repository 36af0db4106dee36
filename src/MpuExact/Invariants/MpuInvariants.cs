namespace MpuExact;

/// <summary>Everything that tells the phases of symmetric MPUs apart. Immutable and thread-safe.</summary>
public sealed partial class MpuInvariants
{
    private readonly SpiTable _table;

    internal MpuInvariants(SymmetryProof proof, Symmetry symmetry)
    {
        _table = SpiTable.Of(proof, symmetry, symmetry);
        Whole = WholeOf(proof, symmetry);
        ChargeFlows = [.. symmetry.Charges.Select(charge => new ChargeFlow(charge, FlowOf(charge, proof, symmetry)))];
        ChargeGroup = symmetry.ChargeGroup;

        static ReportedClass Exact(ClassInvariants c) =>
            new(c.Class, c.Character, ReportedValue.Of(c.Exp2Spi), ReportedValue.Of(c.RefinedSpi));
        bool partsAreTrivial = Index.IsZero && Class.IsTrivial && ChargeFlows.All(flow => flow.IsTrivial);
        Reported = new(
            Index,
            Class,
            [.. Classes.Select(Exact)],
            ChargeGroup,
            [.. ChargeFlows.Select(flow => (flow.Charge, (ChargeFlow?)flow))],
            () => SpiTable.CanScaleAway(Flows, OnBond),
            Whole,
            withoutTorus: Whole is null && partsAreTrivial ? PhaseWithoutTorus.Of(symmetry, (proof, symmetry)) : null
        );
    }

    /// <summary>
    /// The finite group of the table of SPIs: all that the generators which are not charges generate, without its
    /// antiunitary elements. If that is infinite, which beside charges it may be, it is the trivial group.
    /// </summary>
    public FiniteGroup Group => _table.Group;

    /// <summary>The chiral index.</summary>
    public ChiralIndex Index => _table.Index;

    /// <summary>The class of x, and of z, in H² of <see cref="Group"/>.</summary>
    public CohomologyClass Class => OnBond.Class;

    /// <summary>The SPIs and refined SPIs, in the order of the group's classes.</summary>
    public IReadOnlyList<ClassInvariants> Classes => _table.Classes;

    /// <summary>The flow of each charge.</summary>
    public IReadOnlyList<ChargeFlow> ChargeFlows { get; }

    /// <summary>The group that the charges generate.</summary>
    public ChargeGroup ChargeGroup { get; }

    /// <summary>
    /// The class and the flows under the whole group. It is null only if no maximal torus with cyclotomic weights was
    /// found.
    /// </summary>
    public WholeInvariants? Whole { get; }

    /// <summary>
    /// The order of the class in H²(SO(3), U(1)): 2 if y has half-integer spins, and otherwise 1. It is 1 under any
    /// other group of charges.
    /// </summary>
    public int SpinClassOrder => Reported.SpinClassOrder!.Value;

    /// <summary>
    /// Whether these invariants decide the phase, as they do with <see cref="Whole"/>, or if the MPU is strongly
    /// trivial. Otherwise they are those of each part of the symmetry, which can tell phases apart but cannot join
    /// them.
    /// </summary>
    public bool IsComplete => Reported.IsComplete;

    /// <summary>
    /// The coarsest invariant that is not trivial. It is never <see cref="SolutionKind.Unstable"/>, which blocking
    /// makes trivial. Unless <see cref="IsComplete"/>, it speaks of the parts of the symmetry only.
    /// </summary>
    public SolutionKind Kind => Reported.Kind ?? SolutionKind.Trivial;

    /// <summary>Whether the MPU is strongly equivalent to the identity, or null if that is undecided.</summary>
    public bool? StrongTriviality => Reported.StrongTriviality;

    /// <summary>Whether the MPU is strongly equivalent to the identity.</summary>
    /// <exception cref="NotConstructedException">It is undecided; see <see cref="IsComplete"/>.</exception>
    public bool IsStronglyTrivial =>
        StrongTriviality ?? throw new NotConstructedException("under this symmetry, strong triviality is undecided");

    /// <summary>z or x.</summary>
    internal Representation OnBond => _table.OnBond;

    /// <inheritdoc cref="SpiTable.Flows"/>
    internal IReadOnlyList<(int Element, Cyclotomic Flow)> Flows => _table.Flows;

    internal SpiTable Table => _table;

    /// <summary>These invariants as a report holds them, where their kind is decided.</summary>
    internal ReportedInvariants Reported { get; }

    private WholeInvariants? WholeOf(SymmetryProof proof, Symmetry symmetry)
    {
        if (symmetry.WholeIfFound is not { } group)
        {
            return null;
        }

        IReadOnlyList<int> DiscreteClass()
        {
            if (!group.Discrete!.HasOddElements)
            {
                return Class.Coordinates;
            }

            var finite = symmetry.Without(GeneratorKind.Charge).Whole;
            return finite.Components.ClassOf(GroupPhase.Of(proof, symmetry, finite).Line.Loops);
        }

        return new(GroupPhase.Of(proof, symmetry, group), symmetry.SiteDimension, DiscreteClass);
    }

    /// <summary>q on the circle of a charge, as a function of t = e^(iθ·step).</summary>
    private FactoredFraction FlowOf(Charge charge, SymmetryProof proof, Symmetry symmetry)
    {
        var moving = proof.Factors.Where(factor => !factor.Action.IsOnSite).ToList();
        if (moving.Count == 0 || charge.Step.IsZero)
        {
            return FactoredFraction.Of(Index.Exp);
        }

        // In su(2) every charge is conjugate to a multiple of the axis, which is diagonal if any charge is.
        if (Whole?.Phase is { Group: { Torus.Rank: 1, Roots.Positive.Count: 1 } } phase)
        {
            return phase.FlowOn(0)!.OfPower(phase.Site.Value.Spaces.ToWholeSteps()[0, 0]);
        }

        FactoredFraction FlowThrough(IBondAction action)
        {
            var axis = symmetry.Arranged(action.Generators, [charge])[0] / charge.Step;
            var onBond = new Coset(Matrix.Identity(action.Dimension), WeightSpaces.Of(action.Dimension, [axis]));
            return action.Flow(charge.Circle, onBond);
        }

        return FactoredFraction.Product(moving.Select(factor => (FlowThrough(factor.Action), factor.Count)));
    }
}
