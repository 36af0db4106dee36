namespace MpuExact.Cli;

internal sealed class CertifyCommand : MpuCommand
{
    private readonly Argument<string[]> _models = new("MODEL")
    {
        Description = "Model files or circuits in OpenQASM, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> _certificate = new("--certificate")
    {
        Description = "Write a certificate of the one model, for 'mpu verify'.",
        HelpName = "FILE",
    };
    private readonly Option<string?> _gap = VerifyCommand.GapOption();
    private readonly Option<string?> _svg = new("--svg")
    {
        Description = "Plot the SPI of the one model's charges against the angle.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = JsonOption();

    public CertifyCommand()
        : base(
            "certify",
            "Decide whether a model is a symmetric MPU on every ring, and give its invariants.",
            "mpu certify examples/kicked-ising.json",
            "mpu certify examples/charge-pump.json --svg pump.svg",
            "mpu certify examples/bilayer-swap.json --certificate proof.json"
        ) => Declare(_models, _certificate, _gap, _svg, _json);

    protected override bool UsesCharges => true;

    public override int Run(ParseResult given, Terminal terminal)
    {
        string[] paths = given.GetRequiredValue(_models);
        string?[] outputs = [given.GetValue(_certificate), given.GetValue(_gap), Plot.Target(given.GetValue(_svg))];
        if (paths.Length > 1 && outputs.Any(path => path is not null))
        {
            throw new UsageException("a certificate or a plot is for one model at a time");
        }

        Terminal.RequireSafe(paths, outputs);

        // One bad file does not stop the others; the exit code is the gravest.
        int gravest = ExitCode.Answered;
        foreach (var (index, path) in paths.Index())
        {
            gravest = Math.Max(gravest, Failures.Guard(terminal, () => Certify(path, index == 0, given, terminal)));
        }

        return gravest;
    }

    private int Certify(string path, bool isFirst, ParseResult given, Terminal terminal)
    {
        terminal.Caveats.Clear();
        var (model, circuit) = terminal.Read(path, text => Read(text, path, terminal));
        var symmetry = model?.Symmetry ?? terminal.Models.SymmetryOnQubits(terminal);
        if (given.GetValue(_svg) is not null && symmetry.Charges.Count == 0)
        {
            throw new UsageException("--svg plots the flows of a model's 'charges', and this one has none");
        }

        bool bulk = terminal.Models.Bulk;
        var report = Failures.Within(Terminal.NameOf(path), () => model?.Report() ?? circuit!.Report(symmetry, bulk));
        Certificate Create() =>
            model is null ? Certificate.Create(circuit!, symmetry, bulk) : Certificate.Create(model);
        if (report.IsValid && WriteFiles(new(Create), report, given, terminal))
        {
            return ExitCode.Answered;
        }

        if (!report.IsValid && (given.GetValue(_certificate) ?? given.GetValue(_gap)) is not null)
        {
            terminal.Warn(VerifyCommand.NoneForRefusal);
        }

        var view = new ReportView(report, path);
        string? hint = FusionHint.For(model, report.Refusal);
        if (given.GetValue(_json))
        {
            var json = view.ToJson();
            if (hint is not null)
            {
                json["message"] = $"{json["message"]}. {hint}";
            }

            terminal.Json(json);
        }
        else
        {
            if (!isFirst)
            {
                terminal.Line();
            }

            view.Print(terminal);
            if (hint is not null)
            {
                terminal.Line($"{hint}.");
            }
        }

        terminal.Out.Flush();
        return report.IsValid ? ExitCode.Answered : ExitCode.Refuted;
    }

    /// <summary>A circuit is certified as it stands, so that a refusal can name its line.</summary>
    private static (Mpu?, QubitCircuit?) Read(string text, string path, Terminal terminal) =>
        ModelReader.IsQasm(text, path)
            ? (null, terminal.Models.ParseQasm(text, path, terminal))
            : (terminal.Models.Parse(text, path, terminal), null);

    /// <summary>Writes what was asked for, and returns whether that took standard output.</summary>
    private bool WriteFiles(Lazy<Certificate> certificate, Report report, ParseResult given, Terminal terminal)
    {
        bool printedJson = terminal.DeliverExtra(given.GetValue(_certificate), () => certificate.Value.ToJson());
        bool printedScript = terminal.DeliverExtra(given.GetValue(_gap), () => certificate.Value.ToGapScript());
        bool printedPlot = terminal.DeliverExtra(given.GetValue(_svg), () =>
            FlowPlot.Draw([.. report.Invariants!.Flows.Select(charge => charge.Flow!)])
        );
        return printedJson || printedScript || printedPlot;
    }
}
