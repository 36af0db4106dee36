using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace MpuExact.Tests;

/// <summary>
/// The schemas and the reader, each against the other, on every small change to models that use every key. The schemas
/// leave sizes, ranges and values to the reader, so those are the only faults that it alone may find.
/// </summary>
public class SchemaAgreementTests
{
    private static readonly JsonSchema[] Schemas =
    [
        .. Enumerable
            .Range(1, 3)
            .Select(n => JsonSchema.FromText(File.ReadAllText(Repository.File($"schemas/mpu-model-{n}.schema.json")))),
    ];

    private static readonly Regex FaultOfShape = new(
        "^expected (a list|an object|a string|a number, or)"
            + "|^expected an integer for .*, found (a list|an object|null|true)"
            + "|unknown key|' is missing|needs \"format\"|a layer is|a matrix is an"
            + "|not both|a model needs|the format is"
            + "|stands alone|give only one|give 'bond'|an entry is \\[|only a tensor has"
    );

    private static readonly string[] Replacements =
    [
        "null",
        "true",
        "1",
        "-1",
        "1.5",
        "\"1\"",
        "\"X\"",
        "[]",
        "[1]",
        "{}",
    ];

    public static TheoryData<string> Models =>
        [
            """{"format": "mpu-model/1", "$schema": "s", "name": "n", "symmetry": {"a": {"diagonal": [1]}},"""
                + """ "group": {"a": [[-1]]},"""
                + """ "tensor": {"physical": 1, "bond": 1, "entries": [[0, 0, 0, 0, 1]]}}""",
            """{"format": "mpu-model/1", "standardForm": {"left": 1, "right": 1, "u": {"permutation": [0]},"""
                + """ "v": {"rows": 1, "columns": 1, "entries": [[0, 0, 1]]}}}""",
            """{"format": "mpu-model/2", "charges": {"x": "XI+IX", "z": "ZI+IZ"}, "chargeGroup": "SU(2)", "tensor":"""
                + """ [{"operators": [["X", 0]]}, {"physical": 2, "left": 2, "right": 1, "entries": []}]}""",
            """{"format": "mpu-model/2", "parameters": ["t"], "circuit": {"factors": [2], "cell": 2, "repeat": 2,"""
                + """ "layers": ["""
                + """{"gate": "X", "at": [0]}, {"shift": 1, "factor": 0}, {"gates": [{"at": [1], "matrix": "X"}]},"""
                + """ {"mpu": {"format": "mpu-model/1", "tensor": {"operators": [["X"]]}}}]}}""",
            """{"format": "mpu-model/3", "rule": {"factors": [2], "cell": 1,"""
                + """ "images": {"X[0]": "Z[0]", "Z[0]": "X[0]"}}}""",
            """{"format": "mpu-model/3", "factors": [2],"""
                + """ "tensor": {"operators": [[{"size": 2, "entries": [[0, 0, 1]]}]]}}""",
            File.ReadAllText(Repository.Data("released/third-model.json")),
        ];

    [Theory]
    [MemberData(nameof(Models))]
    public void TheSchemasAndTheReaderAcceptTheSameShapes(string model)
    {
        Assert.Null(Record.Exception(() => Mpu.Parse(model)));
        var disagreements = Changes(JsonNode.Parse(model)!)
            .Select(changed => Disagreement(changed!.ToJsonString()))
            .OfType<string>();
        Assert.True(!disagreements.Any(), string.Join("\n", disagreements.Take(8)));
    }

    private static string? Disagreement(string text)
    {
        var error = Record.Exception(() => Mpu.Parse(text));
        Assert.True(error is null or InputException or LimitExceededException, $"{text}\n{error}");
        var json = JsonElement.Parse(text);
        bool isOfWrongShape =
            error is InputException fault && FaultOfShape.IsMatch(fault.Cause) && !fault.Place.Contains("(group)");

        // A schema takes the files of its own version, and of earlier ones.
        int version = Regex.Match(text, "^{\"format\":\"mpu-model/([123])\"") is { Success: true } named
            ? int.Parse(named.Groups[1].Value, null)
            : 1;
        foreach (bool fits in Schemas.Skip(version - 1).Select(schema => schema.Evaluate(json).IsValid))
        {
            if (fits ? isOfWrongShape : error is null)
            {
                return $"{(fits ? error!.Message : "only a schema refuses")}: {text}";
            }
        }

        return null;
    }

    /// <summary>The value with one part replaced, removed or added, in every way.</summary>
    private static IEnumerable<JsonNode?> Changes(JsonNode? node)
    {
        JsonNode Edited(Action<JsonNode> edit)
        {
            var copy = node!.DeepClone();
            edit(copy);
            return copy;
        }

        IEnumerable<JsonNode?> Inside(JsonNode? part) =>
            Replacements.Select(text => JsonNode.Parse(text)).Concat(Changes(part));
        return node switch
        {
            JsonObject members => members
                .SelectMany(m =>
                    Inside(m.Value)
                        .Select(part => Edited(copy => copy[m.Key] = part))
                        .Append(Edited(copy => copy.AsObject().Remove(m.Key)))
                )
                .Append(Edited(copy => copy["extra"] = 1)),
            JsonArray items => items.SelectMany(
                (item, k) =>
                    Inside(item)
                        .Select(part => Edited(copy => copy[k] = part))
                        .Append(Edited(copy => copy.AsArray().RemoveAt(k)))
            ),
            _ when $"{node}".StartsWith("mpu-model/", StringComparison.Ordinal) => Enumerable
                .Range(1, 4)
                .Select(n => (JsonNode)$"mpu-model/{n}"),
            _ => [],
        };
    }
}
