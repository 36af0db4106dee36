using System.Globalization;
using System.Text;

namespace Exact.Benchmarks;

/// <summary>
/// Time and peak memory of <c>mpu certify</c> on disordered rings in OpenQASM, beside the most qubits on which Qiskit
/// checks the kicked Ising ring in that time.
/// </summary>
internal sealed class CircuitSuite : ISuite
{
    private const int Qubits = 100;
    private const int Periods = 100;
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(120);

    public string Name => "circuits";

    public string Run(Workbench bench)
    {
        string[] flip = ["--symmetry", "x=X"];
        (string Label, Func<string> Program, string[] Flags, int Periods, bool Symmetric)[] cases =
        [
            ("kicked Ising, 100 qubits, 100 periods", () => KickedIsing(Qubits, Periods), flip, Periods, true),
            ("the same with one stray gate", () => KickedIsing(Qubits, Periods, stray: true), flip, Periods, false),
            (
                "the same under Z, which it breaks",
                () => KickedIsing(Qubits, Periods),
                ["--symmetry", "z=Z"],
                Periods,
                false
            ),
            (
                "kicked Ising, 100 qubits, 1,000 periods",
                () => KickedIsing(Qubits, 10 * Periods),
                flip,
                10 * Periods,
                true
            ),
            ("kicked Ising, 1,000 qubits, 100 periods", () => KickedIsing(10 * Qubits, Periods), flip, Periods, true),
            ("XXZ with its charge, 100 qubits, 100 periods", Xxz, ["--charge", "N=Z"], 0, true),
        ];

        string python = Environment.GetEnvironmentVariable("MPU_QISKIT_PYTHON") ?? "python3";
        using var qiskit = new Peer(
            "Qiskit",
            "name its Python in MPU_QISKIT_PYTHON",
            python,
            Workbench.PeerFile("qiskit_check.py")
        );
        string file = bench.Scratch("circuit.qasm");
        List<string[]> rows = [];
        foreach (var (label, program, flags, periods, symmetric) in cases.Where(row => bench.Includes(row.Label)))
        {
            string text = program();
            File.WriteAllText(file, text);

            // The shell turns the exit code that is expected into 0.
            string expect = $"\"$0\" \"$@\"; test $? = {(symmetric ? 0 : 1)}";
            var run = Processes.Measure(Cap, "sh", ["-c", expect, bench.Mpu, "certify", file, "--json", .. flags]);
            string peer = periods > 0 && qiskit.Version is not null ? Matching(qiskit, periods, run.Time) : "";
            rows.Add([label, $"{text.Count(';') - 3:N0}", $"{run.Time}", run.Memory, peer]);
        }

        string[] header = ["circuit", "gates", "time", "peak memory", $"{qiskit.Version ?? "Qiskit"} takes as long at"];
        return Markdown.Table(header, rows) + qiskit.Note;
    }

    /// <summary>The first number of qubits at which Qiskit takes at least a given time.</summary>
    private static string Matching(Peer qiskit, int periods, Timing ours)
    {
        for (int qubits = 3; ; qubits++)
        {
            var time = qiskit.Measure($"{qubits} {periods}", Cap)!.Value;
            if (time.Seconds >= ours.Seconds)
            {
                return $"{qubits} qubits ({time})";
            }
        }
    }

    /// <summary>As Qiskit writes it in rz, sx and cx, with a different angle on every gate.</summary>
    internal static string KickedIsing(int qubits, int periods, bool stray = false)
    {
        var (text, random) = (Header(qubits), new Random(1));
        for (int period = 0; period < periods; period++)
        {
            foreach (var (a, b) in Bonds(qubits))
            {
                text.Append(CultureInfo.InvariantCulture, $"cx {a},{b};\nrz({Angle(random)}) {b};\ncx {a},{b};\n");
            }

            foreach (string q in Enumerable.Range(0, qubits).Select(qubit => $"q[{qubit}]"))
            {
                text.Append(
                    CultureInfo.InvariantCulture,
                    $"rz(pi/2) {q};\nsx {q};\nrz({Angle(random) + Math.PI}) {q};\n"
                );
                text.Append(CultureInfo.InvariantCulture, $"sx {q};\nrz(5*pi/2) {q};\n");
            }

            text.Append(stray && period == periods / 2 ? "rz(0.3) q[37];\n" : "");
        }

        return text.ToString();
    }

    /// <summary>
    /// The hopping is two rotations that conserve the charge only together, so each bond needs arithmetic.
    /// </summary>
    internal static string Xxz()
    {
        var (text, random) = (Header(Qubits), new Random(1));
        foreach (var (a, b) in Enumerable.Range(0, Periods).SelectMany(_ => Bonds(Qubits)))
        {
            double hopping = Angle(random);
            text.Append(
                CultureInfo.InvariantCulture,
                $"cx {a},{b};\nrx({hopping}) {a};\nrz({Angle(random)}) {b};\ncx {a},{b};\n"
            );
            text.Append(CultureInfo.InvariantCulture, $"ryy({hopping}) {a},{b};\n");
        }

        return text.ToString();
    }

    private static StringBuilder Header(int qubits) =>
        new($"OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[{qubits}];\n");

    private static double Angle(Random random) => random.NextDouble() * Math.PI;

    private static IEnumerable<(string, string)> Bonds(int qubits) =>
        Enumerable
            .Range(0, qubits)
            .OrderBy(left => left % 2)
            .Select(left => ($"q[{left}]", $"q[{(left + 1) % qubits}]"));
}
