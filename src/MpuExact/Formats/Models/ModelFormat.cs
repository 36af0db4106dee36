namespace MpuExact;

/// <summary>The format <c>mpu-model</c>, in all its <see cref="ModelVersions"/>.</summary>
internal static class ModelFormat
{
    private static readonly string[] Bodies = ["tensor", "standardForm", "circuit", "rule"];
    private static readonly string[] Keys = [.. SymmetryFormat.Keys, "parameters", "notes", "factors", .. Bodies];

    /// <summary>
    /// Reads a model, with some of its parameters set to expressions. Other names among those are ignored.
    /// </summary>
    public static Mpu Read(JsonInput json, IReadOnlyDictionary<string, string>? settings = null) =>
        Read(json, () => ReadParameters(json, settings));

    /// <summary>Reads a model that is a layer of a circuit, whose parameters it may use.</summary>
    public static Mpu ReadLayer(JsonInput json, Scope scope) =>
        Read(json, () =>
            Parameters(json).FirstOrDefault(name => scope.Find(name.Text) is null) is { } unknown
                ? throw unknown.Error("declare this parameter in the model that holds the circuit")
                : scope
        );

    /// <summary>A layer of a circuit, as a model.</summary>
    public static JsonObject WriteLayer(AngleTensor tensor) =>
        tensor.IsExact
            ? Write(Mpu.FromTensor(tensor.AtZero))
            : new() { ["format"] = ModelVersions.Second, ["tensor"] = TensorFormat.Write(tensor) };

    public static JsonObject Write(Mpu mpu)
    {
        var json = SymmetryFormat.Header(ModelVersions.First, mpu.Symmetry);
        if (mpu.Form.Parameters.Count > 0)
        {
            json.Insert(1, "parameters", (JsonNode)JsonOutput.List(mpu.Form.Parameters, name => name));
        }

        if (mpu.Notes.Count > 0)
        {
            json.Insert(1, "notes", (JsonNode)JsonOutput.List(mpu.Notes, note => note));
        }

        if (mpu.Form is TensorForm { Factors: { } factors })
        {
            json["factors"] = RuleFormat.WriteFactors(factors);
        }

        var (key, body) = mpu.Form switch
        {
            TensorForm form => ("tensor", TensorFormat.Write(form.Tensor)),
            GatesForm form => ("standardForm", WriteGates(form.Gates)),
            CircuitForm form => ("circuit", PeriodicCircuitFormat.Write(form.Circuit)),
            RuleForm form => ("rule", RuleFormat.Write(form)),
            var other => ("tensor", TensorFormat.Write(other.ToTensor())),
        };
        json[key] = body;
        json["format"] = ModelVersions.Holding(json);
        return json;
    }

    /// <summary>The names under <c>parameters</c>.</summary>
    public static IReadOnlyList<JsonInput> Parameters(JsonInput json) => json.Optional("parameters")?.Items ?? [];

    private static Mpu Read(JsonInput json, Func<Scope> readScope)
    {
        json.Document(ModelVersions.All, Keys);
        ModelVersions.RequireNoLaterKeys(json);
        ModelVersions.RequireNoLaterLayers(json);
        var scope = readScope();
        var (form, sites) = ReadForm(json, scope);
        var symmetry = SymmetryFormat.Read(json, sites, scope);

        // A circuit's gates are checked as they are read, so its decimals cannot be what breaks unitarity.
        string[] notes = [.. (json.Optional("notes")?.Items ?? []).Select(note => note.Text)];
        bool mayBeRounded = json.SawLongDecimals && form is not CircuitForm;
        return new(form, symmetry, new(notes, mayBeRounded, scope.RoundedPi));
    }

    /// <summary>The operator, and the dimension of each of the sites on which a generator may be given.</summary>
    private static (Form Form, int[] Sites) ReadForm(JsonInput json, Scope scope)
    {
        if (json.Optional("factors") is { } misplaced && json.Optional("tensor") is null)
        {
            throw misplaced.Error("only a tensor has 'factors' here; a circuit or a rule holds its own");
        }

        switch (Bodies.Where(body => json.Optional(body) is not null).ToArray())
        {
            case ["tensor"]:
                var (tensor, sites) = TensorFormat.Read(json["tensor"], scope);
                int[]? factors = json.Optional("factors") is { } listed ? ReadFactors(listed, sites) : null;
                if (tensor.IsExact)
                {
                    return (new TensorForm(tensor.AtZero, factors) { Sites = sites }, sites);
                }

                var empty = PeriodicCircuit.OnFactors(factors ?? [tensor.SizeOf(Leg.Out)]).WithParameters(scope.Free);
                return (new CircuitForm(empty.Then(new TensorLayer(tensor))), sites);

            case ["standardForm"]:
                var gates = ReadGates(json["standardForm"], scope);
                return (new GatesForm(gates), [gates.PhysicalDimension]);

            case ["circuit"]:
                var circuit = PeriodicCircuitFormat.Read(json["circuit"], scope);
                return (new CircuitForm(circuit), [.. Enumerable.Repeat(circuit.Chain.SiteDimension, circuit.Cell)]);

            case ["rule"]:
                var rule = RuleFormat.Read(json["rule"]);
                return (rule, [.. Enumerable.Repeat(rule.Chain.SiteDimension, rule.Chain.Cell)]);

            case [var one, var other, ..]:
                throw json[other].Error($"a model has '{one}' or '{other}', not both");

            default:
                throw json.Error("a model needs 'tensor', 'standardForm', 'circuit' or 'rule'");
        }
    }

    /// <summary>The wires of a tensor's cell, from the factors of the whole or of each of its sites.</summary>
    private static int[] ReadFactors(JsonInput json, int[] sites)
    {
        static BigInteger Product(int[] sizes) => sizes.Aggregate(BigInteger.One, (product, size) => product * size);
        int[] factors = RuleFormat.ReadFactors(json);
        return factors.Length > 0 && sites.All(site => site == Product(factors)) ? [.. sites.SelectMany(_ => factors)]
            : factors.Length > 0 && Product(sites) == Product(factors) ? factors
            : throw json.Error($"the factors must multiply to the dimension of a site, which is {Product(sites)}");
    }

    private static Scope ReadParameters(JsonInput json, IReadOnlyDictionary<string, string>? settings)
    {
        var scope = new Scope();
        foreach (var name in Parameters(json))
        {
            name.Locate(() =>
            {
                scope.Declare(name.Text, settings?.GetValueOrDefault(name.Text));
                return name;
            });
        }

        return scope;
    }

    private static JsonObject WriteGates(GatePair gates) =>
        new()
        {
            ["left"] = gates.Left,
            ["right"] = gates.Right,
            ["u"] = JsonOutput.Of(gates.U),
            ["v"] = JsonOutput.Of(gates.V),
        };

    private static GatePair ReadGates(JsonInput json, Scope scope)
    {
        json.Only("left", "right", "u", "v");
        int left = json["left"].Size(ArithmeticLimits.Dimension, "left");
        int right = json["right"].Size(ArithmeticLimits.Dimension, "right");
        long size = (long)left * right;
        if (BigInteger.Pow(Integers.Root(size, 2), 2) != size)
        {
            throw json.Error($"left·right = {size} must be the square of the dimension of a site");
        }

        var u = MatrixFormat.ReadUnitary(json["u"], size, "the gate u", scope);
        var v = MatrixFormat.ReadUnitary(json["v"], size, "the gate v", scope);
        return new(left, right, u, v);
    }
}
