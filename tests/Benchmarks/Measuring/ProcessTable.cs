namespace Exact.Benchmarks;

/// <summary>The time and memory of whole processes of mpu. Those of an earlier one go to the console only.</summary>
internal sealed class ProcessTable(string title)
{
    private readonly List<string[]> _rows = [];

    public void Add(string label, ProcessRun ours, ProcessRun? release)
    {
        _rows.Add([label, $"{ours.Time}", ours.Memory]);
        if (release is not null)
        {
            Workbench.PrintRatioToRelease(label, ours, release);
        }
    }

    public override string ToString() => Markdown.Table([title, "mpu", "peak memory"], _rows);
}
