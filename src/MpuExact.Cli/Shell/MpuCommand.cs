namespace MpuExact.Cli;

/// <summary>
/// A command of <c>mpu</c>. It declares its arguments and options in fields, and reads them in <see cref="Run"/>.
/// </summary>
internal abstract class MpuCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public string[] Examples { get; } = examples;

    /// <summary>Whether a model's charges and antiunitary generators play a part. If not, a note says so.</summary>
    protected virtual bool UsesCharges => false;

    /// <summary>Returns the exit code. Errors are thrown, and <see cref="Failures"/> reports them.</summary>
    public abstract int Run(ParseResult given, Terminal terminal);

    /// <summary>Runs the command, and tells the order of each group that it read and did not show.</summary>
    public int Execute(ParseResult given, Terminal terminal)
    {
        using var notes = new OrderNotes(terminal);
        terminal.Models = new(given, UsesCharges);
        terminal.Latex = LatexOption.IsGiven(given) ? new(terminal.Out) : null;
        int code;
        try
        {
            code = Run(given, terminal);
            if (terminal.HasPrintedText)
            {
                terminal.Caveats.Print(terminal);
            }
        }
        finally
        {
            terminal.Latex?.End();
        }

        if (code == ExitCode.Answered)
        {
            terminal.Models.RequireAllUsed();
            notes.Flush();
        }

        return code;
    }

    protected static Argument<string> ModelArgument(string name = "MODEL") =>
        new(name) { Description = "A model file, or - for standard input." };

    protected static Argument<string> GroupArgument() =>
        new("GROUP")
        {
            Description =
                "A name such as Z2xZ4, D4 (of order 8), S4, SL(2,3), C4v or \"AbelianGroup([4,2])\", "
                + "or generators such as \"(1,2,3)(4,5),(1,2)\".",
        };

    protected static Option<bool> JsonOption() => new("--json") { Description = "Print one JSON object a line." };

    protected static Option<string?> OutputOption() =>
        new("--output", "-o") { Description = "Write to this file instead of standard output.", HelpName = "FILE" };

    /// <summary>An integer option that refuses values below a least one.</summary>
    protected static Option<int> CountOption(string name, string description, int least, int? defaultValue = null)
    {
        var option = new Option<int>(name)
        {
            Description = description,
            HelpName = "N",
            Required = defaultValue is null,
        };
        if (defaultValue is int value)
        {
            option.DefaultValueFactory = _ => value;
        }

        option.CustomParser = result =>
        {
            if (int.TryParse(result.Tokens[0].Value, out int count) && count >= least)
            {
                return count;
            }

            string range = least > int.MinValue ? $" from {least}" : "";
            result.AddError($"{name} takes an integer{range}, not '{result.Tokens[0].Value}'");
            return least;
        };
        return option;
    }

    /// <summary>Adds the arguments and options, in the order that help shows them.</summary>
    protected void Declare(params Symbol[] symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
            {
                Options.Add(option);
            }
            else
            {
                Arguments.Add((Argument)symbol);
            }
        }
    }
}
