// Counting a join for a group with few classes. Each pair (x, y) of a cell gives its ρ at once, as square roots. So
// there is no table of candidates, ρ is never enumerated, and the work on a cell stays in the cache. The pairs and
// their weights are those of WeightCounter, so each cell gets the same count.

using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RepRing;

/// <summary>Thread-safe. Each thread counts through a <see cref="Worker"/> of its own.</summary>
internal sealed class RootCounter
{
    /// <summary>Far below 2²⁷, up to which the fractions in <see cref="SquareRoots"/> are exact enough.</summary>
    private const int LargestPrimeBound = 1 << 23;

    /// <summary>A leader saves about the time that so many logarithms take.</summary>
    private const int ResiduesPerLeader = 8;

    /// <summary>What the tables take for each residue while they are built.</summary>
    private const int BytesPerResidue = 16;

    private readonly LogCharacters _characters;
    private readonly SquareRoots _roots;
    private readonly LogKinds _kinds;
    private readonly LogCharacters.Evaluator _x;
    private readonly LogCharacters.Evaluator _y;
    private readonly int _classWeight;

    // The number of twists of a character, by the classes on which its residue is not zero.
    private readonly int[] _twistCounts;

    public RootCounter(Sector sector)
    {
        _characters = new(sector);
        _roots = new(_characters, sector.Rho);
        _kinds = new(_characters, sector);
        _x = new(_characters, sector.X);
        _y = sector.Y == sector.X ? _x : new(_characters, sector.Y);
        _classWeight = sector.X.Table.IsLinear ? 1 : sector.Symmetries.Weights.OfClass(sector.X.Table.Class);

        var twists = _characters.Twists;
        int Fixing(int classes) => twists.Count(lambda => (LogCharacters.Differ(lambda, twists[0]) & classes) == 0);
        _twistCounts =
        [
            .. Enumerable.Range(0, 1 << _characters.Classes).Select(classes => twists.Length / Fixing(classes)),
        ];
    }

    /// <summary>Whether a sector has few enough classes, and enough leaders to repay a table of logarithms.</summary>
    public static bool Suits(Sector sector, BigInteger leaders, long memory)
    {
        long prime = LogCharacters.PrimeBound(sector.Rho.Dimension);
        bool fits = prime <= LargestPrimeBound && prime * BytesPerResidue <= memory;
        return fits && prime <= ResiduesPerLeader * leaders && SquareRoots.Suit(sector.Rho.Table);
    }

    /// <summary>A batch of pairs goes through each step together, so that their look-ups overlap.</summary>
    internal sealed class Worker(RootCounter shared, LeaderStore xs, LeaderStore ys)
    {
        private const int Batch = 128;

        private readonly CellMatcher _cell = new(xs, ys);
        private readonly List<int> _matches = [];
        private readonly List<long> _weights = [];
        private readonly (int X, int Y)[] _pairs = new (int, int)[Batch];
        private readonly ulong[] _choices = new ulong[Batch * shared._roots.Deltas];
        private readonly Vector256<int>[] _products = new Vector256<int>[Batch];
        private readonly Vector256<int>[] _scratch = new Vector256<int>[Batch * shared._roots.Deltas];
        private readonly int[] _kept = new int[Batch];
        private readonly Vector256<int>[] _found = new Vector256<int>[SquareRoots.MostChoices];
        private readonly long[] _counts = new long[SolutionCounts.Kinds];
        private readonly Side _xs = new(xs, shared._x, shared._characters);
        private readonly Side _ys = new(ys, shared._y, shared._characters);

        public void Count(Cells.Name cell, Tally tally)
        {
            _cell.Start(cell);
            _xs.Read(_cell.XNames);
            _ys.Read(_cell.YNames);
            Array.Clear(_counts);
            _weights.Clear();
            foreach (int name in _cell.XNames)
            {
                _weights.Add(xs.Weight(name));
            }

            var (pairs, yNorms, waiting) = (_pairs, _ys.Norms, 0);
            for (int i = 0; i < _cell.XNames.Length; i++)
            {
                if (!_cell.MatchesAsTheLast(i))
                {
                    _matches.Clear();
                    _cell.FindMatches(i, _matches);
                }

                int norm = _xs.Norms[i];
                foreach (int j in CollectionsMarshal.AsSpan(_matches))
                {
                    // A pair whose y has the smaller norm is overwritten by the next.
                    pairs[waiting] = (i, j);
                    waiting += yNorms[j] >= norm ? 1 : 0;
                    if (waiting == Batch)
                    {
                        CountPairs(pairs);
                        waiting = 0;
                    }
                }
            }

            CountPairs(pairs.AsSpan(0, waiting));
            foreach (var (kind, count) in _counts.Index())
            {
                tally.Add((SolutionKind)kind, checked(count * shared._classWeight));
            }
        }

        private void CountPairs(ReadOnlySpan<(int X, int Y)> pairs)
        {
            var (deltas, products, kept) = (shared._roots.Deltas, _products, _kept);
            for (int k = 0; k < pairs.Length; k++)
            {
                products[k] = shared._characters.Multiply(_xs.Characters[pairs[k].X], _ys.Characters[pairs[k].Y]);
            }

            var choices = _choices.AsSpan(0, pairs.Length * deltas);
            shared._roots.ChooseSigns(products.AsSpan(0, pairs.Length), choices, _scratch.AsSpan(0, choices.Length));

            // A pair that has no root is overwritten by the next. Only 0 lacks the top bit both in itself and negated.
            int count = 0;
            for (int k = 0; k < pairs.Length; k++)
            {
                ulong any = 0;
                foreach (ulong signs in choices.Slice(k * deltas, deltas))
                {
                    any |= signs;
                }

                kept[count] = k;
                count += (int)((any | (0 - any)) >> 63);
            }

            foreach (int k in kept.AsSpan(0, count))
            {
                int found = shared._roots.List(products[k], choices.Slice(k * deltas, deltas), _found);
                CountRoots(pairs[k].X, pairs[k].Y, _found.AsSpan(0, found));
            }
        }

        private void CountRoots(int i, int j, ReadOnlySpan<Vector256<int>> roots)
        {
            var (x, y) = (_xs.Characters[i], _ys.Characters[j]);
            int exchanges = 1 + (_ys.Norms[j] > _xs.Norms[i] ? 1 : 0);
            long solutions = _weights[i] * exchanges * shared._twistCounts[LogCharacters.Nonzero(y)];
            foreach (var rho in roots)
            {
                ref long count = ref _counts[(int)shared._kinds.Of(rho, x, y)];
                count = checked(count + solutions);
            }
        }
    }

    /// <summary>The x or the y of a cell, by position.</summary>
    private sealed class Side(LeaderStore store, LogCharacters.Evaluator evaluator, LogCharacters characters)
    {
        public Vector256<int>[] Characters { get; private set; } = [];

        public int[] Norms { get; private set; } = [];

        public void Read(ReadOnlySpan<int> names)
        {
            if (Norms.Length < names.Length)
            {
                (Characters, Norms) = (new Vector256<int>[2 * names.Length], new int[2 * names.Length]);
            }

            for (int i = 0; i < names.Length; i++)
            {
                Characters[i] = evaluator.Residues(store.Vector(names[i]), out Norms[i]).AsInt32();
            }

            characters.TakeLogarithms(Characters.AsSpan(0, names.Length));
        }
    }
}
