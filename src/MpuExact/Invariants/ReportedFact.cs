namespace MpuExact;

/// <summary>Something that a report states beside the invariants, such as a residual or the order of wires.</summary>
public sealed class ReportedFact
{
    internal ReportedFact(string key, JsonNode? json, string? text) => (Key, Json, Text) = (key, json, text);

    /// <summary>The name of its field in JSON, which is also its label for people.</summary>
    public string Key { get; }

    /// <summary>The fact in one line or several, or null if people need not be told.</summary>
    public string? Text { get; }

    internal JsonNode? Json { get; }

    /// <summary>How the generators of a symmetry were read, if there is anything to say.</summary>
    internal static IEnumerable<ReportedFact> ReadingOf(Symmetry symmetry) =>
        symmetry.Readings is [_, ..] readings
            ? [new("generators", new JsonArray([.. readings.Select(r => (JsonNode)r)]), string.Join("\n", readings))]
            : [];
}
