namespace MpuExact.Cli;

internal sealed class CompareCommand : MpuCommand
{
    private readonly Argument<string> _first = ModelArgument("FIRST"),
        _second = ModelArgument("SECOND");
    private readonly Option<string?> _certificate = VerifyCommand.CertificateOption();
    private readonly Option<bool> _json = JsonOption();

    public CompareCommand()
        : base(
            "compare",
            "Decide whether two MPUs are equivalent, and strongly equivalent.",
            "mpu compare examples/bilayer-swap.json examples/identity.json"
        ) => Declare(_first, _second, _certificate, _json);

    protected override bool UsesCharges => true;

    public override int Run(ParseResult given, Terminal terminal)
    {
        string[] paths = [given.GetRequiredValue(_first), given.GetRequiredValue(_second)];
        Terminal.RequireSafe(paths, given.GetValue(_certificate));
        var models = Array.ConvertAll(paths, terminal.ReadModel);
        foreach (var (path, model) in paths.Zip(models))
        {
            if (model.Certify().Refusal is not { } refusal)
            {
                continue;
            }

            terminal.Warn($"{Terminal.NameOf(path)} {ReportView.Outcome(refusal)}: {Advice.For(refusal)}");
            if (given.GetValue(_certificate) is not null)
            {
                terminal.Warn(VerifyCommand.NoneForRefusal);
            }

            return ExitCode.Refuted;
        }

        var comparison = models[0].Compare(models[1]);
        if (
            terminal.DeliverExtra(given.GetValue(_certificate), () =>
                ComparisonCertificate.Create(models[0], models[1]).ToJson()
            )
        )
        {
            return ExitCode.Answered;
        }

        if (given.GetValue(_json))
        {
            terminal.Json(
                new()
                {
                    ["equivalent"] = comparison.Equivalence,
                    ["stronglyEquivalent"] = comparison.StronglyEquivalent,
                    ["reason"] = comparison.Reason,
                    ["invariant"] = comparison.Invariant is { } invariant ? JsonOutput.Name(invariant) : null,
                    ["element"] = comparison.Element is int g ? comparison.Group.Describe(g) : null,
                }
            );
            return ExitCode.Answered;
        }

        string verdict = (comparison.Equivalence, comparison.StronglyEquivalent) switch
        {
            (false, _) => "Not equivalent",
            (null, false) => "Not strongly equivalent, and plain equivalence is undecided",
            (null, _) => "The verdict is undecided",
            (true, null) => "Equivalent",
            (true, false) => "Equivalent, but not strongly",
            (true, true) => "Strongly equivalent",
        };
        terminal.Line($"{verdict}: {comparison.Reason}.");
        return ExitCode.Answered;
    }
}
