namespace MpuExact;

/// <summary>
/// The format <c>mpu-3-cocycle/1</c>: a group, its elements in some order, and a table with ω(g, h, k) at [g][h][k].
/// </summary>
public static class ThreeCocycleFile
{
    internal const string Format = Kind + "/1";
    private const string Kind = "mpu-3-cocycle";

    /// <summary>
    /// Whether a text names some version of this format, and not that of a <see cref="CocycleFile"/>.
    /// </summary>
    /// <exception cref="InputException">The text mentions the format, but is malformed.</exception>
    public static bool Recognises(string json) => FormatName.IsOfKind(json, Kind);

    /// <summary>Reads a table and checks the cocycle identity. Errors name elements as the file does.</summary>
    /// <param name="json">The text of the file.</param>
    /// <param name="group">
    /// The group that the file must name, so that two cocycles can be compared; or null for any.
    /// </param>
    /// <exception cref="InputException">The text is malformed.</exception>
    /// <exception cref="ThreeCocycleException">The table breaks the identity.</exception>
    public static ThreeCocycle Parse(string json, FiniteGroup? group = null)
    {
        var file = JsonInput.Parse(json).Document(Format, "group", "elements", "phases");
        (group, int[] position) = CocycleFile.ReadElements(file, group);
        int n = group.Order;
        JsonInput At(JsonInput list, int g) =>
            list.Items.Count == n
                ? list.Items[position[g]]
                : throw list.Error($"this list has {list.Items.Count} items, but the group has {n} elements");

        var (table, names) = (file["phases"], file["elements"]);
        Cyclotomic Value(int g, int h, int k) => At(At(At(table, g), h), k).Value();
        return table.Locate(() => ThreeCocycle.FromValues(group, Value, g => At(names, g).Text));
    }

    /// <summary>
    /// The text of a cocycle. A group that has no permutations is written as those with which its generators multiply
    /// the elements, and these as words in a, b, c, ….
    /// </summary>
    /// <exception cref="LimitExceededException">The table is too large.</exception>
    public static string ToJson(ThreeCocycle cocycle)
    {
        if (cocycle.Grading is not null)
        {
            throw new ArgumentException(
                "The format holds no cocycle that antiunitary elements twist.",
                nameof(cocycle)
            );
        }

        var group = cocycle.Group;
        GroupLimits.CocycleValues.Check(BigInteger.Pow(group.Order, 3));
        var entry = JsonOutput.Entries();
        int[] elements = [.. Enumerable.Range(0, group.Order)];
        var (name, describe) = group.Permutations is null
            ? AsPermutations(group, elements)
            : (group.Name, group.Describe);
        JsonArray Row(int g, int h) => JsonOutput.List(elements, k => entry(cocycle[g, h, k]));
        return JsonOutput.Indented(
            new JsonObject
            {
                ["format"] = Format,
                ["group"] = name,
                ["elements"] = JsonOutput.List(elements, g => describe(g)),
                ["phases"] = JsonOutput.List(elements, g => JsonOutput.List(elements, h => Row(g, h))),
            }
        );
    }

    private static (string Name, Func<int, string> Describe) AsPermutations(FiniteGroup group, int[] elements)
    {
        Permutation Regular(int s) => Permutation.FromImages([.. elements.Select(g => group.Multiply(g, s) + 1)]);
        var regular = FiniteGroup.FromPermutations([.. group.Generators.Select(Regular)]);
        string Word(int g) =>
            string.Join("*", group.Word(g).Select(s => regular.GeneratorNames[s]).DefaultIfEmpty("1"));
        return (regular.Name, Word);
    }
}
