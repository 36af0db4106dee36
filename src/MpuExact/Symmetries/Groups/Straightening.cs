// Moving a generator s, within its component of the complex group, until it keeps the torus and the positive roots.
// The elements that do so meet the identity component in the torus alone, so among them the components can be told
// apart, and every element is conjugate to one of them.
//
// Let 𝔟 be the span of the axes and the positive root vectors, and H an axis direction on which no root vanishes.
//
//   1. Multiply s by exponentials of positive root vectors, until 𝔟′ = s·𝔟·s⁻¹ holds no combination of negative ones.
//      Almost any will do. Then 𝔟′ holds exactly one H + Y, with Y such a combination.
//   2. Conjugating by exp(c·E) removes the share of E in Y, and changes only shares of later roots. Remove them all.
//      Now 𝔟′ holds H, so it holds the torus, and is 𝔟.
//   3. s·H·s⁻¹ lies in 𝔟. Remove its shares of positive root vectors in the same way. Now s keeps the torus too.

namespace MpuExact;

internal sealed class Straightening(MaximalTorus torus, RootSystem roots)
{
    /// <summary>The random multiples in step 1 start this small, which keeps the numbers small.</summary>
    private const int FirstRange = 2;

    /// <summary>The exponential of a matrix that is nilpotent, at least up to rounding.</summary>
    public static Matrix Exp(Matrix nilpotent)
    {
        var sum = Matrix.Identity(nilpotent.Rows);
        var term = nilpotent;
        for (int order = 2; !term.IsZero && order <= nilpotent.Rows; order++)
        {
            sum += term;
            term = term * nilpotent / order;
        }

        return sum;
    }

    /// <summary>The generator times the exponential of each of some members, the first of them first.</summary>
    public static Semilinear Moved(Semilinear generator, IEnumerable<Matrix> moves) =>
        moves.Aggregate(generator, (moved, member) => Exp(member) * moved);

    /// <summary>Nilpotent members of the algebra, whose exponentials straighten a generator.</summary>
    public List<Matrix> MovesOf(Semilinear generator)
    {
        if (roots.Positive.Count == 0 || IsStraight(generator))
        {
            return [];
        }

        var regular = RegularDirection();
        var (moves, member) = IntoGeneralPosition(generator, regular);
        moves.AddRange(Removing(roots.Negative, member));
        moves.AddRange(Removing(roots.Positive, Moved(generator, moves).Conjugation()(regular)));
        return moves;
    }

    private bool IsStraight(Semilinear generator)
    {
        var conjugate = generator.Conjugation();
        bool StaysPositive(Root root)
        {
            var image = conjugate(root.Vector);
            return roots.Negative.All(negative => negative.ShareOf(image).IsZero);
        }

        return torus.Axes.All(axis => torus.Contains(conjugate(axis))) && roots.Simple.All(StaysPositive);
    }

    /// <summary>The sum of the positive coroots, on which every positive root is positive.</summary>
    private Matrix RegularDirection() =>
        MaximalTorus.Direction(roots.Positive.Select(root => root.Coroot).Aggregate((a, b) => a + b), 0, torus.Axes);

    /// <summary>Step 1: the moves, and H + Y.</summary>
    private (List<Matrix> Moves, Matrix Member) IntoGeneralPosition(Semilinear generator, Matrix regular)
    {
        // The coordinates of a member's part in 𝔟, as a row.
        Matrix InBorel(Matrix member)
        {
            var alongAxes = torus.Coordinates(member);
            var axes = Enumerable.Range(0, torus.Rank).Select(axis => alongAxes[axis, 0]);
            return Matrix.FromRows([.. axes, .. roots.Positive.Select(root => root.ShareOf(member))]);
        }

        var random = new Random(1);
        List<Matrix> moves = [];
        for (int range = FirstRange; ; range++)
        {
            var conjugate = Moved(generator, moves).Conjugation();
            Matrix[] image = [.. torus.Axes.Concat(roots.Positive.Select(root => root.Vector)).Select(conjugate)];
            var projection = Matrix.Stack(image.Select(InBorel)).Transpose();
            if (projection.Rank() == image.Length)
            {
                var solution = projection.Solve(InBorel(regular).Transpose())!;
                return (moves, MaximalTorus.Direction(solution, 0, image));
            }

            moves = [.. roots.Positive.Select(root => random.Next(1, range) * root.Vector)];
        }
    }

    /// <summary>
    /// Steps 2 and 3: the moves that conjugate a regular member, with shares of some roots, into the torus.
    /// </summary>
    private List<Matrix> Removing(IReadOnlyList<Root> unwanted, Matrix member)
    {
        var alongAxes = torus.Coordinates(member);
        var moves = new List<Matrix>();
        foreach (var root in unwanted)
        {
            // exp(c·E)·H·exp(−c·E) = H − c·α(H)·E.
            var move = root.ShareOf(member) / root.Weight.Along(alongAxes)[0] * root.Vector;
            if (!move.IsZero)
            {
                member = Exp(move) * member * Exp(-move);
                moves.Add(move);
            }
        }

        return moves;
    }
}
