namespace MpuExact.Cli;

internal sealed class ApplyCommand : MpuCommand
{
    private readonly Argument<string> _model = ModelArgument();
    private readonly Option<string?> _operator = new("--operator")
    {
        Description = "One local operator M, such as X or ZZ[0,3]. A bare matrix starts at wire 0.",
        HelpName = "M",
    };

    private readonly Option<string?> _hamiltonian = OperatorView.HamiltonianOption(required: false);
    private readonly Option<string?> _state = new("--state")
    {
        Description = "A state in the format mpu-state/1. Its image is written in the same format.",
        HelpName = "FILE",
    };
    private readonly Option<string?> _output = OutputOption();
    private readonly Option<string[]> _couplings = OperatorView.CouplingsOption();
    private readonly Option<int> _steps = CountOption(
        "--steps",
        "How many times the model acts; negative for its inverse.",
        int.MinValue,
        1
    );
    private readonly Option<bool> _json = JsonOption();

    public ApplyCommand()
        : base(
            "apply",
            "Give the image of an operator, a Hamiltonian or a state under a unitary model.",
            "mpu apply examples/operators/czx.json --operator X",
            "mpu apply examples/operators/czx.json --hamiltonian \"J*ZZ + h*X\" --couplings J,h"
        ) => Declare(_model, _operator, _hamiltonian, _state, _couplings, _steps, _output, _json);

    protected override bool UsesCharges => true;

    public override int Run(ParseResult given, Terminal terminal)
    {
        var (local, hamiltonian) = (given.GetValue(_operator), given.GetValue(_hamiltonian));
        if (new[] { local, hamiltonian, given.GetValue(_state) }.Count(text => text is not null) != 1)
        {
            throw new UsageException("apply needs exactly one of --operator, --hamiltonian and --state");
        }

        string[] couplings = OperatorView.Couplings(given.GetValue(_couplings));
        if (couplings.Length > 0 && hamiltonian is null)
        {
            throw new UsageException("--couplings is for --hamiltonian");
        }

        var model = terminal.ReadModel(given.GetRequiredValue(_model));
        int steps = given.GetValue(_steps);
        if (given.GetValue(_state) is { } path)
        {
            Terminal.RequireSafe([given.GetRequiredValue(_model), path], given.GetValue(_output));
            string image = model.Apply(terminal.Read(path, Mps.Parse), steps).ToJson();
            terminal.Deliver(
                given.GetValue(_output),
                given.GetValue(_json) ? JsonOutput.Line(JsonNode.Parse(image)) + "\n" : image
            );
            return ExitCode.Answered;
        }

        if (given.GetValue(_output) is not null)
        {
            throw new UsageException("--output is for --state");
        }

        OperatorSum After(int times) =>
            local is null
                ? model.ApplyToHamiltonian(hamiltonian!, couplings, times)
                : model.ApplyToOperator(local, times);
        var before = Failures.Within(local is null ? "--hamiltonian" : "--operator", () => After(0));
        var after = After(steps);
        if (given.GetValue(_json))
        {
            terminal.Json(
                new()
                {
                    ["terms"] = OperatorView.Terms(after),
                    ["expression"] = after.Expression,
                    ["given"] = before.ToString(OperatorView.Spell),
                    ["image"] = after.ToString(OperatorView.Spell),
                    ["steps"] = steps,
                    ["wires"] = OperatorView.Wires(after.Wires),
                }
            );
            return ExitCode.Answered;
        }

        Print(before, after, steps, terminal);
        return ExitCode.Answered;
    }

    private static void Print(OperatorSum before, OperatorSum after, int steps, Terminal terminal)
    {
        const int MostOnALine = 4;
        string name = before.IsOverCells ? "H" : "M";
        string image = steps == 1 ? $"U·{name}·U†" : $"U^{steps}·{name}·U^{-(long)steps}";
        terminal.Line($"{name} = {OperatorView.Show(before)}");
        if (after.IsOverCells || after.Terms.Count <= MostOnALine)
        {
            terminal.Line($"{image} = {OperatorView.Show(after)}");
        }
        else
        {
            terminal.Line($"{image} has {after.Terms.Count:N0} terms:");
            terminal.Table(
                ["word", "coefficient"],
                after.Terms.Select(term =>
                    (IReadOnlyList<string>)
                        [term.Reading, term.Value is { } value ? Terminal.Show(value) : term.Coefficient]
                )
            );
        }

        OperatorView.DescribeWires(after.Wires, terminal);
    }
}
