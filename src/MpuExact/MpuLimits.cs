namespace MpuExact;

/// <summary>The limits on models and files.</summary>
public static class MpuLimits
{
    /// <summary>The dimension of one site.</summary>
    public static Limit Physical { get; } = new("physical", "the dimension of a site", 65_536, 1 << 22);

    /// <summary>The bond dimension of a tensor, before trimming.</summary>
    public static Limit Bond { get; } = new("bond", "the bond dimension", 65_536, 1 << 22);

    /// <summary>The size of a product of models, or of a matrix given by an expression.</summary>
    public static Limit TensorEntries { get; } =
        new("tensor-entries", "the number of entries of a product of tensors or of named matrices", 1 << 22, 1 << 30);

    /// <summary>The length of a circuit, without its repeats.</summary>
    public static Limit Layers { get; } = new("layers", "the number of layers of a circuit model", 1 << 20, 1 << 26);

    /// <summary>How far a circuit is followed before the symmetry must have come back.</summary>
    public static Limit Run { get; } =
        new("run", "the number of consecutive layers that are not symmetric together", 128, 1 << 16);

    /// <summary>The number of distinct phases in a matrix with free angles.</summary>
    public static Limit Phases { get; } =
        new("angle-terms", "the number of terms of a matrix with free angles", 4096, 1 << 24);

    /// <summary>The work of proving a tensor with free angles for all their values.</summary>
    public static Limit AnglePoints { get; } =
        new("angle-points", "the number of points that prove a tensor for all angles", 50_000, 1 << 26);

    /// <summary>The size of a matrix whose eigenvalues are needed, unless it is diagonal.</summary>
    public static Limit Diagonalised { get; } =
        new("diagonalised", "the size of a charge or exponent that is not diagonal", 512, 1 << 16);

    /// <summary>The largest eigenvalue of a charge less the smallest, in steps.</summary>
    public static Limit ChargeSpread { get; } =
        new("charge-spread", "the spread of a charge's eigenvalues, in steps", 1024, 1 << 20);

    /// <summary>The dimension of the Lie algebra that the charges and their conjugates generate.</summary>
    public static Limit GroupDimension { get; } =
        new("group-dimension", "the dimension of the symmetry group", 256, 1 << 16);

    /// <summary>The components of a group whose generators, without its charges, generate an infinite one.</summary>
    public static Limit Components { get; } =
        new(
            "components",
            "the number of components of the symmetry group, which never close if no power of some element lies in "
                + "the group of the charges,",
            512,
            1 << 20
        );

    /// <summary>The degree of a charge's flow.</summary>
    public static Limit FlowDegree { get; } = new("flow-degree", "the degree of a flow", 4096, 1 << 24);

    /// <summary>The number of rationals in the table of a model's SPIs.</summary>
    public static Limit SpiTable { get; } =
        new("spi-table", "the number of classes times the degree of the symmetry's field", 250_000, 1L << 40);

    /// <summary>The size of a text file.</summary>
    public static Limit FileBytes { get; } =
        new("file-bytes", "the size of an input file in bytes", 1 << 28, 1_000_000_000);

    /// <summary>
    /// The size of a NumPy file, and of one array unpacked from it. Arrays are dense, so this is the larger limit.
    /// </summary>
    public static Limit ArrayBytes { get; } =
        new("array-bytes", "the size of a NumPy file or unpacked array in bytes", 600_000_000, 2_000_000_000);

    /// <summary>Every limit of this library and of those beneath it.</summary>
    public static IReadOnlyList<Limit> All { get; } =
    [
        .. ArithmeticLimits.All,
        .. GroupLimits.All,
        .. PhaseLimits.All,
        .. EvolutionLimits.All,
        .. CircuitLimits.All,
        .. AnomalyLimits.All,
        .. CategoryLimits.All,
        .. FusionLimits.All,
        .. ArrayLimits.All,
        .. OperatorLimits.All,
        Physical,
        Bond,
        TensorEntries,
        Layers,
        Run,
        Phases,
        AnglePoints,
        Diagonalised,
        ChargeSpread,
        GroupDimension,
        Components,
        FlowDegree,
        SpiTable,
        FileBytes,
        ArrayBytes,
    ];
}
