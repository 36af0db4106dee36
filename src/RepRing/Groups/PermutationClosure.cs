// The Cayley graph of a permutation group, without storing a permutation for each element.
//
// Keep the action on the cosets of H, the stabiliser of the points taken so far. H fixes a point exactly when the
// point's images can be spread over the coset graph without a clash; if not, take the point too. Once H fixes the
// generators' images of every point taken, it is normal, and once it fixes a point of each orbit, it is trivial.
// Each point taken at least doubles the graph, so the cost is about |G| × generators × (base length × generators).

namespace RepRing;

internal static class PermutationClosure
{
    /// <summary>From this many cosets on, each refinement first asks whether the group is too large.</summary>
    private const int ManyCosets = 4096;

    /// <summary>That question gets this many steps for each edge of the graph so far.</summary>
    private const int StepsPerEdge = 16;

    public static CayleyGraph Of(IReadOnlyList<Permutation> generators)
    {
        Permutation[] moves = [.. generators];
        var graph = new CayleyGraph(1, [.. moves.Select(_ => new int[1])]);
        int degree = moves.Select(p => p.Degree).DefaultIfEmpty().Max();
        var reached = new bool[degree];
        for (int start = 0; start < degree; start++)
        {
            if (reached[start] || moves.All(p => p.Image(start) == start))
            {
                continue;
            }

            var (orbit, points) = CayleyGraph.Explore(
                start,
                moves.Length,
                (point, s) => moves[s].Image(point),
                (found, _) => GroupLimits.Order.Check(found.Count)
            );
            points.ForEach(point => reached[point] = true);
            graph = Absorb(graph, orbit, moves);
        }

        return graph;
    }

    /// <summary>
    /// Refines the cosets until their stabiliser fixes a whole orbit, whose points are numbered from 0.
    /// </summary>
    private static CayleyGraph Absorb(CayleyGraph graph, CayleyGraph orbit, Permutation[] generators)
    {
        var pending = new Queue<int>([0]);
        HashSet<int> met = [0];
        while (pending.TryDequeue(out int point))
        {
            if (Fixes(graph, orbit.Forward, point))
            {
                continue;
            }

            if (graph.Order >= ManyCosets)
            {
                long steps = (long)StepsPerEdge * graph.Order * generators.Length;
                GroupLimits.Order.Check(OrderBound.Of(generators, steps));
            }

            graph = PairOrbit.Of(graph, orbit, point);
            foreach (int image in orbit.Forward.Select(move => move[point]).Where(met.Add))
            {
                pending.Enqueue(image);
            }
        }

        return graph;
    }

    private static bool Fixes(CayleyGraph graph, int[][] moves, int point)
    {
        var images = new int[graph.Order];
        graph.Spread(point, moves, images);
        for (int s = 0; s < moves.Length; s++)
        {
            var forward = graph.Forward[s];
            for (int g = 0; g < graph.Order; g++)
            {
                if (images[forward[g]] != moves[s][images[g]])
                {
                    return false;
                }
            }
        }
        return true;
    }
}
