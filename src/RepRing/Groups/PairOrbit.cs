// The orbit of a pair of a coset and a point, numbered breadth first: what CayleyGraph.Explore finds, without hashing.
//
// A pair is one integer, and the walk keeps a bit for each. Afterwards the number of bits before a pair's own is its
// place in a table of the orbit's size. Each look-up has a loop of its own, so that the waits for memory overlap.

namespace RepRing;

internal sealed class PairOrbit
{
    /// <summary>Pairs of up to this many bits get a bit each.</summary>
    private const int MostBits = 28;

    private readonly int[][] _onCosets;
    private readonly int[][] _onPoints;
    private readonly int _pointBits;
    private readonly OrbitWalk _walk;

    private PairOrbit(CayleyGraph cosets, CayleyGraph points, int pointBits)
    {
        (_onCosets, _onPoints, _pointBits) = (cosets.Forward, points.Forward, pointBits);

        // The orbit is at least twice as large as that of the cosets.
        _walk = new(cosets.Order << pointBits, 2 * cosets.Order, _onCosets.Length, Move);
    }

    /// <summary>The action on the orbit of the first coset and a point.</summary>
    /// <exception cref="LimitExceededException">It is larger than a group may be.</exception>
    public static CayleyGraph Of(CayleyGraph cosets, CayleyGraph points, int point)
    {
        int pointBits = BitOperations.Log2((uint)points.Order - 1) + 1;
        if ((long)cosets.Order << pointBits > 1 << MostBits)
        {
            return ByHashing(cosets, points, point);
        }

        var orbit = new PairOrbit(cosets, points, pointBits);
        orbit._walk.AddOrbit(point);
        GroupLimits.Order.Check(orbit._walk.Reached.Length);
        return orbit.Graph();
    }

    internal static CayleyGraph ByHashing(CayleyGraph cosets, CayleyGraph points, int point) =>
        CayleyGraph
            .Explore(
                (Coset: 0, Point: point),
                cosets.Forward.Length,
                (pair, s) => (cosets.Forward[s][pair.Coset], points.Forward[s][pair.Point]),
                (states, _) => GroupLimits.Order.Check(states.Count)
            )
            .Graph;

    /// <summary>Where a generator takes some pairs.</summary>
    private void Move(ReadOnlySpan<int> pairs, int generator, Span<int> images)
    {
        var (onCosets, onPoints, pointBits) = (_onCosets[generator], _onPoints[generator], _pointBits);
        int pointMask = (1 << pointBits) - 1;
        for (int i = 0; i < pairs.Length; i++)
        {
            images[i] = (onCosets[pairs[i] >> pointBits] << pointBits) | onPoints[pairs[i] & pointMask];
        }
    }

    private CayleyGraph Graph()
    {
        var pairs = _walk.Reached.Span;
        var places = new BitRanks(_walk.Set);
        int[] scratch = [.. pairs];
        places.Replace(scratch);
        int[] numbers = CayleyGraph.Invert(scratch);

        var forward = new int[_onCosets.Length][];
        for (int s = 0; s < forward.Length; s++)
        {
            int[] table = forward[s] = s == 0 ? scratch : GC.AllocateUninitializedArray<int>(pairs.Length);
            Move(pairs, s, table);
            places.Replace(table);
            CayleyGraph.Apply(numbers, table, table);
        }

        return new(pairs.Length, forward);
    }

    /// <summary>For each member of a finished set, how many members are smaller.</summary>
    private readonly struct BitRanks
    {
        private readonly ulong[] _words;
        private readonly int[] _before;

        public BitRanks(BitSet set)
        {
            _words = set.Words;
            _before = new int[_words.Length];
            for (int word = 1; word < _before.Length; word++)
            {
                _before[word] = _before[word - 1] + BitOperations.PopCount(_words[word - 1]);
            }
        }

        /// <summary>Replaces members by their ranks.</summary>
        public void Replace(Span<int> members)
        {
            foreach (ref int member in members)
            {
                member = _before[member >> 6] + BitOperations.PopCount(_words[member >> 6] & ((1UL << member) - 1));
            }
        }
    }
}
