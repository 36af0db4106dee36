namespace MpuExact.Cli;

/// <summary>A verdict as JSON, and for people.</summary>
internal sealed class VerdictView(string path, Mpu model, Verdict verdict)
{
    private Symmetry Symmetry => model.Symmetry;

    private bool HasCharges => Symmetry.Charges.Count > 0;

    private bool HasFiniteGroup => Symmetry.Names.Count > 0;

    /// <summary>What a refusal says of the model. Unitarity is proved before the group is listed.</summary>
    public static string Outcome(Refusal refusal) =>
        refusal.Reason == RefusalReason.InfiniteGroup
            ? "is an MPU, but its symmetry group cannot be handled"
            : "is not a symmetric MPU";

    public JsonObject ToJson()
    {
        var json = verdict.IsValid ? ToJson(verdict.Invariants) : ToJson(verdict.Refusal);
        json.Insert(0, "model", (JsonNode)Path.GetFileNameWithoutExtension(path));
        return json;
    }

    public void Print(Terminal terminal)
    {
        string name = Terminal.NameOf(path);
        if (!verdict.IsValid)
        {
            var refusal = verdict.Refusal;
            terminal.Line($"{name} {Outcome(refusal)} ({JsonOutput.Name(refusal.Reason)}): {Advice.For(refusal)}");
            return;
        }

        var invariants = verdict.Invariants;
        terminal.Line($"{name} is unitary on every ring, and symmetric under {GroupName(invariants)}{Angles()}.");
        terminal.Line();
        terminal.Line($"index       {invariants.Index}  (e^ind = {Terminal.Show(invariants.Index.Exp)})");
        foreach (string line in Classes(invariants))
        {
            terminal.Line($"cohomology  {line}");
        }

        terminal.Line($"kind        {Kind(invariants)}");
        if (HasFiniteGroup || !HasCharges)
        {
            terminal.Line();
            terminal.Table(
                ["g", "order", "size", "character", "e^(2 ind_g)", "refined SPI"],
                invariants.Classes.Select(c => Row(invariants.Group, c))
            );
        }

        if (HasCharges)
        {
            terminal.Line();
            terminal.Table(["charge", "step", "flow q(t)", "pumped"], invariants.ChargeFlows.Select(Row));
            terminal.Line();
            terminal.Line("The SPI of e^(iθQ) is log|q(t)| at t = e^(iθ·step). Pumped is the charge that a full chain");
            terminal.Line("moves to the right, less what an empty one moves.");
        }

        foreach (string note in Notes(invariants))
        {
            terminal.Line();
            terminal.Line($"Note: {note}.");
        }
    }

    private static JsonObject ToJson(Refusal refusal)
    {
        var json = new JsonObject
        {
            ["valid"] = false,
            ["reason"] = JsonOutput.Name(refusal.Reason),
            ["message"] = Advice.For(refusal),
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

    private static string[] Row(FiniteGroup group, ClassInvariants c) =>
        [
            group.Describe(c.Class.Representative),
            $"{c.Class.Order}",
            $"{c.Class.Size}",
            Terminal.Show(c.Character),
            Terminal.Show(c.Exp2Spi),
            Terminal.Show(c.RefinedSpi),
        ];

    private static string[] Row(ChargeFlow flow) =>
        [flow.Charge.Name, $"{(Cyclotomic)flow.Charge.Step}", $"{flow}", $"{(Cyclotomic)flow.PumpedCharge}"];

    private static string Kind(MpuInvariants invariants)
    {
        string meaning = invariants.Kind switch
        {
            SolutionKind.Chiral or SolutionKind.Cohomology => "not equivalent to the identity",
            SolutionKind.Trivial => "strongly equivalent to the identity",
            _ when invariants.ChargeFlows.Any(flow => !flow.IsTrivial) => "not equivalent to the identity",
            _ when invariants.IsComplete => "equivalent to the identity, but not strongly",
            _ => "not strongly equivalent to the identity; plain equivalence is undecided",
        };
        return invariants.StrongTriviality is null
            ? "undecided: trivial under each part of the symmetry, with no criterion for the whole group"
            : $"{JsonOutput.Name(invariants.Kind)}: {meaning}";
    }

    private JsonObject ToJson(MpuInvariants invariants)
    {
        var json = invariants.ToJson();
        var group = invariants.Group;
        json["representatives"] = JsonOutput.List(group.Classes, c => group.Describe(c.Representative));
        if (model.PeriodicCircuit is { Parameters.Count: > 0 } circuit)
        {
            json["parameters"] = JsonOutput.List(circuit.Parameters, name => name);
        }

        if (Notes(invariants).ToList() is [_, ..] notes)
        {
            json["notes"] = JsonOutput.List(notes, note => note);
        }

        return json;
    }

    private string GroupName(MpuInvariants invariants)
    {
        string finite = $"a group of order {invariants.Group.Order}";
        string continuous = invariants.ChargeGroup switch
        {
            ChargeGroup.U1 => "U(1)",
            ChargeGroup.SU2 => "SU(2)",
            ChargeGroup.SO3 => "SO(3)",
            _ => "each of its charges",
        };
        if (!HasCharges)
        {
            return finite;
        }

        return HasFiniteGroup ? $"{finite} and {continuous}" : continuous;
    }

    private string Angles() =>
        model.PeriodicCircuit is { Parameters: [_, ..] names } ? $", for all values of {string.Join(", ", names)}" : "";

    private IEnumerable<string> Classes(MpuInvariants invariants)
    {
        if (HasFiniteGroup || !HasCharges)
        {
            var found = invariants.Class;
            string twist = found.IsTrivial ? "trivial" : $"class {found} of order {found.Order}";
            yield return $"{twist}  (H² is {Notation.Cyclic(found.Parent.Invariants)})";
        }

        if (invariants.ChargeGroup == ChargeGroup.SO3)
        {
            string twist = invariants.SpinClassOrder == 1 ? "trivial" : "the spin-1/2 class, of order 2";
            yield return $"{twist}  (H² of SO(3) is Z2)";
        }
        else if (invariants.ChargeGroup is ChargeGroup.U1 or ChargeGroup.SU2 && !HasFiniteGroup)
        {
            yield return "trivial  (H² is trivial)";
        }
    }

    /// <summary>What a correct answer may still hide from someone who meant another question.</summary>
    private IEnumerable<string> Notes(MpuInvariants invariants)
    {
        if (!HasFiniteGroup && !HasCharges && invariants.Index.IsZero)
        {
            yield return "the model has no 'symmetry' or 'charges', so trivial means only that its index is zero";
        }

        if (Symmetry.FindProjectiveSite() is var (order, sites))
        {
            yield return $"up to phases the matrices generate a group of order {order}, under which a site is "
                + $"projective. The invariants are those of the group of order {invariants.Group.Order} that they "
                + $"generate as they stand. For the smaller group, take a cell of {sites} sites or a multiple, "
                + "and give the matrices on the whole cell";
        }
    }
}
