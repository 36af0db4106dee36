// The three conditions for unitarity of docs/mathematics.md, modulo one prime, for blocks of k sites and n = d²ᵏ:
//
//   1. Tr(Λ·Y_w) = δ_w for all words w.
//   2. The same holds for U†, or equally for the transpose of U.
//   3. n − 2·Tr(A·B) + l·r = 0, where l = Tr(A·Σ) and r = Tr(Λ·B).
//
// The third is tested as A = l·Λ and l·r = n, which imply it, and hold for every MPU. These have half its degree in
// U, and need no B: l is the sum of squares of the Y_w, and r is the same sum for the transpose.

namespace MpuExact;

internal sealed class ThreeConditions
{
    private readonly Tensor<ulong> _lambda;
    private readonly ReachedSpan _forU;
    private readonly ReachedSpan _forTranspose;

    /// <summary>The fixed points have the legs left′ and left.</summary>
    public ThreeConditions(DoubleLayer layer, Tensor<ulong> lambda, Tensor<ulong> sigma, bool onAllCores = false)
    {
        (Layer, _lambda) = (layer, lambda);
        DoubleLayer[] layers = [layer, layer.Transpose()];

        // An isometry slides no further: its inputs on s sites have rank dˢ, which passes through two bonds.
        int mostSteps = 2 * int.Log2(layer.Bond);
        ReachedSpan Grow(DoubleLayer of) => new(new(of, lambda, sigma, mostSteps));
        var spans = onAllCores ? Cores.Map(layers, Grow) : Array.ConvertAll(layers, Grow);
        (_forU, _forTranspose) = (spans[0], spans[1]);
    }

    public DoubleLayer Layer { get; }

    /// <summary>Conditions 1 and 2.</summary>
    public bool AreIsometries => _forU.IsIsometry && _forTranspose.IsIsometry;

    /// <summary>Condition 3 can hold only from the length at which longer words reach nothing new.</summary>
    public int ShortestBlock => Math.Max(_forU.Length, _forTranspose.Length);

    /// <summary>
    /// U is unitary exactly when its transpose is, so A may be taken for the one with the smaller span.
    /// </summary>
    public bool TransposeIsCheaper => _forTranspose.Dimension < _forU.Dimension;

    /// <summary>The dimension r of a block of k sites if all three conditions hold, and otherwise null.</summary>
    public ulong? RightRank(int k, bool ofTranspose) =>
        AreIsometries && k >= ShortestBlock ? RightRanks(k, ofTranspose).First().Rank : null;

    /// <summary>The same for each length in turn, given conditions 1 and 2, from the shortest block or later.</summary>
    public IEnumerable<(int Length, ulong? Rank)> RightRanks(int first, bool ofTranspose)
    {
        int k = first;
        foreach (var (l, r) in _forU.SumsOfSquares(first).Zip(_forTranspose.SumsOfSquares(first)))
        {
            yield return (k, MeetsThirdCondition(k, l, r, ofTranspose) ? r : null);
            k++;
        }
    }

    private bool MeetsThirdCondition(int k, ulong l, ulong r, bool ofTranspose)
    {
        var field = Layer.Field;
        if (field.Multiply(l, r) != field.Pow((ulong)Layer.Physical, 2 * (ulong)k))
        {
            return false;
        }

        var (span, rank) = ofTranspose ? (_forTranspose, r) : (_forU, l);
        return span.SumOfImages(k).SameAs(rank * _lambda);
    }
}
