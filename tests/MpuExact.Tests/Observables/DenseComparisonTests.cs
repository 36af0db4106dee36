using static MpuExact.Tests.OperatorData;

namespace MpuExact.Tests;

/// <summary>Operators and sums, against their matrices on small rings.</summary>
public class DenseComparisonTests
{
    private static readonly string[] QubitGates =
    [
        "CZ",
        "H",
        "T",
        "X",
        "RZZ(pi/2)",
        "RX(pi/3)",
        "CP(pi/2)",
        "RXX(pi/3)",
    ];
    private static readonly string[] QubitTerms = ["X", "Z", "ZZ", "XX", "YY", "XY", "ZXZ", "ZIZ"];
    private static readonly string[] QutritGates =
    [
        "shift(3)",
        "clock(3)",
        "exp(2*pi*I/3*kron(Sz(1),Sz(1)))",
        "exp(I*pi*Sx(1))",
    ];
    private static readonly string[] QutritTerms =
    [
        "Sz(1)",
        "Sx(1)",
        "shift(3)",
        "Sz(1)^2",
        "kron(clock(3),clock(3)^2)",
    ];

    [Property(MaxTest = 12)]
    public void AnImageIsTheConjugatedMatrix(int seed)
    {
        var random = new Random(seed);
        var (d, wires, gates, terms) = Chain(random);
        var circuit = Circuit(random, d, gates);
        var model = random.Next(3) switch
        {
            0 => circuit,
            1 => circuit.AsTensor(),
            _ => circuit.AsRule(),
        };
        var (u, local, steps) = (circuit.OnRing(wires), random.GetItems(terms[..2], 1)[0], 2 * random.Next(2) - 1);
        var (forwards, back) = steps > 0 ? (u, u.Adjoint()) : (u.Adjoint(), u);
        Assert.Equal(forwards * OnRing(local, 0, d, wires) * back, OnRing(model.ApplyToOperator(local, steps), wires));
        Assert.Equal(
            forwards * Sum(local, d, wires) * back,
            OnRing(model.ApplyToHamiltonian(local, steps: steps), wires)
        );
    }

    [Property(MaxTest = 16)]
    public void TheConditionsAreThoseOfTheCommutators(int seed)
    {
        var random = new Random(seed);
        var (d, wires, gates, terms) = Chain(random);
        var circuit = Circuit(random, d, gates);
        var model = random.Next(4) switch
        {
            0 => circuit,
            1 => Mpu.FromTensor(
                MpuTensor.Of(circuit.ToMpo() + Mpo.OnSite(MatrixExpression.Parse(terms[1]) + Matrix.Identity(d)))
            ),
            2 => Mpu.FromTensor(MpuTensor.Of(circuit.ToMpo().Weighted(2))),
            _ => d == 2 ? Model(random.Next(2) == 0 ? "kramers-wannier" : "golden-chain") : circuit.AsTensor(),
        };
        random.Shuffle(terms);
        string[] couplings = ["a", "b", "c", "e", "f"];
        var answer = model.Commutes(
            string.Join("+", couplings.Zip(terms, (name, term) => $"{name}*{term}")),
            couplings
        );

        var o = model.OnRing(wires);
        var commutators = terms
            .Take(couplings.Length)
            .Select(term => Sum(term, d, wires))
            .Select(h => (h * o - o * h).Rearrange(1, o.Rows * o.Rows, (row, column) => (0, row * o.Rows + column)));
        Assert.Equal(Matrix.Stack(commutators).Transpose().RowReduce().Basis, answer.Conditions);
    }

    [Theory]
    [InlineData("kramers-wannier")]
    [InlineData("golden-chain")]
    [InlineData("heisenberg-step")]
    public void AConservedSumCommutesOnTheShortestRingClaimed(string name)
    {
        var model = Model(name);
        Assert.All(model.Conserved(3), sum =>
        {
            var (o, h) = (model.OnRing(sum.Cells), OnRing(sum, sum.Cells * sum.Wires.Count));
            Assert.Equal(h * o, o * h);
        });
    }

    private static (int D, int Wires, string[] Gates, string[] Terms) Chain(Random random) =>
        random.Next(3) == 0 ? (3, 4, QutritGates, [.. QutritTerms]) : (2, 6, QubitGates, [.. QubitTerms]);

    private static Mpu Circuit(Random random, int d, string[] gates)
    {
        var circuit = random
            .GetItems(gates, d == 2 ? 2 : 1)
            .Aggregate(PeriodicCircuit.On(d), (layers, gate) => layers.Then(gate));
        return circuit.ThenShift(random.Next(-1, 2)).ToMpu();
    }

    private static Matrix Sum(string term, int d, int wires) =>
        Enumerable.Range(0, wires).Select(first => OnRing(term, first, d, wires)).Aggregate((a, b) => a + b);
}
