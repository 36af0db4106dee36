namespace MpuExact.Tests;

public class QasmReaderTests
{
    [Theory]
    [InlineData("cx q[1], q[0];", "SWAP*CX*SWAP")]
    [InlineData("h q;", "kron(H, H)")]
    [InlineData("let a = q[1:1]; let b = q[{0}]; cx b, a;", "CX")]
    [InlineData("ctrl @ rz(pi/3) q[0], q[1];", "CRZ(pi/3)")]
    [InlineData("negctrl @ x q[0], q[1];", "XI*CX*XI")]
    [InlineData("ctrl @ gphase(0.3) q[0];", "kron(P(0.3), Id(2))")]
    [InlineData(
        "gate g(t) a { gphase(t); h a; s a; } ctrl @ inv @ g(t) q[0], q[1];",
        "dagger(CS*CH*kron(P(t), Id(2)))"
    )]
    [InlineData("pow(1/2) @ x q[0]; pow(-3) @ t q[1];", "kron(SX, dagger(T)^3)")]
    [InlineData("pow(0.5) @ rz(0.6) q[0]; pow(2) @ u2(0, pi) q[1];", "kron(RZ(0.3), Id(2))")]
    [InlineData("u3(t, 0.2, pi/4) q[0];", "kron(U(t, 0.2, pi/4), Id(2))")]
    [InlineData("rzz(2*t*t/3 - 1e-3) q[0], q[-1];", "RZZ(2*t*t/3 - 0.001)")]
    [InlineData("for int i in [0:2:4] { p(pi/2**i) q[i % 2]; }", "kron(P(21*pi/16), Id(2))")]
    [InlineData("for uint i in {1, 0} if (i == 1) x q[i]; else z q[i];", "ZX")]
    [InlineData("int n = 0; while (true) { n += 1; if (n > 2) break; s q[0]; }", "ZI")]
    [InlineData(
        "def f(float a, qubit[2] r) -> float { rx(a) r[1]; return 2*a; } rx(f(t, q)) q[0];",
        "kron(RX(2*t), RX(t))"
    )]
    [InlineData("const array[float[64], 2] a = {0.1, 0.2}; rz(a[1]) q[0];", "kron(RZ(0.2), Id(2))")]
    [InlineData("uint[2] k = 0b10; for int i in [0:1] { if (bool(k[i])) x q[i]; }", "IX")]
    [InlineData("gate h a { x a; } /* mine */ box { h q[0]; } // not the standard one", "XI")]
    [InlineData("reset q; x q[0]; barrier q; delay[20ns] q; bit[2] c; c[0] = measure q[0]; z q[1];", "XZ")]
    [InlineData("defcal x $0 { play(d, {w}); }\npragma any thing\n@note\nx q[0];", "XI")]
    [InlineData("rz(1.5707963267948966) q[0]; rx(pi*-0.3333333333) q[1];", "kron(RZ(pi/2), RX(-pi/3))")]
    [InlineData("rz(1.5707963267949966) q[0]; rx(1.5708) q[1];", "kron(RZ(1.5707963267949966), RX(1.5708))")]
    public void AProgramIsTheOperatorThatItSpells(string body, string expected) =>
        Assert.Equal(
            Scope.Of(["t"]).Parse(expected).Value,
            Programs.MatrixOf(Programs.On(2, $"input float t; {body}"))
        );

    [Fact]
    public void VersionTwoHasItsOwnPowersAndSeveralRegisters()
    {
        var circuit = QubitCircuit.Parse(
            "OPENQASM 2.0;\r\ninclude \"qelib1.inc\";\r\nqreg a[1]; qreg input[1]; creg c[1];\r\n"
                + "cu1(pi/2^2) a[0],input[0]; measure a -> c;"
        );
        Assert.Equal(MatrixExpression.Parse("CP(pi/4)"), Programs.MatrixOf(circuit).Exact);
        Assert.Equal(["a[0]", "input[0]"], circuit.WireNames);
        Assert.Contains("1 final measurement", Assert.Single(circuit.Notes));
    }

    [Theory]
    [InlineData("cz $7, $3; cz $3, $9; x $9;", "7 3 9", Boundary.Open)]
    [InlineData("cz $0, $5; cz $5, $1; cz $1, $3; cz $3, $0;", "0 3 1 5", Boundary.Ring)]
    [InlineData("cz $2, $1; cz $2, $3; cz $2, $0;", "0 1 2 3", Boundary.Open)]
    [InlineData("cz $0, $2; x $1;", "0 1 2", Boundary.Ring)]
    [InlineData(
        "qubit[6] q; for int i in [0:5] { cz q[i], q[(i+1)%6]; cz q[i], q[(i+2)%6]; }",
        "0 1 2 3 4 5",
        Boundary.Ring
    )]
    public void TheWiresFollowAPathOrACycleAndOtherwiseKeepTheirOrder(string body, string wires, Boundary boundary)
    {
        var circuit = QubitCircuit.Parse($"include \"stdgates.inc\"; {body}");
        Assert.Equal((wires, boundary), (string.Join(' ', circuit.Wires), circuit.Boundary));
    }

    [Fact]
    public void OptionsGiveTheWiresTheInputsAndTheOpaqueGates()
    {
        const string Text = "qubit[3] q;\n@mpu.name θ[0]\ninput angle a; opaque g a, b; g q[0], q[1]; U(0, 0, a) q[1];";
        var options = new QasmOptions
        {
            Wires = ["1-0"],
            Gates = new Dictionary<string, Matrix> { ["g"] = MatrixExpression.Parse("CX") },
        };
        var set = QubitCircuit.Parse(
            Text,
            options with
            {
                Settings = new Dictionary<string, string> { ["θ[0]"] = "pi" },
            }
        );

        Assert.Equal(["θ[0]"], QubitCircuit.Parse(Text, options).Parameters);
        Assert.Equal(MatrixExpression.Parse("ZI*SWAP*CX*SWAP"), Programs.MatrixOf(set).Exact);
        Assert.Contains(
            "q[1] has a gate",
            Assert
                .Throws<ArgumentException>(() => QubitCircuit.Parse(Text, options with { Wires = ["0", "q[2]"] }))
                .Message
        );
        Assert.Equal(
            RemedyKind.GiveGate,
            Remedy.Of(Assert.Throws<InputException>(() => QubitCircuit.Parse(Text)))!.Kind
        );
    }

    [Theory]
    [InlineData("x q[0]\nx q[1];", "line 2, column 7", "expected ';'")]
    [InlineData("  cnto q[0], q[1];", "line 2, column 3", "is not defined")]
    [InlineData("rzx q[0], q[1];", "line 2, column 1", "takes 1 angle, not 0")]
    [InlineData("x q[2];", "line 2, column 5", "out of range")]
    [InlineData("cx q[0], q[0];", "line 2, column 1", "same qubit twice")]
    [InlineData("rx(1/0) q[0];", "line 2, column 5", "division by zero")]
    [InlineData("rx(y) q[0];", "line 2, column 4", "'y' is not declared")]
    [InlineData("gate g a { g a; }", "line 2, column 12", "recursive")]
    [InlineData("gate f a { g a; } gate g a { f a; } g q[0];", "line 2, column 12", "recursive")]
    [InlineData("gate f a { x q[1]; } f q[0];", "line 2, column 1", "not among its own")]
    [InlineData("include \"missing.inc\";", "line 2, column 1", "cannot include")]
    [InlineData("h q[0];\nmeasure q[0];\nh q[0];", "line 3, column 1", "measurement in the middle")]
    [InlineData("bit c = 0; measure q[0] -> c;\nif (c == 1) x q[1];", "line 3, column 7", "measurement at line 2")]
    [InlineData("h q[0]; reset q[0];", "line 2, column 9", "reset in the middle")]
    [InlineData("pow(0.5) @ rz(7) q[0];", "line 2, column 1", "no integer")]
    [InlineData("rx(2**2**2**2**2**2) q[0];", "line 2, column 8", "exponent")]
    [InlineData("x $0;", "line 2, column 1", "physical qubits")]
    [InlineData("/* x q[0];", "line 2, column 1", "never closed")]
    public void AnErrorNamesItsLineItsColumnAndItsCause(string body, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Programs.On(2, body));
        Assert.Contains(cause, error.Cause);
        Assert.Equal(place, error.Place);
    }

    [Theory]
    [InlineData("for int i in [1:1000000000] x q[0];")]
    [InlineData("for int i in [1:1000] for int j in [1:1000] for int k in [1:1000] x q[0];")]
    [InlineData("pow(1000000000) @ u2(1, 1) q[0];")]
    [InlineData("qubit[1000000000] r;")]
    public void AProgramThatIsTooLongIsRefusedBeforeItIsWrittenOut(string body)
    {
        var error = Assert.Throws<LimitExceededException>(() => Programs.On(2, body));
        Assert.True(error.Size >= 1_000_000_000 && error.Place!.StartsWith("line 2", StringComparison.Ordinal));
    }

    [Fact]
    public void DoublingDefinitionsEndlessLoopsAndDeepNestingAreRefused()
    {
        var doubling = Enumerable.Range(1, 60).Select(k => $"gate g{k} a {{ g{k - 1} a; g{k - 1} a; }}");
        Assert.Throws<LimitExceededException>(() =>
            Programs.On(2, $"gate g0 a {{ x a; }} {string.Concat(doubling)} g60 q;")
        );
        Assert.Throws<InputException>(() => Programs.On(2, $"rx({new string('(', 1_000_000)}"));

        using var limit = CircuitLimits.Gates.Override(1000);
        Assert.Throws<LimitExceededException>(() => Programs.On(2, "while (true) { }"));
    }

    [Property(MaxTest = 400)]
    public void ADamagedProgramIsReadOrRefusedWithAPlace(int seed)
    {
        const string Sample = """
            OPENQASM 3.0; include "stdgates.inc"; input float t; const int n = 4; qubit[n] q; bit[n] c;
            gate g(a) x, y { ctrl @ rz(a/2) x, y; inv @ pow(2) @ s y; gphase(-a); }
            def f(qubit[2] r, float b) -> int { g(b) r[0], r[1]; return 1; }
            array[float, 2] w = {0.25, 1.5707963267948966}; let half = q[0:1] ++ q[{3}];
            for int i in [0:n-2] { if (i % 2 == 0) { f(q[i:i+1], t*w[1]); } else cx q[i], q[i+1]; }
            pow(1/2) @ swap q[0], q[1]; rx(sin(1e-1)) half; barrier q; c = measure q;
            """;
        var random = new Random(seed);
        var tokens = System.Text.RegularExpressions.Regex.Split(Sample, @"(\W)").Where(token => token != "").ToList();
        string[] extra =
        [
            "$1",
            "99999999999",
            "0",
            "-",
            "**",
            "<<",
            "while",
            "break",
            "end",
            "\"",
            "é",
            "\0",
            "'",
            "1e999",
        ];
        for (int edit = random.Next(1, 4); edit > 0; edit--)
        {
            int place = random.Next(tokens.Count);
            string other = random.Next(3) == 0 ? extra[random.Next(extra.Length)] : tokens[random.Next(tokens.Count)];
            tokens[place] = new[] { "", other, tokens[place] + other }[random.Next(3)];
        }

        using var limit = CircuitLimits.Gates.Override(2000);
        var error = Record.Exception(() => QubitCircuit.Parse(string.Concat(tokens)));
        bool isPlaced = error is InputException { Place: var at } && at.StartsWith("line ", StringComparison.Ordinal);
        Assert.True(isPlaced || error is null or LimitExceededException, $"{error}\n{string.Concat(tokens)}");
    }
}
