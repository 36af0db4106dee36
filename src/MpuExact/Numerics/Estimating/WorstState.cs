// How far U†·V is from 1 on the worst product state that a search finds. No gauge changes this measure, and unlike a
// mean it sees a fault that only a rare state meets, such as a run of thirty zeros.
//
// Let X and Y be the fixed points of U†·V from the left and the right, with Tr X·Y = 1. A word w is a row of on-site
// matrices |a⟩⟨b| of norm 1, and Tr X·Ψ_w(Y) is an entry of U†·V between product states, with all other sites traced.
// If U†·V = 1, then Tr X·Ψᵢⱼ(Y_w) = δᵢⱼ·Tr X·Y_w for every word. That is linear in Y_w, so words that span all others
// suffice. They are found greedily: a word is continued by the letter that takes it farthest out of the span so far.
// Nothing is ever divided by a small norm, so whatever is found is a true entry of the operator.
//
// With m words, which is about D for a circuit, this costs m·d³·D³ + m²·d²·D².

using static MpuExact.FloatAlgebra;

namespace MpuExact;

internal sealed class WorstState
{
    private const double Settled = 1e-13;
    private const int StepsForLetter = 6;

    /// <summary>
    /// Noise can reach all D² directions, but comes last, so the search ends after so many for each D.
    /// </summary>
    private const int WordsForEachState = 8;

    private readonly LetterMaps _maps;
    private readonly FloatMatrix _left;
    private readonly FloatMatrix _right;
    private readonly int _physical;

    /// <summary>For two balanced tensors, scaled like MPUs.</summary>
    public WorstState(FloatTensor u, FloatTensor v)
    {
        (_maps, _physical) = (new(u, v), u.Inputs);
        _right = FixedPoint(y => v.FromRight(y, u), Generic(v.Left, u.Left));
        var left = FixedPoint(x => u.FromLeft(x, v), Generic(u.Left, v.Left));
        _left = left.Over((left * _right).Trace());
    }

    /// <summary>The largest defect of a word, or the first above a tolerance, with the word's letters.</summary>
    public (double Defect, FloatMatrix[] Letters) Search(double tolerance)
    {
        var words = new List<TriedWord>();
        var span = new List<FloatMatrix>();
        (double Defect, FloatMatrix[] Letters) worst = (0, []);
        (FloatMatrix Y, FloatMatrix Direction, FloatMatrix[] Letters)? next = (_right, _right.AsRow(), []);
        int most = WordsForEachState * (_right.RowCount + _right.ColumnCount);
        while (next is var (y, direction, letters) && words.Count < most)
        {
            var word = new TriedWord(letters, y.Norm(), _maps.Images(y));
            double defect = DefectsOf(y, word.Images).LargestSingularValue();
            worst = defect <= worst.Defect ? worst : (defect, letters);
            if (!(defect <= tolerance))
            {
                break;
            }

            ArrayLimits.Entries.Check((BigInteger)words.Count * word.Images.RowCount * word.Images.ColumnCount);
            span.ForEach(word.Exclude);
            words.Add(word);
            span.Add(direction / direction.Norm());
            words.ForEach(each => each.Exclude(span[^1]));
            var parent = words.Where(w => w.Reach > tolerance * w.Size).MaxBy(w => w.Reach);
            next = parent is null ? null : Continued(parent);
        }

        return worst;
    }

    /// <summary>Tr X·Ψᵢⱼ(Y_w) − δᵢⱼ·Tr X·Y_w for the word with some letters.</summary>
    public FloatMatrix DefectsOf(FloatMatrix[] letters)
    {
        var y = letters.Aggregate(_right, (before, letter) => AsBondMatrix(letter * _maps.Images(before)));
        return DefectsOf(y, _maps.Images(y));
    }

    private static FloatMatrix FixedPoint(Func<FloatMatrix, FloatMatrix> map, FloatMatrix start)
    {
        var x = start / start.Norm();
        double change = 1;
        for (int step = 0; step < 4 * (x.RowCount + x.ColumnCount) + 40 && change > Settled; step++)
        {
            var image = map(x);
            var next = image.Over(image.Norm());
            (x, change) = (next, (next - Overlap(x, next) * x).Norm());
        }

        return x;
    }

    private FloatMatrix DefectsOf(FloatMatrix y, FloatMatrix images) =>
        _maps.Defects(_left, images, (_left * y).Trace());

    private FloatMatrix AsBondMatrix(FloatMatrix row) => row.RowsAsMatrices(_right.RowCount)[0];

    /// <summary>The word with one more letter, found by climbing from the best of the |i⟩⟨j|.</summary>
    private (FloatMatrix, FloatMatrix, FloatMatrix[]) Continued(TriedWord word)
    {
        var outside = word.Outside;
        int best = Range(outside.RowCount).MaxBy(pair => outside.Rows(pair, 1).Norm());
        var letter = Zero(1, outside.RowCount);
        letter[0, best] = 1;
        var adjoint = outside.Adjoint();
        for (int step = 0; step < StepsForLetter; step++)
        {
            var gradient = (letter * outside * adjoint).RowsAsMatrices(_physical)[0];
            var (left, _, right) = (gradient / gradient.Norm()).Svd(cut: 0)!.Value;
            letter = (left.Columns(0, 1) * right.Rows(0, 1)).AsRow();
        }

        return (AsBondMatrix(letter * word.Images), letter * outside, [.. word.Letters, letter]);
    }

    /// <summary>A word, the norm of its Y_w, and the Ψᵢⱼ(Y_w) as rows.</summary>
    private sealed class TriedWord(FloatMatrix[] letters, double size, FloatMatrix images)
    {
        public FloatMatrix[] Letters => letters;

        public double Size => size;

        public FloatMatrix Images { get; } = images;

        /// <summary>The parts of the images outside the span.</summary>
        public FloatMatrix Outside { get; private set; } = images;

        public double Reach { get; private set; }

        public void Exclude(FloatMatrix unitRow)
        {
            Outside -= Outside * unitRow.Adjoint() * unitRow;
            Reach = Outside.Norm();
        }
    }
}
