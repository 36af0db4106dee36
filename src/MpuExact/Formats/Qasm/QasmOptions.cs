namespace MpuExact;

/// <summary>What an OpenQASM program leaves open.</summary>
public sealed record QasmOptions
{
    /// <summary>
    /// The qubits in the order of the chain, or null to take it from the gates. An item is a qubit's number, a range
    /// such as <c>0-11</c> or <c>11-0</c>, a qubit such as <c>q[3]</c> or <c>$3</c>, or a whole register.
    /// </summary>
    public IReadOnlyList<string>? Wires { get; init; }

    /// <summary>The kind of chain, or null to take it from the gates.</summary>
    public Boundary? Boundary { get; init; }

    /// <summary>An angle such as <c>pi/4</c> for some inputs, by name. Other names are ignored.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The matrices of gates that the program declares as opaque, or does not define. A gate's first qubit is the most
    /// significant.
    /// </summary>
    public IReadOnlyDictionary<string, Matrix> Gates { get; init; } = new Dictionary<string, Matrix>();

    /// <summary>The folder whose files may be included, or null for the standard libraries alone.</summary>
    public string? Folder { get; init; }

    /// <summary>The texts of files that may be included, by name, which go before those of the folder.</summary>
    internal IReadOnlyDictionary<string, string> Included { get; init; } = new Dictionary<string, string>();
}
