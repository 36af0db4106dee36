namespace MpuExact;

/// <summary>
/// Reads a matrix as an expression, as rows, as a diagonal, as a permutation or as a list of entries.
/// </summary>
internal static class MatrixFormat
{
    /// <summary>A matrix without parameters.</summary>
    public static Matrix Read(JsonInput json) => Read(json, new Scope());

    /// <summary>A matrix in which every angle is exact.</summary>
    public static Matrix Read(JsonInput json, Scope scope) => Exact(json, ReadWithAngles(json, scope));

    public static AngleMatrix ReadWithAngles(JsonInput json, Scope scope) =>
        json.Locate(() =>
        {
            if (!json.IsString)
            {
                return json.IsObject ? FromObject(json, scope) : FromRows(json, scope);
            }

            var value = scope.Parse(json.Text);
            return value.IsNumber
                ? throw json.Error("this is a number, and a matrix is needed; the identity is Id(n)")
                : value.Value;
        });

    /// <summary>A unitary matrix, of a given size unless that is null.</summary>
    public static Matrix ReadUnitary(JsonInput json, long? size, string what, Scope? scope = null) =>
        RequireUnitary(json, Read(json, scope ?? new()), size, what);

    public static Matrix RequireUnitary(JsonInput json, Matrix matrix, long? size, string what)
    {
        size ??= Math.Max(1, matrix.Rows);
        if (matrix.Rows != size || matrix.Columns != size)
        {
            throw json.Error($"{what} is {matrix.Rows}×{matrix.Columns}, and must be {size}×{size}");
        }

        if (json.Locate(() => matrix.IsUnitary))
        {
            return matrix;
        }

        var (a, b, excess) = (matrix.Adjoint() * matrix - Matrix.Identity(matrix.Rows)).Entries.First();
        string fault =
            a == b
                ? $"column {a} has squared length {(excess + 1).ToDecimalString(20)}"
                : $"columns {a} and {b} are not orthogonal";
        throw json.SawLongDecimals
            ? json.Error($"{what} is not unitary: {fault}{Refusals.DecimalHint}").MendedBy(RemedyKind.RecogniseDecimals)
            : json.Error($"{what} is not unitary: {fault}");
    }

    /// <summary>Reads lists of indices followed by a value, and refuses a position that is given twice.</summary>
    public static List<(int[] Position, JsonInput Value)> ReadEntries(
        JsonInput list,
        params (string Name, int Size)[] axes
    )
    {
        var seen = new Dictionary<UInt128, JsonInput>();
        var entries = new List<(int[], JsonInput)>();
        string[] indexNames = Array.ConvertAll(axes, axis => $"the {axis.Name} index");
        foreach (var entry in list.Items)
        {
            var items = entry.Items;
            if (items.Count != axes.Length + 1)
            {
                string names = string.Join(", ", axes.Select(axis => axis.Name));
                throw entry.Error($"an entry is [{names}, value], but this has {items.Count} items");
            }

            int[] position = [.. axes.Select((axis, k) => items[k].Index(axis.Size, indexNames[k]))];
            var key = position.Aggregate(UInt128.Zero, (packed, index) => (packed << 32) | (uint)index);
            if (!seen.TryAdd(key, entry))
            {
                throw entry.Error(
                    $"the entry [{string.Join(", ", position)}] is repeated; it is first given at {seen[key].Place}"
                );
            }

            entries.Add((position, items[^1]));
        }

        return entries;
    }

    /// <summary>A matrix with free angles, as its entries.</summary>
    public static JsonNode Write(AngleMatrix matrix)
    {
        if (matrix.Exact is { } exact)
        {
            return JsonOutput.Of(exact);
        }

        var terms =
            from term in matrix.Terms
            from e in term.Matrix.Entries
            group term.Angle.Spell(e.Value) by (e.Row, e.Column);
        var entries = JsonOutput.List(terms.OrderBy(sum => sum.Key), sum => new JsonArray(
            sum.Key.Row,
            sum.Key.Column,
            string.Join("+", sum)
        ));
        return new JsonObject { ["size"] = matrix.Rows, ["entries"] = entries };
    }

    private static Matrix Exact(JsonInput json, AngleMatrix matrix)
    {
        const string OnlyOperators = "only a 'circuit' or a 'tensor' can have free angles";
        if (matrix.Exact is { } exact)
        {
            return exact;
        }

        string[] parameters = [.. matrix.FreeAngles.SelectMany(angle => angle.Parameters).Distinct()];
        throw parameters.Length > 0
            ? json.Error(OnlyOperators).MendedBy(RemedyKind.FixParameters, parameters)
            : json.Error($"{OnlyOperators}; here every angle must be a rational multiple of pi");
    }

    /// <summary>An entry, as a 1×1 matrix.</summary>
    private static AngleMatrix Number(JsonInput json, Scope scope)
    {
        var value = json.Locate(() => scope.Parse(json.Text));
        return value.IsNumber ? value.Value : throw json.Error("this is a matrix, and a number is needed");
    }

    /// <summary>
    /// The terms of an entry. One that is no cyclotomic number may still be a phase, such as cos(0.3).
    /// </summary>
    public static IEnumerable<(Angle Angle, Cyclotomic Value)> Terms(JsonInput json, Scope scope)
    {
        IEnumerable<(Angle, Cyclotomic)> WithAngles() =>
            Number(json, scope).Terms.Select(term => (term.Angle, term.Matrix[0, 0]));
        if (json.IsString && json.Locate(() => scope.IsMentionedIn(json.Text)))
        {
            return WithAngles();
        }

        try
        {
            return [(Angle.Zero, json.Value())];
        }
        catch (InputException asNumber) when (json.IsString)
        {
            try
            {
                return WithAngles();
            }
            catch (InputException asPhase)
            {
                throw asPhase.Cause.Contains("'parameters'", StringComparison.Ordinal) && scope.Free.Count > 0
                    ? asPhase
                    : asNumber;
            }
        }
    }

    private static AngleMatrix FromEntries(
        int rows,
        int columns,
        IEnumerable<(int Row, int Column, JsonInput Value)> entries,
        Scope scope
    )
    {
        var byAngle =
            from e in entries
            from term in Terms(e.Value, scope)
            group (e.Row, e.Column, term.Value) by term.Angle;
        return new(rows, columns, byAngle.Select(same => (same.Key, Matrix.FromEntries(rows, columns, same))));
    }

    private static AngleMatrix FromRows(JsonInput json, Scope scope)
    {
        var rows = json.Items;
        int columns = rows.Count == 0 ? 0 : rows[0].Items.Count;
        if (rows.FirstOrDefault(row => row.Items.Count != columns) is { } ragged)
        {
            throw ragged.Error($"this row has {ragged.Items.Count} values, but the first has {columns}");
        }

        var entries = rows.SelectMany((row, r) => row.Items.Select((value, c) => (r, c, value)));
        return FromEntries(rows.Count, columns, entries, scope);
    }

    private static AngleMatrix FromObject(JsonInput json, Scope scope)
    {
        json.Only("diagonal", "permutation", "size", "entries", "rows", "columns");
        switch (json.Members.Select(member => member.Key).Order(StringComparer.Ordinal).ToArray())
        {
            case ["diagonal"]:
                var diagonal = json["diagonal"].Items;
                return FromEntries(diagonal.Count, diagonal.Count, diagonal.Select((value, k) => (k, k, value)), scope);

            case ["permutation"]:
                return AngleMatrix.Of(FromImages(json["permutation"].Items));

            case ["entries", "size"]:
                return FromList(json["size"], json["size"], json["entries"], scope);

            case ["columns", "entries", "rows"]:
                return FromList(json["rows"], json["columns"], json["entries"], scope);

            default:
                throw json.Error(
                    "a matrix is an expression in a string, a list of rows, {\"diagonal\": [...]}, "
                        + "{\"permutation\": [...]} or {\"size\": n, \"entries\": [...]}"
                );
        }
    }

    private static AngleMatrix FromList(JsonInput height, JsonInput width, JsonInput list, Scope scope)
    {
        int rows = height.Size(ArithmeticLimits.Dimension, "the size");
        int columns = width.Size(ArithmeticLimits.Dimension, "the size");
        var entries = ReadEntries(list, ("row", rows), ("column", columns));
        return FromEntries(rows, columns, entries.Select(e => (e.Position[0], e.Position[1], e.Value)), scope);
    }

    private static Matrix FromImages(IReadOnlyList<JsonInput> items)
    {
        var images = new List<int>();
        var seen = new HashSet<int>();
        foreach (var item in items)
        {
            int image = item.Index(items.Count, "the image (counted from 0)");
            images.Add(seen.Add(image) ? image : throw item.Error($"the image {image} is repeated"));
        }

        return Matrix.Permutation(images);
    }
}
