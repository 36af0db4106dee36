namespace MpuExact.Cli;

/// <summary><c>mpu model anyon-chain</c>, which writes a model for each object of a table.</summary>
internal sealed class AnyonChainModels
{
    public const string Name = "anyon-chain";
    private const int LongestFileName = 60;

    public Argument<string?> Table { get; } =
        new("TABLE") { Description = $"Only for '{Name}'. {TableReader.Help}", Arity = ArgumentArity.ZeroOrOne };

    public Option<string?> Steps { get; } =
        new("--steps")
        {
            Description = "The objects r of the anyon chain's edges x → x·r. By default, a few that generate all.",
            HelpName = "A,B",
        };

    public int Write(ParseResult given, string? folder, bool json, Terminal terminal)
    {
        string source = given.GetValue(Table) ?? throw new UsageException($"'{Name}' needs a table, or its name");
        if (folder is not { Length: > 0 } || Terminal.IsStandardOutput(folder))
        {
            throw new UsageException($"'{Name}' writes a model for each object: name a folder with -o");
        }

        if (File.Exists(folder))
        {
            throw new UsageException($"{folder}: this is a file, and the models need a folder");
        }

        try
        {
            return Write(TableReader.Read(source, recogniseDecimals: false, terminal));
        }
        catch (FusionTableException error)
        {
            return TableReader.Refute(error, source, json, terminal);
        }

        int Write(FusionTable table)
        {
            int[] steps = given.GetValue(Steps) is { } text
                ? ParseSteps(text, [.. table.Objects])
                : [.. table.Ring.Generators().DefaultIfEmpty(0)];
            var tensors = table.AnyonChain(steps);
            string[] paths = [.. FileNames(table.Objects).Select(name => Path.Combine(folder, $"{name}.json"))];
            Directory.CreateDirectory(folder);
            Terminal.RequireSafe([source], paths);
            foreach (var (path, tensor) in paths.Zip(tensors))
            {
                terminal.Deliver(path, Mpu.FromTensor(tensor).ToJson());
            }

            Report(table, steps, tensors, paths, json, terminal);
            return ExitCode.Answered;
        }
    }

    private static void Report(
        FusionTable table,
        int[] steps,
        IReadOnlyList<MpuTensor> tensors,
        string[] paths,
        bool json,
        Terminal terminal
    )
    {
        string[] names = Array.ConvertAll(steps, r => table.Objects[r]);
        int physical = tensors[0].PhysicalDimension;
        if (!json)
        {
            terminal.Line($"An anyon chain with steps {string.Join(", ", names)}, on sites of dimension {physical}.");
            terminal.Line();
            var rows = paths.Select((path, a) => (string[])[table.Objects[a], $"{tensors[a].BondDimension}", path]);
            terminal.Table(["object", "bond", "file"], rows);
            return;
        }

        foreach (var (a, path) in paths.Index())
        {
            terminal.Json(
                new()
                {
                    ["file"] = path,
                    ["object"] = table.Objects[a],
                    ["bond"] = tensors[a].BondDimension,
                    ["physical"] = physical,
                    ["steps"] = JsonOutput.List(names, name => name),
                }
            );
        }
    }

    /// <summary>Names between commas. A name may hold commas itself, so the longest that fits is taken.</summary>
    private static int[] ParseSteps(string text, List<string> objects)
    {
        var steps = new List<int>();
        for (string[] rest = text.Split(','); rest.Length > 0; )
        {
            int NumberOf(int parts) => objects.IndexOf(string.Join(',', rest[..parts]).Trim());
            int taken = Enumerable.Range(1, rest.Length).LastOrDefault(parts => NumberOf(parts) >= 0);
            if (taken == 0)
            {
                string known = string.Join(", ", objects);
                throw new UsageException($"--steps: '{Notation.Shorten(rest[0])}' is not an object; they are {known}");
            }

            steps.Add(NumberOf(taken));
            rest = rest[taken..];
        }

        return [.. steps.Distinct()];
    }

    /// <summary>The names, with _ for what a path should not hold. Each gets its number if two would be alike.</summary>
    private static IEnumerable<string> FileNames(IReadOnlyList<string> objects)
    {
        static char Safe(char c, int place) => char.IsLetterOrDigit(c) || (place > 0 && c is '-' or '+') ? c : '_';
        string[] names = [.. objects.Select(name => string.Concat(name.Take(LongestFileName).Select(Safe)))];
        bool areDistinct = names.Distinct(StringComparer.OrdinalIgnoreCase).Count() == names.Length;
        return areDistinct ? names : names.Select((name, a) => $"{name}-{a}");
    }
}
