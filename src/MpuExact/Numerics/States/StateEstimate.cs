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
        bool IsPermuted(FloatMatrix rho) => pure.TrueForAll(block => Reaches(block, block.Tensor.Then(rho), pure));
        return Of(
            first,
            rho => first.Onto(first, first.Tensor.Then(rho)),
            pure.Count,
            pure.Count > 1 ? IsPermuted : null
        );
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
        StateAction Act(FloatMatrix rho)
        {
            double defect = bonds.DefectAtMiddle(bonds.FromLeftEnd(rho), rho);
            var z = bonds.Locally(rho, start: middle / 3, Roundable);
            return new(z is null ? defect : Math.Min(defect, bonds.DefectAtMiddle(z, rho)), z, null);
        }

        return Of(new(chain.Sites[middle], chain.CutBefore(middle)), Act, blocks: 1, null, chain.CutBefore(middle + 1));
    }

    private static ArgumentException IsZero() => new("the state is zero");

    private static FloatMatrix OnBond(StateAction action) =>
        action.Z
        ?? throw new InconclusiveException(
            "the chain is too short to tell: its correlations reach from the middle cut to an end, or it is a sum of pure states"
        );

    private static FloatMatrix Traceless(FloatMatrix q) => q - q.Trace() / q.RowCount * Identity(q.RowCount);

    /// <param name="first">The first pure state, with the bond on its left.</param>
    /// <param name="act">How a unitary acts on it.</param>
    /// <param name="blocks">The number of pure states.</param>
    /// <param name="isPermuted">For several, whether a unitary permutes them.</param>
    /// <param name="right">The bond on its right, if that is another.</param>
    private StatePhase Of(
        FloatBlock first,
        Func<FloatMatrix, StateAction> act,
        int blocks,
        Func<FloatMatrix, bool>? isPermuted,
        BondCut? right = null
    )
    {
        var known = new Dictionary<int, StateAction>();
        StateAction Element(int g) =>
            known.TryGetValue(g, out var found) ? found : known[g] = act(symmetry.Representation[g].ToFloats());
        bool Holds(StateAction action) => action.Defect <= residuals.Tolerance;
        StateAction[] generators = [.. symmetry.Group.Generators.Select(Element)];
        StateAction[] charges = [.. symmetry.Charges.Select(charge => act(FloatSymmetry.Rotation(charge).Matrix))];
        double[] defects = [.. generators.Concat(charges).Select(action => action.Defect)];
        bool isSymmetric = isPermuted is null
            ? defects.All(defect => defect <= residuals.Tolerance)
            : FloatSymmetry.All(symmetry).All(g => isPermuted(g.Matrix));
        double residual = defects.Where(defect => !isSymmetric || defect <= residuals.Tolerance).DefaultIfEmpty().Max();
        if (
            !isSymmetric
            && residuals.Failure(RefusalReason.NotSymmetric, "the symmetry", residual) is InconclusiveException doubt
            && blocks == 1
        )
        {
            throw doubt;
        }

        var unbroken = new Unbroken(symmetry.Group, g => Holds(Element(g)));
        double margin = Math.Clamp(
            10 * defects.Where(d => d <= residuals.Tolerance).DefaultIfEmpty().Max(),
            1e-9,
            0.05
        );
        Complex Mean(Charge charge) =>
            first.Tensor.Then(charge.Matrix.ToFloats()).FromRight((right ?? first.Cut).Sigma, first.Tensor).Trace();
        var phases = symmetry
            .Names.Zip(generators)
            .Where(g => Holds(g.Second) && g.Second.Phase is not null)
            .Select(g => (g.First, (ReportedValue)new EstimatedValue(g.Second.Phase!.Value, margin, isReal: false)));
        var values = symmetry
            .Charges.Where((_, j) => Holds(charges[j]))
            .Select(charge =>
                (
                    charge.Name,
                    (ReportedValue)new EstimatedValue(Math.Round(Mean(charge).Real, 9) + 0.0, margin, isReal: true)
                )
            );
        return new(symmetry, unbroken, ClassOf(unbroken, [.. unbroken.Generators.Select(Element)], first.Cut))
        {
            IsProved = false,
            IsUnbroken = unbroken.IsWhole && charges.All(Holds),
            UnbrokenGenerators = unbroken.IsWhole
                ? symmetry.Names
                : [.. unbroken.Group.Generators.Select(unbroken.Describe)],
            IsSymmetric = isSymmetric,
            Cell = cell,
            Blocks = blocks,
            BrokenCharges = [.. symmetry.Charges.Where((_, j) => !Holds(charges[j])).Select(charge => charge.Name)],
            SpinClassOrder =
                symmetry.ChargeGroup == ChargeGroup.SO3 && charges.All(Holds) ? SpinClassOrder(act, first.Cut) : null,
            ChargePerSite = [.. phases, .. values],
            Notes =
                symmetry.Charges.Count > 0 && (symmetry.Names.Count > 0 || symmetry.ChargeGroup == ChargeGroup.Other)
                    ? [.. _notes, FloatSymmetry.OnlyParts]
                    : _notes,
            Facts = [new("residual", EstimatedValue.Number(residual, digits: 3), $"{residual:0.0e0}")],
        };
    }

    private CohomologyClass ClassOf(Unbroken unbroken, StateAction[] generators, BondCut cut)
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

    private int SpinClassOrder(Func<FloatMatrix, StateAction> act, BondCut cut)
    {
        // Counted in steps, each charge is a component of the spin. The commutator of two is perpendicular to both.
        FloatMatrix[] spins = [.. symmetry.Charges.Select(charge => Traceless(FloatSymmetry.InSteps(charge)))];
        var axis = spins.MaxBy(spin => spin.Norm())!;
        var across = spins.Select(spin => Complex.ImaginaryOne * (axis * spin - spin * axis)).MaxBy(q => q.Norm())!;
        FloatMatrix HalfTurn(FloatMatrix spin) =>
            Sum(
                spin.HermitianSpectrum()
                    .Select(e => Complex.FromPolarCoordinates(1, Math.PI * e.Value) * (e.Row.Adjoint() * e.Row))
            );
        var (a, b) = (OnBond(act(HalfTurn(axis))), OnBond(act(HalfTurn(across * (axis.Norm() / across.Norm())))));
        return cut.Mean((b * a).Adjoint() * a * b).Real < 0 ? 2 : 1;
    }
}
