// The pure states in a uniform state of floats, each with Σ A†·A = 1.
//
// The leading fixed points of X ↦ Σ A†·X·A and Y ↦ Σ A·Y·A† give that gauge and the weights Σ, and states that either
// does not reach are dropped. A pure state then has no other fixed point than 1. If there is one, it is a number on
// each block, and its eigenspaces split the bond. Other eigenvalues of modulus 1 are the roots of unity of a period.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <summary>How a unitary on the site acts on a pure state: ρ·A = λ·z⁻¹·A·z, but for a defect.</summary>
internal sealed record StateAction(double Defect, FloatMatrix? Z, Complex? Phase);

/// <param name="Tensor">A.</param>
/// <param name="Cut">Any bond.</param>
internal sealed record FloatBlock(FloatTensor Tensor, BondCut Cut)
{
    /// <summary>A weight that is not known to a single digit.</summary>
    private const double Unreached = 1e-13;

    /// <summary>A difference between eigenvalues that no correlation length explains.</summary>
    private const double Degenerate = 1e-6;
    private const int LongestPeriod = 12;

    /// <summary>The part of a tensor that long chains see, or null if the state is zero.</summary>
    public static FloatBlock? Of(FloatTensor given)
    {
        var (value, lambda, _) = Arnoldi.Leading(x => given.FromLeft(x, given), Identity(given.Left), z => z.Real);
        if (!(value.Real > Unreached * Math.Pow(given.Norm(), 2)))
        {
            return null;
        }

        var (weights, axes) = Support(lambda);
        var (root, inverse) = (Diagonal(weights.Select(Math.Sqrt)), Diagonal(weights.Select(w => 1 / Math.Sqrt(w))));
        var isometry = root * axes * given * (axes.Adjoint() * inverse) / Math.Sqrt(value.Real);
        (weights, axes) = Support(
            Arnoldi.Leading(y => isometry.FromRight(y, isometry), Identity(isometry.Left), z => z.Real).Vector
        );
        return new(axes * isometry * axes.Adjoint(), new(Diagonal(weights), []));
    }

    /// <summary>The period, and if that is 1 the blocks, some of which may be one pure state.</summary>
    public (int Period, FloatBlock[] Blocks) Split()
    {
        var (_, x, spectrum) = Arnoldi.Leading(
            x => Tensor.FromLeft(x, Tensor),
            Generic(Cut.Bond, Cut.Bond),
            z => z.Real
        );
        var turning = spectrum
            .Where(z => Math.Abs(z.Magnitude - 1) < Degenerate && (z - 1).Magnitude > Degenerate)
            .ToList();
        bool IsPeriod(int p) => turning.All(z => (Complex.Pow(z, p) - 1).Magnitude < LongestPeriod * Degenerate);
        int period = Enumerable.Range(1, LongestPeriod).FirstOrDefault(IsPeriod, 1);
        if (period > 1 || Cut.Size(x - Cut.Mean(x) * Identity(Cut.Bond)) <= Math.Sqrt(Degenerate) * Cut.Size(x))
        {
            return (period, [this]);
        }

        List<List<(double Value, FloatMatrix Row)>> spaces = [];
        foreach (var state in (x / Cut.Size(x)).HermitianSpectrum())
        {
            if (spaces is not [.., [.., var last]] || last.Value - state.Value > Math.Sqrt(Degenerate))
            {
                spaces.Add([]);
            }

            spaces[^1].Add(state);
        }

        var parts = spaces.Select(space => Stack([.. space.Select(state => state.Row)]));
        var used = parts.Where(rows => Cut.Mean(rows.Adjoint() * rows).Real > Degenerate);
        return (1, [.. used.Select(rows => Of(rows * Tensor * rows.Adjoint())).OfType<FloatBlock>()]);
    }

    /// <summary>How nearly a tensor B on this bond is λ·z⁻¹·A·z, for the A of a block. z leads X ↦ Σ A†·X·B.</summary>
    public StateAction Onto(FloatBlock target, FloatTensor image)
    {
        var start = Generic(target.Cut.Bond, Cut.Bond);
        var (value, vector, _) = Arnoldi.Leading(x => target.Tensor.FromLeft(x, image), start, z => z.Magnitude);
        var (z, phase) = (vector.Over(Cut.Size(vector)), Complex.FromPolarCoordinates(1, value.Phase));
        double defect = Cut.Size(z * image - target.Tensor * (phase * z));
        return new(double.IsFinite(defect) ? defect : 1, z, phase);
    }

    /// <summary>
    /// The eigenvalues, of sum 1, and the eigenvectors of a multiple of a positive matrix on its support.
    /// </summary>
    private static (double[] Weights, FloatMatrix Axes) Support(FloatMatrix positive)
    {
        var (_, weights, axes) = (positive / positive.Norm()).Svd(Unreached)!.Value;
        return (Array.ConvertAll(weights, weight => weight / weights.Sum()), axes);
    }
}
