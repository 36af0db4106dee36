namespace MpuExact;

/// <summary>
/// The objects that some matrix-product operators generate, and their rules O_a·O_b = Σ N·λᴸ·Tˢ·O_c on every ring of L
/// sites, where T is the shift to the right.
/// </summary>
/// <remarks>
/// Immutable and thread-safe. The objects are scaled and shifted so that the weights λ are 1 and the shifts s are 0
/// wherever that is possible. The unit, if there is one, is object 0; it may be a projector.
/// </remarks>
public sealed partial class MpoFusion
{
    private readonly ObjectProduct[,] _products;
    private readonly Lazy<(FusionRing? Ring, string? WhyNot)> _ring;

    private MpoFusion(IReadOnlyList<Mpo> generators, IReadOnlyList<string> names, Action<FusionStep>? report)
    {
        var table = new ProductTable(new(generators, names, report), names);
        _products = table.Products;
        var all = Enumerable.Range(0, Rank);
        Rules = [.. all.SelectMany(_ => all, (a, b) => new FusionRule(a, b, this[a, b]))];
        Generators = [.. generators.Zip(names, (mpo, name) => new FusionGenerator(name, mpo, table.Expand(mpo)))];

        var counts = new RuleTable(Rank, (a, b) => this[a, b]);
        _ring = new(() => RingOf(counts, table.Names));
        _symbols = new(FindSymbols);
        Objects =
        [
            .. all.Select(a => new FusionObject(
                table.Names[a],
                table.Blocks[a],
                counts.Dimension(a),
                counts.Dual(a),
                counts.IsInvertible(a)
            )),
        ];
    }

    /// <summary>The number of objects.</summary>
    public int Rank => _products.GetLength(0);

    /// <summary>The dimension of a site.</summary>
    public int PhysicalDimension => Generators[0].Operator.OutputDimension;

    /// <summary>The objects.</summary>
    public IReadOnlyList<FusionObject> Objects { get; }

    /// <summary>The operators that were given, each as a sum of the objects.</summary>
    public IReadOnlyList<FusionGenerator> Generators { get; }

    /// <summary>A rule for every ordered pair of objects.</summary>
    public IReadOnlyList<FusionRule> Rules { get; }

    /// <summary>Whether some shift must stay in the rules.</summary>
    public bool Translates => _products.Cast<ObjectProduct>().Any(product => product.Translates);

    /// <summary>The multiplicities without weights and shifts, or null if they lack a unit or duals.</summary>
    public FusionRing? Ring => _ring.Value.Ring;

    /// <summary>The terms of the product a·b, in which b acts first.</summary>
    public IReadOnlyList<FusionTerm> this[int a, int b] => ProductOf(a, b).Terms;

    /// <summary>Closes some operators under products.</summary>
    /// <param name="generators">At least one. They are blocked until their sites match.</param>
    /// <param name="names">Distinct names for them, or null for a, b, c, ….</param>
    /// <param name="report">Hears of each product while objects are still being found.</param>
    /// <exception cref="ArgumentException">One is zero or not square, or the sites have no common blocking.</exception>
    /// <exception cref="LimitExceededException">The objects are too many or too large, and may never end.</exception>
    /// <exception cref="NotConstructedException">Some blocks are not found in a cyclotomic field.</exception>
    public static MpoFusion Generate(
        IReadOnlyList<Mpo> generators,
        IReadOnlyList<string>? names = null,
        Action<FusionStep>? report = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(generators.Count);
        names ??= [.. Closure.Letters().Take(generators.Count)];
        if (
            names.Distinct().Count() != generators.Count
            || names.Count != generators.Count
            || names.Any(name => name is "" or ProductTable.UnitName)
        )
        {
            throw new ArgumentException(
                $"each generator needs a name of its own, other than {ProductTable.UnitName}",
                nameof(names)
            );
        }

        var onCommonSite = CommonSite.Block([.. generators.Select(MpuTensor.Of)]);
        return new([.. onCommonSite.Select(tensor => tensor.Operator)], names, report);
    }

    /// <summary>
    /// The number of objects that an operator generates, or null if they do not close within small limits. It is meant
    /// as a quick look, and null proves nothing.
    /// </summary>
    public static int? QuickRank(Mpo generator)
    {
        const int FewObjects = 16;
        const int SmallBond = 25;
        const int FewEntries = 20_000;
        using var rank = FusionLimits.Rank.Override(FewObjects);
        using var bond = FusionLimits.ObjectBond.Override(SmallBond);
        using var entries = MpuLimits.TensorEntries.Override(FewEntries);
        try
        {
            bool isSmall = generator.Named.Values().Count <= FewEntries && generator.Trim().BondDimension <= SmallBond;
            return isSmall && !generator.IsZero ? new Closure([generator], ["a"], null).Blocks.Count : null;
        }
        catch (Exception e) when (e is LimitExceededException or NotConstructedException)
        {
            return null;
        }
    }

    internal ObjectProduct ProductOf(int a, int b) =>
        (uint)a < Rank && (uint)b < Rank
            ? _products[a, b]
            : throw new ArgumentOutOfRangeException(nameof(a), $"The objects are numbered from 0 to {Rank - 1}.");

    private static (FusionRing? Ring, string? WhyNot) RingOf(RuleTable counts, string[] names)
    {
        if (counts.Unit is null)
        {
            return (null, "no single object is a unit");
        }

        try
        {
            return (FusionRing.FromRules(names, (a, b, c) => counts[a, b, c]), null);
        }
        catch (FusionTableException e)
        {
            return (null, $"the rules are not those of a fusion category: {e.Message}");
        }
    }
}
