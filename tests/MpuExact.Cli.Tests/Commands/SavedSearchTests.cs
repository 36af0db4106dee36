using System.Diagnostics;

namespace MpuExact.Cli.Tests;

public sealed class SavedSearchTests : IDisposable
{
    private static readonly string[] Small = ["search", "Z2", "--dim", "8"];

    /// <summary>The job of the samples in tests/data/released whose names begin with search-count.</summary>
    private static readonly string[] Count =
    [
        "search",
        "Z2xZ2xZ2",
        "--dim",
        "7..8",
        "--chiral",
        "--projective",
        "--count",
    ];
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("\"shard\":[1,2]", "\"shard\":[1,1]")]
    [InlineData("\"group\":\"Z5\"", "\"group\":\"Z7\"")]
    [InlineData("\"chiral\":false", "\"chiral\":true")]
    [InlineData("\"automorphisms\":true", "\"automorphisms\":false")]
    public void AChangedHeaderBreaksTheChecksum(string before, string after)
    {
        string path = _scratch["half"];
        Run.Of("search", "Z5", "--dim", "20", "--count", "--shard", "1/2", "-o", path).Succeeds();
        File.WriteAllText(path, File.ReadAllText(path).Replace(before, after, StringComparison.Ordinal));
        Run.Of("merge", path).Fails(2, "damaged", "header");
    }

    [Fact]
    public void TheLastLineBreakMayBeMissing()
    {
        string[] job = ["search", "Z2", "--dim", "7..8"];
        string whole = Run.Of([.. job, "-o", "/dev/stdout"]).Succeeds().Out;
        string expected = Run.Of(job).Out;
        Assert.Equal(expected, Run.Of("merge", _scratch.Write("bare", whole.TrimEnd())).Succeeds().Out);
        Run.Of("merge", _scratch.Write("cut", whole.TrimEnd()[..^1])).Fails(2, "not finished");

        string Shard(string part) => Run.Of([.. job, "--shard", part, "-o", "/dev/stdout"]).Out.TrimEnd();
        Assert.Equal(expected, Run.WithInput(Shard("1/2") + Shard("2/2"), "merge", "-").Succeeds().Out);

        string begun = _scratch.Write(
            "begun",
            whole[..whole.IndexOf('\n', whole.IndexOf("checkpoint", StringComparison.Ordinal))]
        );
        Run.Of([.. job, "-o", begun]).Succeeds();
        Assert.Equal(expected, Run.Of("merge", begun).Succeeds().Out);
    }

    [Fact]
    public void CallingAFileVersionOneDoesNotTakeItsHeaderOutOfTheChecksum()
    {
        string text = Run.Of([.. Small, "-o", "/dev/stdout"]).Succeeds().Out;
        text = text.Replace("mpu-search/2", "mpu-search/1", StringComparison.Ordinal);
        text = text.Replace(",\"automorphisms\":false", "", StringComparison.Ordinal);
        Run.WithInput(text, "merge", "-").Fails(2, "damaged");
    }

    [Fact]
    public void ShardsOfVersionOneResumeAndMergeOnlyWithThoseThatDivideTheWorkAlike()
    {
        string first = Repository.Data("released/search-count-part-1.jsonl");
        string expected = Run.Of(Count).Succeeds().Out;
        File.Copy(Repository.Data("released/search-count-part-2-unfinished.jsonl"), _scratch["resumed"]);
        Run.Of([.. Count, "--shard", "2/2", "-o", _scratch["resumed"]]).Succeeds();
        Assert.Equal(expected, Run.Of("merge", first, _scratch["resumed"]).Succeeds().Out);

        Run.Of([.. Count, "--shard", "2/2", "-o", _scratch["new"]]).Succeeds();
        Run.Of("merge", first, _scratch["new"]).Fails(2, "divides the work differently", "--no-automorphisms");
        Run.Of([.. Count, "--shard", "2/2", "--no-automorphisms", "-o", _scratch["new"]]).Fails(2, "'automorphisms'");
        Run.Of([.. Count, "--shard", "2/2", "--no-automorphisms", "-o", _scratch["plain"]]).Succeeds();
        Assert.Equal(expected, Run.Of("merge", first, _scratch["plain"]).Succeeds().Out);
    }

    /// <summary>The sample is one shard, so this also holds the division of the work to what it was.</summary>
    [Fact]
    public void AShardOfVersionTwoMergesWithANewOne()
    {
        Run.Of([.. Count, "--shard", "2/2", "-o", _scratch["second"]]).Succeeds();
        var merged = Run.Of("merge", Repository.Data("released/search-2-count-part-1.jsonl"), _scratch["second"]);
        Assert.Equal(Run.Of(Count).Out, merged.Succeeds().Out);
    }

    [Fact]
    public async Task OfTwoSearchesWithOneOutputOnlyOneSucceeds()
    {
        string[] dimensions = ["8", "9"];
        for (int trial = 0; trial < 30; trial++)
        {
            string path = _scratch[$"race-{trial}"];
            using var start = new Barrier(dimensions.Length);
            Run Search(string d)
            {
                start.SignalAndWait();
                return Run.Of("search", "Z2", "--dim", d, "-o", path);
            }

            var runs = await Task.WhenAll(dimensions.Select(d => OnItsOwnThread(() => Search(d))));
            Assert.Equal([0, 2], runs.Select(run => run.Code).Order());
            string winner = dimensions[Array.FindIndex(runs, run => run.Code == 0)];
            Assert.Equal(Run.Of("search", "Z2", "--dim", winner).Out, Run.Of("merge", path).Succeeds().Out);
        }
    }

    [Fact]
    public void AFileThatASearchHasJustOpenedIsLeftToIt()
    {
        Run.Of([.. Small, "-o", _scratch["done"]]).Succeeds();
        using var held = new FileStream(_scratch["held"], FileMode.CreateNew, FileAccess.Write, FileShare.None);
        Run.Of([.. Small, "-o", _scratch["held"]]).Fails(2, "another search");
        Run.Of("merge", _scratch["held"]).Fails(2, "still writing");
        Run.Of("merge", _scratch["done"], "-o", _scratch["held"]).Fails(2, "still writing");
        Assert.Equal(0, new FileInfo(_scratch["held"]).Length);
    }

    [Fact]
    public void ShardsGoThroughStandardOutputAndInput()
    {
        string Shard(int i) => Run.Of([.. Count, "--shard", $"{i}/3", "-o", "/dev/stdout"]).Succeeds().Out;
        string expected = Run.Of(Count).Out;
        string third = _scratch.Write("third", Shard(3));
        Assert.Equal(expected, Run.WithInput(Shard(2) + Shard(1), "merge", "-", third).Succeeds().Out);
        string whole = Run.WithInput(Shard(2) + Shard(1), "merge", "-", third, "-o", "/dev/stdout").Succeeds().Out;
        Assert.Equal(expected, Run.WithInput(whole, "merge", "-").Succeeds().Out);

        Run.WithInput(Shard(1) + Shard(1), "merge", "-").Fails(2, "part 2 of standard input", "repeated");
        Run.WithInput("", "merge", "-").Fails(2, "standard input", "not a saved search");
        Run.WithInput(expected, "merge", "-").Fails(2, "not a saved search", "/dev/stdout");
        Run.Of([.. Small, "-o", ""]).Fails(2, "needs the name of a file");
        Run.Of("merge", _scratch.Write("two", Shard(1) + Shard(2))).Fails(2, "a second search starts here");
    }

    [Fact]
    public async Task ASearchWritesToAFifoAndAMergeReadsIt()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        string fifo = _scratch["fifo"];
        Execute("mkfifo", [fifo], []);
        var search = OnItsOwnThread(() => Run.Of([.. Small, "-o", fifo]));
        var merge = OnItsOwnThread(() => Run.Of("merge", fifo));
        var runs = await Task.WhenAll(search, merge).WaitAsync(TimeSpan.FromMinutes(2));
        Assert.DoesNotContain("complete", runs[0].Succeeds().Error, StringComparison.Ordinal);
        Assert.Equal(Run.Of(Small).Out, runs[1].Succeeds().Out);
        Assert.True(TextFile.IsStream(fifo));
    }

    [Theory]
    [InlineData("SLURM_MEM_PER_NODE", "", "--memory 1024M")]
    [InlineData("SLURM_MEM_PER_CPU", "", "--memory 3072M")]
    [InlineData("SLURM_MEM_PER_NODE", "--memory=100M", "--memory=100M")]
    public void TheJobArrayAsksForMemoryAndStaysWithinIt(string variable, string option, string cap)
    {
        string script = Repository.File("examples/search-array.sh");
        Assert.Contains("#SBATCH --mem=2G", File.ReadLines(script).TakeWhile(line => line.StartsWith('#')));
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        string[] options = option == "" ? [] : [option];
        string command = Execute(
            "bash",
            [script, "4", _scratch["parts"], "Z5", "--dim", "9", .. options],
            [("MPU", "echo"), ("SLURM_ARRAY_TASK_ID", "2"), ("SLURM_CPUS_ON_NODE", "3"), (variable, "2048")]
        );
        Assert.StartsWith($"search Z5 --dim 9 {cap} --shard 2/4 --threads 3", command, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Z2xZ2xZ2", "spi")]
    [InlineData("Z3xZ3", "cohomology")]
    public void TheFirstDimensionIsListedAsWithoutAutomorphisms(string group, string kind)
    {
        string[] job = ["search", group, "--dim", "1..12", "--first", "--kind", kind, "--json"];
        var found = Run.Of(job).Succeeds();
        Assert.NotEmpty(found.Lines);
        Assert.Equal(Run.Of([.. job, "--no-automorphisms"]).Out, found.Out);
    }

    private static Task<Run> OnItsOwnThread(Func<Run> run) =>
        Task.Factory.StartNew(run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static string Execute(string program, string[] arguments, (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        start.Environment.Remove("SLURM_MEM_PER_NODE");
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }
}
