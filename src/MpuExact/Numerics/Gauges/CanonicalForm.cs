// A balanced tensor, trimmed, rescaled and in the gauge where its left fixed point Λ is 1.
//
// Stack the letters, and take the singular values S and the right vectors V of the stack. The change U → S·V†·U·V·S⁻¹
// is one step of the power method for Λ, taken on its square root, so no digits are lost to squaring. Singular values
// near zero belong to states that no ring sees, and are dropped. The transfer map of an MPU is nilpotent apart from its
// fixed point, so S becomes flat after a few steps, each of cost d²·D³. The same is done first from the other side.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class CanonicalForm
{
    /// <summary>A change that is no more than rounding.</summary>
    private const double Settled = 2e-14;

    /// <summary>A relative error that no tolerance excuses.</summary>
    private const double GenerousNoise = 0.05;

    private CanonicalForm(BalancedCell given, FloatTensor tensor, double logScale, double unsettled)
    {
        (Given, Tensor, LogScale) = (given, tensor, logScale);
        var sigma = Identity(Bond) / Bond;
        double change = 1;
        for (int step = 0; step < MostSteps(Bond) && change > Settled; step++)
        {
            var next = tensor.FromRight(sigma, tensor);
            (sigma, change) = (next, (next - sigma).Norm());
        }

        Cut = new(sigma, Enumerable.Repeat(tensor, int.MaxValue));
        Unsettled = Math.Max(unsettled, change);
    }

    /// <summary>The cell before anything was dropped.</summary>
    public BalancedCell Given { get; }

    /// <summary>The tensor, with Σ U†·U = d over its letters.</summary>
    public FloatTensor Tensor { get; }

    public int Bond => Tensor.Left;

    /// <summary>Any bond, with the right fixed point Σ.</summary>
    public BondCut Cut { get; }

    /// <summary>The logarithm of the positive number by which the given tensor was divided.</summary>
    public double LogScale { get; }

    /// <summary>How far the fixed points were from settling. For an MPU this is rounding.</summary>
    public double Unsettled { get; }

    /// <summary>
    /// Whether the scale that suits long rings also makes a ring of one site unitary, as for every MPU.
    /// </summary>
    public bool IsUnitaryOnOneSite =>
        Math.Abs(Tensor.OnOneSite().Norm() / Math.Sqrt(Tensor.Inputs) - 1) <= GenerousNoise;

    /// <summary>The form of a unit cell taken as one site, or null if it is plainly no multiple of an MPU.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="tolerance">The relative size of the noise. States well below it are dropped.</param>
    /// <param name="defect">With null, how far the operator on one site is from a multiple of a unitary.</param>
    public static CanonicalForm? Of(BalancedCell cell, double tolerance, out double defect)
    {
        // This test needs no gauge, and spares an array of noise the many steps that it would take to settle.
        defect = UnitarityDefect(cell.Tensor.OnOneSite());
        if (!(defect <= GenerousNoise))
        {
            return null;
        }

        defect = 1;
        double cut = tolerance / 10;
        if (Flatten(cell.Tensor.Mirror(), cut) is not { } right || Flatten(right.Tensor.Mirror(), cut) is not { } left)
        {
            return null;
        }

        return new(
            cell,
            left.Tensor,
            cell.LogScale + right.LogScale + left.LogScale,
            Math.Max(right.Spread, left.Spread)
        );
    }

    /// <summary>How far a matrix is from a multiple of a unitary, relative to its size.</summary>
    private static double UnitarityDefect(FloatMatrix matrix)
    {
        double rootOfSize = Math.Sqrt(matrix.RowCount);
        double scale = matrix.Norm() / rootOfSize;
        if (scale == 0)
        {
            return 1;
        }

        var scaled = matrix / scale;
        return (scaled.Adjoint() * scaled - Identity(matrix.RowCount)).Norm() / rootOfSize;
    }

    private static int MostSteps(int bond) => 4 * bond + 40;

    private static (FloatTensor Tensor, double LogScale, double Spread)? Flatten(FloatTensor tensor, double cut)
    {
        var (logScale, spread) = (0.0, 1.0);
        for (int step = 0, most = MostSteps(tensor.Left); step < most && spread > Settled; step++)
        {
            var stack = Stack(tensor.Letters);
            if (stack.Svd(cut * stack.Norm() / Math.Sqrt(tensor.Left)) is not var (_, values, rows))
            {
                return null;
            }

            double scale = values[0] / Math.Sqrt(tensor.Inputs);
            spread = values.Length < tensor.Left ? 1 : 1 - values[^1] / values[0];
            logScale += Math.Log(scale);
            var gauge = Diagonal(values.Select(value => value / values[0])) * rows;
            var inverse = rows.Adjoint() * Diagonal(values.Select(value => values[0] / value));
            tensor = gauge / scale * tensor * inverse;
        }

        return (tensor, logScale, spread);
    }
}
