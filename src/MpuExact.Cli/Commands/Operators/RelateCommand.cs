namespace MpuExact.Cli;

internal sealed class RelateCommand : MpuCommand
{
    private readonly Argument<string> _first = ModelArgument("FIRST");
    private readonly Argument<string> _second = ModelArgument("SECOND");
    private readonly Option<bool> _json = JsonOption();

    public RelateCommand()
        : base(
            "relate",
            "Decide whether two operators are equal, and whether they commute, up to a phase for each site.",
            "mpu relate examples/anomalies/cz.json examples/anomalies/x.json"
        ) => Declare(_first, _second, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var first = terminal.ReadModel(given.GetRequiredValue(_first));
        var second = terminal.ReadModel(given.GetRequiredValue(_second));
        var relation = first.Relate(second);
        if (given.GetValue(_json))
        {
            terminal.Json(
                new()
                {
                    ["equal"] = relation.Equal,
                    ["commute"] = relation.Commute,
                    ["phasePerSite"] = relation.PhaseExpression,
                    ["commutatorPhase"] = relation.CommutatorPhase?.ToString(),
                    ["physical"] = relation.PhysicalDimension,
                    ["unitary"] = relation.AreUnitary,
                    ["parameters"] = JsonOutput.List(relation.Parameters, name => name),
                }
            );
            return ExitCode.Answered;
        }

        Print(relation, terminal);
        return ExitCode.Answered;
    }

    private static void Print(MpuRelation relation, Terminal terminal)
    {
        string factor = relation.AreUnitary ? "phase" : "factor";
        string always = OperatorView.ForAll(relation.Parameters);
        string never =
            $", even up to a {factor} for each site" + (always == "" ? "." : ", unless perhaps at special angles.");
        string Law(string left, string right, string phase) =>
            $"up to a {factor}{always}: {left} = λ^L·{right} on L sites of dimension {relation.PhysicalDimension}, "
            + $"with λ = {phase}.";
        terminal.Line(
            relation switch
            {
                { Equal: true } => $"They are equal on every ring{always}.",
                { PhasePerSite: { } phase } => $"They are equal {Law("FIRST", "SECOND", Terminal.Show(phase))}",
                { PhaseExpression: { } phase } => $"They are equal {Law("FIRST", "SECOND", phase)}",
                _ => $"They are not equal{never}",
            }
        );
        terminal.Line(
            relation switch
            {
                { Commute: true } => $"They commute on every ring{always}.",
                { CommutatorPhase: { } phase } =>
                    $"They commute {Law("FIRST·SECOND", "SECOND·FIRST", Terminal.Show(phase))}",
                _ => $"They do not commute{never}",
            }
        );
    }
}
