namespace MpuExact;

/// <summary>
/// A fixed linear function of an operator on each ring: its overlap with a product of random one-site operators. Equal
/// operators have equal probes, and a weight λ multiplies that of L sites by λᴸ. Thread-safe.
/// </summary>
internal sealed class RingProbes(Mpo mpo)
{
    private const int LargestCoefficient = 1000;

    /// <summary>Most operators that differ do so on a ring of up to this many sites.</summary>
    private const int ShortRing = 3;

    private readonly List<Cyclotomic> _values = [];
    private Matrix _product = Matrix.Identity(mpo.BondDimension);

    public Cyclotomic this[int sites]
    {
        get
        {
            lock (_values)
            {
                while (_values.Count < sites)
                {
                    int site = _values.Count;
                    _product *= mpo.Letters.Combination(letter =>
                        1 + (long)(letter.Scrambled(site) % LargestCoefficient)
                    );
                    _values.Add(_product.Trace());
                }

                return _values[sites - 1];
            }
        }
    }

    public bool AgreeOnShortRings(RingProbes other) =>
        Enumerable.Range(1, ShortRing).All(sites => this[sites] == other[sites]);
}
