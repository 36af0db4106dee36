namespace MpuExact;

/// <summary>The versions of <c>mpu-model</c>, and what each adds. The first that holds a model is written.</summary>
internal static class ModelVersions
{
    public const string First = "mpu-model/1";
    public const string Second = "mpu-model/2";
    public const string Third = "mpu-model/3";

    private const string Each = "*";

    public static readonly string[] All = [First, Second, Third];

    /// <summary>The path to each key that a later version adds, newest first. A star is every item or member.</summary>
    private static readonly (string Version, string[] Path)[] Additions =
    [
        (Third, ["circuit", "layers", Each, "on"]),
        (Third, ["symmetry", Each, "antiunitary"]),
        (Third, ["groupCharges"]),
        (Third, ["notes"]),
        (Third, ["rule"]),
        (Third, ["factors"]),
        (Second, ["parameters"]),
        (Second, ["charges"]),
        (Second, ["chargeGroup"]),
        (Second, ["circuit"]),
    ];

    /// <summary>The first version that has every key of a model.</summary>
    public static string Holding(JsonObject model) =>
        Additions.FirstOrDefault(addition => Has(model, addition.Path)).Version ?? First;

    /// <exception cref="InputException">A key is newer than the version that the model names.</exception>
    public static void RequireNoLaterKeys(JsonInput model)
    {
        int named = Array.IndexOf(All, model["format"].Text);
        foreach (var (version, path) in Additions.Where(addition => Array.IndexOf(All, addition.Version) > named))
        {
            if (path.Aggregate<string, IEnumerable<JsonInput>>([model], Below).FirstOrDefault() is { } value)
            {
                throw value.Error($"'{path[^1]}' needs \"format\": \"{version}\"");
            }
        }
    }

    /// <exception cref="InputException">
    /// A layer is a model of the third version, and the whole model is not.
    /// </exception>
    public static void RequireNoLaterLayers(JsonInput model)
    {
        string[] path = ["circuit", "layers", Each, "mpu", "format"];
        var versions = path.Aggregate<string, IEnumerable<JsonInput>>([model], Below);
        if (model["format"].Text != Third && versions.FirstOrDefault(version => version.Text == Third) is { } later)
        {
            throw later.Error($"a layer of this version needs \"format\": \"{Third}\" in the whole model");
        }
    }

    private static bool Has(JsonNode? node, string[] path) =>
        (node, path) switch
        {
            (_, []) => node is not null,
            (JsonArray items, [Each, .. var rest]) => items.Any(item => Has(item, rest)),
            (JsonObject members, [Each, .. var rest]) => members.Any(member => Has(member.Value, rest)),
            (JsonObject members, [var key, .. var rest]) => Has(members[key], rest),
            _ => false,
        };

    private static IEnumerable<JsonInput> Below(IEnumerable<JsonInput> values, string key) =>
        values.SelectMany(value =>
            value switch
            {
                { IsList: true } when key == Each => value.Items,
                { IsObject: true } => value.Members.Where(m => key == Each || m.Key == key).Select(m => m.Value),
                _ => [],
            }
        );
}
