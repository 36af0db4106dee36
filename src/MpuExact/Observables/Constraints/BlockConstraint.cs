namespace MpuExact;

/// <summary>
/// The condition for any simple block. Its equations are matrix elements on rings, and a solution is proved by
/// <see cref="Telescoping"/>.
/// </summary>
internal sealed class BlockConstraint(SimpleBlock block) : Constraint
{
    private const int FirstEquations = 32;

    /// <summary>So many random equations past the rank are taken to show that there are no more.</summary>
    private const int Spare = 4;

    private readonly Telescoping _telescoping = new(block.Operator);

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers => [(Angle.Zero, block.Operator.Letters.Conductor)];

    public override void RequireAffordable(IReadOnlyList<Unknown> unknowns, ResidueScalars ring) =>
        OperatorLimits.DenseUnknowns.Check(unknowns.Count);

    public override void Narrow(SolutionSpace space, IReadOnlyList<Unknown> unknowns, ResidueScalars ring, int effort)
    {
        var elements = new RingElements(block, unknowns, space.Support, ring, effort);
        var equations = new List<ulong[]>();
        int enough = space.Dimension + Spare;
        for (int count = Math.Min(FirstEquations, enough); ; count = 8 * count > enough ? enough : 4 * count)
        {
            while (equations.Count < count)
            {
                equations.Add(space.OnBasis(elements.Next()));
            }

            var kernel = ResidueKernels.OfDense(ring.Field, equations, space.Dimension);
            if (space.Dimension - kernel.Columns + Spare <= count)
            {
                space.Keep(kernel);
                return;
            }
        }
    }

    public override bool Holds(IReadOnlyList<(Cyclotomic Value, Unknown Unknown)> terms)
    {
        var sum = Unknown.Combination(terms);
        return _telescoping.Witness(_telescoping.Defect(sum, sum.Cells), sum.Cells) is not null;
    }
}
