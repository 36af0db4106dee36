namespace MpuExact;

/// <summary>
/// The condition for any simple block. Its equations are <see cref="RingElements"/>, and a solution is proved by
/// <see cref="Telescoping"/>.
/// </summary>
internal sealed class BlockConstraint(SimpleBlock block) : DenseConstraint
{
    private readonly Telescoping _telescoping = new(block.Operator);

    public override IEnumerable<(Angle Angle, int Conductor)> Numbers =>
        [(Angle.Zero, block.Operator.Letters.Conductor)];

    public override bool Holds(IReadOnlyList<(Cyclotomic Value, Unknown Unknown)> terms)
    {
        var sum = Unknown.Combination(terms);
        return _telescoping.Witness(_telescoping.Defect(sum, sum.Cells), sum.Cells) is not null;
    }

    protected override Func<ulong[]> Equations(
        IReadOnlyList<Unknown> unknowns,
        int[] support,
        ResidueScalars ring,
        int effort
    ) => new RingElements(block, unknowns, support, ring, effort).Next;
}
