// A unit cell as one tensor, in a gauge where small means small. Nothing is dropped here.
//
// PathWeights removes a diagonal gauge, exactly. A dense gauge G·U·G⁻¹ shows as a norm far above the operator's scale,
// and the gradient of that norm is Σ U·U† − Σ U†·U, whose eigenvectors are nearly the axes of G. So the bond is turned
// to those axes and balanced again, for as long as that halves the norm. Each round costs d²·D³.
//
// The given entries were rounded, and a dense change of gauge magnifies that rounding. The condition says by how much.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class BalancedCell
{
    /// <summary>A norm within this factor of that of an MPU in canonical form is not worth lowering.</summary>
    private const int PlainlyBalanced = 4;

    /// <summary>Beyond this condition no digit of a double is left.</summary>
    private const double Hopeless = 1e18;

    private FloatMatrix _gauge;
    private FloatMatrix _inverse;

    /// <summary>The norm of the rounding before the dense gauge, in units of the floats' spacing.</summary>
    private double _rounding;

    /// <param name="cell">Tensors whose neighbouring bonds match.</param>
    public BalancedCell(params IReadOnlyList<FloatTensor> cell)
    {
        (var sites, LogScale) = PathWeights.Balance(cell);
        Tensor = sites.Aggregate((block, site) => block.Beside(site));
        _gauge = _inverse = Identity(Tensor.Left);

        // Independent errors add in squares, also where the entries themselves cancel.
        var squares = sites.Select(site => site.Squares()).Aggregate((block, site) => block * site);
        _rounding = Math.Sqrt(squares.Enumerate().Sum(square => square.Real));
        while (Condition < Hopeless && !IsPlainlyBalanced && TryHalveNorm()) { }
    }

    /// <summary>The cell's tensor.</summary>
    public FloatTensor Tensor { get; private set; }

    /// <summary>The logarithm of the positive number by which it was divided.</summary>
    public double LogScale { get; private set; }

    /// <summary>The relative error of <see cref="Tensor"/>, in units of that of the given entries.</summary>
    public double Condition =>
        _rounding == 0 ? 1 : Math.Max(1, _rounding / Tensor.Norm() * _gauge.Norm() * _inverse.Norm() / Tensor.Left);

    private bool IsPlainlyBalanced =>
        Tensor.Norm() <= PlainlyBalanced * Math.Sqrt(Tensor.Left) * Tensor.OnOneSite().Norm();

    /// <summary>The tensor of the given operator, divided by e^logScale for each cell.</summary>
    public FloatTensor Over(Complex logScale) => Tensor / Complex.Exp(logScale - LogScale);

    /// <summary>The like of what rounding to floats of some spacing has added to <see cref="Over"/>.</summary>
    public FloatTensor Rounding(double epsilon, Complex logScale)
    {
        var random = new Random(Tensor.Left);
        var noise = Tensor.Map(_ => Generic(Tensor.Left, Tensor.Left, random));
        return _gauge * noise * _inverse / (noise.Norm() / (epsilon * _rounding) * Complex.Exp(logScale - LogScale));
    }

    private bool TryHalveNorm()
    {
        var one = Identity(Tensor.Left);
        var gradient = Tensor.FromRight(one, Tensor) - Tensor.FromLeft(one, Tensor);
        var axes = Stack([.. gradient.HermitianSpectrum().Select(axis => axis.Row)]);
        var turned = axes * Tensor * axes.Adjoint();
        var (balanced, logScale) = PathWeights.Balance([turned]);
        if (!(balanced[0].Norm() * Math.Exp(logScale) < Tensor.Norm() / 2))
        {
            return false;
        }

        // A tensor that turns out nilpotent has lost its operator in the rounding, and its condition is infinite.
        var weights = PathWeights.Of(turned);
        double[] exponents = weights.IsNilpotent ? new double[Tensor.Left] : weights.RowExponents();
        _gauge = Diagonal(exponents.Select(e => double.Exp2(-e))) * axes * _gauge;
        _inverse = _inverse * axes.Adjoint() * Diagonal(exponents.Select(double.Exp2));
        _rounding /= Math.Exp(logScale);
        (Tensor, LogScale) = (balanced[0], LogScale + logScale);
        return true;
    }
}
