namespace MpuExact;

/// <summary>
/// The finite group that some MPUs generate, up to a phase for each site: U_g·U_h = λ(g,h)ᴸ·U_gh on every ring.
/// </summary>
/// <remarks>
/// Immutable and thread-safe; fusion tensors are computed as they are needed. The models are taken as tensors, and
/// blocked until their sites match. Their on-site symmetries play no part. An odd element acts as U_g·K, with K the
/// complex conjugation, and conjugates every tensor, fusion tensor and phase that stands to its right.
/// </remarks>
public sealed class MpuGroup
{
    private const int Letters = 26;

    // Where the generators are phases between neighbours, the tensors are closed only if a member needs them.
    private readonly NeighbourGroup? _neighbours;
    private GroupClosure? _closure;
    private ThirdCohomologyClass? _anomaly;
    private Cocycle? _perSite;

    private MpuGroup(
        MpuTensor[] generators,
        NeighbourPhases[]? asPhases,
        IReadOnlyList<int> odd,
        IReadOnlyList<string> names
    )
    {
        Generators = generators;
        if (asPhases is null)
        {
            _closure = new(generators, odd, names);
            Group = _closure.Group;
        }
        else
        {
            _neighbours = new(asPhases, names);
            Group = _neighbours.Group;
        }

        Grading = new(Group, odd);
    }

    /// <summary>The abstract group, with a generator for each model.</summary>
    public FiniteGroup Group { get; }

    /// <summary>Which elements are antiunitary.</summary>
    public GradedGroup Grading { get; }

    /// <summary>The dimension of the common site.</summary>
    public int PhysicalDimension => Generators[0].PhysicalDimension;

    /// <summary>The class of <see cref="Associator"/> in H³(G, U(1)), twisted by the odd elements.</summary>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public ThirdCohomologyClass Anomaly => LazyInitializer.EnsureInitialized(ref _anomaly, MeasureAnomaly);

    /// <summary>The 2-cocycle λ. Its class is the Lieb-Schultz-Mattis obstruction of a projective site.</summary>
    /// <exception cref="InvalidOperationException">It is twisted; see <see cref="PerSiteClass"/>.</exception>
    public Cocycle PhasesPerSite => LazyInitializer.EnsureInitialized(ref _perSite, TabulatePhases);

    /// <summary>
    /// The class of λ, as coordinates in <see cref="GradedGroup.Multiplier"/> of <see cref="Grading"/>.
    /// </summary>
    public IReadOnlyList<int> PerSiteClass => field ??= Grading.ClassOfCocycle(Phase);

    /// <summary>The models' tensors on the common site.</summary>
    internal IReadOnlyList<MpuTensor> Generators { get; }

    private GroupClosure Closure =>
        LazyInitializer.EnsureInitialized(ref _closure, () =>
            new(Generators, Grading.OddGenerators, Group.GeneratorNames)
        );

    private List<SimpleBlock> Elements => Closure.Elements;

    /// <summary>
    /// U_g, as a normal tensor. For a generator it may differ from the model by a phase for each site.
    /// </summary>
    public Mpu this[int g] => Mpu.FromTensor(TensorOf(g));

    /// <summary>Finds the group.</summary>
    /// <param name="models">The generators, at least one.</param>
    /// <param name="names">A name for each, or null for a, b, c, ….</param>
    /// <exception cref="InvalidMpuException">A model is not unitary, or the group is shown to be infinite.</exception>
    /// <exception cref="ArgumentException">The sites have no common blocking.</exception>
    /// <exception cref="LimitExceededException">The group is too large, and may be infinite.</exception>
    public static MpuGroup Generate(IReadOnlyList<Mpu> models, IReadOnlyList<string>? names = null) =>
        GenerateGraded(models, [], names);

    /// <summary>Like <see cref="Generate"/>, where some of the models U act as U·K.</summary>
    /// <param name="models">The generators, at least one.</param>
    /// <param name="antiunitary">The positions, from 0, of those that the complex conjugation K follows.</param>
    /// <param name="names">A name for each, or null for a, b, c, ….</param>
    public static MpuGroup GenerateGraded(
        IReadOnlyList<Mpu> models,
        IReadOnlyList<int> antiunitary,
        IReadOnlyList<string>? names = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(models.Count);
        names ??= [.. models.Select((_, s) => models.Count <= Letters ? $"{(char)('a' + s)}" : $"g{s + 1}")];
        ArgumentOutOfRangeException.ThrowIfNotEqual(names.Count, models.Count);
        MpuTensor[] tensors = [.. models.Select(model => model.AsTensor().Tensor!)];
        if (NeighbourPhases.Read([.. tensors.Select(tensor => tensor.Operator)], antiunitary) is { } asPhases)
        {
            return new(tensors, asPhases, antiunitary, names);
        }

        ChiralIndex[] indices =
        [
            .. models.Select((model, s) => CommonSite.IndexOf(model, tensors[s], $"generator {names[s]}")),
        ];
        foreach (var (name, index) in names.Zip(indices))
        {
            if (!index.IsZero)
            {
                throw GroupClosure.Infinite(name, $"its index is {index}");
            }
        }
        return new(CommonSite.Block(tensors), asPhases: null, antiunitary, names);
    }

    /// <summary>
    /// MPUs with a given anomaly, one for each generator of its group. On sites |s⟩ with s in G, U_g sends each s to
    /// gs, with the phase ω(g, s′, s′⁻¹s)⁻¹ for each site s and its right neighbour s′. For a twisted class, the odd
    /// generators are to be followed by K.
    /// </summary>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public static IReadOnlyList<Mpu> ModelsOf(ThirdCohomologyClass anomaly)
    {
        var group = anomaly.Parent.Group;
        int n = group.Order;
        MpuLimits.TensorEntries.Check((long)n * n * group.Generators.Count);

        // The left bond holds a copy of the site, and the right bond one of its neighbour.
        IEnumerable<(int, int, int, int, Cyclotomic)> Entries(int g)
        {
            for (int site = 0; site < n; site++)
            {
                for (int neighbour = 0; neighbour < n; neighbour++)
                {
                    var omega = anomaly.Cocycle[g, neighbour, group.Multiply(group.Inverse(neighbour), site)];
                    yield return (group.Multiply(g, site), site, site, neighbour, omega.Conjugate());
                }
            }
        }
        return [.. group.Generators.Select(g => Mpu.FromTensor(MpuTensor.FromEntries(n, n, Entries(g))))];
    }

    /// <summary>The fusion tensor of U_g·U_h, in which U_h acts first.</summary>
    public FusionTensor Fusion(int g, int h)
    {
        int product = Group.Multiply(g, h);
        return Closure.Fusions.GetOrAdd((g, h), _ =>
            Reduce(ProductColumns.Trim(Elements[g].Operator, Behind(g, h)), product)
        );
    }

    /// <summary>
    /// The ω with P(gh,k)·(P(g,h)⊗1)·T[w] = ω·P(g,hk)·(1⊗P(h,k))·T[w] for all long words w, where T is the tensor of
    /// U_g·U_h·U_k. It need not be a phase.
    /// </summary>
    public Cyclotomic Associator(int g, int h, int k)
    {
        var (gh, hk) = (Group.Multiply(g, h), Group.Multiply(h, k));
        var fromLeft = new TreeTensors(Fusion(g, h).P, Fusion(gh, k).P);
        var inner = Grading.IsOdd(g) ? Fusion(h, k).P.Conjugate() : Fusion(h, k).P;
        var fromRight = new TreeTensors(inner, Fusion(g, hk).P);
        var recoupling = new Recoupling(Elements[g].Operator, Behind(g, h), Behind(gh, k), Fusion(g, h).Reduction);
        return recoupling.Measure(Elements[Group.Multiply(gh, k)].Operator, [fromLeft], [fromRight])![0, 0];
    }

    /// <summary>The whole table of <see cref="Associator"/>. It takes the fusion tensor of every pair.</summary>
    /// <exception cref="LimitExceededException">The table is too large.</exception>
    /// <exception cref="InvalidOperationException">The group has antiunitary elements.</exception>
    public ThreeCocycle ToCocycle()
    {
        RequireUnitary();
        int n = Group.Order;
        ArithmeticLimits.Entries.Check(BigInteger.Pow(n, 3));

        // Where the last argument is a longer word k·l, the cocycle identity gives the value from earlier ones.
        var omega = new Cyclotomic[n, n, n];
        for (int last = 0; last < n; last++)
        {
            var (k, l) = SplitWord(last);
            for (int g = 0; g < n; g++)
            {
                for (int h = 0; h < n; h++)
                {
                    var (gh, hk) = (Group.Multiply(g, h), Group.Multiply(h, k));
                    omega[g, h, last] =
                        k == 0
                            ? Associator(g, h, last)
                            : omega[g, h, k] * omega[g, hk, l] * omega[h, k, l] / omega[gh, k, l];
                }
            }
        }
        return ThreeCocycle.FromValues(Group, (g, h, k) => omega[g, h, k]);
    }

    /// <summary>
    /// A measured cocycle of the <see cref="Anomaly"/>, for fusion tensors that may be scaled otherwise than those of
    /// <see cref="Fusion"/>. It can be far quicker than <see cref="ToCocycle"/>.
    /// </summary>
    /// <exception cref="LimitExceededException">The table is too large.</exception>
    /// <exception cref="InvalidOperationException">The group has antiunitary elements.</exception>
    public ThreeCocycle ToCocycleInAnyGauge()
    {
        RequireUnitary();
        return _neighbours is null ? ToCocycle() : new(Group, _neighbours.Associator);
    }

    internal MpuTensor TensorOf(int g) =>
        (uint)g < Group.Order
            ? MpuTensor.Of(Elements[g].Operator)
            : throw new ArgumentOutOfRangeException(nameof(g), $"The elements are 0 to {Group.Order - 1}, not {g}.");

    /// <summary>Reduces a tensor that is known to give an element's operators, up to a phase for each site.</summary>
    internal FusionTensor Reduce(TrimmingMaps reduction, int element)
    {
        var match = Elements[element].Match(new(reduction.Trimmed));
        return new(reduction, match ?? throw new System.Diagnostics.UnreachableException("The group is closed."));
    }

    /// <summary>The tensor of h, once the K of g has been moved past it.</summary>
    private Mpo Behind(int g, int h) => Grading.IsOdd(g) ? Elements[h].Operator.Conjugate() : Elements[h].Operator;

    private Cyclotomic Phase(int g, int h) => _neighbours?.Phase(g, h) ?? Fusion(g, h).Phase;

    private void RequireUnitary()
    {
        if (Grading.HasOddElements)
        {
            throw new InvalidOperationException("A cocycle that antiunitary elements twist is not tabulated.");
        }
    }

    private ThirdCohomologyClass MeasureAnomaly()
    {
        var cohomology = Grading.ThirdCohomology;
        if (_neighbours is not null)
        {
            return cohomology.ClassOf(_neighbours.Associator);
        }

        var terms = cohomology.Cycles.SelectMany(cycle => cycle);
        (int G, int H, int K)[] cells = [.. terms.Select(term => (term.G, term.H, term.K)).Distinct()];
        var values = cells.Zip(Cores.Map(cells, cell => Associator(cell.G, cell.H, cell.K))).ToDictionary();
        return cohomology.ClassOf((g, h, k) => values[(g, h, k)]);
    }

    /// <summary>An element as an earlier one times a generator; the identity as itself twice.</summary>
    private (int Start, int Generator) SplitWord(int g)
    {
        int generator = g == 0 ? 0 : Group.Generators[Group.Word(g)[^1]];
        return (Group.Multiply(g, Group.Inverse(generator)), generator);
    }

    /// <summary>The closure found λ(g, s) for the generators, and λ(g, h·s) = λ(g, h)·λ(gh, s)/λ(h, s).</summary>
    private Cocycle TabulatePhases()
    {
        RequireUnitary();
        int n = Group.Order;
        var lambda = new Cyclotomic[n, n];
        for (int last = 0; last < n; last++)
        {
            var (h, s) = SplitWord(last);
            for (int g = 0; g < n; g++)
            {
                lambda[g, last] =
                    last == 0 ? 1 : lambda[g, h] * Phase(Group.Multiply(g, h), s) * Phase(h, s).Conjugate();
            }
        }
        return Cocycle.FromPhases(Group, (g, h) => lambda[g, h]);
    }
}
