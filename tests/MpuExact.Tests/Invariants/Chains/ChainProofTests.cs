using static MpuExact.Tests.Programs;

namespace MpuExact.Tests;

public class ChainProofTests
{
    private const string Cluster = "for int i in [0:10] cz q[i], q[i+1];";

    private static readonly Symmetry Flip = Under("x=X");
    private static readonly Symmetry Sublattices = Under("e=XI", "o=IX");

    private static readonly (string Symmetry, string[] Gates)[] Families =
    [
        ("x=X", ["rx(0.3) A", "rzz(t) A, B", "swap A, B", "sx A"]),
        ("w=P(2*pi/3)", ["rz(t) A", "cp(0.7) A, B", "xx_plus_yy(0.2, t) A, B", "iswap A, B"]),
        ("+n=Z", ["t A", "crz(t) A, B", "xx_plus_yy(pi/2, 0.1) A, B", "swap A, B"]),
        ("*t=Y", ["rz(t) A", "rx(0.4) A", "swap A, B", "h A"]),
        ("s=SWAP", ["h q", "rz(pi/4) q"]),
    ];

    [Property(MaxTest = 60)]
    public void TheVerdictIsThatOfTheWholeMatrix(int seed)
    {
        var random = new Random(seed);
        var (generator, gates) = Families[random.Next(Families.Length)];
        string Any(string[] choices)
        {
            int[] qubits = [0, 1, 2, 3];
            random.Shuffle(qubits);
            return choices[random.Next(choices.Length)].Replace("A", $"q[{qubits[0]}]").Replace("B", $"q[{qubits[1]}]")
                + ";\n";
        }

        string[] others = ["h A", "cx A, B", "ry(0.3) A", "z A", "cz A, B"];
        string frame = Any(others);
        string Step(int _) =>
            random.Next(8) switch
            {
                0 => Any(others),
                1 => $"{frame}inv @ {frame}",
                2 => frame + Any(gates) + $"inv @ {frame}",
                _ => Any(gates),
            };
        var circuit = On(4, "input float t;\n" + string.Concat(Enumerable.Range(0, 4).Select(Step)), Boundary.Open);

        var symmetry = Under(generator);
        var whole = AngleMatrix.Of(symmetry.All[0].OnSites(symmetry.Dimension == 2 ? 4 : 2).Matrix);
        var matrix = MatrixOf(circuit);
        var image = symmetry.All[0].IsAntiunitary ? whole * matrix.Conjugate() : whole * matrix;
        var ratio = (matrix * whole).Adjoint() * image;
        bool isPhase = ratio.Terms.All(term => term.Matrix.AsScalar() is not null);
        Assert.Equal(
            symmetry.All[0].IsAntiunitary ? isPhase : image.Equals(matrix * whole),
            circuit.Certify(symmetry).IsValid
        );
    }

    [Theory]
    [InlineData("cz q[i], q[j];", 1, "e=XI", "o=IX")]
    [InlineData("swap q[i], q[j];", 2, "w=kron(P(2*pi/3), Id(2))", "+n=(1-ZI)/2 + 2*IZ")]
    [InlineData("swap q[i], q[j]; rz(0.1) q[j];", 2, "+n=IZ + ZI/3", "s=kron(Id(2), S)")]
    [InlineData("cx q[i], q[j]; rx(0.4) q[i]; cx q[j], q[i]; inv @ cx q[j], q[i]; cx q[i], q[j];", 2, "x=X")]
    public void ARingHasTheInvariantsOfItsPeriodicModel(string bond, int step, params string[] generators)
    {
        string Layer(int first) => $"for int i in [{first}:{step}:7] {{ int j = (i + 1) % 8; {bond} }}";
        AssertAsPeriodic(
            On(8, step == 1 ? Layer(0) : Layer(0) + Layer(1) + Layer(0) + Layer(1) + "id q;"),
            Under(generators)
        );
    }

    [Theory]
    [InlineData("for int i in [0:7] cz q[i], q[(i+1)%8];", "*t=XX", 2)]
    [InlineData("ry(0.3) q; cx q[0], q[1]; ry(0.1) q[1];", "*t=Id(2)", 1)]
    [InlineData("p(0.3) q; rx(0.1) q[2];", "*t=Y", 1)]
    [InlineData("rx(0.3) q[1]; cx q[1], q[2];", "*t=Id(2)", null)]
    [InlineData("x q[0];", "*t=Id(2) *u=Z", null)]
    public void AnAntiunitaryGeneratorIsKeptUpToOneOverallPhase(string body, string generators, int? order)
    {
        var report = On(8, body, Boundary.Ring).Report(Under(generators.Split(' ')));
        Assert.Equal(order, (int?)report.ToJson()["cohomology"]?["order"]);
        Assert.Contains(report.Notes, note => note.Contains("overall phase"));
    }

    [Fact]
    public void AClassOfOrderFourKeepsItsOrientation()
    {
        // Each pair of qubits is a site of dimension 4, and the bonds have CZ₄ and its inverse in turn.
        const string Body = """
            gate cz4(s) a, b, c, d { cp(s*pi/2) b, d; cz a, d; cz b, c; }
            for int i in [0:2:14] cz4(1 - i % 4) q[i], q[i+1], q[(i+2)%16], q[(i+3)%16];
            """;
        var circuit = On(16, Body, Boundary.Ring);
        var symmetry = Under("a=kron(shift(4), Id(4))", "b=kron(Id(4), shift(4))");
        Assert.Equal(4, circuit.Certify(symmetry).Invariants!.Class.Order);
        AssertAsPeriodic(circuit, symmetry);
    }

    [Theory]
    [InlineData("rz(0.3) q[20];")]
    [InlineData("h q[20];")]
    [InlineData("z q[20];")]
    [InlineData("rz(pi/1024) q[20];")]
    [InlineData("cx q[20], q[21];")]
    public void OneStrayGateInADeepCircuitIsRefusedWithItsLine(string stray)
    {
        var report = On(40, $"{KickedIsing(40, 12)}\n{stray}\n{KickedIsing(40, 12)}").Report(Flip);
        Assert.Contains("at line 3, on q[20]", report.Refusal!.Message);
        Assert.Contains("without that line", report.Refusal.Message);
    }

    [Theory]
    [InlineData("z=Z", "")]
    [InlineData("+n=Z", "")]
    [InlineData("x=X", "rz(0.3) q[7];")]
    public void ASymmetryThatIsLostEverywhereIsRefutedToFirstOrder(string generator, string stray) =>
        Assert.False(On(40, stray + KickedIsing(40, 12) + stray).Certify(Under(generator)).IsValid);

    [Fact]
    public void AWideCircuitIsRefutedFromOneNarrowLightCone()
    {
        string staircase =
            "for int i in [0:28] { ry(0.1 + i) q[i]; t q[i]; ch q[i], q[i+1]; ry(pi*0.1234567891) q[i]; }";
        var push = new Push(On(30, staircase).Sequence, new(Flip, 2, 1));
        Assert.Equal(0, LightCone.BrokenPart(push));
        Assert.Null(LightCone.BrokenPart(new(On(30, KickedIsing(30, 1)).Sequence, push.Table)));
        Assert.Null(FirstOrder.BrokenPart(new(On(30, KickedIsing(30, 2)).Sequence, push.Table), Flip));
    }

    [Theory]
    [InlineData("0.1", "0.2", "-0.3", true)]
    [InlineData("0.1", "0.2", "-0.30000000000000004", false)]
    [InlineData("pi*0.37", "pi*0.63", "-pi", true)]
    [InlineData("pi*0.37", "pi*0.62", "-pi", false)]
    [InlineData("sqrt(2)", "sqrt(8)", "-sqrt(18)", true)]
    [InlineData("sin(1)", "1", "-1 - sin(1)", true)]
    [InlineData("sin(1)**2", "cos(1)**2", "-1", null)]
    [InlineData("1 + sqrt(2)", "-1", "-sqrt(2)", null)]
    [InlineData("pi*0.1", "pi*0.1", "-pi*0.2", true)]
    [InlineData("pi*0.1343642441", "pi*0.6156357559", "-pi*0.75", true)]
    [InlineData("pi*0.100001", "pi*0.100001", "-pi*0.200002", null)]
    public void TheVerdictIsAboutTheNumbersGivenOrThereIsNone(string a, string b, string c, bool? symmetric)
    {
        var circuit = On(2, $"rz({a}) q[0]; rz({b}) q[0]; rz({c}) q[0];");
        if (symmetric is null)
        {
            Assert.Contains("undecided", Assert.Throws<NotConstructedException>(() => circuit.Certify(Flip)).Message);
            return;
        }

        Assert.Equal(symmetric, circuit.Certify(Flip).IsValid);
    }

    [Fact]
    public void ARingIsOnePeriodOfAnInfiniteChain()
    {
        // On three qubits this is the identity. On the chain, the last gate joins another pair than the others do.
        const string Folded = "cx q[0], q[1]; cx q[1], q[2]; cx q[0], q[1]; cx q[1], q[2]; cx q[0], q[2];";
        Assert.True(On(3, Folded, Boundary.Open).Certify(Under("+n=Z")).IsValid);
        Assert.Contains(
            "as one period of an infinite",
            On(3, Folded, Boundary.Ring).Certify(Under("+n=Z")).Refusal!.Message
        );
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("z q[0];", false)]
    public void APhaseForEachPeriodIsSeenWhenADefectClosesRoundTheRing(string extra, bool symmetric)
    {
        // The idle gate joins the one block of the ring to its own copy. Z gives the phase −1, which pairs would hide.
        PlacedGate[] gates = [new(Gate.Of(Matrix.Identity(4)), [1, 2]), .. On(2, extra).Sequence.Gates];
        var symmetry = Under("s=CZ*XI");
        var ring = new GateSequence(Chain.Finite([2], 2, Boundary.Ring), gates);
        var verdict = new ChainProof(symmetry, new(symmetry, 2, 2)).Of(ring);
        Assert.IsType(symmetric ? typeof(ChainVerdict.Symmetric) : typeof(ChainVerdict.Broken), verdict);
    }

    [Theory]
    [InlineData("", "", true)]
    [InlineData("", "rx(0.2) q; rzz(0.3) q[0], q[2];", true)]
    [InlineData("", "rz(0.2) q[6];", false)]
    [InlineData("for int t in [0:9] { rx(0.2 + t) q; for int i in [0:9] rzz(0.3) q[i], q[i+2]; }", "", true)]
    [InlineData("", "for int t in [0:9] { rx(0.2 + t) q; for int i in [0:9] rzz(0.3) q[i], q[i+2]; }", true)]
    public void AnOpenClusterEntanglerIsSymmetricOnlyUpToItsEnds(string before, string after, bool inBulk)
    {
        using var limit = CircuitLimits.Defect.Override(Push.Small);
        var circuit = On(12, before + Cluster + after);
        Assert.False(circuit.Certify(Sublattices).IsValid);
        Assert.Equal(inBulk ? 2 : null, circuit.Certify(Sublattices, bulk: true).Invariants?.Class.Order);
    }

    [Fact]
    public void AChainOfOddLengthIsFilledUpAndARingIsNot()
    {
        var report = On(13, Cluster + "cz q[11], q[12];").Report(Sublattices, bulk: true);
        Assert.Equal(SolutionKind.Cohomology, report.Invariants!.Kind);
        Assert.Contains(report.Notes, note => note.Contains("1 more idle wire"));
        Assert.Throws<ArgumentException>(() => On(3, "cz q[0], q[1];", Boundary.Ring).Certify(Sublattices));
    }

    [Fact]
    public void ADefectPastTheLimitIsUndecidedAndNoRefusal()
    {
        var circuit = On(
            4,
            "h q[0]; t q[0]; cx q[0], q[1]; cx q[1], q[2]; cx q[1], q[2]; cx q[0], q[1]; tdg q[0]; h q[0];"
        );
        Assert.True(circuit.Certify(Under("h=H")).IsValid);

        using var limit = CircuitLimits.Defect.Override(4);
        Assert.Contains("line 2", Assert.Throws<LimitExceededException>(() => circuit.Certify(Under("h=H"))).Message);
    }

    /// <summary>On one line, as a compiler breaks it up, with a different angle on every gate.</summary>
    private static string KickedIsing(int qubits, int periods) =>
        $"for int t in [1:{periods}] {{ for int k in [0:1] for int i in [k:2:{qubits - 1}] "
        + $"{{ int j = (i + 1) % {qubits}; "
        + "cx q[i], q[j]; rz(0.01*i + 0.003*t) q[j]; cx q[i], q[j]; } "
        + $"for int i in [0:{qubits - 1}] "
        + "{ rz(pi/2) q[i]; sx q[i]; rz(0.02*i + t) q[i]; sx q[i]; rz(pi/2) q[i]; } }";

    private static void AssertAsPeriodic(QubitCircuit circuit, Symmetry symmetry)
    {
        var periodic = circuit.ToMpu(symmetry);
        Assert.Equal(symmetry.Dimension == 2 ? 4 : symmetry.Dimension, periodic.PeriodicCircuit!.Chain.CellDimension);
        var comparison = periodic.Compare(
            new(new ChainForm(circuit, QubitCircuit.WiresOf(symmetry), bulk: false), symmetry)
        );
        Assert.Null(comparison.Invariant);
    }
}
