namespace MpuExact;

/// <summary>
/// The states of a ring of wires as vectors of residues, with wire 0 the most significant. Not thread-safe.
/// </summary>
internal sealed class RingStates
{
    private readonly Wires _wires;
    private readonly ResidueScalars _ring;
    private readonly int _length;
    private readonly int _size;
    private readonly Shape _shape;
    private readonly Dictionary<string, (int[] Inside, int[] Outside)> _offsets = [];

    public RingStates(Wires wires, int cells, ResidueScalars ring)
    {
        (_wires, _ring, _length) = (wires, ring, cells * wires.Count);
        MpuLimits.TensorEntries.Check(wires.DimensionOf(0, _length));
        _size = (int)wires.DimensionOf(0, _length);
        _shape = new([.. Enumerable.Range(0, _length).Select(wire => (new Leg($"wire {wire}"), (long)wires[wire]))]);
    }

    /// <summary>A random state that a translation by one cell leaves alone.</summary>
    public ulong[] Uniform(Random random)
    {
        int[] translated = Offsets(Enumerable.Range(_wires.Count, _length)).Inside;
        ulong[] state = new ulong[_size];
        for (int start = 0; start < _size; start++)
        {
            ulong value = (ulong)random.NextInt64(1, (long)_ring.Field.Prime);
            for (int index = start; state[index] == 0; index = translated[index])
            {
                state[index] = value;
            }
        }

        return state;
    }

    /// <summary>A layer of gates or a shift, or its transpose, as a map of states.</summary>
    public Func<ulong[], ulong[]> MapOf(Layer layer, Chain chain, bool transposed)
    {
        int[] starts = _wires.StartsOf(chain.Factors);
        int site = starts[^1];
        if (layer is ShiftLayer shift)
        {
            bool Moves(int wire) => wire % site >= starts[shift.Factor] && wire % site < starts[shift.Factor + 1];
            int distance = shift.Distance * site * (transposed ? -1 : 1);
            int[] sources = Offsets(
                Enumerable.Range(0, _length).Select(wire => Moves(wire) ? wire - distance : wire)
            ).Inside;
            return state => Array.ConvertAll(sources, source => state[source]);
        }

        var copies = (
            from placed in ((GateLayer)layer).Gates
            let entries = Reduced(placed.Gate)
            from cell in Enumerable.Range(0, _length / (site * chain.Cell))
            let places = placed.Sites.SelectMany(first => Enumerable.Range((cell * chain.Cell + first) * site, site))
            select (Entries: entries, Offsets: Offsets(places))
        ).ToList();
        return start => copies.Aggregate(start, (state, copy) => Apply(copy.Entries, copy.Offsets, state, transposed));
    }

    /// <summary>⟨bra|(|row⟩⟨column| ⊗ 1)|ket⟩, for the matrix units on the first few wires.</summary>
    public ulong[,] Overlaps(ulong[] bra, ulong[] ket, int wires)
    {
        int states = (int)_wires.DimensionOf(0, wires);
        int rest = _size / states;
        ulong[,] overlaps = new ulong[states, states];
        for (int row = 0; row < states; row++)
        {
            for (int column = 0; column < states; column++)
            {
                overlaps[row, column] = _ring.Field.Dot(bra.AsSpan(row * rest, rest), ket.AsSpan(column * rest, rest));
            }
        }

        return overlaps;
    }

    private ulong[] Apply(
        (int Row, int Column, ulong Value)[] gate,
        (int[] Inside, int[] Outside) offsets,
        ulong[] state,
        bool transposed
    )
    {
        var field = _ring.Field;
        ulong[] image = new ulong[_size];
        foreach (var (row, column, value) in gate)
        {
            var (to, from) = (offsets.Inside[transposed ? column : row], offsets.Inside[transposed ? row : column]);
            ulong scaled = field.Scaled(value);
            foreach (int rest in offsets.Outside)
            {
                image[to + rest] = field.Add(image[to + rest], field.Multiply(state[from + rest], value, scaled));
            }
        }

        return image;
    }

    private (int Row, int Column, ulong Value)[] Reduced(Gate gate) =>
        [
            .. from term in gate.Unitary.Terms
            from e in term.Matrix.Entries
            select (e.Row, e.Column, _ring.From(PhaseSum.Of([(term.Angle, e.Value)]))),
        ];

    /// <summary>Where in a vector the states of some wires lie, and where those of the others.</summary>
    private (int[] Inside, int[] Outside) Offsets(IEnumerable<int> wires)
    {
        Leg[] legs = [.. wires.Select(wire => _shape.Legs[Integers.Mod(wire, _length)])];
        string key = string.Join(",", legs);
        return _offsets.TryGetValue(key, out var known)
            ? known
            : _offsets[key] = (_shape.Offsets(legs), _shape.Offsets(_shape.Legs.Except(legs)));
    }
}
