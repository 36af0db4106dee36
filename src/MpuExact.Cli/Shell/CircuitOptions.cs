namespace MpuExact.Cli;

/// <summary>
/// The options that give a model its symmetry, and say what an OpenQASM program leaves open. Every command that reads a
/// model has them, and those that judge one show them in their help.
/// </summary>
internal sealed class CircuitOptions(ParseResult given)
{
    private static readonly (string Flag, Func<string, Matrix, Generator> Make, string Help)[] Kinds =
    [
        (
            "--symmetry",
            Generator.Unitary,
            "A generator's name and its matrix on a few wires or sites, such as x=X or even=XI, in place of a model's "
                + "own symmetry. May be repeated."
        ),
        ("--antiunitary", Generator.Antiunitary, "A generator M·K, with K the complex conjugation. May be repeated."),
        ("--charge", Generator.OfCharge, "A conserved charge, such as \"N=(1-Z)/2\". May be repeated."),
    ];

    /// <summary>Whether an open chain need be symmetric only up to its ends.</summary>
    public bool Bulk => Result("--bulk") is { } result && result.GetValueOrDefault<bool>();

    /// <summary>An option that was given, and has a meaning only for OpenQASM; or null.</summary>
    public string? ForCircuitsOnly =>
        Array.Find(["--wires", "--chain", "--gate", "--bulk"], flag => Result(flag) is not null);

    /// <summary>Adds those that the command does not have under the same name, if it reads a model.</summary>
    public static void AddTo(Command command)
    {
        if (
            !command.Arguments.Any(argument => argument.Name is "MODEL" or "GROUP|MODEL" or "FIRST" or "CIRCUIT")
            && command.Name != "estimate"
        )
        {
            return;
        }

        Option[] options =
        [
            .. OfSymmetry(),
            new Option<bool>("--bulk")
            {
                Description = "An open circuit need be symmetric only up to an operator at each end.",
            },
            new Option<string?>("--wires")
            {
                Description = "A circuit's qubits in the order of the chain, such as 0,2,1 or 0-5,11-6 or q[1],q[0].",
                HelpName = "LIST",
            },
            new Option<string>("--chain")
            {
                Description = "Take a circuit as a ring or as an open chain, whatever its gates suggest.",
            }.AcceptOnlyFromAmong("ring", "open"),
            Matrices("--gate", "The matrix of a gate that a circuit leaves opaque or undefined. May be repeated."),
        ];
        foreach (var option in options.Where(option => command.Options.All(own => own.Name != option.Name)))
        {
            option.Hidden = command.Name is not ("certify" or "estimate");
            command.Options.Add(option);
        }
    }

    /// <summary>The options that give generators.</summary>
    public static IEnumerable<Option> OfSymmetry() => Kinds.Select(kind => Matrices(kind.Flag, kind.Help));

    /// <summary>The generators that were given.</summary>
    public Generator[] Generators(Terminal terminal) =>
        [.. from kind in Kinds from named in Named(kind.Flag, terminal) select kind.Make(named.Name, named.Matrix)];

    /// <param name="path">The program's file, beside which its includes are looked for.</param>
    /// <param name="terminal">Where files are.</param>
    /// <param name="gates">The matrices of --gate, if they have been read in another way.</param>
    public QasmOptions ForReading(string path, Terminal terminal, Dictionary<string, Matrix>? gates) =>
        new()
        {
            Wires = Texts("--wires") is [var list]
                ? list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
                : null,
            Boundary = Texts("--chain") is [var chain] ? Enum.Parse<Boundary>(chain, ignoreCase: true) : null,
            Gates = gates ?? Named("--gate", terminal).ToDictionary(),
            Folder =
                path != "-" && terminal.Files?.Open(path) is null
                    ? Path.GetDirectoryName(Path.GetFullPath(path))
                    : null,
        };

    /// <summary>The matrices of --gate for an estimate, in which an array's entries stay as they are.</summary>
    public Dictionary<string, Matrix> RoundedGates(Terminal terminal) =>
        Named("--gate", terminal, array => array.ToRoundedMatrix()).ToDictionary();

    private static Option<string[]> Matrices(string name, string description) =>
        new(name) { Description = description, HelpName = "NAME=MATRIX" };

    /// <summary>The --antiunitary of <c>mpu anomaly</c> takes a model, and is not one of these.</summary>
    private System.CommandLine.Parsing.OptionResult? Result(string flag) =>
        given.CommandResult.Command.Options.FirstOrDefault(option => option.Name == flag)
            is { HelpName: not "MODEL" } option
        && given.GetResult(option) is { Implicit: false } result
            ? result
            : null;

    private string[] Texts(string flag) => [.. Result(flag)?.Tokens.Select(token => token.Value) ?? []];

    private List<(string Name, Matrix Matrix)> Named(
        string flag,
        Terminal terminal,
        Func<NumpyArray, Matrix>? read = null
    )
    {
        var (sources, importer) = (new ArraySources(terminal), new ArrayImporter());
        (string Name, Matrix) Read(string text) =>
            text.Split('=', 2) is [[_, ..] name, [_, ..] source]
                ? (name, Failures.Within($"{flag} {name}", () => sources.Matrix(source, read ?? importer.ImportMatrix)))
                : throw new UsageException(
                    $"{flag} takes NAME=EXPRESSION or NAME=MATRIX.npy, not '{Notation.Shorten(text)}'"
                );
        var named = Texts(flag).Select(Read).ToList();
        return named.CountBy(item => item.Name).FirstOrDefault(count => count.Value > 1) is ({ } twice, _)
            ? throw new UsageException($"{flag} gives {Notation.Shorten(twice)} twice")
            : named;
    }
}
