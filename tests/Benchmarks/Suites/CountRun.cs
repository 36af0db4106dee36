using System.Text.Json.Nodes;

namespace Exact.Benchmarks;

/// <summary>One whole process of <c>mpu search --count</c>.</summary>
internal sealed record CountRun(ProcessRun Process)
{
    private static readonly TimeSpan Cap = TimeSpan.FromMinutes(5);

    public Timing Time => Process.Time;

    /// <summary>The number of each kind, in the order of the kinds.</summary>
    public long[] Counts =>
        Process.Output.StartsWith('{') && JsonNode.Parse(Process.Output)!["counts"] is JsonObject counts
            ? [.. counts.Select(kind => (long)kind.Value!)]
            : throw new BenchmarkException($"mpu printed no counts in {Time}: '{Process.Output}'");

    public static CountRun Of(string mpu, string arguments) =>
        new(Processes.Measure(Cap, mpu, ["search", .. arguments.Split(' '), "--count", "--json"]));

    public static void RequireEqual(string label, string whose, IEnumerable<long> theirs, IEnumerable<long> ours)
    {
        if (!theirs.SequenceEqual(ours))
        {
            throw new BenchmarkException(
                $"{label}: {whose} counts {string.Join(", ", theirs)}, against {string.Join(", ", ours)}."
            );
        }
    }
}
