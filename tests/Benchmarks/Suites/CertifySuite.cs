namespace Exact.Benchmarks;

/// <summary>
/// Time and peak memory of <c>mpu certify</c> and <c>mpu verify</c>. A model that is refused makes mpu exit with 1,
/// which ends the suite.
/// </summary>
internal sealed class CertifySuite : ISuite
{
    /// <summary>An earlier mpu is not tried on more periods than this, where it would take minutes.</summary>
    private const int MostPeriodsCompared = 5;
    private const int VerifiedPeriods = 4;
    private static readonly int[] Periods = [5, 6, 7];
    private static readonly (string Model, int Exponent)[] Powers = [("glider", 6), ("rule-54", 7)];
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(300);

    public string Name => "certify";

    public string Run(Workbench bench)
    {
        var table = new ProcessTable("model");
        string file = bench.Scratch("model.json");
        void Row(string label, Action prepare, Func<string, ProcessRun> measure, bool compared = true)
        {
            if (bench.Includes(label))
            {
                prepare();
                var ours = measure(bench.Mpu);
                table.Add(label, ours, compared && bench.Release is { } release ? measure(release) : null);
            }
        }

        void Write(SampleModel model) => File.WriteAllText(file, model.ToJson());
        ProcessRun Certify(string mpu) => Processes.Measure(Cap, mpu, "certify", file, "--json");
        ProcessRun Verify(string mpu)
        {
            string certificate = bench.Scratch("certificate.json");
            Processes.Run(Cap, mpu, "certify", file, "--certificate", certificate);
            return Processes.Measure(Cap, mpu, "verify", certificate);
        }

        foreach (int periods in Periods)
        {
            string label = $"kicked Ising, {periods} periods, D = {1 << periods}";
            bool compared = periods <= MostPeriodsCompared;
            Row(label, () => Write(SampleModel.KickedIsing(periods)), Certify, compared);
            Row(
                $"{label}, dense gauge",
                () => Write(SampleModel.KickedIsing(periods).InDenseGauge()),
                Certify,
                compared
            );
        }

        Row(
            $"`mpu verify` of {VerifiedPeriods} periods",
            () => Write(SampleModel.KickedIsing(VerifiedPeriods)),
            Verify
        );
        foreach (var (model, exponent) in Powers)
        {
            string[] power = ["power", Repository.Data($"hard/{model}.json"), "--exponent", $"{exponent}", "-o", file];
            Row($"`{model}` to the power {exponent}", () => Processes.Run(Cap, bench.Mpu, power), Certify);
        }

        var swap = SampleModel.BilayerSwap;
        Row(
            "bilayer SWAP cubed, D = 64, dense gauge",
            () => Write(swap.After(swap).After(swap).InDenseGauge()),
            Certify
        );
        Row(
            "`long-range-12`, sparse, D = 26",
            () => File.Copy(Repository.Data("models/long-range-12.json"), file, overwrite: true),
            Certify
        );
        Row("all of `tests/data/models`, one by one", () => { }, AllModels);
        return table.ToString();
    }

    /// <summary>The total time, and the highest peak.</summary>
    private static ProcessRun AllModels(string mpu)
    {
        string[] files = Directory.GetFiles(Repository.Data("models"), "*.json");
        var runs = Array.ConvertAll(files, file => Processes.Measure(Cap, mpu, "certify", file, "--json"));
        return new(Timing.Total([.. runs.Select(run => run.Time)]), "", runs.Max(run => run.PeakKibibytes));
    }
}
