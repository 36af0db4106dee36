using System.Runtime.InteropServices;

namespace RepRing;

/// <summary>The x and the y of one cell, by position. It holds scratch space, so each thread has its own.</summary>
internal sealed class CellMatcher(LeaderStore xs, LeaderStore ys)
{
    private readonly List<ulong> _xKeys = [];
    private readonly List<ulong> _yKeys = [];
    private readonly List<int> _xNames = [];
    private readonly List<int> _yNames = [];
    private readonly KeySorter _sorter = new();

    /// <summary>The y that have no zero come first, and there are this many.</summary>
    private int _nonzeroYs;

    /// <summary>So many of those have smaller keys than the last x that had no zero.</summary>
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
    }

    /// <summary>Whether an x has the same matches as the one before it.</summary>
    public bool MatchesAsTheLast(int i) => i > 0 && _xKeys[i] == _xKeys[i - 1];

    /// <summary>Adds the position of each y whose square classes agree with those of an x. The x must be taken in order.</summary>
    public void FindMatches(int i, List<int> matches)
    {
        // Where x vanishes and the cell has a nonsquare, y must supply it. Without zeros, only equal keys match.
        var keys = CollectionsMarshal.AsSpan(_yKeys);
        ulong key = _xKeys[i];
        ulong required = _cell & Signatures.NonsquareBits & ~key;
        KeyIndex.Find(keys[_nonzeroYs..], KeyIndex.Opposite(key), required, matches, offset: _nonzeroYs);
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

    private void SortYs()
    {
        var keys = CollectionsMarshal.AsSpan(_yKeys);
        var names = CollectionsMarshal.AsSpan(_yNames);
        int nonzero = 0;
        for (int j = 0; j < keys.Length; j++)
        {
            if (!KeyIndex.HasZero(keys[j]))
            {
                (keys[nonzero], keys[j]) = (keys[j], keys[nonzero]);
                (names[nonzero], names[j]) = (names[j], names[nonzero]);
                nonzero++;
            }
        }

        _sorter.Sort(keys[..nonzero], names[..nonzero], Signatures.Slots);
        _sorter.Sort(keys[nonzero..], names[nonzero..], Signatures.Slots);
        _nonzeroYs = nonzero;
    }
}
