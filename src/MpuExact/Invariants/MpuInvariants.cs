namespace MpuExact;

/// <summary>Everything that tells the phases of symmetric MPUs apart. Immutable and thread-safe.</summary>
public sealed partial class MpuInvariants
{
    private readonly Lazy<(int, Cyclotomic)[]> _flows;

    /// <summary>Under a group with the symmetry's generator names that maps onto its own.</summary>
    internal MpuInvariants(
        IBondAction action,
        Symmetry symmetry,
        FiniteGroup group,
        IReadOnlyList<FactoredFraction>? chargeFlows = null
    )
    {
        var rho = group == symmetry.Group ? symmetry.Representation : symmetry.RepresentationOf(group);
        var onBond = symmetry.Arrange(action.Generators, group.GeneratorNames, action.Dimension);
        OnBond = Representation.FromGenerators(group, action.Dimension, onBond);
        Index = action.Index;

        Classes = OnAllClasses(action, rho);

        var support = Classes.Where(c => !c.Character.IsZero).Select(c => c.Class.Representative);
        _flows = new(
            () => Cores.Map([.. support], g => (g, action.Flow(rho[g], OnBond[g]))),
            LazyThreadSafetyMode.PublicationOnly
        );

        ChargeFlows = [.. symmetry.Charges.Zip(chargeFlows ?? [], (charge, flow) => new ChargeFlow(charge, flow))];
        ChargeGroup = ChargeFlows.Count == 0 ? ChargeGroup.None : symmetry.ChargeGroup;
        Reported = new(
            Index,
            Class,
            [
                .. Classes.Select(c => new ReportedClass(
                    c.Class,
                    c.Character,
                    ReportedValue.Of(c.Exp2Spi),
                    ReportedValue.Of(c.RefinedSpi)
                )),
            ],
            ChargeGroup,
            [.. ChargeFlows.Select(flow => (flow.Charge, (ChargeFlow?)flow))],
            () => CanScaleAway(Flows, OnBond)
        );
    }

    /// <summary>The finite symmetry group G.</summary>
    public FiniteGroup Group => OnBond.Group;

    /// <summary>The chiral index.</summary>
    public ChiralIndex Index { get; }

    /// <summary>The class of x, and of z, in H²(G, U(1)).</summary>
    public CohomologyClass Class => OnBond.Class;

    /// <summary>The SPIs and refined SPIs, in the order of the group's classes.</summary>
    public IReadOnlyList<ClassInvariants> Classes { get; }

    /// <summary>The flow of each charge.</summary>
    public IReadOnlyList<ChargeFlow> ChargeFlows { get; }

    /// <summary>The group that the charges generate.</summary>
    public ChargeGroup ChargeGroup { get; }

    /// <summary>
    /// The order of the class in H²(SO(3), U(1)): 2 if y has half-integer spins, and otherwise 1. It is 1 under any
    /// other group of charges.
    /// </summary>
    public int SpinClassOrder => Reported.SpinClassOrder!.Value;

    /// <summary>
    /// Whether these invariants decide the phase: for a finite group, U(1), SU(2) or SO(3), each alone. Otherwise they
    /// are those of each part of the symmetry, which can tell phases apart but cannot join them.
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
    /// <exception cref="NotConstructedException">
    /// It is undecided, which takes charges; see <see cref="StrongTriviality"/>.
    /// </exception>
    public bool IsStronglyTrivial =>
        StrongTriviality
        ?? throw new NotConstructedException("under this mixed symmetry, strong triviality is undecided");

    /// <summary>z or x.</summary>
    internal Representation OnBond { get; }

    /// <summary>
    /// q at each class representative in the support of χ, for the scalars that <see cref="OnBond"/> has.
    /// </summary>
    internal IReadOnlyList<(int Element, Cyclotomic Flow)> Flows => _flows.Value;

    /// <summary>These invariants as a report holds them, where their kind is decided.</summary>
    internal ReportedInvariants Reported { get; }

    internal bool HasOddFlow => Reported.HasOddFlow;

    /// <summary>Whether z, of trivial class, can be scaled to be linear with each of these flows 1.</summary>
    internal static bool CanScaleAway(IReadOnlyList<(int Element, Cyclotomic Flow)> flows, Representation z)
    {
        var group = z.Group;
        var trivial = Representation.FromGenerators(group, 1, [.. group.Generators.Select(_ => Matrix.Identity(1))]);
        return z.FindScalingConflict(trivial, flows) is null;
    }

    private static ClassInvariants OnClass(IBondAction action, ConjugacyClass c, Matrix rho, Matrix z)
    {
        var character = rho.Trace();
        if (character.IsZero)
        {
            return new(c, character, null, null);
        }

        // The unknown scalar of z cancels from both combinations. zⁿ is a scalar, which also gives the inverse.
        var lastPower = z.Pow(c.Order - 1);
        var scalar = (lastPower * z)[0, 0];
        var flow = action.Flow(rho, z);
        var flowOfInverse = action.Flow(rho.Adjoint(), lastPower / scalar);
        return new(c, character, flow * flowOfInverse, flow.Pow(c.Order) * scalar);
    }

    /// <summary>
    /// All three values are made of traces of matrices whose order divides that of g. So for k coprime to that order,
    /// those of gᵏ are their Galois conjugates.
    /// </summary>
    private ClassInvariants[] OnAllClasses(IBondAction action, Representation rho)
    {
        var leaders = new List<ConjugacyClass>();
        var origins = new (int Leader, int Power)?[Group.Classes.Count];
        foreach (var (index, c) in Group.Classes.Index())
        {
            if (origins[index] is not null)
            {
                continue;
            }

            foreach (int power in Integers.Units(c.Order).Prepend(1))
            {
                origins[Group.ClassOf(Group.Power(c.Representative, power))] ??= (leaders.Count, power);
            }

            leaders.Add(c);
        }

        var found = Cores.Map(leaders, c => OnClass(action, c, rho[c.Representative], OnBond[c.Representative]));
        ClassInvariants Conjugate(ConjugacyClass c, int index)
        {
            var (leader, k) = origins[index]!.Value;
            var known = found[leader];
            return new(c, known.Character.Galois(k), known.Exp2Spi?.Galois(k), known.RefinedSpi?.Galois(k));
        }

        return [.. Group.Classes.Select(Conjugate)];
    }
}
