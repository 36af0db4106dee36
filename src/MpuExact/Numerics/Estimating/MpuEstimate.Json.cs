using System.Globalization;

namespace MpuExact;

public sealed partial class MpuEstimate
{
    /// <summary>The digits of a float that are written; the last few of a double are only rounding.</summary>
    private const int Digits = 12;

    /// <summary>
    /// The fields of <see cref="MpuInvariants.ToJson()"/> or of a refusal, with <c>proved</c>, which is false, and
    /// <c>residual</c>. <c>exp2Spi</c> is a number, and <c>refinedSpi</c> a real and an imaginary part.
    /// </summary>
    public JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["valid"] = IsRounded,
            ["proved"] = false,
            ["residual"] = Number(Residual, digits: 3),
        };
        if (!IsRounded)
        {
            json["reason"] = JsonOutput.Name(Reason.Value);
            json["message"] = Message;
            return json;
        }

        var (found, twist) = (Invariants, Invariants.Class);
        json["scale"] = Number(Scale);
        json["expIndex"] = ((Cyclotomic)found.Index.Exp).ToString();
        json["cohomology"] = Cohomology(twist.Parent.Invariants, twist.Order);
        json["class"] = JsonOutput.List(twist.Coordinates);
        json["classes"] = JsonOutput.List(found.Classes, ToJson);
        json["stronglyTrivial"] = found.Kind is null ? null : found.Kind == SolutionKind.Trivial;
        json["kind"] = found.Kind is { } kind ? JsonOutput.Name(kind) : "undecided";
        if (found.ChargeFlows.Count > 0)
        {
            AddCharges(json, found);
        }

        json["representatives"] = JsonOutput.List(found.Classes, c => found.Group.Describe(c.Class.Representative));
        return json;
    }

    private static void AddCharges(JsonObject json, EstimatedInvariants found)
    {
        json["chargeGroup"] = found.Symmetry.ChargeGroup switch
        {
            ChargeGroup.U1 => "U(1)",
            ChargeGroup.SU2 => "SU(2)",
            ChargeGroup.SO3 => "SO(3)",
            _ => "other",
        };
        if (found.Symmetry.ChargeGroup == ChargeGroup.SO3)
        {
            // Beside a finite group, which has the fields cohomology and class, this class has its own.
            int? order = found.SpinClassOrder;
            json[found.Group.Order == 1 ? "cohomology" : "spinCohomology"] = order is null
                ? null
                : Cohomology([2], order.Value);
            if (found.Group.Order == 1)
            {
                json["class"] = order is null ? null : JsonOutput.List([order.Value - 1]);
            }
        }

        var flows = new JsonObject();
        foreach (var (charge, flow) in found.Symmetry.Charges.Zip(found.ChargeFlows))
        {
            flows[charge.Name] = flow is null ? null : ToJson(flow);
        }

        json["flows"] = flows;
    }

    private static JsonObject Cohomology(IEnumerable<int> multiplier, int order) =>
        new() { ["multiplier"] = JsonOutput.List(multiplier), ["order"] = order };

    private static JsonObject ToJson(EstimatedClass c) =>
        new()
        {
            ["order"] = c.Class.Order,
            ["size"] = c.Class.Size,
            ["character"] = c.Character.ToString(),
            ["exp2Spi"] = c.Exp2Spi is double value ? Number(value) : null,
            ["refinedSpi"] = c.RefinedSpi is { } z ? new JsonArray(Part(z.Real, z), Part(z.Imaginary, z)) : null,
        };

    private static JsonObject ToJson(ChargeFlow flow) =>
        new()
        {
            ["step"] = $"{(Cyclotomic)flow.Charge.Step}",
            ["numerator"] = JsonOutput.List(flow.Numerator, n => JsonNode.Parse($"{n}")),
            ["denominator"] = JsonOutput.List(flow.Denominator, n => JsonNode.Parse($"{n}")),
        };

    private static JsonNode? Part(double part, Complex whole) =>
        Number(Math.Abs(part) < Math.Pow(10, -Digits) * whole.Magnitude ? 0 : part);

    /// <summary>JSON has no infinity, so a number beyond the range of doubles is null.</summary>
    private static JsonNode? Number(double value, int digits = Digits) =>
        double.IsFinite(value)
            ? double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : null;
}
