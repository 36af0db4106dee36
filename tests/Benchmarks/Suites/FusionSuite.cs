namespace Exact.Benchmarks;

/// <summary>Time and peak memory of <c>mpu fusion</c>, with the F-symbols, their pentagon and their name.</summary>
internal sealed class FusionSuite : ISuite
{
    private const int PastALimit = 3;
    private static readonly int[] Levels = [4, 6, 8];
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(120);

    public string Name => "fusion";

    public string Run(Workbench bench)
    {
        var rows = new List<string[]>();
        void Row(string label, Func<ProcessRun> measure)
        {
            if (bench.Includes(label) && measure() is var run)
            {
                rows.Add([label, $"{run.Time}", run.Memory]);
            }
        }

        ProcessRun Fusion(params string[] models) => Processes.Measure(Cap, bench.Mpu, ["fusion", .. models, "--json"]);
        ProcessRun UpToALimit(string model) =>
            Processes.Measure(Cap, "sh", "-c", $"\"$0\" fusion \"$1\"; test $? = {PastALimit}", bench.Mpu, model);

        string[] folders = Directory.GetDirectories(Repository.Data("fusion"));
        foreach (
            string folder in folders.Where(path => Path.GetFileName(path) != "tables").Order(StringComparer.Ordinal)
        )
        {
            Row($"`{Path.GetFileName(folder)}`", () => Fusion(Directory.GetFiles(folder)));
        }

        foreach (int level in Levels)
        {
            Row($"SU(2)_{level}, from spin ½", () =>
            {
                string chain = bench.Scratch($"su2-{level}");
                Processes.Run(Cap, bench.Mpu, "model", "anyon-chain", $"SU(2)_{level}", "--steps", "j1", "-o", chain);
                return Fusion(Path.Combine(chain, "j1.json"));
            });
        }

        Row("`glider`, which never closes", () => UpToALimit(Repository.Data("hard/glider.json")));
        Row("kicked Ising, which never closes", () =>
        {
            string file = bench.Scratch("model.json");
            File.WriteAllText(file, SampleModel.KickedIsing(1).ToJson());
            return UpToALimit(file);
        });
        return Markdown.Table(["`mpu fusion`", "time", "peak memory"], rows);
    }
}
