namespace MpuExact.Tests;

public class QasmWriterTests
{
    [Theory]
    [InlineData("RZZ(h)")]
    [InlineData("fSim(h, J*h/3)")]
    [InlineData("kron(U(h, J, 0.25), T)")]
    [InlineData("iSWAP*kron(RY(0.3), Id(2))")]
    [InlineData("ECR")]
    [InlineData("CX*kron(H, S)")]
    [InlineData("DCX")]
    [InlineData("CRX(pi/4)")]
    public void AGateIsReadBackAsItWasForAllAngles(string gate)
    {
        var model = PeriodicCircuit.On(2, cell: 2).WithParameters("h", "J").Then(gate, 0).ToMpu();
        var expected = Scope.Of(["h", "J"]).Parse(gate).Value;
        AssertSame(expected, model.ToQasm(1), qubits: 2);
    }

    [Theory]
    [InlineData("czx", 4)]
    [InlineData("shift", 4)]
    [InlineData("circuit", 2)]
    public void AModelIsReadBackAsItsOperatorOnTheRing(string name, int sites)
    {
        var model = name switch
        {
            "circuit" => PeriodicCircuit
                .OnFactors([2, 2])
                .Then("CX")
                .ThenShift(-1, 1)
                .ThenOn("kron(CZ, S, T)", 1, 0)
                .Repeated(2)
                .ToMpu(),
            "shift" => PeriodicCircuit.On(2).Then("H").ThenShift(1).ToMpu().AsTensor(),
            _ => Reference.Model(name),
        };
        AssertSame(AngleMatrix.Of(model.OnRing(sites)), model.ToQasm(sites), qubits: 4);
    }

    [Fact]
    public void WhatIsRoundedOrCannotBeWrittenIsSaid()
    {
        static string Of(string gate, int dimension = 2) =>
            PeriodicCircuit.On(dimension).WithParameters("t").Then(gate).ToMpu().ToQasm(3);
        Assert.Contains("rounded", Of("(3*X + 4*Z)/5"));
        Assert.DoesNotContain("rounded", Of("RX(0.3)"));
        Assert.Throws<NotConstructedException>(() => Of("exp(I*t*(3*X + 4*Z)/5)"));
        Assert.Throws<NotConstructedException>(() => Of("exp(-I*t*(Z + 0.7*X))"));
        Assert.Contains("only qubits", Assert.Throws<ArgumentException>(() => Of("shift(3)", 3)).Message);
    }

    /// <summary>A reader drops the global phase, so it is put under a control, on a further qubit.</summary>
    private static void AssertSame(AngleMatrix expected, string program, int qubits)
    {
        string controlled = System.Text.RegularExpressions.Regex.Replace(
            program,
            @"(?m)^gphase(.*);$",
            "qubit c; ctrl @ gphase$1 c;"
        );
        string text = controlled == program ? program + "qubit c;" : controlled;
        var found = Programs.MatrixOf(QubitCircuit.Parse(text, new() { Wires = ["c", "q"], Boundary = Boundary.Open }));
        int[] lower = [.. Enumerable.Range(1 << qubits, 1 << qubits)];
        Assert.True(expected.Equals(found.Map(matrix => matrix.SelectRows(lower).SelectColumns(lower))), program);
    }
}
