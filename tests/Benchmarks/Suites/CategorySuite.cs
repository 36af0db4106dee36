using MpuExact;

namespace Exact.Benchmarks;

/// <summary>
/// Time and peak memory of <c>mpu category</c> on a file. The first column only reads the table, proves its pentagon
/// and writes it again; the second reads and proves it too, and then names it.
/// </summary>
internal sealed class CategorySuite : ISuite
{
    private static readonly string[] Names = ["SU(2)_11", "PSU(2)_23", "Rep(A4) x Ising", "Rep(S5)"];
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(300);

    public string Name => "category";

    public string Run(Workbench bench)
    {
        var rows =
            from name in Names
            from isDisguised in (bool[])[false, true]
            let label = isDisguised ? $"{name}, random gauge" : name
            where bench.Includes(label)
            let table = FusionTable.Standard(name)
            select Row(label, isDisguised ? InRandomGauge(table) : table, bench);
        return Markdown.Table(["table", "rank", "symbols", "pentagon", "and its name", "peak memory"], [.. rows]);
    }

    private static string[] Row(string label, FusionTable table, Workbench bench)
    {
        string file = bench.Scratch("table.json");
        table.Save(file);
        var proved = Processes.Measure(Cap, bench.Mpu, "category", file, "-o", "-");
        var named = Processes.Measure(Cap, bench.Mpu, "category", file, "--json");
        return [label, $"{table.Rank}", $"{table.Symbols.Count():N0}", $"{proved.Time}", $"{named.Time}", named.Memory];
    }

    /// <summary>Gaussian integers, with a diagonal that makes each matrix invertible.</summary>
    private static FusionTable InRandomGauge(FusionTable table)
    {
        var random = new Random(1);
        Matrix Invertible(int n) =>
            Matrix.Create(n, n, (i, j) => (i == j ? random.Next(n, n + 4) : 1) * Cyclotomic.E(4, random.Next(4)));
        return table.InGauge((a, b, c) => Invertible(table.Ring[a, b, c]));
    }
}
