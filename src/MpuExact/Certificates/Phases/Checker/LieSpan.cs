namespace MpuExact;

/// <summary>
/// A space of members of the Lie algebra, each with a matrix in every space of a <see cref="JointAction"/>. Its basis
/// is orthogonal in the first of them, which must determine the others.
/// </summary>
internal sealed class LieSpan
{
    private readonly List<(Matrix[] Member, Cyclotomic Norm)> _basis = [];

    public int Dimension => _basis.Count;

    public IEnumerable<Matrix[]> Basis => _basis.Select(each => each.Member);

    /// <summary>
    /// The least space that holds the charges, and is closed under them and under the other generators.
    /// </summary>
    public static LieSpan Of(JointAction action)
    {
        var span = new LieSpan();
        action.Charges.ForEach(span.Add);
        for (int k = 0; k < span.Dimension; k++)
        {
            var member = span._basis[k].Member;
            action.Charges.ForEach(charge => span.Add(Commutator(charge, member)));
            action.Generators.ForEach(generator => span.Add(generator.Conjugating(member)));
        }

        return span;
    }

    public static Matrix[] Commutator(Matrix[] a, Matrix[] b) => Plus(Element.Times(a, b), -1, Element.Times(b, a));

    public static Matrix[] Plus(Matrix[] sum, Cyclotomic factor, Matrix[] member) =>
        factor.IsZero ? sum : [.. sum.Zip(member, (a, b) => a + factor * b)];

    public void Add(Matrix[] member)
    {
        var rest = _basis.Aggregate(member, (sum, b) => Plus(sum, -Overlap(b.Member[0], member[0]) / b.Norm, b.Member));
        if (rest[0].IsZero)
        {
            Checker.Require(Array.TrueForAll(rest, matrix => matrix.IsZero), ClassCheck.NotProjective);
            return;
        }

        MpuLimits.GroupDimension.Check(Dimension + 1);
        _basis.Add((rest, Overlap(rest[0], rest[0])));
    }

    /// <summary>The member that has a given matrix in the first space.</summary>
    public Matrix[] Extended(Matrix first, string name)
    {
        Checker.Require(
            Dimension > 0 && _basis[0].Member[0] is var like && (first.Rows, first.Columns) == (like.Rows, like.Rows),
            $"{name} is not in the Lie algebra"
        );
        var zero = Array.ConvertAll(_basis[0].Member, matrix => 0 * matrix);
        var member = _basis.Aggregate(zero, (sum, b) => Plus(sum, Overlap(b.Member[0], first) / b.Norm, b.Member));
        Checker.Require(member[0] == first, $"{name} is not in the Lie algebra");
        return member;
    }

    private static Cyclotomic Overlap(Matrix a, Matrix b) =>
        Cyclotomic.Sum(a.Entries.Select(e => e.Value.Conjugate() * b[e.Row, e.Column]));
}
