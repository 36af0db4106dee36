// A ring or an open chain. For the gates V passed so far, V·S·V† is kept as a product of patches on disjoint wires, or
// for a charge as their sum. The wires are positions on the infinite chain, and a patch never meets its own copy. A
// gate that would make a patch too large waits, and later gates pass it only if they plainly commute with it.
//
// Each patch is a projective representation of the symmetry, and no move changes a character. So the invariants at a
// cut are those of shifting the patches that crossed it. A patch is on the side of its first wire.

using static MpuExact.Checker;

namespace MpuExact;

internal sealed class PatchFront
{
    /// <summary>The sizes of patches that are allowed in turn, before the limit.</summary>
    private static readonly long[] Rounds = [256, 2048];

    private readonly GateSequence _circuit;
    private readonly PatchMoves _moves;
    private readonly int _cell;
    private readonly int _cut;
    private readonly Block[] _atRest;
    private readonly Block[] _blocks;
    private readonly Cyclotomic[] _scalars;
    private readonly Dictionary<Patch, long> _crossings = [];
    private readonly Dictionary<object, int[]> _diagonalIn = [];
    private List<PlacedGate> _waiting;

    /// <summary>The symmetry before all gates, on a circuit of whole cells.</summary>
    public PatchFront(GateSequence circuit, PatchMoves moves)
    {
        int cell = moves.AtRest.Parts.Sum(part => part.Places.Length);
        (_circuit, _moves, _cell, _waiting) = (circuit, moves, cell, [.. circuit.Gates]);
        _cut = circuit.IsRing ? 0 : circuit.Sites / cell / 2 * cell;
        _scalars = Array.ConvertAll(moves.AtRest.Scalars, _ => Cyclotomic.One);
        _blocks = new Block[circuit.Sites];
        for (int first = 0; first < circuit.Sites; first += cell)
        {
            Put(moves.AtRest, [.. Enumerable.Range(first, cell)]);
        }

        _atRest = [.. _blocks];
    }

    /// <summary>The wires under each waiting gate, and under each patch that is not at rest.</summary>
    private IEnumerable<int[]> Unsettled =>
        _blocks
            .Where(
                (block, wire) =>
                    !block.Patch.Equals(_atRest[wire].Patch) || !block.Wires.SequenceEqual(_atRest[wire].Wires)
            )
            .Select(block => block.Wires)
            .Concat(_waiting.Select(gate => gate.Sites));

    /// <summary>
    /// What has crossed the cut, or with the sign −1 its inverse. The characters are those at angles 0.
    /// </summary>
    public List<CheckedOperator> Factors(int sign)
    {
        CheckedOperator Leftwards(Patch patch) =>
            CheckedOperator.Leftwards(
                (int)_circuit.Chain.DimensionOf(patch.Wires),
                [.. patch.Operators.Select(m => m.AtZero)]
            );
        return
        [
            .. _crossings
                .AggregateBy(
                    c => c.Key.Map((m, _) => AngleMatrix.Of(m.AtZero)).Scaled().Patch,
                    0L,
                    (sum, c) => sum + c.Value
                )
                .Where(crossing => crossing.Value != 0)
                .Select(crossing => Leftwards(crossing.Key) with { Count = -sign * crossing.Value }),
        ];
    }

    /// <summary>Passes all gates, and gives the λ in U·ρ·U† = λ·ρ for each generator, where the angles are 0.</summary>
    /// <exception cref="CheckFailure">The symmetry does not come back.</exception>
    public Cyclotomic[] PassAll()
    {
        Require(PassUntil(() => _waiting.Count == 0), "the symmetry spreads too far to be followed");
        if (Unsettled.FirstOrDefault() is { } wires)
        {
            throw new CheckFailure($"the symmetry does not come back on the wires {string.Join(", ", wires)}");
        }

        return _scalars;
    }

    /// <summary>Passes gates until all that is unsettled lies in the ends of an open chain, and gives those.</summary>
    /// <exception cref="CheckFailure">It does not come to that.</exception>
    public Ends PassBulk()
    {
        Require(PassUntil(() => FindEnds() is not null), "the symmetry does not come back between the ends");
        return FindEnds()!;
    }

    /// <summary>
    /// The ends hold all that is unsettled. They lie where the first or last cell reaches, off the middle two.
    /// </summary>
    private Ends? FindEnds()
    {
        int sites = _circuit.Sites;
        bool[] reached = [.. Enumerable.Range(0, sites).Select(wire => wire < _cell || wire >= sites - _cell)];
        foreach (var gate in _circuit.Gates.Where(gate => gate.Sites.Any(wire => reached[wire])))
        {
            Array.ForEach(gate.Sites, wire => reached[wire] = true);
        }

        // A waiting gate changes the whole of each patch under it.
        var sides = Unsettled.ToLookup(
            wires => wires[0] < _cut,
            wires => wires.SelectMany(wire => _blocks[wire].Wires)
        );
        int left = sides[true].SelectMany(wires => wires).Append(-1).Max() + 1;
        int right = sides[false].SelectMany(wires => wires).Append(sites).Min();
        bool isReached = Unsettled.All(wires => wires.All(wire => reached[wire]));
        return sites >= 4 * _cell && isReached && left <= _cut - _cell && right >= _cut + _cell
            ? new(left, sites - right)
            : null;
    }

    /// <summary>
    /// Passes gates, with larger and larger patches, until a condition holds. Returns whether it came to.
    /// </summary>
    private bool PassUntil(Func<bool> isDone)
    {
        foreach (long largest in Rounds.Append(CircuitLimits.Defect.Value))
        {
            // For each wire, a bit for each basis in which every gate that waits on it is diagonal.
            var shared = new int?[_blocks.Length];
            bool MayPass(PlacedGate gate) =>
                gate
                    .Sites.Index()
                    .All(s =>
                        shared[s.Item % shared.Length] is not int bases || (bases & DiagonalIn(gate)[s.Index]) != 0
                    );
            List<PlacedGate> waiting = [];
            foreach (var gate in _waiting)
            {
                if ((waiting.Count > 0 && !MayPass(gate)) || !TryPass(gate, largest))
                {
                    waiting.Add(gate);
                    foreach (var (wire, bases) in gate.Sites.Zip(DiagonalIn(gate)))
                    {
                        shared[wire % shared.Length] = (shared[wire % shared.Length] ?? bases) & bases;
                    }
                }
            }

            _waiting = waiting;
            if (isDone())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// For each wire of a gate, a bit for each of the clock and the shift whose eigenbasis it keeps there.
    /// </summary>
    private int[] DiagonalIn(PlacedGate placed)
    {
        var (gate, width) = (placed.Gate, placed.Sites.Length);
        int BitsOn(int wire)
        {
            var matrix = gate.Axis is null ? gate.Unitary : AngleMatrix.Of(gate.Axis.Generator);
            int d = _circuit.Chain.SiteDimension;
            var states = Enumerable.Range(0, d);
            Matrix[] bases =
            [
                Matrix.Diagonal([.. states.Select(k => (Cyclotomic)k)]),
                Matrix.Permutation([.. states.Select(k => (k + 1) % d)]),
            ];
            var onWire = bases.Select(basis => SiteOrder.Embed(AngleMatrix.Of(basis), d, [wire], width));
            return onWire.Select((basis, bit) => (basis * matrix).Equals(matrix * basis) ? 1 << bit : 0).Sum();
        }

        return _diagonalIn.GetValueOrDefault(gate.Kind)
            ?? (_diagonalIn[gate.Kind] = [.. Enumerable.Range(0, width).Select(BitsOn)]);
    }

    private bool TryPass(PlacedGate gate, long largest)
    {
        List<Block> touched = [];
        List<int> wires = [];
        foreach (int position in gate.Sites.Where(position => !wires.Contains(position)))
        {
            // A block that holds another copy of a position has been met twice, in different periods.
            if (wires.Exists(wire => (wire - position) % _blocks.Length == 0))
            {
                return false;
            }

            var block = _blocks[position % _blocks.Length];
            touched.Add(block.Moved(position - block.Wires.First(wire => (wire - position) % _blocks.Length == 0)));
            wires.AddRange(touched[^1].Wires);
        }

        wires.Sort();
        int[] PlacesOf(int[] some) => Array.ConvertAll(some, wires.IndexOf);
        (Patch, int[])[] parts = [.. touched.Select(block => (block.Patch, PlacesOf(block.Wires)))];
        if (!_moves.TryPass(parts, gate.Gate, PlacesOf(gate.Sites), largest, out var after))
        {
            return false;
        }

        if (after is not null)
        {
            Count(parts, wires, -1);
            Count(after.Parts, wires, +1);
            Put(after, wires);
            for (int s = 0; s < _scalars.Length; s++)
            {
                _scalars[s] *= after.Scalars[s];
            }
        }

        return true;
    }

    /// <summary>
    /// Counts for each patch the copies of the cut that lie between the first of some wires and its own.
    /// </summary>
    private void Count((Patch Patch, int[] Places)[] parts, List<int> wires, int sign)
    {
        int CutsBefore(int wire) => (wire - _cut - Integers.Mod(wire - _cut, _blocks.Length)) / _blocks.Length;
        foreach (var (patch, places) in parts)
        {
            if (CutsBefore(wires[places[0]]) - CutsBefore(wires[0]) is not 0 and var cuts)
            {
                _crossings[patch] = _crossings.GetValueOrDefault(patch) + sign * cuts;
            }
        }
    }

    /// <summary>Each block is kept as the copy that starts in the first period.</summary>
    private void Put(Arrangement arrangement, List<int> wires)
    {
        foreach (var (patch, places) in arrangement.Parts)
        {
            int first = wires[places[0]];
            var block = new Block(patch, Array.ConvertAll(places, place => wires[place])).Moved(
                Integers.Mod(first, _blocks.Length) - first
            );
            Array.ForEach(block.Wires, wire => _blocks[wire % _blocks.Length] = block);
        }
    }

    private sealed record Block(Patch Patch, int[] Wires)
    {
        public Block Moved(int distance) =>
            distance == 0 ? this : new(Patch, Array.ConvertAll(Wires, wire => wire + distance));
    }
}
