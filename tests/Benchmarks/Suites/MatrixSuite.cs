namespace Exact.Benchmarks;

/// <summary>Linear algebra on square matrices with dense entries, against FLINT, PARI and GAP.</summary>
internal sealed class MatrixSuite : ISuite
{
    private static readonly string[] All = ["product", "rank, full", "rank, half", "kernel, half", "solve", "inverse"];

    /// <summary>The large case has the operations whose methods differ most as the size grows.</summary>
    private static readonly Case[] Cases =
    [
        new("integers", Conductor: 1, Size: 64, All),
        new("integers", Conductor: 1, Size: 200, ["product", "solve", "inverse"], WithGap: false),
        new("rationals", Conductor: 1, Size: 64, All, LargestDenominator: 9),
        new("n = 5", Conductor: 5, Size: 32, All),
        new("n = 60", Conductor: 60, Size: 12, All),
    ];

    /// <summary>FLINT tries several routines for one request, and PARI two numbers of threads.</summary>
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(20);

    public string Name => "matrices";

    public string Run(Workbench bench)
    {
        var races = new List<Race>();
        foreach (var sample in Cases)
        {
            foreach (var work in Works(sample).Where(work => sample.Operations.Contains(work.Name)))
            {
                string label = $"{work.Name}, {sample.Name}, {sample.Size}×{sample.Size}";
                if (bench.Includes(label))
                {
                    races.Add(Measure(bench, label, work, sample));
                }
            }
        }

        string mean = Timing.MeanRatio(races.Select(race => (race.Fastest, race.Ours)));
        var rows = races.Select(string[] (race) => [.. race.Cells, Timing.Ratio(race.Fastest, race.Ours)]);
        string table = Markdown.Table(
            ["operation", "Exact", "FLINT", "PARI", "GAP", "fastest peer / Exact"],
            rows.Append(["geometric mean", "", "", "", "", mean])
        );
        return table + bench.FlintMatrices.Note + bench.Pari.Note + bench.Gap.Note;
    }

    private static Work[] Works(Case sample)
    {
        var (n, size) = (sample.Conductor, sample.Size);
        var random = new Random(n);
        Cyclotomic Entry()
        {
            var numerator = Cyclotomic.FromPowers(Samples.Dense(random, n));
            return sample.LargestDenominator == 1
                ? numerator
                : numerator / (1 + random.Next(sample.LargestDenominator));
        }

        Matrix Draw(int rows, int columns) => Matrix.Create(rows, columns, (_, _) => Entry());
        var a = Draw(size, size);
        var b = Draw(size, size);
        var half = Draw(size, size / 2) * Draw(size / 2, size);
        var column = Draw(size, 1);

        // GAP solves for rows, so it is given the transposes. The flag 1 tells PARI that the entries are integers.
        string kernel = n == 1 && half.Denominator.IsOne ? "matker(a, 1)" : "matker(a)";
        return
        [
            new("product", a, b, () => a * b, "a * b", "a * b"),
            new("rank, full", a, column, () => a.Rank(), "matrank(a)", "RankMat(a)"),
            new("rank, half", half, column, () => half.Rank(), "matrank(a)", "RankMat(a)"),
            new("kernel, half", half, column, half.Kernel, kernel, "NullspaceMat(ShallowCopy(a))"),
            new("solve", a, column, () => a.Solve(column), "matsolve(a, b)", "SolutionMat(a, b[1])"),
            new("inverse", a, column, a.Inverse, "1 / a", "InverseMutable(a)"),
        ];
    }

    private static Race Measure(Workbench bench, string label, Work work, Case sample)
    {
        var (n, cores) = (sample.Conductor, Environment.ProcessorCount);
        string operation = work.Name.Split(',')[0];
        string inFlint = $"{operation} {n} {cores} {Samples.InFlint(work.A, n)} {Samples.InFlint(work.B, n)}";
        string inputs = $"a = {Samples.InPari(work.A, n)}; b = {Samples.InPari(work.B, n)};";
        string inPari = $"{inputs} measureOnCores({cores}, () -> {work.InPari});";
        string inGap = $"a := {work.A.Transpose()};; b := {work.B.Transpose()};; Measure({{}} -> {work.InGap});";
        var race = Race.Run(
            label,
            () => GC.KeepAlive(work.Run()),
            () => bench.FlintMatrices.Measure(inFlint, Cap),
            () => bench.Pari.Measure(inPari, Cap),
            () => sample.WithGap ? bench.Gap.Measure(inGap) : null
        );

        if (work.Run() is int rank)
        {
            RequireRank(
                label,
                rank,
                "FLINT",
                race.Peers[0] is { Stopped: false } ? bench.FlintMatrices.Ask("found") : null
            );
            string question = $"print({work.InPari});";
            RequireRank(label, rank, "PARI", race.Peers[1] is { Stopped: false } ? bench.Pari.Ask(question) : null);
        }

        return race;
    }

    private static void RequireRank(string label, int ours, string peer, string? theirs)
    {
        if (theirs is not null && theirs != $"{ours}")
        {
            throw new BenchmarkException($"{label}: {peer} finds {theirs}, against {ours}.");
        }
    }

    private sealed record Case(
        string Name,
        int Conductor,
        int Size,
        string[] Operations,
        int LargestDenominator = 1,
        bool WithGap = true
    );

    /// <summary>The peers' expressions call the two matrices a and b.</summary>
    private sealed record Work(string Name, Matrix A, Matrix B, Func<object?> Run, string InPari, string InGap);
}
