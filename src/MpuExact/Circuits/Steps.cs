using static MpuExact.Leg;

namespace MpuExact;

/// <summary>One layer of a <see cref="PeriodicCircuit"/>. Equal layers are equal as values.</summary>
internal abstract record Step
{
    public virtual IEnumerable<FreeAngle> FreeAngles => [];

    public abstract Step Inverse();

    /// <summary>The tensor on one cell, where all free angles are 0.</summary>
    public abstract MpuTensor ToTensor(Chain chain);

    /// <summary>The tensor of some layers, in the order in which they act, where all free angles are 0.</summary>
    public static MpuTensor ToTensor(IEnumerable<Step> steps, Chain chain)
    {
        var tensor = MpuTensor.OnSite(Matrix.Identity(chain.CellDimension));
        foreach (var step in steps)
        {
            tensor = (step.ToTensor(chain) * tensor).Trim();
        }

        return tensor;
    }
}

/// <summary>A gate on <c>Width</c> sites, from each of some sites of every cell. Copies that overlap commute.</summary>
/// <param name="Unitary">The gate.</param>
/// <param name="Width">The number of sites that it covers.</param>
/// <param name="Starts">Its first sites within a cell, ascending.</param>
/// <param name="Text">The gate as it was written, if that still stands for it.</param>
internal sealed record GateStep(AngleMatrix Unitary, int Width, IReadOnlyList<int> Starts, string? Text = null) : Step
{
    public override IEnumerable<FreeAngle> FreeAngles => Unitary.FreeAngles;

    public override Step Inverse() =>
        new GateStep(Unitary.Adjoint(), Width, Starts, Text is null ? null : $"dagger({Text})");

    public bool Equals(GateStep? other) =>
        other is not null && Unitary.Equals(other.Unitary) && Starts.SequenceEqual(other.Starts);

    public override int GetHashCode() => HashCode.Combine(Unitary, Starts[0]);

    public override MpuTensor ToTensor(Chain chain)
    {
        // Each site takes one piece from every copy that covers it, the earliest copy first. The bonds that leave a
        // site are then in the order in which they enter the next.
        var pieces = Pieces(chain.SiteDimension);
        var idle = MpuTensor.OnSite(Matrix.Identity(chain.SiteDimension)).Named;
        Tensor<Cyclotomic> OnSite(int site)
        {
            var tensor = idle;
            for (int piece = Width - 1; piece >= 0; piece--)
            {
                if (Starts.Contains(Integers.Mod(site - piece, chain.Cell)))
                {
                    tensor = MpuTensor.Compose(pieces[piece], tensor);
                }
            }

            return tensor;
        }

        return new MpuTensor(Enumerable.Range(0, chain.Cell).Select(OnSite).Aggregate(MpuTensor.Beside)).Trim();
    }

    /// <summary>The gate as an open chain of tensors, cut off one site at a time.</summary>
    private List<Tensor<Cyclotomic>> Pieces(int d)
    {
        var pieces = new List<Tensor<Cyclotomic>>();
        var rest = Unitary.AtZero.WithLegs((Left, 1), (Out.Prime, Unitary.Rows), (In.Prime, Unitary.Rows));
        for (int site = 0; site < Width - 1; site++)
        {
            int remaining = rest.SizeOf(Out.Prime) / d;
            var split = rest.Split(Out.Prime, (Out, d), (Out.Prime, remaining))
                .Split(In.Prime, (In, d), (In.Prime, remaining));
            var (piece, later) = split.Factor(Right, Out.Prime, In.Prime);
            pieces.Add(piece);
            rest = later.Rename(Right, Left);
        }

        pieces.Add(rest.Rename(Out.Prime, Out).Split(In.Prime, (In, d), (Right, 1)));
        return pieces;
    }
}

/// <summary>One tensor factor of every site moves so many sites to the right.</summary>
internal sealed record ShiftStep(int Factor, int Distance) : Step
{
    public override Step Inverse() => this with { Distance = -Distance };

    public override MpuTensor ToTensor(Chain chain)
    {
        static MpuTensor Idle(int dimension) => MpuTensor.OnSite(Matrix.Identity(dimension));
        int size = chain.Factors[Factor];
        var (before, after) = chain.Around(Factor);
        var right = new MpuTensor(
            Matrix.Identity(size).WithLegs(Out, Left) * Matrix.Identity(size).WithLegs(In, Right)
        );
        var moved = (Distance > 0 ? right : right.Mirror()).Pow(Math.Abs(Distance));
        return Idle(before).Kronecker(moved).Kronecker(Idle(after)).Block(chain.Cell);
    }
}

/// <summary>A whole MPU, as its tensor on one cell.</summary>
internal sealed record MpuStep(AngleTensor Tensor) : Step
{
    public override IEnumerable<FreeAngle> FreeAngles => Tensor.FreeAngles;

    public override Step Inverse() => new MpuStep(Tensor.Adjoint());

    public override MpuTensor ToTensor(Chain chain) => Tensor.AtZero;
}
