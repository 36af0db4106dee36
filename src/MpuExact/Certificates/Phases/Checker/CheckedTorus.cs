// A maximal torus T of the complex group, and generators that keep it. The axes lie in the Lie algebra and commute, and
// they span all that commutes with one member ξ. So T is maximal, and no other element of the identity component keeps
// ξ. Each generator is moved within its component until it keeps ξ. Then a product of them lies in the identity
// component only if it lies in T. The weights span the integer lattice, so a point of T is a nonzero number for each
// axis.

using static MpuExact.Checker;

namespace MpuExact;

internal sealed class CheckedTorus
{
    /// <exception cref="CheckFailure">The witness gives no such torus.</exception>
    public CheckedTorus(JointAction action, TorusWitness witness)
    {
        var algebra = LieSpan.Of(action);
        Matrix[][] axes = [.. witness.Axes.Select(axis => algebra.Extended(axis, "an axis"))];
        Rank = axes.Length;
        Require(
            witness.Regular.Count == Rank && witness.Regular.All(x => x.IsRational),
            "ξ needs a rational for each axis"
        );
        Require(witness.Moves.Count == action.Generators.Count, "there must be a list of moves for each generator");
        Require(axes.All(a => axes.All(b => a[0] * b[0] == b[0] * a[0])), "the axes do not commute");

        var zero = Array.ConvertAll(action.Identity.Matrices, identity => 0 * identity);
        var regular = witness
            .Regular.Zip(axes)
            .Aggregate(zero, (sum, term) => LieSpan.Plus(sum, term.First, term.Second));
        var moved = new LieSpan();
        algebra.Basis.ToList().ForEach(member => moved.Add([LieSpan.Commutator([regular[0]], [member[0]])[0]]));
        Require(moved.Dimension + Rank == algebra.Dimension, "the torus is not shown to be maximal");

        Generators =
        [
            .. action.Generators.Zip(witness.Moves, (generator, moves) =>
                moves.Aggregate(generator, (element, move) => Exp(algebra.Extended(move, "a move")) * element)
            ),
        ];
        Require(
            Generators.TrueForAll(s => s.Conjugating(regular)[0] == regular[0]),
            "a generator is not moved to keep ξ"
        );

        Points =
        [
            .. action.Identity.Matrices.Select(
                (identity, space) =>
                    axes.Index()
                        .Aggregate(AngleMatrix.Of(identity), (product, axis) =>
                            product * Laurent.Exp(axis.Item[space], axis.Index)
                        )
            ),
        ];

        // A block of half-integer spins stays under SU(2), whose characters its own weights do not span.
        bool takesSpinors =
            action.Symmetries.Any(symmetry => symmetry.IsMadeOfSpinors) && (algebra.Dimension, Rank) == (3, 1);
        var pivots = IntegerRows
            .Cancel(Points[0].Terms.Select(term => Whole(Laurent.Weight(term.Angle, Rank))), Rank)
            .Pivots;
        var index = BigInteger.Abs(pivots.Aggregate(BigInteger.One, BigInteger.Multiply));
        bool liftsToSpinors = takesSpinors && Generators.Count == 0 && index == 2;
        Require(index.IsOne || liftsToSpinors, "the weights do not span the integer lattice");
        Variations = VariationsOf(axes, algebra);
        Require(
            !takesSpinors || !Roots(algebra).Any(root => root[0, 0] == 1),
            "the weights must be those of SU(2), as the sites are blocks of half-integer spins"
        );
    }

    public int Rank { get; }

    /// <summary>The generators that are not charges, each moved to keep the torus.</summary>
    public List<Element> Generators { get; }

    /// <summary>
    /// In each space, the point of T with a free angle for each axis. Its terms are the weight spaces.
    /// </summary>
    public AngleMatrix[] Points { get; }

    /// <summary>
    /// A weight φ gives a character of the whole Lie algebra that G keeps exactly when φ times this is zero.
    /// </summary>
    public Matrix Variations { get; }

    public static BigInteger[] Whole(Matrix weight)
    {
        Require(weight.Entries.All(e => e.Value.IsInteger), "the weights do not span the integer lattice");
        return [.. Enumerable.Range(0, weight.Columns).Select(axis => (BigInteger)weight[0, axis])];
    }

    /// <summary>The point of T that has a matrix in the first space, or null.</summary>
    public Cyclotomic[]? PointOf(Matrix matrix)
    {
        var demands = new Relations(Rank);
        foreach (var (angle, projector) in Points[0].Terms)
        {
            var (row, column, entry) = projector.Entries.First();
            var image = matrix * projector;
            var value = image[row, column] / entry;
            long[] weight = Array.ConvertAll(Whole(Laurent.Weight(angle, Rank)), x => (long)x);
            if (image != value * projector || demands.Add(weight, value) != 1)
            {
                return null;
            }
        }

        // The demands fix each coordinate, so one that asks it to be 1 leaves its reciprocal.
        return
        [
            .. Enumerable
                .Range(0, Rank)
                .Select(axis => 1 / demands.Add([.. Enumerable.Range(0, Rank).Select(k => k == axis ? 1L : 0)], 1)),
        ];
    }

    /// <summary>The exponential of a nilpotent member.</summary>
    private static Element Exp(Matrix[] member)
    {
        static Matrix Series(Matrix nilpotent)
        {
            var (sum, term) = (Matrix.Identity(nilpotent.Rows), nilpotent);
            for (int order = 2; !term.IsZero; order++)
            {
                Require(order <= nilpotent.Rows, "a move is not nilpotent");
                (sum, term) = (sum + term, term * nilpotent / order);
            }

            return sum;
        }

        return new(Array.ConvertAll(member, Series), Array.ConvertAll(member, matrix => Series(-matrix)), IsOdd: false);
    }

    /// <summary>The weights of the algebra itself, with zero among them.</summary>
    private IEnumerable<Matrix> Roots(LieSpan algebra) =>
        algebra
            .Basis.SelectMany(
                member => (Points[0] * AngleMatrix.Of(member[0]) * Laurent.Reversed(Points[0])).Terms,
                (_, t) => t.Angle
            )
            .Distinct()
            .Select(angle => Laurent.Weight(angle, Rank));

    /// <summary>
    /// The trace form makes φ a member of the algebra, on which no root may act, and which each generator keeps.
    /// </summary>
    private Matrix VariationsOf(Matrix[][] axes, LieSpan algebra)
    {
        if (Rank == 0)
        {
            return Matrix.Identity(0);
        }

        Matrix Overlaps(Matrix[][] images) => Matrix.Create(Rank, Rank, (j, k) => (images[j][0] * axes[k][0]).Trace());
        var gram = Overlaps(axes);
        var changes = Generators.Select(s => Overlaps(Array.ConvertAll(axes, s.Conjugating)) - gram);
        var variations = InverseOf(gram, "the trace form") * Matrix.Stack(Roots(algebra).Concat(changes)).Transpose();
        return (Cyclotomic)variations.Denominator * variations;
    }
}
