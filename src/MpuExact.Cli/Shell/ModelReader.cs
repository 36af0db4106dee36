namespace MpuExact.Cli;

/// <summary>
/// How one run reads its models: from JSON or OpenQASM, with the parameters that <c>--set</c> fixes and the symmetry
/// that <see cref="CircuitOptions"/> give, and with charges or without.
/// </summary>
internal sealed class ModelReader
{
    private const string OptionName = "--set";

    private readonly Dictionary<string, string> _settings = [];
    private readonly SortedSet<string> _declared = new(StringComparer.Ordinal);
    private readonly bool _readsOneModel;
    private readonly CircuitOptions? _options;
    private Generator[]? _generators;
    private bool _hasReadCircuit;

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
        _options = new(given);
        CommandWithoutCharges = usesCharges ? null : command.Name;
    }

    /// <summary>Whether an open chain need be symmetric only up to its ends.</summary>
    public bool Bulk => _options?.Bulk == true;

    /// <summary>
    /// Whether the generators that the options give stand beside the models, and not in their symmetry.
    /// </summary>
    public bool GeneratorsStandApart { get; set; }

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
    public Mpu Parse(string text, string path, Terminal terminal)
    {
        if (!IsQasm(text, path))
        {
            var model = Mpu.Parse(text, _settings, out var declared);
            Declared(declared);
            terminal.Caveats.Add(model.Notes);
            model = ForModels(terminal) is [_, ..] generators ? model.Under(generators) : model;
            var usable = Usable(model.Symmetry, terminal);
            return usable == model.Symmetry ? model : model.WithSymmetry(usable);
        }

        var circuit = ParseQasm(text, path, terminal);
        TellReading(circuit, path, terminal);
        return circuit.ToMpu(SymmetryOnQubits(terminal), Bulk);
    }

    /// <summary>Whether a file is OpenQASM, by its name or by how it starts.</summary>
    public static bool IsQasm(string text, string path) =>
        Path.GetExtension(path).StartsWith(".qasm", StringComparison.OrdinalIgnoreCase) || QubitCircuit.IsQasm(text);

    /// <summary>Parses OpenQASM, with the matrices of its opaque gates if they are not to be read exactly.</summary>
    public QubitCircuit ParseQasm(string text, string path, Terminal terminal, Dictionary<string, Matrix>? gates = null)
    {
        var options = _options?.ForReading(path, terminal, gates) ?? new();
        var circuit = QubitCircuit.Parse(text, options with { Settings = _settings });
        _hasReadCircuit = true;
        Declared(circuit.Inputs);
        return circuit;
    }

    /// <summary>The generators that the options give.</summary>
    public Generator[] Generators(Terminal terminal) => _generators ??= _options?.Generators(terminal) ?? [];

    /// <summary>The symmetry that the options give to an OpenQASM circuit.</summary>
    public Symmetry SymmetryOnQubits(Terminal terminal) =>
        Usable(QubitCircuit.SymmetryOf(ForModels(terminal)), terminal);

    /// <summary>Parses a ring or an open chain, or returns null if the text is a model.</summary>
    public Circuit? ParseChain(string text, string path, Terminal terminal)
    {
        if (IsQasm(text, path))
        {
            var circuit = ParseQasm(text, path, terminal);
            TellReading(circuit, path, terminal);
            return circuit.ToCircuit(SymmetryOnQubits(terminal));
        }

        if (!Circuit.IsCircuitFile(text))
        {
            return null;
        }

        return Generators(terminal).Length == 0
            ? Circuit.Parse(text)
            : throw new UsageException("a file in the format mpu-circuit/1 keeps its own symmetry");
    }

    /// <exception cref="UsageException">An option was given that nothing read so far has a use for.</exception>
    public void RequireAllUsed()
    {
        if (_settings.Keys.FirstOrDefault(name => !_declared.Contains(name)) is { } unknown)
        {
            string known = _declared.Count == 0 ? "" : $"; the parameters are {string.Join(", ", _declared)}";
            throw new UsageException($"--set names {Notation.Shorten(unknown)}, which no model declares{known}");
        }

        if (!_hasReadCircuit && _options?.ForCircuitsOnly is { } flag)
        {
            throw new UsageException($"{flag} is for a circuit in OpenQASM, and none was given");
        }
    }

    /// <summary>For a command whose answer does not say how a circuit was read.</summary>
    private static void TellReading(QubitCircuit circuit, string path, Terminal terminal)
    {
        terminal.Note($"{Terminal.NameOf(path)} is read as {circuit}");
        terminal.Caveats.Add(circuit.Notes);
    }

    private void Declared(IEnumerable<string> parameters)
    {
        _declared.UnionWith(parameters);
        if (_readsOneModel)
        {
            RequireAllUsed();
        }
    }

    private Generator[] ForModels(Terminal terminal) => GeneratorsStandApart ? [] : Generators(terminal);

    private Symmetry Usable(Symmetry symmetry, Terminal terminal)
    {
        terminal.KeepAsText(symmetry.All.Select(generator => generator.Name));
        if (CommandWithoutCharges is null)
        {
            return symmetry;
        }

        var finite = Without(symmetry, GeneratorKind.Charge, "charges", terminal);
        return Without(finite, GeneratorKind.Antiunitary, "antiunitary generators", terminal);
    }

    private Symmetry Without(Symmetry symmetry, GeneratorKind kind, string what, Terminal terminal)
    {
        var dropped = symmetry.All.Where(generator => generator.Kind == kind).ToList();
        if (dropped.Count == 0)
        {
            return symmetry;
        }

        string names = string.Join(", ", dropped.Select(generator => Notation.Shorten(generator.Name)));
        terminal.Warn($"{CommandWithoutCharges} cannot use {what}, and goes on without them ({names})");
        terminal.Caveats.Add($"this result leaves out the {what} ({names}), and says nothing about a phase under them");
        return symmetry.Without(kind);
    }
}
