using System.Text;

namespace MpuExact;

/// <summary>
/// The format <c>mpu-fusion/1</c>: the objects, with the unit first, and the symbols that are not zero.
/// </summary>
internal static class FusionFormat
{
    public const string Format = "mpu-fusion/1";

    /// <param name="root">The document.</param>
    /// <param name="value">Reads the value of a symbol.</param>
    public static SymbolList Read(JsonInput root, Func<JsonInput, Cyclotomic> value)
    {
        var file = root.Document(Format, "objects", "symbols");
        var numbers = ReadObjects(file["objects"]);
        var items = file["symbols"].Items;
        if (items.Count == 0)
        {
            throw file["symbols"].Error("the list is empty; even the symbols with the unit must be given");
        }

        int firstCopy = FirstCopy(items);
        FusionSymbol[] symbols = [.. items.Select(item => ReadSymbol(item, numbers, firstCopy, value))];
        return new([.. numbers.Keys], symbols, (i, cause) => items[i].Error(cause));
    }

    /// <summary>One symbol a line, matrix by matrix.</summary>
    public static string Write(FusionTable table)
    {
        string[] names = [.. table.Objects.Select(name => JsonOutput.Line(name))];
        string Channel(FusionChannel x, int ways) =>
            ways == 1 ? names[x.Via] : $"[{names[x.Via]}, {x.Inner}, {x.Outer}]";

        var ring = table.Ring;
        var values = new Dictionary<Cyclotomic, string>();
        var text = new StringBuilder($"{{\n  \"format\": \"{Format}\",\n");
        text.Append("  \"objects\": [").AppendJoin(", ", names).Append("],\n  \"symbols\": [");
        foreach (var (i, (a, b, c, d, e, f, value)) in table.Symbols.OrderBy(s => (s.A, s.B, s.C, s.D)).Index())
        {
            string row = Channel(e, ring[a, b, e.Via] * ring[e.Via, c, d]);
            string column = Channel(f, ring[b, c, f.Via] * ring[a, f.Via, d]);
            string entry = values.GetValueOrDefault(value) ?? JsonOutput.Line(JsonOutput.Entry(value));
            values[value] = entry;
            text.Append(i == 0 ? "\n    [" : ",\n    [");
            text.AppendJoin(", ", names[a], names[b], names[c], names[d], row, column, entry).Append(']');
        }

        return text.Append("\n  ]\n}\n").ToString();
    }

    private static OrderedDictionary<string, int> ReadObjects(JsonInput list)
    {
        if (list.Items.Count == 0)
        {
            throw list.Error("the list is empty, and must start with the unit");
        }

        if (list.Items.Count > CategoryLimits.Objects.Value)
        {
            throw new LimitExceededException(CategoryLimits.Objects, list.Items.Count, list.Place);
        }

        var numbers = new OrderedDictionary<string, int>();
        foreach (var item in list.Items)
        {
            if (item.Text.Length == 0 || !numbers.TryAdd(item.Text, numbers.Count))
            {
                throw item.Error(item.Text.Length == 0 ? "a name cannot be empty" : "this name is already in the list");
            }
        }

        return numbers;
    }

    /// <summary>Copies count from 0. A table in which no copy is 0 can only be counting from 1.</summary>
    private static int FirstCopy(IReadOnlyList<JsonInput> symbols)
    {
        var copies =
            from symbol in symbols
            from channel in symbol.Items.Skip(4).Take(2)
            where channel.IsList
            from copy in channel.Items.Skip(1)
            select Copy(copy);
        return Math.Min(1, copies.DefaultIfEmpty(0).Min());
    }

    private static int Copy(JsonInput item) => (int)item.Integer(0, ushort.MaxValue, "the number of a copy");

    private static FusionSymbol ReadSymbol(
        JsonInput item,
        OrderedDictionary<string, int> numbers,
        int firstCopy,
        Func<JsonInput, Cyclotomic> value
    )
    {
        int Number(JsonInput name) =>
            numbers.TryGetValue(name.Text, out int number)
                ? number
                : throw name.Error(
                    $"'{Spelling.Shorten(name.Text)}' is not an object; they are {string.Join(", ", numbers.Keys)}"
                );

        FusionChannel Channel(JsonInput channel) =>
            channel switch
            {
                { IsList: false } => new(Number(channel)),
                { Items: [var via, var x, var y] } => new(Number(via), Copy(x) - firstCopy, Copy(y) - firstCopy),
                _ => throw channel.Error("with multiplicities, a row is [e, α, β] and a column is [f, μ, ν]"),
            };

        return item.Items is [var a, var b, var c, var d, var e, var f, var entry]
            ? new(Number(a), Number(b), Number(c), Number(d), Channel(e), Channel(f), value(entry))
            : throw item.Error($"a symbol is [a, b, c, d, e, f, value], and this has {item.Items.Count} items");
    }
}
