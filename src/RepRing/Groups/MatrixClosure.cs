// The Cayley graph of a group of matrices. The group permutes the images of the unit rows, and faithfully, as those
// span. They are usually far fewer than its elements, so it is listed as a group of permutations. If they are many, or
// the group is small, the matrices themselves are multiplied, which also finds an element of infinite order.

namespace RepRing;

internal static class MatrixClosure
{
    /// <summary>
    /// A group of up to this order is listed by its matrices. Most infinite ones show themselves by then.
    /// </summary>
    private const int FewElements = 64;

    /// <exception cref="InfiniteGroupException">The group is infinite.</exception>
    /// <exception cref="LimitExceededException">The group is too large.</exception>
    public static CayleyGraph Of(IReadOnlyList<Matrix> generators, int size, IReadOnlyList<string> names) =>
        ByMatrices(generators, size, names, FewElements)
        ?? ByRows(generators, size)
        ?? ByMatrices(generators, size, names, int.MaxValue)!;

    /// <summary>The graph, or null if there are more elements than asked for.</summary>
    private static CayleyGraph? ByMatrices(
        IReadOnlyList<Matrix> generators,
        int size,
        IReadOnlyList<string> names,
        int most
    )
    {
        long entries = 0;
        var (graph, _) = CayleyGraph.Explore(
            Matrix.Identity(size),
            generators.Count,
            (g, s) => g * generators[s],
            (found, word) =>
            {
                var trace = found[^1].Trace();
                if (ShowsInfiniteOrder(trace, size))
                {
                    throw new InfiniteGroupException(FiniteGroup.Spell(word(), names), trace);
                }

                GroupLimits.Order.Check(found.Count);
                entries += found[^1].NonzeroCount;
                ArithmeticLimits.Entries.Check(entries);
            },
            most
        );
        return graph.Order <= most ? graph : null;
    }

    /// <summary>The graph, or null if the unit rows have many images.</summary>
    private static CayleyGraph? ByRows(IReadOnlyList<Matrix> generators, int size) =>
        RowOrbits.Of(generators, size) is { } orbits
            ? PermutationClosure.Of(Array.ConvertAll(orbits.Moves, move => new Permutation(move)))
            : null;

    /// <summary>
    /// Whether no matrix of finite order but the identity has this trace. Every infinite group has such an element: if
    /// its traces are integers with bounded conjugates they are finitely many, and then, by Burnside, it has a
    /// unipotent one.
    /// </summary>
    private static bool ShowsInfiniteOrder(Cyclotomic trace, long size)
    {
        if (!trace.IsAlgebraicInteger || trace == size)
        {
            return true;
        }

        // For a sum of that many roots of unity, no conjugate of |trace|² exceeds size², and neither does their mean.
        var square = trace.AbsSquared();
        long conjugates = 1;
        foreach (var (prime, power) in Integers.Factor(square.Conductor))
        {
            conjugates *= power - power / prime;
        }

        return square.Trace() > (BigInteger)size * size * conjugates;
    }
}
