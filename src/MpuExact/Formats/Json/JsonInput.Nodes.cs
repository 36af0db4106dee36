using System.Text.Json;

namespace MpuExact;

internal sealed partial class JsonInput
{
    /// <summary>The value in plain JSON, with each number's digits as they were written.</summary>
    /// <param name="substitute">What stands in the place of an object, or null to keep that.</param>
    public JsonNode? ToNode(Func<JsonInput, JsonNode?> substitute) =>
        Kind switch
        {
            JsonTokenType.StartObject => substitute(this)
                ?? new JsonObject(Members.Select(m => KeyValuePair.Create(m.Key, m.Value.ToNode(substitute)))),
            JsonTokenType.StartArray => JsonOutput.List(Items, item => item.ToNode(substitute)),
            JsonTokenType.String => Text,
            JsonTokenType.Number => JsonNode.Parse(_text!),
            JsonTokenType.Null => null,
            _ => Boolean,
        };
}
