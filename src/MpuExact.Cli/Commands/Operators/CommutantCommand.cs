using System.Text.RegularExpressions;

namespace MpuExact.Cli;

/// <summary>A command that asks what commutes with some models and on-site generators.</summary>
internal abstract partial class CommutantCommand : MpuCommand
{
    private readonly Argument<string[]> _models = new("MODEL")
    {
        Description = "Model files, unitary or not; - is standard input. None is needed beside a generator.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string[]>[] _generators =
    [
        Generator("--symmetry", "An on-site unitary to commute with as well, such as x=X."),
        Generator("--antiunitary", "Likewise M·K, with K the complex conjugation, such as T=Y."),
        Generator("--charge", "Likewise the sum of a matrix over all sites, such as \"S=Sz(1)\"."),
    ];

    private readonly Option<string?> _factors = new("--factors")
    {
        Description = "The dimensions of the wires into which a site is to be divided, such as 2,3.",
        HelpName = "LIST",
    };

    protected CommutantCommand(string name, string description, params string[] examples)
        : base(name, description, examples) => Declare([_models, .. _generators, _factors]);

    protected sealed override bool UsesCharges => true;

    protected string[] ModelPaths(ParseResult given) => given.GetValue(_models) ?? [];

    protected Commutant ReadOperators(ParseResult given, Terminal terminal)
    {
        terminal.Models.GeneratorsStandApart = true;
        Mpu[] models = [.. ModelPaths(given).Select(terminal.ReadModel)];
        terminal.Models.RequireAllUsed();
        var generators = terminal.Models.Generators(terminal);
        if (models.Length + generators.Length == 0)
        {
            throw new UsageException($"{Name} needs a model, or --symmetry, --antiunitary or --charge");
        }

        // A generator that is written as a Pauli word says that its wires are qubits.
        bool hasPauliWord = _generators.SelectMany(option => given.GetValue(option) ?? []).Any(PauliWord().IsMatch);
        return Commutant.Of(models, generators, Factors(given) ?? (hasPauliWord && models.Length == 0 ? [2] : null));
    }

    private static Option<string[]> Generator(string flag, string help) =>
        new(flag) { Description = $"{help} May be repeated.", HelpName = "NAME=MATRIX" };

    [GeneratedRegex(@"=(?!.*(kron|⊗|\.npy)).*\b[IXYZ]{2,}\b")]
    private static partial Regex PauliWord();

    private int[]? Factors(ParseResult given) =>
        given
            .GetValue(_factors)
            ?.Split(',')
            .Select(text =>
                int.TryParse(text, out int factor) && factor > 0
                    ? factor
                    : throw new UsageException(
                        $"--factors takes dimensions such as 2,3, not '{Notation.Shorten(text)}'"
                    )
            )
            .ToArray();
}
