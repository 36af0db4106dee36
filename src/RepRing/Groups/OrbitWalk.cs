// Orbits among the numbers below a bound, listed breadth first. A bit for each number tells which were reached. The
// bits fit in the processor's cache, and no branch depends on them. A batch of numbers is moved before any image is
// looked at, so that the waits for the large tables overlap.

namespace RepRing;

/// <param name="bound">The numbers are below this.</param>
/// <param name="expected">About how many will be reached.</param>
/// <param name="generators">The number of generators.</param>
/// <param name="move">Gives the images of some numbers under a generator.</param>
internal sealed class OrbitWalk(int bound, int expected, int generators, Action<ReadOnlySpan<int>, int, Span<int>> move)
{
    private const int LargestBatch = 512;

    private readonly int _batch = Math.Min(expected, LargestBatch);
    private readonly int[] _images = new int[Math.Min(expected, LargestBatch) * generators];
    private int[] _reached = GC.AllocateUninitializedArray<int>(
        expected + Math.Min(expected, LargestBatch) * generators + 1
    );
    private int _count;

    public BitSet Set { get; } = new(bound);

    /// <summary>The orbits so far, one after another.</summary>
    public ReadOnlyMemory<int> Reached => _reached.AsMemory(0, _count);

    /// <summary>Lists the orbit of a number that was not reached before, and returns where it lies.</summary>
    /// <exception cref="LimitExceededException">More are reached than a group may have elements.</exception>
    public Range AddOrbit(int start)
    {
        int first = _count;
        Add([start], length: 1);
        for (int head = first; head < _count; )
        {
            int length = Math.Min(_batch, _count - head);
            for (int s = 0; s < generators; s++)
            {
                move(_reached.AsSpan(head, length), s, _images.AsSpan(s * length, length));
            }

            Add(_images.AsSpan(0, generators * length), length);
            head += length;
        }

        return first.._count;
    }

    /// <summary>Takes the first image under each generator, then the second, and so on.</summary>
    private void Add(ReadOnlySpan<int> images, int length)
    {
        if (_count + images.Length > _reached.Length)
        {
            GroupLimits.Order.Check(_count);
            Array.Resize(ref _reached, 2 * _reached.Length);
        }

        var (reached, set, count) = (_reached, Set, _count);
        for (int i = 0; i < length; i++)
        {
            for (int place = i; place < images.Length; place += length)
            {
                // A number that was reached before is overwritten by the next.
                reached[count] = images[place];
                count += set.Add(images[place]);
            }
        }

        _count = count;
    }
}
