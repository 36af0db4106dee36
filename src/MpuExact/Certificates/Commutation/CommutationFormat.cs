namespace MpuExact;

/// <summary>The format <c>mpu-commutation-certificate/1</c>.</summary>
internal static class CommutationFormat
{
    public const string Kind = "mpu-commutation-certificate";
    private const string Format = Kind + "/1";

    private static readonly string[] QuestionKeys =
    [
        "wires",
        "models",
        "generators",
        "couplings",
        "hamiltonian",
        "dual",
    ];

    /// <summary>Checks that a file is a certificate of this version, and nothing more.</summary>
    public static JsonInput Open(string json) =>
        JsonInput.Parse(json).Document(Format, [.. QuestionKeys, "conditions", "necessary", "fromCells", "witnesses"]);

    public static CommutationRecord Read(JsonInput file)
    {
        var wires = file["wires"];
        var question = new CommutationQuestion(
            wires.Locate(() => new Wires(PeriodicCircuitFormat.ReadFactors(wires))),
            [.. file["models"].Items.Select(model => ModelFormat.Read(model))],
            [.. file["generators"].Items.Select(ReadGenerator)],
            [.. file["couplings"].Items.Select(name => name.Text)],
            file["hamiltonian"].Text,
            file["dual"].IsNull ? null : file["dual"].Text
        );

        // Every operator must repeat with the cell of the wires.
        var cells = question
            .Models.Select(model => model.Wires)
            .Concat(question.Generators.Select(g => (IReadOnlyList<int>)[g.Matrix.Rows]));
        if (
            !cells.Any()
            || !wires
                .Locate(() => Wires.Common([question.Wires.Cell, .. cells]))
                .Cell.SequenceEqual(question.Wires.Cell)
        )
        {
            throw wires.Error("there must be some operators, and these wires must be a cell of each");
        }

        var (h, dual) = file["hamiltonian"].Locate(() => question.Parts);
        int columns = question.Couplings.Count + (h[^1].IsZero && dual[^1].IsZero ? 0 : 1);
        Cyclotomic[] Row(JsonInput row) =>
            row.Items.Count == columns
                ? [.. row.Items.Select(x => x.Value())]
                : throw row.Error($"a condition has {columns} entries");
        var rows = file["conditions"].Items.Select(Row).ToList();
        return new(
            question,
            Matrix.Create(rows.Count, columns, (row, column) => rows[row][column]),
            file["necessary"].Boolean,
            Claims.Count(file["fromCells"]),
            [.. file["witnesses"].Items.Select(json => json.IsNull ? null : ReadWitness(json))]
        );
    }

    public static JsonObject Write(CommutationRecord record)
    {
        var (question, conditions) = (record.Question, record.Conditions);
        JsonArray Row(int row) =>
            JsonOutput.List(Enumerable.Range(0, conditions.Columns), c => $"{conditions[row, c]}");
        return new()
        {
            ["format"] = Format,
            ["hamiltonian"] = question.Hamiltonian,
            ["dual"] = question.Dual,
            ["couplings"] = JsonOutput.List(question.Couplings, name => name),
            ["conditions"] = JsonOutput.List(Enumerable.Range(0, conditions.Rows), Row),
            ["necessary"] = record.AreNecessary,
            ["fromCells"] = record.FromCells,
            ["wires"] = JsonOutput.List(question.Wires.Cell),
            ["generators"] = JsonOutput.List(question.Generators, Write),
            ["models"] = JsonOutput.List(question.Models, ModelFormat.Write),
            ["witnesses"] = JsonOutput.List(record.Witnesses, witness => witness is null ? null : Write(witness)),
        };
    }

    private static Generator ReadGenerator(JsonInput json)
    {
        string kind = json.Only("name", "kind", "matrix")["kind"].Text;
        return Enum.GetValues<GeneratorKind>().Where(known => JsonOutput.Name(known) == kind).ToArray() is [var found]
            ? json.Locate(() => Generator.Create(json["name"].Text, found, MatrixFormat.Read(json["matrix"])))
            : throw json["kind"].Error("the kind must be unitary, antiunitary or charge");
    }

    private static JsonObject Write(Generator generator) =>
        new()
        {
            ["name"] = generator.Name,
            ["kind"] = JsonOutput.Name(generator.Kind),
            ["matrix"] = JsonOutput.Of(generator.Matrix),
        };

    private static TelescopeWitness ReadWitness(JsonInput json)
    {
        var blocks = json.Only("blocks", "sum")["blocks"].Items;
        return new(
            [.. blocks.Select(block => SumFormat.ReadTensor(block.Only("model", "b")))],
            SumFormat.Read(json["sum"], blocks.Count),
            [.. blocks.Select(block => block["b"].Items.Select(MatrixFormat.Read).ToArray())]
        );
    }

    private static JsonObject Write(TelescopeWitness witness) =>
        new()
        {
            ["blocks"] = JsonOutput.List(witness.Blocks.Zip(witness.B), block => new JsonObject
            {
                ["model"] = SumFormat.Write(block.First),
                ["b"] = JsonOutput.List(block.Second, JsonOutput.Of),
            }),
            ["sum"] = SumFormat.Write(witness.Sum),
        };
}
