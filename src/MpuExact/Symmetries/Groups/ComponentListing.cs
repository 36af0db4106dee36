// The components of a group, from generators that keep the torus and the positive roots. Two of their products lie in
// one component exactly when they differ by an element t of the torus, which multiplies the rows of each weight μ by
// t^μ. So divide the rows of each weight by their first entry c_μ. What is left, together with the products of the c_μ
// in which t cancels, names the component.

namespace MpuExact;

internal static class ComponentListing
{
    /// <summary>The group that some generators generate, without any torus.</summary>
    /// <exception cref="InfiniteGroupException">It is infinite.</exception>
    public static GradedGroup OfDiscrete(IReadOnlyList<Semilinear> generators, IReadOnlyList<string> names)
    {
        bool areLinear = generators.All(generator => !generator.Conjugates);
        var matrices = generators.Select(generator => areLinear ? generator.Matrix : generator.Linearised);
        return Graded(FiniteGroup.FromMatrices([.. matrices], names), generators);
    }

    /// <summary>The group that some straightened generators generate, modulo a torus.</summary>
    /// <param name="generators">The generators.</param>
    /// <param name="names">Their names.</param>
    /// <param name="spaces">The weight spaces of the torus.</param>
    /// <param name="isKnownFinite">Whether the components are known to close, so that no limit is needed.</param>
    /// <exception cref="LimitExceededException">There are too many components.</exception>
    public static GradedGroup Modulo(
        IReadOnlyList<Semilinear> generators,
        IReadOnlyList<string> names,
        WeightSpaces spaces,
        bool isKnownFinite
    )
    {
        var relations = new WeightLattice([.. spaces.All.Select(space => space.Weight)], spaces.Axes).Relations;
        Component ComponentOf(Semilinear element)
        {
            Matrix[] rows = [.. spaces.All.Select(space => space.Projector * element.Matrix)];
            var leading = Array.ConvertAll(rows, block => block.Entries.First().Value);
            var pattern = rows.Zip(leading, (block, first) => block / first).Aggregate((a, b) => a + b);
            var invariants = relations.Select(relation => WeightLattice.Monomial(leading, relation));
            return new(element with { Matrix = pattern }, Matrix.Diagonal([1, .. invariants]), element);
        }

        var identity = Semilinear.Identity(spaces.All[0].Projector.Rows);
        var (graph, _) = CayleyGraph.Explore(
            ComponentOf(identity),
            generators.Count,
            (component, s) => ComponentOf(component.Member * generators[s]),
            (found, _) => MpuLimits.Components.Check(isKnownFinite ? 0 : found.Count)
        );
        return Graded(new(graph, names), generators);
    }

    public static GradedGroup Graded(FiniteGroup group, IReadOnlyList<Semilinear> generators) =>
        new(group, [.. Enumerable.Range(0, generators.Count).Where(s => generators[s].Conjugates)]);

    /// <summary>The name of a component, and a member that plays no part in comparing.</summary>
    private sealed record Component(Semilinear Pattern, Matrix Invariants, Semilinear Member)
    {
        public bool Equals(Component? other) => (Pattern, Invariants) == (other?.Pattern, other?.Invariants);

        public override int GetHashCode() => HashCode.Combine(Pattern, Invariants);
    }
}
