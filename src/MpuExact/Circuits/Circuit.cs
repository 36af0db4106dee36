namespace MpuExact;

/// <summary>What lies beyond the last site of a chain.</summary>
public enum Boundary
{
    /// <summary>The first site.</summary>
    Ring,

    /// <summary>Nothing.</summary>
    Open,
}

/// <summary>
/// An inhomogeneous locality-preserving unitary: layers of site-dependent gates, shifts and MPUs, in the order in which
/// they act.
/// </summary>
/// <remarks>
/// Immutable and thread-safe. Only the whole circuit must be symmetric, not each gate. A ring is read as one period
/// of an infinite chain, so that its lengths and invariants are defined however short it is.
/// </remarks>
public sealed partial class Circuit
{
    private readonly Lazy<CircuitCuts> _cuts;

    private Circuit(
        Symmetry symmetry,
        int sites,
        Boundary boundary,
        IReadOnlyList<int> factors,
        IReadOnlyList<ILayer> layers
    )
    {
        EvolutionLimits.Steps.Check(layers.Count);
        (Symmetry, Sites, Boundary, Factors, Layers) = (symmetry, sites, boundary, factors, layers);
        _cuts = new(() => new(this), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The symmetry of every site.</summary>
    public Symmetry Symmetry { get; }

    /// <summary>The number of sites.</summary>
    public int Sites { get; }

    /// <summary>Whether the chain is a ring or open.</summary>
    public Boundary Boundary { get; }

    /// <summary>The dimensions of a site's tensor factors, the first being the most significant.</summary>
    public IReadOnlyList<int> Factors { get; }

    /// <summary>The greatest distance that any on-site operator spreads or moves.</summary>
    /// <exception cref="LimitExceededException">An evolved operator is too large.</exception>
    public int LiebRobinsonLength => _cuts.Value.Length;

    /// <summary>The cuts, each named by the site on its right: from 0 on a ring, and from 1 on an open chain.</summary>
    public IReadOnlyList<int> Cuts => [.. Enumerable.Range(0, Sites).Skip(Boundary == Boundary.Open ? 1 : 0)];

    internal IReadOnlyList<ILayer> Layers { get; }

    /// <summary>The circuit without layers.</summary>
    /// <param name="symmetry">The symmetry of every site.</param>
    /// <param name="sites">The number of sites, at least 2.</param>
    /// <param name="boundary">A ring or an open chain.</param>
    /// <param name="factors">
    /// The dimensions of a site's tensor factors, which can be shifted separately. By default there is one.
    /// </param>
    public static Circuit Identity(
        Symmetry symmetry,
        int sites,
        Boundary boundary = Boundary.Ring,
        IReadOnlyList<int>? factors = null
    )
    {
        int[] dimensions = [.. factors ?? [symmetry.Dimension]];
        if (sites < 2)
        {
            throw new ArgumentException($"a chain needs at least 2 sites, not {sites}");
        }

        EvolutionLimits.Sites.Check(sites);
        var product = dimensions.Aggregate(BigInteger.One, (size, factor) => size * factor);
        if (dimensions.Length == 0 || dimensions.Min() < 1 || product != symmetry.Dimension)
        {
            throw new ArgumentException($"the factors must multiply to the dimension {symmetry.Dimension} of a site");
        }

        return new(symmetry, sites, boundary, dimensions.AsReadOnly(), []);
    }

    /// <summary>
    /// An MPU on a ring. Its length is a multiple of twice the blocking of the standard form: by default, four times.
    /// </summary>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public static Circuit FromMpu(Mpu mpu, int? sites = null)
    {
        var layer = new MpuLayer(mpu);
        return Identity(mpu.Symmetry, sites ?? 2 * layer.Width).Then(layer);
    }

    /// <summary>
    /// The circuit followed by a layer of gates. Each acts on consecutive sites from the one given, as many as its size
    /// covers.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A gate is not a unitary on whole sites of the chain, or two overlap.
    /// </exception>
    public Circuit ThenGates(params IReadOnlyList<(int Site, Matrix Gate)> gates)
    {
        var used = new HashSet<int>();
        List<(int Site, int Width, Matrix Matrix)> layer = [];
        foreach (var (site, gate) in gates)
        {
            int width = WidthOf(gate);
            if (site < 0 || site >= Sites || (Boundary == Boundary.Open && site + width > Sites))
            {
                throw new ArgumentException(
                    $"a gate on {width} sites from site {site} does not fit on the sites 0 to {Sites - 1}"
                );
            }

            for (int covered = site; covered < site + width; covered++)
            {
                if (!used.Add(covered % Sites))
                {
                    throw new ArgumentException(
                        $"the gate at site {site} overlaps another of its layer; put it in a layer of its own"
                    );
                }
            }

            layer.Add((site, width, gate));
        }

        return With(new GateLayer(layer));
    }

    /// <summary>The circuit followed by a shift of one tensor factor of every site, to the right if positive.</summary>
    /// <exception cref="ArgumentException">The chain is open, or there is no such factor.</exception>
    public Circuit ThenShift(int distance, int factor = 0)
    {
        RequireRing("a shift");
        EvolutionLimits.Sites.Check(Math.Abs((long)distance));
        return (uint)factor < Factors.Count
            ? With(new ShiftLayer(factor, distance))
            : throw new ArgumentException($"a site has the factors 0 to {Factors.Count - 1}, and no factor {factor}");
    }

    /// <summary>The circuit followed by an MPU.</summary>
    /// <exception cref="ArgumentException">The chain is open, or the MPU does not fit its sites.</exception>
    /// <exception cref="InvalidMpuException">The model is not a symmetric MPU.</exception>
    public Circuit ThenMpu(Mpu mpu) => Then(new MpuLayer(mpu));

    /// <summary>The circuit followed by brickwork layers of symmetric two-site gates, each drawn separately.</summary>
    /// <param name="layers">The number of layers. The first acts on the sites (2j+1, 2j+2), as v does.</param>
    /// <param name="seed">A seed always gives the same gates.</param>
    public Circuit ThenDisorder(int layers, int seed)
    {
        if (layers < 0)
        {
            throw new ArgumentException($"the number of layers cannot be {layers}");
        }

        EvolutionLimits.Steps.Check((long)Layers.Count + layers);
        var random = new Random(seed);
        var circuit = this;
        for (int layer = 0; layer < layers; layer++)
        {
            List<(int, Matrix)> gates = [];
            for (int pair = 0; pair < Sites / 2; pair++)
            {
                int site = 2 * pair + (layer + 1) % 2;
                if (Boundary == Boundary.Ring || site + 1 < Sites)
                {
                    gates.Add((site, Disorder.Gate(Symmetry, random)));
                }
            }

            circuit = circuit.ThenGates(gates);
        }

        return circuit;
    }

    /// <summary>The circuit repeated <paramref name="steps"/> ≥ 0 times.</summary>
    public Circuit Pow(int steps)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(steps);
        EvolutionLimits.Steps.Check((long)steps * Math.Max(1, Layers.Count));
        return new(
            Symmetry,
            Sites,
            Boundary,
            Factors,
            [.. Enumerable.Repeat(Layers, steps).SelectMany(layers => layers)]
        );
    }

    /// <summary>
    /// The invariants at one of <see cref="Cuts"/>: the index from what crosses it, and the others from the edge of a
    /// symmetry string that ends there.
    /// </summary>
    /// <exception cref="InvalidMpuException">The circuit is not symmetric.</exception>
    public MpuInvariants InvariantsAt(int cut) =>
        Cuts.Contains(cut)
            ? new(_cuts.Value.EdgeAt(cut), Symmetry, Symmetry.Group)
            : throw new ArgumentOutOfRangeException(nameof(cut), $"The cuts are {Cuts[0]} to {Sites - 1}.");

    private Circuit Then(MpuLayer layer)
    {
        RequireRing("an MPU");
        if (layer.Mpu.PhysicalDimension != Symmetry.Dimension)
        {
            throw new ArgumentException(
                $"the MPU has sites of dimension {layer.Mpu.PhysicalDimension}, and the circuit {Symmetry.Dimension}"
            );
        }

        return Sites % layer.Width == 0
            ? With(layer)
            : throw new ArgumentException(
                $"the gates of this MPU need a ring whose length is a multiple of {layer.Width}, not {Sites}"
            );
    }

    private Circuit With(ILayer layer) => new(Symmetry, Sites, Boundary, Factors, [.. Layers, layer]);

    private int WidthOf(Matrix gate)
    {
        // From dimension 2, a wider gate would have more rows than any matrix.
        const int WidestGate = 32;
        var widths = Enumerable.Range(1, Math.Min(Sites, WidestGate));
        int width = widths.FirstOrDefault(w => BigInteger.Pow(Symmetry.Dimension, w) == gate.Rows);
        if (width == 0 || !gate.IsUnitary)
        {
            throw new ArgumentException(
                $"a gate must be a unitary of size {Symmetry.Dimension}^w, for w from 1 to {Sites} sites; "
                    + $"this {gate.Rows}×{gate.Columns} matrix is not"
            );
        }

        return width;
    }

    private void RequireRing(string what)
    {
        if (Boundary == Boundary.Open)
        {
            throw new ArgumentException($"{what} needs a ring: on an open chain nothing can flow past the ends");
        }
    }
}
