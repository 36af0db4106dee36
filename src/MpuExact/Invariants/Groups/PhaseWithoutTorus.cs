// The criteria of GroupPhase for a group that has no maximal torus with cyclotomic weights. The flow is a function of
// conjugacy classes, so a DenseWord serves in place of a torus. Scale z on each circle so that its own flow is 1.
//
// The MPU is strongly trivial exactly when the flow is then constant on the component of each even element of the
// finite group that the other generators generate, and some linear scaling of those makes the constants 1. For then a
// word that is 1 in the group has the flow 1, so z is 1 there too, and is linear. The class itself is not found.

namespace MpuExact;

internal sealed class PhaseWithoutTorus
{
    private readonly CompactGroup _finite;
    private readonly Lazy<Cyclotomic[]> _loops;

    /// <summary>The site of each model, and then the bond of each factor.</summary>
    private readonly List<(Realisation Finite, Matrix[] Charges)> _spaces = [];
    private readonly int _sites;
    private readonly List<(IBondAction Action, int Site, int Bond, BigInteger Count)> _factors = [];

    /// <summary>Charges and their conjugates, each with its spaces on all of those.</summary>
    private readonly List<WeightSpaces[]> _circles;

    private PhaseWithoutTorus(Symmetry joint, (SymmetryProof Proof, Symmetry Symmetry)[] models)
    {
        (_finite, _sites) = (joint.Without(GeneratorKind.Charge).Whole, models.Length);
        void AddSpace(Symmetry symmetry, int dimension, IReadOnlyList<Matrix> matrices) =>
            _spaces.Add(
                (symmetry.Realise(_finite, dimension, matrices), [.. symmetry.Arranged(matrices, joint.Charges)])
            );
        foreach (var (_, symmetry) in models)
        {
            AddSpace(symmetry, symmetry.Dimension, [.. symmetry.All.Select(generator => generator.Matrix)]);
        }

        foreach (var (site, (proof, symmetry)) in models.Index())
        {
            foreach (var (action, count) in proof.Factors.Where(factor => !factor.Action.IsOnSite))
            {
                _factors.Add((action, site, _spaces.Count, site == 0 ? count : -count));
                AddSpace(symmetry, action.Dimension, action.Generators);
            }
        }

        var phases = models.Select(model => GroupPhase.Of(model.Proof, model.Symmetry, _finite));
        _loops = new(() => phases.Aggregate((first, second) => first / second).Line.Loops);
        _circles = Circles(joint.Charges.Count);
    }

    /// <summary>The findings for one MPU, or for the first of two over the second; or null if there are none.</summary>
    public static FlowFindings? Of(Symmetry joint, params (SymmetryProof Proof, Symmetry Symmetry)[] models)
    {
        if (models.All(model => model.Proof.IsOnSite))
        {
            return FlowFindings.Trivial;
        }

        return joint.DiscreteGroup is null ? null : new PhaseWithoutTorus(joint, models).Find();
    }

    private FlowFindings? Find()
    {
        var onCircles = _circles.ConvertAll(circle =>
            Flow([.. circle.Select(spaces => LaurentMatrix.Circle(spaces, 0))])
        );
        Matrix[] axes = [.. _circles.Select(circle => OnSites(k => Charge.Traceless(Axis(circle[k]))))];
        var raised = _circles.Select(circle => OnSites(k => Axis(circle[k])));
        WeightSpaces[] spaces = [.. raised.Select(axis => WeightSpaces.Of(axis.Rows, [axis]))];

        var flows = new List<(int Element, FactoredFraction Flow)>();
        bool hasSpi = false;
        foreach (int element in _finite.EvenClasses)
        {
            if (DenseWord.After(OnSites(k => _spaces[k].Finite[element].Matrix), axes, spaces) is not { } word)
            {
                return null;
            }

            IMatrixFamily[] family = [.. _spaces.Select((_, k) => InSpace(k, element, word))];
            if (family.Take(_sites).All(onSite => !onSite.Trace().IsZero))
            {
                var flow = Flow(family);
                hasSpi |= !(flow * Flow(Array.ConvertAll(family, each => each.Inverse()))).IsOne;
                flows.Add((element, flow / Scaling(word, onCircles)));
            }
        }

        static bool IsConstant(FactoredFraction flow) => flow is { IsMonomial: true, Shift.IsZero: true };
        bool isCharacter = IsConstant(flows[0].Flow) && flows[0].Flow.Constant == 1;
        bool isLinear = isCharacter && _finite.Components.ClassOf(_loops.Value).All(coordinate => coordinate == 0);
        bool isStronglyTrivial =
            isLinear
            && flows.TrueForAll(each => IsConstant(each.Flow))
            && _finite.Components.FindScalingConflict(
                _loops.Value,
                [.. flows.Select(f => (f.Element, f.Flow.Constant))]
            )
                is null;
        return isStronglyTrivial ? FlowFindings.Trivial : new(false, IsTrivial: isLinear ? null : false, hasSpi);
    }

    private static Matrix Axis(WeightSpaces circle) =>
        circle.All.Select(space => space.Weight[0] * space.Projector).Aggregate((a, b) => a + b);

    /// <summary>The product over a word of the powers of t with which the circles' own flows start.</summary>
    private static FactoredFraction Scaling(List<WordFactor> word, List<FactoredFraction> onCircles)
    {
        FactoredFraction Of(WordFactor factor)
        {
            var power = onCircles[factor.Circle].Shift[0];
            return factor.Variable is int variable
                ? FactoredFraction.Of(new LaurentPolynomial([(Weight.On(variable, power), 1)]))
                : FactoredFraction.Of(((Cyclotomic)factor.Value).Pow((BigInteger)power));
        }

        return word.Select(Of).Aggregate((a, b) => a * b);
    }

    private Matrix OnSites(Func<int, Matrix> inSpace) => Matrix.DirectSum(Enumerable.Range(0, _sites).Select(inSpace));

    /// <summary>Independent conjugates of the charges, with weights that count steps from the least.</summary>
    private List<WeightSpaces[]> Circles(int charges)
    {
        var conjugates = (
            from element in Enumerable.Range(0, _finite.Components.Group.Order)
            from charge in Enumerable.Range(0, charges)
            select _spaces.ConvertAll(space =>
                space.Finite[element].Conjugation()(Charge.Traceless(space.Charges[charge]))
            )
        ).ToList();
        WeightSpaces[] InSteps(List<Matrix> axis)
        {
            var spaces = axis.ConvertAll(matrix => WeightSpaces.Of(matrix.Rows, [matrix]));
            var raised = spaces.ConvertAll(each => each.Relabelled(weight => weight - each.All.Min(s => s.Weight)));
            var step = Spectrum.CommonDivisor([.. raised.SelectMany(each => each.All, (_, s) => s.Weight[0])]);
            return [.. raised.Select(each => each.Relabelled(weight => 1 / step * weight))];
        }

        var independent = new MatrixSpan(conjugates.ConvertAll(axis => OnSites(k => axis[k]))).Independent();
        return [.. independent.Select(k => InSteps(conjugates[k]))];
    }

    private LaurentMatrix InSpace(int space, int element, List<WordFactor> word)
    {
        LaurentMatrix Of(WordFactor factor) =>
            factor.Variable is int variable
                ? LaurentMatrix.Circle(_circles[factor.Circle][space], variable)
                : LaurentMatrix.Of(DenseWord.At(_circles[factor.Circle][space], factor.Value));
        return word.Select(Of).Aggregate(LaurentMatrix.Of(_spaces[space].Finite[element].Matrix), (a, b) => a * b);
    }

    private FactoredFraction Flow(IMatrixFamily[] inSpaces) =>
        FactoredFraction.Product(_factors.Select(f => (f.Action.Flow(inSpaces[f.Site], inSpaces[f.Bond]), f.Count)));
}

/// <summary>What the flows alone prove under a whole group.</summary>
/// <param name="IsStronglyTrivial">Whether ancillas of its own representation join the MPU to the identity.</param>
/// <param name="IsTrivial">Whether any do, or null if that depends on which elements lie in one component.</param>
/// <param name="HasSpi">Whether the modulus of some flow is not 1.</param>
internal sealed record FlowFindings(bool IsStronglyTrivial, bool? IsTrivial, bool HasSpi)
{
    public static readonly FlowFindings Trivial = new(true, true, false);
}
