// A maximal torus, with exact weights. Start with no axes. While some member of the algebra commutes with the axes and
// is no combination of them, take it as another axis. Any choice ends in a maximal torus, but the eigenvalues must be
// cyclotomic numbers, so the choices are made from the generators themselves, in a way that no change of basis affects.
// Where those give none, the projection of a state onto the algebra does for SU(n) and Sp(n) in any basis. At the end
// the axes are recombined, so that all weights are rational and differ by integers.

namespace MpuExact;

internal sealed class MaximalTorus
{
    /// <summary>
    /// An eigenvalue may multiply the conductor by this much. Arithmetic in a larger field is too slow.
    /// </summary>
    private const int LargestGrowthOfField = 240;

    /// <summary>The characteristic polynomials of so many candidates for an axis are factored.</summary>
    private const int MostFactored = 8;

    private const int StatesOfAWeight = 3;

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

    /// <summary>A maximal torus, or null if none with cyclotomic weights is found.</summary>
    public static MaximalTorus? Find(LieAlgebra algebra, GeneratorImages images)
    {
        var charges = images.Charges.OrderByDescending(Spectrum.IsDiagonal).ToList();
        var torus = new MaximalTorus([], WeightSpaces.Whole(images.Dimension));
        while (algebra.Basis.Any(member => !torus.Contains(torus.Spaces.Diagonal(member))))
        {
            var commuting = torus.FromMembers([.. charges, .. algebra.Basis]).Concat(torus.FromStates(algebra));
            var outside = commuting.Where(member => !torus.Contains(member));
            var candidates = outside.SelectMany(member => new[] { member, torus.Across(member) });
            if (torus.Extended(candidates) is not { } larger)
            {
                return null;
            }

            torus = larger;
        }

        return torus.WithWholeSteps().WithSmallWeights();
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
    private IEnumerable<Matrix> FromMembers(List<Matrix> members)
    {
        var ladders = members.SelectMany(Spaces.Steps).Where(part => part.Step > default(Weight));
        var coroots = ladders.Select(ladder => LieAlgebra.Commutator(ladder.Part, ladder.Part.Adjoint()));
        return members.Select(Spaces.Diagonal).Concat(coroots);
    }

    /// <summary>
    /// More such members: the projection onto the algebra of |v⟩⟨v|, for some states v of one weight.
    /// </summary>
    private IEnumerable<Matrix> FromStates(LieAlgebra algebra)
    {
        var project = algebra.Span.Projection();
        foreach (var (_, projector) in Spaces.All)
        {
            foreach (int column in projector.Entries.Select(entry => entry.Column).Distinct().Take(StatesOfAWeight))
            {
                var state = projector.SelectColumns([column]);
                yield return project(state * state.Adjoint());
            }
        }
    }

    /// <summary>With the first candidate whose eigenvalues are found, by the cheaper way if it finds any.</summary>
    private MaximalTorus? Extended(IEnumerable<Matrix> candidates)
    {
        var cheap = candidates.Select(axis => (Axis: axis, Values: Spectrum.MultiplesOfOneNumber(axis)));
        var dear = candidates.Take(MostFactored).Select(axis => (Axis: axis, Values: EigenvaluesInModestField(axis)));
        return cheap.Concat(dear).FirstOrDefault(found => found.Values is not null) is (var next, { } values)
            ? new([.. Axes, next], Spaces.Refined(next, values))
            : null;
    }

    private static List<Cyclotomic>? EigenvaluesInModestField(Matrix matrix)
    {
        var limit = ArithmeticLimits.Conductor;
        using var lowered = limit.Override(Math.Min(limit.Value, (long)LargestGrowthOfField * matrix.Conductor));
        try
        {
            return Spectrum.CyclotomicEigenvalues(matrix);
        }
        catch (LimitExceededException e) when (e.Limit == limit)
        {
            return null;
        }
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
        return Along(rational * Spaces.Along(rational).ToWholeSteps());
    }

    /// <summary>
    /// Commutators of charges in general position are axes with very large weights. Then take a short basis of all the
    /// axes on which weights differ by integers.
    /// </summary>
    private MaximalTorus WithSmallWeights()
    {
        Weight[] steps = [.. Spaces.All.Select(space => space.Weight - Spaces.All[0].Weight)];
        var heights = steps.SelectMany(step => step.Entries(Rank)).Select(entry => BigInteger.Abs((BigInteger)entry));
        if (Rank < 2 || heights.Max() <= 2 * steps.Length)
        {
            return this;
        }

        // A column of steps is what an axis gives each weight space, less what it gives the first.
        Matrix InRows(IEnumerable<Weight> weights) => Matrix.FromRows([.. weights.Select(w => w.Entries(Rank))]);
        var whole = InRows(steps) * InRows(new WeightLattice(steps, Rank).Basis).Inverse();
        BigInteger[] Column(int axis) => [.. Enumerable.Range(0, steps.Length).Select(k => (BigInteger)whole[k, axis])];
        var shortened = IntegerLattice.Shorten([.. Enumerable.Range(0, Rank).Select(Column)], []);
        var wanted = Matrix.Create(steps.Length, Rank, (k, axis) => shortened[axis][k]);
        return Along(InRows(steps).Solve(wanted)!);
    }

    /// <summary>The same torus, with the combinations of the axes that are the columns of a matrix.</summary>
    private MaximalTorus Along(Matrix directions) =>
        new([.. Enumerable.Range(0, Rank).Select(axis => Direction(directions, axis, Axes))], Spaces.Along(directions));
}
