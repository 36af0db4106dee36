using TermList = System.Collections.Generic.IReadOnlyList<(MpuExact.Weight Weight, CyclotomicAlgebra.Matrix Matrix)>;

namespace MpuExact;

/// <summary>Invertible matrices Σ t^μ·M_μ, for all values of some variables t.</summary>
internal interface IMatrixFamily
{
    /// <summary>Each μ with M_μ.</summary>
    IEnumerable<(Weight Weight, Matrix Matrix)> Terms { get; }

    LaurentPolynomial Trace();

    /// <summary>The inverses, as a function of the same t.</summary>
    IMatrixFamily Inverse();
}

/// <summary>A product of constant matrices and of circles, which need not commute. Immutable.</summary>
internal sealed class LaurentMatrix(TermList terms, TermList ofInverse) : IMatrixFamily
{
    private readonly TermList _ofInverse = ofInverse;

    public IEnumerable<(Weight Weight, Matrix Matrix)> Terms => terms;

    public static LaurentMatrix operator *(LaurentMatrix left, LaurentMatrix right) =>
        new(Product(left.Terms, right.Terms), Product(right._ofInverse, left._ofInverse));

    public static LaurentMatrix Of(Matrix constant) => new([(default, constant)], [(default, constant.Inverse())]);

    /// <summary>Σ tʷ·P_w for the spaces of one axis, where t is the variable with some number.</summary>
    public static LaurentMatrix Circle(WeightSpaces spaces, int variable) =>
        new(
            [.. spaces.All.Select(space => (Weight.On(variable, space.Weight[0]), space.Projector))],
            [.. spaces.All.Select(space => (Weight.On(variable, -space.Weight[0]), space.Projector))]
        );

    public LaurentPolynomial Trace() => new(Terms.Select(term => (term.Weight, term.Matrix.Trace())));

    public IMatrixFamily Inverse() => new LaurentMatrix(_ofInverse, [.. Terms]);

    private static TermList Product(
        IEnumerable<(Weight Weight, Matrix Matrix)> left,
        IEnumerable<(Weight Weight, Matrix Matrix)> right
    ) =>
        [
            .. from a in left
            from b in right
            group a.Matrix * b.Matrix by a.Weight + b.Weight into same
            select (same.Key, same.Aggregate((x, y) => x + y)),
        ];
}
