namespace MpuExact.Cli;

internal sealed class PhasesCommand : MpuCommand
{
    private const string Outside = "outside the subgroup that was found";

    private readonly Argument<string> _subject = new("GROUP|MODEL")
    {
        Description = "With --rho a group, as for 'mpu table'. Otherwise a model file, or - for standard input.",
    };
    private readonly Option<string?> _rho = new("--rho")
    {
        Description = "The on-site representation: a multiplicity for each row of 'mpu table'.",
        HelpName = "M,M,…",
    };
    private readonly Option<bool> _linear = new("--linear") { Description = "Only the phases of trivial class." };
    private readonly Option<string?> _locate = new("--locate")
    {
        Description =
            "Give the coordinates of each line of this file: {\"block\": k, \"x\": […], \"y\": […]}, "
            + "or a line of 'mpu search --json'; - is standard input.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = JsonOption();

    public PhasesCommand()
        : base(
            "phases",
            "List all strong phases of a representation, and locate a model or solutions among them.",
            "mpu phases Z3 --rho 2,1,0",
            "mpu phases examples/bilayer-swap.json",
            "mpu search Z2 --rho 6,2 --json | mpu phases Z2 --rho 6,2 --locate -"
        ) => Declare(_subject, _rho, _linear, _locate, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string subject = given.GetRequiredValue(_subject);
        bool linear = given.GetValue(_linear);
        bool json = given.GetValue(_json);
        string? rho = given.GetValue(_rho);
        var model = rho is null ? ReadModel(terminal, subject) : null;
        if (model?.Certify().Refusal is { } refusal)
        {
            terminal.Warn($"{Terminal.NameOf(subject)} is not a symmetric MPU: {Advice.For(refusal)}");
            return ExitCode.Refuted;
        }

        var phases = model?.Phases(linear) ?? PhaseGroup.Of(ReadRho(subject, rho!), linear);
        if (given.GetValue(_locate) is { } path)
        {
            return PrintLocated(terminal, phases, terminal.Read(path, text => PhaseFormat.Locate(phases, text)), json);
        }

        if (model is not null)
        {
            return PrintModel(terminal, phases, model, json);
        }

        if (json)
        {
            terminal.Json(phases.ToJson());
        }
        else
        {
            PhasesView.Print(terminal, phases);
        }

        return ExitCode.Answered;
    }

    private static Mpu ReadModel(Terminal terminal, string path) =>
        path == "-" || terminal.Files?.Holds(path) == true || Path.Exists(path)
            ? terminal.ReadModel(path)
            : throw new UsageException(
                $"{path}: there is no such file; for a group, give its representation with --rho"
            );

    private static Character ReadRho(string name, string text)
    {
        var table = Notation.GroupWithTable(name, callerShowsOrder: false).CharacterTable;
        int[] counts = Notation.Counts(text, "--rho");
        if (counts.Length != table.Count)
        {
            throw new UsageException(
                $"--rho takes {table.Count} multiplicities, one for each row of 'mpu table', not {counts.Length}"
            );
        }

        return counts.Any(count => count > 0)
            ? table.FromMultiplicities(counts)
            : throw new UsageException("--rho is zero: a site needs at least one state");
    }

    private static int PrintModel(Terminal terminal, PhaseGroup phases, Mpu model, bool json)
    {
        if (phases.IsLinearOnly && !model.Invariants.Class.IsTrivial)
        {
            throw new UsageException($"--linear: the model's class is {model.Invariants.Class}, which is not trivial");
        }

        var coordinates = model.CoordinatesIn(phases);
        if (json)
        {
            var answer = phases.ToJson();
            answer["coordinates"] = coordinates is null ? null : PhaseFormat.ToJson(coordinates);
            terminal.Json(answer);
        }
        else
        {
            PhasesView.Print(terminal, phases);
            terminal.Line();
            terminal.Line($"The model's phase is {(coordinates is null ? Outside : PhasesView.Product(coordinates))}.");
        }

        return coordinates is null ? NotLocated(terminal, "the model") : ExitCode.Answered;
    }

    private static int PrintLocated(
        Terminal terminal,
        PhaseGroup phases,
        IReadOnlyList<IReadOnlyList<BigInteger>?> located,
        bool json
    )
    {
        if (json)
        {
            foreach (var coordinates in located)
            {
                terminal.Json(new() { ["coordinates"] = coordinates is null ? null : PhaseFormat.ToJson(coordinates) });
            }
        }
        else
        {
            PhasesView.Print(terminal, phases);
            terminal.Line();
            terminal.Table(
                ["solution", "phase"],
                located.Select((found, i) => new[] { $"{i + 1}", found is null ? Outside : PhasesView.Product(found) })
            );
        }

        int missing = located.ToList().IndexOf(null);
        return missing >= 0 ? NotLocated(terminal, $"solution {missing + 1}") : ExitCode.Answered;
    }

    private static int NotLocated(Terminal terminal, string what)
    {
        terminal.Warn($"{what} is {Outside}: it needs units beyond those that are constructed");
        return ExitCode.Limit;
    }
}
