namespace Exact.Benchmarks;

/// <summary>Field operations on the same inputs in this library, GAP, FLINT and PARI.</summary>
internal sealed class ArithmeticSuite : ISuite
{
    /// <summary>The number of different operands that one timed pass goes through.</summary>
    private const int Pairs = 16;

    private static readonly (Operation Operation, bool IsSparse, int[] Conductors)[] Cases =
    [
        (Operation.Sum, false, [5, 12, 24, 1001]),
        (Operation.Product, false, [5, 60, 1001]),
        (Operation.Product, true, [5, 12, 24, 60, 105, 360, 1001]),
        (Operation.Inverse, false, [5, 105]),
        (Operation.Inverse, true, [60]),
    ];

    private enum Operation
    {
        Sum,
        Product,
        Inverse,
    }

    public string Name => "arithmetic";

    public string Run(Workbench bench)
    {
        var races = new List<Race>();
        foreach (var (operation, isSparse, conductors) in Cases)
        {
            foreach (int n in conductors)
            {
                string label = $"{operation.ToString().ToLowerInvariant()}, {(isSparse ? "sparse" : "dense")}, n = {n}";
                if (bench.Includes(label))
                {
                    races.Add(Measure(bench, label, operation, isSparse, n));
                }
            }
        }

        string mean = Timing.MeanRatio(races.Select(race => (race.Fastest, race.Ours)));
        var rows = races.Select(string[] (race) => [.. race.Cells, Timing.Ratio(race.Fastest, race.Ours)]);
        string table = Markdown.Table(
            ["operation", "Exact", "GAP", "FLINT", "PARI", "fastest peer / Exact"],
            rows.Append(["geometric mean", "", "", "", "", mean])
        );
        return table + bench.Gap.Note + bench.FlintNumbers.Note + bench.Pari.Note;
    }

    private static Race Measure(Workbench bench, string label, Operation operation, bool isSparse, int n)
    {
        var random = new Random(n);
        long[] Draw(int _) => isSparse ? Samples.Sparse(random, n) : Samples.Dense(random, n);
        long[][] inputs = [.. Enumerable.Range(0, 2 * Pairs).Select(Draw)];
        Cyclotomic[] a = [.. inputs.Chunk(2).Select(pair => Cyclotomic.FromPowers(pair[0]))];
        Cyclotomic[] b = [.. inputs.Chunk(2).Select(pair => Cyclotomic.FromPowers(pair[1]))];
        var race = Race.Run(
            label,
            Pass(operation, a, b),
            (bench.Gap, $"Measure{operation}([{string.Join(',', a)}], [{string.Join(',', b)}]);"),
            (bench.FlintNumbers, $"{operation} {n} {Pairs} {string.Join(' ', inputs.SelectMany(c => c))}"),
            (bench.Pari, $"measure{operation}({Samples.InPari(a, n)}, {Samples.InPari(b, n)});")
        );
        return race.Per(Pairs);
    }

    /// <summary>As in the peers, each operator stands in a loop of its own, and its result is kept.</summary>
    private static Action Pass(Operation operation, Cyclotomic[] a, Cyclotomic[] b)
    {
        var results = new Cyclotomic[a.Length];
        void Sums()
        {
            for (int i = 0; i < a.Length; i++)
            {
                results[i] = a[i] + b[i];
            }
        }

        void Products()
        {
            for (int i = 0; i < a.Length; i++)
            {
                results[i] = a[i] * b[i];
            }
        }

        void Inverses()
        {
            for (int i = 0; i < a.Length; i++)
            {
                results[i] = a[i].Inverse();
            }
        }

        return operation switch
        {
            Operation.Sum => Sums,
            Operation.Product => Products,
            _ => Inverses,
        };
    }
}
