namespace MpuExact;

/// <summary>
/// Which ends a string of one symmetry needs. ⟨O_L·ρ_g…ρ_g·O_R⟩ can be nonzero over long distances only if
/// ρ_h·O_R·ρ_h† = c_h·O_R for each h that commutes with g, and O_L has the conjugate phases.
/// </summary>
public sealed class StringOrder
{
    internal StringOrder(string element, IReadOnlyList<(string Element, Cyclotomic Phase)> ends) =>
        (Element, Ends) = (element, ends);

    /// <summary>g, in the names of the generators.</summary>
    public string Element { get; }

    /// <summary>c_h, for generators h of what commutes with g.</summary>
    public IReadOnlyList<(string Element, Cyclotomic Phase)> Ends { get; }

    /// <summary>Whether the string can be nonzero with nothing at its ends.</summary>
    public bool MayBeBare => Ends.All(end => end.Phase == 1);
}

/// <summary>The phase of a matrix-product state under an on-site symmetry, proved or estimated. Immutable.</summary>
public sealed partial class StatePhase
{
    private const string OnlyFiniteRules =
        "the rules for strings are those of the finite group of unitary elements. Charges and antiunitary generators "
        + "may forbid more; to see the rules of a rotation, give it as a generator";

    internal StatePhase(Symmetry symmetry, Unbroken unbroken, CohomologyClass twist) =>
        (Symmetry, Unbroken, Class) = (symmetry, unbroken, twist);

    /// <summary>The symmetry that was asked about.</summary>
    public Symmetry Symmetry { get; }

    /// <summary>Whether the answer is proved. If not, it is an estimate in floating point.</summary>
    public bool IsProved { get; internal init; } = true;

    /// <summary>
    /// Whether each generator takes the state to a multiple of itself. A sum of blocks that it permutes is symmetric,
    /// though each block breaks it.
    /// </summary>
    public bool IsSymmetric { get; internal init; }

    /// <summary>
    /// The number of the state's sites that were taken as one, for the symmetry's size or for a period.
    /// </summary>
    public int Cell { get; internal init; } = 1;

    /// <summary>The number of different pure states in it.</summary>
    public int Blocks { get; internal init; } = 1;

    /// <summary>Whether the whole symmetry leaves the first block as it is.</summary>
    public bool IsUnbroken { get; internal init; }

    /// <summary>The unitary elements of the finite group that leave the first block as it is.</summary>
    public FiniteGroup UnbrokenGroup => Unbroken.Group;

    /// <summary>Generators of what is unbroken, apart from the charges, in the names of the symmetry's.</summary>
    public IReadOnlyList<string> UnbrokenGenerators { get; internal init; } = [];

    /// <summary>The names of the charges that the first block does not conserve.</summary>
    public IReadOnlyList<string> BrokenCharges { get; internal init; } = [];

    /// <summary>The class of the first block in H² of <see cref="UnbrokenGroup"/>.</summary>
    public CohomologyClass Class { get; }

    /// <summary>
    /// The class under all that is unbroken, if that has charges or antiunitary elements and the class is known.
    /// </summary>
    public WholeClass? Whole { get; internal init; }

    /// <summary>
    /// Under SO(3), 2 if the bond has half-integer spins and 1 if not. Otherwise, or if it is broken, null.
    /// </summary>
    public int? SpinClassOrder { get; internal init; }

    /// <summary>
    /// For each cell of the first block: the phase that an unbroken generator gives it, and the value of a conserved
    /// charge.
    /// </summary>
    public IReadOnlyList<(string Name, ReportedValue Value)> ChargePerSite { get; internal init; } = [];

    /// <summary>
    /// The selection rule for a string of each class of the unbroken group but that of 1, and for SO(3).
    /// </summary>
    public IReadOnlyList<StringOrder> StringOrders =>
        [
            .. UnbrokenGroup.Classes.Skip(1).Select(c => StringOf(c.Representative)),
            .. SpinClassOrder is int order
                ? [new("a rotation by π", [("a rotation by π about a perpendicular axis", Cyclotomic.E(order))])]
                : (StringOrder[])[],
        ];

    /// <summary>How the generators were read, and for an estimate its residual.</summary>
    public IReadOnlyList<ReportedFact> Facts
    {
        get => [.. ReportedFact.ReadingOf(Symmetry), .. field];
        internal init;
    } = [];

    /// <summary>What a correct answer may still hide from someone who meant another question.</summary>
    public IReadOnlyList<string> Notes
    {
        get => Symmetry.IsFiniteAndUnitary || UnbrokenGroup.Order == 1 ? field : [.. field, OnlyFiniteRules];
        internal init;
    } = [];

    internal Unbroken Unbroken { get; }

    /// <summary>c_h is the phase in z_g·z_h = c_h·z_h·z_g.</summary>
    private StringOrder StringOf(int g)
    {
        var (group, omega) = (UnbrokenGroup, Class.Cocycle);
        var commuting = Unbroken.GeneratorsOf(group, h => group.Multiply(g, h) == group.Multiply(h, g));
        return new(Unbroken.Describe(g), [.. commuting.Select(h => (Unbroken.Describe(h), omega[g, h] / omega[h, g]))]);
    }
}
