// The units of a join. A pair (x, y) belongs to the cell named by its square classes in the leading slots, taking a
// slot where both vanish as a square. So a representation with zeros there is needed in several cells, and any other in
// exactly one. The number of cells depends on the problem alone, and they are shuffled so that shards are even.

namespace RepRing;

internal sealed class Cells
{
    /// <summary>The most slots that name a cell.</summary>
    public const int MostBits = 12;

    /// <summary>A cell should hold about 2⁵ leaders or more.</summary>
    private const int LeaderBits = 5;

    private readonly int _bits;
    private readonly uint[] _byUnit;

    public Cells(BigInteger leaders)
    {
        _bits = (int)Math.Clamp(leaders.GetBitLength() - LeaderBits, 0, MostBits);
        var cells = Enumerable.Range(0, 1 << _bits).Select(cell => (uint)cell);
        _byUnit = [.. cells.OrderBy(cell => Signatures.Shuffle(cell))];
    }

    public int Count => _byUnit.Length;

    public Name OfUnit(int unit)
    {
        uint nonsquares = (uint)((ulong)_byUnit[unit] << (Signatures.Slots - _bits));
        return new((int)_byUnit[unit], Signatures.Key(nonsquares, zeros: uint.MaxValue >> _bits));
    }

    public Selection Select(IEnumerable<int> units)
    {
        var chosen = new bool[Count];
        foreach (int unit in units)
        {
            chosen[_byUnit[unit]] = true;
        }

        return new(chosen, Signatures.Slots - _bits);
    }

    /// <summary>A cell's nonsquares as a number, and its key, which has zeros past the leading slots.</summary>
    internal readonly record struct Name(int Number, ulong Key);

    internal sealed class Selection(bool[] chosen, int shift)
    {
        /// <summary>The number of cells, chosen or not.</summary>
        public int Total => chosen.Length;

        /// <summary>
        /// Whether so few are chosen that most representations are best dropped on their leading slots.
        /// </summary>
        public bool AreFew { get; } = 3 * chosen.Count(isChosen => isChosen) <= chosen.Length;

        /// <summary>The bits of the slots that name a cell.</summary>
        public int Leading(ulong slots) => (int)(slots >> shift);

        /// <summary>Whether a representation is needed in one of the chosen cells.</summary>
        public bool Touches(uint nonsquares, uint zeros)
        {
            int free = Leading(zeros);
            for (int subset = free; !chosen[Leading(nonsquares) | subset]; subset = (subset - 1) & free)
            {
                if (subset == 0)
                {
                    return false;
                }
            }
            return true;
        }
    }
}
