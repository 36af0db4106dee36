// Pushing a symmetry S through the gates of a ring or an open chain. With V the gates passed so far,
//
//     V·S·V† = a product of defects on disjoint blocks of sites (for a charge, their sum).
//
// A gate joins the blocks that it touches, conjugates them, and the result is split again as finely as it can be. A
// gate whose block would be too large waits, and so does every later gate that may not commute with a waiting one.
//
// A block keeps its sites as positions on the infinite chain, of which a ring is one period. A gate that would join a
// block to its own copy in another period waits too, so the invariant holds on the infinite chain.
//
// Each block is a projective representation of the symmetry, and joining, conjugating and splitting change no
// character. So the invariants at a cut are those of the blocks that cross it, which are counted on the way. A block
// is on the side of its first site. The cost is linear in the gates while the blocks stay small.

namespace MpuExact;

internal sealed class Front<T>
    where T : class
{
    private readonly GateSequence _circuit;
    private readonly IDefects<T> _defects;
    private readonly Overtaking _overtaking;
    private readonly PlacedDefect<T>[] _atRest;
    private readonly PlacedDefect<T>[] _blocks;
    private readonly Dictionary<T, long> _crossings = new(ReferenceEqualityComparer.Instance);

    /// <summary>The symmetry before all gates, on a circuit of whole cells.</summary>
    public Front(GateSequence circuit, IDefects<T> defects)
    {
        (_circuit, _defects, _overtaking) = (circuit, defects, new(circuit.Chain.SiteDimension));
        Cell = defects.AtRest.Sum(piece => piece.Places.Length);
        Cut = circuit.IsRing ? 0 : circuit.Sites / Cell / 2 * Cell;
        Waiting = [.. Enumerable.Range(0, circuit.Gates.Count)];

        _atRest = new PlacedDefect<T>[circuit.Sites];
        for (int first = 0; first < circuit.Sites; first += Cell)
        {
            foreach (var (defect, places) in defects.AtRest)
            {
                var block = new PlacedDefect<T>(defect, Array.ConvertAll(places, place => first + place));
                Array.ForEach(block.Sites, site => _atRest[site] = block);
            }
        }

        _blocks = [.. _atRest];
    }

    /// <summary>
    /// A front that goes on by itself from where another stands, with its own copy of the arithmetic.
    /// </summary>
    public Front(Front<T> other, IDefects<T> defects)
        : this(other._circuit, defects)
    {
        (_blocks, _crossings) = ([.. other._blocks], new(other._crossings, other._crossings.Comparer));
        (_atRest, Waiting) = (other._atRest, other.Waiting);
    }

    /// <summary>The number of sites on which the symmetry is given.</summary>
    public int Cell { get; }

    /// <summary>The site to the right of the cut: 0 on a ring, and the middle of an open chain.</summary>
    public int Cut { get; }

    /// <summary>The gates that have not been passed, by their places in the circuit, in order.</summary>
    public IReadOnlyList<int> Waiting { get; set; }

    /// <summary>Whether a gate has had to wait because a block would have closed round the ring.</summary>
    public bool HasWrapped { get; private set; }

    /// <summary>How often each defect has crossed the cut to the right, less how often to the left.</summary>
    public IEnumerable<(T Defect, long Count)> Crossings =>
        _crossings.Where(crossing => crossing.Value != 0).Select(crossing => (crossing.Key, crossing.Value));

    /// <summary>The blocks that are not at rest.</summary>
    public IEnumerable<PlacedDefect<T>> Disturbed =>
        _blocks.Where((block, site) => block.Since is not null && block.Sites[0] == site);

    /// <summary>Whether every gate has been passed and the symmetry is back, up to a scalar.</summary>
    public bool IsBack => Waiting.Count == 0 && !Disturbed.Any();

    public PlacedDefect<T> BlockAt(int site) => _blocks[site % _blocks.Length];

    public PlacedDefect<T> AtRest(int site) => _atRest[site % _blocks.Length];

    /// <summary>Passes every waiting gate that can be passed.</summary>
    /// <param name="giveUp">Whether to stop at the first gate that has to wait.</param>
    public void Advance(bool giveUp = false)
    {
        // For each site, the bases in which all the gates that wait on it are diagonal. Null while none does.
        var open = new Bases?[_blocks.Length];
        List<int> waiting = [];
        foreach (int index in Waiting)
        {
            var gate = _circuit.Gates[index];
            bool mayPass = waiting.Count == 0 || (!giveUp && Overtakes(gate, open));
            if (mayPass && TryPass(gate, index))
            {
                continue;
            }

            waiting.Add(index);
            var bases = _overtaking.BasesOf(gate);
            for (int k = 0; k < bases.Length; k++)
            {
                int site = gate.Sites[k] % open.Length;
                open[site] = (open[site] ?? Bases.Both) & bases[k];
            }
        }

        Waiting = waiting;
    }

    private bool Overtakes(PlacedGate gate, Bases?[] open)
    {
        for (int k = 0; k < gate.Sites.Length; k++)
        {
            if (open[gate.Sites[k] % open.Length] is { } bases && (bases & _overtaking.BasesOf(gate)[k]) == Bases.None)
            {
                return false;
            }
        }

        return true;
    }

    private bool TryPass(PlacedGate gate, int index)
    {
        if (Touched(gate) is not { } touched)
        {
            HasWrapped = true;
            return false;
        }

        int[] sites = touched.Count == 1 ? touched[0].Sites : SitesOf(touched);
        var parts = new DefectPiece<T>[touched.Count];
        for (int k = 0; k < parts.Length; k++)
        {
            parts[k] = new(touched[k].Block.Defect, PlacesOf(touched[k].Sites, sites));
        }

        if (_defects.After(new(parts, gate.Gate, PlacesOf(gate.Sites, sites), index)) is not { } pieces)
        {
            return false;
        }

        if (pieces != parts)
        {
            CountCrossings(sites, parts, pieces);
            var worst = touched.Count == 1 ? touched[0].Block : touched.Select(part => part.Block).MaxBy(Damage)!;
            foreach (var piece in pieces)
            {
                Put(piece, sites, worst, index);
            }
        }

        return true;
    }

    /// <summary>
    /// The blocks under a gate, each in the period where the gate meets it; null if one is met twice.
    /// </summary>
    private List<(PlacedDefect<T> Block, int[] Sites)>? Touched(PlacedGate gate)
    {
        var touched = new List<(PlacedDefect<T> Block, int[] Sites)>(gate.Sites.Length);
        foreach (int site in gate.Sites)
        {
            var block = BlockAt(site);
            int[] sites = Through(block, site);
            int earlier = touched.FindIndex(known => ReferenceEquals(known.Block, block));
            if (earlier < 0)
            {
                touched.Add((block, sites));
            }
            else if (touched[earlier].Sites[0] != sites[0])
            {
                return null;
            }
        }

        return touched;
    }

    /// <summary>The sites of the copy of a block that holds a given position.</summary>
    private int[] Through(PlacedDefect<T> block, int position)
    {
        if (block.Sites.Contains(position))
        {
            return block.Sites;
        }

        int distance = position - block.Sites.First(site => (position - site) % _blocks.Length == 0);
        return Array.ConvertAll(block.Sites, site => site + distance);
    }

    private static int[] SitesOf(List<(PlacedDefect<T> Block, int[] Sites)> touched)
    {
        int[] sites = [];
        foreach (var part in touched)
        {
            sites = [.. sites, .. part.Sites];
        }

        Array.Sort(sites);
        return sites;
    }

    private static int[] PlacesOf(int[] some, int[] all) => Array.ConvertAll(some, site => Array.IndexOf(all, site));

    /// <summary>How many copies of the cut lie between it and a position, counted from the left.</summary>
    private int CutsBefore(int position) =>
        (position - Cut - Integers.Mod(position - Cut, _blocks.Length)) / _blocks.Length;

    private void CountCrossings(int[] sites, DefectPiece<T>[] before, DefectPiece<T>[] after)
    {
        int leftmost = CutsBefore(sites[0]);
        if (CutsBefore(sites[^1]) == leftmost)
        {
            return;
        }

        void Count(DefectPiece<T> piece, int sign)
        {
            int cuts = CutsBefore(sites[piece.Places[0]]) - leftmost;
            _crossings[piece.Defect] = _crossings.GetValueOrDefault(piece.Defect) + sign * cuts;
        }

        Array.ForEach(before, piece => Count(piece, -1));
        Array.ForEach(after, piece => Count(piece, +1));
    }

    /// <summary>Greater for a heavier block, and then for one that has been disturbed for longer.</summary>
    private (long, int) Damage(PlacedDefect<T> block) =>
        (_defects.Weight(block.Defect), -(block.Since ?? int.MaxValue));

    /// <summary>Makes a block of a piece, which takes its history from the worst of those that it came from.</summary>
    private void Put(DefectPiece<T> piece, int[] among, PlacedDefect<T> worst, int index)
    {
        int first = among[piece.Places[0]];
        int distance = Integers.Mod(first, _blocks.Length) - first;
        int[] sites = Array.ConvertAll(piece.Places, place => among[place] + distance);
        var atRest = _atRest[sites[0]];
        bool isAtRest = piece.Defect == atRest.Defect && sites.SequenceEqual(atRest.Sites);
        int? heavySince =
            _defects.Weight(piece.Defect) > _defects.Weight(atRest.Defect) ? worst.HeavySince ?? index : null;
        var block = isAtRest ? atRest : new(piece.Defect, sites, worst.Since ?? index, heavySince);
        foreach (int site in sites)
        {
            _blocks[site % _blocks.Length] = block;
        }
    }
}
