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

    public int Write(ParseResult given, ModelFolder? folder, bool json, Terminal terminal)
    {
        string source = given.GetValue(Table) ?? throw new UsageException($"'{Name}' needs a table, or its name");
        if (folder is null && !json)
        {
            throw ModelFolder.Missing(Name, "object");
        }

        FusionTable table;
        try
        {
            table = TableReader.Read(source, recogniseDecimals: false, terminal);
        }
        catch (FusionTableException error)
        {
            return TableReader.Refute(error, source, json, terminal);
        }

        int[] steps = given.GetValue(Steps) is { } text
            ? ParseSteps(text, [.. table.Objects])
            : DefaultSteps(table.Ring);
        Mpu[] models = [.. table.AnyonChain(steps).Select(tensor => Mpu.FromTensor(tensor))];
        if (table.Rank > 1 && AreRigid(table.Ring, steps))
        {
            terminal.Warn("with one invertible step, every object acts as a shift; add the unit to the steps");
        }

        string[]? paths = folder?.Save(FileNames(table.Objects), models, terminal, source);
        string[] stepNames = Array.ConvertAll(steps, r => table.Objects[r]);
        if (json)
        {
            foreach (var (a, name) in table.Objects.Index())
            {
                terminal.Json(ToJson(name, stepNames, models[a], paths?[a]));
            }
        }
        else
        {
            int physical = models[0].PhysicalDimension;
            terminal.Line(
                $"An anyon chain with steps {string.Join(", ", stepNames)}, on sites of dimension {physical}."
            );
            terminal.Line();
            string[] Row(string name, int a) => [name, $"{models[a].Tensor!.BondDimension}", paths![a]];
            terminal.Table(["object", "bond", "file"], table.Objects.Select(Row));
        }

        return ExitCode.Answered;
    }

    /// <summary>A model that has no file is printed whole.</summary>
    private static JsonObject ToJson(string name, string[] steps, Mpu model, string? path) =>
        new()
        {
            ["object"] = name,
            ["steps"] = JsonOutput.List(steps, step => step),
            ["physical"] = model.PhysicalDimension,
            ["bond"] = model.Tensor!.BondDimension,
            [path is null ? "model" : "file"] = path is null ? JsonNode.Parse(model.ToJson()) : path,
        };

    /// <summary>Whether the first object of a path decides all the others.</summary>
    private static bool AreRigid(FusionRing ring, int[] steps) => steps is [var only] && ring.IsInvertible(only);

    private static int[] DefaultSteps(FusionRing ring)
    {
        int[] generators = [.. ring.Generators()];
        return generators.Length == 0 || AreRigid(ring, generators) ? [0, .. generators] : generators;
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

    /// <summary>
    /// The names, with _ for what a path should not hold. Each gets its number if two would be alike.
    /// </summary>
    private static IEnumerable<string> FileNames(IReadOnlyList<string> objects)
    {
        static char Safe(char c, int place) => char.IsLetterOrDigit(c) || (place > 0 && c is '-' or '+') ? c : '_';
        string[] names = [.. objects.Select(name => string.Concat(name.Take(LongestFileName).Select(Safe)))];
        bool areDistinct = names.Distinct(StringComparer.OrdinalIgnoreCase).Count() == names.Length;
        return areDistinct ? names : names.Select((name, a) => $"{name}-{a}");
    }
}
