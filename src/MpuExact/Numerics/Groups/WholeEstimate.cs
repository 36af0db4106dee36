// The phase of an MPU under a whole group, from random elements. Wherever χ ≠ 0, z′(g) = q(g)·z(g) is the one scaling
// of z that has the flow 1. So, as in GroupPhase, the MPU is
//
//   - equivalent to the identity when z′ is linear on the identity component, and the generators can be scaled so that
//     each relator of the components closes with z′ of the element by which its words differ; and
//   - strongly so when the same scaling also makes a word for each component agree with z′ there.
//
// Flows are rational functions, so an identity that holds at a few random elements of a component holds on all of it.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="symmetry">The symmetry.</param>
/// <param name="cut">The bond.</param>
/// <param name="onBond">The unitary matrix of z for an element on the site, with any phase.</param>
/// <param name="flows">The flows at that bond.</param>
internal sealed class WholeEstimate(
    Symmetry symmetry,
    BondCut cut,
    Func<FloatSemilinear, FloatMatrix> onBond,
    TensorFlows flows
)
{
    private const int Samples = 3;
    private const int TriesForACharacter = 6;
    private const double LeastMargin = 1e-7;

    /// <summary>
    /// A character that is smaller than this part of the dimension in every try vanishes on the component.
    /// </summary>
    private const double Vanishing = 1e-4;

    private readonly Random _random = new(1);
    private readonly FloatSemilinear[] _discrete = [.. symmetry.All.Where(g => !g.IsCharge).Select(FloatSemilinear.Of)];
    private readonly FloatMatrix[] _charges = [.. symmetry.Charges.Select(FloatSymmetry.InSteps)];

    private FloatMatrix One => Identity(symmetry.Dimension);

    /// <summary>The findings, or null if no maximal torus with cyclotomic weights is found.</summary>
    /// <param name="margin">The relative difference within which two values are taken as equal.</param>
    public WholeFindings? Find(double margin)
    {
        if (new LineEstimate(symmetry, cut, onBond).Class() is not { } twist)
        {
            return null;
        }

        margin = Math.Max(margin, LeastMargin);
        var group = symmetry.Whole;
        FloatSemilinear[] z = [.. _discrete.Select(s => s with { Matrix = onBond(s) })];
        FloatMatrix Quotient(Relator words, FloatSemilinear[] generators, int dimension) =>
            FloatSemilinear.Along(words.Left, generators, dimension)
            * FloatSemilinear.Along(words.Right, generators, dimension).Adjoint();
        FloatMatrix OnSite(Relator words) => Quotient(words, _discrete, symmetry.Dimension);
        IEnumerable<(Relator, double)> Closing(IEnumerable<Relator> pairs) =>
            from words in pairs
            let scaled = ScaledAnywhere(OnSite(words))
            where scaled is not null
            select (words, cut.Mean(scaled.Adjoint() * Quotient(words, z, cut.Bond)).Phase / Math.Tau);

        Relator[] components = [.. group.EvenClasses.Select(c => new Relator([.. group.Components.Group.Word(c)], []))];
        var samples = components
            .SelectMany(word => Range(Samples).Select(_ => Seen(OnSite(word))))
            .OfType<FloatMatrix>()
            .ToList();
        bool IsLinearFrom(FloatMatrix g)
        {
            var h = Enumerable
                .Range(0, TriesForACharacter)
                .Select(_ => Connected())
                .MaxBy(h => Character(h) * Character(g * h))!;
            return cut.Size(Scaled(g) * Scaled(h) - Scaled(g * h)) <= margin;
        }

        var relators = Closing(group.Components.Relators).ToList();
        bool isTrivial =
            samples.Take(Samples).All(IsLinearFrom) && new Loops(group.Components, relators).CanBeScaledAway(margin);
        return new(
            twist,
            IsContinuous: group.Dimension > 0,
            HasSpi: () => samples.Any(g => Math.Abs(cut.Size(Scaled(g)) - 1) > margin),
            IsTrivial: () => isTrivial,
            IsStronglyTrivial: () =>
                isTrivial
                && samples.Skip(Samples).All(IsLinearFrom)
                && new Loops(group.Components, [.. relators, .. Closing(components)]).CanBeScaledAway(margin)
        );
    }

    private static double Character(FloatMatrix g) => g.Trace().Magnitude / g.RowCount;

    /// <summary>z′(g), for χ ≠ 0.</summary>
    private FloatMatrix Scaled(FloatMatrix g)
    {
        var z = onBond(new(g));
        return flows.Flow(g, z).Value * z;
    }

    /// <summary>
    /// z′(u·h)·z′(h)⁻¹ for an h of the identity component, or null if χ vanishes on the component of u.
    /// </summary>
    private FloatMatrix? ScaledAnywhere(FloatMatrix u) =>
        Seen(u) is { } moved ? Scaled(moved) * Scaled(u.Adjoint() * moved).Adjoint() : null;

    /// <summary>A random element u·h where neither χ(u·h) nor χ(h) is small, or null.</summary>
    private FloatMatrix? Seen(FloatMatrix u)
    {
        var h = Range(TriesForACharacter).Select(_ => Connected()).MaxBy(h => Character(h) * Character(u * h))!;
        return Character(u * h) > Vanishing ? u * h : null;
    }

    /// <summary>
    /// A random element of the identity component: rotations by the charges, conjugated by the generators.
    /// </summary>
    private FloatMatrix Connected()
    {
        var element = One;
        foreach (var charge in Range(Samples).SelectMany(_ => _charges))
        {
            element = FloatSemilinear.Rotation(charge, 2 * _random.NextDouble() - 1).Matrix * element;
            foreach (var s in _discrete.Where(_ => _random.Next(2) == 0))
            {
                element = (s * new FloatSemilinear(element)).Matrix * s.Matrix.Adjoint();
            }
        }

        return element;
    }
}
