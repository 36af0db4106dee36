using RepRing;

namespace Exact.Benchmarks;

/// <summary>
/// H³(G, U(1)) from permutation generators, with a fresh group each time, against <c>GroupHomology(G, 3)</c> of GAP's
/// HAP package. The two groups are isomorphic. The GAP is that on the path, since conda-forge has no HAP.
/// </summary>
internal sealed class ThirdCohomologySuite : ISuite
{
    private static readonly string[] Groups =
    [
        "Q8",
        "S4",
        "A5",
        "D32",
        "D4xQ8",
        "Z2^3xD4",
        "Z4^3",
        "PSL(2,23)",
        "M11",
        "M12",
        "A10",
    ];
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(30);

    public string Name => "h3";

    public string Run(Workbench bench)
    {
        // If HAP is missing, GAP quits before it prints a version.
        using var hap = new Peer(
            "HAP",
            "install gap-hap",
            "gap",
            "-q",
            "-b",
            "-r",
            "--quitonbreak",
            Workbench.PeerFile("hap.g"),
            Workbench.PeerFile("timer.g")
        );
        string[][] rows = [.. Groups.Where(bench.Includes).Select(name => Row(name, hap))];
        string peer = hap.Version is null ? "HAP" : $"HAP in GAP {hap.Version}";
        return Markdown.Table(["group", "order", "factors of H³", "Exact", peer, "HAP / Exact"], rows) + hap.Note;
    }

    private static string[] Row(string name, Peer hap)
    {
        var group = FiniteGroup.Parse(name);
        string generators = string.Join(",", group.Permutations!);
        var ours = Microbenchmark.Measure(() => GC.KeepAlive(FiniteGroup.Parse(generators).ThirdCohomology));
        var invariants = group.ThirdCohomology.Invariants;
        var theirs = hap.Measure($"MeasureHomology([{generators}], [{string.Join(",", invariants)}]);", Cap);
        return [name, $"{group.Order:N0}", $"{invariants.Count}", $"{ours}", $"{theirs}", Timing.Ratio(theirs, ours)];
    }
}
