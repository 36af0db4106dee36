// The Lieb-Robinson length. A cyclic shift and one projector generate every operator on a wire, so they spread as far
// as any. Each is evolved for as long as it stays small. For those that grow, the question "does it get m sites far?"
// is asked from the edge of the light cone inwards, until one does.
//
// For that question only the wires that descend from so distant a site matter. Write O = Σ |a⟩⟨b| ⊗ O_ab, with a and b
// on the other wires: O gets that far exactly if some slice O_ab does. Slices are followed depth first, and one in the
// span of those already followed is skipped. The cost is exponential in the gap between the light cone and the true
// length, not in the width of the cone.

namespace MpuExact;

/// <param name="circuit">The circuit.</param>
/// <param name="network">Its gates, with room for two light cones.</param>
internal sealed class Spreading(Circuit circuit, Network network)
{
    /// <summary>An operator is evolved whole while no factor has more rows than this.</summary>
    private const int SmallFactor = 64;

    private const int Leftwards = -1;
    private const int Rightwards = 1;

    public int Length()
    {
        int known = 0;
        List<(int Site, ProductOperator Operator)> grown = [];
        for (int site = 0; site < circuit.Sites; site++)
        {
            foreach (var evolved in Generators(site))
            {
                if (TryEvolveWhole(evolved))
                {
                    known = Math.Max(known, Furthest(site, evolved));
                }
                else
                {
                    grown.Add((site, evolved));
                }
            }
        }

        int cone = grown.Select(g => Furthest(g.Site, g.Operator)).DefaultIfEmpty(0).Max();
        for (int distance = cone; distance > known; distance--)
        {
            foreach (var operators in grown.GroupBy(g => g.Site, g => g.Operator))
            {
                int site = operators.Key;
                if (Gets(site, operators, Rightwards, distance) || Gets(site, operators, Leftwards, distance))
                {
                    return distance;
                }
            }
        }

        return known;
    }

    private static bool TryEvolveWhole(ProductOperator evolved)
    {
        while (evolved.LatestGate is { } gate)
        {
            if (evolved.Factors.Any(factor => factor.Matrix.Rows > SmallFactor))
            {
                return false;
            }

            evolved.PullBack(gate);
        }

        return true;
    }

    private IEnumerable<ProductOperator> Generators(int site)
    {
        foreach (var wire in network.Outputs(site))
        {
            var projector = Matrix.FromEntries(wire.Dimension, wire.Dimension, [(0, 0, 1)]);
            yield return ProductOperator.Of([new([wire], projector)]);
            yield return ProductOperator.Of([new([wire], Catalog.Cycle(wire.Dimension))]);
        }
    }

    /// <summary>How far from a site, in one direction, a wire's sources extend.</summary>
    private int Extent(int site, Wire wire, int direction) =>
        direction * network.Offset(site, direction == Rightwards ? wire.Sources.Last : wire.Sources.First);

    /// <summary>How far an operator's light cone extends; on the inputs, how far the operator itself does.</summary>
    private int Furthest(int site, ProductOperator evolved) =>
        evolved
            .Support.Select(wire => Math.Max(Extent(site, wire, Leftwards), Extent(site, wire, Rightwards)))
            .DefaultIfEmpty(0)
            .Max();

    private bool Gets(int site, IEnumerable<ProductOperator> operators, int direction, int distance)
    {
        // In a uniform circuit every site is alike. Only those are asked whose target lies just past a boundary
        // between the first gates, for which the fewest wires matter.
        int cut = direction == Rightwards ? site + distance : site - distance + 1;
        if (
            circuit.Body.Layers is [MpuLayer first, ..]
            && circuit.Body.Layers.All(layer => layer is ShiftLayer or MpuLayer { IsUniform: true })
            && cut % first.Width != 0
        )
        {
            return false;
        }

        var front = new Front(wire => Extent(site, wire, direction) >= distance);
        return operators.Any(evolved => front.IsReachedBy(evolved.Factors));
    }

    /// <summary>One question: whether operators end on an input among the wires that matter.</summary>
    private sealed class Front(Func<Wire, bool> matters)
    {
        /// <summary>For each list of wires, the operators on them that have been followed.</summary>
        private readonly Dictionary<string, GrowingSpan> _followed = [];

        public bool IsReachedBy(IEnumerable<WireFactor> factors)
        {
            while (true)
            {
                WireFactor[] live = [.. factors.Where(factor => factor.Wires.Any(matters))];
                var evolved = ProductOperator.Of(live);
                if (evolved.Support.Any(wire => wire.Maker is null && matters(wire)))
                {
                    return true;
                }

                if (live.FirstOrDefault(factor => !factor.Wires.All(matters)) is { } mixed)
                {
                    return IsReachedBySlices(mixed, [.. live.Where(factor => factor != mixed)]);
                }

                if (evolved.LatestGate is not { } gate)
                {
                    return false;
                }

                evolved.PullBack(gate);
                factors = evolved.Factors;
            }
        }

        private bool IsReachedBySlices(WireFactor mixed, WireFactor[] others)
        {
            Wire[] kept = [.. mixed.Wires.Where(matters).OrderBy(wire => wire.Number)];
            var followed = others.Length == 0 ? FollowedOn(kept) : new();
            foreach (var slice in mixed.Slices(kept))
            {
                if (!followed.TryAdd(slice.Matrix))
                {
                    continue;
                }

                var product = ProductOperator.Of(others);
                product.Put(kept, slice.Matrix);
                if (IsReachedBy(product.Factors))
                {
                    return true;
                }
            }

            return false;
        }

        private GrowingSpan FollowedOn(Wire[] wires)
        {
            string key = string.Join(',', wires.Select(wire => wire.Number));
            _followed.TryAdd(key, new());
            return _followed[key];
        }
    }
}
