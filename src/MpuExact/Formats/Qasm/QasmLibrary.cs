using System.Collections.Concurrent;

namespace MpuExact;

/// <summary>
/// The gates of qelib1.inc and stdgates.inc, and those that Qiskit adds, with Qiskit's matrices and phases. Each is a
/// gate that <see cref="QubitGates"/> names, or is defined from those.
/// </summary>
internal static class QasmLibrary
{
    /// <summary>What every program knows.</summary>
    public const string BuiltIn = """
        gate U(theta, phi, lambda) a { p(lambda) a; ry(theta) a; p(phi) a; }
        gate CX a, b { cx a, b; }
        """;

    /// <summary>What a program knows once it has included a standard library, beside <see cref="Primitive"/>.</summary>
    public const string Included = """
        gate u(theta, phi, lambda) a { U(theta, phi, lambda) a; }
        gate u3(theta, phi, lambda) a { U(theta, phi, lambda) a; }
        gate u2(phi, lambda) a { U(pi/2, phi, lambda) a; }
        gate u0(time) a { id a; }
        gate r(theta, phi) a { rz(-phi) a; rx(theta) a; rz(phi) a; }
        gate cu3(theta, phi, lambda) c, a { cp(lambda) c, a; cry(theta) c, a; cp(phi) c, a; }
        gate cu(theta, phi, lambda, gamma) c, a { p(gamma) c; cu3(theta, phi, lambda) c, a; }
        gate xx_plus_yy(theta, beta) a, b { rz(beta) a; rxx(theta/2) a, b; ryy(theta/2) a, b; rz(-beta) a; }
        gate xx_minus_yy(theta, beta) a, b { rz(-beta) b; rxx(theta/2) a, b; ryy(-theta/2) a, b; rz(beta) b; }
        gate rccx a, b, c { cz a, c; ccx a, b, c; cs a, b; }
        gate rc3x a, b, c, d { ccz a, b, d; cs a, b; c3x a, b, c, d; ctrl @ cs a, b, c; }
        """;

    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["cnot"] = "CX",
        ["phase"] = "P",
        ["u1"] = "P",
        ["cphase"] = "CP",
        ["cu1"] = "CP",
        ["c3x"] = "CCCX",
        ["c4x"] = "CCCCX",
        ["c3sqrtx"] = "CCCSX",
        ["iswap"] = "iSWAP",
    };

    private static readonly string[] SameNames =
    [
        .. "x y z h s sdg t tdg sx sxdg p rx ry rz cx cy cz ch cs csdg csx cp crx cry crz".Split(' '),
        .. "swap cswap ccx ccz ecr dcx rxx ryy rzz rzx".Split(' '),
    ];

    private static readonly ConcurrentDictionary<string, object?> Made = [];

    /// <summary>The names of the primitive gates.</summary>
    public static IReadOnlyList<string> Names { get; } = ["id", .. SameNames, .. OtherNames.Keys];

    /// <summary>The axis of gphase, which acts on no qubit.</summary>
    public static RotationAxis GlobalPhase { get; } = new([(1, Matrix.Identity(1))]);

    public static bool IsStandardFile(string name) => name is "qelib1.inc" or "stdgates.inc";

    /// <summary>
    /// A <see cref="Gate"/> without angles, the <see cref="RotationAxis"/> of one with an angle, or null.
    /// </summary>
    public static object? Primitive(string name) =>
        Made.TryGetValue(name, out object? known) ? known
        : Names.Contains(name) ? Made.GetOrAdd(name, Make)
        : null;

    private static object Make(string name)
    {
        string own = OtherNames.GetValueOrDefault(name)
            ?? name.ToUpperInvariant().Replace("DG", "dg", StringComparison.Ordinal);
        return (name == "id" ? Matrix.Identity(2) : QubitGates.Constant(own)) is { } matrix
            ? Gate.Of(matrix)
            : RotationAxis.Of(QubitGates.Evaluate(own, [Quantity.Of(Monomial.Of("θ"))]).Value);
    }
}
