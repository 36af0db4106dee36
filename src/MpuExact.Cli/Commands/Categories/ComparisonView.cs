namespace MpuExact.Cli;

/// <summary>What <c>mpu category</c> reports of two tables, as text or as JSON.</summary>
internal sealed class ComparisonView(FusionTable first, FusionTable second)
{
    private readonly TableComparison _comparison = first.Compare(second);

    private IEnumerable<(string From, string To)> Pairs =>
        first.Objects.Zip(_comparison.Relabelling ?? [], (name, image) => (name, second.Objects[image]));

    public void Show(bool json, Terminal terminal)
    {
        if (json)
        {
            terminal.Json(ToJson());
        }
        else
        {
            Print(terminal);
        }
    }

    private JsonObject ToJson() =>
        new()
        {
            ["valid"] = true,
            ["equivalent"] = _comparison.AreEquivalent,
            ["relabelling"] = _comparison.Relabelling is null
                ? null
                : new JsonObject(Pairs.Select(pair => KeyValuePair.Create(pair.From, (JsonNode?)pair.To))),
            ["reason"] = _comparison.Reason,
        };

    private void Print(Terminal terminal)
    {
        string verdict = _comparison.AreEquivalent switch
        {
            true => "They are equivalent",
            false => "They are not equivalent",
            null => "Whether they are equivalent is undecided",
        };
        terminal.Line($"{verdict}: {_comparison.Reason}.");
        if (_comparison.Relabelling is not null)
        {
            terminal.Line();
            terminal.Table(["first", "second"], Pairs.Select(pair => (string[])[pair.From, pair.To]));
        }
    }
}
