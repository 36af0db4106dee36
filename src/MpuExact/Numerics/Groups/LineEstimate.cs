// The class of an action on a bond under a whole group, which depends only on its line of one weight: see
// TorusCharacters. Each matrix that the line needs is found from the matrix on the site that it stands for.
//
// The weights are the eigenphases of z for small rotations about the axes. They differ by integers, to which they are
// rounded, and their centre is taken as 0. That differs from the traceless choice by an invariant weight, which no
// class sees.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="symmetry">The symmetry.</param>
/// <param name="cut">The bond.</param>
/// <param name="onBond">The matrix of z for an element on the site, with any scalar.</param>
internal sealed class LineEstimate(Symmetry symmetry, BondCut cut, Func<FloatSemilinear, FloatMatrix> onBond)
{
    /// <summary>
    /// The angle by which a rotation turns a site. A bond may hold a dozen sites before its phases wrap.
    /// </summary>
    private const double SmallAngle = 0.1;

    /// <summary>A weight that the chain uses less than this may be noise.</summary>
    private const double Used = 1e-5;

    /// <summary>The class, or null if no maximal torus with cyclotomic weights is found.</summary>
    public WholeClass? Class() => WholeClass.Of(symmetry, LineUnder);

    private WeightLine LineUnder(CompactGroup group)
    {
        var site = symmetry.Realise(group);
        var (weight, state) =
            site.Axes.Count == 0
                ? (default, cut.Sigma)
                : WeightAndState([.. site.Axes.Select(axis => axis.ToFloats())]);
        FloatSemilinear[] z =
        [
            .. site.Generators.Select(s => new FloatSemilinear(onBond(FloatSemilinear.Of(s)), s.Conjugates)),
        ];
        double Turns(Relator relator) =>
            Overlap(
                state * FloatSemilinear.Along(relator.Right, z, cut.Bond),
                state * FloatSemilinear.Along(relator.Left, z, cut.Bond)
            ).Phase / Math.Tau;
        var components = group.Components;
        return new(
            weight,
            new Loops(components, [.. components.Relators.Select(relator => (relator, Turns(relator)))]).Rounded()
        );
    }

    /// <summary>The weight of the state that the chain uses most, and that state as a row.</summary>
    private (Weight, FloatMatrix) WeightAndState(FloatMatrix[] axes)
    {
        double angle = SmallAngle / axes.Sum(axis => axis.LargestSingularValue());
        FloatMatrix Turned(FloatMatrix axis)
        {
            var z = onBond(FloatSemilinear.Rotation(axis, angle));
            return z / cut.Mean(z);
        }

        // The eigenvectors for a direction in general position are those for every axis.
        var generic = Turned(Sum(axes.Select((axis, k) => Math.Pow(Math.E / Math.PI / 2, k) * axis)));
        var rows = (-Complex.ImaginaryOne * generic).HermitianSpectrum().Select(e => e.Row);
        var states = rows.Select(row => (Row: row, Use: cut.Mean(row.Adjoint() * row).Real))
            .OrderByDescending(state => state.Use)
            .ToList();
        var rotations = Array.ConvertAll(axes, Turned);
        Cyclotomic Steps(FloatMatrix z, FloatMatrix row) =>
            (long)Math.Round((Overlap(row, row * z) / Overlap(states[0].Row, states[0].Row * z)).Phase / angle);
        var spaces = states.GroupBy(state => new Weight(rotations.Select(z => Steps(z, state.Row))));
        var used = spaces.Where(space => space.Sum(state => state.Use) > Used).Select(space => space.Key).ToList();
        return (Cyclotomic.Fraction(-1, used.Count) * used.Aggregate((a, b) => a + b), states[0].Row);
    }
}
