// The orbit of a pair of a coset and a point, numbered breadth first: what CayleyGraph.Explore finds, without hashing.
//
// A pair is one integer, and a bit for each tells which were reached. The bits fit in the processor's cache, and no
// branch depends on them, so the look-ups in the large tables overlap. Afterwards the number of bits before a pair's own
// is its place in a table of the orbit's size.

namespace RepRing;

internal sealed class PairOrbit
{
    /// <summary>Pairs of up to this many bits get a bit each.</summary>
    private const int MostBits = 28;

    private readonly int[][] _onCosets;
    private readonly int[][] _onPoints;
    private readonly int _pointBits;
    private readonly BitSet _reached;
    private int[] _pairs;
    private int _count;

    private PairOrbit(CayleyGraph cosets, CayleyGraph points, int pointBits)
    {
        (_onCosets, _onPoints, _pointBits) = (cosets.Forward, points.Forward, pointBits);
        _reached = new(cosets.Order << pointBits);

        // The orbit is at least twice as large as that of the cosets.
        _pairs = GC.AllocateUninitializedArray<int>(2 * cosets.Order + _onCosets.Length);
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
        orbit.Explore(point);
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

    private static int Moved(int pair, int[] onCosets, int[] onPoints, int pointBits) =>
        (onCosets[pair >> pointBits] << pointBits) | onPoints[pair & ((1 << pointBits) - 1)];

    private void Explore(int start)
    {
        var (onCosets, onPoints, pointBits, reached) = (_onCosets, _onPoints, _pointBits, _reached);
        int[] pairs = _pairs;
        pairs[0] = start;
        int count = reached.Add(start);
        for (int head = 0; head < count; head++)
        {
            if (count + onCosets.Length > pairs.Length)
            {
                GroupLimits.Order.Check(count);
                Array.Resize(ref pairs, 2 * pairs.Length);
            }

            int pair = pairs[head];
            for (int s = 0; s < onCosets.Length; s++)
            {
                // A pair that was reached before is overwritten by the next.
                int image = Moved(pair, onCosets[s], onPoints[s], pointBits);
                pairs[count] = image;
                count += reached.Add(image);
            }
        }

        GroupLimits.Order.Check(count);
        (_pairs, _count) = (pairs, count);
    }

    private CayleyGraph Graph()
    {
        var pairs = _pairs.AsSpan(0, _count);
        var places = new BitRanks(_reached);
        int[] numbers = GC.AllocateUninitializedArray<int>(_count);
        for (int number = 0; number < pairs.Length; number++)
        {
            numbers[places[pairs[number]]] = number;
        }

        var forward = new int[_onCosets.Length][];
        for (int s = 0; s < forward.Length; s++)
        {
            var (onCosets, onPoints, pointBits) = (_onCosets[s], _onPoints[s], _pointBits);
            int[] table = forward[s] = GC.AllocateUninitializedArray<int>(_count);
            for (int number = 0; number < pairs.Length; number++)
            {
                table[number] = numbers[places[Moved(pairs[number], onCosets, onPoints, pointBits)]];
            }
        }

        return new(_count, forward);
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

        public int this[int member] =>
            _before[member >> 6] + BitOperations.PopCount(_words[member >> 6] & ((1UL << member) - 1));
    }
}
