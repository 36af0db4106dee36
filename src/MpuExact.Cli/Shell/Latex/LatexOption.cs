namespace MpuExact.Cli;

/// <summary>The option <c>--latex</c>, which a command has if it prints a result, and not a model's file.</summary>
internal static class LatexOption
{
    private const string Name = "--latex";

    public static void AddTo(Command command)
    {
        if (command.Options.Any(option => option.Name == "--json") && command.Name is not ("import" or "model"))
        {
            command.Options.Add(new Option<bool>(Name) { Description = "Print LaTeX, for amsmath and amssymb." });
        }
    }

    /// <exception cref="UsageException">Another form of output was asked for as well.</exception>
    public static bool IsGiven(ParseResult given)
    {
        var options = given.CommandResult.Children.OfType<System.CommandLine.Parsing.OptionResult>();
        string[] flags =
        [
            .. from result in options
            where !result.Implicit && !result.Tokens.Any(token => token.Value == "false")
            select result.Option.Name,
        ];
        if (flags.Contains(Name) && flags.Intersect(["--json", "--format", "--markdown"]).FirstOrDefault() is { } other)
        {
            throw new UsageException($"give {other} or {Name}, not both");
        }

        return flags.Contains(Name);
    }
}
