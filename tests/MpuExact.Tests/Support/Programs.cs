namespace MpuExact.Tests;

/// <summary>Short programs in OpenQASM, and their matrices by plain multiplication.</summary>
internal static class Programs
{
    /// <summary>The program on a register q, in its declared order. Its own text starts on line 2.</summary>
    public static QubitCircuit On(int qubits, string body, Boundary? boundary = null) =>
        QubitCircuit.Parse(
            $"OPENQASM 3.0; include \"stdgates.inc\"; qubit[{qubits}] q;\n{body}",
            new() { Wires = ["q"], Boundary = boundary }
        );

    /// <summary>
    /// Generators such as <c>x=X</c>, charges such as <c>+n=Z</c>, and antiunitary ones such as <c>*t=Y</c>.
    /// </summary>
    public static Symmetry Under(params string[] generators) =>
        QubitCircuit.SymmetryOf([
            .. from text in generators
            let matrix = MatrixExpression.Parse(text.Split('=')[1])
            let kind = text[0] switch
            {
                '+' => GeneratorKind.Charge,
                '*' => GeneratorKind.Antiunitary,
                _ => GeneratorKind.Unitary,
            }
            select Generator.Create(text.Split('=')[0].TrimStart('+', '*'), kind, matrix),
        ]);

    public static AngleMatrix MatrixOf(QubitCircuit circuit)
    {
        int wires = circuit.Wires.Count;
        return circuit.Sequence.Gates.Aggregate(AngleMatrix.Of(Matrix.Identity(1 << wires)), (product, placed) =>
            SiteOrder.Embed(placed.Gate.Unitary, 2, circuit.WiresUnder(placed), wires) * product
        );
    }
}
