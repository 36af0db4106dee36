namespace MpuExact.Cli;

/// <summary>The phase of a state, proved or estimated, as JSON and for people.</summary>
/// <param name="phase">The phase.</param>
/// <param name="paths">The file of the state, or those of its arrays.</param>
internal sealed class StateView(StatePhase phase, params string[] paths)
{
    /// <summary>Prints the answer, and returns the exit code.</summary>
    public int Show(Terminal terminal, bool asJson)
    {
        if (asJson)
        {
            var json = phase.ToJson();
            json.Insert(0, "state", (JsonNode)Path.GetFileNameWithoutExtension(paths[0]));
            terminal.Json(json);
        }
        else
        {
            Print(terminal);
        }

        return phase.IsSymmetric ? ExitCode.Answered : ExitCode.Refuted;
    }

    private static string[] Row(StringOrder order) =>
        [
            order.Element,
            order.MayBeBare
                ? "none needed"
                : string.Join(", ", order.Ends.Select(end => $"{Terminal.Show(end.Phase)} under {end.Element}")),
        ];

    private void Print(Terminal terminal)
    {
        terminal.KeepAsText(phase.Symmetry.All.Select(generator => generator.Name));
        string verdict = (phase.IsProved, phase.IsSymmetric) switch
        {
            (true, true) => "is symmetric on every ring.",
            (true, false) => "is not symmetric.",
            (false, true) => "looks symmetric. This is an estimate in floating point, and not exact.",
            (false, false) => "does not look symmetric. This is an estimate in floating point, and not exact.",
        };
        terminal.Line($"{string.Join(", ", paths.Select(Terminal.NameOf))} {verdict}");
        terminal.Line();
        foreach (var (label, text) in Lines())
        {
            terminal.Fact(label, text);
        }

        if (phase.StringOrders is [_, ..] orders)
        {
            terminal.Line();
            terminal.Table(["string of", "charge of its ends"], orders.Select(Row));
            terminal.Line();
            terminal.Line("A long string can be nonzero only if the operator O at its right end has these phases in");
            terminal.Line("ρ·O·ρ† = phase·O, and the one at its left end their conjugates.");
        }

        foreach (string note in phase.Notes)
        {
            terminal.Line();
            terminal.Line($"Note: {note}.");
        }
    }

    private IEnumerable<(string Label, string Text)> Lines()
    {
        foreach (var fact in phase.Facts.Where(fact => fact.Text is not null))
        {
            yield return (fact.Key, fact.Text!);
        }

        if (phase.Cell > 1)
        {
            yield return ("cell", $"{phase.Cell} sites of the state are taken as one");
        }

        if (phase.Blocks > 1)
        {
            yield return ("blocks", $"{phase.Blocks} pure states; what follows is about the first");
        }

        if (!phase.IsUnbroken)
        {
            var conserved = phase.Symmetry.Charges.Select(charge => charge.Name).Except(phase.BrokenCharges);
            string names = string.Join(", ", phase.UnbrokenGenerators.Concat(conserved).DefaultIfEmpty("nothing"));
            yield return ("unbroken", names);
        }

        if (phase.Whole is { } whole)
        {
            yield return ("group", whole.GroupName);
            yield return ("cohomology", ReportView.ClassUnder(whole));
        }
        else if (phase.SpinClassOrder is null || phase.UnbrokenGroup.Order > 1)
        {
            string twist = phase.Class.IsTrivial ? "trivial" : $"class {phase.Class} of order {phase.Class.Order}";
            yield return ("cohomology", $"{twist}  (H² is {Notation.Cyclic(phase.Class.Parent.Invariants)})");
        }

        if (phase is { Whole: null, SpinClassOrder: int order })
        {
            yield return (
                "cohomology",
                $"{(order == 1 ? "trivial" : "the spin-1/2 class, of order 2")}  (H² of SO(3) is Z2)"
            );
        }

        if (phase.ChargePerSite.Count > 0)
        {
            static string Shown(ReportedValue value) => value.Exact is { } exact ? Terminal.Show(exact) : $"{value}";
            yield return (
                "each site",
                string.Join(", ", phase.ChargePerSite.Select(q => $"{q.Name}: {Shown(q.Value)}"))
            );
        }
    }
}
