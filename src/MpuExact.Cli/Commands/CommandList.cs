namespace MpuExact.Cli;

/// <summary>Some commands that serve one task.</summary>
internal sealed record Topic(string Title, params MpuCommand[] Commands);

/// <summary>The root of <c>mpu</c>: every command, by task.</summary>
internal sealed class CommandList : RootCommand
{
    public CommandList()
        : base("Exact symmetric matrix-product unitaries: certify, compare, search and build, without floating point.")
    {
        foreach (var command in Topics.SelectMany(topic => topic.Commands))
        {
            CircuitOptions.AddTo(command);
            LatexOption.AddTo(command);
            Subcommands.Add(command);
        }

        Options.Add(ModelReader.Option());
        Options.Add(LimitsCommand.Option());
    }

    public IReadOnlyList<Topic> Topics { get; } =
    [
        new(
            "Start here",
            new CertifyCommand(),
            new CompareCommand(),
            new AnomalyCommand(),
            new FusionCommand(),
            new PhasesCommand(),
            new SearchCommand()
        ),
        new("Hamiltonians and operators", new CommutesCommand(), new ConservedCommand(), new ApplyCommand()),
        new("Get a model", new ImportCommand(), new EstimateCommand(), new ModelCommand(), new BuildCommand()),
        new(
            "Look into a model",
            new VerifyCommand(),
            new RelateCommand(),
            new ClassifyCommand(),
            new StandardFormCommand(),
            new RingCommand()
        ),
        new(
            "Make models from models",
            new ComposeCommand(),
            new TensorCommand(),
            new PowerCommand(),
            new AdjointCommand(),
            new ConjugateCommand(),
            new TransposeCommand(),
            new ReflectCommand(),
            new BlockCommand(),
            new AncillaCommand(),
            new ConvertCommand()
        ),
        new("Long searches", new MergeCommand(), new AtlasCommand()),
        new(
            "The paper's physics",
            new StringsCommand(),
            new InterfereCommand(),
            new CircuitCommand(),
            new SpreadCommand(),
            new EvolveCommand(),
            new FloquetCommand(),
            new PathCommand(),
            new PaperCommand()
        ),
        new(
            "Numbers and groups",
            new CalcCommand(),
            new TableCommand(),
            new DecomposeCommand(),
            new IrrepsCommand(),
            new CohomologyCommand(),
            new CocycleCommand(),
            new CategoryCommand()
        ),
        new("About mpu", new LimitsCommand(), new ManualCommand()),
    ];
}
