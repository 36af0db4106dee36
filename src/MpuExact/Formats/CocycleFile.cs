using System.Text.Json;

namespace MpuExact;

/// <summary>
/// The format <c>mpu-cocycle/1</c>: a group, its elements in some order, and a square table of phases.
/// </summary>
public static class CocycleFile
{
    private const string Format = "mpu-cocycle/1";
    private const JsonTokenType List = JsonTokenType.StartArray;

    /// <summary>Reads a table of phases and checks the cocycle identity.</summary>
    /// <param name="json">The text of the file.</param>
    /// <param name="group">
    /// The group that the file must name, so that two cocycles can be compared; or null for any.
    /// </param>
    /// <exception cref="InputException">The text is malformed.</exception>
    /// <exception cref="CocycleException">The table breaks the identity.</exception>
    public static Cocycle Parse(string json, FiniteGroup? group = null)
    {
        var file = JsonInput.Parse(json).Document(Format, "group", "elements", "phases");
        (group, int[] position) = ReadElements(file, group);
        var table = file["phases"];
        if (table is { Kind: List, Items: [{ Kind: List, Items: [{ Kind: List }, ..] }, ..] })
        {
            throw table.Error($"this table has three indices, so its format must be '{ThreeCocycleFile.Format}'");
        }

        var phases = MatrixFormat.Read(table);
        if (phases.Rows != group.Order || phases.Columns != group.Order)
        {
            throw table.Error($"the table is {phases.Rows}×{phases.Columns}, and must be {group.Order}×{group.Order}");
        }
        return table.Locate(() => Cocycle.FromPhases(group, (g, h) => phases[position[g], position[h]]));
    }

    /// <summary>The text of a cocycle of a group of permutations.</summary>
    public static string ToJson(Cocycle cocycle)
    {
        var group = cocycle.Group;
        if (group.Permutations is null)
        {
            throw new ArgumentException("Only a group of permutations can be named in a file.", nameof(cocycle));
        }

        GroupLimits.CocycleValues.Check((long)group.Order * group.Order);
        var entry = JsonOutput.Entries();
        var elements = Enumerable.Range(0, group.Order);
        return JsonOutput.Indented(
            new JsonObject
            {
                ["format"] = Format,
                ["group"] = group.Name,
                ["elements"] = JsonOutput.List(elements, g => group.Describe(g)),
                ["phases"] = JsonOutput.List(elements, g => JsonOutput.List(elements, h => entry(cocycle[g, h]))),
            }
        );
    }

    /// <summary>The keys <c>group</c> and <c>elements</c>: the group, and each element's place in the table.</summary>
    internal static (FiniteGroup Group, int[] Positions) ReadElements(JsonInput file, FiniteGroup? expected)
    {
        var named = file["group"].Locate(() => FiniteGroup.Parse(file["group"].Text));
        var group = expected ?? named;
        if (group.Name != named.Name)
        {
            throw file["group"].Error($"the group is {named.Name}, but the other cocycle's is {group.Name}");
        }

        var positions = new Dictionary<int, int>();
        foreach (var item in file["elements"].Items)
        {
            if (!positions.TryAdd(item.Locate(() => group.ParseElement(item.Text)), positions.Count))
            {
                throw item.Error("this element is already in the list");
            }
        }

        if (positions.Count != group.Order)
        {
            throw file["elements"].Error($"the list has {positions.Count} elements, but the group has {group.Order}");
        }
        return (group, [.. Enumerable.Range(0, group.Order).Select(g => positions[g])]);
    }
}
