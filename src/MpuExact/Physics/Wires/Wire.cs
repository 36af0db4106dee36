namespace MpuExact;

/// <summary>One tensor factor between two gates. Wires are equal only to themselves.</summary>
internal sealed class Wire(int dimension)
{
    public int Dimension { get; } = dimension;

    /// <summary>Its place among the wires of its network, in the order in which they were made.</summary>
    public int Number { get; init; }

    /// <summary>The gate that it leaves, or null for an input of the network.</summary>
    public WireGate? Maker { get; set; }

    /// <summary>The leftmost and the rightmost input site from which a path of wires leads to it.</summary>
    public (int First, int Last) Sources { get; init; }

    /// <summary>The wires with which it last made up a site, itself included; none if it never did.</summary>
    public Wire[] Site { get; set; } = [];

    /// <summary>The dimension of several wires together.</summary>
    public static int SizeOf(IEnumerable<Wire> wires) => wires.Aggregate(1, (size, wire) => size * wire.Dimension);
}

/// <summary>An invertible map between two lists of wires, in each of which the first is the most significant.</summary>
internal sealed record WireGate(Wire[] Inputs, Wire[] Outputs, Matrix Matrix, Matrix Inverse);
