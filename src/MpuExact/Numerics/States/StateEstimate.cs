// The phase of a state in floating point, as Mps.Classify finds it exactly. A uniform state is split into blocks. An
// open chain is looked at in its middle, with operators that stay away from its ends, so that neither the state of its
// edge spins nor their entanglement with each other plays a part.
//
// Under SO(3) the bond has half-integer spins exactly when the z of two perpendicular rotations by π anticommute.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="symmetry">That of a cell.</param>
/// <param name="residuals">The judge of every norm.</param>
/// <param name="cell">The number of given sites in a cell.</param>
internal sealed class StateEstimate(Symmetry symmetry, Residuals residuals, int cell)
{
    /// <summary>How far a phase may be from the root of unity to which it is rounded.</summary>
    private const double Roundable = 0.2;

    private readonly List<string> _notes = [];

    public StatePhase OfUniform(FloatTensor tensor)
    {
        var whole = FloatBlock.Of(tensor) ?? throw IsZero();
        var (period, blocks) = whole.Split();
        if (period > 1)
        {
            var longer = Enumerable.Repeat(whole.Tensor, period).Aggregate((block, site) => block.Beside(site));
            return new StateEstimate(symmetry.OnCell(period), residuals, cell * period).OfUniform(longer);
        }

        bool Reaches(FloatBlock block, FloatTensor image, IEnumerable<FloatBlock> targets) =>
            targets.Any(target => block.Onto(target, image).Defect <= residuals.Tolerance);
        var pure = blocks.Where((block, j) => !Reaches(block, block.Tensor, blocks.Take(j))).ToList();
        var first = pure[0];
        bool IsPermuted(FloatSemilinear s) => pure.TrueForAll(block => Reaches(block, s.ImageOf(block.Tensor), pure));
        return Of(new(first, first.Cut, s => first.Onto(first, s.ImageOf(first.Tensor)), pure.Count, IsPermuted));
    }

    public StatePhase OfChain(SchmidtChain chain, string note)
    {
        if (chain.Sites.Count == 0)
        {
            throw IsZero();
        }

        _notes.Add(note);
        int middle = chain.Sites.Count / 2;
        var bonds = new ChainBonds(chain, middle, residuals);
        StateAction Act(FloatSemilinear rho)
        {
            double defect = bonds.DefectAtMiddle(bonds.FromLeftEnd(rho), rho);
            var z = bonds.Locally(rho, start: middle / 3, Roundable);
            return new(z is null ? defect : Math.Min(defect, bonds.DefectAtMiddle(z, rho)), z, null);
        }

        return Of(new(new(chain.Sites[middle], chain.CutBefore(middle)), chain.CutBefore(middle + 1), Act, 1, null));
    }

    private static ArgumentException IsZero() => new("the state is zero");

    private static FloatMatrix OnBond(StateAction action) =>
        action.Z
        ?? throw new InconclusiveException(
            "the chain is too short to tell: its correlations reach from the middle cut to an end, "
                + "or it is a sum of pure states"
        );

    private static FloatMatrix Traceless(FloatMatrix q) => q - q.Trace() / q.RowCount * Identity(q.RowCount);

    private bool Holds(StateAction action) => action.Defect <= residuals.Tolerance;

    private StatePhase Of(PureState state)
    {
        var elements = FloatSymmetry.Elements(symmetry).Select(named => named.Element).ToList();
        var actions = symmetry
            .All.Zip(elements, (generator, s) => (Generator: generator, Action: state.Act(s)))
            .ToList();
        var kept = actions.FindAll(pair => Holds(pair.Action));
        bool isUnbroken = kept.Count == actions.Count;
        bool isSymmetric = isUnbroken || (state.Blocks > 1 && elements.TrueForAll(s => state.IsPermuted!(s)));
        double residual = (isSymmetric ? kept : actions).Select(pair => pair.Action.Defect).DefaultIfEmpty().Max();
        if (!isSymmetric && residuals.Failure(RefusalReason.NotSymmetric, "", residual) is InconclusiveException doubt)
        {
            throw doubt;
        }

        var finite = symmetry.FinitePart.Symmetry;
        var known = new Dictionary<int, StateAction>();
        StateAction Element(int g) =>
            known.TryGetValue(g, out var found)
                ? found
                : known[g] = state.Act(new(finite.Representation[g].ToFloats()));
        var unbroken = new Unbroken(finite.Group, g => Holds(Element(g)));

        // The z of a finite chain is known too roughly for the small rotations that give its weights.
        var cut = state.First.Cut;
        bool isMixed = FloatSymmetry.IsMixed(symmetry);
        bool hasLine = isMixed && isUnbroken && (state.IsPermuted is not null || symmetry.Charges.Count == 0);
        WeightLine LineUnder(CompactGroup group) => LineEstimate.Of(group, symmetry, cut, s => OnBond(state.Act(s)));
        var whole = hasLine ? WholeClass.Of(symmetry, LineUnder) : null;
        string[] broken =
        [
            .. symmetry.Charges.Except(kept.Select(pair => pair.Generator)).Select(charge => charge.Name),
        ];
        var keptOdd = kept.Select(pair => pair.Generator).Where(generator => generator.IsAntiunitary);
        return new(symmetry, unbroken, ClassOf(unbroken, [.. unbroken.Generators.Select(Element)], cut))
        {
            IsProved = false,
            IsSymmetric = isSymmetric,
            IsUnbroken = isUnbroken,
            UnbrokenGenerators = isUnbroken
                ? [.. symmetry.All.Where(generator => !generator.IsCharge).Select(generator => generator.Name)]
                :
                [
                    .. unbroken.Group.Generators.Select(unbroken.Describe),
                    .. keptOdd.Select(generator => generator.Name),
                ],
            BrokenCharges = broken,
            Cell = cell,
            Blocks = state.Blocks,
            Whole = whole,
            SpinClassOrder = symmetry.ChargeGroup == ChargeGroup.SO3 && broken is [] ? SpinClassOrder(state) : null,
            ChargePerSite = [.. kept.SelectMany(pair => ChargeOf(pair.Generator, pair.Action, state))],
            Notes = isMixed && whole is null ? [.. _notes, FloatSymmetry.OnlyParts] : _notes,
            Facts = [new("residual", EstimatedValue.Number(residual, digits: 3), $"{residual:0.0e0}")],
        };
    }

    /// <summary>The mean of a charge, or the phase of a unitary generator if it has one.</summary>
    private static IEnumerable<(string, ReportedValue)> ChargeOf(
        Generator generator,
        StateAction action,
        PureState state
    )
    {
        const int decimals = 9;
        double margin = Math.Max(10 * action.Defect, Math.Pow(10, -decimals));
        if (generator.IsCharge)
        {
            var a = state.First.Tensor;
            double mean = a.Then(generator.Matrix.ToFloats()).FromRight(state.Right.Sigma, a).Trace().Real;
            yield return (generator.Name, new EstimatedValue(Math.Round(mean, decimals) + 0.0, margin, isReal: true));
        }
        else if (!generator.IsAntiunitary && action.Phase is { } phase)
        {
            yield return (generator.Name, new EstimatedValue(phase, margin, isReal: false));
        }
    }

    private static CohomologyClass ClassOf(Unbroken unbroken, StateAction[] generators, BondCut cut)
    {
        if (unbroken.Group.Cohomology.Order.IsOne)
        {
            return unbroken.Group.Cohomology.Trivial;
        }

        var action = new RoundedAction(unbroken.Group, [new(Array.ConvertAll(generators, OnBond), cut)]);
        return action.TryClass() is { } found && action.Rounding <= Roundable
            ? found
            : throw new InconclusiveException(
                $"the factor set on the bond is {action.Rounding:0.0e0} from roots of unity, which is too far to round"
            );
    }

    private int SpinClassOrder(PureState state)
    {
        // Counted in steps, each charge is a component of the spin. The commutator of two is perpendicular to both.
        FloatMatrix[] spins = [.. symmetry.Charges.Select(charge => Traceless(FloatSymmetry.InSteps(charge)))];
        var axis = spins.MaxBy(spin => spin.Norm())!;
        var across = spins.Select(spin => Complex.ImaginaryOne * (axis * spin - spin * axis)).MaxBy(q => q.Norm())!;
        FloatMatrix HalfTurn(FloatMatrix spin) => OnBond(state.Act(FloatSemilinear.Rotation(spin, Math.PI)));
        var (a, b) = (HalfTurn(axis), HalfTurn(across * (axis.Norm() / across.Norm())));
        return state.First.Cut.Mean((b * a).Adjoint() * a * b).Real < 0 ? 2 : 1;
    }

    /// <param name="First">The first pure state, with the bond on its left.</param>
    /// <param name="Right">The bond on its right.</param>
    /// <param name="Act">How an element acts on it.</param>
    /// <param name="Blocks">The number of pure states.</param>
    /// <param name="IsPermuted">For a uniform state, whether an element permutes them.</param>
    private sealed record PureState(
        FloatBlock First,
        BondCut Right,
        Func<FloatSemilinear, StateAction> Act,
        int Blocks,
        Func<FloatSemilinear, bool>? IsPermuted
    );
}
