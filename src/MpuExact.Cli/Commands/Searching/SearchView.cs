namespace MpuExact.Cli;

/// <summary>Prints a search's results as they come.</summary>
internal sealed class SearchView(SearchJob job, bool json)
{
    private const int CountWidth = 13;

    /// <summary>A solution is shown as its equation, and the invariant that gives it its kind.</summary>
    private const int LinesPerSolution = 2;

    private readonly SolutionKind[] _searched = Searched(job.Search.Options);

    /// <summary>The invariant that gives a solution its kind.</summary>
    public static string Evidence(Solution solution)
    {
        string At(string name, Func<ClassInvariants, Cyclotomic?> value)
        {
            var first = solution.Indices().First(c => (value(c) ?? 1) != 1);
            string element = solution.Rho.Table.Group.Describe(first.Class.Representative);
            return $"{name} = {Terminal.Show(value(first))} at g = {element}";
        }
        string twist = solution.X.Table.IsLinear ? "" : $"x in the class {solution.X.Table.Class} of H²";
        return solution.Kind switch
        {
            SolutionKind.Chiral => $"index {solution.Index()}" + (twist.Length > 0 ? ", " + twist : ""),
            SolutionKind.Cohomology => twist,
            SolutionKind.Spi => At("e^(2 ind_g)", c => c.Exp2Spi),
            SolutionKind.Refined => At("refined SPI", c => c.RefinedSpi),
            SolutionKind.Hidden => "every SPI and refined SPI is trivial, yet it is not strongly trivial",
            SolutionKind.Unstable => "trivial after blocking",
            _ => "trivial",
        };
    }

    public void Print(Terminal terminal, IEnumerable<SearchBatch> batches, CancellationToken cancellation = default)
    {
        if (terminal.Latex is not null)
        {
            Tabulate(terminal, batches, cancellation);
            return;
        }

        if (job.CountOnly && !json)
        {
            terminal.Line("    d" + string.Concat(_searched.Select(kind => JsonOutput.Name(kind).PadLeft(CountWidth))));
        }

        long listed = 0;
        int reached = job.From;
        foreach (var batch in batches)
        {
            long before = listed;
            reached = batch.Dimension;
            foreach (string line in Lines(batch))
            {
                cancellation.ThrowIfCancellationRequested();
                terminal.Out.WriteLine(line);
                listed++;
            }
            if (listed > before)
            {
                terminal.Out.Flush();
            }
        }
        if (!json && !job.CountOnly)
        {
            terminal.Line(Summary(listed / LinesPerSolution, reached));
        }
    }

    /// <summary>For a page, on which nothing need appear before the search ends.</summary>
    private void Tabulate(Terminal terminal, IEnumerable<SearchBatch> batches, CancellationToken cancellation)
    {
        List<string[]> rows = [];
        int reached = job.From;
        foreach (var batch in batches)
        {
            cancellation.ThrowIfCancellationRequested();
            reached = batch.Dimension;
            if (!job.CountOnly)
            {
                rows.AddRange(batch.Solutions.Select(Row));
            }
            else if (batch.EndsDimension)
            {
                rows.Add([$"{batch.Dimension}", .. _searched.Select(kind => $"{batch.Counts[kind]}")]);
            }
        }

        if (job.CountOnly)
        {
            terminal.Table(["d", .. _searched.Select(JsonOutput.Name)], rows);
            return;
        }

        terminal.Line(Summary(rows.Count, reached));
        if (rows.Count > 0)
        {
            terminal.Table(["d", "kind", "ρ", "x", "y", "orbit", "invariant"], rows);
        }
    }

    private static string[] Row(Solution solution) =>
        [
            $"{solution.Rho.Degree}",
            JsonOutput.Name(solution.Kind),
            $"{solution.Rho}",
            $"{solution.X}",
            $"{solution.Y}",
            $"{solution.OrbitSize}",
            Evidence(solution),
        ];

    private string Summary(long count, int reached)
    {
        var options = job.Search.Options;
        string found =
            $"{(count == 0 ? "No" : count)} {(options.WholeOrbits ? "solution" : "orbit")}{(count == 1 ? "" : "s")}";
        string kinds = string.Join(" or ", options.Kinds!.Reverse().Select(JsonOutput.Name));
        string dimensions = reached > job.From ? $"{job.From}..{reached}" : $"{job.From}";
        string shard = options.Shard.Count > 1 ? $", in shard {options.Shard.Index}/{options.Shard.Count}" : "";
        return $"{found} of kind {kinds} for {job.Search.Group.Name}, d = {dimensions}{shard}.";
    }

    private static SolutionKind[] Searched(SearchOptions options) =>
        Array.FindAll(Enum.GetValues<SolutionKind>(), kind =>
            (kind != SolutionKind.Chiral || options.Chiral) && (kind != SolutionKind.Cohomology || options.Projective)
        );

    private static string[] Describe(Solution solution) =>
        [
            $"d = {solution.Rho.Degree, -4} {JsonOutput.Name(solution.Kind), -10}  {solution}",
            $"{"", 21}{Evidence(solution)}; orbit of {solution.OrbitSize}",
        ];

    private IEnumerable<string> Lines(SearchBatch batch)
    {
        if (job.CountOnly)
        {
            return batch.EndsDimension ? [CountLine(batch)] : [];
        }

        return json ? batch.JsonLines : batch.Solutions.SelectMany(Describe);
    }

    private string CountLine(SearchBatch batch)
    {
        if (!json)
        {
            var cells = _searched.Select(kind => $" {batch.Counts[kind], CountWidth - 1}");
            return $"{batch.Dimension, 5}{string.Concat(cells)}";
        }

        var line = new JsonObject
        {
            ["dim"] = batch.Dimension,
            ["counts"] = batch.Counts.ToJson(),
            ["searched"] = JsonOutput.List(_searched, kind => JsonOutput.Name(kind)),
        };
        return JsonOutput.Line(line);
    }
}
