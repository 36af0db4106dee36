namespace MpuExact;

/// <summary>What is known of where a model came from, and is said with every answer about it.</summary>
/// <param name="Notes">Caveats, each a sentence without its capital and its full stop.</param>
/// <param name="HasLongDecimals">Whether entries were decimals that look rounded, which explains most failures.</param>
/// <param name="RoundedPi">A decimal in an angle that looks like a rounded multiple of π, and that multiple.</param>
internal sealed record Provenance(
    IReadOnlyList<string> Notes,
    bool HasLongDecimals = false,
    (string Decimal, Cyclotomic HalfTurns)? RoundedPi = null
)
{
    public static readonly Provenance None = new([]);

    /// <summary>That of a model which is made from two others.</summary>
    public static Provenance operator +(Provenance left, Provenance right) =>
        new(
            [.. left.Notes.Union(right.Notes)],
            left.HasLongDecimals || right.HasLongDecimals,
            left.RoundedPi ?? right.RoundedPi
        );
}
