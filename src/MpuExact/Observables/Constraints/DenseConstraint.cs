namespace MpuExact;

/// <summary>
/// A condition whose equations are random matrix elements on a ring. They are drawn until none is new.
/// </summary>
internal abstract class DenseConstraint : Constraint
{
    /// <summary>So many random equations past the rank are taken to show that there are no more.</summary>
    private const int Spare = 4;

    /// <summary>The rank that was last found, which other primes will mostly share.</summary>
    private int _rank = 32;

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
        for (int count = Math.Min(_rank + Spare, enough); ; count = 3 * count > enough ? enough : 2 * count)
        {
            while (equations.Count < count)
            {
                equations.Add(space.OnBasis(draw()));
            }

            var kernel = ResidueKernels.OfDense(ring.Field, equations, space.Dimension);
            _rank = space.Dimension - kernel.Columns;
            if (_rank + Spare <= count)
            {
                space.Keep(kernel);
                return;
            }
        }
    }

    /// <summary>
    /// A source of equations, each with an entry for every unknown of the support. More effort takes a longer ring.
    /// </summary>
    protected abstract Func<ulong[]> Equations(
        IReadOnlyList<Unknown> unknowns,
        int[] support,
        ResidueScalars ring,
        int effort
    );
}
