namespace MpuExact;

/// <summary>
/// A model of a matrix-product unitary: a tensor, a pair of gates or a circuit, with an on-site symmetry.
/// </summary>
/// <remarks>
/// Immutable and thread-safe. A model is only a claim until <see cref="Certify"/> has decided it; the verdict is
/// remembered.
/// </remarks>
public sealed partial class Mpu
{
    internal Mpu(Form form, Symmetry? symmetry, Provenance? provenance = null) =>
        (Form, Symmetry, Provenance) = (form, Fitting(symmetry, form.SiteDimension), provenance ?? Provenance.None);

    /// <summary>
    /// The tensor, or null if the model is given in another form. <see cref="AsTensor"/> always has one.
    /// </summary>
    public MpuTensor? Tensor => (Form as TensorForm)?.Tensor;

    /// <summary>The gates, or null if the model is given in another form.</summary>
    public GatePair? Gates => (Form as GatesForm)?.Gates;

    /// <summary>The circuit, or null if the model is given in another form. The model's site is its cell.</summary>
    public PeriodicCircuit? PeriodicCircuit => (Form as CircuitForm)?.Circuit;

    /// <summary>The on-site symmetry.</summary>
    public Symmetry Symmetry { get; }

    /// <summary>The dimension d of a site.</summary>
    public int PhysicalDimension => Symmetry.Dimension;

    /// <summary>Caveats on what the model stands for, such as ends that were dropped. Reports repeat them.</summary>
    public IReadOnlyList<string> Notes => Provenance.Notes;

    internal Form Form { get; }

    internal Provenance Provenance { get; }

    /// <summary>The model of a tensor. Without a symmetry, G is trivial.</summary>
    public static Mpu FromTensor(MpuTensor tensor, Symmetry? symmetry = null) => new(new TensorForm(tensor), symmetry);

    /// <summary>The model of a pair of gates. Without a symmetry, G is trivial.</summary>
    public static Mpu FromGates(GatePair gates, Symmetry? symmetry = null) => new(new GatesForm(gates), symmetry);

    /// <summary>The identity on sites with a symmetry.</summary>
    public static Mpu Identity(Symmetry symmetry) =>
        FromTensor(MpuTensor.OnSite(Matrix.Identity(symmetry.Dimension)), symmetry);

    /// <summary>The same operators under another symmetry.</summary>
    /// <exception cref="ArgumentException">It acts on another dimension.</exception>
    public Mpu WithSymmetry(Symmetry symmetry) =>
        new(Form, PeriodicCircuit?.ToMpu(symmetry).Symmetry ?? symmetry, Provenance);

    /// <summary>The model with more caveats, each a sentence without its capital and its full stop.</summary>
    internal Mpu WithNotes(params IReadOnlyList<string> notes) =>
        new(Form, Symmetry, Provenance + new Provenance(notes));

    private static Symmetry Fitting(Symmetry? symmetry, int d) =>
        symmetry is null || symmetry.Dimension == d
            ? symmetry ?? Symmetry.None(d)
            : throw new ArgumentException(
                $"the symmetry acts on dimension {symmetry.Dimension}, but a site has dimension {d}"
            );
}
