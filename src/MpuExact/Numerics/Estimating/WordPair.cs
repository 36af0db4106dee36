namespace MpuExact;

/// <summary>The words of U and of its transpose, grown together from a cut. They give l and r.</summary>
/// <param name="sigma">Σ at the cut.</param>
internal sealed class WordPair(FloatMatrix sigma)
{
    private readonly WordImages _ofU = new(sigma);
    private readonly WordImages _ofTranspose = new(sigma);

    public int Dimensions => _ofU.Dimension + _ofTranspose.Dimension;

    /// <summary>The norm of the first two conditions for unitarity, on the last site.</summary>
    public double Defect => Math.Max(_ofU.IsometryDefect, _ofTranspose.IsometryDefect);

    /// <summary>l·r/d²ᵏ, which is 1 once the words are as long as the range of an MPU.</summary>
    public double Product => _ofU.SumOfSquares * _ofTranspose.SumOfSquares;

    /// <summary>√(r/l).</summary>
    public double ExpIndex => Math.Sqrt(_ofTranspose.SumOfSquares / _ofU.SumOfSquares);

    /// <summary>The three numbers after each site left of a cut.</summary>
    public static IEnumerable<(double Defect, double Product, double ExpIndex)> Grow(BondCut cut, Residuals residuals)
    {
        var words = new WordPair(cut.Sigma);
        foreach (var site in cut.Sites)
        {
            words.Lengthen(site, residuals.Noise, residuals.Tolerance);
            yield return (words.Defect, words.Product, words.ExpIndex);
        }
    }

    /// <summary>As <see cref="WordImages.Lengthen"/>.</summary>
    public void Lengthen(FloatTensor site, double noise, double largestNoise)
    {
        _ofU.Lengthen(site, noise, largestNoise);
        _ofTranspose.Lengthen(site.Transpose(), noise, largestNoise);
    }

    /// <summary>A/l − 1, for whichever of the two has fewer words.</summary>
    public FloatMatrix Skew()
    {
        var cheaper = _ofU.Dimension <= _ofTranspose.Dimension ? _ofU : _ofTranspose;
        return cheaper.SumOfReturns() / cheaper.SumOfSquares - FloatAlgebra.Identity(sigma.RowCount);
    }
}
