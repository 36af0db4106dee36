namespace MpuExact;

/// <summary>The first line of a saved search, which names the job.</summary>
internal static class SearchHeader
{
    public const string Format = "mpu-search/2";

    /// <summary>Its checksum leaves out the header, and its counts use no automorphisms.</summary>
    public const string FirstFormat = "mpu-search/1";

    /// <summary>How every header that is written begins.</summary>
    public const string Start = "{\"format\":\"mpu-search/";

    /// <summary>The key that says how the work is divided.</summary>
    public const string Automorphisms = "automorphisms";

    private static readonly string[] FirstKeys =
    [
        "group",
        "dims",
        "kinds",
        "chiral",
        "projective",
        "all",
        "count",
        "first",
        "rho",
        "shard",
    ];

    /// <summary>The error for a file that does not start with a header.</summary>
    public static InputException Missing(string place) =>
        new InputException(place, "this is not a saved search").MendedBy(RemedyKind.SaveSearch);

    public static JsonObject Of(SearchJob job)
    {
        var options = job.Search.Options;
        return new()
        {
            ["format"] = Format,
            ["group"] = job.Search.Group.Name,
            ["dims"] = new JsonArray(job.From, job.To),
            ["kinds"] = JsonOutput.List(options.Kinds!, kind => JsonOutput.Name(kind)),
            ["chiral"] = options.Chiral,
            ["projective"] = options.Projective,
            ["all"] = options.WholeOrbits,
            ["count"] = job.CountOnly,
            ["first"] = job.StopAtFirst,
            ["rho"] = options.Rho is { } rho ? JsonOutput.List(rho.Multiplicities.Select(m => (int)m)) : null,
            ["shard"] = new JsonArray(options.Shard.Index, options.Shard.Count),
            [Automorphisms] = job.CountOnly && options.UseAutomorphisms,
        };
    }

    /// <summary>The first key in which two jobs differ, with a text that gives both values, or null.</summary>
    public static (string Key, string Text)? Difference(SearchJob job, SearchJob other, string? except = null)
    {
        var theirs = Of(other);
        foreach (var (key, value) in Of(job))
        {
            if (key != except && !JsonNode.DeepEquals(value, theirs[key]))
            {
                return (key, $"'{key}' is {JsonOutput.Line(value)}, not {JsonOutput.Line(theirs[key])}");
            }
        }
        return null;
    }

    /// <summary>The job, and whether the checksum covers the header.</summary>
    public static (SearchJob Job, bool IsChecked) Read(JsonInput json)
    {
        if (json.Optional("format") is not { } format)
        {
            throw Missing(json.Place);
        }

        bool isFirst = format.Text == FirstFormat;
        json.Document(isFirst ? FirstFormat : Format, isFirst ? FirstKeys : [.. FirstKeys, Automorphisms]);
        var group = json["group"].Locate(() => FiniteGroup.Parse(json["group"].Text));
        var options = new SearchOptions
        {
            Kinds = [.. json["kinds"].Items.Select(Kind)],
            Chiral = json["chiral"].Boolean,
            Projective = json["projective"].Boolean,
            WholeOrbits = json["all"].Boolean,
            Rho = json["rho"].IsNull ? null : SolutionFormat.Character(json["rho"], group.CharacterTable),
            Shard = Pair(json, "shard"),
            UseAutomorphisms = !isFirst && json[Automorphisms].Boolean,
        };
        var (from, to) = Pair(json, "dims");
        var (count, first) = (json["count"].Boolean, json["first"].Boolean);
        return (json.Locate(() => new SearchJob(new(group, options), from, to, count, first)), !isFirst);
    }

    private static SolutionKind Kind(JsonInput name) =>
        Enum.TryParse<SolutionKind>(name.Text, ignoreCase: true, out var kind)
            ? kind
            : throw name.Error("unknown kind");

    private static (int, int) Pair(JsonInput json, string key) =>
        json[key].Items is [var a, var b]
            ? ((int)a.Integer(1, int.MaxValue, key), (int)b.Integer(1, int.MaxValue, key))
            : throw json[key].Error("expected two integers");
}
