using System.Runtime.InteropServices;

namespace RepRing;

/// <summary>The x and the y of one cell, by position. It holds scratch space, so each thread has its own.</summary>
internal sealed class CellMatcher(LeaderStore xs, LeaderStore ys)
{
    /// <summary>A search among the x pays if there are so many of them for each y that has a zero.</summary>
    private const int XsPerSearch = 3;

    private const int FewZeros = 4;

    private readonly List<ulong> _xKeys = [];
    private readonly List<ulong> _yKeys = [];
    private readonly List<int> _xNames = [];
    private readonly List<int> _yNames = [];
    private readonly KeySorter _sorter = new();
    private readonly List<int> _met = [];

    /// <summary>For each x, whether a y that has a few zeros may match it.</summary>
    private readonly List<bool> _mayMeetZeros = [];

    /// <summary>The y that have no zero come first, and there are this many.</summary>
    private int _nonzeroYs;

    /// <summary>So many have few zeros or none. Each of the rest, such as a regular y, matches many x.</summary>
    private int _sharpYs;

    /// <summary>So many y without zeros have smaller keys than the last x that had no zero.</summary>
    private int _passed;
    private ulong _cell;

    /// <summary>The x, by ascending key.</summary>
    public ReadOnlySpan<int> XNames => CollectionsMarshal.AsSpan(_xNames);

    public ReadOnlySpan<int> YNames => CollectionsMarshal.AsSpan(_yNames);

    public void Start(Cells.Name cell)
    {
        (_cell, _passed) = (cell.Key, 0);
        _xKeys.Clear();
        _xNames.Clear();
        _yKeys.Clear();
        _yNames.Clear();
        xs.Find(cell, weighted: true, _xKeys, _xNames);
        if (_xKeys.Count == 0)
        {
            return;
        }

        ys.Find(cell, weighted: false, _yKeys, _yNames);
        if (xs == ys)
        {
            _yKeys.AddRange(_xKeys);
            _yNames.AddRange(_xNames);
        }

        SortYs();
        _sorter.Sort(CollectionsMarshal.AsSpan(_xKeys), CollectionsMarshal.AsSpan(_xNames), Signatures.Slots);
        MarkXs();
    }

    /// <summary>Whether an x has the same matches as the one before it.</summary>
    public bool MatchesAsTheLast(int i) => i > 0 && _xKeys[i] == _xKeys[i - 1];

    /// <summary>
    /// Adds the position of each y whose square classes agree with those of an x. The x must be taken in order.
    /// </summary>
    public void FindMatches(int i, List<int> matches)
    {
        // Where x vanishes and the cell has a nonsquare, y must supply it. Without zeros, only equal keys match.
        var keys = CollectionsMarshal.AsSpan(_yKeys);
        ulong key = _xKeys[i];
        ulong required = _cell & Signatures.NonsquareBits & ~key;
        KeyIndex.Find(keys[_sharpYs..], KeyIndex.Opposite(key), required, matches, offset: _sharpYs);
        if (_mayMeetZeros[i])
        {
            KeyIndex.Find(keys[_nonzeroYs.._sharpYs], KeyIndex.Opposite(key), required, matches, offset: _nonzeroYs);
        }

        if (KeyIndex.HasZero(key))
        {
            KeyIndex.Find(keys[.._nonzeroYs], KeyIndex.Opposite(key), required, matches);
        }
        else
        {
            _passed += KeyIndex.FirstNear(keys[_passed.._nonzeroYs], key);
            for (int j = _passed; j < _nonzeroYs && keys[j] == key; j++)
            {
                matches.Add(j);
            }
        }
    }

    /// <summary>Where few y have zeros, searching the x for each of those spares most x their own search.</summary>
    private void MarkXs()
    {
        var withZeros = CollectionsMarshal.AsSpan(_yKeys)[_nonzeroYs.._sharpYs];
        bool areFew = XsPerSearch * withZeros.Length < _xKeys.Count;
        CollectionsMarshal.SetCount(_mayMeetZeros, _xKeys.Count);
        CollectionsMarshal.AsSpan(_mayMeetZeros).Fill(!areFew);
        for (int j = 0; areFew && j < withZeros.Length; j++)
        {
            if (j == 0 || withZeros[j] != withZeros[j - 1])
            {
                _met.Clear();
                KeyIndex.Find(CollectionsMarshal.AsSpan(_xKeys), KeyIndex.Opposite(withZeros[j]), 0, _met);
                foreach (int i in _met)
                {
                    _mayMeetZeros[i] = true;
                }
            }
        }
    }

    private void SortYs()
    {
        var keys = CollectionsMarshal.AsSpan(_yKeys);
        var names = CollectionsMarshal.AsSpan(_yNames);
        _nonzeroYs = MoveToFront(keys, names, mostZeros: 0);
        _sharpYs = _nonzeroYs + MoveToFront(keys[_nonzeroYs..], names[_nonzeroYs..], FewZeros);
        foreach (var part in (ReadOnlySpan<Range>)[0.._nonzeroYs, _nonzeroYs.._sharpYs, _sharpYs..])
        {
            _sorter.Sort(keys[part], names[part], Signatures.Slots);
        }
    }

    /// <summary>Puts the keys that have at most so many zeros first, and returns their number.</summary>
    private static int MoveToFront(Span<ulong> keys, Span<int> names, int mostZeros)
    {
        int moved = 0;
        for (int j = 0; j < keys.Length; j++)
        {
            if (Signatures.Slots - BitOperations.PopCount(keys[j]) <= mostZeros)
            {
                (keys[moved], keys[j]) = (keys[j], keys[moved]);
                (names[moved], names[j]) = (names[j], names[moved]);
                moved++;
            }
        }

        return moved;
    }
}
