// Finding a short period in a ring of gates. Each gate is put in the earliest layer after all those with which it may
// not commute, so the order in which a program lists commuting gates does not matter. If a translation maps each layer
// to itself, the circuit is periodic. A period that only deeper identities would show is not found.

namespace MpuExact;

internal static class Periodicity
{
    /// <summary>
    /// The ring as a circuit on the infinite chain, whose cell is the least multiple of a given one that is a period,
    /// up to a longest; or null.
    /// </summary>
    public static LayeredCircuit? Of(GateSequence ring, IReadOnlyList<string> parameters, int cell, int longest)
    {
        var layers = CommutingLayers(ring);
        for (int period = cell; period <= Math.Min(longest, ring.Sites); period += cell)
        {
            if (ring.Sites % period == 0 && layers.TrueForAll(layer => Repeats(layer, period, ring.Sites)))
            {
                var firstCell = layers.SelectMany(layer => Grouped(layer.Where(gate => gate.First < period)));
                return new(new(ring.Chain.Factors, period), parameters, [.. firstCell]);
            }
        }

        return null;
    }

    /// <summary>
    /// Copies of one gate on sites of one pattern form a layer, as long as they start at different sites.
    /// </summary>
    private static IEnumerable<GateLayer> Grouped(IEnumerable<PlacedGate> gates) =>
        from copies in gates.GroupBy(gate => gate.Moved(-gate.First))
        from copy in copies.GroupBy(gate => gate.First).SelectMany(same => same.Index())
        group copy.Item by (copies.Key, copy.Index) into layer
        select new GateLayer([.. layer.OrderBy(gate => gate.First)]);

    private static bool Repeats(List<PlacedGate> layer, int period, int sites)
    {
        var counts = layer.CountBy(gate => gate).ToDictionary();
        PlacedGate Next(PlacedGate gate) => gate.Moved(gate.First + period < sites ? period : period - sites);
        return counts.All(count => counts.GetValueOrDefault(Next(count.Key)) == count.Value);
    }

    private static List<List<PlacedGate>> CommutingLayers(GateSequence ring)
    {
        // For each site, the first layer after every gate there that is not diagonal in some one of some bases.
        var overtaking = new Overtaking(ring.Chain.SiteDimension);
        Bases[] kinds = [Bases.None, Bases.Clock, Bases.Shift, Bases.Both];
        int[][] earliest = [.. Enumerable.Range(0, ring.Sites).Select(_ => new int[kinds.Length])];
        List<List<PlacedGate>> layers = [];
        foreach (var gate in ring.Gates)
        {
            var places = gate
                .Sites.Zip(overtaking.BasesOf(gate), (site, bases) =>
                    (Earliest: earliest[site % ring.Sites], Bases: bases)
                )
                .ToList();
            int depth = places.Max(place => place.Earliest[(int)place.Bases]);
            if (depth == layers.Count)
            {
                layers.Add([]);
            }

            layers[depth].Add(Ascending(gate, ring.Chain));
            foreach (var (place, kind) in places.SelectMany(place => kinds.Select(kind => (place, kind))))
            {
                bool commutes = (place.Bases & kind) != Bases.None;
                place.Earliest[(int)kind] = Math.Max(place.Earliest[(int)kind], commutes ? 0 : depth + 1);
            }
        }

        return layers;
    }

    /// <summary>The same operator with its sites from left to right, so that CZ on 1, 0 is CZ on 0, 1.</summary>
    private static PlacedGate Ascending(PlacedGate gate, Chain chain)
    {
        int[] sites = [.. gate.Sites.Order()];
        int[] places = Array.ConvertAll(gate.Sites, site => Array.IndexOf(sites, site));
        return new(new(SiteOrder.Moved(gate.Gate.Unitary, chain.SiteDimension, places)), sites, gate.Line);
    }
}
