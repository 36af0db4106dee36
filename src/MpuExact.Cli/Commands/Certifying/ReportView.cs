namespace MpuExact.Cli;

/// <summary>A report, proved or estimated, as JSON and for people.</summary>
/// <param name="report">The report.</param>
/// <param name="paths">The file of the model, or those of its arrays.</param>
internal sealed class ReportView(Report report, params string[] paths)
{
    private bool IsChain => report.Facts.Any(fact => fact.Key == "chain");

    private bool HasCharges => report.Symmetry.Charges.Count > 0;

    private bool HasFiniteGroup => report.Symmetry.All.Count > report.Symmetry.Charges.Count;

    /// <summary>What a refusal says of the model. Unitarity is proved before the group is listed.</summary>
    public static string Outcome(Refusal refusal) =>
        refusal.Reason == RefusalReason.InfiniteGroup
            ? "is an MPU, but its symmetry group cannot be handled"
            : "is not a symmetric MPU";

    public JsonObject ToJson()
    {
        var json = report.ToJson();
        json.Insert(0, "model", (JsonNode)Path.GetFileNameWithoutExtension(paths[0]));
        if (!report.IsValid)
        {
            json["message"] = Advice.For(report.Refusal);
        }

        return json;
    }

    public void Print(Terminal terminal)
    {
        terminal.Line($"{string.Join(", ", paths.Select(Terminal.NameOf))} {Headline()}");
        var facts = report.Facts.Where(fact => fact.Text is not null).ToList();
        if (report.IsValid || facts.Count > 0)
        {
            terminal.Line();
        }

        foreach (var fact in facts)
        {
            terminal.Fact(fact.Key, fact.Text!);
        }

        if (report.IsValid)
        {
            Print(terminal, report.Invariants);
        }

        terminal.Caveats.Add(report.Notes);
        terminal.Caveats.Print(terminal);
    }

    private static string Show(ReportedValue? value) =>
        value is { Exact: null } ? $"{value}" : Terminal.Show(value?.Exact);

    private static string[] Row(FiniteGroup group, ReportedClass c) =>
        [
            group.Describe(c.Class.Representative),
            $"{c.Class.Order}",
            $"{c.Class.Size}",
            Terminal.Show(c.Character),
            Show(c.Exp2Spi),
            Show(c.RefinedSpi),
        ];

    private static string[] Row(Charge charge, ChargeFlow? flow) =>
        flow is null
            ? [charge.Name, $"{(Cyclotomic)charge.Step}", "does not round", ""]
            : [charge.Name, $"{(Cyclotomic)charge.Step}", $"{flow}", $"{(Cyclotomic)flow.PumpedCharge}"];

    private static IEnumerable<string[]> Rows(ComponentFlow flow)
    {
        string spi = flow.HasConstantModulus switch
        {
            null => "",
            true => "none",
            false => "some",
        };
        var axes = flow.IsDefined ? flow.Readings : [];
        return axes.DefaultIfEmpty("")
            .Select(string[] (axis, n) => n == 0 ? [flow.Element, $"{flow}", spi, axis] : ["", "", "", axis]);
    }

    /// <summary>The whole group, unless it is finite and unitary, when the table says all.</summary>
    private static WholeClass? WholeOf(ReportedInvariants invariants) =>
        invariants.Whole is { Dimension: > 0 } or { HasAntiunitaryElements: true }
            ? WholeClass.Of(invariants.Whole)
            : invariants.EstimatedClass;

    public static string ClassUnder(WholeClass whole)
    {
        string coordinates = whole.Coordinates is { } known ? $"class [{string.Join(",", known)}]" : "a class";
        string twist = (whole.Order, whole.GroupName) switch
        {
            (1, _) => "trivial",
            (_, "SO(3)") => "the spin-1/2 class, of order 2",
            var (order, _) => $"{coordinates} of order {order}",
        };
        return whole.Multiplier switch
        {
            null => twist,
            [] => $"{twist}  (H² is trivial)",
            var multiplier => $"{twist}  (H² of {whole.GroupName} is {Notation.Cyclic(multiplier)})",
        };
    }

    private static string Kind(ReportedInvariants invariants)
    {
        if (invariants.Kind is not { } kind)
        {
            return invariants.HasUnknownFlow
                ? "undecided: a flow does not round"
                : "undecided: trivial under each part of the symmetry; for the whole group, "
                    + "no maximal torus with cyclotomic weights was found";
        }

        string meaning = kind switch
        {
            SolutionKind.Chiral or SolutionKind.Cohomology => "not equivalent to the identity",
            SolutionKind.Trivial => "strongly equivalent to the identity",
            _ when invariants.IsTrivial == false => "not equivalent to the identity",
            _ when invariants.Flows.Any(f => f.Flow is { IsTrivial: false }) => "not equivalent to the identity",
            _ when invariants.IsComplete => "equivalent to the identity, but not strongly",
            _ => "not strongly equivalent to the identity; plain equivalence is undecided",
        };
        return $"{JsonOutput.Name(kind)}: {meaning}";
    }

    private string Headline()
    {
        if (!report.IsValid)
        {
            bool isAsymmetricChain = IsChain && report.Refusal.Reason == RefusalReason.NotSymmetric;
            string outcome =
                !report.IsProved ? "does not look like a symmetric MPU"
                : isAsymmetricChain ? "is not symmetric"
                : Outcome(report.Refusal);
            return $"{outcome} ({JsonOutput.Name(report.Refusal.Reason)}): {Advice.For(report.Refusal)}";
        }

        string angles =
            report.Parameters.Count > 0 ? $", for all values of {string.Join(", ", report.Parameters)}" : "";
        string unitary = IsChain ? "" : "unitary on every ring, and ";
        string ends = report.Facts.Any(fact => fact.Key == "cut") ? " up to an operator at each end" : "";
        return report.IsProved
            ? $"is {unitary}symmetric under {GroupName(report.Invariants)}{ends}{angles}."
            : "looks like an MPU. This is an estimate in floating point, and not exact.";
    }

    private void Print(Terminal terminal, ReportedInvariants invariants)
    {
        terminal.Fact("index", $"{ValueText.Show(invariants.Index)}  (e^ind = {Terminal.Show(invariants.Index.Exp)})");
        foreach (string line in WholeOf(invariants) is { } named ? [ClassUnder(named)] : Classes(invariants))
        {
            terminal.Fact("cohomology", line);
        }

        terminal.Fact("kind", Kind(invariants));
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
            terminal.Table(
                ["charge", "step", "flow q(t)", "pumped"],
                invariants.Flows.Select(f => Row(f.Charge, f.Flow))
            );
            terminal.Line();
            terminal.Line("The SPI of e^(iθQ) is log|q(t)| at t = e^(iθ·step). Pumped is the charge that a full chain");
            terminal.Line("moves to the right, less what an empty one moves.");
        }

        if (invariants.Whole is { HasMoreThanOneCircle: true } whole)
        {
            terminal.Line();
            terminal.Table(["component", "flow q", "SPI", "axes"], whole.Flows.SelectMany(Rows));
            terminal.Line();
            terminal.Line("Each element of a component is conjugate to its word times e^(iΣθA), and t = e^(iθ).");
        }
    }

    private string GroupName(ReportedInvariants invariants)
    {
        if (WholeOf(invariants) is { } whole)
        {
            return whole.GroupName;
        }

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

    private IEnumerable<string> Classes(ReportedInvariants invariants)
    {
        if (HasFiniteGroup || !HasCharges)
        {
            var found = invariants.Class;
            string twist = found.IsTrivial ? "trivial" : $"class {found} of order {found.Order}";
            yield return $"{twist}  (H² is {Notation.Cyclic(found.Parent.Invariants)})";
        }

        if (invariants.ChargeGroup == ChargeGroup.SO3)
        {
            string twist = invariants.SpinClassOrder switch
            {
                null => "undecided",
                1 => "trivial",
                _ => "the spin-1/2 class, of order 2",
            };
            yield return $"{twist}  (H² of SO(3) is Z2)";
        }
        else if (invariants.ChargeGroup is ChargeGroup.U1 or ChargeGroup.SU2 && !HasFiniteGroup)
        {
            yield return "trivial  (H² is trivial)";
        }
    }
}
