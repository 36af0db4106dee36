// The matrices Y_w = Ψ_w(Σ) for all words w of one length k, where Ψᵢⱼ(Y) = Σₒ U[o,j]·Y·U[o,i]†/√d.
//
// There are d²ᵏ of them, but only sums of squares over w are needed, and an isometry on the index w keeps those. So
// each step keeps as many combinations as their span has dimensions, m, and remembers the isometry. A step costs
// d³·m·D³.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="tensor">A tensor whose left fixed point is 1.</param>
/// <param name="sigma">Its right fixed point.</param>
internal sealed class WordImages(FloatTensor tensor, FloatMatrix sigma)
{
    private readonly List<FloatMatrix> _isometries = [];
    private readonly double _rootOfD = Math.Sqrt(tensor.Physical);
    private readonly int _letters = tensor.Letters.Count;
    private FloatMatrix[] _combinations = [sigma];

    public int Dimension => _combinations.Length;

    /// <summary>Σ ‖Y_w‖². For an MPU and long enough words it is l/dᵏ, which is e^(−ind).</summary>
    public double SumOfSquares => _combinations.Sum(y => Math.Pow(y.Norm(), 2));

    /// <summary>The largest norm so far of Tr Ψᵢⱼ(Y_w) − δᵢⱼ·Tr Y_w/√d. It is 0 if U†U = 1.</summary>
    public double IsometryDefect { get; private set; }

    /// <summary>Goes on to words that are one letter longer, unless the defect turns out too large.</summary>
    /// <param name="noise">The size of a combination that is dropped, if the defect does not show more noise.</param>
    /// <param name="largestDefect">The defect beyond which the step is not finished.</param>
    public void Lengthen(double noise, double largestDefect)
    {
        ArrayLimits.Entries.Check((BigInteger)Dimension * _letters * tensor.Left * tensor.Left);
        ArrayLimits.Work.Check(Dimension * BigInteger.Pow((long)tensor.Physical * tensor.Left, 3));
        var images = Stack([.. _combinations.Select(tensor.Images)]) / _rootOfD;
        var traces = images * tensor.Flatten(Identity(tensor.Left)).Transpose();
        var wanted = Stack([.. _combinations.Select(y => tensor.DeltaTimes(y.Trace()))]) / _rootOfD;
        IsometryDefect = Math.Max(IsometryDefect, (traces - wanted).Norm());

        double cut = Math.Max(noise, IsometryDefect) * images.Norm();
        if (IsometryDefect <= largestDefect && images.LowRankSvd(cut, Dimension) is var (isometry, values, rows))
        {
            _isometries.Add(isometry);
            _combinations = tensor.Unflatten(Diagonal(values) * rows);
        }
    }

    /// <summary>A = Σ Ψ_w*(Y_w), for the adjoint maps. For an MPU it is <see cref="SumOfSquares"/> times 1.</summary>
    public FloatMatrix SumOfReturns()
    {
        var returns = _combinations;
        foreach (var isometry in Enumerable.Reverse(_isometries))
        {
            var byLetter = isometry * Stack([.. returns.Select(tensor.Flatten)]) / _rootOfD;
            var shorterWords = Enumerable.Range(0, byLetter.RowCount / _letters);
            returns = [.. shorterWords.Select(w => tensor.AdjointOfImages(byLetter.Rows(w * _letters, _letters)))];
        }

        return returns[0];
    }
}
