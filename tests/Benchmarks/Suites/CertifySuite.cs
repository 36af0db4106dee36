namespace Exact.Benchmarks;

/// <summary>
/// Time and peak memory of <c>mpu certify</c> and <c>mpu verify</c>. A model that is refused makes mpu exit with 1,
/// which ends the suite.
/// </summary>
internal sealed class CertifySuite : ISuite
{
    /// <summary>On more periods an earlier mpu takes minutes, so it is tried only under a filter.</summary>
    private const int MostPeriodsCompared = 6;
    private const int VerifiedPeriods = 4;

    /// <summary>
    /// For each prime and period, U and its transpose slide once, at 24·D³ terms, and A comes back at 4·D³.
    /// </summary>
    private const int TermsPerStep = 52;
    private const int BitsOfAPrime = 28;

    private static readonly (int Periods, bool InDenseGauge)[] Generic =
    [
        (5, false),
        (5, true),
        (6, false),
        (6, true),
        (7, false),
        (7, true),
        (8, false),
    ];
    private static readonly (string Model, int Exponent)[] Powers = [("glider", 6), ("rule-54", 7)];
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(400);

    public string Name => "certify";

    public string Run(Workbench bench) => GenericTensors(bench) + OtherModels(bench);

    private static string GenericTensors(Workbench bench)
    {
        string file = bench.Scratch("model.json");
        var timeOfATerm = new Lazy<double>(SecondsPerTerm);
        var rows = new List<string[]>();
        foreach (var (periods, inDenseGauge) in Generic)
        {
            string label =
                $"kicked Ising, {periods} periods, D = {1 << periods}{(inDenseGauge ? ", dense gauge" : "")}";
            if (!bench.Includes(label))
            {
                continue;
            }

            var model = SampleModel.KickedIsing(periods);
            File.WriteAllText(file, (inDenseGauge ? model.InDenseGauge() : model).ToJson());
            var ours = Certify(bench.Mpu, file);
            if (bench.Release is { } release && (periods <= MostPeriodsCompared || bench.IsFiltered))
            {
                Workbench.PrintRatioToRelease(label, ours, Certify(release, file));
            }

            var products = new Timing(Terms(model, periods) * timeOfATerm.Value / Environment.ProcessorCount);
            rows.Add([label, $"{ours.Time}", ours.Memory, $"{products}", Timing.Ratio(products, ours.Time)]);
        }

        return Markdown.Table(["model", "mpu", "peak memory", "products alone", "products / mpu"], rows);
    }

    private static string OtherModels(Workbench bench)
    {
        var table = new ProcessTable("model");
        string file = bench.Scratch("model.json");
        void Row(string label, Action prepare, Func<string, ProcessRun> measure)
        {
            if (bench.Includes(label))
            {
                prepare();
                table.Add(label, measure(bench.Mpu), bench.Release is { } release ? measure(release) : null);
            }
        }

        void Write(SampleModel model) => File.WriteAllText(file, model.ToJson());
        ProcessRun OfFile(string mpu) => Certify(mpu, file);
        ProcessRun Verify(string mpu)
        {
            string certificate = bench.Scratch("certificate.json");
            Processes.Run(Cap, mpu, "certify", file, "--certificate", certificate);
            return Processes.Measure(Cap, mpu, "verify", certificate);
        }

        Row(
            $"`mpu verify` of {VerifiedPeriods} periods",
            () => Write(SampleModel.KickedIsing(VerifiedPeriods)),
            Verify
        );
        foreach (var (model, exponent) in Powers)
        {
            string[] power = ["power", Repository.Data($"hard/{model}.json"), "--exponent", $"{exponent}", "-o", file];
            Row($"`{model}` to the power {exponent}", () => Processes.Run(Cap, bench.Mpu, power), OfFile);
        }

        var swap = SampleModel.BilayerSwap;
        Row(
            "bilayer SWAP cubed, D = 64, dense gauge",
            () => Write(swap.After(swap).After(swap).InDenseGauge()),
            OfFile
        );
        Row(
            "`long-range-12`, sparse, D = 26",
            () => File.Copy(Repository.Data("models/long-range-12.json"), file, overwrite: true),
            OfFile
        );
        Row("all of `tests/data/models`, one by one", () => { }, AllModels);
        return table.ToString();
    }

    private static ProcessRun Certify(string mpu, string file) =>
        Processes.Measure(Cap, mpu, "certify", file, "--json");

    /// <summary>The multiplications of residues, for primes that exceed the denominator to the degree 4k.</summary>
    private static double Terms(SampleModel model, int periods)
    {
        var denominator = model.Tensor.Select(matrix => matrix.Denominator).Aggregate(Integers.Lcm);
        double primes = 4.0 * periods * denominator.GetBitLength() / BitsOfAPrime;
        return primes * periods * TermsPerStep * Math.Pow(model.Bond, 3);
    }

    /// <summary>On one core, in a product that fits the cache.</summary>
    private static double SecondsPerTerm()
    {
        const int Size = 128;
        var matrix = DenseResidueMatrix.FromEntries(DenseResidueMatrix.Fields(1).First(), Size, Size, []);
        return Microbenchmark.Measure(() => GC.KeepAlive(matrix * matrix)).Seconds / (Size * Size * Size);
    }

    /// <summary>The total time, and the highest peak.</summary>
    private static ProcessRun AllModels(string mpu)
    {
        var runs = Array.ConvertAll(Directory.GetFiles(Repository.Data("models"), "*.json"), file =>
            Certify(mpu, file)
        );
        return new(Timing.Total([.. runs.Select(run => run.Time)]), "", runs.Max(run => run.PeakKibibytes));
    }
}
