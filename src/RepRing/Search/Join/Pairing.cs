using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RepRing;

/// <summary>
/// One thread's walk through the pairs of a cell whose square classes agree. It can stop wherever the candidates fill
/// up, and go on later.
/// </summary>
internal sealed class Pairing(Sector sector, JoinSearch.Side x, JoinSearch.Side y)
{
    /// <summary>What a cleared entry holds. No representation has this norm.</summary>
    private const int Unread = 0;

    private readonly CellMatcher _cell = new(x.Store, y.Store);

    /// <summary>The positions of the y that are still to be paired with the current x.</summary>
    private readonly List<int> _matches = [];
    private readonly int[] _vector = new int[sector.X.Rows];
    private Vector256<byte>[] _yLogarithms = [];
    private int[] _yNorms = [];
    private int _nextX;
    private Vector256<byte> _xLogarithms;

    /// <summary>The position in the pass of the cell under way, or null.</summary>
    public int? Current { get; private set; }

    public void Start(int position, Cells.Name cell)
    {
        (Current, _nextX) = (position, 0);
        _cell.Start(cell);
        if (_yNorms.Length < _cell.YNames.Length)
        {
            _yNorms = new int[2 * _cell.YNames.Length];
            _yLogarithms = new Vector256<byte>[_yNorms.Length];
        }

        _yNorms.AsSpan(0, _cell.YNames.Length).Clear();
    }

    /// <summary>Adds the cell's pairs to the candidates, and returns false if they filled up first.</summary>
    public bool Continue(Candidates candidates)
    {
        while (Current is int cell && (_matches.Count > 0 || MatchNextX()))
        {
            int xName = _cell.XNames[_nextX - 1];
            long weight = x.Store.Weight(xName);
            var (start, count) = candidates.Reserve(_matches.Count);
            for (int i = 0; i < count; i++)
            {
                int j = _matches[^(i + 1)];
                ulong fingerprint = Signatures.Fingerprint(_xLogarithms, _yLogarithms[j]);
                candidates.Set(start + i, fingerprint, new(xName, _cell.YNames[j], weight, cell));
            }

            CollectionsMarshal.SetCount(_matches, _matches.Count - count);
            if (_matches.Count > 0)
            {
                return false;
            }
        }
        Current = null;
        return true;
    }

    private bool MatchNextX()
    {
        while (_matches.Count == 0 && _nextX < _cell.XNames.Length)
        {
            x.Store.Read(_cell.XNames[_nextX], _vector);
            int norm = Multiset.Norm(_vector);
            _xLogarithms = x.Signatures.Of(_vector);

            _cell.FindMatches(_nextX++, _matches);

            int kept = 0;
            var matches = CollectionsMarshal.AsSpan(_matches);
            foreach (int j in matches)
            {
                if (_yNorms[j] == Unread)
                {
                    ReadY(j);
                }

                matches[kept] = j;
                kept += _yNorms[j] >= norm ? 1 : 0;
            }
            CollectionsMarshal.SetCount(_matches, kept);
        }
        return _matches.Count > 0;
    }

    private void ReadY(int j)
    {
        y.Store.Read(_cell.YNames[j], _vector);
        _yNorms[j] = Multiset.Norm(_vector);
        _yLogarithms[j] = y.Signatures.Of(_vector);
    }
}
