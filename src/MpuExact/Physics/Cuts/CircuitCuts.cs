// A symmetric circuit whose layers reach ℓ sites turns a string of ρ on the 2ℓ sites around a cut into L ⊗ R, one on
// each side. R carries the class of x, and Tr R/dim R = (χ/d)^ℓ·e^ind/q, which with the index at that cut gives the
// flow q and from it every invariant. Only the gates that mix the two sides are undone: the others would conjugate L or
// R, which changes neither a trace nor a class. A ring is first repeated until no light cone meets itself. The cost is
// that of the string's factors within one light cone, for each cut.

namespace MpuExact;

internal sealed class CircuitCuts
{
    private readonly Circuit _circuit;
    private readonly Network _network;
    private readonly int _reach;
    private readonly Lazy<int> _length;
    private readonly Lazy<string?> _brokenGenerator;

    public CircuitCuts(Circuit circuit)
    {
        long reach = circuit.Body.Layers.Sum(layer => (long)Wiring.Reach(layer));
        EvolutionLimits.Sites.Check(reach);
        (_circuit, _reach) = (circuit, (int)reach);

        // Two light cones fit side by side. An open chain is padded with idle sites for that.
        bool isRing = circuit.Boundary == Boundary.Ring;
        int room = 4 * _reach + 1;
        int period = isRing ? circuit.Sites : circuit.Sites + room;
        _network = Repeated(period, copies: room / period + 1);
        _length = new(() => new Spreading(circuit, _network).Length(), LazyThreadSafetyMode.PublicationOnly);

        // The ring itself is checked too, as a phase can cancel among its copies.
        _brokenGenerator = new(
            () => BrokenGenerator(_network) ?? (_network.Sites > period ? BrokenGenerator(Repeated(period, 1)) : null),
            LazyThreadSafetyMode.PublicationOnly
        );
    }

    public int Length => _length.Value;

    public IBondAction EdgeAt(int cut)
    {
        if (_brokenGenerator.Value is { } name)
        {
            throw new InvalidMpuException(
                new(RefusalReason.NotSymmetric, $"the circuit does not commute with generator '{name}'")
            );
        }

        bool IsRight(Wire wire) => _network.Offset(cut, wire.Sources.First) >= 0;
        bool IsLeft(Wire wire) => _network.Offset(cut, wire.Sources.Last) < 0;
        bool MixesSides(WireGate gate) => !IsRight(gate.Outputs[0]) && !IsLeft(gate.Outputs[0]);
        var around = Enumerable.Range(cut - _reach, 2 * _reach);
        ProductOperator[] strings =
        [
            .. _circuit.Symmetry.Generators.Select(rho => _network.Evolve(rho, around, MixesSides)),
        ];
        Wire[] RightSupport() => [.. strings.SelectMany(evolved => evolved.Support).Distinct().Where(IsRight)];

        // A site on which every string is still ρ cancels one factor χ/d, and is left out.
        int charges = _reach;
        foreach (var site in RightSupport().Select(wire => wire.Site).Distinct())
        {
            if (site.Length > 0 && site.All(IsRight) && TryRemoveSite(strings, site))
            {
                charges--;
            }
        }

        var wires = RightSupport();
        var edges = new Matrix[strings.Length];
        for (int k = 0; k < edges.Length; k++)
        {
            edges[k] = strings[k].Take(wires)
                ?? throw new System.Diagnostics.UnreachableException("A symmetric circuit factorises a string.");
        }

        return new Edge(CutFlow.Across(_network, cut, _reach), edges, charges);
    }

    /// <summary>Takes ρ on a site out of the string of every generator, or else out of none.</summary>
    private bool TryRemoveSite(ProductOperator[] strings, Wire[] site)
    {
        var generators = _circuit.Symmetry.Generators;
        for (int k = 0; k < strings.Length; k++)
        {
            if (!strings[k].TryRemove(site, generators[k]))
            {
                for (int done = 0; done < k; done++)
                {
                    strings[done].Put(site, generators[done]);
                }

                return false;
            }
        }

        return true;
    }

    private Network Repeated(int period, int copies) => Wiring.Of(_circuit.Body, period, copies);

    private string? BrokenGenerator(Network network)
    {
        var sites = Enumerable.Range(0, network.Sites);
        foreach (var (name, rho) in _circuit.Symmetry.Names.Zip(_circuit.Symmetry.Generators))
        {
            var evolved = network.Evolve(rho, sites);
            foreach (int site in sites)
            {
                if (!evolved.TryRemove(network.Inputs(site), rho))
                {
                    return name;
                }
            }

            if (evolved.Scalar != 1)
            {
                return name;
            }
        }

        return null;
    }

    /// <param name="Index">The index at the cut.</param>
    /// <param name="Generators">R for each generator.</param>
    /// <param name="Charges">The power of χ/d in its normalised trace.</param>
    private sealed record Edge(ChiralIndex Index, IReadOnlyList<Matrix> Generators, int Charges) : IBondAction
    {
        public int Dimension => Generators is [var first, ..] ? first.Rows : 1;

        /// <summary>Cuts are measured under a finite group, whose cosets are single elements.</summary>
        public FactoredFraction Flow(IMatrixFamily onSite, IMatrixFamily onBond) =>
            FactoredFraction.Of(Flow(onSite.Terms.Single().Matrix, onBond.Terms.Single().Matrix));

        public Cyclotomic Flow(Matrix onSite, Matrix onBond)
        {
            var siteTrace = onSite.Trace() / onSite.Rows;
            var edgeTrace = onBond.Trace() / onBond.Rows;
            return Index.Exp * siteTrace.Pow(Charges) / edgeTrace;
        }
    }
}
