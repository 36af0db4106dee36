namespace MpuExact;

public sealed partial class StatePhase
{
    /// <summary>
    /// The fields <c>symmetric</c>, <c>proved</c>, <c>cell</c>, <c>blocks</c>, <c>unbroken</c>, <c>cohomology</c>,
    /// <c>class</c>, <c>chargePerSite</c> and <c>stringOrders</c>; each fact; and any <c>notes</c>.
    /// </summary>
    public JsonObject ToJson()
    {
        var conserved = Symmetry.Charges.Select(charge => charge.Name).Except(BrokenCharges);
        var json = new JsonObject
        {
            ["symmetric"] = IsSymmetric,
            ["proved"] = IsProved,
            ["cell"] = Cell,
            ["blocks"] = Blocks,
            ["unbroken"] = new JsonObject
            {
                ["whole"] = IsUnbroken,
                ["order"] = UnbrokenGroup.Order,
                ["generators"] = JsonOutput.List(UnbrokenGenerators, name => name),
                ["charges"] = JsonOutput.List(conserved, name => name),
            },
            ["cohomology"] = ReportedInvariants.Cohomology(Class.Parent.Invariants, Class.Order),
            ["class"] = JsonOutput.List(Class.Coordinates),
        };
        if (Symmetry.Charges.Count > 0 && BrokenCharges.Count == 0)
        {
            ReportedInvariants.AddCharges(json, Symmetry.ChargeGroup, UnbrokenGroup, SpinClassOrder);
        }

        if (Whole is { } whole)
        {
            ReportedInvariants.AddClass(json, whole);
        }

        json["chargePerSite"] = ByName(ChargePerSite.Select(charge => (charge.Name, charge.Value.ToJson())));
        json["stringOrders"] = JsonOutput.List(StringOrders, order => new JsonObject
        {
            ["string"] = order.Element,
            ["bare"] = order.MayBeBare,
            ["ends"] = ByName(order.Ends.Select(end => (end.Element, (JsonNode?)end.Phase.ToString()))),
        });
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

    /// <summary>A charge may share its name with a matrix, and is then told apart by a word before it.</summary>
    private static JsonObject ByName(IEnumerable<(string Name, JsonNode? Value)> members)
    {
        var json = new JsonObject();
        foreach (var (name, value) in members)
        {
            json[json.ContainsKey(name) ? $"charge {name}" : name] = value;
        }

        return json;
    }
}
