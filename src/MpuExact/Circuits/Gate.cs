namespace MpuExact;

/// <summary>A unitary on whole sites, which may depend on free angles. Gates with equal matrices are equal.</summary>
internal sealed class Gate : IEquatable<Gate>
{
    private readonly AngleMatrix? _unitary;

    /// <param name="unitary">The matrix, with the first site the most significant.</param>
    /// <param name="text">The gate as it was written, if that still stands for it.</param>
    public Gate(AngleMatrix unitary, string? text = null) => (_unitary, Text) = (unitary, text);

    /// <summary>A rotation by a free angle. Its matrix is not kept, as a circuit may have very many.</summary>
    public Gate(RotationAxis axis, Angle angle) => (Axis, Angle) = (axis, angle);

    public AngleMatrix Unitary => _unitary ?? Axis!.At(Angle);

    public string? Text { get; }

    /// <summary>Null unless the gate was given as a rotation.</summary>
    public RotationAxis? Axis { get; }

    /// <summary>The angle about <see cref="Axis"/>.</summary>
    public Angle Angle { get; } = Angle.Zero;

    /// <summary>One object for all gates that differ only in their angle.</summary>
    public object Kind => (object?)Axis ?? this;

    public IEnumerable<FreeAngle> FreeAngles => Axis is null ? Unitary.FreeAngles : Angle.Multiples.Keys;

    public static Gate Of(Matrix matrix) => new(AngleMatrix.Of(matrix));

    public Gate Inverse() =>
        Axis is null ? new(Unitary.Adjoint(), Text is null ? null : $"dagger({Text})") : new(Axis, -Angle);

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
