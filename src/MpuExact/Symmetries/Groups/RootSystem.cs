namespace MpuExact;

/// <summary>A root α, with a member E of the complex algebra that adds α to the weight of every state.</summary>
/// <param name="Weight">α.</param>
/// <param name="Vector">E.</param>
/// <param name="Coroot">The multiple of [E, E†] on which α is 2, as a column of coordinates along the axes.</param>
internal sealed record Root(Weight Weight, Matrix Vector, Matrix Coroot)
{
    /// <summary>The coefficient of E in a member of the algebra.</summary>
    public Cyclotomic ShareOf(Matrix member) => LieAlgebra.Overlap(Vector, member) / LieAlgebra.Overlap(Vector, Vector);

    /// <summary>The value of a weight on the coroot, which in a representation is an integer.</summary>
    public Cyclotomic Label(Weight weight) => weight.Along(Coroot)[0];
}

/// <summary>The roots of a Lie algebra for a maximal torus. A root is positive if its first nonzero entry is.</summary>
internal sealed class RootSystem
{
    public RootSystem(LieAlgebra algebra, MaximalTorus torus)
    {
        Root RootOf(Weight weight, Matrix vector)
        {
            var direction = torus.Coordinates(LieAlgebra.Commutator(vector, vector.Adjoint()));
            return new(weight, vector, 2 * direction / weight.Along(direction)[0]);
        }

        var parts = algebra.Basis.SelectMany(torus.Spaces.Steps).Where(part => part.Step > default(Weight));
        int count = (algebra.Basis.Count - torus.Rank) / 2;
        var ladders = parts.DistinctBy(part => part.Step).Take(count).OrderBy(part => part.Step);
        Positive = [.. ladders.Select(ladder => RootOf(ladder.Step, ladder.Part))];
        Negative = [.. Positive.Select(root => new Root(-root.Weight, root.Vector.Adjoint(), -root.Coroot))];

        var weights = Positive.Select(root => root.Weight).ToHashSet();
        Simple = [.. Positive.Where(root => !weights.Any(other => weights.Contains(root.Weight - other)))];
    }

    /// <summary>The positive roots, ascending.</summary>
    public IReadOnlyList<Root> Positive { get; }

    /// <summary>Their opposites, in the same order.</summary>
    public IReadOnlyList<Root> Negative { get; }

    /// <summary>The positive roots that are no sum of two others.</summary>
    public IReadOnlyList<Root> Simple { get; }
}
