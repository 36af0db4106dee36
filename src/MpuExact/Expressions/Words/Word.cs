namespace MpuExact;

/// <summary>
/// A product of one <see cref="Weyl"/> letter on each wire, of which finitely many are not the identity.
/// </summary>
/// <param name="First">The wire of the first letter.</param>
/// <param name="Letters">The letters, with no identity at either end.</param>
internal readonly record struct Word(int First, string Letters)
{
    public static readonly Word Identity = new(0, "");

    public int Width => Letters.Length;

    /// <summary>The wire after the last letter.</summary>
    public int End => First + Width;

    public bool IsIdentity => Width == 0;

    /// <summary>The letter on any wire.</summary>
    public char this[int wire] => (uint)(wire - First) < Width ? Letters[wire - First] : Weyl.Identity;

    /// <summary>The word of some letters, which may have identities at their ends.</summary>
    public static Word Of(int first, ReadOnlySpan<char> letters)
    {
        var fromFirst = letters.TrimStart(Weyl.Identity);
        return fromFirst.IsEmpty
            ? Identity
            : new(first + letters.Length - fromFirst.Length, new string(fromFirst.TrimEnd(Weyl.Identity)));
    }

    public Word Moved(int distance) => IsIdentity ? this : this with { First = First + distance };

    /// <summary>The translate that starts in the first period.</summary>
    public Word Folded(int period) => this with { First = Integers.Mod(First, period) };

    /// <summary>The letters on some consecutive wires.</summary>
    public string On(int first, int count) => string.Create(count, (Word: this, First: first), static (letters, at) =>
        {
            for (int k = 0; k < letters.Length; k++)
            {
                letters[k] = at.Word[at.First + k];
            }
        });

    /// <summary>The word with other letters on some wires, which are counted from an offset.</summary>
    public Word With(ReadOnlySpan<int> wires, int offset, string letters)
    {
        const int MostOnTheStack = 256;
        var (first, end) = IsIdentity ? (int.MaxValue, int.MinValue) : (First, End);
        foreach (int wire in wires)
        {
            (first, end) = (Math.Min(first, offset + wire), Math.Max(end, offset + wire + 1));
        }

        Span<char> all = end - first <= MostOnTheStack ? stackalloc char[end - first] : new char[end - first];
        if (!IsIdentity)
        {
            Letters.CopyTo(all[(First - first)..]);
        }

        for (int k = 0; k < wires.Length; k++)
        {
            all[offset + wires[k] - first] = letters[k];
        }

        return Of(first, all);
    }
}
