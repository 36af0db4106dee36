namespace MpuExact;

/// <summary>
/// An MPU: one simple block, in a good gauge, that is proved unitary on every ring. It has fixed points and an index.
/// </summary>
internal sealed class NormalTensor
{
    /// <param name="given">Any tensor.</param>
    /// <param name="dense">Whether residues are stored densely. By default the cheaper way is taken.</param>
    /// <exception cref="InvalidMpuException">The tensor is not unitary.</exception>
    public NormalTensor(MpuTensor given, bool? dense = null)
    {
        (var trimmed, Steps) = Trimming.Run(given.Operator);
        if (SparseGauge.Find(trimmed) is var (sparse, gauge, inverse))
        {
            (trimmed, Gauge) = (sparse, (gauge, inverse));
        }

        Tensor = MpuTensor.Of(trimmed);
        ArithmeticLimits.Dimension.Check((long)Tensor.BondDimension * Tensor.BondDimension);
        if (!Tensor.OnRing(1).IsUnitary)
        {
            throw FailingRing.Refusal(1);
        }

        var reductions = new Reductions(Tensor, dense);
        FailingRing.TryShort(reductions.Layer(reductions.ByPrime(1).First()[0]));
        var fixedPoints = FixedPoints.Of(Tensor, reductions);
        (Lambda, Sigma) = fixedPoints;
        (Blocking, Index) = UnitarityProof.Of(Tensor, fixedPoints, reductions);
        Block = new(trimmed);
    }

    public MpuTensor Tensor { get; }

    /// <summary>The tensor as a block. What trimming leaves of an MPU is simple.</summary>
    public SimpleBlock Block { get; }

    /// <summary>How the given tensor was trimmed.</summary>
    public List<TrimStep> Steps { get; }

    /// <summary>The change of gauge made after trimming, if any.</summary>
    public (Matrix Matrix, Matrix Inverse)? Gauge { get; }

    /// <summary>The fixed point of X ↦ Σ U·X·U†/d, of trace 1.</summary>
    public Matrix Sigma { get; }

    /// <summary>The fixed point of X ↦ Σ U†·X·U/d, with Tr ΛΣ = 1.</summary>
    public Matrix Lambda { get; }

    /// <summary>A length k such that every product of 2k matrices of the double layer factorises.</summary>
    public int Blocking { get; }

    public ChiralIndex Index { get; }
}
