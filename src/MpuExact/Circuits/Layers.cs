namespace MpuExact;

/// <summary>One step of a <see cref="Circuit"/>.</summary>
internal interface ILayer
{
    /// <summary>No operator moves further than this.</summary>
    int Reach { get; }

    /// <summary>Whether the layer is known to commute with a translation by one site.</summary>
    bool IsUniform { get; }

    /// <summary>Adds the layer to a network that holds a whole number of periods.</summary>
    void AddTo(Network network, int period);
}

/// <summary>Unitary gates on disjoint runs of sites.</summary>
internal sealed record GateLayer(IReadOnlyList<(int Site, int Width, Matrix Matrix)> Gates) : ILayer
{
    public int Reach => Gates.Select(gate => gate.Width - 1).Append(0).Max();

    public bool IsUniform => false;

    public void AddTo(Network network, int period)
    {
        foreach (var (site, width, matrix) in Gates)
        {
            var inverse = matrix.Adjoint();
            for (int first = site; first < network.Sites; first += period)
            {
                network.Close(network.Outputs(Enumerable.Range(first, width)), matrix, inverse, first, width);
            }
        }
    }
}

/// <summary>One tensor factor of every site moves to the right.</summary>
internal sealed record ShiftLayer(int Factor, int Distance) : ILayer
{
    public int Reach => Math.Abs(Distance);

    public bool IsUniform => true;

    public void AddTo(Network network, int period) => network.Shift(Factor, Distance);
}

/// <summary>An MPU as the two layers of its standard form. In a new network, u acts on the sites from 0.</summary>
internal sealed class MpuLayer : ILayer
{
    private readonly Matrix _vInverse;

    public MpuLayer(Mpu mpu)
    {
        (Mpu, Form) = (mpu, mpu.ToStandardForm());
        _vInverse = Form.RightGram.Inverse().Kronecker(Form.LeftGram.Inverse()) * Form.V.Adjoint();
    }

    public Mpu Mpu { get; }

    public StandardForm Form { get; }

    /// <summary>The number of sites under one gate.</summary>
    public int Width => 2 * Form.Blocking;

    public int Reach => 3 * Form.Blocking - 1;

    public bool IsUniform => Mpu.Tensor is not null;

    public void AddTo(Network network, int period)
    {
        // The gates of a tensor give the same operator wherever they start.
        int start = IsUniform ? network.Alignment : 0;
        var cells = new (Wire Left, Wire Right)[network.Sites / Width];
        for (int j = 0; j < cells.Length; j++)
        {
            var sites = network.Outputs(Enumerable.Range(start + j * Width, Width));
            var halves = network.Open(sites, Form.U, Form.UInverse, Form.Left, Form.Right);
            cells[j] = (halves[0], halves[1]);
        }

        network.Alignment = start + Form.Blocking;
        for (int j = 0; j < cells.Length; j++)
        {
            Wire[] halves = [cells[j].Right, cells[(j + 1) % cells.Length].Left];
            network.Close(halves, Form.V, _vInverse, network.Alignment + j * Width, Width);
        }
    }
}
