using System.Text;

namespace Exact.Benchmarks;

/// <summary>
/// Small inputs that a plain method would take long over. Each is to be answered, or refused, at once.
/// </summary>
internal sealed class CliffSuite : ISuite
{
    private const int Flips = 12;

    private const string FromPython = """
        import numpy as np, mpuexact
        layers = [np.array([[1, 1], [1, -1]]) / np.sqrt(2), np.diag([1.0, 1, 1, -1])]
        mpuexact.certify(mpuexact.Circuit([gate.copy() for gate in layers * 500]), symmetry={"y": "Y"})
        """;

    private const string SixGates = """
        "factors": [2], "cell": 3, "layers": [
            {"gate": "H", "at": [1]}, {"gate": "exp(I*0.3*ZXZ)", "at": [0]}, {"gate": "fSim(0.7, pi/4)", "at": [2]},
            {"gate": "exp(I*0.2*YY)", "at": [2]}, {"gate": "exp(I*0.9*XYX)", "at": [1]}, {"gate": "RZZ(1)", "at": [2]}]
        """;

    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(10);

    /// <summary>The generators, and the circuit, of models in a format that every release reads.</summary>
    private static readonly (string Label, string Symmetry, string Circuit)[] Circuits =
    [
        ("the shift of dimension 300, as a layer", "", """ "factors": [300], "layers": [{"shift": 1}] """),
        ("a shift with `repeat` 10⁶", "", """ "factors": [2], "layers": [{"shift": 1}], "repeat": 1000000 """),
        ("a gate of range 12", "Z", """ "factors": [2], "layers": [{"gate": "exp(I*pi/4*ZIIIIIIIIIIZ)"}] """),
        ("a cell of 10 qubits", "Z", $""" "factors": [2], "cell": 10, "layers": [{Layers("H", "CZ", "H")}] """),
        ("a cell of 20 qubits", "X", $""" "factors": [2], "cell": 20, "layers": [{Layers("CZ")}] """),
        ("six gates that are not symmetric", "X", SixGates),
    ];

    public string Name => "cliffs";

    public string Run(Workbench bench)
    {
        var rows = new List<string[]>();
        void Row(string label, string command, string? preparation = null)
        {
            if (!bench.Includes(label))
            {
                return;
            }

            // The exit code is printed, as a refusal is a result here.
            ProcessRun Measure(string mpu, string line) =>
                Processes.Measure(Cap, "sh", "-c", $"cd \"$1\"; {line} > /dev/null; echo $?", mpu, bench.Scratch(""));
            if (preparation is not null)
            {
                Measure(bench.Mpu, $"\"$0\" {preparation}");
            }

            var ours = Measure(bench.Mpu, command);
            rows.Add([label, Outcome(ours), $"{ours.Time}", ours.Memory]);
            if (bench.Release is { } release && command.StartsWith('"'))
            {
                var theirs = Measure(release, command);
                Workbench.PrintRatioToRelease($"{label} (release: {Outcome(theirs)})", ours, theirs);
            }
        }

        void Mpu(string label, string arguments, string? preparation = null) =>
            Row(label, $"\"$0\" {arguments} --json", preparation);

        void Model(string label, string symmetry, string circuit)
        {
            string model = $$"""{"format": "mpu-model/2", "symmetry": { {{symmetry}} }, "circuit": { {{circuit}} } }""";
            File.WriteAllText(bench.Scratch("m.json"), model);
            Mpu(label, "certify m.json");
        }

        Mpu("starting, and nothing else", "calc 1");
        Mpu("the shift of dimension 150, as a tensor", "certify m.json", "model shift --dim 150 -o m.json");
        Mpu("the shift of dimension 300, as a tensor", "certify m.json", "model shift --dim 300 -o m.json");
        foreach (var (label, generator, circuit) in Circuits)
        {
            Model(label, generator == "" ? "" : $"\"g\": \"{generator}\"", circuit);
        }

        var flips = Enumerable
            .Range(0, Flips)
            .Select(k => $"\"x{k}\": \"{new string('I', k).PadRight(k + 1, 'X').PadRight(Flips, 'I')}\"");
        string qubits = string.Join(", ", Enumerable.Repeat(2, Flips));
        Model(
            $"a flip of each of {Flips} qubits",
            string.Join(", ", flips),
            $$""" "factors": [{{qubits}}], "layers": [{"shift": 1, "factor": 0}] """
        );
        foreach (string group in (string[])["A5", "D16"])
        {
            Mpu(
                $"`anomaly` of the models for {group}",
                "anomaly g/a.json g/b.json",
                $"model anomalous --group {group} -o g"
            );
        }

        Mpu("H³ of M11", "cohomology M11 --degree 3");
        Mpu("H³ of PSL(2,23)", "cohomology 'PSL(2,23)' --degree 3");

        string drive = Repository.File("examples/kicked-ising.json");
        Mpu(
            "`commutes` with 1,000 periods at free angles",
            $"commutes '{drive}' --hamiltonian 'a*ZZ + b*X + c*Z + d*XX + e*YY' --couplings a,b,c,d,e"
        );
        Mpu("`conserved` for those periods, at range 3", $"conserved '{drive}' --range 3");

        foreach (int d in (int[])[5, 6])
        {
            File.WriteAllBytes(bench.Scratch("gate.npy"), FourierMatrix(d * d));
            Mpu($"`estimate --brickwork` for dimension {d}", "estimate gate.npy --brickwork");
        }

        if (Environment.GetEnvironmentVariable("MPU_QISKIT_PYTHON") is { } python)
        {
            File.WriteAllText(bench.Scratch("arrays.py"), FromPython);
            string settings = $"MPUEXACT_MPU=\"$0\" PYTHONPATH='{Repository.File("python")}'";
            Row("500 times H and CZ as arrays, with starting Python", $"{settings} '{python}' arrays.py");
        }

        return Markdown.Table(["input", "result", "time", "peak memory"], rows);
    }

    private static string Layers(params string[] gates) =>
        string.Join(", ", gates.Select(gate => $$"""{"gate": "{{gate}}"}"""));

    private static string Outcome(ProcessRun run) =>
        run.Output.Trim() switch
        {
            "0" => "answered",
            "1" => "refuted",
            "3" => "over a limit",
            "" => "stopped",
            var code => $"exit code {code}",
        };

    /// <summary>A dense unitary, as a NumPy file.</summary>
    private static byte[] FourierMatrix(int size)
    {
        const int HeaderLength = 118;
        string header = $"{{'descr': '<c16', 'fortran_order': False, 'shape': ({size}, {size}), }}";
        var parts =
            from row in Enumerable.Range(0, size)
            from column in Enumerable.Range(0, size)
            let entry = Complex.FromPolarCoordinates(1 / Math.Sqrt(size), Math.Tau * row * column / size)
            from part in new[] { entry.Real, entry.Imaginary }
            from value in BitConverter.GetBytes(part)
            select value;
        byte[] start = [0x93, .. "NUMPY"u8, 1, 0, HeaderLength, 0];
        return [.. start, .. Encoding.ASCII.GetBytes(header.PadRight(HeaderLength - 1) + "\n"), .. parts];
    }
}
