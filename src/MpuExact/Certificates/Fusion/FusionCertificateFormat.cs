namespace MpuExact;

/// <summary>The format <c>mpu-fusion-certificate/1</c>.</summary>
internal static class FusionCertificateFormat
{
    public const string Kind = "mpu-fusion-certificate";
    private const string Format = Kind + "/1";

    /// <summary>Checks that a file is a certificate of this version, and nothing more.</summary>
    public static JsonInput Open(string json) =>
        JsonInput.Parse(json).Document(Format, "objects", "shifts", "generators", "rules", "symbols");

    public static FusionRecord Read(JsonInput file)
    {
        var objects = file["objects"]
            .Items.Select(json => (json.Only("name", "model")["name"].Text, SumFormat.ReadTensor(json)));
        int rank = file["objects"].Items.Count;
        FusionLimits.Rank.Check(rank);
        PeelWitness[] Sum(JsonInput json) => SumFormat.Read(json["sum"], rank);

        ShiftWitness ReadShift(JsonInput json)
        {
            json.Only("object", "shift", "model", "sum");
            return new(
                json["object"].Index(rank, "the object"),
                SumFormat.Distance(json["shift"]),
                SumFormat.ReadTensor(json),
                Sum(json)
            );
        }

        GeneratorClaim ReadGenerator(JsonInput json) =>
            new(json.Only("name", "model", "sum")["name"].Text, SumFormat.ReadTensor(json), Sum(json));

        PeelWitness[] ReadRule(JsonInput json, int place)
        {
            json.Only("left", "right", "sum");
            var pair = (json["left"].Index(rank, "the object"), json["right"].Index(rank, "the object"));
            return pair == Math.DivRem(place, rank) ? Sum(json) : throw json.Error("the rules are not in order");
        }

        return new(
            [.. objects],
            [.. file["shifts"].Items.Select(ReadShift)],
            [.. file["generators"].Items.Select(ReadGenerator)],
            [.. file["rules"].Items.Select(ReadRule)],
            file["symbols"].IsNull ? null : [.. file["symbols"].Items.Select(json => ReadSymbol(json, rank))]
        );
    }

    public static JsonObject Write(FusionRecord record) =>
        new()
        {
            ["format"] = Format,
            ["objects"] = JsonOutput.List(record.Objects, each => new JsonObject
            {
                ["name"] = each.Name,
                ["model"] = SumFormat.Write(each.Tensor),
            }),
            ["shifts"] = JsonOutput.List(record.Shifts, each => new JsonObject
            {
                ["object"] = each.Object,
                ["shift"] = each.Shift,
                ["model"] = SumFormat.Write(each.Tensor),
                ["sum"] = SumFormat.Write(each.Sum),
            }),
            ["generators"] = JsonOutput.List(record.Generators, each => new JsonObject
            {
                ["name"] = each.Name,
                ["model"] = SumFormat.Write(each.Tensor),
                ["sum"] = SumFormat.Write(each.Sum),
            }),
            ["rules"] = JsonOutput.List(record.Rules.Index(), rule => new JsonObject
            {
                ["left"] = rule.Index / record.Objects.Count,
                ["right"] = rule.Index % record.Objects.Count,
                ["sum"] = SumFormat.Write(rule.Item),
            }),
            ["symbols"] = record.Symbols is null ? null : JsonOutput.List(record.Symbols, Write),
        };

    private static FusionSymbol ReadSymbol(JsonInput json, int rank)
    {
        int Object(JsonInput item) => item.Index(rank, "the object");
        FusionChannel Channel(JsonInput item) =>
            item.Items is [var via, var inner, var outer]
                ? new(Object(via), inner.Index(int.MaxValue, "the copy"), outer.Index(int.MaxValue, "the copy"))
                : throw item.Error("a channel is [object, copy, copy]");
        return json.Items is [var a, var b, var c, var d, var e, var f, var value]
            ? new(Object(a), Object(b), Object(c), Object(d), Channel(e), Channel(f), value.Value())
            : throw json.Error("a symbol is [a, b, c, d, e, f, value]");
    }

    private static JsonArray Write(FusionSymbol s)
    {
        static JsonArray Channel(FusionChannel channel) => new(channel.Via, channel.Inner, channel.Outer);
        return new(s.A, s.B, s.C, s.D, Channel(s.E), Channel(s.F), JsonOutput.Entry(s.Value));
    }
}
