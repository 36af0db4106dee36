using static MpuExact.Leg;

namespace MpuExact;

/// <summary>One layer of a circuit, given on one period of its chain. Equal layers are equal as values.</summary>
internal abstract record Layer
{
    public virtual IEnumerable<FreeAngle> FreeAngles => [];

    /// <summary>Whether its matrices are finite sums of phases, which all but some exponentials are.</summary>
    public virtual bool HasClosedForm => true;

    /// <summary>The tensor of some layers, in the order in which they act, where all free angles are 0.</summary>
    public static MpuTensor ToTensor(IEnumerable<Layer> layers, Chain chain)
    {
        var tensor = MpuTensor.OnSite(Matrix.Identity(chain.CellDimension));
        foreach (var layer in layers)
        {
            tensor = (layer.ToTensor(chain) * tensor).Trim();
        }

        return tensor;
    }

    /// <summary>The layers that undo some layers.</summary>
    public static IEnumerable<Layer> Inverse(IEnumerable<Layer> layers) =>
        layers.Reverse().Select(layer => layer.Inverse());

    public abstract Layer Inverse();

    /// <summary>The complex conjugate.</summary>
    public abstract Layer Conjugate();

    /// <summary>The mirror image about the middle of a period.</summary>
    public virtual Layer Reflected(Chain chain) => new TensorLayer(AngleTensor.Of(ToTensor(chain))).Reflected(chain);

    /// <summary>The layer with some parameters fixed at rational multiples of π.</summary>
    public virtual Layer At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) => this;

    /// <summary>The tensor on one period, where all free angles are 0.</summary>
    public abstract MpuTensor ToTensor(Chain chain);

    /// <summary>What the layer does, in words, with j counting the periods.</summary>
    public abstract string Describe(Chain chain);
}

/// <summary>One tensor factor of every site moves so many sites to the right.</summary>
internal sealed record ShiftLayer(int Factor, int Distance) : Layer
{
    /// <exception cref="ArgumentException">The chain is open, or has no such factor.</exception>
    public static ShiftLayer On(Chain chain, int factor, int distance)
    {
        chain.RequireNoEnds("a shift");
        EvolutionLimits.Sites.Check(Math.Abs((long)distance));
        int factors = chain.Factors.Count;
        return (uint)factor < factors
            ? new(factor, distance)
            : throw new ArgumentException($"a site has the factors 0 to {factors - 1}, and no factor {factor}");
    }

    public override Layer Inverse() => this with { Distance = -Distance };

    public override Layer Conjugate() => this;

    public override Layer Reflected(Chain chain) => Inverse();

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

    public override string Describe(Chain chain)
    {
        string what = chain.Factors.Count == 1 ? "every site" : $"factor {Factor} of every site";
        return $"{what} moves {Math.Abs(Distance)} to the {(Distance < 0 ? "left" : "right")}";
    }
}

/// <summary>A whole MPU, as its tensor on one period.</summary>
internal sealed record TensorLayer(AngleTensor Tensor) : Layer
{
    public override IEnumerable<FreeAngle> FreeAngles => Tensor.FreeAngles;

    public override Layer Inverse() => new TensorLayer(Tensor.Adjoint());

    public override Layer Conjugate() => new TensorLayer(Tensor.Conjugate());

    public override Layer Reflected(Chain chain)
    {
        var reversal = MpuTensor.OnSite(chain.Reversal);
        return new TensorLayer(Tensor.Map(term => reversal * term.Mirror() * reversal));
    }

    public override Layer At(IReadOnlyDictionary<string, Cyclotomic> halfTurns) =>
        Tensor.IsExact ? this : new TensorLayer(Tensor.At(halfTurns));

    public override MpuTensor ToTensor(Chain chain) => Tensor.AtZero;

    public override string Describe(Chain chain) => $"a tensor of bond dimension {Tensor.SizeOf(Left)} on every cell";
}
