using System.Text.RegularExpressions;

namespace MpuExact.Tests;

/// <summary>A parameter's name means nothing outside its own model, even if it is that of a built-in.</summary>
public class RenamingTests
{
    private static readonly string[] Awkward =
    [
        .. "H X Z S T I i E e pi j exp cis dagger RZ P kron math ZZ CZ θ[0] θ[1] _x".Split(' '),
    ];

    /// <summary>Gates in the parameter $, with the built-in constants that each needs.</summary>
    private static readonly string[] Gates =
    [
        "RZ($)",
        "RX(2*$ + pi/3)",
        "H",
        "exp(I*$*ZZ)",
        "S*T",
        "CZ",
        "E(8)*X",
        "RY($*$)",
        "e^(I*pi*$*Z)",
        "dagger(P($))",
    ];

    [Property(MaxTest = 40)]
    public void TheAlgebraCommutesWithRenamingParameters(int seed)
    {
        var random = new Random(seed);
        string[] names = [.. Awkward.OrderBy(_ => random.Next()).Take(2)];
        string[] plain = ["first", "second"];
        string[][] gates = [.. names.Select(name => GatesBeside(name, random))];
        Func<Mpu, Mpu, Mpu>[] operations =
        [
            (a, b) => a * b,
            (a, b) => a.Kronecker(b),
            (a, b) => a.Adjoint() * b.Pow(-2),
            (a, b) => (a * b).Block(2),
        ];
        var operation = operations[random.Next(operations.Length)];

        // The result goes through a file, in which both parameters are declared side by side.
        var direct = operation(Model(plain[0], gates[0]), Model(plain[1], gates[1]));
        var saved = Mpu.Parse(operation(Model(names[0], gates[0]), Model(names[1], gates[1])).ToJson());
        Assert.Equal(names.Order(), saved.PeriodicCircuit!.Parameters.Order());
        Assert.Equal(GatesAtOnePoint(direct, plain), GatesAtOnePoint(saved, names));
        Assert.Equal(direct.Symmetry.Generators, saved.Symmetry.Generators);
    }

    [Theory]
    [InlineData("E(3)^2 E(2)")]
    [InlineData("2^3^2/2 I")]
    [InlineData("1/2j + 2j^2")]
    [InlineData("e^(2πi/3) ζ₈³ - √2")]
    [InlineData("Exp[2 Pi I/5] Sqrt[-3] + 1//2")]
    [InlineData("-2^2 (1 + im) tan(pi/12)")]
    public void ANumberIsTheSameInAGateAsAlone(string number) =>
        Assert.Equal(Cyclotomic.Parse(number) * Matrix.Identity(2), MatrixExpression.Parse($"({number})*Id(2)"));

    private static string[] GatesBeside(string name, Random random)
    {
        var usable = Gates.Where(gate => !Regex.IsMatch(gate, $@"\b{Regex.Escape(name)}\b(?!\()"));
        return ["RZ($)", .. usable.OrderBy(_ => random.Next()).Take(3)];
    }

    private static Mpu Model(string name, string[] gates) =>
        gates
            .Aggregate(PeriodicCircuit.On(2).WithParameters(name), (c, gate) => c.Then(gate.Replace("$", name)))
            .ToMpu(Symmetry.Create(("s", MatrixExpression.Parse("S"))));

    /// <summary>Every gate, with the first parameter at π/5 and the second at π/7.</summary>
    private static List<AngleMatrix> GatesAtOnePoint(Mpu model, string[] names)
    {
        var circuit = model.PeriodicCircuit!.SetToPiTimes(names[0], 1, 5).SetToPiTimes(names[1], 1, 7);
        return [.. circuit.Body.Layers.Cast<GateLayer>().SelectMany(layer => layer.Gates).Select(g => g.Gate.Unitary)];
    }
}
