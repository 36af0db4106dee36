using MpuExact;

namespace Exact.Benchmarks;

/// <summary>Time and peak memory of <c>mpu certify</c> under whole groups.</summary>
internal sealed class SymmetrySuite : ISuite
{
    private const int Layers = 10;
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(60);

    public string Name => "symmetries";

    public string Run(Workbench bench)
    {
        var rows = new List<string[]>();
        void Row(string label, string file)
        {
            if (bench.Includes(label))
            {
                // A refusal, or a limit, is an answer too.
                var run = Processes.Measure(
                    Cap,
                    "sh",
                    "-c",
                    "\"$0\" certify \"$1\" --json; test $? != 2",
                    bench.Mpu,
                    file
                );
                rows.Add([label, $"{run.Time}", run.Memory]);
            }
        }

        void Written(string label, Mpu model)
        {
            string file = bench.Scratch("model.json");
            model.Save(file);
            Row(label, file);
        }

        foreach (
            string file in Directory.GetFiles(Repository.Data("symmetries"), "*.json").Order(StringComparer.Ordinal)
        )
        {
            Row($"`{Path.GetFileNameWithoutExtension(file)}`", file);
        }

        Written("the shift of spins 11/2, under SU(2)", PeriodicCircuit.On(12).ThenShift(1).ToMpu(Spin("11/2")));
        Written("ten Heisenberg layers, with free angles", Heisenberg(layer => $"J{layer}"));
        Written("ten Heisenberg layers, at π/3 to π/12", Heisenberg(layer => $"pi/{layer + 3}"));
        var turn = Generator.Unitary("g", MatrixExpression.Parse("kron((3+4*I*Z)/5, Id(2))"));
        var charge = Generator.OfCharge("N", MatrixExpression.Parse("IZ"));
        Written("components that never close", Mpu.Identity(Symmetry.GeneratedBy(turn, charge)));
        return Markdown.Table(["`mpu certify`", "time", "peak memory"], rows);
    }

    private static Symmetry Spin(string spin) =>
        Symmetry.OfCharges([.. "xyz".Select(axis => ($"S{axis}", MatrixExpression.Parse($"S{axis}({spin})")))]);

    /// <summary>A brickwork of RXX, RYY and RZZ, which are symmetric only together.</summary>
    private static Mpu Heisenberg(Func<int, string> angle)
    {
        var circuit = PeriodicCircuit.On(2, 2).WithParameters([.. Enumerable.Range(0, Layers).Select(n => $"J{n}")]);
        for (int layer = 0; layer < Layers; layer++)
        {
            foreach (char axis in "XYZ")
            {
                circuit = circuit.Then($"R{axis}{axis}({angle(layer)})", layer % 2);
            }
        }

        return circuit.ToMpu(Spin("1/2"));
    }
}
