using System.Text.RegularExpressions;

namespace MpuExact;

/// <summary>
/// The text of a model, or some of its keys, for a program that puts a model together from pieces. Only the JSON is
/// checked; <see cref="Mpu.Parse(string)"/> checks the rest. Immutable and thread-safe.
/// </summary>
public sealed partial class ModelText
{
    /// <summary>A few units in the last place of a double, relative to its value.</summary>
    private static readonly Cyclotomic Rounding = Cyclotomic.Parse("1e-15");

    private readonly string _json;

    private ModelText(JsonObject keys) => _json = JsonOutput.Line(keys);

    /// <summary>
    /// Reads an object as model files spell it. In it, <c>{"$array": NAME}</c> stands for a matrix, and
    /// <c>{"$rounded": TEXT}</c> for an expression in which a float may be a multiple of π.
    /// </summary>
    /// <param name="json">The text.</param>
    /// <param name="matrixOf">The matrix that has a name.</param>
    /// <exception cref="InputException">The text is no JSON object.</exception>
    public static ModelText Parse(string json, Func<string, Matrix> matrixOf)
    {
        JsonNode? Substitute(JsonInput value) =>
            value.Members.ToArray() switch
            {
                [("$array", var name)] => JsonOutput.Of(value.Locate(() => matrixOf(name.Text))),
                [("$rounded", var text)] => text.Locate(() => Float().Replace(text.Text, WithPi)),
                _ => null,
            };

        var root = JsonInput.Parse(json);
        return root.ToNode(Substitute) is JsonObject keys ? new(keys) : throw root.Error("a model is a JSON object");
    }

    /// <summary>This model with the keys of another in the place of its own. A key that is null is removed.</summary>
    public ModelText With(ModelText replacements)
    {
        var keys = Keys();
        foreach (var (key, value) in replacements.Keys())
        {
            if (value is null)
            {
                keys.Remove(key);
            }
            else
            {
                keys[key] = value.DeepClone();
            }
        }

        if (keys["format"]?.ToString() is { } named && ModelVersions.All.Contains(named))
        {
            keys["format"] = VersionFrom(named, keys);
        }

        return new(keys);
    }

    /// <summary>The text of a model file. If no format was named, it gets one that holds it.</summary>
    public string ToJson()
    {
        var keys = Keys();
        if (!keys.ContainsKey("format"))
        {
            keys.Insert(0, "format", (JsonNode)VersionFrom(ModelVersions.Second, keys));
        }

        return JsonOutput.Indented(keys);
    }

    /// <summary>The first version, from a given one on, that has every key.</summary>
    private static string VersionFrom(string least, JsonObject keys) =>
        ModelVersions.All.Last(version => version == least || version == ModelVersions.Holding(keys));

    private static string WithPi(Match number)
    {
        var value = Cyclotomic.Parse(number.Value);
        return NearPi.HalfTurns(value, Rounding * value) is { } halfTurns ? $"({halfTurns}*math.pi)" : number.Value;
    }

    [GeneratedRegex(@"[0-9]+\.[0-9]{12,}(e[-+]?[0-9]+)?")]
    private static partial Regex Float();

    private JsonObject Keys() => JsonNode.Parse(_json)!.AsObject();
}
