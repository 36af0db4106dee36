namespace MpuExact;

/// <summary>The format <c>mpu-model</c>, in all its <see cref="ModelVersions"/>.</summary>
internal static class ModelFormat
{
    private static readonly string[] Bodies = ["tensor", "standardForm", "circuit"];
    private static readonly string[] Keys = ["symmetry", "group", "parameters", "charges", "chargeGroup", .. Bodies];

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
        if (mpu.PeriodicCircuit is { } circuit)
        {
            if (circuit.Parameters.Count > 0)
            {
                json.Insert(1, "parameters", (JsonNode)JsonOutput.List(circuit.Parameters, name => name));
            }

            json["circuit"] = PeriodicCircuitFormat.Write(circuit);
        }
        else if (mpu.Gates is { } gates)
        {
            json["standardForm"] = new JsonObject
            {
                ["left"] = gates.Left,
                ["right"] = gates.Right,
                ["u"] = JsonOutput.Of(gates.U),
                ["v"] = JsonOutput.Of(gates.V),
            };
        }
        else
        {
            json["tensor"] = TensorFormat.Write(mpu.Tensor!);
        }

        json["format"] = ModelVersions.Holding(json);
        return json;
    }

    /// <summary>The names under <c>parameters</c>.</summary>
    public static IReadOnlyList<JsonInput> Parameters(JsonInput json) => json.Optional("parameters")?.Items ?? [];

    private static Mpu Read(JsonInput json, Func<Scope> readScope)
    {
        json.Document(ModelVersions.All, Keys);
        ModelVersions.RequireNoLaterKeys(json);
        var scope = readScope();
        switch (Bodies.Where(body => json.Optional(body) is not null).ToArray())
        {
            case ["tensor"]:
                var (tensor, sites) = TensorFormat.Read(json["tensor"], scope);
                var symmetry = SymmetryFormat.Read(json, sites, scope);
                return tensor.IsExact
                    ? new(tensor.AtZero, null, symmetry, json.SawLongDecimals)
                    : PeriodicCircuit
                        .On(symmetry.Dimension)
                        .WithParameters(scope.Free)
                        .Then(new TensorLayer(tensor))
                        .ToMpu(symmetry);

            case ["standardForm"]:
                var gates = ReadGates(json["standardForm"], scope);
                return new(
                    null,
                    gates,
                    SymmetryFormat.Read(json, [gates.PhysicalDimension], scope),
                    json.SawLongDecimals
                );

            case ["circuit"]:
                var circuit = PeriodicCircuitFormat.Read(json["circuit"], scope);
                int[] cell = [.. Enumerable.Repeat(circuit.Chain.SiteDimension, circuit.Cell)];
                return new(circuit, SymmetryFormat.Read(json, cell, scope));

            case [var one, var other, ..]:
                throw json[other].Error($"a model has '{one}' or '{other}', not both");

            default:
                throw json.Error("a model needs 'tensor', 'standardForm' or 'circuit'");
        }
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
