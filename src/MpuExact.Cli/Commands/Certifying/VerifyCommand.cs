namespace MpuExact.Cli;

internal sealed class VerifyCommand : MpuCommand
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A certificate of a model, an anomaly or fusion rules, or - for standard input.",
    };
    private readonly Option<string?> _gap = GapOption();
    private readonly Option<bool> _json = JsonOption();

    public VerifyCommand()
        : base(
            "verify",
            "Check a certificate by multiplying and comparing, without the code that made it.",
            "mpu certify examples/bilayer-swap.json --certificate proof.json",
            "mpu verify proof.json --gap proof.g"
        ) => Declare(_file, _gap, _json);

    public static Option<string?> GapOption() =>
        new("--gap") { Description = "Also write the certificate and its check as a GAP script.", HelpName = "FILE" };

    public override int Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(_file);
        string? script = given.GetValue(_gap);
        Terminal.RequireSafe([path], script);
        var (text, isAnomaly, isFusion) = terminal.Read(path, text =>
            (text, AnomalyCertificate.Recognises(text), FusionCertificate.Recognises(text))
        );
        T InFile<T>(Func<T> step) => Failures.Within(Terminal.NameOf(path), step);

        string? fault;
        bool taken = false;
        if (!isAnomaly && !isFusion)
        {
            var certificate = InFile(() => Certificate.Parse(text));
            fault = certificate.FindFault();
            taken = terminal.DeliverExtra(script, () => InFile(certificate.ToGapScript));
        }
        else if (script is null)
        {
            fault = isAnomaly
                ? InFile(() => AnomalyCertificate.Parse(text)).FindFault()
                : InFile(() => FusionCertificate.Parse(text)).FindFault();
        }
        else
        {
            string subject = isAnomaly ? "an anomaly" : "fusion rules";
            throw new UsageException($"--gap takes the certificate of one model, and this is that of {subject}");
        }

        if (given.GetValue(_json))
        {
            terminal.Json(new() { ["holds"] = fault is null, ["message"] = fault });
        }
        else if (!taken)
        {
            terminal.Line(fault is null ? "The certificate holds." : $"The certificate does not hold: {fault}");
        }

        return fault is null ? ExitCode.Answered : ExitCode.Refuted;
    }
}
