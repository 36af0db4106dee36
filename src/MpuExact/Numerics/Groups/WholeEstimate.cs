// The phase of an MPU under a whole group, from random words in its generators. Wherever χ ≠ 0, q(g)·z(g) is the one
// scaling of z that has the flow 1, and along words z multiplies. So, as in GroupPhase, the MPU is
//
//   - equivalent to the identity when q multiplies on the identity component, and the generators can be scaled so that
//     q of each relator of the components is 1; and
//   - strongly so when the same scaling also makes q of a word for each component 1.
//
// Flows are rational functions, so an identity that holds at a few random elements of a component holds on all of it.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class WholeEstimate
{
    private const int Samples = 3;
    private const int TriesForACharacter = 6;
    private const int AnglesOfACharge = 5;
    private const double LeastMargin = 1e-7;

    /// <summary>
    /// A character that is smaller than this part of the dimension in every try vanishes on the component.
    /// </summary>
    private const double Vanishing = 1e-4;

    private readonly Random _random = new(1);
    private readonly Symmetry _symmetry;
    private readonly FloatPhase _phase;
    private readonly FloatElement _one;
    private readonly FloatElement[] _discrete;

    /// <summary>For each charge, its rotations by some random angles.</summary>
    private readonly FloatElement[][] _rotations;

    public WholeEstimate(Symmetry symmetry, FloatPhase phase)
    {
        (_symmetry, _phase) = (symmetry, phase);
        IEnumerable<FloatMatrix> Matrices(int s, FloatMatrix onSite) =>
            phase.Factors.Select(factor => factor.Action.Generators[s]).Prepend(onSite);
        FloatElement Discrete(Generator generator, int s) =>
            new([
                .. Matrices(s, generator.Matrix.ToFloats())
                    .Select(z => new FloatSemilinear(z, generator.IsAntiunitary)),
            ]);
        FloatElement[] Rotations(Charge charge, int position)
        {
            FloatMatrix[] hermitian =
            [
                .. Matrices(symmetry.Discrete.Count() + position, FloatSymmetry.InSteps(charge)),
            ];
            FloatElement By(double angle) => new(Array.ConvertAll(hermitian, h => FloatSemilinear.Rotation(h, angle)));
            return [.. Range(AnglesOfACharge).Select(_ => By(2 * _random.NextDouble() - 1))];
        }

        var dimensions = phase.Factors.Select(factor => factor.Action.Cut.Bond).Prepend(symmetry.Dimension);
        _one = new([.. dimensions.Select(dimension => new FloatSemilinear(Identity(dimension)))]);
        _discrete = [.. symmetry.Discrete.Select(Discrete)];
        _rotations = [.. symmetry.Charges.Select(Rotations)];
    }

    /// <summary>The findings, or null if no maximal torus with cyclotomic weights is found.</summary>
    /// <param name="margin">The relative difference within which two values are taken as equal.</param>
    public WholeFindings? Find(double margin)
    {
        if (WholeClass.Of(_symmetry, LineUnder) is not { } twist)
        {
            return null;
        }

        margin = Math.Max(margin, LeastMargin);
        var group = _symmetry.Whole;
        Relator[] components = [.. group.EvenClasses.Select(c => new Relator([.. group.Components.Group.Word(c)], []))];
        var samples = (
            from element in components.Select(Quotient)
            from _ in Range(Samples)
            let h = Companion(element)
            where h is not null
            select element * h
        ).ToList();

        bool Multiplies(FloatElement g) =>
            Companion(g) is not { } h || (Complex.Exp(Step(g, h) - LogFlow(g)) - 1).Magnitude <= margin;
        var relators = Closing(group.Components.Relators);
        bool isTrivial =
            samples.Take(Samples).All(Multiplies) && new Loops(group.Components, relators).CanBeScaledAway(margin);
        return new(
            twist,
            IsContinuous: group.Dimension > 0,
            HasSpi: () => samples.Any(g => Math.Abs(LogFlow(g).Real) > margin),
            IsTrivial: () => isTrivial,
            IsStronglyTrivial: () =>
                isTrivial
                && samples.Skip(Samples).All(Multiplies)
                && new Loops(group.Components, [.. relators, .. Closing(components)]).CanBeScaledAway(margin)
        );
    }

    private WeightLine LineUnder(CompactGroup group)
    {
        var lines = _phase.Factors.Select(factor => LineEstimate.Of(group, _symmetry, factor.Action));
        return WeightLine.Trivial(group).Times(lines, _phase.Factors.Select(factor => (BigInteger)factor.Count));
    }

    private Complex LogFlow(FloatElement g) => _phase.LogFlow(g.OnSite, g.OnBonds).Value;

    /// <summary>log q(g·h)/q(h), which stands for log q(g) even where χ(g) is 0.</summary>
    private Complex Step(FloatElement g, FloatElement h) => LogFlow(g * h) - LogFlow(h);

    /// <summary>The phase of q on each quotient of two words, unless χ vanishes on its component.</summary>
    private List<(Relator Words, double Turns)> Closing(IEnumerable<Relator> pairs) =>
        [
            .. from words in pairs
            let element = Quotient(words)
            let h = Companion(element)
            where h is not null
            select (words, -Step(element, h).Imaginary / Math.Tau),
        ];

    private FloatElement Quotient(Relator words) => Along(words.Left) * Along(words.Right).Inverse();

    private FloatElement Along(IEnumerable<int> word) => word.Aggregate(_one, (product, s) => product * _discrete[s]);

    /// <summary>A random h of the identity component for which neither χ(g·h) nor χ(h) is small, or null.</summary>
    private FloatElement? Companion(FloatElement g)
    {
        var h = Range(TriesForACharacter).Select(_ => Connected()).MaxBy(h => h.Character * (g * h).Character)!;
        return (g * h).Character > Vanishing ? h : null;
    }

    /// <summary>
    /// A random element of the identity component: rotations by the charges, conjugated by the generators.
    /// </summary>
    private FloatElement Connected()
    {
        var element = _one;
        foreach (var rotations in Range(Samples).SelectMany(_ => _rotations))
        {
            element = rotations[_random.Next(rotations.Length)] * element;
            foreach (var s in _discrete.Where(_ => _random.Next(2) == 0))
            {
                element = s * element * s.Inverse();
            }
        }

        return element;
    }
}
