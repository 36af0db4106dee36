namespace MpuExact.Cli;

internal sealed class VerifyCommand : MpuCommand
{
    public const string NoneForRefusal = "a refusal has no certificate, so none is written";

    private const int LabelWidth = 12;

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A certificate that any command wrote, or - for standard input.",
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

    public static Option<string?> CertificateOption() =>
        new("--certificate")
        {
            Description = "Also write a certificate, which 'mpu verify' checks.",
            HelpName = "FILE",
        };

    public override int Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(_file);
        string? script = given.GetValue(_gap);
        Terminal.RequireSafe([path], script);
        var certificate = terminal.Read(path, ICertificate.Parse);
        string? fault = certificate.FindFault();
        bool taken = terminal.DeliverExtra(script, () =>
            Failures.Within(Terminal.NameOf(path), certificate.ToGapScript)
        );

        // A certificate that does not hold has proved nothing, so what it says is not repeated.
        var statement = fault is null ? certificate.Statement : new([], [], []);
        if (given.GetValue(_json))
        {
            terminal.Json(
                new()
                {
                    ["holds"] = fault is null,
                    ["message"] = fault,
                    ["question"] = JsonOutput.List(statement.Question, line => line),
                    ["checked"] = JsonOutput.List(statement.Claims, line => line),
                    ["notCovered"] = JsonOutput.List(statement.NotCovered, line => line),
                }
            );
        }
        else if (!taken)
        {
            terminal.Line(fault is null ? "The certificate holds." : $"The certificate does not hold: {fault}");
            Print("question", statement.Question, terminal);
            Print("checked", statement.Claims, terminal);
            Print("not covered", statement.NotCovered, terminal);
        }

        return fault is null ? ExitCode.Answered : ExitCode.Refuted;
    }

    private static void Print(string label, IReadOnlyList<string> lines, Terminal terminal)
    {
        if (lines.Count > 0)
        {
            // A name with a line break in it must not pass for a line of the statement.
            terminal.Line();
            terminal.Fact(label, string.Join('\n', lines.Select(line => line.ReplaceLineEndings(" "))), LabelWidth);
        }
    }
}
