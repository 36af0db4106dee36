namespace MpuExact.Cli;

/// <summary>A command that reads a model from arrays, with the arguments that say how.</summary>
internal abstract class ArrayCommand : MpuCommand
{
    private readonly Argument<string[]> _arrays = new("ARRAY")
    {
        Description =
            "An .npy file, an .npz archive or FILE.npz:NAME, with four axes; or - for standard input. "
            + "Several, or an archive's arrays in stored order, are a unit cell, "
            + "or an open chain if its outer bonds show that.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> _layout = new("--layout")
    {
        Description =
            "The order of the axes, such as left,right,out,in; or tenpy, quimb or mpskit. Required for tensors. "
            + "A state has left, physical and right.",
        HelpName = "AXES",
    };
    private readonly Option<bool> _brickwork = new("--brickwork")
    {
        Description =
            "ARRAY is one two-site gate, or an expression for one. It acts on even bonds, and then on odd ones.",
    };
    private readonly Option<bool> _open = new("--open")
    {
        Description = "The arrays are all the sites of an open chain, even if they could be a unit cell.",
    };
    private readonly Option<string[]> _symmetry = Matrices(
        "--symmetry",
        "A generator's name and its matrix on a site or on the cell: a file, or an expression such as "
            + "\"kron(X, Id(2))\". May be repeated."
    );
    private readonly Option<string[]> _antiunitary = Matrices(
        "--antiunitary",
        "A generator M·K, with K the complex conjugation. May be repeated."
    );
    private readonly Option<string[]> _group = Matrices(
        "--group",
        "A second matrix for each generator, when ρ is not faithful."
    );
    private readonly Option<string[]> _charge = Matrices(
        "--charge",
        "A conserved charge's name and its Hermitian matrix, such as \"N=Sz(1/2)\". May be repeated."
    );
    private readonly RecognitionOptions _recognition;

    protected ArrayCommand(string name, string description, string toleranceHelp, params string[] examples)
        : base(name, description, examples)
    {
        _recognition = new(toleranceHelp);
        Declare(
            _arrays,
            _layout,
            _brickwork,
            _open,
            _symmetry,
            _antiunitary,
            _group,
            _charge,
            _recognition.Field,
            _recognition.Tolerance
        );
    }

    protected string[] Sources(ParseResult given) => given.GetRequiredValue(_arrays);

    protected int? Conductor(ParseResult given) => _recognition.ConductorIn(given);

    protected double? Tolerance(ParseResult given) => _recognition.ToleranceIn(given);

    /// <summary>Whether the arguments name arrays, and not one file of text.</summary>
    protected bool NamesArrays(ParseResult given) =>
        given.GetValue(_layout) is not null
        || given.GetValue(_brickwork)
        || Sources(given) is not [var only]
        || ArraySources.HasNumpyName(only);

    /// <summary>The estimate of a state, or null if the layout is not that of one.</summary>
    protected StatePhase? EstimateState(ParseResult given, Terminal terminal)
    {
        if (given.GetValue(_layout) is not { } layout || TensorLayout.Parse(layout) is not { IsOfState: true } axes)
        {
            return null;
        }

        var sites = Sources(given).SelectMany(new ArraySources(terminal).All).ToList();
        var generators = new CircuitOptions(given).Generators(terminal);
        return StatePhase.Estimate(sites, axes, generators, given.GetValue(_open), Tolerance(given));
    }

    protected ArrayModel ReadArrays(ParseResult given, ArraySources sources)
    {
        if (given.GetValue(_brickwork))
        {
            return Sources(given) is [var gate]
                ? sources.Brickwork(gate)
                : throw new UsageException("--brickwork takes one gate; for several, write a circuit");
        }

        string layout = given.GetValue(_layout)
            ?? throw new UsageException(
                "--layout must name the axes in order, such as left,right,out,in, as exchanging two can invert the "
                    + "index; for a two-site gate, give --brickwork instead"
            );
        var axes = TensorLayout.Parse(layout);
        var sites = Sources(given).SelectMany(sources.All).ToList();
        return given.GetValue(_open) ? ArrayModel.OpenChain(sites, axes) : ArrayModel.Cell(sites, axes);
    }

    protected Symmetry ReadSymmetry(ParseResult given, ArraySources sources, ArrayModel arrays, ArrayImporter importer)
    {
        (string Name, Matrix Matrix) Read(string flag, string text) =>
            text.Split('=', 2) is [[_, ..] name, [_, ..] source]
                ? (name, Failures.Within($"{flag} {name}", () => sources.Matrix(source, importer)))
                : throw new UsageException($"{flag} takes NAME=MATRIX.npy or NAME=EXPRESSION, not '{text}'");
        (string Name, Matrix Matrix)[] Named(Option<string[]> option) =>
            [.. (given.GetValue(option) ?? []).Select(text => Read(option.Name, text))];

        Generator[] Of(Option<string[]> option, Func<string, Matrix, Generator> make) =>
            Array.ConvertAll(Named(option), named => make(named.Name, named.Matrix));
        Generator[] discrete = [.. Of(_symmetry, Generator.Unitary), .. Of(_antiunitary, Generator.Antiunitary)];
        var group = Named(_group);
        if (group.Length > 0 && !group.Select(g => g.Name).Order().SequenceEqual(discrete.Select(g => g.Name).Order()))
        {
            throw new UsageException("--group needs one matrix for each name of --symmetry and --antiunitary");
        }

        Generator Second(Generator first)
        {
            var matrix = group.First(named => named.Name == first.Name).Matrix;
            return first.Kind == GeneratorKind.Unitary
                ? Generator.Unitary(first.Name, matrix)
                : Generator.Antiunitary(first.Name, matrix);
        }

        var second = group.Length == 0 ? null : Symmetry.GeneratedBy([.. discrete.Select(Second)]);
        return arrays.SymmetryOf([.. discrete, .. Of(_charge, Generator.OfCharge)], second);
    }

    /// <summary>
    /// Says on standard error how the arrays were read, wherever the arguments left that to a convention.
    /// </summary>
    protected void TellAssumptions(ParseResult given, Terminal terminal, ArrayModel arrays)
    {
        if (given.GetValue(_brickwork))
        {
            string unused = given.GetValue(_layout) is null ? "" : "; --layout plays no part";
            terminal.Warn(
                "assumed that the gate's row is its output, with the left site the more significant; it acts on sites "
                    + $"(0, 1), then on (1, 2), and the MPU's site is a cell of two{unused}"
            );
            return;
        }

        string? assumed = given.GetValue(_layout)!.Trim(' ', ',').ToLowerInvariant() switch
        {
            "tenpy" => "wL, wR, p, p*. TeNPy keeps its legs in no fixed order, and another can invert the index: "
                + "save W.transpose(['wL', 'wR', 'p', 'p*']).to_ndarray()",
            "quimb" => "quimb's 'lrud'. Its operations may reorder them: transpose each tensor by its indices' names",
            "mpskit" => "MPSKit's left ⊗ out ← in ⊗ right",
            _ => null,
        };
        if (assumed is not null)
        {
            terminal.Warn($"assumed the axes {TensorLayout.Parse(given.GetValue(_layout)!)}, which are {assumed}");
        }

        if (!arrays.IsOpen && arrays.SiteDimensions.Count > 1)
        {
            terminal.Warn(
                $"took the {arrays.SiteDimensions.Count} arrays as one period of an infinite chain, from left to "
                    + $"right; the MPU's site is this cell, of dimension {arrays.CellDimension}"
            );
        }
    }

    private static Option<string[]> Matrices(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "NAME=MATRIX",
            AllowMultipleArgumentsPerToken = true,
        };
}
