namespace Exact.Benchmarks;

/// <summary>Large counts, beside an earlier mpu whose counts must be the same.</summary>
internal sealed class CountingSuite : ISuite
{
    private static readonly string[] Searches =
    [
        "Z2xZ2xZ2 --dim 24",
        "Z2xZ2xZ2xZ2 --dim 8",
        "Z4xZ4 --dim 10",
        "Z2xZ2xZ2 --dim 12 --chiral --projective",
        "Z5 --dim 200",
    ];

    /// <summary>An earlier mpu may divide the work of a shard differently, and takes too long at d = 400.</summary>
    private static readonly string[] Alone = ["Z5 --dim 200 --shard 1/4", "Z5 --dim 400"];

    public string Name => "counting";

    public string Run(Workbench bench)
    {
        var table = new ProcessTable("`mpu search --count`");
        foreach (string search in Searches.Concat(Alone).Where(bench.Includes))
        {
            var ours = CountRun.Of(bench.Mpu, search);
            var theirs = bench.Release is { } release && !Alone.Contains(search) ? CountRun.Of(release, search) : null;
            if (theirs is { Time.Stopped: false })
            {
                CountRun.RequireEqual(search, "the earlier mpu", theirs.Counts, ours.Counts);
            }

            table.Add($"`{search}`", ours.Process, theirs?.Process);
        }
        return table.ToString();
    }
}
