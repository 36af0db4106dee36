namespace MpuExact;

public sealed partial class MpuInvariants
{
    /// <summary>
    /// The fields <c>valid</c>, <c>expIndex</c>, <c>cohomology</c>, <c>class</c>, <c>classes</c>,
    /// <c>stronglyTrivial</c> and <c>kind</c>, as certificates hold them. With charges there are also
    /// <c>chargeGroup</c> and <c>flows</c>.
    /// </summary>
    public JsonObject ToJson() => Reported.ToJson();
}

public sealed partial class ReportedInvariants
{
    internal JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["valid"] = true,
            ["expIndex"] = ((Cyclotomic)Index.Exp).ToString(),
            ["cohomology"] = Cohomology(Class.Parent.Invariants, Class.Order),
            ["class"] = JsonOutput.List(Class.Coordinates),
            ["classes"] = JsonOutput.List(Classes, ToJson),
            ["stronglyTrivial"] = StrongTriviality,
            ["kind"] = Kind is { } kind ? JsonOutput.Name(kind) : "undecided",
        };
        if (ChargeGroup != ChargeGroup.None)
        {
            AddCharges(json, ChargeGroup, Group, SpinClassOrder);
            var flows = Flows.Select(f => KeyValuePair.Create<string, JsonNode?>(f.Charge.Name, ToJson(f.Flow)));
            json["flows"] = new JsonObject(flows);
        }

        if (Whole is { } whole && (whole.Dimension > 0 || whole.HasAntiunitaryElements))
        {
            AddWhole(json, whole);
        }

        if (EstimatedClass is { } estimated)
        {
            AddClass(json, estimated);
            json["trivial"] = IsTrivial;
        }

        return json;
    }

    /// <summary>Names a whole group, and gives its class in place of that of a part.</summary>
    internal static void AddClass(JsonObject json, WholeClass twist)
    {
        static JsonArray? ListOf(IReadOnlyList<int>? numbers) => numbers is null ? null : JsonOutput.List(numbers);
        json["cohomology"] = new JsonObject { ["multiplier"] = ListOf(twist.Multiplier), ["order"] = twist.Order };
        json["class"] = ListOf(twist.Coordinates);
        json["group"] = twist.GroupName;
    }

    /// <summary>Names the whole group, and gives its class in place of that of a part.</summary>
    private static void AddWhole(JsonObject json, WholeInvariants whole)
    {
        static JsonObject Component(ComponentFlow flow) =>
            new()
            {
                ["element"] = flow.Element,
                ["axes"] = JsonOutput.List(flow.Readings, reading => reading),
                ["flow"] = flow.IsDefined ? flow.ToString() : null,
                ["constantModulus"] = flow.HasConstantModulus,
            };

        AddClass(json, WholeClass.Of(whole));
        json["trivial"] = whole.IsTrivial;
        if (whole.HasMoreThanOneCircle)
        {
            json["components"] = JsonOutput.List(whole.Flows, Component);
        }
    }

    internal static JsonObject Cohomology(IEnumerable<int> multiplier, int order) =>
        new() { ["multiplier"] = JsonOutput.List(multiplier), ["order"] = order };

    /// <summary>Names the group of the charges, and gives the class under SO(3).</summary>
    internal static void AddCharges(JsonObject json, ChargeGroup chargeGroup, FiniteGroup group, int? spinClassOrder)
    {
        json["chargeGroup"] = chargeGroup switch
        {
            ChargeGroup.U1 => "U(1)",
            ChargeGroup.SU2 => "SU(2)",
            ChargeGroup.SO3 => "SO(3)",
            _ => "other",
        };
        if (chargeGroup != ChargeGroup.SO3)
        {
            return;
        }

        // Beside a finite group, which has the fields cohomology and class, this class has its own.
        var cohomology = spinClassOrder is int order ? Cohomology([2], order) : null;
        if (group.Order > 1)
        {
            json["spinCohomology"] = cohomology;
            return;
        }

        json["cohomology"] = cohomology;
        json["class"] = spinClassOrder is null ? null : JsonOutput.List([spinClassOrder.Value - 1]);
    }

    private static JsonObject ToJson(ReportedClass c) =>
        new()
        {
            ["order"] = c.Class.Order,
            ["size"] = c.Class.Size,
            ["character"] = c.Character.ToString(),
            ["exp2Spi"] = c.Exp2Spi?.ToJson(),
            ["refinedSpi"] = c.RefinedSpi?.ToJson(),
        };

    private static JsonObject? ToJson(ChargeFlow? flow) =>
        flow is null
            ? null
            : new JsonObject
            {
                ["step"] = $"{(Cyclotomic)flow.Charge.Step}",
                ["numerator"] = JsonOutput.List(flow.Numerator, n => JsonNode.Parse($"{n}")),
                ["denominator"] = JsonOutput.List(flow.Denominator, n => JsonNode.Parse($"{n}")),
            };
}
