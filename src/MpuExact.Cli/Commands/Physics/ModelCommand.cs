namespace MpuExact.Cli;

internal sealed class ModelCommand : MpuCommand
{
    private const int NameWidth = 17;

    private readonly Argument<string?> _name = new("NAME")
    {
        Description = "A name from --list.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> _list = new("--list")
    {
        Description = "List the models, with the options that each takes.",
    };
    private readonly Option<int> _n = CountOption("--n", "The order of the cyclic group.", 1, 3);
    private readonly Option<int> _dim = CountOption("--dim", "The dimension of a site.", 1, 2);
    private readonly Option<int> _by = CountOption(
        "--by",
        "The distance of a shift, to the right if positive.",
        int.MinValue,
        1
    );
    private readonly Option<int> _power = CountOption("--power", "The power of the SPT MPU.", int.MinValue, 1);
    private readonly Option<string> _group = new("--group")
    {
        Description = "The group of the cocycle or the representations. For 'anomalous' the default is Z2.",
        HelpName = "GROUP",
        DefaultValueFactory = _ => "Z2xZ2",
    };
    private readonly Option<string?> _class = new("--class")
    {
        Description = "The class, as coordinates in H², or in H³ for 'anomalous'. By default each is 1.",
        HelpName = "C,C",
    };
    private readonly Option<bool> _all = new("--all")
    {
        Description = "With --list --json, which lists the MPUs: list the operators that are not unitary too.",
    };
    private readonly AnyonChainModels _chain = new();
    private readonly Option<string?> _field = PhysicsOptions.Field();
    private readonly Option<string?> _output = OutputOption();
    private readonly Option<bool> _json = JsonOption();

    public ModelCommand()
        : base(
            "model",
            "Write a built-in model.",
            "mpu model --list",
            "mpu model bilayer-swap --n 5",
            "mpu model cocycle --group D4 --class 1",
            "mpu model anomalous --group Q8 --class 4 -o q8",
            "mpu model anyon-chain Fibonacci --steps tau -o golden"
        )
    {
        _output.Description = "Write to this file instead of standard output; for several models, into this folder.";
        Declare(
            _name,
            _chain.Table,
            _list,
            _all,
            _n,
            _dim,
            _by,
            _power,
            _group,
            _class,
            _chain.Steps,
            _field,
            _output,
            _json
        );
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        var entries = Entries(given, terminal);
        string? name = given.GetValue(_name);
        bool json = given.GetValue(_json);
        if (given.GetValue(_list) == (name is not null))
        {
            throw new UsageException("give either a model's name or --list");
        }

        if (name is null)
        {
            return List(entries, json, given.GetValue(_all), terminal);
        }

        if (Array.Find(entries, entry => entry.Name == name) is not { } chosen)
        {
            string known = string.Join(", ", entries.Select(entry => entry.Name));
            throw new UsageException($"there is no model '{Notation.Shorten(name)}'; the models are {known}");
        }

        var foreign = entries.SelectMany(entry => entry.Options).Except(chosen.Options);
        foreach (var option in chosen.TakesField ? foreign : foreign.Append(_field))
        {
            if (given.GetResult(option) is { Implicit: false })
            {
                throw new UsageException($"the model '{name}' has no parameter {option.Name}; see 'mpu model --list'");
            }
        }

        return given.GetValue(_chain.Table) is { } extra && !chosen.TakesTable
            ? throw new UsageException($"the model '{name}' takes no table, but '{Notation.Shorten(extra)}' was given")
            : chosen.Write();
    }

    private static string Document(Mpu model, bool onOneLine) =>
        onOneLine ? JsonOutput.Line(JsonNode.Parse(model.ToJson())) + "\n" : model.ToJson();

    // A script may build each model of the JSON list and expect an MPU, so that list has the others only on request.
    private static int List(Entry[] entries, bool json, bool withAll, Terminal terminal)
    {
        var listed = entries.Where(entry => entry.IsUnitary || withAll || !json);
        foreach (var entry in listed)
        {
            string[] parameters = Array.ConvertAll(entry.Options, option => option.Name);
            if (json)
            {
                terminal.Json(
                    new()
                    {
                        ["name"] = entry.Name,
                        ["description"] = entry.Description,
                        ["options"] = JsonOutput.List(parameters, parameter => parameter),
                        ["unitary"] = entry.IsUnitary,
                    }
                );
            }
            else
            {
                string suffix = parameters.Length == 0 ? "" : $" ({string.Join(", ", parameters)})";
                terminal.Line(entry.Name.PadRight(NameWidth) + entry.Description + suffix);
            }
        }

        return ExitCode.Answered;
    }

    private Entry[] Entries(ParseResult given, Terminal terminal)
    {
        bool json = given.GetValue(_json);
        int Deliver(Mpu model)
        {
            var withField = PhysicsOptions.WithField(model, given.GetValue(_field));
            return terminal.Deliver(given.GetValue(_output), Document(withField, json));
        }

        Entry Unitary(string name, string description, Option[] options, Func<Mpu> build) =>
            new(name, description, options, () => Deliver(build())) { TakesField = true };
        Entry Duality(string name, string description, Option[] options, Func<Mpo> build) =>
            Unitary(name, description, options, () => Mpu.FromTensor(MpuTensor.Of(build()))) with
            {
                IsUnitary = false,
            };
        ModelFolder? Folder() => ModelFolder.Named(given.GetValue(_output));
        Symmetry Clock() => Catalog.Clock(given.GetValue(_n), given.GetValue(_dim));
        return
        [
            Unitary("identity", "The identity, with a Z_n clock symmetry.", [_n, _dim], () => Mpu.Identity(Clock())),
            Unitary("shift", "A shift, with a Z_n clock symmetry.", [_n, _dim, _by], () =>
                Catalog.Shift(Clock(), given.GetValue(_by))
            ),
            Unitary("bilayer-swap", "Two qubits that move in opposite directions, one charged under Z_n.", [_n], () =>
                Catalog.BilayerSwap(given.GetValue(_n))
            ),
            Unitary("spt", "The Z_n x Z_n SPT MPU, or a power of it.", [_n, _power], () =>
                Catalog.Spt(given.GetValue(_n), given.GetValue(_power))
            ),
            Unitary("cocycle", "The MPU of a cohomology class, on regular representations.", [_group, _class], () =>
                Catalog.FromCocycle(Class(given).Cocycle)
            ),
            Unitary("z2-d8", "The smallest Z2 gates with zero index and a nonzero SPI.", [], Catalog.Z2Spi),
            Unitary("z3-refined", "Z3 gates on qutrits, with refined SPI -1.", [], Catalog.Z3Refined),
            Unitary("czx", "CZ on all neighbours, then X on all qubits.", [], Catalog.Czx),
            Duality(
                "kramers-wannier",
                "The Kramers-Wannier duality, which is not unitary.",
                [],
                Catalog.KramersWannier
            ),
            Duality("potts", "The like duality of n-state clocks.", [_n], () =>
                Catalog.PottsDuality(given.GetValue(_n))
            ),
            new(
                RepresentationModels.Name,
                "An operator for each irreducible representation of a group.",
                [_group],
                () =>
                    RepresentationModels.Write(Notation.Group(given.GetRequiredValue(_group)), Folder(), json, terminal)
            )
            {
                IsUnitary = false,
            },
            new("anomalous", "An MPU for each generator of a group, with an anomaly in H³.", [_group, _class], () =>
                WriteAnomalous(given, Folder(), terminal)
            ),
            new(AnyonChainModels.Name, "An operator for each object of a TABLE of F-symbols.", [_chain.Steps], () =>
                _chain.Write(given, Folder(), json, terminal)
            )
            {
                IsUnitary = false,
                TakesTable = true,
            },
        ];
    }

    private int WriteAnomalous(ParseResult given, ModelFolder? folder, Terminal terminal)
    {
        bool json = given.GetValue(_json);
        bool isNamed = given.GetResult(_group) is { Implicit: false };
        var group = Notation.Group(isNamed ? given.GetRequiredValue(_group) : "Z2");
        var anomaly = given.GetValue(_class) is { } text
            ? DegreeThree.Class(group, text, "--class")
            : group.ThirdCohomology.FromCoordinates([.. group.ThirdCohomology.Invariants.Select(_ => 1)]);
        if (folder is not null)
        {
            return DegreeThree.WriteModels(anomaly, folder, json, terminal);
        }

        return group.Generators.Count == 1 || json
            ? terminal.Deliver(null, string.Concat(MpuGroup.ModelsOf(anomaly).Select(model => Document(model, json))))
            : throw ModelFolder.Missing("anomalous", "generator");
    }

    private CohomologyClass Class(ParseResult given)
    {
        var group = Notation.Group(given.GetRequiredValue(_group));
        return given.GetValue(_class) is { } text
            ? Notation.Class(group, text, "--class")
            : group.Cohomology.FromCoordinates([.. group.Cohomology.Invariants.Select(_ => 1)]);
    }

    /// <summary>A built-in model, or a family of them. Write delivers it, and returns the exit code.</summary>
    private sealed record Entry(string Name, string Description, Option[] Options, Func<int> Write)
    {
        public bool IsUnitary { get; init; } = true;

        /// <summary>A family has no on-site symmetry, and so no symmetric field.</summary>
        public bool TakesField { get; init; }

        public bool TakesTable { get; init; }
    }
}
