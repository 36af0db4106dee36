using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace MpuExact.Cli;

/// <summary>One run of the program.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal) =>
        args is [Request.Flag] ? Request.Serve(terminal) : Run(new CommandList(), args, terminal);

    public static int Run(CommandList root, string[] args, Terminal terminal)
    {
        var full = new Option<bool>("--full")
        {
            Description = "Print long values, lines and tables whole.",
            Recursive = true,
        };
        root.Options.Add(full);
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new Help((HelpAction)help.Action!, terminal);
        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
        );

        terminal.Screen.Title = parsed.CommandResult.Command.Name;
        return Failures.Guard(terminal, () =>
        {
            using var brevity = Brevity.Begin(full: parsed.Errors.Count > 0 || parsed.GetValue(full));
            terminal.IsVerbatim = PrintsDocument(parsed);
            int code = Dispatch(parsed, terminal);
            terminal.Out.Flush();
            if (brevity.HasShortened && terminal.HasPrintedText)
            {
                terminal.Warn("… marks what was left out; --full prints it");
            }

            return code;
        });
    }

    /// <summary>Whether the lines that a command prints are for a program to read, and so must not be fitted.</summary>
    private static bool PrintsDocument(ParseResult parsed)
    {
        static bool AsksForDocument(OptionResult given) =>
            given.Option.Name switch
            {
                "--format" => given.Tokens.Any(token => token.Value != "text"),
                "--markdown" => !given.Implicit,
                _ => false,
            };
        return parsed.CommandResult.Command is CalcCommand or ManualCommand
            || parsed.CommandResult.Children.OfType<OptionResult>().Any(AsksForDocument);
    }

    private static int Dispatch(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        string seeHelp = $"; see 'mpu {(command is RootCommand ? "" : command.Name + " ")}--help'";

        // Values such as -E(3) must be allowed to start with a dash, so a mistyped option would pass for an argument.
        var stray = command
            .Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(token => token is ['-', '-', >= 'a' and <= 'z', ..]);
        if (stray is not null && parsed.Action is not Help)
        {
            throw new UsageException($"unknown option '{stray}'{seeHelp}");
        }

        if (parsed.Errors.Count > 0)
        {
            throw new UsageException(parsed.Errors[command is RootCommand ? ^1 : 0].Message.TrimEnd('.') + seeHelp);
        }

        if (command is not MpuCommand chosen || parsed.Action is not null)
        {
            return parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error });
        }

        var overrides = LimitsCommand.Apply(parsed);
        try
        {
            return chosen.Execute(parsed, terminal);
        }
        finally
        {
            while (overrides.TryPop(out var scope))
            {
                scope.Dispose();
            }
        }
    }
}
