namespace MpuExact;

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
    private Circuit(Symmetry symmetry, LayeredCircuit body)
    {
        EvolutionLimits.Steps.Check(body.Layers.Count);
        (Symmetry, Body) = (symmetry, body);
    }

    /// <summary>The symmetry of every site.</summary>
    public Symmetry Symmetry { get; }

    /// <summary>The number of sites.</summary>
    public int Sites => Body.Chain.Cell;

    /// <summary>Whether the chain is a ring or open.</summary>
    public Boundary Boundary => Body.Chain.Boundary!.Value;

    /// <summary>The dimensions of a site's tensor factors, the first being the most significant.</summary>
    public IReadOnlyList<int> Factors => Body.Chain.Factors;

    internal LayeredCircuit Body { get; }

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

        return new(symmetry, LayeredCircuit.On(Chain.Finite(dimensions, sites, boundary)));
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
        List<PlacedGate> layer = [];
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

            layer.Add(PlacedGate.From(site, width, Gate.Of(gate)));
        }

        return With(new GateLayer(layer));
    }

    /// <summary>The circuit followed by a shift of one tensor factor of every site, to the right if positive.</summary>
    /// <exception cref="ArgumentException">The chain is open, or there is no such factor.</exception>
    public Circuit ThenShift(int distance, int factor = 0) => With(ShiftLayer.On(Body.Chain, factor, distance));

    /// <summary>The circuit repeated <paramref name="steps"/> ≥ 0 times.</summary>
    public Circuit Pow(int steps)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(steps);
        EvolutionLimits.Steps.Check((long)steps * Math.Max(1, Body.Layers.Count));
        return new(Symmetry, Body.Of((Body with { Repeat = steps }).Unrolled()));
    }

    private Circuit With(Layer layer) => new(Symmetry, Body.Then(layer));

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
}
