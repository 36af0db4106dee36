namespace MpuExact.Cli;

internal sealed class SearchCommand : MpuCommand
{
    private const int MostThreads = 1024;

    /// <summary>Two to this power is past any limit, so no higher power need be formed.</summary>
    private const int HopelessBlock = 64;

    private readonly Argument<string> _group = GroupArgument();
    private readonly Option<string?> _dim = new("--dim")
    {
        Description = "The dimension of ρ, or a range of them.",
        HelpName = "D|A..B",
    };
    private readonly Option<string?> _rho = new("--rho")
    {
        Description = "Instead of --dim, fix ρ by its multiplicities and list its factorisations.",
        HelpName = "M,M",
    };
    private readonly Option<int> _block = CountOption(
        "--block",
        "With --rho, factorise ρ to the power 2N: that of N sites taken as one.",
        1,
        1
    );
    private readonly Option<string[]> _kind = new("--kind")
    {
        Description = "List these kinds: trivial, unstable, hidden, refined, spi, cohomology, chiral, or all.",
        HelpName = "K,K",
    };
    private readonly Option<bool> _chiral = new("--chiral") { Description = "Let x and y differ in dimension." };
    private readonly Option<bool> _projective = new("--projective") { Description = "Let x and y be projective." };
    private readonly Option<bool> _all = new("--all")
    {
        Description = "List whole symmetry orbits, not one solution of each.",
    };
    private readonly Option<bool> _first = new("--first")
    {
        Description = "Stop after the first dimension with a match.",
    };
    private readonly Option<bool> _count = new("--count") { Description = "Count the ordered triples of each kind." };
    private readonly Option<bool> _plain = new("--no-automorphisms")
    {
        Description = "Count without the group's automorphisms: as a check, or to match shards saved as mpu-search/1.",
    };
    private readonly Option<string?> _shard = new("--shard")
    {
        Description = "Do only part I of N, from 1.",
        HelpName = "I/N",
    };
    private readonly Option<int> _threads = CountOption(
        "--threads",
        "The number of threads; 0 is one for each core.",
        0,
        0
    );
    private readonly Option<string?> _memory = new("--memory")
    {
        Description = "Cap the tables at this size, such as 512M, by working in passes. [default: 1G]",
        HelpName = "SIZE",
    };
    private readonly Option<string?> _output = new("--output", "-o")
    {
        Description = "Save to this file, or resume it. 'mpu merge' reads it.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = JsonOption();

    public SearchCommand()
        : base(
            "search",
            "Find every solution of ρ⊗ρ = x⊗y. By default: zero index, linear, of kind spi, refined or hidden.",
            "mpu search Z2 --dim 1..8 --first",
            "mpu search D4 --dim 8 --chiral --projective --count",
            "mpu search Z2 --rho 3,1 --block 2"
        ) =>
        Declare(
            _group,
            _dim,
            _rho,
            _block,
            _kind,
            _chiral,
            _projective,
            _all,
            _first,
            _count,
            _plain,
            _shard,
            _threads,
            _memory,
            _output,
            _json
        );

    public override int Run(ParseResult given, Terminal terminal)
    {
        var job = Job(given);
        using var cap = given.GetValue(_memory) is { } size
            ? GroupLimits.SearchMemory.Override(
                Math.Min(Notation.Size(size, "--memory"), GroupLimits.SearchMemory.Maximum)
            )
            : null;
        string? path = given.GetValue(_output) is "-" ? null : given.GetValue(_output);
        if (path == "")
        {
            throw new UsageException("--output needs the name of a file");
        }

        bool canResume = path is not null && !TextFile.IsStream(path);
        try
        {
            LongRun.Run(terminal, (output, report, cancellation) =>
            {
                var progress = report is null ? null : new Bar(report);
                if (path is null)
                {
                    new SearchView(job, given.GetValue(_json)).Print(
                        output,
                        job.Run(progress, cancellation),
                        cancellation
                    );
                }
                else if (Terminal.IsStandardOutput(path))
                {
                    job.RunToWriter(output.Out, progress, cancellation);
                }
                else
                {
                    job.RunToFile(path, progress, cancellation);
                }
            });
        }
        catch (OperationCanceledException) when (canResume)
        {
            terminal.Warn($"interrupted; the same command resumes {path}");
            return ExitCode.Interrupted;
        }

        if (canResume)
        {
            terminal.Note($"{path} is complete; 'mpu merge' prints it");
        }

        return ExitCode.Answered;
    }

    /// <summary>One number from 1, or two that ascend. A huge one is cut down, and then refused by its limit.</summary>
    private static (int, int) Pair(string text, string separator, string usage)
    {
        static int Number(string digits) =>
            BigInteger.TryParse(digits, out var number) ? (int)BigInteger.Clamp(number, 0, int.MaxValue - 1) : 0;

        string[] parts = text.Split(separator);
        var (first, last) = (Number(parts[0]), Number(parts[^1]));
        return parts.Length <= 2 && first >= 1 && last >= first
            ? (first, last)
            : throw new UsageException($"{usage}, not '{text}'");
    }

    private static (int, int) Dimensions(string? text, Character? rho)
    {
        const string Usage = "--dim takes a dimension from 1, or a range such as 1..8";
        if (rho is null)
        {
            return text is null
                ? throw new UsageException("give --dim D, --dim A..B or --rho M,M; see 'mpu search --help'")
                : Pair(text, "..", Usage);
        }

        var only = ((int)rho.Degree, (int)rho.Degree);
        return text is null || Pair(text, "..", Usage) == only
            ? only
            : throw new UsageException($"ρ has dimension {rho.Degree}; leave out --dim");
    }

    private static (int, int) Shard(string text)
    {
        const string Usage = "--shard takes I/N, with I from 1 to N";
        return text.Contains('/', StringComparison.Ordinal)
            ? Pair(text, "/", Usage)
            : throw new UsageException($"{Usage}, not '{text}'");
    }

    private static SolutionKind[] Kinds(string name)
    {
        var all = Enum.GetValues<SolutionKind>();
        bool Is(string word) => name.Equals(word, StringComparison.OrdinalIgnoreCase);
        var kinds = Array.FindAll(all, kind => Is("all") || Is(kind.ToString()));
        string known = string.Join(", ", all.Select(JsonOutput.Name));
        return kinds.Length > 0
            ? kinds
            : throw new UsageException($"--kind: there is no kind '{name}'; the kinds are {known}");
    }

    private SearchJob Job(ParseResult given)
    {
        var group = Notation.Group(given.GetRequiredValue(_group));
        var rho = FixedRho(given, group);
        var (from, to) = Dimensions(given.GetValue(_dim), rho);
        var options = new SearchOptions
        {
            Chiral = given.GetValue(_chiral),
            Projective = given.GetValue(_projective),
            Kinds = given.GetValue(_kind) is { Length: > 0 } lists
                ? [.. lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).SelectMany(Kinds)]
                : null,
            WholeOrbits = given.GetValue(_all),
            Rho = rho,
            UseAutomorphisms = !given.GetValue(_plain),
            Shard = Shard(given.GetValue(_shard) ?? "1/1"),
            Threads = given.GetValue(_threads) is > 0 and var threads
                ? Math.Min(threads, MostThreads)
                : Environment.ProcessorCount,
        };
        return new(new(group, options), from, to, given.GetValue(_count), given.GetValue(_first));
    }

    private Character? FixedRho(ParseResult given, FiniteGroup group)
    {
        int block = given.GetValue(_block);
        if (given.GetValue(_rho) is not { } text)
        {
            return block == 1 ? null : throw new UsageException("--block needs --rho");
        }

        var (counts, table) = (Notation.Counts(text, "--rho"), group.CharacterTable);
        if (counts.Length != table.Count || counts.All(m => m == 0))
        {
            throw new UsageException(
                $"--rho takes {table.Count} multiplicities, not all zero, in the row order of 'mpu table'"
            );
        }

        var rho = table.FromMultiplicities(counts);
        GroupLimits.SearchDimension.Check(BigInteger.Pow(rho.Degree, Math.Min(block, HopelessBlock)));
        return rho.Pow(block);
    }

    private sealed class Bar(Action<string, double> report) : IProgress<(int Dimension, double Fraction)>
    {
        public void Report((int Dimension, double Fraction) value) => report($"d = {value.Dimension}", value.Fraction);
    }
}
