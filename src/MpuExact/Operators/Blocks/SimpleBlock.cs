// The period divides every length at which the block does not vanish. Conversely, if the block is a gauge away from
// itself with the weight E(p), it vanishes unless p divides the length. So the period is found from above, as the
// greatest common divisor of the lengths with a nonzero probe, and is proved by that gauge. The same probes give the
// only candidate for the p-th power of the weight between two blocks.

namespace MpuExact;

/// <summary>The weight λ and the gauge G with G·other[o,i] = λ·block[o,i]·G, so that other = λᴸ·block.</summary>
/// <param name="Weight">λ. If the block has a period p, it is fixed only up to a p-th root of unity.</param>
/// <param name="Gauge">G, which is invertible. Its first nonzero entry is 1.</param>
public sealed record BlockMatch(Cyclotomic Weight, Matrix Gauge);

/// <summary>
/// An operator that is no sum of others: the products of its matrices span all D×D matrices. Its tensor is fixed up to
/// a gauge. With the period 1, this is what is called a normal tensor.
/// </summary>
/// <remarks>Immutable and thread-safe.</remarks>
public sealed class SimpleBlock
{
    private readonly RingProbes _probes;
    private readonly Lazy<IReadOnlyList<Letter>?> _wordOfRankOne;
    private readonly Lazy<(int Period, List<int> Lengths)> _rings;

    /// <summary>From a tensor that is known to be simple.</summary>
    internal SimpleBlock(Mpo simple)
    {
        Operator = simple;
        _probes = new(simple);
        _wordOfRankOne = new(FindWordOfRankOne);
        _rings = new(FindPeriod);
    }

    /// <summary>The block as an operator.</summary>
    public Mpo Operator { get; }

    /// <summary>The bond dimension D.</summary>
    public int BondDimension => Operator.BondDimension;

    /// <summary>
    /// The period p. The block vanishes unless p divides the length of the ring, and taking p sites as one splits it
    /// into p blocks.
    /// </summary>
    public int Period => _rings.Value.Period;

    /// <summary>A basis of the matrices P with P·other[o,i] = block[o,i]·P for every letter.</summary>
    /// <exception cref="ArgumentException">The sites differ.</exception>
    public IReadOnlyList<Matrix> Intertwiners(Mpo other)
    {
        Operator.RequireSameSite(other);
        return Intertwining.Of(Operator, _wordOfRankOne.Value, other);
    }

    /// <summary>How another block is this one up to a weight for each site, or null if it is not.</summary>
    /// <exception cref="ArgumentException">The sites differ.</exception>
    /// <exception cref="NotConstructedException">
    /// The blocks have a period, and the only possible weight is a root that is not cyclotomic.
    /// </exception>
    public BlockMatch? Match(SimpleBlock other)
    {
        Operator.RequireSameSite(other.Operator);
        if (BondDimension != other.BondDimension || WeightOfAPeriod(other) is not { } power)
        {
            return null;
        }

        if (Root(power, Period) is not { } weight)
        {
            throw new NotConstructedException(
                $"two blocks of period {Period} can differ only by the weight {power} for each period, "
                    + "and no cyclotomic root of it was found"
            );
        }

        return Intertwiners(other.Operator.Weighted(1 / weight)) is [var gauge] ? new(weight, gauge) : null;
    }

    /// <summary>The principal root if it is cyclotomic, or else any that is found to be.</summary>
    internal static Cyclotomic? Root(Cyclotomic value, int degree) =>
        value.TryPrincipalRoot(degree, out var root) || value.TryFindRoot(degree, out root) ? root : null;

    /// <summary>Whether two blocks on the same sites are the same operator.</summary>
    internal bool IsSameAs(SimpleBlock other) =>
        BondDimension == other.BondDimension
        && _probes.AgreeOnShortRings(other._probes)
        && Intertwiners(other.Operator).Count > 0;

    /// <summary>The only possible λᵖ, or null if the probes show that there is none.</summary>
    private Cyclotomic? WeightOfAPeriod(SimpleBlock other)
    {
        // Euclid's algorithm on the lengths, with λ to each of them carried along.
        (int Length, Cyclotomic Power) known = (0, 1);
        foreach (int length in _rings.Value.Lengths)
        {
            (int Length, Cyclotomic Power) next = (length, other._probes[length] / _probes[length]);
            if (next.Power.IsZero)
            {
                return null;
            }

            while (next.Length > 0)
            {
                var (quotient, remainder) = Math.DivRem(known.Length, next.Length);
                (known, next) = (next, (remainder, known.Power / next.Power.Pow(quotient)));
            }
        }

        // One more ring tells most different blocks apart, before any root is taken.
        bool Agrees(int periods) =>
            other._probes[periods * Period] == known.Power.Pow(periods) * _probes[periods * Period];
        int periodsSeen = _rings.Value.Lengths[^1] / Period;
        return Enumerable.Range(1, periodsSeen + 1).All(Agrees) ? known.Power : null;
    }

    /// <summary>The period, and lengths with nonzero probes of which it is the greatest common divisor.</summary>
    private (int Period, List<int> Lengths) FindPeriod()
    {
        var lengths = new List<int>();
        int common = 0;
        for (int length = 1; ; length++)
        {
            if (_probes[length].IsZero || (common > 0 && length % common == 0))
            {
                continue;
            }

            lengths.Add(length);
            common = Integers.Gcd(common, length);
            if (
                common == 1
                || (common <= BondDimension && Intertwiners(Operator.Weighted(Cyclotomic.E(common))) is [_])
            )
            {
                return (common, lengths);
            }
        }
    }

    private List<Letter>? FindWordOfRankOne()
    {
        var letters = Operator.Letters;
        return
            letters.AreSparse && new ResidueModule(letters, letters.Fields.First()).LowRankWord() is (var word, Rank: 1)
            ? word
            : null;
    }
}
