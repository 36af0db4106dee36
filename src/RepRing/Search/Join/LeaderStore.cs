using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RepRing;

/// <summary>
/// The leaders of one space that a pass needs, in chunks that are each sorted by cell. An entry is named by chunk and
/// position. The leaders that have a weight, and so can be x, are in chunks of their own.
/// </summary>
internal sealed class LeaderStore
{
    /// <summary>Names are 32-bit numbers.</summary>
    private const int MostEntries = 1 << 30;

    /// <summary>The largest chunk is sorted within the cache.</summary>
    private const int MostChunkBits = 18;
    private const int FewestChunkBits = 4;

    /// <summary>So many, that those left part empty waste little.</summary>
    private const int ChunksPerThread = 12;

    private const int BlocksPerSpace = 256;
    private const int SmallestBlock = 1 << 10;
    private const int LargestBlock = 1 << 22;

    private readonly List<LeaderChunk> _chunks = [];
    private readonly int _rows;
    private readonly int _chunkBits;
    private long _room;

    private LeaderStore(RepresentationSpace space, long bytes, int threads)
    {
        _rows = space.Rows;
        _room = Math.Min(bytes / EntryBytes(space), MostEntries);
        long expected = Math.Min(_room, (long)(space.Count / space.Twists.Count));
        int bits = (int)long.Log2(expected / (ChunksPerThread * threads) + 1);
        _chunkBits = Math.Clamp(bits, FewestChunkBits, MostChunkBits);
    }

    public long Count => _chunks.Sum(chunk => (long)chunk.Count);

    private bool IsOverfull => Volatile.Read(ref _room) < 0;

    /// <summary>The most that an entry takes: its key, its weight and its multiplicities.</summary>
    public static int EntryBytes(RepresentationSpace space) =>
        sizeof(ulong) + sizeof(long) + sizeof(ushort) * space.Rows;

    /// <summary>The block size that gives each thread many blocks of a space.</summary>
    public static long BlockSize(RepresentationSpace space) =>
        Math.Clamp((long)(space.Count / BlocksPerSpace), SmallestBlock, LargestBlock);

    /// <summary>
    /// Gathers the leaders that belong to some cell of a pass, or returns null once they need more than the given
    /// bytes. They are weighed if there is a counter for each thread.
    /// </summary>
    public static LeaderStore? Build(
        RepresentationSpace space,
        SignatureEvaluator signatures,
        ICounter[]? counters,
        Cells.Selection cells,
        long bytes,
        Work work
    )
    {
        var store = new LeaderStore(space, bytes, work.Threads);
        var fillers = new Filler?[work.Threads];
        long size = BlockSize(space);
        long blocks = space.Blocks(size);
        work.Share(blocks, (thread, block) =>
        {
            if (store.IsOverfull)
            {
                return;
            }

            var filler = fillers[thread] ??= new(store, signatures, counters?[thread], cells);
            space.VisitLeaders(block, size, filler.Add);
            work.Report((double)block / blocks);
        });
        if (store.IsOverfull)
        {
            return null;
        }

        var sorters = new KeySorter?[work.Threads];
        work.Share(store._chunks.Count, (thread, c) =>
            store._chunks[(int)c].Sort(sorters[thread] ??= new(), cells.Total)
        );
        return store;
    }

    /// <summary>
    /// Adds the keys and names of a cell's entries, those with a weight or those without, in no particular order.
    /// </summary>
    public void Find(Cells.Name cell, bool weighted, List<ulong> keys, List<int> names)
    {
        int first = names.Count;
        for (int c = 0; c < _chunks.Count; c++)
        {
            if (_chunks[c].HasWeights == weighted)
            {
                int start = names.Count;
                _chunks[c].Find(cell, names);
                foreach (ref int name in CollectionsMarshal.AsSpan(names)[start..])
                {
                    name |= c << _chunkBits;
                }
            }
        }

        foreach (int name in CollectionsMarshal.AsSpan(names)[first..])
        {
            keys.Add(_chunks[name >> _chunkBits].Keys[Position(name)]);
        }

        Fetch(CollectionsMarshal.AsSpan(names)[first..]);
    }

    /// <summary>
    /// Brings entries into the cache. In so short a loop the waits for memory overlap. The result means nothing, and
    /// keeps the compiler from dropping the reads.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Fetch(ReadOnlySpan<int> names)
    {
        var chunks = CollectionsMarshal.AsSpan(_chunks);
        var (bits, rows) = (_chunkBits, _rows);
        int seen = 0;
        foreach (int name in names)
        {
            ushort[] vectors = chunks[name >> bits].Vectors;
            int start = (name & ((1 << bits) - 1)) * rows;
            seen |= vectors[start] | vectors[start + rows - 1];
        }

        return seen;
    }

    public long Weight(int name) => _chunks[name >> _chunkBits].Weights[Position(name)];

    public ReadOnlySpan<ushort> Vector(int name) =>
        _chunks[name >> _chunkBits].Vectors.AsSpan(Position(name) * _rows, _rows);

    public void Read(int name, Span<int> multiplicities)
    {
        var stored = Vector(name);
        for (int i = 0; i < stored.Length; i++)
        {
            multiplicities[i] = stored[i];
        }
    }

    private int Position(int name) => name & ((1 << _chunkBits) - 1);

    /// <summary>One thread's open chunks: with weights or without, and with a table of cells or without.</summary>
    private sealed class Filler(
        LeaderStore store,
        SignatureEvaluator signatures,
        ICounter? counter,
        Cells.Selection cells
    )
    {
        private readonly LeaderChunk?[,] _open = new LeaderChunk?[2, 2];
        private readonly int _capacity = 1 << store._chunkBits;

        public void Add(ReadOnlySpan<int> leader)
        {
            if (cells.AreFew && !Touches(signatures.OfLeadingHalf(leader)))
            {
                return;
            }

            var (nonsquares, zeros) = Signatures.Classify(signatures.Of(leader));
            if (!cells.Touches(nonsquares, zeros))
            {
                return;
            }

            long weight = counter?.Weigh(leader) ?? 0;
            bool tabulated = cells.Leading(zeros) == 0 && cells.Total <= _capacity;
            ref var chunk = ref _open[weight > 0 ? 1 : 0, tabulated ? 1 : 0];
            if (chunk is null || chunk.IsFull)
            {
                if (Interlocked.Add(ref store._room, -_capacity) < 0)
                {
                    return;
                }

                chunk = new(_capacity, store._rows, weight > 0, tabulated ? cells.Total : 0);
                lock (store._chunks)
                {
                    store._chunks.Add(chunk);
                }
            }
            chunk.Add(Signatures.Key(nonsquares, zeros), cells.Leading(nonsquares), weight, leader);
        }

        private bool Touches(Vector256<byte> logarithms)
        {
            var (nonsquares, zeros) = Signatures.Classify(logarithms);
            return cells.Touches(nonsquares, zeros);
        }
    }
}
