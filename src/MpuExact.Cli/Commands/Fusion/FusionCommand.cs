namespace MpuExact.Cli;

internal sealed class FusionCommand : MpuCommand
{
    private readonly Argument<string[]> _models = new("MODEL")
    {
        Description = "A model file for each generator, unitary or not, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> _table = new("--output", "-o")
    {
        Description = "Also write the table of F-symbols, which 'mpu category' reads.",
        HelpName = "TABLE",
    };
    private readonly Option<string?> _objects = new("--objects")
    {
        Description = "Also write a model for each object into this folder; with --json, - puts them into the answer.",
        HelpName = "DIR",
    };
    private readonly Option<string?> _certificate = new("--certificate")
    {
        Description = "Also write a certificate, with the fusion tensors, which 'mpu verify' checks.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = JsonOption();

    public FusionCommand()
        : base(
            "fusion",
            "Find the fusion rules and F-symbols of operators that need not be unitary.",
            "mpu fusion examples/fusion/D.json",
            "mpu fusion examples/fusion/tau.json -o fibonacci.json --certificate fusion.json"
        ) => Declare(_models, _table, _objects, _certificate, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string[] paths = given.GetRequiredValue(_models);
        var (table, folder, certificate) = (
            given.GetValue(_table),
            given.GetValue(_objects),
            given.GetValue(_certificate)
        );
        bool json = given.GetValue(_json);
        bool withModels = json && folder == "-";
        folder = withModels ? null : folder;
        RequireOutputs(paths, table, folder, certificate);

        var fusion = Generate(paths, json, terminal);
        terminal.Step($"measuring the F-symbols of {fusion.Rank} objects");
        var view = new FusionView(fusion, paths);

        terminal.Step("writing");
        if (folder is not null)
        {
            WriteObjects(fusion, folder, paths, [table, certificate], terminal);
        }

        bool taken = terminal.DeliverExtra(certificate, () => FusionCertificate.Create(fusion).ToJson());
        if (fusion.Table is { } symbols)
        {
            taken |= terminal.DeliverExtra(table, symbols.ToJson);
        }
        else if (table is not null)
        {
            terminal.Note($"no table was written, as there are no F-symbols: {fusion.WhyThereAreNoSymbols}");
            taken |= Terminal.IsStandardOutput(table);
        }

        if (!taken && json)
        {
            terminal.Json(view.ToJson(withModels));
        }
        else if (!taken)
        {
            view.Print(terminal);
        }

        return ExitCode.Answered;
    }

    private static void RequireOutputs(string[] paths, string? table, string? folder, string? certificate)
    {
        Terminal.RequireSafe(paths, table, certificate);
        if (new[] { table, certificate }.All(path => path is not null && Terminal.IsStandardOutput(path)))
        {
            throw new UsageException("only one of --output and --certificate can go to standard output");
        }

        if (folder is "" or "-" || File.Exists(folder))
        {
            throw new UsageException($"--objects needs a folder, which '{folder}' is not");
        }
    }

    /// <summary>Past a limit, the rules so far are shown before the error.</summary>
    private static MpoFusion Generate(string[] paths, bool json, Terminal terminal)
    {
        var operators = Array.ConvertAll(paths, path => terminal.ReadModel(path).ToMpo());
        var steps = new List<FusionStep>();
        void Report(FusionStep step)
        {
            steps.Add(step);
            terminal.Step($"{step.Names.Count} objects after {steps.Count} products");
        }

        try
        {
            terminal.Step("splitting the models into blocks");
            return MpoFusion.Generate(operators, NamesOf(paths), Report);
        }
        catch (LimitExceededException) when (steps.Count > 0)
        {
            FusionView.ShowUnfinished(steps, json, terminal);
            throw;
        }
    }

    /// <summary>The files' names, if they are distinct and plain. Otherwise null, for a, b, c, ….</summary>
    private static string[]? NamesOf(string[] paths)
    {
        static bool IsPlain(string name) =>
            name is [var first, ..]
            && char.IsLetterOrDigit(first)
            && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-');

        // Only the unit is called 1, and it gets that name in any case.
        string[] names =
        [
            .. paths.Select(path => Path.GetFileNameWithoutExtension(path)).Select(name => name == "1" ? "one" : name),
        ];
        return names.All(IsPlain) && names.Distinct(StringComparer.OrdinalIgnoreCase).Count() == names.Length
            ? names
            : null;
    }

    private static void WriteObjects(
        MpoFusion fusion,
        string folder,
        string[] inputs,
        string?[] others,
        Terminal terminal
    )
    {
        string[] files = [.. fusion.Objects.Select(each => Path.Combine(folder, $"{each.Name}.json"))];
        Directory.CreateDirectory(folder);
        Terminal.RequireSafe(inputs, [.. files, .. others]);
        foreach (var (file, each) in files.Zip(fusion.Objects))
        {
            terminal.Deliver(file, Mpu.FromTensor(MpuTensor.Of(each.Block.Operator)).ToJson());
        }
    }
}
