namespace MpuExact;

public sealed partial class Report
{
    /// <summary>
    /// The fields of <see cref="MpuInvariants.ToJson"/> with <c>representatives</c>, or <c>reason</c> and
    /// <c>message</c>; each fact; and any <c>parameters</c> and <c>notes</c>. An estimate has <c>proved</c>, which is
    /// false.
    /// </summary>
    public JsonObject ToJson()
    {
        var json = IsValid ? Invariants.ToJson() : ToJson(Refusal);
        if (!IsProved)
        {
            json.Insert(1, "proved", (JsonNode)false);
        }

        if (IsValid)
        {
            var group = Invariants.Group;
            json["representatives"] = JsonOutput.List(group.Classes, c => group.Describe(c.Representative));
        }

        if (Parameters.Count > 0)
        {
            json["parameters"] = JsonOutput.List(Parameters, name => name);
        }

        foreach (var fact in Facts)
        {
            json[fact.Key] = fact.Json?.DeepClone();
        }

        if (Notes.Count > 0)
        {
            json["notes"] = JsonOutput.List(Notes, note => note);
        }

        return json;
    }

    private static JsonObject ToJson(Refusal refusal)
    {
        var json = new JsonObject
        {
            ["valid"] = false,
            ["reason"] = JsonOutput.Name(refusal.Reason),
            ["message"] = refusal.Message,
        };
        if (refusal.RingLength is int length)
        {
            json["ringLength"] = length;
        }

        if (refusal.ScaleSquared is { } scale)
        {
            json["scaleSquared"] = scale.ToString();
        }

        if (refusal.PhasePerSite is { } phase)
        {
            json["phasePerSite"] = phase.ToString();
        }

        return json;
    }
}

public sealed partial class MpuEstimate
{
    /// <summary>
    /// The JSON of its <see cref="Report"/>, with <c>proved</c>, which is false, and <c>residual</c>. <c>exp2Spi</c> is
    /// a number, and <c>refinedSpi</c> a real and an imaginary part.
    /// </summary>
    public JsonObject ToJson() => Report.ToJson();
}
