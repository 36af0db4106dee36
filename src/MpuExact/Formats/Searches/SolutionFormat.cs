namespace MpuExact;

/// <summary>A solution, or the counts of a dimension, as one line of JSON.</summary>
public static class SolutionFormat
{
    /// <summary>
    /// The solution with its invariants. The rows of x are those of its class's table, and the rows of y those of the
    /// opposite class's.
    /// </summary>
    public static JsonObject ToJson(this Solution solution)
    {
        static JsonArray Counts(Character character) => JsonOutput.List(character.Multiplicities.Select(m => (int)m));
        var indices = solution.Indices();
        return new()
        {
            ["group"] = solution.Rho.Table.Group.Name,
            ["dim"] = (int)solution.Rho.Degree,
            ["kind"] = JsonOutput.Name(solution.Kind),
            ["class"] = JsonOutput.List(solution.X.Table.Class.Coordinates),
            ["rho"] = Counts(solution.Rho),
            ["x"] = Counts(solution.X),
            ["y"] = Counts(solution.Y),
            ["orbitSize"] = solution.OrbitSize,
            ["expIndex"] = ((Cyclotomic)solution.Index().Exp).ToString(),
            ["exp2Spi"] = JsonOutput.List(indices, c => c.Exp2Spi?.ToString()),
            ["refinedSpi"] = JsonOutput.List(indices, c => c.RefinedSpi?.ToString()),
        };
    }

    /// <summary>The counts, with all seven kinds as keys.</summary>
    public static JsonObject ToJson(this SolutionCounts counts) =>
        new(
            Enum.GetValues<SolutionKind>()
                .Select(kind => KeyValuePair.Create(JsonOutput.Name(kind), (JsonNode?)counts[kind]))
        );

    /// <summary>
    /// Reads and checks one solution from the output of a search, from a saved search, from a group of phases, or from
    /// a single JSON object. One with a <c>block</c> becomes a solution for the representation of that many sites.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="number">Which solution, from 1.</param>
    /// <exception cref="InputException">
    /// The text is malformed, has too few solutions, or the equation does not hold.
    /// </exception>
    public static Solution Parse(string text, int number = 1)
    {
        var json = Entries(text).ElementAtOrDefault(number - 1)
            ?? throw new InputException("the end", $"there is no solution number {number}").MendedBy(
                RemedyKind.ListSolutions
            );
        var group = json["group"].Locate(() => FiniteGroup.Parse(json["group"].Text));
        return json.Optional("block") is null
            ? Read(json, group)
            : json.Locate(PhaseFormat.Read(json, Character(json["rho"], group.CharacterTable)).OnBlocks);
    }

    /// <summary>
    /// The solutions in a text: its lines or its one object, with a group of phases as its generators.
    /// </summary>
    internal static IEnumerable<JsonInput> Entries(string text)
    {
        string[] all = text.ReplaceLineEndings("\n").Split('\n');
        var lines = all.Index().Where(line => line.Item.Trim().Length > 0).ToArray();
        bool oneALine = lines.Length > 1 && lines[0].Item.Trim() is ['{', .., '}'];
        var objects = oneALine
            ? lines.Select(line => JsonInput.Parse(line.Item, line.Index + 1))
            : [JsonInput.Parse(text)];
        return objects
            .Where(json => SearchFile.Bookkeeping.All(key => json.Optional(key) is null))
            .SelectMany(json => json.Optional("generators")?.Items ?? [json]);
    }

    /// <summary>The tables of x and of y, by the solution's class.</summary>
    internal static (CharacterTable X, CharacterTable Y) Tables(JsonInput json, FiniteGroup group)
    {
        if (json.Optional("class") is not { Items.Count: > 0 } given)
        {
            return (group.CharacterTable, group.CharacterTable);
        }

        var orders = group.Cohomology.Invariants;
        if (given.Items.Count != orders.Count)
        {
            throw given.Error($"a class of {group.Name} has {orders.Count} coordinates");
        }

        int[] coordinates = [.. given.Items.Zip(orders, (c, n) => c.Index(n, "the coordinate"))];
        var twist = group.Cohomology.FromCoordinates(coordinates);
        return (twist.CharacterTable, (-twist).CharacterTable);
    }

    internal static Solution Read(JsonInput json, FiniteGroup group)
    {
        var tables = Tables(json, group);
        var rho = Character(json["rho"], group.CharacterTable);
        var x = Character(json["x"], tables.X);
        var y = Character(json["y"], tables.Y);
        if (json.Optional("dim") is { } dim && dim.Value() != rho.Degree)
        {
            throw dim.Error($"rho has dimension {rho.Degree}");
        }

        long orbitSize = json.Optional("orbitSize")?.Integer(1, long.MaxValue, "the orbit's size") ?? 1;
        return json.Locate(() => Solution.Create(rho, x, y, orbitSize));
    }

    internal static Character Character(JsonInput json, CharacterTable table) =>
        table.FromMultiplicities([
            .. Rows(json, table).Select(m => (int)m.Integer(0, int.MaxValue, "the multiplicity")),
        ]);

    internal static IReadOnlyList<JsonInput> Rows(JsonInput json, CharacterTable table) =>
        json.Items.Count == table.Count
            ? json.Items
            : throw json.Error(
                $"expected {table.Count} multiplicities, one for each row of the table, found {json.Items.Count}"
            );
}
