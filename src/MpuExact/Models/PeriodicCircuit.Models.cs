namespace MpuExact;

public sealed partial class PeriodicCircuit
{
    /// <summary>
    /// The circuit followed by an MPU, some of whose sites make up a cell. Its own symmetry plays no part.
    /// </summary>
    /// <exception cref="ArgumentException">Its sites do not fit.</exception>
    public PeriodicCircuit ThenMpu(Mpu mpu)
    {
        var tensor = mpu.PeriodicCircuit is { Body.Layers: [TensorLayer only], Repeat: 1 }
            ? only.Tensor
            : AngleTensor.Of(mpu.Form.ToTensor());
        int d = tensor.SizeOf(Leg.Out);
        var parameters = tensor.FreeAngles.SelectMany(angle => angle.Parameters);
        return Mpu.CommonBlocking(d, Chain.CellDimension) is (var sites, 1)
            ? WithParameters([.. parameters.Except(Parameters)]).Then(new TensorLayer(tensor.Block(sites)))
            : throw new ArgumentException(
                $"this MPU's tensor has sites of dimension {d}, "
                    + $"which do not make up a cell of dimension {Chain.CellDimension}"
            );
    }

    /// <summary>The model of the circuit.</summary>
    /// <param name="symmetry">On a site or on a cell. Without one, G is trivial.</param>
    /// <exception cref="ArgumentException">The symmetry has another dimension.</exception>
    public Mpu ToMpu(Symmetry? symmetry = null) =>
        new(new CircuitForm(this), symmetry?.Dimension == Chain.SiteDimension ? symmetry.OnCell(Cell) : symmetry);
}
