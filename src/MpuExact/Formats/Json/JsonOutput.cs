using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace MpuExact;

/// <summary>How the file formats spell exact values and matrices in JSON.</summary>
internal static class JsonOutput
{
    private const int Width = 110;
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private static readonly SearchValues<char> InNumbers = SearchValues.Create("0123456789E()+-*/^");

    /// <summary>The JSON on one line.</summary>
    public static string Line(JsonNode? node) => node?.ToJsonString(Plain) ?? "null";

    /// <summary>The JSON over several lines, with each short list or object on one, and a final line break.</summary>
    public static string Indented(JsonNode node) => Append(new(), node, "").Append('\n').ToString();

    /// <summary>A list of nodes.</summary>
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) =>
        new([.. items.Select(convert)]);

    /// <summary>A list of integers.</summary>
    public static JsonArray List(IEnumerable<int> items) => List(items, item => item);

    /// <summary>A matrix in the shortest of the forms that model files accept.</summary>
    public static JsonNode Of(Matrix matrix)
    {
        int n = matrix.Rows;
        bool square = n == matrix.Columns;
        if (square && matrix.Entries.All(e => e.Row == e.Column))
        {
            return new JsonObject { ["diagonal"] = List(Enumerable.Range(0, n), i => Entry(matrix[i, i])) };
        }

        if (square && matrix.NonzeroCount == n && matrix.Entries.All(e => e.Value == 1) && matrix.IsUnitary)
        {
            return new JsonObject { ["permutation"] = List(matrix.Entries.OrderBy(e => e.Column).Select(e => e.Row)) };
        }
        if (3L * matrix.NonzeroCount >= (long)n * matrix.Columns)
        {
            return List(Enumerable.Range(0, n), r =>
                List(Enumerable.Range(0, matrix.Columns), c => Entry(matrix[r, c]))
            );
        }

        var sparse = square
            ? new JsonObject { ["size"] = n }
            : new JsonObject { ["rows"] = n, ["columns"] = matrix.Columns };
        sparse["entries"] = List(matrix.Entries, e => new JsonArray(e.Row, e.Column, Entry(e.Value)));
        return sparse;
    }

    /// <summary>A matrix for each name.</summary>
    public static JsonObject Of(IEnumerable<string> names, IEnumerable<Matrix> matrices) =>
        new(names.Zip(matrices, (name, matrix) => KeyValuePair.Create(name, (JsonNode?)Of(matrix))));

    /// <summary>The name of an enum's value, such as <c>not-unitary</c>.</summary>
    public static string Name<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary><see cref="Entry"/> for a long list with few distinct values, each of which is spelt once.</summary>
    public static Func<Cyclotomic, JsonNode> Entries()
    {
        var known = new Dictionary<Cyclotomic, JsonNode>();
        return value => (known.TryGetValue(value, out var node) ? node : known[value] = Entry(value)).DeepClone();
    }

    /// <summary>Small integers are numbers, which every reader of JSON holds exactly; the rest are strings.</summary>
    public static JsonNode Entry(Cyclotomic value) =>
        value.IsInteger && value.ModulusBound <= int.MaxValue ? (int)(BigInteger)value : value.ToString();

    private static StringBuilder Append(StringBuilder text, JsonNode? node, string indent)
    {
        // Nearly every node of a large file is one of these, which need no serialiser.
        if (node is JsonValue number && number.TryGetValue(out int integer))
        {
            return text.Append(System.Globalization.CultureInfo.InvariantCulture, $"{integer}");
        }

        if (
            node is JsonValue word
            && word.TryGetValue(out string? plain)
            && !plain.AsSpan().ContainsAnyExcept(InNumbers)
        )
        {
            return text.Append('"').Append(plain).Append('"');
        }

        (string Key, JsonNode? Value)[] children = node switch
        {
            JsonObject members => [.. members.Select(m => (Line(m.Key) + ": ", m.Value))],
            JsonArray items => [.. items.Select(item => ("", item))],
            _ => [],
        };
        if (children.Length == 0)
        {
            return text.Append(Line(node));
        }

        bool flat =
            children.All(child => child.Value is null or JsonValue)
            || (indent.Length > 0 && children.Length < Width && Line(node).Length < Width - indent.Length);
        text.Append(node is JsonObject ? '{' : '[');
        string inner = indent + "  ";
        foreach (var (i, (key, value)) in children.Index())
        {
            Append(
                text.Append(
                        i == 0 ? ""
                        : flat ? ", "
                        : ","
                    )
                    .Append(flat ? "" : $"\n{indent}  ")
                    .Append(key),
                value,
                inner
            );
        }
        return text.Append(flat ? "" : "\n" + indent).Append(node is JsonObject ? '}' : ']');
    }
}
