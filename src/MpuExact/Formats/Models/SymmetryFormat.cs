namespace MpuExact;

/// <summary>The keys of a document that give its symmetry.</summary>
internal static class SymmetryFormat
{
    public static readonly string[] Keys = ["symmetry", "group", "charges", "groupCharges", "chargeGroup"];

    private const string Spinors = "SU(2)";
    private const string Antiunitary = "antiunitary";

    /// <summary>
    /// The symmetry of a cell with sites of these dimensions. Each matrix may be given on a site or on the cell.
    /// </summary>
    public static Symmetry Read(JsonInput json, IReadOnlyList<int> sites, Scope scope)
    {
        int cell = sites.Aggregate(1, (a, b) => a * b);
        var (site, count) = sites.All(dimension => dimension == sites[0]) ? (sites[0], sites.Count) : (cell, 1);
        Generator Sized(Entry entry)
        {
            var matrix = MatrixFormat.Read(entry.Matrix, scope);
            string sizes = site == cell ? $"{cell}×{cell}" : $"{site}×{site} for a site or {cell}×{cell} for a cell";
            return matrix.Rows == matrix.Columns && (matrix.Rows == site || matrix.Rows == cell)
                ? Checked(entry, matrix)
                : throw entry.Matrix.Error($"{entry.What} is {matrix.Rows}×{matrix.Columns}, and must be {sizes}");
        }

        Generator[] given = [.. Entries(json, "symmetry", "charges").Select(Sized)];
        var second = ReadSecond(json, given, scope);
        var symmetry = json.Locate(() => Symmetry.OfCell(site, count, given, second));
        return SaysSpinors(json, symmetry) ? symmetry.OfSpinors() : symmetry;
    }

    /// <summary>The start of a document: its format and its symmetry.</summary>
    public static JsonObject Header(string format, Symmetry symmetry)
    {
        var json = new JsonObject { ["format"] = format };
        void Add(string key, IEnumerable<Generator> generators, Func<Generator, JsonNode> value)
        {
            var members = new JsonObject(generators.Select(g => KeyValuePair.Create(g.Name, (JsonNode?)value(g))));
            if (members.Count > 0)
            {
                json[key] = members;
            }
        }

        static JsonNode OnSite(Generator generator) =>
            generator.IsAntiunitary
                ? new JsonObject { [Antiunitary] = JsonOutput.Of(generator.Matrix) }
                : JsonOutput.Of(generator.Matrix);
        static JsonNode InGroup(Generator generator) => JsonOutput.Of(generator.GroupMatrix!);

        var discrete = symmetry.All.Where(generator => !generator.IsCharge).ToList();
        Add("symmetry", discrete, OnSite);
        Add("group", discrete.Where(generator => generator.GroupMatrix is not null), InGroup);
        Add("charges", symmetry.Charges, OnSite);
        Add("groupCharges", symmetry.Charges.Where(charge => charge.GroupMatrix is { IsZero: false }), InGroup);
        if (symmetry.IsMadeOfSpinors && symmetry.ChargeGroup == ChargeGroup.SU2)
        {
            json["chargeGroup"] = Spinors;
        }

        return json;
    }

    private static IEnumerable<Entry> Entries(JsonInput json, string discreteKey, string chargesKey)
    {
        foreach (var (name, value) in Named(json, discreteKey))
        {
            yield return value.IsObject && value.Optional(Antiunitary) is not null
                ? new(name, GeneratorKind.Antiunitary, value.Only(Antiunitary)[Antiunitary])
                : new(name, GeneratorKind.Unitary, value);
        }

        foreach (var (name, value) in Named(json, chargesKey))
        {
            yield return new(name, GeneratorKind.Charge, value);
        }
    }

    private static IEnumerable<(string Key, JsonInput Value)> Named(JsonInput json, string key) =>
        json.Optional(key) is { IsNull: false } matrices ? matrices.Members : [];

    private static Generator Checked(Entry entry, Matrix matrix)
    {
        try
        {
            if (entry.Kind != GeneratorKind.Charge)
            {
                MatrixFormat.RequireUnitary(entry.Matrix, matrix, null, entry.What);
            }
        }
        catch (InputException e) when (matrix == matrix.Adjoint())
        {
            string advice = "it is Hermitian, so if it generates a continuous symmetry, give it under 'charges'";
            throw entry.Matrix.Error($"{e.Cause}; {advice}").MendedLike(e);
        }

        return entry.Matrix.Locate(() => Generator.Create(entry.Name, entry.Kind, matrix));
    }

    /// <summary>The second matrices: for all of <c>symmetry</c> or for none, and for any of <c>charges</c>.</summary>
    private static Symmetry? ReadSecond(JsonInput json, Generator[] given, Scope scope)
    {
        var second = new List<Generator>();
        foreach (
            var (key, firstKey, isCharge) in new[] { ("group", "symmetry", false), ("groupCharges", "charges", true) }
        )
        {
            foreach (var (name, value) in Named(json, key))
            {
                var first = given.FirstOrDefault(generator => generator.Key == (name, isCharge))
                    ?? throw value.Error($"'{key}' names '{name}', which '{firstKey}' does not");
                var matrix = MatrixFormat.Read(value, scope);
                int size = second.FirstOrDefault()?.Matrix.Rows ?? Math.Max(1, matrix.Rows);
                string what = $"the group's matrix '{name}'";
                if (!isCharge || matrix.Rows != size)
                {
                    MatrixFormat.RequireUnitary(value, matrix, size, what);
                }

                second.Add(value.Locate(() => Generator.Create(name, first.Kind, matrix)));
            }
        }

        var missing = given.Where(generator => !generator.IsCharge).ExceptBy(second.Select(g => g.Key), g => g.Key);
        if (Named(json, "group").Any() && missing.FirstOrDefault() is { } absent)
        {
            throw json["group"].Error($"the key '{absent.Name}' is missing");
        }

        return second.Count == 0 ? null : Symmetry.GeneratedBy(second);
    }

    private static bool SaysSpinors(JsonInput json, Symmetry symmetry)
    {
        if (json.Optional("chargeGroup") is not { } group)
        {
            return false;
        }

        return group.Text == Spinors && symmetry.ChargeGroup is ChargeGroup.SU2 or ChargeGroup.SO3
            ? true
            : throw group.Error($"'chargeGroup' can only be \"{Spinors}\", for charges that close as su(2)");
    }

    /// <summary>A generator as it stands in the file.</summary>
    private sealed record Entry(string Name, GeneratorKind Kind, JsonInput Matrix)
    {
        public string What => Kind == GeneratorKind.Charge ? $"the charge '{Name}'" : $"generator '{Name}'";
    }
}
