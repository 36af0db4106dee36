namespace MpuExact;

/// <summary>The format <c>mpu-anomaly-certificate/1</c>, and <c>/2</c>, which adds antiunitary generators.</summary>
internal static class AnomalyFormat
{
    public const string Kind = "mpu-anomaly-certificate";
    private const string Format = Kind + "/1";

    private const string TwistedFormat = Kind + "/2";

    private static readonly string[] Keys =
    [
        "order",
        "anomalyOrder",
        "perSiteOrder",
        "cycles",
        "generators",
        "table",
        "elements",
        "fusions",
    ];

    /// <summary>Checks that a file is a certificate of one of these versions, and nothing more.</summary>
    public static JsonInput Open(string json)
    {
        var file = JsonInput.Parse(json);
        return file.Document(
            [Format, TwistedFormat],
            file.Optional("format")?.Text == Format ? Keys : [.. Keys, "antiunitary"]
        );
    }

    public static AnomalyRecord Read(JsonInput file)
    {
        int Count(string key) => (int)file[key].Integer(1, int.MaxValue, "the order");
        int order = Count("order");
        var fusions = new Dictionary<(int, int), ReductionWitness>();
        foreach (var fusion in file["fusions"].Items)
        {
            fusion.Only("g", "h", "reduction");
            var pair = (Element(fusion["g"], order), Element(fusion["h"], order));
            if (!fusions.TryAdd(pair, ReadReduction(fusion["reduction"])))
            {
                throw fusion.Error("this pair is repeated");
            }
        }

        return new(
            order,
            Count("anomalyOrder"),
            Count("perSiteOrder"),
            [.. file["cycles"].Items.Select(cycle => ReadCycle(cycle, order))],
            [.. file["generators"].Items.Select(ReadGenerator)],
            [.. file["table"].Items.Select(row => row.Items.Select(entry => Element(entry, order)).ToArray())],
            [.. file["elements"].Items.Select(ReadElement)],
            fusions
        )
        {
            Odd =
            [
                .. (file.Optional("antiunitary")?.Items ?? []).Select(s =>
                    s.Index(file["generators"].Items.Count, "the generator")
                ),
            ],
        };
    }

    public static JsonObject Write(AnomalyRecord record)
    {
        var json = new JsonObject
        {
            ["format"] = record.Odd.Count == 0 ? Format : TwistedFormat,
            ["order"] = record.Order,
            ["anomalyOrder"] = record.AnomalyOrder,
            ["perSiteOrder"] = record.PerSiteOrder,
            ["cycles"] = JsonOutput.List(record.Cycles, Write),
            ["generators"] = JsonOutput.List(record.Generators, Write),
            ["table"] = JsonOutput.List(record.Table, row => JsonOutput.List(row)),
            ["elements"] = JsonOutput.List(record.Elements, Write),
            ["fusions"] = JsonOutput.List(record.Fusions.OrderBy(fusion => fusion.Key), fusion => new JsonObject
            {
                ["g"] = fusion.Key.G,
                ["h"] = fusion.Key.H,
                ["reduction"] = Write(fusion.Value),
            }),
        };
        if (record.Odd.Count > 0)
        {
            json.Insert(1, "antiunitary", (JsonNode)JsonOutput.List(record.Odd));
        }

        return json;
    }

    private static int Element(JsonInput json, int order) => json.Index(order, "the element");

    private static CycleClaim ReadCycle(JsonInput json, int order)
    {
        BarTerm Term(JsonInput term) =>
            term.Items is [var g, var h, var k, var times] && times.Value() is { IsInteger: true } coefficient
                ? new(Element(g, order), Element(h, order), Element(k, order), (BigInteger)coefficient)
                : throw term.Error("a term is [g, h, k, an integer]");
        json.Only("product", "terms");
        return new([.. json["terms"].Items.Select(Term)], json["product"].Value());
    }

    private static JsonObject Write(CycleClaim cycle) =>
        new()
        {
            ["product"] = JsonOutput.Entry(cycle.Product),
            ["terms"] = JsonOutput.List(cycle.Terms, t => new JsonArray(
                t.G,
                t.H,
                t.K,
                JsonOutput.Entry(t.Coefficient)
            )),
        };

    private static GeneratorWitness ReadGenerator(JsonInput json)
    {
        json.Only("name", "model", "reduction", "adjoint");
        var tensor = ReadTensor(json["model"]);
        return new(json["name"].Text, tensor, ReadReduction(json["reduction"]), ReadReduction(json["adjoint"]));
    }

    private static JsonObject Write(GeneratorWitness generator) =>
        new()
        {
            ["name"] = generator.Name,
            ["model"] = ModelFormat.Write(Mpu.FromTensor(generator.Tensor)),
            ["reduction"] = Write(generator.Itself),
            ["adjoint"] = Write(generator.Adjoint),
        };

    private static ElementWitness ReadElement(JsonInput json)
    {
        json.Only("model", "leftInverse", "rightInverse");
        var tensor = ReadTensor(json["model"]);
        return new(tensor, MatrixFormat.Read(json["leftInverse"]), MatrixFormat.Read(json["rightInverse"]));
    }

    private static JsonObject Write(ElementWitness element) =>
        new()
        {
            ["model"] = ModelFormat.Write(Mpu.FromTensor(element.Tensor)),
            ["leftInverse"] = JsonOutput.Of(element.LeftInverse),
            ["rightInverse"] = JsonOutput.Of(element.RightInverse),
        };

    private static ReductionWitness ReadReduction(JsonInput json)
    {
        json.Only("phase", "p", "q", "columnSpaces", "rowSpaces");
        return new(
            json["phase"].Value(),
            MatrixFormat.Read(json["p"]),
            MatrixFormat.Read(json["q"]),
            [.. json["columnSpaces"].Items.Select(MatrixFormat.Read)],
            [.. json["rowSpaces"].Items.Select(MatrixFormat.Read)]
        );
    }

    private static JsonObject Write(ReductionWitness reduction) =>
        new()
        {
            ["phase"] = JsonOutput.Entry(reduction.Phase),
            ["p"] = JsonOutput.Of(reduction.P),
            ["q"] = JsonOutput.Of(reduction.Q),
            ["columnSpaces"] = JsonOutput.List(reduction.ColumnSpaces, JsonOutput.Of),
            ["rowSpaces"] = JsonOutput.List(reduction.RowSpaces, JsonOutput.Of),
        };

    private static MpuTensor ReadTensor(JsonInput json) =>
        ModelFormat.Read(json).Tensor ?? throw json.Error("the model must be given as a tensor");
}
