namespace MpuExact;

/// <summary>
/// A rational for each axis of a torus: the eigenvalues of the axes on a state, or the exponents of a monomial. Zeros
/// at the end are left out, so the default is zero on every torus. Weights are ordered by their first difference.
/// </summary>
internal readonly struct Weight : IEquatable<Weight>, IComparable<Weight>
{
    private readonly Cyclotomic[]? _entries;

    public Weight(params IEnumerable<Cyclotomic> entries)
    {
        Cyclotomic[] all = [.. entries];
        _entries = all[..(Array.FindLastIndex(all, entry => !entry.IsZero) + 1)];
    }

    /// <summary>The number of axes up to the last on which it is not zero.</summary>
    public int Length => _entries?.Length ?? 0;

    public bool IsZero => Length == 0;

    public Cyclotomic this[int axis] => axis < Length ? _entries![axis] : 0;

    public static Weight operator +(Weight left, Weight right) => Combine(left, right, (a, b) => a + b);

    public static Weight operator -(Weight left, Weight right) => Combine(left, right, (a, b) => a - b);

    public static Weight operator -(Weight value) => default(Weight) - value;

    public static Weight operator *(Cyclotomic factor, Weight value) => Combine(value, default, (a, _) => factor * a);

    public static bool operator ==(Weight left, Weight right) => left.Equals(right);

    public static bool operator !=(Weight left, Weight right) => !left.Equals(right);

    public static bool operator <(Weight left, Weight right) => left.CompareTo(right) < 0;

    public static bool operator >(Weight left, Weight right) => left.CompareTo(right) > 0;

    public static bool operator <=(Weight left, Weight right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Weight left, Weight right) => left.CompareTo(right) >= 0;

    /// <summary>The weight that has one value on one axis, and is zero on the others.</summary>
    public static Weight On(int axis, Cyclotomic value) => new(Enumerable.Repeat(Cyclotomic.Zero, axis).Append(value));

    /// <summary>The least on each axis.</summary>
    public static Weight Min(Weight left, Weight right) =>
        Combine(left, right, (a, b) => Cyclotomic.CompareReals(a, b) <= 0 ? a : b);

    /// <summary>The greatest on each axis.</summary>
    public static Weight Max(Weight left, Weight right) => -Min(-left, -right);

    /// <summary>Its values on some combinations of the axes, which are the columns of a matrix.</summary>
    public Weight Along(Matrix directions)
    {
        var values = new Cyclotomic[directions.Columns];
        foreach (var (axis, direction, share) in directions.Entries)
        {
            values[direction] += share * this[axis];
        }

        return new(values);
    }

    /// <summary>Its entries on so many axes.</summary>
    public Cyclotomic[] Entries(int axes)
    {
        var entries = new Cyclotomic[axes];
        _entries?.CopyTo(entries, 0);
        return entries;
    }

    public int CompareTo(Weight other)
    {
        for (int axis = 0; axis < Math.Max(Length, other.Length); axis++)
        {
            if (this[axis] != other[axis])
            {
                return Cyclotomic.CompareReals(this[axis], other[axis]);
            }
        }

        return 0;
    }

    public bool Equals(Weight other) => _entries.AsSpan().SequenceEqual(other._entries);

    public override bool Equals(object? obj) => obj is Weight other && Equals(other);

    public override int GetHashCode() => (_entries ?? []).Aggregate(0, HashCode.Combine);

    private static Weight Combine(Weight left, Weight right, Func<Cyclotomic, Cyclotomic, Cyclotomic> operation) =>
        new(
            Enumerable.Range(0, Math.Max(left.Length, right.Length)).Select(axis => operation(left[axis], right[axis]))
        );
}
