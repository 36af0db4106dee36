// The estimate for a brickwork of one gate. Its tensor costs d¹⁰, so from d = 4 a gate that is a multiple of a unitary
// goes on as a circuit of two layers. Any other gate may still give an MPU, and is left to the tensor, unless the ring
// of one cell already fails.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal static class BrickworkEstimate
{
    private const int LargestForTensor = 3;
    private const int CostOfTensor = 10;

    public static MpuEstimate Of(ArrayModel arrays, Symmetry symmetry, Residuals residuals)
    {
        int d = arrays.SiteDimensions[0];
        if (d > LargestForTensor)
        {
            var gate = arrays.GateInFloats();
            if (Skew(gate) <= residuals.Tolerance)
            {
                return AsCircuit(gate, d, symmetry, residuals);
            }

            var swap = Matrix.Swap(d, d).ToFloats();
            residuals.Require(RefusalReason.NotUnitary, "unitarity", Skew(swap * gate * swap * gate));
            ArrayLimits.Entries.Check(BigInteger.Pow(d, CostOfTensor));
        }

        return new UniformEstimate(arrays.ToFloats(), symmetry, residuals).Run();
    }

    private static MpuEstimate AsCircuit(FloatMatrix gate, int d, Symmetry symmetry, Residuals residuals)
    {
        var chain = new Chain([d], cell: 2);
        var unitary = Gate.Of(gate.Over(Size(gate)).ToExact());
        Layer From(int site) => new GateLayer([PlacedGate.From(site, width: 2, unitary)]);
        var circuit = LayeredCircuit.On(chain).Of(From(0), From(1));
        var phase = new PeriodicEstimate(circuit, symmetry, residuals).Find();
        return MpuEstimate.Rounded(phase, symmetry, residuals, scale: Size(gate) * Size(gate));
    }

    /// <summary>The c of a matrix that is c times a unitary.</summary>
    private static double Size(FloatMatrix matrix) => matrix.Norm() / Math.Sqrt(matrix.RowCount);

    /// <summary>How far a matrix is from a multiple of a unitary.</summary>
    private static double Skew(FloatMatrix matrix)
    {
        var scaled = matrix.Over(Size(matrix));
        return Size(scaled.Adjoint() * scaled - Identity(matrix.RowCount));
    }
}
