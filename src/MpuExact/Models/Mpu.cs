namespace MpuExact;

/// <summary>A model of a matrix-product unitary: a tensor or a pair of gates, with an on-site symmetry.</summary>
/// <remarks>Immutable and thread-safe. A model is only a claim until <see cref="Certify"/> has decided it; the verdict is remembered.</remarks>
public sealed partial class Mpu
{
    private readonly Lazy<Proof> _proof;

    internal Mpu(MpuTensor? tensor, GatePair? gates, Symmetry? symmetry, bool hasLongDecimals = false)
    {
        (Tensor, Gates, HasLongDecimals) = (tensor, gates, hasLongDecimals);
        int d = tensor?.PhysicalDimension ?? gates!.PhysicalDimension;
        Symmetry = symmetry ?? Symmetry.None(d);
        if (Symmetry.Dimension != d)
        {
            throw new ArgumentException($"the symmetry acts on dimension {Symmetry.Dimension}, but a site has dimension {d}");
        }

        _proof = new(() => Proof.Of(this), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The tensor, or null if the model is given as gates.</summary>
    public MpuTensor? Tensor { get; }

    /// <summary>The gates, or null if the model is given as a tensor.</summary>
    public GatePair? Gates { get; }

    /// <summary>The on-site symmetry.</summary>
    public Symmetry Symmetry { get; }

    /// <summary>The dimension d of a site.</summary>
    public int PhysicalDimension => Symmetry.Dimension;

    /// <summary>The invariants of the MPU's phase.</summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public MpuInvariants Invariants => Certify().Invariants ?? throw new InvalidMpuException(Certify().Refusal!);

    /// <summary>The chiral index.</summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public ChiralIndex Index => Invariants.Index;

    /// <summary>Whether the file held decimals that look rounded, which explains most failures.</summary>
    internal bool HasLongDecimals { get; }

    /// <summary>How the symmetry acts on the bond of a valid model.</summary>
    internal IBondAction BondAction => _proof.Value.Action ?? throw new InvalidMpuException(Certify().Refusal!);

    /// <summary>The model of a tensor. Without a symmetry, G is trivial.</summary>
    public static Mpu FromTensor(MpuTensor tensor, Symmetry? symmetry = null) => new(tensor, null, symmetry);

    /// <summary>The model of a pair of gates. Without a symmetry, G is trivial.</summary>
    public static Mpu FromGates(GatePair gates, Symmetry? symmetry = null) => new(null, gates, symmetry);

    /// <summary>The identity on sites with a symmetry.</summary>
    public static Mpu Identity(Symmetry symmetry) => FromTensor(MpuTensor.OnSite(Matrix.Identity(symmetry.Dimension)), symmetry);

    /// <summary>Reads a model file, in UTF-8, UTF-16 or UTF-32.</summary>
    /// <exception cref="InputException">The file is malformed.</exception>
    public static Mpu Load(string path) => Parse(TextFile.Read(path));

    /// <summary>Reads the text of a model, in the format <c>mpu-model/1</c>.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static Mpu Parse(string json) => ModelFormat.Read(JsonInput.Parse(json));

    /// <summary>The text of the model, in the format <c>mpu-model/1</c>.</summary>
    public string ToJson() => JsonOutput.Indented(ModelFormat.Write(this));

    /// <summary>Writes the model to a file, atomically.</summary>
    public void Save(string path) => TextFile.Write(path, ToJson());

    /// <summary>Decides whether the model is unitary on every ring and symmetric, and if so finds its invariants.</summary>
    /// <exception cref="LimitExceededException">The model is too large to decide.</exception>
    public Verdict Certify() => _proof.Value.Verdict;

    /// <summary>Decides whether two MPUs are equivalent and strongly equivalent.</summary>
    /// <exception cref="InvalidMpuException">One is not a symmetric MPU.</exception>
    /// <exception cref="ArgumentException">Their generators have different names.</exception>
    public PhaseComparison Compare(Mpu other) => PhaseComparison.Of(this, other);

    /// <summary>The standard form, at the least blocking that has one.</summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public StandardForm ToStandardForm() => StandardForm.Of(this);
}
