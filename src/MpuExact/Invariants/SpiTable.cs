namespace MpuExact;

/// <summary>
/// The invariants under a finite unitary group: the index, the class and the SPIs of each class of elements.
/// </summary>
internal sealed class SpiTable
{
    private readonly Lazy<(int, Cyclotomic)[]> _flows;

    /// <param name="action">The action on the bond, with a matrix for each generator of the group.</param>
    /// <param name="rho">The group on a site.</param>
    public SpiTable(IFiniteAction action, Representation rho)
    {
        OnBond = Representation.FromGenerators(rho.Group, action.Dimension, action.Generators);
        Index = action.Index;
        Classes = OnAllClasses(action, rho);

        var support = Classes.Where(c => !c.Character.IsZero).Select(c => c.Class.Representative);
        _flows = new(
            () => Cores.Map([.. support], g => (g, action.Flow(rho[g], OnBond[g]))),
            LazyThreadSafetyMode.PublicationOnly
        );
    }

    public FiniteGroup Group => OnBond.Group;

    public ChiralIndex Index { get; }

    /// <summary>z or x.</summary>
    public Representation OnBond { get; }

    /// <summary>The SPIs and refined SPIs, in the order of the group's classes.</summary>
    public IReadOnlyList<ClassInvariants> Classes { get; }

    /// <summary>
    /// q at each class representative in the support of χ, for the scalars that <see cref="OnBond"/> has.
    /// </summary>
    public IReadOnlyList<(int Element, Cyclotomic Flow)> Flows => _flows.Value;

    private bool IsStronglyTrivial => Index.IsZero && OnBond.Class.IsTrivial && CanScaleAway(Flows, OnBond);

    /// <summary>
    /// The table of a proved MPU, under the finite part of a symmetry with generators of the same names.
    /// </summary>
    /// <param name="proof">The proof.</param>
    /// <param name="own">The symmetry that it is about.</param>
    /// <param name="joint">That symmetry, or one whose group maps onto its group.</param>
    public static SpiTable Of(SymmetryProof proof, Symmetry own, Symmetry joint)
    {
        var part = joint.FinitePart;
        Matrix[] Restricted(IReadOnlyList<Matrix> matrices) => part.Restrict(own.Arranged(matrices, joint.All));

        var group = part.Symmetry.Group;
        var rho =
            own == joint
                ? part.Symmetry.Representation
                : Representation.FromGenerators(group, own.Dimension, Restricted([.. own.All.Select(g => g.Matrix)]));
        IFiniteAction Finite(IBondAction action) => new RestrictedAction(action, Restricted(action.Generators));
        var factors = proof.Factors.Select(factor => (Action: Finite(factor.Action), factor.Count)).ToList();

        // Most factors of a long product are trivial, and the product of the others is then often just one of them.
        bool IsTrivial(IFiniteAction action) => action.IsOnSite || new SpiTable(action, rho).IsStronglyTrivial;
        var kept = factors is [{ Count.IsOne: true }] ? factors : factors.FindAll(factor => !IsTrivial(factor.Action));
        return new(kept is [{ Count.IsOne: true } only] ? only.Action : ProductAction.Of(kept, group), rho);
    }

    /// <summary>The table holds values of the symmetry's field for every class.</summary>
    public static void RequireModest(Symmetry finite)
    {
        int conductor = Matrix.DirectSum(finite.Generators).Conductor;
        MpuLimits.SpiTable.Check((long)finite.Group.ClassCount * Integers.Units(conductor).Count);
    }

    /// <summary>Whether z, of trivial class, can be scaled to be linear with each of these flows 1.</summary>
    public static bool CanScaleAway(IReadOnlyList<(int Element, Cyclotomic Flow)> flows, Representation z)
    {
        var group = z.Group;
        var trivial = Representation.FromGenerators(group, 1, [.. group.Generators.Select(_ => Matrix.Identity(1))]);
        return z.FindScalingConflict(trivial, flows) is null;
    }

    private static ClassInvariants OnClass(
        IFiniteAction action,
        ConjugacyClass c,
        Cyclotomic character,
        Matrix rho,
        Matrix z
    )
    {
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
    private ClassInvariants[] OnAllClasses(IFiniteAction action, Representation rho)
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

        ClassInvariants OnLeader(ConjugacyClass c, Cyclotomic character) =>
            character.IsZero
                ? new(c, character, null, null)
                : OnClass(action, c, character, rho[c.Representative], OnBond[c.Representative]);
        var characters = rho.Traces([.. leaders.Select(c => c.Representative)]);
        var found = Cores.Map([.. leaders.Zip(characters)], leader => OnLeader(leader.First, leader.Second));
        ClassInvariants Conjugate(ConjugacyClass c, int index)
        {
            var (leader, k) = origins[index]!.Value;
            var known = found[leader];
            return new(c, known.Character.Galois(k), known.Exp2Spi?.Galois(k), known.RefinedSpi?.Galois(k));
        }

        return [.. Group.Classes.Select(Conjugate)];
    }

    /// <summary>An action, with the matrices of a subgroup's generators.</summary>
    private sealed record RestrictedAction(IFiniteAction Whole, IReadOnlyList<Matrix> Generators) : IFiniteAction
    {
        public ChiralIndex Index => Whole.Index;

        public int Dimension => Whole.Dimension;

        public Cyclotomic Flow(Matrix onSite, Matrix onBond) => Whole.Flow(onSite, onBond);
    }
}
