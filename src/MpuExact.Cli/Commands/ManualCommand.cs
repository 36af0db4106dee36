using System.CommandLine.Completions;

namespace MpuExact.Cli;

internal sealed class ManualCommand()
    : MpuCommand("manual", "Print the reference of all commands, as Markdown.", "mpu manual")
{
    private const string Introduction = """
        # Commands

        This page is the output of `mpu manual`. Results go to standard output, and progress and errors to standard
        error. `-` as a file is standard input. Every command takes `--help`, `--full` and `--limit NAME=N`, and those
        that read a model take `--set NAME=VALUE` and the options of `certify` that give a symmetry or read OpenQASM.
        `--json` prints [JSON](json.md), and `--latex` prints [LaTeX](latex.md).
        See also [exit codes and limits](limits.md).

        | task | commands |
        | --- | --- |

        """;

    public override int Run(ParseResult given, Terminal terminal)
    {
        var topics = ((CommandList)given.RootCommandResult.Command).Topics;
        terminal.Out.Write(Introduction);
        foreach (var topic in topics)
        {
            var links = topic.Commands.Select(command => $"[{command.Name}](#mpu-{command.Name})");
            terminal.Out.Write($"| {topic.Title} | {string.Join(", ", links)} |\n");
        }

        foreach (var command in topics.SelectMany(topic => topic.Commands))
        {
            var options = command.Options.Where(option => !option.Hidden).ToLookup(IsCommon);
            string common = string.Join(" and ", options[true].Select(option => $"`{option.Name}`"));
            string takes = common == "" ? "" : $" Takes {common}.";
            terminal.Out.Write($"\n## mpu {command.Name}\n\n{command.Description}{takes}\n\n");
            string[] rows = [.. command.Arguments.Select(Row), .. options[false].Select(Row)];
            if (rows.Length > 0)
            {
                terminal.Out.Write($"{string.Concat(rows)}\n");
            }

            terminal.Out.Write($"```sh\n{string.Join("\n", command.Examples)}\n```\n");
        }

        return ExitCode.Answered;
    }

    /// <summary>Whether an option means the same in every command, and so is explained once.</summary>
    private static bool IsCommon(Option option) => option.Name is "--json" or "--latex";

    private static string Row(Argument argument) =>
        Row(argument.Name + (argument.Arity.MaximumNumberOfValues > 1 ? "..." : ""), argument.Description);

    private static string Row(Option option)
    {
        string names = string.Join(", ", option.Aliases.Prepend(option.Name));
        var choices = option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label);
        string value = option.HelpName ?? string.Join("|", choices.DefaultIfEmpty("VALUE"));
        bool hasPlainDefault = option.HasDefaultValue && option.GetDefaultValue() is int or string;
        string ifOptional = hasPlainDefault ? $" Default: `{option.GetDefaultValue()}`." : "";
        return Row(
            option.ValueType == typeof(bool) ? names : $"{names} {value}",
            option.Description + (option.Required ? " Required." : ifOptional)
        );
    }

    private static string Row(string name, string? meaning) => $"- `{name}`: {meaning}\n";
}
