// One matrix F(a,b,c,d), or for a group one value of ω. Let T be the tensor of a·b·c. Let the rows of X be the first
// rows of the P(e,c→d)·(P(a,b→e)⊗1), and those of Y the first rows of the P(a,f→d)·(1⊗P(b,c→f)).
//
// Long words annihilate X − F·Y. They annihilate no combination of the rows of Y·T[w], if the first row of d[w] is not
// zero. So for such a word, however short, X·T[w] can be a matrix times Y·T[w] only if that matrix is F. The word is
// extended a letter at a time until it is.
//
// T is never formed. The rows are restricted to the columns C of a·b, which lose nothing that long words see, and
// there a·b acts as the small tensor M of its trimming. A letter costs about d·D³ for each row.

using static MpuExact.Leg;

namespace MpuExact;

/// <summary>A way to fuse three operators: a fusion tensor of two of them, and then one with the third.</summary>
internal sealed record TreeTensors(Matrix Inner, Matrix Outer);

/// <param name="a">The operator that acts last.</param>
/// <param name="b">The one in the middle.</param>
/// <param name="c">The one that acts first.</param>
/// <param name="ab">The trimming of a·b.</param>
internal sealed class Recoupling(Mpo a, Mpo b, Mpo c, TrimmingMaps ab)
{
    // The bonds of the three operators, of the pair that is fused first, and of M.
    private static readonly Leg A = new("a");
    private static readonly Leg B = new("b");
    private static readonly Leg C = new("c");
    private static readonly Leg Pair = new("pair");
    private static readonly Leg Reduced = new("reduced");

    private readonly Dictionary<Leg, long> _bonds = new()
    {
        [A] = a.BondDimension,
        [B] = b.BondDimension,
        [C] = c.BondDimension,
    };

    /// <summary>F, or null if the first trees are not combinations of the second on long words.</summary>
    /// <param name="d">The simple block into which the trees fuse.</param>
    /// <param name="fromLeft">Trees that fuse a·b first.</param>
    /// <param name="fromRight">Independent trees that fuse b·c first.</param>
    public Matrix? Measure(Mpo d, IReadOnlyList<TreeTensors> fromLeft, IReadOnlyList<TreeTensors> fromRight)
    {
        var columns = ab.Columns.WithLegs((A, _bonds[A]), (B, _bonds[B]), (Reduced, ab.Columns.Columns));
        Tensor<Cyclotomic>[] x = [.. fromLeft.Select(tree => FirstRow(tree, [A, B], [Pair, C]) * columns)];
        Tensor<Cyclotomic>[] y = [.. fromRight.Select(tree => FirstRow(tree, [B, C], [A, Pair]) * columns)];
        var row = Matrix.Identity(d.BondDimension).SelectRows([0]);

        // What long words annihilate, words as long as its dimension do.
        for (long length = 0; length <= y[0].Shape.Count; length++)
        {
            if (Quotient(AsRows(x), AsRows(y)) is { } f)
            {
                return f;
            }

            var letter = d.Letters.Names.First(name => !(row * d.Letters[name]).IsZero);
            row *= d.Letters[letter];
            (x, y) = (Extended(x, letter), Extended(y, letter));
        }

        return null;
    }

    private static Tensor<Cyclotomic> Unit(Leg leg, int size, int index) =>
        Tensor.FromEntries(new((leg, size)), [([index], 1)]);

    private static Matrix AsRows(Tensor<Cyclotomic>[] rows) =>
        Matrix.Stack(rows.Select(row => row.ToMatrix([], [Reduced, C])));

    /// <summary>The F with x = F·y, for independent rows y, or null.</summary>
    private static Matrix? Quotient(Matrix x, Matrix y)
    {
        if (y.Rows > 1)
        {
            return y.Transpose().Solve(x.Transpose())?.Transpose();
        }

        var (_, column, value) = y.Entries.First();
        var ratios = Matrix.Create(x.Rows, 1, (row, _) => x[row, column] / value);
        return ratios * y == x ? ratios : null;
    }

    /// <summary>The first row of a tree, with the legs a, b and c.</summary>
    private Tensor<Cyclotomic> FirstRow(TreeTensors tree, Leg[] ofInner, Leg[] ofOuter)
    {
        (Leg, long) Axis(Leg leg) => (leg, leg == Pair ? tree.Inner.Rows : _bonds[leg]);
        var outer = tree.Outer.SelectRows([0]).WithLegs([.. ofOuter.Select(Axis)]);
        return outer * tree.Inner.WithLegs([Axis(Pair), .. ofInner.Select(Axis)]);
    }

    /// <summary>Each row times the matrix of one letter of T.</summary>
    private Tensor<Cyclotomic>[] Extended(Tensor<Cyclotomic>[] rows, Letter letter)
    {
        var output = Unit(Out, a.OutputDimension, letter.Out);
        var input = Unit(In, c.InputDimension, letter.In);
        var later = (output * ab.OnColumns.Named).Rename((In, Between), (Left, Reduced));
        var earlier = (input * c.Named).Rename((Out, Between), (Left, C), (Right, C.Prime));
        return Array.ConvertAll(rows, row => (row * later * earlier).Rename((Right, Reduced), (C.Prime, C)));
    }
}
