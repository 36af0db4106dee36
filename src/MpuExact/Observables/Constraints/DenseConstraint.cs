namespace MpuExact;

/// <summary>A condition whose equations are random matrix elements on a ring. They are drawn until none is new.</summary>
internal abstract class DenseConstraint : Constraint
{
    private const int FirstEquations = 32;

    /// <summary>So many random equations past the rank are taken to show that there are no more.</summary>
    private const int Spare = 4;

    public override Constraint FittedTo(IReadOnlyList<Unknown> unknowns, ResidueScalars ring)
    {
        OperatorLimits.DenseUnknowns.Check(unknowns.Count);
        return this;
    }

    public sealed override void Narrow(
        SolutionSpace space,
        IReadOnlyList<Unknown> unknowns,
        ResidueScalars ring,
        int effort
    )
    {
        var draw = Equations(unknowns, space.Support, ring, effort);
        var equations = new List<ulong[]>();
        int enough = space.Dimension + Spare;
        for (int count = Math.Min(FirstEquations, enough); ; count = 8 * count > enough ? enough : 4 * count)
        {
            while (equations.Count < count)
            {
                equations.Add(space.OnBasis(draw()));
            }

            var kernel = ResidueKernels.OfDense(ring.Field, equations, space.Dimension);
            if (space.Dimension - kernel.Columns + Spare <= count)
            {
                space.Keep(kernel);
                return;
            }
        }
    }

    /// <summary>A source of equations, each with an entry for every unknown of the support. More effort takes a longer ring.</summary>
    protected abstract Func<ulong[]> Equations(
        IReadOnlyList<Unknown> unknowns,
        int[] support,
        ResidueScalars ring,
        int effort
    );
}
