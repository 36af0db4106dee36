// The matrices Y_w = Ψ_w(Σ) for all words w on the k sites left of a cut, where Ψᵢⱼ(Y) = Σₒ U[o,j]·Y·U[o,i]†/√d.
//
// There are d²ᵏ of them, but only sums of squares over w are needed, and an isometry on the index w keeps those. So
// each step keeps as many combinations as their span has dimensions, m, and remembers the isometry. A step costs
// d³·m·D³.

using static MpuExact.FloatAlgebra;

namespace MpuExact;

/// <param name="sigma">Σ at the cut.</param>
internal sealed class WordImages(FloatMatrix sigma)
{
    private readonly Stack<(FloatTensor Site, FloatMatrix Isometry)> _steps = [];
    private FloatMatrix[] _combinations = [sigma];

    public int Dimension => _combinations.Length;

    /// <summary>Σ ‖Y_w‖². For an MPU and long enough words it is l/dᵏ, which is e^(−ind).</summary>
    public double SumOfSquares => _combinations.Sum(y => Math.Pow(y.Norm(), 2));

    /// <summary>The norm of Tr Ψᵢⱼ(Y_w) − δᵢⱼ·Tr Y_w/√d on the last site. It is 0 if U†U = 1.</summary>
    public double IsometryDefect { get; private set; }

    /// <summary>Goes on to words that are one letter longer.</summary>
    /// <param name="site">The next site, whose left fixed point is 1.</param>
    /// <param name="noise">The size of a combination that is dropped, if the defect does not show more noise.</param>
    /// <param name="largestNoise">The defect beyond which it shows a fault, and not noise.</param>
    public void Lengthen(FloatTensor site, double noise, double largestNoise)
    {
        ArrayLimits.Entries.Check((BigInteger)Dimension * site.Letters.Count * site.Left * site.Left);
        ArrayLimits.Work.Check(Dimension * BigInteger.Pow((long)site.Inputs * site.Left, 3));
        var maps = new LetterMaps(site, site);
        double rootOfD = Math.Sqrt(site.Inputs);
        FloatMatrix[] byWord = [.. _combinations.Select(maps.Images)];
        var defects = byWord.Zip(_combinations, (images, y) => maps.Defects(Identity(site.Left), images, y.Trace()));
        IsometryDefect = Stack([.. defects]).Norm() / rootOfD;

        var longer = Stack(byWord) / rootOfD;
        double cut = Math.Max(noise, Math.Min(IsometryDefect, largestNoise)) * longer.Norm();
        var (isometry, values, rows) = longer.LowRankSvd(cut, Dimension)!.Value;
        _steps.Push((site, isometry));
        _combinations = (Diagonal(values) * rows).RowsAsMatrices(site.Left);
    }

    /// <summary>A = Σ Ψ_w*(Y_w), for the adjoint maps. For an MPU it is <see cref="SumOfSquares"/> times 1.</summary>
    public FloatMatrix SumOfReturns()
    {
        var returns = _combinations;
        foreach (var (site, isometry) in _steps)
        {
            var (maps, letters) = (new LetterMaps(site, site), site.Letters.Count);
            var byLetter = isometry * Stack([.. returns.Select(y => y.AsRow())]) / Math.Sqrt(site.Inputs);
            var shorterWords = Range(byLetter.RowCount / letters);
            returns = [.. shorterWords.Select(w => maps.AdjointOfImages(byLetter.Rows(w * letters, letters)))];
        }

        return returns[0];
    }
}
