// The commands that turn models into a model. Each is one call to the library, so they share a file.

namespace MpuExact.Cli;

internal abstract class AlgebraCommand : MpuCommand
{
    private readonly Argument _models;
    private readonly Option<string?> _output = OutputOption();

    protected AlgebraCommand(string name, string description, string example, bool takesSeveral = false)
        : base(name, description, example)
    {
        _models = takesSeveral
            ? new Argument<string[]>("MODEL")
            {
                Description = "Two or more model files; - is standard input.",
                Arity = new(2, 1000),
            }
            : ModelArgument();
        Declare(_models, _output);
    }

    protected sealed override bool UsesCharges => true;

    public sealed override int Run(ParseResult given, Terminal terminal)
    {
        Mpu[] models = [.. given.GetResult(_models)!.Tokens.Select(token => terminal.ReadModel(token.Value))];
        terminal.Models.RequireAllUsed();
        return terminal.Deliver(given.GetValue(_output), Written(Apply(models, given, terminal), given));
    }

    protected abstract Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal);

    protected virtual string Written(Mpu model, ParseResult given) => model.ToJson();
}

internal sealed class BlockCommand : AlgebraCommand
{
    private readonly Option<int> _sites = CountOption("--sites", "How many sites become one.", 1, 2);

    public BlockCommand()
        : base("block", "Take several sites of a model as one.", "mpu block examples/bilayer-swap.json --sites 2") =>
        Declare(_sites);

    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) =>
        models[0].Block(given.GetValue(_sites));
}

internal sealed class ComposeCommand()
    : AlgebraCommand(
        "compose",
        "Multiply models; the last acts first.",
        "mpu compose examples/bilayer-swap.json examples/bilayer-swap.json",
        takesSeveral: true
    )
{
    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) =>
        models.Aggregate((a, b) => a * b);
}

internal sealed class TensorCommand()
    : AlgebraCommand(
        "tensor",
        "Put models side by side on one chain.",
        "mpu tensor examples/bilayer-swap.json examples/identity.json",
        takesSeveral: true
    )
{
    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) => Mpu.SideBySide(models);
}

internal sealed class AdjointCommand()
    : AlgebraCommand("adjoint", "Give the inverse of a model.", "mpu adjoint examples/bilayer-swap.json")
{
    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) => models[0].Adjoint();
}

internal sealed class PowerCommand : AlgebraCommand
{
    private readonly Option<int> _exponent = CountOption(
        "--exponent",
        "The power, which may be zero or negative.",
        int.MinValue
    );

    public PowerCommand()
        : base("power", "Raise a model to an integer power.", "mpu power examples/bilayer-swap.json --exponent -2") =>
        Declare(_exponent);

    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) =>
        models[0].Pow(given.GetValue(_exponent));
}

internal sealed class AncillaCommand : AlgebraCommand
{
    private readonly Option<string> _kind = new("--with")
    {
        Description =
            "The ancilla's representation: regular, same (the model's own), a dimension (trivial), "
            + "or a model file whose symmetry it takes.",
        HelpName = "KIND",
        DefaultValueFactory = _ => "regular",
    };

    public AncillaCommand()
        : base(
            "ancilla",
            "Add an idle ancilla to each site of a model.",
            "mpu ancilla examples/bilayer-swap.json --with regular"
        ) => Declare(_kind);

    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal)
    {
        var own = models[0].Symmetry;
        var ancilla = given.GetRequiredValue(_kind) switch
        {
            "regular" => Symmetry.Of(Representation.Regular(own.Group)),
            "same" => own,
            var text when int.TryParse(text, out int dimension) => dimension > 0
                ? Symmetry.None(dimension)
                : throw new UsageException("--with takes a dimension from 1"),
            var path => terminal.ReadModel(path).Symmetry,
        };
        if (own.Charges.Count > 0 && given.GetValue(_kind) == "regular")
        {
            terminal.Warn("a continuous group has no finite regular representation, so the ancilla carries no charge");
        }

        return models[0].WithAncilla(ancilla);
    }
}

internal sealed class ConvertCommand : AlgebraCommand
{
    private readonly Option<string> _form = new Option<string>("--to")
    {
        Description = "The form wanted. A tensor comes out trimmed, and model keeps the form that it was read in.",
        Required = true,
    }.AcceptOnlyFromAmong("tensor", "gates", "rule", "qasm", "model");
    private readonly Option<int> _sites = CountOption(
        "--sites",
        "For qasm, the length of the ring. A circuit's sites are its cells.",
        0,
        0
    );

    public ConvertCommand()
        : base(
            "convert",
            "Turn a model into a tensor, into gates on its least blocking, into a rule, or on qubits into OpenQASM 3.",
            "mpu convert examples/bilayer-swap.json --to gates"
        ) => Declare(_form, _sites);

    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) =>
        given.GetValue(_form) switch
        {
            "gates" => models[0].AsGates(),
            "rule" => models[0].AsRule(),
            "tensor" => models[0].AsTensor().Pow(1),
            _ => models[0],
        };

    protected override string Written(Mpu model, ParseResult given) =>
        (given.GetValue(_form), given.GetValue(_sites)) switch
        {
            ("qasm", 0) => throw new UsageException("--to qasm needs --sites, the length of the ring"),
            ("qasm", var sites) => model.ToQasm(sites),
            (_, 0) => model.ToJson(),
            _ => throw new UsageException("--sites is for --to qasm"),
        };
}
