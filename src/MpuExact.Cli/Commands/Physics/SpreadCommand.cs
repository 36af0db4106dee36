namespace MpuExact.Cli;

internal sealed class SpreadCommand : MpuCommand
{
    private readonly Argument<string> _circuit = PhysicsOptions.CircuitArgument();
    private readonly Option<int> _steps = CountOption("--steps", "The greatest power t.", 1, 3);
    private readonly Option<bool> _boundOnly = new("--bound-only")
    {
        Description = "Leave out the true length, whose cost can grow exponentially in t.",
    };
    private readonly Option<bool> _json = JsonOption();

    public SpreadCommand()
        : base(
            "spread",
            "Compare the Lieb-Robinson length of U^t with the least that the index and SPIs allow.",
            "mpu spread examples/bilayer-swap.json --steps 4"
        ) => Declare(_circuit, _steps, _boundOnly, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        EvolutionLimits.Steps.Check(given.GetValue(_steps));
        string path = given.GetRequiredValue(_circuit);
        var (invariants, circuit) = terminal.Read(path, text => Parse(text, path, terminal));

        // The lengths that are within reach are shown, and the limit is reported after them.
        LimitExceededException? reached = null;
        int? Length(int time)
        {
            try
            {
                terminal.Step($"t = {time}");
                return given.GetValue(_boundOnly) || reached is not null
                    ? null
                    : circuit.Value.Pow(time).LiebRobinsonLength;
            }
            catch (LimitExceededException e)
            {
                reached = e.Within($"the length at t = {time}");
                return null;
            }
        }

        var rows = Enumerable
            .Range(1, given.GetValue(_steps))
            .Select(t => (Time: t, Bound: LiebRobinson.LowerBound(invariants, t), Length: Length(t)));
        if (given.GetValue(_json))
        {
            foreach (var (time, bound, length) in rows)
            {
                terminal.Json(
                    new()
                    {
                        ["time"] = time,
                        ["lowerBound"] = bound,
                        ["length"] = length,
                    }
                );
            }
        }
        else
        {
            terminal.Table(
                ["t", "lower bound", "length"],
                rows.Select(row =>
                    (string[])[$"{row.Time}", $"{row.Bound}", row.Length is int length ? $"{length}" : "not computed"]
                )
            );
        }

        return reached is null ? ExitCode.Answered : throw reached;
    }

    /// <summary>
    /// A model's invariants need no gates, so its bound is within reach even if its standard form is not.
    /// </summary>
    private static (MpuInvariants, Lazy<Circuit>) Parse(string text, string path, Terminal terminal)
    {
        if (terminal.Models.ParseChain(text, path, terminal) is { } circuit)
        {
            return (circuit.InvariantsAt(circuit.Cuts[0]), new(circuit));
        }

        var mpu = terminal.Models.Parse(text, path, terminal);
        return (mpu.Invariants, new(() => Circuit.FromMpu(mpu)));
    }
}
