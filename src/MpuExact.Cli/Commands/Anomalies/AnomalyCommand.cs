namespace MpuExact.Cli;

internal sealed class AnomalyCommand : MpuCommand
{
    private readonly Argument<string[]> _models = new("MODEL")
    {
        Description = "A model file for each generator, or - for standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string[]> _antiunitary = new("--antiunitary")
    {
        Description = "One more generator, which acts as U·K with K the complex conjugation. May be repeated.",
        HelpName = "MODEL",
    };
    private readonly Option<string?> _cocycle = new("--cocycle")
    {
        Description = "Also write the table of the measured cocycle, which 'mpu cocycle' reads.",
        HelpName = "FILE",
    };
    private readonly Option<string?> _certificate = new("--certificate")
    {
        Description = "Also write a certificate, with the fusion tensors, which 'mpu verify' checks.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = JsonOption();

    public AnomalyCommand()
        : base(
            "anomaly",
            "Find the group that some MPUs generate, and its anomaly in H³(G, U(1)).",
            "mpu anomaly examples/anomalies/czx.json",
            "mpu anomaly examples/anomalies/cz.json examples/anomalies/x.json --certificate anomaly.json",
            "mpu anomaly examples/anomalies/czx.json --antiunitary examples/anomalies/z.json"
        ) => Declare(_models, _antiunitary, _cocycle, _certificate, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string[] unitary = given.GetValue(_models) ?? [];
        string[] paths = [.. unitary, .. given.GetValue(_antiunitary) ?? []];
        int[] odd = [.. Enumerable.Range(unitary.Length, paths.Length - unitary.Length)];
        var (table, certificate) = (given.GetValue(_cocycle), given.GetValue(_certificate));
        if (paths.Length == 0)
        {
            throw new UsageException("anomaly needs a MODEL for each generator");
        }

        if (odd.Length > 0 && table is not null)
        {
            throw new UsageException("--cocycle is for unitary groups, and cannot go with --antiunitary");
        }

        Terminal.RequireSafe(paths, table, certificate);
        if (new[] { table, certificate }.All(path => path is not null && Terminal.IsStandardOutput(path)))
        {
            throw new UsageException("only one of --cocycle and --certificate can go to standard output");
        }

        var models = Array.ConvertAll(paths, terminal.ReadModel);
        terminal.Step("closing the group");
        var mpus = MpuGroup.GenerateGraded(models, odd, NamesOf(paths));
        terminal.Step($"measuring the anomaly of a group of order {mpus.Group.Order}");
        var view = new AnomalyView(mpus, paths);

        terminal.Step("writing");
        bool taken = terminal.DeliverExtra(table, () => ThreeCocycleFile.ToJson(mpus.ToCocycleInAnyGauge()));
        taken |= terminal.DeliverExtra(certificate, () => AnomalyCertificate.Create(mpus).ToJson());
        if (taken)
        {
            return ExitCode.Answered;
        }

        if (given.GetValue(_json))
        {
            terminal.Json(view.ToJson());
        }
        else
        {
            view.Print(terminal);
        }
        return ExitCode.Answered;
    }

    /// <summary>
    /// The files' names, if they are distinct and can stand in a word. Otherwise null, for a, b, c, ….
    /// </summary>
    private static string[]? NamesOf(string[] paths)
    {
        static bool FitsInWord(string name) =>
            name is [var first, ..]
            && char.IsLetter(first)
            && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-');
        string[] names = Array.ConvertAll(paths, path => Path.GetFileNameWithoutExtension(path));
        return names.All(FitsInWord) && names.Distinct().Count() == names.Length ? names : null;
    }
}
