using System.Text.Json.Nodes;

namespace Exact.Benchmarks;

/// <summary>
/// Time and peak memory of <c>mpu commutes</c>, <c>conserved</c> and <c>relate</c>. Beside <c>conserved</c> stands a
/// null space in NumPy, whose count must agree.
/// </summary>
internal sealed class OperatorSuite : ISuite
{
    private const string Python = "/usr/bin/python3";

    /// <summary>At range 8 its matrix alone would take 39 GB.</summary>
    private const int LargestRangeOfNumpy = 6;

    private static readonly string[] Models =
    [
        "czx",
        "kramers-wannier",
        "heisenberg-step",
        "kicked-ising",
        "kicked-ising-with-field",
    ];
    private static readonly int[] Ranges = [4, 6, 8];
    private static readonly TimeSpan Cap = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan CapOfNumpy = TimeSpan.FromSeconds(10);

    public string Name => "operators";

    public string Run(Workbench bench)
    {
        bool hasNumpy = Processes.TryOutput(Python, "-c", "import numpy") is not null;
        (string Label, Func<string[]> Cells)[] rows =
        [
            ("`commutes`, the slowest question in the test data", () =>
                Cells(Questions().Select(question => Mpu(bench, question)).MaxBy(run => run.Time.Seconds)!)
            ),
            .. from range in Ranges
            from model in range <= LargestRangeOfNumpy ? Models.Append("golden-chain") : Models
            select (
                $"`conserved`, `{model}`, range {range}",
                (Func<string[]>)(() => Conserved(bench, model, range, hasNumpy))
            ),
            ("`relate`, 20 periods of kicked Ising, written in two ways", () => Related(bench, 20)),
            ("`relate`, 2,000 periods", () => Related(bench, 2000)),
        ];
        string[][] measured =
        [
            .. rows.Where(row => bench.Includes(row.Label)).Select(row => (string[])[row.Label, .. row.Cells()]),
        ];
        return Markdown.Table(["question", "count", "time", "memory", "NumPy", "NumPy / Exact"], measured)
            + (hasNumpy ? "" : "NumPy was not found, so its cells are empty: install python3-numpy.\n");
    }

    private static string Model(string name) => Repository.Data($"operators/{name}.json");

    private static ProcessRun Mpu(Workbench bench, params string[] arguments) =>
        Processes.Measure(Cap, bench.Mpu, [.. arguments, "--json"]);

    private static string[] Cells(ProcessRun run, string count = "", Timing? peer = null) =>
        [count, $"{run.Time}", run.Memory, $"{peer}", Timing.Ratio(peer, run.Time)];

    private static IEnumerable<string[]> Questions() =>
        from text in File.ReadLines(Repository.Data("operators/hamiltonians.jsonl"))
        let line = JsonNode.Parse(text)!
        select (string[])
            [
                "commutes",
                .. line["models"]!.AsArray().Select(name => Model($"{name}")),
                $"--hamiltonian={line["hamiltonian"]}",
                $"--dual={line["dual"] ?? line["hamiltonian"]}",
                $"--couplings={string.Join(",", line["couplings"]!.AsArray())}",
            ];

    private static string[] Conserved(Workbench bench, string model, int range, bool hasNumpy)
    {
        var ours = Mpu(bench, "conserved", Model(model), $"--range={range}");
        string count = ours.Time.Stopped ? "" : $"{JsonNode.Parse(ours.Output)!["count"]}";
        var theirs =
            hasNumpy && range <= LargestRangeOfNumpy && Models.Contains(model)
                ? Processes.Measure(CapOfNumpy, Python, Workbench.PeerFile("nullspace.py"), model, $"{range}")
                : null;
        return theirs is { Time.Stopped: false } && count != "" && theirs.Output.Trim() != count
            ? throw new BenchmarkException(
                $"NumPy counts {theirs.Output.Trim()} for {model} at range {range}, not {count}."
            )
            : Cells(ours, count, theirs?.Time);
    }

    /// <summary>The periods are written out, so that no repeat gives the answer away.</summary>
    private static string[] Related(Workbench bench, int periods)
    {
        string Write(string name, params string[] gates)
        {
            var all = Enumerable.Repeat(gates, periods).SelectMany(period => period);
            string layers = string.Join(",", all.Select(gate => $$"""{"gate": "{{gate}}"}"""));
            string circuit = $$"""{"factors": [2], "layers": [{{layers}}]}""";
            string model = $$"""{"format": "mpu-model/2", "parameters": ["J", "h"], "circuit": {{circuit}} }""";
            File.WriteAllText(bench.Scratch(name), model);
            return bench.Scratch(name);
        }

        return Cells(
            Mpu(
                bench,
                "relate",
                Write("first.json", "RZZ(J)", "RX(h)"),
                Write("second.json", "RZZ(J)", "H", "RZ(h)", "H")
            )
        );
    }
}
