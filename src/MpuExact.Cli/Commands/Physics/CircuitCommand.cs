namespace MpuExact.Cli;

internal sealed class CircuitCommand : MpuCommand
{
    private readonly Argument<string> _circuit = PhysicsOptions.CircuitArgument();
    private readonly Option<int> _sites = CountOption(
        "--sites",
        "The length of the ring, when the file is a model; 0 picks a short one.",
        0,
        0
    );
    private readonly Option<int> _disorder = CountOption(
        "--disorder",
        "Append this many layers of random symmetric gates.",
        0,
        0
    );
    private readonly Option<int> _seed = CountOption("--seed", "The seed of the disorder.", 0, 0);
    private readonly Option<string?> _save = new("--save")
    {
        Description = "Also write the circuit, with its disorder, to this file.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = JsonOption();

    public CircuitCommand()
        : base(
            "circuit",
            "Give the Lieb-Robinson length of an inhomogeneous circuit, and its invariants at every cut.",
            "mpu circuit examples/counterflow-circuit.json",
            "mpu circuit examples/bilayer-swap.json --sites 6 --disorder 1"
        ) => Declare(_circuit, _sites, _disorder, _seed, _save, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(_circuit);
        string? save = given.GetValue(_save);
        Terminal.RequireSafe([path], save);
        int sites = given.GetValue(_sites);
        Circuit Parse(string text) =>
            terminal.Models.ParseChain(text, path, terminal)
            ?? Circuit.FromMpu(terminal.Models.Parse(text, path, terminal));
        var clean = sites > 0 ? Circuit.FromMpu(terminal.ReadModel(path), sites) : terminal.Read(path, Parse);
        var circuit = clean.ThenDisorder(given.GetValue(_disorder), given.GetValue(_seed));
        if (terminal.DeliverExtra(save, circuit.ToJson))
        {
            return ExitCode.Answered;
        }

        // One cut is measured first, so that a circuit that is not symmetric is refused before anything is printed.
        _ = circuit.InvariantsAt(circuit.Cuts[0]);
        terminal.Step("the Lieb-Robinson length");
        int length = circuit.LiebRobinsonLength;
        terminal.Step("the cuts");
        var cuts = circuit.Cuts.Select(cut => (Cut: cut, Invariants: circuit.InvariantsAt(cut)));
        if (given.GetValue(_json))
        {
            foreach (var (cut, invariants) in cuts)
            {
                var json = invariants.ToJson();
                json.Insert(0, "cut", (JsonNode)cut);
                json["liebRobinsonLength"] = length;
                terminal.Json(json);
            }

            return ExitCode.Answered;
        }

        string shape = circuit.Boundary == Boundary.Ring ? "ring" : "open chain";
        terminal.Line($"A symmetric {shape} of {circuit.Sites} sites, with Lieb-Robinson length {length}.");
        terminal.Line();
        string Name(int cut) => $"{Integers.Mod(cut - 1, circuit.Sites)}|{cut}";
        InvariantsView.Print(terminal, "cut", cuts.Select(c => (Name(c.Cut), c.Invariants)));
        return ExitCode.Answered;
    }
}
