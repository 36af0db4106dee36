using Exact.Benchmarks;

ISuite[] known =
[
    new MachineSuite(),
    new CountingSuite(),
    new SearchSuite(),
    new CertifySuite(),
    new CliffSuite(),
    new SymmetrySuite(),
    new CircuitSuite(),
    new MatrixSuite(),
    new ArithmeticSuite(),
    new TableSuite(),
    new ThirdCohomologySuite(),
    new CategorySuite(),
    new FusionSuite(),
    new OperatorSuite(),
    new CertificateSuite(),
];
string usage = $"""
    usage: dotnet run -c Release --project tests/Benchmarks -- [SUITE ...] [OPTION ...]
      SUITE           any of {string.Join(", ", known.Select(suite => suite.Name))}; all by default
      --filter TEXT   only the rows whose first cell holds this text
      --write         put the tables into docs/performance.md; not with --filter
      --mpu PATH      time this program instead of publishing one
      --release PATH  also time an earlier mpu, and print each ratio to it on the console
      --peers FOLDER  take GAP, PARI and FLINT from this conda environment; by default MPU_PEERS, or else the system's
    """;

var chosen = new HashSet<string>();
bool write = false;
string? mpu = null;
string? release = null;
string? peers = Environment.GetEnvironmentVariable("MPU_PEERS");
string filter = "";
for (int i = 0; i < args.Length; i++)
{
    switch (args[i])
    {
        case "--help":
            Console.WriteLine(usage);
            return 0;
        case "--write" when filter == "":
            write = true;
            break;
        case "--filter" when i + 1 < args.Length && !write:
            filter = args[++i];
            break;
        case "--mpu" when i + 1 < args.Length:
            mpu = Path.GetFullPath(args[++i]);
            break;
        case "--release" when i + 1 < args.Length:
            release = Path.GetFullPath(args[++i]);
            break;
        case "--peers" when i + 1 < args.Length:
            peers = args[++i];
            break;
        case var name when known.Any(suite => suite.Name == name):
            chosen.Add(name);
            break;
        default:
            Console.Error.WriteLine($"'{args[i]}' is not a suite, or an option that is complete and fits.\n{usage}");
            return 2;
    }
}

peers = string.IsNullOrEmpty(peers) ? null : Path.GetFullPath(peers);
if (peers is not null && !Directory.Exists(peers))
{
    Console.Error.WriteLine($"The folder of peers, {peers}, does not exist.");
    return 2;
}

using var bench = new Workbench(mpu, release, peers, filter);
int exitCode = 0;
foreach (var suite in known.Where(suite => chosen.Count == 0 || chosen.Contains(suite.Name) || suite is MachineSuite))
{
    try
    {
        string report = suite.Run(bench).TrimEnd();
        Console.WriteLine($"## {suite.Name}\n\n{report}\n");
        if (write)
        {
            Markdown.ReplaceSection(Repository.File("docs/performance.md"), suite.Name, report);
        }
    }
    catch (BenchmarkException e)
    {
        Console.Error.WriteLine($"{suite.Name}: {e.Message}");
        exitCode = 1;
    }
}
return exitCode;
