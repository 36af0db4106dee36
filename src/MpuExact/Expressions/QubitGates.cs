namespace MpuExact;

/// <summary>
/// The gates on qubits that have names. The first qubit is the most significant. A C before a name adds a control as
/// the first qubit, and dg after one takes the adjoint.
/// </summary>
internal static class QubitGates
{
    private const int MostControls = 16;

    private static readonly Cyclotomic I = Cyclotomic.I;
    private static readonly Matrix X = Matrix.Permutation(1, 0);
    private static readonly Matrix Y = Matrix.FromRows([0, -I], [I, 0]);
    private static readonly Matrix Z = Matrix.Diagonal(1, -1);

    /// <summary>The gate with a name that takes no arguments, or null.</summary>
    public static Matrix? Constant(string name)
    {
        var (controls, target) = SplitControls(name);
        var gate = target is [.. var plain, 'd', 'g'] ? Uncontrolled(plain)?.Adjoint() : Uncontrolled(target);
        return gate is null ? null : Controlled(Quantity.Of(gate), controls).Value.Exact;
    }

    /// <summary>The number of angles of a gate that has some, and otherwise null.</summary>
    public static int? Arity(string name) =>
        SplitControls(name).Target switch
        {
            "P" or "U1" => 1,
            "fSim" or "R" or "U2" => 2,
            "U" or "U3" => 3,
            ['R', .. var word] when IsPauliWord(word) => 1,
            _ => null,
        };

    public static Quantity Evaluate(string name, IReadOnlyList<Quantity> angles)
    {
        var (controls, target) = SplitControls(name);
        var quarterTurn = Quantity.Of(Cyclotomic.Fraction(1, 2)) * Quantity.Of(Monomial.Pi);
        var gate = target switch
        {
            "P" or "U1" => Phase(angles[0]),
            "U2" => Euler(quarterTurn, angles[0], angles[1]),
            "U" or "U3" => Euler(angles[0], angles[1], angles[2]),
            "R" => Phase(angles[1]) * Rotation("X", angles[0]) * Phase(-angles[1]),
            "fSim" => Rotation("XX", angles[0]) * Rotation("YY", angles[0]) * Controlled(Phase(-angles[1]), 1),
            _ => Rotation(target[1..], angles[0]),
        };
        return Controlled(gate, controls);
    }

    private static (int Controls, string Target) SplitControls(string name)
    {
        int controls = name.Take(MostControls).TakeWhile(letter => letter == 'C').Count();
        return (controls, controls > 0 && name[controls..] == "NOT" ? "X" : name[controls..]);
    }

    private static Matrix? Uncontrolled(string name) =>
        name switch
        {
            "H" => (X + Z) / Cyclotomic.Sqrt(2),
            "S" => Matrix.Diagonal(1, I),
            "T" => Matrix.Diagonal(1, Cyclotomic.E(8)),
            "SX" => ((1 + I) * Matrix.Identity(2) + (1 - I) * X) / 2,
            "SWAP" => Matrix.Swap(2, 2),
            "iSWAP" => Matrix.DirectSum(Matrix.Identity(1), I * X, Matrix.Identity(1)),
            "DCX" => Matrix.Permutation(0, 3, 1, 2),
            "ECR" => (Pauli("XI") - Pauli("YX")) / Cyclotomic.Sqrt(2),
            _ => IsPauliWord(name) ? Pauli(name) : null,
        };

    private static Quantity Controlled(Quantity gate, int controls)
    {
        var (off, on) = (Quantity.Of(Matrix.Diagonal(1, 0)), Quantity.Of(Matrix.Diagonal(0, 1)));
        for (int control = 0; control < controls; control++)
        {
            gate = off.Kronecker(Quantity.Of(Matrix.Identity(gate.Value.Rows))) + on.Kronecker(gate);
        }

        return gate;
    }

    private static bool IsPauliWord(string word) => word is not ("" or "I") && word.All("IXYZ".Contains);

    private static Matrix Pauli(string word)
    {
        MpuLimits.Physical.Check(Powers.Capped(2, word.Length));
        static Matrix Letter(char letter) =>
            letter switch
            {
                'X' => X,
                'Y' => Y,
                'Z' => Z,
                _ => Matrix.Identity(2),
            };
        return word.Select(Letter).Aggregate((a, b) => a.Kronecker(b));
    }

    /// <summary>exp(−iθ·P/2), for a Pauli word P.</summary>
    private static Quantity Rotation(string word, Quantity angle)
    {
        var pauli = Pauli(word);
        var phase = Exponential.Phase(Quantity.Of(Cyclotomic.Fraction(1, 2)) * angle);
        var identity = Matrix.Identity(pauli.Rows);
        return phase.Adjoint() * Quantity.Of((identity + pauli) / 2) + phase * Quantity.Of((identity - pauli) / 2);
    }

    /// <summary>e^(iθ) on |1⟩.</summary>
    private static Quantity Phase(Quantity angle) =>
        Quantity.Of(Matrix.Diagonal(1, 0)) + Exponential.Phase(angle) * Quantity.Of(Matrix.Diagonal(0, 1));

    /// <summary>U(θ, φ, λ) = P(φ)·RY(θ)·P(λ).</summary>
    private static Quantity Euler(Quantity theta, Quantity phi, Quantity lambda) =>
        Phase(phi) * Rotation("Y", theta) * Phase(lambda);
}
