// A circuit as a graph. Every gate consumes its input wires and makes new ones, so that a swap or a shift is no gate
// at all: it only changes which wire a site holds.

namespace MpuExact;

/// <summary>
/// Gates on a ring of sites, each of which is a list of wires. Positions are taken modulo the length, so
/// <see cref="Wire.Sources"/> has a meaning only while no light cone covers half the ring.
/// </summary>
internal sealed class Network
{
    private readonly List<WireGate> _gates = [];
    private readonly Wire[][] _inputs;
    private readonly Wire[][] _outputs;
    private readonly IReadOnlyList<int> _factors;
    private int _wires;

    public Network(int sites, IReadOnlyList<int> factors)
    {
        _factors = factors;
        _inputs = [.. Enumerable.Range(0, sites).Select(site => NewWires(factors, (site, site)))];
        _outputs = new Wire[sites][];
        for (int site = 0; site < sites; site++)
        {
            Seat(site, _inputs[site]);
        }
    }

    public int Sites => _inputs.Length;

    /// <summary>
    /// A site at which a gate of the latest MPU starts. Gates that start there too widen no light cone further.
    /// </summary>
    public int Alignment { get; set; }

    /// <summary>The wires on which some sites enter.</summary>
    public Wire[] Inputs(params IEnumerable<int> sites) => [.. sites.SelectMany(site => _inputs[Wrap(site)])];

    /// <summary>The wires on which some sites leave.</summary>
    public Wire[] Outputs(params IEnumerable<int> sites) => [.. sites.SelectMany(site => _outputs[Wrap(site)])];

    /// <summary>The shorter way from one site to another, which is positive to the right.</summary>
    public int Offset(int from, int to) => Wrap(to - from + Sites / 2) - Sites / 2;

    /// <summary>Adds a gate from any wires to new ones, which belong to no site.</summary>
    public Wire[] Open(Wire[] inputs, Matrix matrix, Matrix inverse, params int[] dimensions)
    {
        int origin = inputs[0].Sources.First;
        int first = inputs.Select(wire => wire.Sources.First).MinBy(site => Offset(origin, site));
        int last = inputs.Select(wire => wire.Sources.Last).MaxBy(site => Offset(origin, site));
        var gate = new WireGate(inputs, NewWires(dimensions, (first, last)), matrix, inverse);
        foreach (var wire in gate.Outputs)
        {
            wire.Maker = gate;
        }

        _gates.Add(gate);
        return gate.Outputs;
    }

    /// <summary>Adds a gate from any wires to <paramref name="width"/> consecutive sites.</summary>
    public void Close(Wire[] inputs, Matrix matrix, Matrix inverse, int first, int width)
    {
        int[] dimensions = [.. Enumerable.Repeat(_factors, width).SelectMany(factors => factors)];
        foreach (var (k, site) in Open(inputs, matrix, inverse, dimensions).Chunk(_factors.Count).Index())
        {
            Seat(first + k, site);
        }
    }

    /// <summary>Moves one tensor factor of every site to the right.</summary>
    public void Shift(int factor, int distance)
    {
        Wire[] moved = [.. Enumerable.Range(0, Sites).Select(site => _outputs[Wrap(site - distance)][factor])];
        for (int site = 0; site < Sites; site++)
        {
            Wire[] wires = [.. _outputs[site]];
            wires[factor] = moved[site];
            Seat(site, wires);
        }
    }

    /// <summary>U†·O·U, for the operator O that applies one matrix to each of some sites.</summary>
    /// <param name="onSite">The matrix.</param>
    /// <param name="sites">The sites.</param>
    /// <param name="matters">If given, only the gates that it accepts are undone.</param>
    public ProductOperator Evolve(Matrix onSite, IEnumerable<int> sites, Func<WireGate, bool>? matters = null)
    {
        var result = new ProductOperator();
        foreach (int site in sites)
        {
            result.Put(Outputs(site), onSite);
        }

        for (int k = _gates.Count - 1; k >= 0; k--)
        {
            if (matters is null || matters(_gates[k]))
            {
                result.PullBack(_gates[k]);
            }
        }

        return result;
    }

    private int Wrap(int site) => Integers.Mod(site, Sites);

    private void Seat(int site, Wire[] wires)
    {
        _outputs[Wrap(site)] = wires;
        foreach (var wire in wires)
        {
            wire.Site = wires;
        }
    }

    private Wire[] NewWires(IReadOnlyList<int> dimensions, (int, int) sources)
    {
        var wires = new Wire[dimensions.Count];
        for (int k = 0; k < wires.Length; k++)
        {
            wires[k] = new(dimensions[k]) { Number = _wires++, Sources = sources };
        }

        return wires;
    }
}
