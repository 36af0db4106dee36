namespace MpuExact;

/// <summary>The joint eigenspaces of some commuting matrices, the axes, each with its eigenvalues. Immutable.</summary>
internal sealed class WeightSpaces
{
    private WeightSpaces(IEnumerable<(Weight, Matrix)> spaces, int axes) => (All, Axes) = ([.. spaces], axes);

    public IReadOnlyList<(Weight Weight, Matrix Projector)> All { get; }

    /// <summary>The number of axes.</summary>
    public int Axes { get; }

    /// <summary>The one space of no axes.</summary>
    public static WeightSpaces Whole(int dimension) => new([(default, Matrix.Identity(dimension))], 0);

    /// <summary>The eigenspaces of one axis.</summary>
    public static WeightSpaces OnOneAxis(IEnumerable<(Cyclotomic Eigenvalue, Matrix Projector)> spaces) =>
        new(spaces.Select(space => (new Weight(space.Eigenvalue), space.Projector)), 1);

    /// <summary>The spaces of some commuting diagonalisable matrices with rational eigenvalues.</summary>
    public static WeightSpaces Of(int dimension, IEnumerable<Matrix> axes) =>
        axes.Aggregate(Whole(dimension), (spaces, axis) => spaces.Refined(axis, Spectrum.RationalEigenvalues(axis)!));

    /// <summary>The spaces with one more axis, whose distinct eigenvalues are given.</summary>
    public WeightSpaces Refined(Matrix axis, IReadOnlyList<Cyclotomic> eigenvalues)
    {
        var eigenspaces = eigenvalues.Zip(Spectrum.Projectors(axis, eigenvalues)).ToList();
        var parts =
            from space in All
            from eigenspace in eigenspaces
            let projector = All.Count == 1 ? eigenspace.Second : space.Projector * eigenspace.Second
            where !projector.IsZero
            select (space.Weight + Weight.On(Axes, eigenspace.First), projector);
        return new(parts, Axes + 1);
    }

    /// <summary>The spaces of some combinations of the axes, which are the columns of a matrix.</summary>
    public WeightSpaces Along(Matrix directions) => Merged(weight => weight.Along(directions), directions.Columns);

    /// <summary>The same spaces, with an image in place of each weight.</summary>
    public WeightSpaces Relabelled(Func<Weight, Weight> image) => Merged(image, Axes);

    /// <summary>
    /// The diagonal matrix that scales each axis until the differences of its weights have no common factor.
    /// </summary>
    public Matrix ToWholeSteps()
    {
        Cyclotomic Scale(int axis)
        {
            var step = Spectrum.CommonDivisor([.. All.Select(space => space.Weight[axis] - All[0].Weight[axis])]);
            return step.IsZero ? 1 : 1 / step;
        }

        return Matrix.Diagonal([.. Enumerable.Range(0, Axes).Select(Scale)]);
    }

    /// <summary>The part of a matrix that commutes with the axes.</summary>
    public Matrix Diagonal(Matrix matrix) =>
        All.Select(space => space.Projector * matrix * space.Projector).Aggregate((a, b) => a + b);

    /// <summary>The nonzero parts of a matrix that add each weight to a state's.</summary>
    public IEnumerable<(Weight Step, Matrix Part)> Steps(Matrix matrix)
    {
        var blocks =
            from target in All
            let rows = target.Projector * matrix
            where !rows.IsZero
            from source in All
            let block = rows * source.Projector
            where !block.IsZero
            group block by target.Weight - source.Weight;
        return blocks.Select(same => (same.Key, same.Aggregate((a, b) => a + b)));
    }

    private WeightSpaces Merged(Func<Weight, Weight> image, int axes)
    {
        var groups = All.GroupBy(space => image(space.Weight), space => space.Projector);
        return new(groups.Select(same => (same.Key, same.Aggregate((a, b) => a + b))), axes);
    }
}
