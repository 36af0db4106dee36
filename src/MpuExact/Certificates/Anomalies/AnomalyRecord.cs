namespace MpuExact;

/// <summary>
/// How a tensor T reduces to an element's: P·T[w]·Q = Phase^|w|·U[w]. The spaces are the steps of trimming T, which
/// show that nothing else in it reaches a ring.
/// </summary>
internal sealed record ReductionWitness(
    Cyclotomic Phase,
    Matrix P,
    Matrix Q,
    IReadOnlyList<Matrix> ColumnSpaces,
    IReadOnlyList<Matrix> RowSpaces
);

/// <summary>A model, with its reduction to its element and that of its adjoint to the inverse.</summary>
internal sealed record GeneratorWitness(
    string Name,
    MpuTensor Tensor,
    ReductionWitness Itself,
    ReductionWitness Adjoint
);

/// <summary>An element's tensor U, with the inverses of Σ U·U† and Σ U†·U, which show that it is trimmed.</summary>
internal sealed record ElementWitness(MpuTensor Tensor, Matrix LeftInverse, Matrix RightInverse);

/// <summary>A cycle of the bar complex, and the product of ω over it.</summary>
internal sealed record CycleClaim(IReadOnlyList<BarTerm> Terms, Cyclotomic Product);

/// <summary>The contents of an anomaly's certificate. Table[g][s] is the element g times the generator s.</summary>
internal sealed record AnomalyRecord(
    int Order,
    int AnomalyOrder,
    int PerSiteOrder,
    IReadOnlyList<CycleClaim> Cycles,
    IReadOnlyList<GeneratorWitness> Generators,
    int[][] Table,
    IReadOnlyList<ElementWitness> Elements,
    IReadOnlyDictionary<(int G, int H), ReductionWitness> Fusions
)
{
    /// <summary>The generators that are followed by complex conjugation.</summary>
    public IReadOnlyList<int> Odd { get; init; } = [];
}
