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
        var objects = file["objects"].Items.Select(json => (json.Only("name", "model")["name"].Text, ReadTensor(json)));
        int rank = file["objects"].Items.Count;
        FusionLimits.Rank.Check(rank);
        PeelWitness[] Sum(JsonInput json) => [.. json["sum"].Items.Select(step => ReadStep(step, rank))];

        ShiftWitness ReadShift(JsonInput json)
        {
            json.Only("object", "shift", "model", "sum");
            return new(json["object"].Index(rank, "the object"), Distance(json["shift"]), ReadTensor(json), Sum(json));
        }

        GeneratorClaim ReadGenerator(JsonInput json) =>
            new(json.Only("name", "model", "sum")["name"].Text, ReadTensor(json), Sum(json));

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
                ["model"] = Write(each.Tensor),
            }),
            ["shifts"] = JsonOutput.List(record.Shifts, each => new JsonObject
            {
                ["object"] = each.Object,
                ["shift"] = each.Shift,
                ["model"] = Write(each.Tensor),
                ["sum"] = JsonOutput.List(each.Sum, Write),
            }),
            ["generators"] = JsonOutput.List(record.Generators, each => new JsonObject
            {
                ["name"] = each.Name,
                ["model"] = Write(each.Tensor),
                ["sum"] = JsonOutput.List(each.Sum, Write),
            }),
            ["rules"] = JsonOutput.List(record.Rules.Index(), rule => new JsonObject
            {
                ["left"] = rule.Index / record.Objects.Count,
                ["right"] = rule.Index % record.Objects.Count,
                ["sum"] = JsonOutput.List(rule.Item, Write),
            }),
            ["symbols"] = record.Symbols is null ? null : JsonOutput.List(record.Symbols, Write),
        };

    private static int Distance(JsonInput json) => (int)json.Integer(-short.MaxValue, short.MaxValue, "the shift");

    private static MpuTensor ReadTensor(JsonInput parent) =>
        ModelFormat.Read(parent["model"]).Tensor ?? throw parent["model"].Error("the model must be given as a tensor");

    private static JsonObject Write(MpuTensor tensor) => ModelFormat.Write(Mpu.FromTensor(tensor));

    private static PeelWitness ReadStep(JsonInput json, int rank)
    {
        CopyClaim ReadCopy(JsonInput copy) =>
            copy.Items is [var target, var shift, var weight]
                ? new(target.Index(rank, "the object"), Distance(shift), weight.Value())
                : throw copy.Error("a term is [object, shift, weight]");
        static Matrix Square(JsonInput? matrix) => matrix is null ? Matrix.Identity(0) : MatrixFormat.Read(matrix);

        json.Only("columnSpaces", "rowSpaces", "terms", "p", "q");
        return new(
            [.. json["columnSpaces"].Items.Select(MatrixFormat.Read)],
            [.. json["rowSpaces"].Items.Select(MatrixFormat.Read)],
            [.. json["terms"].Items.Select(ReadCopy)],
            Square(json.Optional("p")),
            Square(json.Optional("q"))
        );
    }

    private static JsonObject Write(PeelWitness step)
    {
        var json = new JsonObject
        {
            ["terms"] = JsonOutput.List(step.Copies, c => new JsonArray(c.Object, c.Shift, JsonOutput.Entry(c.Weight))),
            ["columnSpaces"] = JsonOutput.List(step.ColumnSpaces, JsonOutput.Of),
            ["rowSpaces"] = JsonOutput.List(step.RowSpaces, JsonOutput.Of),
        };
        if (step.Copies.Count > 0)
        {
            (json["p"], json["q"]) = (JsonOutput.Of(step.Basis), JsonOutput.Of(step.Inverse));
        }

        return json;
    }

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
