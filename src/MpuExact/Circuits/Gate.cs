namespace MpuExact;

/// <summary>A unitary on whole sites, which may depend on free angles. Gates with equal matrices are equal.</summary>
/// <param name="unitary">The matrix, with the first site the most significant.</param>
/// <param name="text">The gate as it was written, if that still stands for it.</param>
internal sealed class Gate(AngleMatrix unitary, string? text = null) : IEquatable<Gate>
{
    public AngleMatrix Unitary => unitary;

    public string? Text => text;

    public IEnumerable<FreeAngle> FreeAngles => Unitary.FreeAngles;

    public static Gate Of(Matrix matrix) => new(AngleMatrix.Of(matrix));

    public Gate Inverse() => new(Unitary.Adjoint(), Text is null ? null : $"dagger({Text})");

    public bool Equals(Gate? other) => other is not null && Unitary.Equals(other.Unitary);

    public override bool Equals(object? obj) => Equals(obj as Gate);

    public override int GetHashCode() => Unitary.GetHashCode();
}

/// <summary>A gate at its place in one period of a chain.</summary>
/// <param name="Gate">The gate.</param>
/// <param name="Sites">
/// The site under each of its factors. The least lies in the first period, and the others may lie beyond it.
/// </param>
/// <param name="Line">The line of the text that it was read from, or 0.</param>
internal readonly record struct PlacedGate(Gate Gate, int[] Sites, int Line = 0)
{
    public int First => Sites.Min();

    /// <summary>The number of sites from its first to its last.</summary>
    public int Width => Sites.Max() - First + 1;

    /// <summary>Whether its sites are neighbours, from left to right.</summary>
    public bool IsConsecutive => Sites.SequenceEqual(Enumerable.Range(First, Width));

    public static PlacedGate From(int first, int width, Gate gate) => new(gate, [.. Enumerable.Range(first, width)]);

    public PlacedGate Moved(int distance) => this with { Sites = Array.ConvertAll(Sites, site => site + distance) };

    /// <summary>The gate on all the sites from its first to its last.</summary>
    public LocalOperator On(Chain chain)
    {
        int[] places = Moved(-First).Sites;
        return new(chain, First, Width, SiteOrder.Embed(Gate.Unitary, chain.SiteDimension, places, Width));
    }

    public bool Equals(PlacedGate other) => Gate.Equals(other.Gate) && Sites.SequenceEqual(other.Sites);

    public override int GetHashCode() => HashCode.Combine(Gate, Sites[0]);
}
