namespace Exact.Benchmarks;

/// <summary>
/// For each kind of certificate: the proof alone, the proof with its certificate, and <c>mpu verify</c>.
/// </summary>
internal sealed class CertificateSuite : ISuite
{
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(60);

    public string Name => "certificates";

    public string Run(Workbench bench)
    {
        string certificate = bench.Scratch("certificate.json");
        List<string[]> rows = [];
        void Row(string label, params string[] command)
        {
            if (bench.Includes(label))
            {
                var proof = Processes.Measure(Cap, bench.Mpu, command);
                var writing = Processes.Measure(Cap, bench.Mpu, [.. command, "--certificate", certificate]);
                var check = Processes.Measure(Cap, bench.Mpu, "verify", certificate);
                string size = $"{Markdown.Figure(new FileInfo(certificate).Length / 1024.0)} KiB";
                rows.Add([label, $"{proof.Time}", $"{writing.Time}", $"{check.Time}", size]);
            }
        }

        string Program(string text)
        {
            File.WriteAllText(bench.Scratch("circuit.qasm"), text);
            return bench.Scratch("circuit.qasm");
        }

        static string Model(string name) => Repository.Data($"{name}.json");
        string[] ising = ["--hamiltonian", "J*ZZ + h*X + k*ZXZ", "--couplings", "J,h,k"];
        Row(
            "kicked Ising, 100 qubits, 100 periods",
            "certify",
            Program(CircuitSuite.KickedIsing(100, 100)),
            "--symmetry",
            "x=X"
        );
        Row("XXZ with its charge, 100 qubits, 100 periods", "certify", Program(CircuitSuite.Xxz()), "--charge", "N=Z");
        Row("a periodic circuit with free angles", "certify", Model("circuits/symmetric-as-a-whole"));
        Row("a tensor under SO(3)", "certify", Model("charges/haldane-pump"));
        Row("the Hubbard step under its charges", "certify", Model("symmetries/hubbard-step"));
        Row("`compare` of two tensors", "compare", Model("models/cluster-z3"), Model("models/cluster-z3-inverse"));
        Row("`commutes` with Kramers–Wannier duality", ["commutes", Model("operators/kramers-wannier"), .. ising]);
        Row("`commutes` with a Heisenberg circuit", ["commutes", Model("operators/heisenberg-step"), .. ising]);
        Row("the anomaly of Q₈", "anomaly", Model("anomalies/q8/a"), Model("anomalies/q8/b"));
        Row("the fusion of Rep(A₄)", ["fusion", .. Directory.GetFiles(Repository.Data("fusion/rep-a4"), "*.json")]);
        return Markdown.Table(["question", "proof", "with its certificate", "`verify`", "size"], rows);
    }
}
