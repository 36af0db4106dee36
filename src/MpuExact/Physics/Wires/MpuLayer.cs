namespace MpuExact;

/// <summary>An MPU on a ring, as the two layers of its standard form. In a new network, u acts from site 0.</summary>
internal sealed record MpuLayer : Layer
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

    /// <summary>Whether it is known to commute with a translation by one site.</summary>
    public bool IsUniform => Mpu.Tensor is not null;

    public override Layer Inverse() => new MpuLayer(Mpu.Adjoint());

    public override Layer Conjugate() => new MpuLayer(Mpu.Conjugate());

    public override MpuTensor ToTensor(Chain chain) => Mpu.Form.ToTensor().Block(chain.Cell / Mpu.Form.Period);

    public override string Describe(Chain chain) => $"an MPU whose gates cover {Width} sites";

    public void AddTo(Network network)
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
