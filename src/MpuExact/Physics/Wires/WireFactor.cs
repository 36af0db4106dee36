namespace MpuExact;

/// <summary>A nonzero matrix on a list of wires, of which the first is the most significant.</summary>
internal sealed class WireFactor(Wire[] wires, Matrix matrix)
{
    private static readonly Leg Front = new("front");
    private static readonly Leg Back = new("back");
    private static readonly Leg Pair = new("pair");

    public Wire[] Wires { get; } = wires;

    public Matrix Matrix { get; } = matrix;

    /// <summary>The product of factors on different wires, on the given wires followed by their others.</summary>
    public static WireFactor Merge(WireFactor[] factors, Wire[] first)
    {
        var idle = first.Except(factors.SelectMany(factor => factor.Wires));
        WireFactor[] all =
        [
            .. factors,
            .. idle.Select(wire => new WireFactor([wire], Matrix.Identity(wire.Dimension))),
        ];
        var size = BigInteger.One;
        foreach (var factor in all)
        {
            size *= Math.Max(factor.Matrix.NonzeroCount, factor.Matrix.Rows);
        }

        EvolutionLimits.Entangled.Check(size);
        var product = all.Select(factor => factor.Matrix)
            .DefaultIfEmpty(Matrix.Identity(1))
            .Aggregate((a, b) => a.Kronecker(b));
        return new WireFactor([.. all.SelectMany(factor => factor.Wires)], product).StartingWith(first);
    }

    /// <summary>G⁻¹·F·G, for a factor whose wires start with the outputs of the gate.</summary>
    public WireFactor Before(WireGate gate)
    {
        var rest = Matrix.Identity(Matrix.Rows / gate.Matrix.Rows);
        EvolutionLimits.Entangled.Check((long)rest.Rows * gate.Matrix.NonzeroCount);
        var conjugated = gate.Inverse.Kronecker(rest) * Matrix * gate.Matrix.Kronecker(rest);
        return new([.. gate.Inputs, .. Wires.Skip(gate.Outputs.Length)], conjugated);
    }

    /// <summary>
    /// The factor as a product of one on those of its wires that are listed and one on the others, or null.
    /// </summary>
    public (WireFactor Inside, WireFactor Outside)? Split(Wire[] listed)
    {
        Wire[] inside = [.. listed.Intersect(Wires)];
        Wire[] outside = [.. Wires.Except(listed)];
        if (outside.Length == 0)
        {
            return (this, new([], Matrix.Identity(1)));
        }

        return StartingWith(inside).Matrix.TryFactorKronecker(Wire.SizeOf(inside), out var first, out var second)
            ? (new(inside, first), new(outside, second))
            : null;
    }

    /// <summary>
    /// The nonzero matrices ⟨a|F|b⟩ on some of its wires, for all basis states a and b of the others.
    /// </summary>
    public IEnumerable<WireFactor> Slices(Wire[] kept)
    {
        int size = Wire.SizeOf(kept);
        var whole = InTwoParts([.. Wires.Except(kept)], kept).Fuse(Pair, Front, Front.Prime);
        foreach (var slice in whole.Ordered(Pair, Back, Back.Prime).Entries.GroupBy(e => e.Indices[0]))
        {
            var entries = slice.Select(e => ((int)e.Indices[1], (int)e.Indices[2], e.Value));
            yield return new(kept, Matrix.FromEntries(size, size, entries));
        }
    }

    /// <summary>The partial trace over some of its wires.</summary>
    public Matrix TraceOver(Wire[] traced) =>
        InTwoParts(traced, [.. Wires.Except(traced)]).Trace(Front, Front.Prime).ToMatrix(Back, Back.Prime);

    /// <summary>The operator with one leg for each of two parts of its wires. The columns' legs are primed.</summary>
    private Tensor<Cyclotomic> InTwoParts(Wire[] front, Wire[] back)
    {
        var (a, b) = (Wire.SizeOf(front), Wire.SizeOf(back));
        return StartingWith([.. front, .. back])
            .Matrix.WithLegs((Front, a), (Back, b), (Front.Prime, a), (Back.Prime, b));
    }

    /// <summary>The same operator with some of its wires moved to the front.</summary>
    private WireFactor StartingWith(Wire[] first)
    {
        Wire[] order = [.. first, .. Wires.Except(first)];
        if (order.SequenceEqual(Wires))
        {
            return this;
        }

        // The basis states are permuted once, and that serves both the rows and the columns.
        var present = new Shape([.. Wires.Select((wire, k) => (new Leg($"wire {k}"), (long)wire.Dimension))]);
        var wanted = present.Select(order.Select(wire => present.Legs[Array.IndexOf(Wires, wire)]));
        int[] image = wanted.Offsets(present.Legs);
        return new(order, Matrix.Rearrange(Matrix.Rows, Matrix.Rows, (row, column) => (image[row], image[column])));
    }
}
