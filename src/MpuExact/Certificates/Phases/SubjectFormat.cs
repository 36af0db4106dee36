namespace MpuExact;

/// <summary>How certificates hold a model of any form, its witness, and a torus.</summary>
internal static class SubjectFormat
{
    private static readonly string[] QasmKeys = ["qasm", "included", "wires", "chain", "set", "gates", "bulk"];

    /// <summary>The model that a reader of its certificate gets. A program is not read a second time.</summary>
    public static Mpu AsRead(Mpu model)
    {
        static JsonInput Reread(JsonNode json) => JsonInput.Parse(JsonOutput.Line(json));
        return model.Form is ChainForm
            ? new(
                model.Form,
                SymmetryFormat.Read(Reread(SymmetryFormat.Header("", model.Symmetry)), [model.PhysicalDimension], new())
            )
            : ModelFormat.Read(Reread(ModelFormat.Write(model)));
    }

    /// <summary>A model file, or a program in OpenQASM with all that it leaves open.</summary>
    public static Mpu ReadModel(JsonInput json)
    {
        if (json.Optional("qasm") is null)
        {
            return ModelFormat.Read(json);
        }

        json.Only([.. QasmKeys, "cell", .. SymmetryFormat.Keys]);
        Dictionary<string, T> Named<T>(string key, Func<JsonInput, T> read) =>
            json[key].Members.ToDictionary(m => m.Key, m => read(m.Value));
        var options = new QasmOptions
        {
            Included = Named("included", Lines),
            Wires = [.. json["wires"].Items.Select(wire => $"{wire.Index(int.MaxValue, "the qubit")}")],
            Boundary = json["chain"].Text switch
            {
                "ring" => Boundary.Ring,
                "open" => Boundary.Open,
                _ => throw json["chain"].Error("the chain must be ring or open"),
            },
            Settings = Named("set", value => value.Text),
            Gates = Named("gates", MatrixFormat.Read),
        };
        var circuit = json["qasm"].Locate(() => QubitCircuit.Parse(Lines(json["qasm"]), options));
        int cell = (int)json["cell"].Integer(1, BitOperations.Log2((ulong)MpuLimits.Physical.Value), "the cell");
        return new(new ChainForm(circuit, cell, json["bulk"].Boolean), SymmetryFormat.Read(json, [1 << cell], new()));
    }

    public static JsonObject WriteModel(Mpu model)
    {
        if (model.Form is not ChainForm { Circuit: var circuit, IsBulk: var bulk })
        {
            return ModelFormat.Write(model);
        }

        static JsonObject Named<T>(IEnumerable<KeyValuePair<string, T>> values, Func<T, JsonNode> write) =>
            new(values.Select(value => KeyValuePair.Create(value.Key, (JsonNode?)write(value.Value))));
        var (text, options) = circuit.Source;
        var json = SymmetryFormat.Header("", model.Symmetry);
        json.Remove("format");
        json["cell"] = QubitCircuit.WiresOf(model.Symmetry);
        json["wires"] = JsonOutput.List(circuit.Wires);
        json["chain"] = JsonOutput.Name(circuit.Boundary);
        json["bulk"] = bulk;
        json["set"] = Named(options.Settings.Where(setting => circuit.Inputs.Contains(setting.Key)), value => value);
        json["gates"] = Named(options.Gates, JsonOutput.Of);
        json["included"] = Named(options.Included, Lines);
        json["qasm"] = Lines(text);
        return json;
    }

    public static OperatorWitness ReadWitness(JsonInput json, Mpu model)
    {
        TensorWitnesses OfTensor(JsonInput tensor) =>
            (TensorWitnesses)Witnesses.Read(tensor, Witnesses.KeysOf(model.Symmetry), ofGates: false);
        switch (model.Form)
        {
            case ChainForm:
                var ends = json.Only("periods", "rootsOfUnity", "backwards", "ends")["ends"];
                return new ChainWitness(
                    (int)json["periods"].Integer(1, byte.MaxValue, "the number of periods"),
                    json["rootsOfUnity"].Boolean,
                    json["backwards"].Boolean,
                    ends.IsNull ? null
                        : Witnesses.Exponents(ends) is [int left, int right] ? new(left, right)
                        : throw ends.Error("there are two ends")
                );

            case CircuitForm:
                return new RunWitness(
                    [.. json.Only("steps", "runs")["steps"].Items.Select(ReadStep)],
                    [.. json["runs"].Items.Select(OfTensor)]
                );

            case RuleForm:
                return new RuleWitness(
                    SumFormat.ReadTensor(json.Only("model", "witnesses")),
                    OfTensor(json["witnesses"])
                );

            default:
                return Witnesses.Read(json, Witnesses.KeysOf(model.Symmetry), ofGates: model.Gates is not null);
        }
    }

    public static JsonObject WriteWitness(Subject subject)
    {
        string[] keys = Witnesses.KeysOf(subject.Model.Symmetry);
        static JsonNode Step(LayerStep step) =>
            step.Fate switch
            {
                LayerFate.Run => JsonOutput.List(
                    step.Reach == 0 ? [step.Run, step.Kept] : [step.Run, step.Kept, step.Reach]
                ),
                LayerFate.Pushed => new JsonArray("pushed", step.Kept),
                _ => JsonOutput.Name(step.Fate),
            };
        return subject.Witness switch
        {
            ChainWitness chain => new()
            {
                ["periods"] = chain.Periods,
                ["rootsOfUnity"] = chain.RootsOfUnity,
                ["backwards"] = chain.Backwards,
                ["ends"] = chain.Ends is var (left, right) ? JsonOutput.List([left, right]) : null,
            },
            RunWitness cuts => new()
            {
                ["steps"] = JsonOutput.List(cuts.Steps, Step),
                ["runs"] = JsonOutput.List(cuts.Runs, run => run.ToJson(keys)),
            },
            RuleWitness rule => new()
            {
                ["model"] = SumFormat.Write(rule.Tensor),
                ["witnesses"] = rule.Witnesses.ToJson(keys),
            },
            var other => ((Witnesses)other).ToJson(keys),
        };
    }

    public static TorusWitness ReadTorus(JsonInput json) =>
        new(
            [.. json.Only("axes", "regular", "moves")["axes"].Items.Select(MatrixFormat.Read)],
            [.. json["regular"].Items.Select(value => value.Value())],
            [.. json["moves"].Items.Select(moves => moves.Items.Select(MatrixFormat.Read).ToArray())]
        );

    public static JsonObject WriteTorus(TorusWitness torus) =>
        new()
        {
            ["axes"] = JsonOutput.List(torus.Axes, JsonOutput.Of),
            ["regular"] = JsonOutput.List(torus.Regular, JsonOutput.Entry),
            ["moves"] = JsonOutput.List(torus.Moves, moves => JsonOutput.List(moves, JsonOutput.Of)),
        };

    private static string Lines(JsonInput json) => string.Join('\n', json.Items.Select(line => line.Text));

    private static JsonArray Lines(string text) => JsonOutput.List(text.Split('\n'), line => line);

    private static LayerStep ReadStep(JsonInput json) =>
        json switch
        {
            { IsList: true, Items: [{ IsString: true, Text: "pushed" }, var kept] } => new(
                LayerFate.Pushed,
                kept.Index(int.MaxValue, "the count")
            ),
            { IsString: true, Text: "shifts" } => new(LayerFate.Shifts),
            { IsList: true } when Witnesses.Exponents(json) is [int run, int kept] => new(LayerFate.Run, kept, run),
            { IsList: true } when Witnesses.Exponents(json) is [int run, int kept, < byte.MaxValue and int reach] =>
                new(LayerFate.Run, kept, run, reach),
            { IsString: true, Text: "waits" } => new(LayerFate.Waits),
            { IsString: true, Text: "undoes" } => new(LayerFate.Undoes),
            { IsString: true, Text: "gatewise" } => new(LayerFate.Gatewise),
            _ => throw json.Error("a step is waits, undoes, gatewise, shifts, [pushed, kept] or [run, kept]"),
        };
}
