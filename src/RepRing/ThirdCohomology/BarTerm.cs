namespace RepRing;

/// <summary>
/// A multiple of the cell [g|h|k] of the bar complex, whose boundary is [h|k] − [gh|k] + [g|hk] − [g|h].
/// In a <see cref="GradedGroup"/>, the first of those terms changes its sign if g is odd.
/// </summary>
/// <param name="G">The first element.</param>
/// <param name="H">The second element.</param>
/// <param name="K">The third element.</param>
/// <param name="Coefficient">How often the cell is taken.</param>
public readonly record struct BarTerm(int G, int H, int K, BigInteger Coefficient);

/// <summary>A sum of cells of the bar complex, as it is added up.</summary>
internal sealed class BarChain
{
    private readonly Dictionary<(int G, int H, int K), BigInteger> _coefficients = [];

    public void Add(int g, int h, int k, BigInteger coefficient) =>
        _coefficients[(g, h, k)] = _coefficients.GetValueOrDefault((g, h, k)) + coefficient;

    /// <summary>The terms that have not cancelled, in lexicographic order.</summary>
    public BarTerm[] Terms() =>
        [
            .. _coefficients
                .Where(term => !term.Value.IsZero)
                .OrderBy(term => term.Key)
                .Select(term => new BarTerm(term.Key.G, term.Key.H, term.Key.K, term.Value)),
        ];
}
