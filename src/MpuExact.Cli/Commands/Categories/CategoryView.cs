namespace MpuExact.Cli;

/// <summary>What <c>mpu category</c> reports of one table, as text or as JSON.</summary>
internal sealed class CategoryView(FusionTable table)
{
    private readonly FusionRing _ring = table.Ring;
    private readonly string? _name = table.Name;
    private readonly FusionAnomaly _anomaly = table.Anomaly;

    private IEnumerable<int> Objects => Enumerable.Range(0, table.Rank);

    private IEnumerable<int> SelfDual => Objects.Where(a => _ring.Dual(a) == a);

    /// <summary>A sentence on whether a symmetry is anomalous, and why.</summary>
    public static string Sentence(FusionAnomaly anomaly) =>
        anomaly.IsAnomalous switch
        {
            true => $"It is anomalous: {anomaly.Reason}.",
            false => $"It is not anomalous: {anomaly.Reason}.",
            null => $"Whether it is anomalous is undecided: {anomaly.Reason}.",
        };

    public void Show(bool json, Terminal terminal)
    {
        if (json)
        {
            terminal.Json(ToJson());
            return;
        }

        string multiplicities = _ring.HasMultiplicities ? ", with multiplicities" : "";
        terminal.Line($"A fusion category of rank {table.Rank}{multiplicities}: every pentagon holds.");
        terminal.Line(_name is null ? "It was not matched with a standard table." : $"It is {_name}.");
        terminal.Line(Sentence(_anomaly));
        terminal.Line();
        terminal.Table(["object", "dual", "dimension", "loop", "times its dual"], Objects.Select(Row));
    }

    private JsonObject ToJson() =>
        new()
        {
            ["valid"] = true,
            ["rank"] = table.Rank,
            ["objects"] = JsonOutput.List(table.Objects, name => name),
            ["duals"] = JsonOutput.List(Objects, a => table.Objects[_ring.Dual(a)]),
            ["dimensions"] = JsonOutput.List(_ring.Dimensions, dimension => dimension.ToString()),
            ["selfDual"] = JsonOutput.List(SelfDual, a => table.Objects[a]),
            ["loops"] = JsonOutput.List(SelfDual, a => table.Loop(a).ToString()),
            ["rules"] = JsonOutput.List(Objects.SelectMany(a => Objects.Select(b => Rule(a, b))), rule => rule),
            ["name"] = _name,
            ["anomalous"] = _anomaly.IsAnomalous,
            ["reason"] = _anomaly.Reason,
        };

    private JsonObject Rule(int a, int b) =>
        new()
        {
            ["left"] = table.Objects[a],
            ["right"] = table.Objects[b],
            ["terms"] = JsonOutput.List(_ring.Product(a, b), c => new JsonObject
            {
                ["object"] = table.Objects[c],
                ["multiplicity"] = _ring[a, b, c],
            }),
        };

    private string[] Row(int a) =>
        [
            table.Objects[a],
            table.Objects[_ring.Dual(a)],
            Terminal.Show(_ring.Dimensions[a]),
            table.Loop(a) is { } loop ? Terminal.Show(loop) : "",
            _ring.Describe(a, _ring.Dual(a)),
        ];
}
