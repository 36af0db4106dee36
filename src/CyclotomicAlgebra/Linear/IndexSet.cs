using System.Runtime.CompilerServices;

namespace CyclotomicAlgebra;

/// <summary>The positions that a sparse accumulator has touched.</summary>
internal sealed class IndexSet(int bound)
{
    private readonly bool[] _holds = new bool[bound];
    private readonly int[] _members = new int[bound];
    private int _count;

    /// <summary>Returns whether the index is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int index)
    {
        if (_holds[index])
        {
            return false;
        }

        (_holds[index], _members[_count++]) = (true, index);
        return true;
    }

    /// <summary>Empties the set. The result lasts until the next <see cref="Add"/>.</summary>
    public Span<int> TakeAscending()
    {
        var members = _members.AsSpan(0, _count);
        _count = 0;
        if (32L * members.Length < bound)
        {
            members.Sort();
            foreach (int index in members)
            {
                _holds[index] = false;
            }

            return members;
        }

        // A well-filled set is read off faster than it is sorted.
        for (int index = 0, k = 0; k < members.Length; index++)
        {
            members[k] = index;
            k += _holds[index] ? 1 : 0;
            _holds[index] = false;
        }

        return members;
    }
}
