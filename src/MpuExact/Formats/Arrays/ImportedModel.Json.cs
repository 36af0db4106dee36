namespace MpuExact;

public sealed partial class ImportedModel
{
    /// <summary>
    /// The fields <c>model</c>, <c>asGiven</c>, <c>distance</c>, <c>scale</c>, <c>phase</c> and <c>notes</c>.
    /// </summary>
    public JsonObject ToJson() =>
        new()
        {
            ["model"] = ModelFormat.Write(Model),
            ["asGiven"] = IsAsGiven,
            ["distance"] = EstimatedValue.Number(Distance, digits: 3),
            ["scale"] = EstimatedValue.Number(Scale),
            ["phase"] = EstimatedValue.Number(Phase),
            ["notes"] = JsonOutput.List(Notes, note => note),
        };
}
