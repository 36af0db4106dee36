namespace MpuExact.Cli;

/// <summary>
/// How one run reads its models: with the parameters that <c>--set</c> fixes, and with charges or without.
/// </summary>
internal sealed class ModelReader
{
    private const string OptionName = "--set";

    private readonly Dictionary<string, string> _settings = [];
    private readonly SortedSet<string> _declared = new(StringComparer.Ordinal);
    private readonly bool _readsOneModel;

    /// <summary>With no settings, for a command that uses charges.</summary>
    public ModelReader() { }

    public ModelReader(ParseResult given, bool usesCharges)
    {
        var command = given.CommandResult.Command;
        var option = given
            .RootCommandResult.Command.Options.OfType<Option<string[]>>()
            .Single(o => o.Name == OptionName);
        foreach (string setting in given.GetValue(option) ?? [])
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
            {
                throw new UsageException($"--set takes NAME=VALUE, such as J=pi/4, not '{Notation.Shorten(setting)}'");
            }

            if (!_settings.TryAdd(name, value))
            {
                throw new UsageException($"--set gives {Notation.Shorten(name)} twice");
            }
        }

        _readsOneModel = command.Arguments.Sum(argument => given.GetResult(argument)?.Tokens.Count ?? 0) == 1;
        CommandWithoutCharges = usesCharges ? null : command.Name;
    }

    private string? CommandWithoutCharges { get; }

    /// <summary>The option that every command takes.</summary>
    public static Option<string[]> Option() =>
        new(OptionName)
        {
            Description = "Fix a model's parameter at an angle, as in J=pi/4. May be repeated.",
            HelpName = "NAME=VALUE",
            Recursive = true,
        };

    /// <summary>Parses a model. If the command cannot use its charges, it says so and drops them.</summary>
    public Mpu Parse(string text, Terminal terminal)
    {
        var model = Mpu.Parse(text, _settings, out var declared);
        _declared.UnionWith(declared);
        if (_readsOneModel)
        {
            RequireAllUsed();
        }

        terminal.Caveats.Add(model.Notes);
        if (CommandWithoutCharges is null)
        {
            return model;
        }

        var finite = Without(model, GeneratorKind.Charge, "charges", terminal);
        return Without(finite, GeneratorKind.Antiunitary, "antiunitary generators", terminal);
    }

    /// <summary>Parses a model, or returns null if the text is a circuit file.</summary>
    public Mpu? ParseUnlessCircuit(string text, Terminal terminal) =>
        Circuit.IsCircuitFile(text) ? null : Parse(text, terminal);

    /// <exception cref="UsageException">A parameter was set that no model read so far declares.</exception>
    public void RequireAllUsed()
    {
        if (_settings.Keys.FirstOrDefault(name => !_declared.Contains(name)) is { } unknown)
        {
            string known = _declared.Count == 0 ? "" : $"; the parameters are {string.Join(", ", _declared)}";
            throw new UsageException($"--set names {Notation.Shorten(unknown)}, which no model declares{known}");
        }
    }

    private Mpu Without(Mpu model, GeneratorKind kind, string what, Terminal terminal)
    {
        var dropped = model.Symmetry.All.Where(generator => generator.Kind == kind).ToList();
        if (dropped.Count == 0)
        {
            return model;
        }

        string names = string.Join(", ", dropped.Select(generator => Notation.Shorten(generator.Name)));
        terminal.Warn($"{CommandWithoutCharges} cannot use {what}, and goes on without them ({names})");
        terminal.Caveats.Add($"this result leaves out the {what} ({names}), and says nothing about a phase under them");
        return model.WithSymmetry(model.Symmetry.Without(kind));
    }
}
