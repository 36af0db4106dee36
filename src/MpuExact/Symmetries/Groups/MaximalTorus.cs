// A maximal torus, with exact weights. Start with no axes. While some member of the algebra commutes with the axes and
// is no combination of them, take it as another axis. Any choice ends in a maximal torus, but the eigenvalues must be
// cyclotomic numbers, so the choices are made from the generators themselves, in a way that no change of basis affects.
// At the end the axes are recombined, so that all weights are rational and differ by integers.

namespace MpuExact;

internal sealed class MaximalTorus
{
    private readonly Lazy<Matrix> _inverseGram;

    private MaximalTorus(IReadOnlyList<Matrix> axes, WeightSpaces spaces)
    {
        (Axes, Spaces) = (axes, spaces);
        _inverseGram = new(() => Matrix.Create(Rank, Rank, (j, k) => LieAlgebra.Overlap(Axes[j], Axes[k])).Inverse());
    }

    /// <summary>Commuting Hermitian matrices that span its Lie algebra.</summary>
    public IReadOnlyList<Matrix> Axes { get; }

    public WeightSpaces Spaces { get; }

    public int Rank => Axes.Count;

    /// <exception cref="NotConstructedException">No torus with cyclotomic weights was found.</exception>
    public static MaximalTorus Of(LieAlgebra algebra, GeneratorImages images)
    {
        var charges = images.Charges.OrderByDescending(Spectrum.IsDiagonal).ToList();
        var torus = new MaximalTorus([], WeightSpaces.Whole(images.Dimension));
        while (algebra.Basis.Any(member => !torus.Contains(torus.Spaces.Diagonal(member))))
        {
            torus = torus.Extended(torus.Candidates([.. charges, .. algebra.Basis]));
        }

        return torus.WithWholeSteps();
    }

    /// <summary>The coordinates along the axes of a matrix's projection onto them, as a column.</summary>
    public Matrix Coordinates(Matrix matrix) =>
        _inverseGram.Value * Matrix.Create(Rank, 1, (axis, _) => LieAlgebra.Overlap(Axes[axis], matrix));

    public bool Contains(Matrix matrix) => Across(matrix).IsZero;

    /// <summary>The combination of some images of the axes that is one column of a matrix.</summary>
    public static Matrix Direction(Matrix directions, int column, IReadOnlyList<Matrix> axes) =>
        LieAlgebra.Combine(Enumerable.Range(0, axes.Count).Select(axis => directions[axis, column]), axes);

    /// <summary>What is left of a matrix without its projection onto the axes.</summary>
    private Matrix Across(Matrix matrix) => Rank == 0 ? matrix : matrix - Direction(Coordinates(matrix), 0, Axes);

    /// <summary>
    /// Hermitian members that commute with the axes: the diagonal parts of some members, and then [E, E†] for their
    /// other parts E, which is a multiple of a coroot if E is a root vector.
    /// </summary>
    private IEnumerable<Matrix> Candidates(List<Matrix> members)
    {
        var ladders = members.SelectMany(Spaces.Steps).Where(part => part.Step > default(Weight));
        var commuting = members
            .Select(Spaces.Diagonal)
            .Concat(ladders.Select(ladder => LieAlgebra.Commutator(ladder.Part, ladder.Part.Adjoint())));
        return commuting.Where(member => !Contains(member)).SelectMany(member => new[] { member, Across(member) });
    }

    /// <summary>With the first candidate whose eigenvalues are found, by the cheaper way if it finds any.</summary>
    private MaximalTorus Extended(IEnumerable<Matrix> candidates)
    {
        foreach (var find in new[] { Spectrum.MultiplesOfOneNumber, Spectrum.CyclotomicEigenvalues })
        {
            foreach (var candidate in candidates)
            {
                if (find(candidate) is { } eigenvalues)
                {
                    return new([.. Axes, candidate], Spaces.Refined(candidate, eigenvalues));
                }
            }
        }

        throw new NotConstructedException(
            "the charges generate a group in which no maximal torus with cyclotomic weights was found; "
                + "if you know one, add its charges to the others"
        );
    }

    private MaximalTorus WithWholeSteps()
    {
        if (Rank == 0)
        {
            return this;
        }

        // The weights span a rational space of the torus's rank, so in a basis of weights they are all rational.
        var weights = Matrix.FromRows([.. Spaces.All.Select(space => space.Weight.Entries(Rank))]);
        var rational =
            weights.Conductor == 1
                ? Matrix.Identity(Rank)
                : weights.SelectRows(weights.Transpose().RowReduce().Pivots).Inverse();
        var directions = rational * Spaces.Along(rational).ToWholeSteps();
        Matrix[] axes = [.. Enumerable.Range(0, Rank).Select(axis => Direction(directions, axis, Axes))];
        return new(axes, Spaces.Along(directions));
    }
}
