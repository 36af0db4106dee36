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
    private const string UnitName = "1";

    private readonly ObjectProduct[,] _products;
    private readonly Lazy<(FusionRing? Ring, string? WhyNot)> _ring;

    private MpoFusion(IReadOnlyList<Mpo> generators, IReadOnlyList<string> names, Action<FusionStep>? report)
    {
        var closure = new Closure(generators, names, report);
        var (blocks, objectNames) = UnitFirst(closure, names);
        var objects = new ObjectList(blocks);
        int rank = blocks.Length;

        var pairs = Enumerable
            .Range(0, rank)
            .SelectMany(_ => Enumerable.Range(0, rank), (a, b) => (A: a, B: b))
            .ToList();
        var products = Cores.Map(pairs, pair => new ObjectProduct(
            blocks[pair.A].Operator,
            blocks[pair.B].Operator,
            objects
        ));
        _products = new ObjectProduct[rank, rank];
        foreach (var ((a, b), product) in pairs.Zip(products))
        {
            _products[a, b] = product;
        }

        Rules = [.. pairs.Select(pair => new FusionRule(pair.A, pair.B, this[pair.A, pair.B]))];
        Generators = [.. generators.Zip(names, (mpo, name) => new FusionGenerator(name, mpo, objects.Expand(mpo)))];

        var counts = new RuleTable(rank, (a, b) => this[a, b]);
        _ring = new(() => RingOf(counts, objectNames));
        _symbols = new(FindSymbols);
        Objects =
        [
            .. blocks.Select(
                (block, a) =>
                    counts.IsInvertible(a)
                        ? new FusionObject(objectNames[a], block, 1, counts.Dual(a), IsInvertible: true)
                        : new FusionObject(
                            objectNames[a],
                            block,
                            counts.Dimension(a),
                            counts.Dual(a),
                            IsInvertible: false
                        )
            ),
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
            || names.Any(name => name is "" or UnitName)
        )
        {
            throw new ArgumentException(
                $"each generator needs a name of its own, other than {UnitName}",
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

    /// <summary>The scaled and shifted objects and their names, with the unit first if there is one.</summary>
    private static (SimpleBlock[] Blocks, string[] Names) UnitFirst(Closure closure, IReadOnlyList<string> taken)
    {
        var blocks = Normalisation.Of(closure.Blocks, closure.Rules);
        int? unit = FindUnit(blocks, closure);
        int[] others = [.. Enumerable.Range(0, blocks.Length).Where(a => a != unit)];
        var given = others.Where(a => a < closure.GeneratingCount).Select(a => closure.Names[a]).ToList();
        string[] names =
        [
            .. given
                .Concat(Closure.Letters().Except([.. taken, .. given], StringComparer.OrdinalIgnoreCase))
                .Take(others.Length),
        ];
        return unit is int u ? ([blocks[u], .. others.Select(a => blocks[a])], [UnitName, .. names]) : (blocks, names);
    }

    /// <summary>The object that changes no other. The closure's rules and one square rule out nearly all.</summary>
    private static int? FindUnit(SimpleBlock[] blocks, Closure closure)
    {
        var objects = new ObjectList(blocks);
        var all = Enumerable.Range(0, blocks.Length);
        bool Gives(int a, int b, int product) =>
            RuleTable.IsOnly(new ObjectProduct(blocks[a].Operator, blocks[b].Operator, objects).Terms, product);
        bool IsUnit(int u) =>
            closure.Rules.Where(rule => rule.Right == u).All(rule => RuleTable.IsOnly(rule.Terms, rule.Left))
            && Gives(u, u, u)
            && all.All(a => Gives(u, a, a) && Gives(a, u, a));
        return all.Where(IsUnit).Cast<int?>().FirstOrDefault();
    }

    private static (FusionRing? Ring, string? WhyNot) RingOf(RuleTable counts, string[] names)
    {
        if (counts.Unit != 0)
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
