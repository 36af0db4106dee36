namespace RepRing;

/// <summary>A set of the numbers below a bound, a bit for each, that is enlarged without a branch.</summary>
internal readonly struct BitSet(int bound)
{
    /// <summary>The number n is bit n mod 64 of word ⌊n/64⌋.</summary>
    public ulong[] Words { get; } = new ulong[(bound >> 6) + 1];

    public bool Contains(int number) => ((Words[number >> 6] >> number) & 1) != 0;

    /// <summary>Adds a number, and returns by how much the set grew.</summary>
    public int Add(int number)
    {
        ref ulong word = ref Words[number >> 6];
        int wasAbsent = (int)(~word >> number) & 1;
        word |= 1UL << number;
        return wasAbsent;
    }
}
