// The group that some NeighbourPhases generate, and its anomaly, with no tensor. The tables of g and h add up to that
// of gh, a constant, and a difference β(s) − β(s′). A fusion tensor P(g,h) takes the column of the letter s to that of
// gh, times ζ^−β(s). Scale it so that β(0) = 0. On the letter 0, three of the four fusion tensors in ω then contribute
// nothing, and ω(g,h,k) = ζ^−β(k·0) for the β of g and h. The group costs d² for each element and generator.

namespace MpuExact;

internal sealed class NeighbourGroup
{
    /// <summary>How many angles take the memory of one entry of a matrix, by whose limit they are bounded.</summary>
    private const int AnglesPerEntry = 8;

    private readonly List<NeighbourPhases> _elements;

    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public NeighbourGroup(NeighbourPhases[] generators, IReadOnlyList<string> names)
    {
        int d = generators[0].Dimension;
        void RequireRoom(int elements)
        {
            AnomalyLimits.Order.Check(elements);
            ArithmeticLimits.Entries.Check((long)elements * d * d / AnglesPerEntry);
        }

        // The permutations alone cost little, and may already be too many.
        var moves = Array.ConvertAll(generators, generator => Permutation.Create(d, generator.Image));
        CayleyGraph.Explore(
            Permutation.Identity,
            moves.Length,
            (g, s) => g * moves[s],
            (found, _) => RequireRoom(found.Count)
        );

        (var graph, _elements) = CayleyGraph.Explore(
            generators[0].Identity(),
            generators.Length,
            (g, s) => g.After(generators[s]),
            (found, _) => RequireRoom(found.Count)
        );
        Group = new(graph, [.. names]);
    }

    /// <summary>Its elements, and their phases for each site, are those of <see cref="GroupClosure"/>.</summary>
    public FiniteGroup Group { get; }

    /// <summary>λ(g,h).</summary>
    public Cyclotomic Phase(int g, int h) =>
        _elements[g].WeightAfter(_elements[h]) * _elements[Group.Multiply(g, h)].Weight.Conjugate();

    /// <summary>ω(g,h,k), for fusion tensors that are scaled as above.</summary>
    public Cyclotomic Associator(int g, int h, int k)
    {
        int state = _elements[h].Image(0);
        int neighbour = _elements[h].Image(_elements[k].Image(0));
        return Cyclotomic.E(_elements[g].Modulus, _elements[g][state, neighbour] - _elements[g][state, state]);
    }
}
