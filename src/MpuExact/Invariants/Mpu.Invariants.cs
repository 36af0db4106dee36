namespace MpuExact;

public sealed partial class Mpu
{
    private Proof? _proof;

    /// <summary>The invariants of the MPU's phase.</summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public MpuInvariants Invariants => Certify().Invariants ?? throw new InvalidMpuException(Certify().Refusal!);

    /// <summary>The chiral index.</summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public ChiralIndex Index => Invariants.Index;

    /// <summary>What has been proved of a valid model.</summary>
    internal SymmetryProof SymmetryProof => Proof.Symmetric ?? throw new InvalidMpuException(Certify().Refusal!);

    /// <summary>How the symmetry acts on the bond of a valid model that is a tensor or gates.</summary>
    internal IBondAction BondAction => SymmetryProof.Factors.Single().Action;

    private Proof Proof => LazyInitializer.EnsureInitialized(ref _proof, () => Proof.Of(this));

    /// <summary>
    /// Decides whether the model is unitary on every ring and symmetric, for all values of any parameters, and if so
    /// finds its invariants.
    /// </summary>
    /// <exception cref="LimitExceededException">The model is too large to decide.</exception>
    public Verdict Certify() => Proof.Verdict;

    /// <summary>Decides whether two MPUs are equivalent and strongly equivalent.</summary>
    /// <exception cref="InvalidMpuException">One is not a symmetric MPU.</exception>
    /// <exception cref="ArgumentException">Their generators have different names.</exception>
    public PhaseComparison Compare(Mpu other) => PhaseComparison.Of(this, other);

    /// <summary>The standard form, at the least blocking that has one.</summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public StandardForm ToStandardForm() => StandardForm.Of(this);

    /// <summary>
    /// The model as gates: itself, or for a tensor its standard form, on the least blocking that has one.
    /// </summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    /// <exception cref="NotConstructedException">
    /// Unitary gates need square roots that were not found among the cyclotomic numbers.
    /// </exception>
    public Mpu AsGates() => Gates is null ? ToStandardForm().ToMpu() : this;
}
