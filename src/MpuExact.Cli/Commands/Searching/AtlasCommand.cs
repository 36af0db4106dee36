namespace MpuExact.Cli;

internal sealed class AtlasCommand : MpuCommand
{
    private static readonly string[] SiteHeaders = ["group", "site", "ρ", "phases", "blocks"];

    private readonly Argument<string[]> _groups = new("GROUP")
    {
        Description = "The groups; by default every named one up to --max-order.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<int> _order = CountOption("--max-order", "The largest order of the named groups.", 2, 24);
    private readonly Option<int> _dimension = CountOption("--max-dim", "The last dimension to try.", 1, 40);
    private readonly Option<int> _size = CountOption(
        "--max-size",
        "Stop a group before a dimension with more representations than this.",
        1,
        20_000_000
    );
    private readonly Option<bool> _markdown = new("--markdown")
    {
        Description = "Print a page of Markdown, with an example of each kind.",
    };
    private readonly Option<string?> _svg = Plot.Option();
    private readonly Option<bool> _json = JsonOption();

    public AtlasCommand()
        : base(
            "atlas",
            "Find, group by group, where each kind of solution first appears, and the phases of small sites.",
            "mpu atlas Z2 Z3 Z4 S3",
            "mpu atlas --max-order 6 --markdown"
        ) => Declare(_groups, _order, _dimension, _size, _markdown, _svg, _json);

    private static IEnumerable<SolutionKind> Kinds => Enum.GetValues<SolutionKind>();

    public override int Run(ParseResult given, Terminal terminal)
    {
        if (given.GetValue(_order) > AtlasEntry.LargestNamedOrder)
        {
            throw new UsageException(
                $"--max-order can be at most {AtlasEntry.LargestNamedOrder}; name larger groups one by one"
            );
        }

        string? svg = Plot.Target(given.GetValue(_svg));
        var groups = given.GetValue(_groups) is { Length: > 0 } names
            ? Array.ConvertAll(names, name => Notation.Group(name, callerShowsOrder: true))
            : AtlasEntry.NamedGroups(given.GetValue(_order));
        var (dimension, size) = (given.GetValue(_dimension), given.GetValue(_size));
        string[] headers = ["group", "order", .. Kinds.Select(JsonOutput.Name), "searched to"];
        var entries = new List<AtlasEntry>();
        LongRun.Run(terminal, (_, report, cancellation) =>
        {
            IEnumerable<AtlasEntry> Search()
            {
                foreach (var group in groups)
                {
                    report?.Invoke(group.Name, (double)entries.Count / groups.Count);
                    entries.Add(AtlasEntry.Compute(group, dimension, size, cancellation));
                    yield return entries[^1];
                }
            }

            if (given.GetValue(_json))
            {
                foreach (var entry in Search())
                {
                    terminal.Json(ToJson(entry));
                    terminal.Out.Flush();
                }
            }
            else if (given.GetValue(_markdown))
            {
                PrintPage(terminal, headers, [.. Search()], $"--max-dim {dimension} --max-size {size}");
            }
            else
            {
                terminal.Table(headers, Search().Select(Row));
                if (entries.SelectMany(SiteRows).ToList() is [_, ..] sites)
                {
                    terminal.Line();
                    terminal.Table(SiteHeaders, sites);
                }
            }
        });

        if (svg is not null)
        {
            terminal.Deliver(svg, AtlasPlot.Draw(entries));
        }

        return ExitCode.Answered;
    }

    private static string[] Row(AtlasEntry entry) =>
        [entry.Group.Name, $"{entry.Group.Order}", .. Kinds.Select(kind => Cell(entry, kind)), $"{entry.Bound}"];

    private static string Cell(AtlasEntry entry, SolutionKind kind)
    {
        if (entry.Examples.TryGetValue(kind, out var example))
        {
            return $"{example.Rho.Degree}";
        }

        return entry.IsNever(kind) ? "never" : "–";
    }

    private static IEnumerable<string[]> ExampleRows(AtlasEntry entry)
    {
        foreach (var kind in Kinds.Where(kind => kind != SolutionKind.Trivial && entry.Examples.ContainsKey(kind)))
        {
            var example = entry.Examples[kind];
            string twist = example.X.Table.IsLinear ? "" : $" {example.X.Table.Class}";
            yield return [entry.Group.Name, JsonOutput.Name(kind) + twist, $"{example.Rho.Degree}", $"{example}"];
        }
    }

    private static IEnumerable<string[]> SiteRows(AtlasEntry entry)
    {
        foreach (var site in AtlasSite.AllOf(entry.Group))
        {
            var phases = site.Phases;
            string group = phases.IsComplete
                ? PhasesView.Structure(phases.Rank, phases.Torsion)
                : $"rank {phases.Rank}";
            string blocks = string.Join(", ", phases.Generators.Select(PhasesView.Block));
            yield return [entry.Group.Name, site.Name, $"{phases.Rho}", group, blocks];
        }
    }

    private static JsonObject ToJson(AtlasSite site) =>
        new()
        {
            ["site"] = site.Name,
            ["rho"] = PhaseFormat.ToJson(site.Phases.Rho.Multiplicities),
            ["rank"] = site.Phases.Rank,
            ["torsion"] = JsonOutput.List(site.Phases.Torsion),
            ["complete"] = site.Phases.IsComplete,
        };

    private static JsonObject ToJson(AtlasEntry entry)
    {
        var smallest = new JsonObject();
        foreach (var kind in Kinds)
        {
            smallest[JsonOutput.Name(kind)] = entry.Examples.GetValueOrDefault(kind)?.ToJson();
        }

        return new()
        {
            ["group"] = entry.Group.Name,
            ["order"] = entry.Group.Order,
            ["bound"] = entry.Bound,
            ["smallest"] = smallest,
            ["never"] = JsonOutput.List(Kinds.Where(entry.IsNever), kind => JsonOutput.Name(kind)),
            ["phases"] = JsonOutput.List(AtlasSite.AllOf(entry.Group), ToJson),
        };
    }

    private static void PrintPage(Terminal terminal, string[] headers, List<AtlasEntry> entries, string bounds)
    {
        void Table(string[] titles, IEnumerable<string[]> rows)
        {
            foreach (var row in rows.Prepend([.. titles.Select(_ => "---")]).Prepend(titles))
            {
                terminal.Out.WriteLine(Terminal.Plain($"| {string.Join(" | ", row)} |"));
            }
        }
        terminal.Out.Write(
            $"""
            # Atlas

            The smallest dimension d at which each kind of solution of ρ⊗ρ = x⊗y appears.
            A dash means that there is none up to the last column; "never" means that there is
            [provably none](mathematics.md#kinds-that-never-appear) in any dimension.
            A search ends once every possible kind has appeared.
            These tables come from `mpu atlas {bounds} --markdown`, which also lists an example of each kind.


            """
        );
        Table(headers, entries.Select(Row));
        terminal.Out.Write(
            $"""

            ## Groups of phases

            The [group of strong phases](phases.md) on small sites,
            for the groups with at most {AtlasSite.MostClasses} classes.
            The qubits and qutrits are those that are faithful under every one-dimensional twist, one for each pattern
            of |χ|. The spins are those of the group as a subgroup of SO(3), or else of SU(2), up to spin 2.
            The last column has the number of sites that each generator of `mpu phases` blocks.


            """
        );
        Table(SiteHeaders, entries.SelectMany(SiteRows));
        terminal.Out.Write(
            "\n## Examples\n\nRows ρ0, ρ1, … are those of `mpu table`. "
                + "For a projective solution they are those of the class of x, and of the opposite class for y.\n\n"
        );
        Table(["group", "kind", "d", "solution"], entries.SelectMany(ExampleRows));
    }
}
