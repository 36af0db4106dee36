namespace MpuExact;

/// <summary>
/// What a checker cannot find by multiplying. Each is unique or normalised, so that no entry can change unnoticed.
/// </summary>
internal abstract record Witnesses : OperatorWitness
{
    /// <summary>The tables of <see cref="BasisCocycles"/>.</summary>
    public IReadOnlyList<int[][]> Cocycles { get; init; } = [];

    /// <summary>The matrices that proved a tensor or gates symmetric, without cocycles.</summary>
    public static Witnesses Of(IBondAction action) =>
        action is TensorAction { Normal: var normal }
            ? new TensorWitnesses(normal.Steps, normal.Gauge, normal.Sigma, normal.Lambda, action.Generators)
            : new GateWitnesses(action.Generators, ((GateAction)action).RightGenerators);

    /// <summary>The key of each generator's matrix. A charge may share its name with another generator.</summary>
    public static string[] KeysOf(Symmetry symmetry) =>
        [.. symmetry.All.Select(generator => generator.IsCharge ? $"charge {generator.Name}" : generator.Name)];

    public static Witnesses Read(JsonInput json, IReadOnlyList<string> names, bool ofGates, bool withClass = false)
    {
        string[] keys = ofGates ? ["x", "y"] : ["rowSpaces", "columnSpaces", "gauge", "sigma", "lambda", "z"];
        json.Only(withClass ? [.. keys, "cocycles"] : keys);
        Witnesses matrices = ofGates
            ? new GateWitnesses(Named(json["x"], names, MatrixFormat.Read), Named(json["y"], names, MatrixFormat.Read))
            : TensorWitnesses.Read(json, names);

        var tables = json.Optional("cocycles")?.Items ?? [];
        return matrices with { Cocycles = [.. tables.Select(table => Named(table, names, Exponents))] };
    }

    public static int[] Exponents(JsonInput row) =>
        [.. row.Items.Select(item => item.Index(int.MaxValue, "the exponent"))];

    public JsonObject ToJson(IReadOnlyList<string> names)
    {
        var json = MatricesToJson(names);
        JsonObject Table(int[][] rows) =>
            new(names.Zip(rows, (name, row) => KeyValuePair.Create(name, (JsonNode?)JsonOutput.List(row))));
        if (Cocycles.Count > 0)
        {
            json["cocycles"] = JsonOutput.List(Cocycles, Table);
        }

        return json;
    }

    /// <summary>One value for each generator, in the model's order.</summary>
    protected static T[] Named<T>(JsonInput json, IReadOnlyList<string> names, Func<JsonInput, T> read) =>
        json.Members.Count() == names.Count
            ? [.. names.Select(name => read(json[name]))]
            : throw json.Error("there must be one entry for each generator");

    protected abstract JsonObject MatricesToJson(IReadOnlyList<string> names);
}

internal sealed record GateWitnesses(IReadOnlyList<Matrix> X, IReadOnlyList<Matrix> Y) : Witnesses
{
    protected override JsonObject MatricesToJson(IReadOnlyList<string> names) =>
        new() { ["x"] = JsonOutput.Of(names, X), ["y"] = JsonOutput.Of(names, Y) };
}

internal sealed record TensorWitnesses(
    List<TrimStep> Steps,
    (Matrix Matrix, Matrix Inverse)? Gauge,
    Matrix Sigma,
    Matrix Lambda,
    IReadOnlyList<Matrix> Z
) : Witnesses
{
    public static TensorWitnesses Read(JsonInput json, IReadOnlyList<string> names)
    {
        var onRows = json["rowSpaces"].Items.Select(basis => new TrimStep(false, MatrixFormat.Read(basis)));
        var onColumns = json["columnSpaces"].Items.Select(basis => new TrimStep(true, MatrixFormat.Read(basis)));
        var gauge = json.Optional("gauge")?.Only("matrix", "inverse");
        return new(
            [.. onRows, .. onColumns],
            gauge is null ? null : (MatrixFormat.Read(gauge["matrix"]), MatrixFormat.Read(gauge["inverse"])),
            MatrixFormat.Read(json["sigma"]),
            MatrixFormat.Read(json["lambda"]),
            Named(json["z"], names, MatrixFormat.Read)
        );
    }

    protected override JsonObject MatricesToJson(IReadOnlyList<string> names)
    {
        JsonArray Bases(bool onColumns) =>
            JsonOutput.List(Steps.Where(step => step.OnColumns == onColumns), step => JsonOutput.Of(step.Basis));
        var json = new JsonObject
        {
            ["rowSpaces"] = Bases(onColumns: false),
            ["columnSpaces"] = Bases(onColumns: true),
        };
        if (Gauge is var (matrix, inverse))
        {
            json["gauge"] = new JsonObject { ["matrix"] = JsonOutput.Of(matrix), ["inverse"] = JsonOutput.Of(inverse) };
        }

        json["sigma"] = JsonOutput.Of(Sigma);
        json["lambda"] = JsonOutput.Of(Lambda);
        json["z"] = JsonOutput.Of(names, Z);
        return json;
    }
}
