using System.Text;

namespace RepRing;

/// <summary>A permutation of the points 1, 2, 3, … that moves finitely many. Immutable and thread-safe.</summary>
public sealed class Permutation : IEquatable<Permutation>
{
    // From 0, without the fixed points at the end.
    private readonly int[] _images;

    internal Permutation(int[] images)
    {
        int length = images.Length;
        while (length > 0 && images[length - 1] == length - 1)
        {
            length--;
        }

        _images = images[..length];
    }

    /// <summary>The permutation that moves nothing.</summary>
    public static Permutation Identity { get; } = new([]);

    /// <summary>The largest point that is moved, or 0.</summary>
    public int Degree => _images.Length;

    /// <summary>The image of a point, from 1.</summary>
    public int this[int point] =>
        point >= 1
            ? Image(point - 1) + 1
            : throw new ArgumentOutOfRangeException(nameof(point), "Points count from 1.");

    /// <summary>The product as in GAP: <paramref name="first"/> acts, and then <paramref name="second"/>.</summary>
    public static Permutation operator *(Permutation first, Permutation second)
    {
        var images = new int[Math.Max(first.Degree, second.Degree)];
        for (int point = 0; point < images.Length; point++)
        {
            images[point] = second.Image(first.Image(point));
        }

        return new(images);
    }

    /// <summary>Reads disjoint cycles such as <c>(1,2,3)(4,5)</c>.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static Permutation Parse(string text) => new GroupParser(text).ParsePermutation();

    /// <summary>The permutation that sends point j + 1 to <paramref name="images"/>[j], with points from 1.</summary>
    public static Permutation FromImages(params IReadOnlyList<int> images) =>
        images.Order().SequenceEqual(Enumerable.Range(1, images.Count))
            ? Create(images.Count, point => images[point] - 1)
            : throw new ArgumentException("The images are not 1 to n in some order.", nameof(images));

    /// <inheritdoc/>
    public bool Equals(Permutation? other) => other is not null && _images.AsSpan().SequenceEqual(other._images);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Permutation);

    /// <inheritdoc/>
    public override int GetHashCode() => _images.Aggregate(0, HashCode.Combine);

    /// <summary>The disjoint cycles, as GAP prints them.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        var seen = new bool[Degree];
        for (int start = 0; start < Degree; start++)
        {
            if (seen[start] || _images[start] == start)
            {
                continue;
            }

            for (int point = start; !seen[point]; point = _images[point])
            {
                seen[point] = true;
                text.Append(point == start ? '(' : ',').Append(point + 1);
            }

            text.Append(')');
        }
        return Degree == 0 ? "()" : text.ToString();
    }

    internal static Permutation Create(long degree, Func<int, int> image)
    {
        ArithmeticLimits.Dimension.Check(degree);
        return new([.. Enumerable.Range(0, (int)degree).Select(image)]);
    }

    internal Permutation Inverse() => new(CayleyGraph.Invert(_images));

    /// <summary>The image of a point, from 0.</summary>
    internal int Image(int point) => point < _images.Length ? _images[point] : point;
}
