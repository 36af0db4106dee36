// The representations of one dimension in one table, as vectors of multiplicities in descending lexicographic order.
// In a leader no row that is a twist of row 0 occurs more often than row 0, which lets the enumeration skip most
// others unseen.

namespace RepRing;

internal sealed class RepresentationSpace(Symmetries symmetries, CharacterTable table, int dimension)
{
    private readonly int[] _degrees = [.. table.Degrees];
    private BigInteger? _count;
    private Twists? _twists;
    private Ranking? _ranking;

    public CharacterTable Table => table;

    public int Dimension => dimension;

    public int Rows => _degrees.Length;

    public BigInteger Count => _count ??= CountAll();

    public Twists Twists => _twists ??= symmetries.Twists(table);

    public ResidueTable Residues => symmetries.Residues(table);

    /// <summary>The number of blocks of at most <paramref name="size"/> representations.</summary>
    public long Blocks(long size) => (long)((Count + size - 1) / size);

    /// <summary>Visits the leaders in one block.</summary>
    public void VisitLeaders(long block, long size, Visitor visit)
    {
        _ranking ??= new(Ways(), TwistsOfFirstRow());
        new Walk(this, _ranking, block * size, (block + 1) * size, visit).From(0, dimension, 0);
    }

    /// <summary>
    /// With a(n) representations of dimension n, n·a(n) is the sum over the rows of m·(a(n − m) + a(n − 2m) + …), for
    /// the row's degree m. That takes a step for each distinct degree, however many rows have it.
    /// </summary>
    private BigInteger CountAll()
    {
        var kinds = _degrees.CountBy(degree => degree).Where(kind => kind.Key <= dimension).ToArray();
        var sums = Array.ConvertAll(kinds, kind => new BigInteger[kind.Key]);
        BigInteger count = 1;
        for (int n = 1; n <= dimension; n++)
        {
            BigInteger total = 0;
            foreach (var (k, (degree, rows)) in kinds.Index())
            {
                // The counts below n are summed by their dimension modulo the degree.
                sums[k][(n - 1) % degree] += count;
                total += sums[k][n % degree] * ((long)degree * rows);
            }

            count = total / n;
        }

        return count;
    }

    private bool[] TwistsOfFirstRow()
    {
        var isTwist = new bool[Rows];
        foreach (var twist in Twists.Permutations)
        {
            isTwist[twist[0]] = twist[0] > 0;
        }

        return isTwist;
    }

    /// <summary>
    /// Ways[i][n] representations of dimension n use only the rows from i on. Entries that overflow belong to no
    /// reachable vector.
    /// </summary>
    private long[][] Ways()
    {
        var ways = new long[Rows + 1][];
        ways[Rows] = [1, .. new long[dimension]];
        for (int i = Rows - 1; i >= 0; i--)
        {
            ways[i] = [.. ways[i + 1]];
            for (int n = _degrees[i]; n <= dimension; n++)
            {
                ways[i][n] += ways[i][n - _degrees[i]];
            }
        }
        return ways;
    }

    /// <summary>A capped row occurs in a leader at most as often as row 0.</summary>
    private sealed record Ranking(long[][] Ways, bool[] Capped)
    {
        /// <summary>The first row from which all are capped.</summary>
        public int AllCappedFrom { get; } = Array.LastIndexOf(Capped, false) + 1;
    }

    /// <summary>The walk through the vectors whose ranks are from low up to high.</summary>
    private readonly struct Walk(RepresentationSpace space, Ranking ranking, long low, long high, Visitor visit)
    {
        private readonly int[] _vector = new int[space.Rows];
        private readonly int[] _degrees = space._degrees;
        private readonly Twists _twists = space.Twists;

        /// <summary>
        /// Fills the rows from <paramref name="row"/> on, which are zero and are left so, with dimension
        /// <paramref name="rest"/>. The first such vector has this rank.
        /// </summary>
        public void From(int row, int rest, long rank)
        {
            int degree = _degrees[row];
            int most = degree == 1 ? rest : rest / degree;
            int fewest = 0;
            if (row >= ranking.AllCappedFrom)
            {
                // Capped rows have the degree of row 0, and the later ones can take only so much.
                fewest = (int)Math.Max(0, most - (long)_vector[0] * (_vector.Length - 1 - row));
            }

            if (ranking.Capped[row] && most > _vector[0])
            {
                most = _vector[0];
                rank += ranking.Ways[row][rest - (most + 1) * degree];
            }

            var below = ranking.Ways[row + 1];
            for (int copies = most; copies >= fewest && rank < high; copies--)
            {
                int left = rest - copies * degree;
                if (below[left] > 0 && rank + below[left] > low)
                {
                    _vector[row] = copies;
                    Complete(row + 1, left, rank);
                }

                rank += below[left];
            }
            _vector[row] = 0;
        }

        private void Complete(int row, int rest, long rank)
        {
            int last = _vector.Length - 1;
            if (rest > 0 && row < last)
            {
                From(row, rest, rank);
                return;
            }

            if (rest > 0)
            {
                _vector[last] = _degrees[last] == 1 ? rest : rest / _degrees[last];
            }

            if (_twists.IsLeader(_vector))
            {
                visit(_vector);
            }

            _vector[last] = 0;
        }
    }
}
