// The line of one weight of an action on a bond, which is all that its class depends on: see TorusCharacters.
//
// The weights are the eigenvalues of the axes on the bond. They differ by integers, to which they are rounded, and
// their centre is taken as 0. That differs from the traceless choice by an invariant weight, which no class sees.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal static class LineEstimate
{
    /// <summary>
    /// The angle by which a rotation turns a site. A bond may hold a dozen sites before its phases wrap.
    /// </summary>
    private const double SmallAngle = 0.1;

    /// <summary>A weight that the chain uses less than this may be noise.</summary>
    private const double Used = 1e-5;

    /// <summary>The line under a group of some of a symmetry's generators, from their matrices on the bond.</summary>
    public static WeightLine Of(CompactGroup group, Symmetry symmetry, IFloatAction action)
    {
        // The mean is an offset that commutators keep, and that states which are only noise do not disturb.
        var cut = action.Cut;
        Matrix Exact(Generator generator, FloatMatrix matrix) =>
            generator is Charge charge
                ? (Cyclotomic)charge.Step * (matrix - cut.Mean(matrix) * Identity(cut.Bond)).ToExact()
                : matrix.ToExact();
        var matrices = symmetry.Arranged([.. symmetry.All.Zip(action.Generators, Exact)], group.Generators);
        var images = GeneratorImages.Of(cut.Bond, group.Generators, matrices);
        var (generators, axes) = group.Straightened(
            images with
            {
                Charges = [.. matrices.Skip(images.Discrete.Count)],
            }
        );
        return Of(group, cut, [.. generators.Select(FloatSemilinear.Of)], [.. axes.Select(axis => axis.ToFloats())]);
    }

    /// <summary>The same, from a way to find z for any element on the site, with any scalar.</summary>
    public static WeightLine Of(
        CompactGroup group,
        Symmetry symmetry,
        BondCut cut,
        Func<FloatSemilinear, FloatMatrix> onBond
    )
    {
        var site = symmetry.Realise(group);
        FloatMatrix[] axes = [.. site.Axes.Select(axis => axis.ToFloats())];
        double angle = SmallAngle / axes.Sum(axis => axis.LargestSingularValue());
        FloatMatrix AxisOnBond(FloatMatrix axis)
        {
            // The Hermitian part of −i·e^(iθh) is sin(θh).
            var z = onBond(FloatSemilinear.Rotation(axis, angle));
            var phase = Complex.FromPolarCoordinates(1, cut.Mean(z).Phase);
            var sines = (-Complex.ImaginaryOne * z / phase / cut.Size(z)).HermitianSpectrum();
            return Sum(sines.Select(e => Math.Asin(Math.Clamp(e.Value, -1, 1)) / angle * (e.Row.Adjoint() * e.Row)));
        }

        var generators = site.Generators.Select(FloatSemilinear.Of).Select(s => s with { Matrix = onBond(s) });
        return Of(group, cut, [.. generators], Array.ConvertAll(axes, AxisOnBond));
    }

    private static WeightLine Of(CompactGroup group, BondCut cut, FloatSemilinear[] generators, FloatMatrix[] axes)
    {
        var (weight, state) = axes.Length == 0 ? (default, cut.Sigma) : WeightAndState(cut, axes);
        FloatMatrix Moved(IEnumerable<int> word) => state * FloatSemilinear.Along(word, generators, cut.Bond);
        double Turns(Relator relator) => Overlap(Moved(relator.Right), Moved(relator.Left)).Phase / Math.Tau;
        var loops = new Loops(group.Components, [.. group.Components.Relators.Select(r => (r, Turns(r)))]);
        return new(weight, loops.Rounded());
    }

    /// <summary>The weight of the state that the chain uses most, and that state as a row.</summary>
    private static (Weight, FloatMatrix) WeightAndState(BondCut cut, FloatMatrix[] axes)
    {
        // The eigenvectors for a direction in general position are those for every axis.
        var generic = Sum(axes.Select((axis, k) => Math.Pow(Math.E / Math.PI / 2, k) * axis));
        var states = generic
            .HermitianSpectrum()
            .Select(e => (e.Row, Use: cut.Mean(e.Row.Adjoint() * e.Row).Real))
            .OrderByDescending(state => state.Use)
            .ToList();
        var first = states[0].Row;
        Cyclotomic Steps(FloatMatrix axis, FloatMatrix row) =>
            (long)Math.Round((Overlap(row, row * axis) - Overlap(first, first * axis)).Real);
        var spaces = states.GroupBy(state => new Weight(axes.Select(axis => Steps(axis, state.Row))));
        var used = spaces.Where(space => space.Sum(state => state.Use) > Used).Select(space => space.Key).ToList();
        return (Cyclotomic.Fraction(-1, used.Count) * used.Aggregate((a, b) => a + b), first);
    }
}
