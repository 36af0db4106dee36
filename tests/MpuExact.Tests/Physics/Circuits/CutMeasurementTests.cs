namespace MpuExact.Tests;

/// <summary>The fast measurements of a circuit, against whole operators.</summary>
public class CutMeasurementTests
{
    /// <summary>
    /// Gross, Nesme, Vogts and Werner: e^(2·ind) is the squared overlap of the evolved algebra of one side with the
    /// algebra of the other, over the same with the sides exchanged.
    /// </summary>
    [Property(MaxTest = 6)]
    public void TheIndexAtACutIsTheRatioOfTheOverlapsOfEvolvedAlgebras(int seed, bool left, byte place)
    {
        const int Sites = 8;
        var circuit = Circuit.Identity(Symmetry.None(2), Sites).ThenShift(left ? -1 : 1).ThenDisorder(1, seed);
        var network = Build(circuit, Sites);
        Cyclotomic Overlap(int[] outputs, int[] inputs)
        {
            Matrix[] paulis =
            [
                Matrix.Identity(2),
                Matrix.Permutation(1, 0),
                Matrix.Diagonal(1, -1),
                Matrix.Permutation(1, 0) * Matrix.Diagonal(1, -1),
            ];
            var elsewhere = network.Inputs(Enumerable.Range(0, Sites)).Except(network.Inputs(inputs)).ToArray();
            var products = paulis.SelectMany(a => paulis.Select(b => a.Kronecker(b)));
            return Cyclotomic.Sum(products.Select(p => Whole(network.Outputs(outputs), p).SwapEcho(elsewhere)));
        }

        int cut = place % Sites;
        int[] before = [cut - 2, cut - 1];
        int[] after = [cut, cut + 1];
        Cyclotomic measured = circuit.InvariantsAt(cut).Index.Exp;
        Assert.Equal(Overlap(after, before) / Overlap(before, after), measured * measured);
        Assert.Equal(left ? Cyclotomic.Fraction(1, 2) : 2, measured);
    }

    [Fact]
    public void TheIndexIsThatOfItsOwnCut()
    {
        // A leak that no circuit can have: one gate hands a qubit from site 3 on to site 4, which keeps it.
        var network = new Network(20, [4]);
        var halves = network.Open(network.Outputs(3), Matrix.Identity(4), Matrix.Identity(4), 2, 2);
        network.Close([halves[0]], Matrix.Identity(2), Matrix.Identity(2), 3, 1);
        network.Close([halves[1], .. network.Outputs(4)], Matrix.Identity(8), Matrix.Identity(8), 4, 1);
        var indices = Enumerable.Range(2, 4).Select(cut => $"{CutFlow.Across(network, cut, 1)}");
        Assert.Equal(["0", "0", "log 2", "0"], indices);
    }

    [Property(MaxTest = 12)]
    public void TheLengthIsThatOfWholeEvolvedOperators(int seed, bool open, bool undo)
    {
        var circuit = Circuit
            .Identity(Catalog.Clock(2, 3), 4, open ? Boundary.Open : Boundary.Ring)
            .ThenDisorder(2, seed);

        // Undoing the last layer leaves the true length short of the light cone.
        var last = ((GateLayer)circuit.Body.Layers[^1]).Gates;
        circuit = undo
            ? circuit
                .ThenGates([.. last.Select(gate => (gate.First, gate.Gate.Unitary.AtZero.Adjoint()))])
                .ThenDisorder(1, ~seed)
            : circuit;
        Assert.Equal(PlainLength(circuit, open ? 4 : 20), circuit.LiebRobinsonLength);
    }

    [Theory]
    [InlineData("czx", 3)]
    [InlineData("z3-refined", 2)]
    [InlineData("index-three-halves", 2)]
    [InlineData("cluster-z3", 2)]
    public void ThePowersOfAModelHaveTheLengthOfWholeEvolvedOperators(string name, int power)
    {
        var circuit = Circuit.FromMpu(Reference.Model(name)).Pow(power);
        Assert.Equal(PlainLength(circuit, 16 * circuit.Sites), circuit.LiebRobinsonLength);
    }

    private static int PlainLength(Circuit circuit, int sites)
    {
        var network = Build(circuit, sites);
        int length = 0;
        for (int site = 0; site < circuit.Sites; site++)
        {
            int d = circuit.Symmetry.Dimension;
            foreach (var generator in (Matrix[])[Catalog.Cycle(d), Matrix.FromEntries(d, d, [(0, 0, 1)])])
            {
                foreach (var wire in network.Evolve(generator, [site]).Support)
                {
                    int source = wire.Sources.First;
                    int distance = circuit.Boundary == Boundary.Open ? source - site : network.Offset(site, source);
                    length = Math.Max(length, Math.Abs(distance));
                }
            }
        }

        return length;
    }

    private static Network Build(Circuit circuit, int sites) =>
        Wiring.Of(circuit.Body, circuit.Sites, sites / circuit.Sites);

    private static ProductOperator Whole(Wire[] wires, Matrix matrix)
    {
        var evolved = new ProductOperator();
        evolved.Put(wires, matrix);
        while (evolved.LatestGate is { } gate)
        {
            evolved.PullBack(gate);
        }

        return evolved;
    }
}
