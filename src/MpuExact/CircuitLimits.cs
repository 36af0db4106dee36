namespace MpuExact;

/// <summary>The limits on circuits that are read from OpenQASM.</summary>
public static class CircuitLimits
{
    /// <summary>The number of qubits that a program declares.</summary>
    public static Limit Qubits { get; } = new("qubits", "the number of qubits of a circuit", 1 << 20, 1 << 24);

    /// <summary>The length of a program, with its loops and definitions written out.</summary>
    public static Limit Gates { get; } =
        new("gates", "the number of gates or steps of a circuit, written out", 1 << 22, 1 << 28);

    /// <summary>How far the symmetry is followed while it is away.</summary>
    public static Limit Defect { get; } =
        new("defect", "the number of entries of what a circuit has made of the symmetry", 1 << 14, 1 << 22);

    /// <summary>Every limit above.</summary>
    public static IReadOnlyList<Limit> All { get; } = [Qubits, Gates, Defect];
}
