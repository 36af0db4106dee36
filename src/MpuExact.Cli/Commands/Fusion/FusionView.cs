namespace MpuExact.Cli;

/// <summary>What <c>mpu fusion</c> reports, as text or as JSON.</summary>
internal sealed class FusionView(MpoFusion fusion, string[] paths)
{
    private readonly string[] _names = [.. fusion.Objects.Select(each => each.Name)];
    private readonly FusionTable? _table = fusion.Table;
    private readonly string? _category = fusion.Table?.Name;
    private readonly FusionAnomaly _anomaly = fusion.Anomaly;

    /// <summary>The rules of a closure that reached a limit.</summary>
    public static void ShowUnfinished(List<FusionStep> steps, bool json, Terminal terminal)
    {
        var names = steps[^1].Names;
        if (json)
        {
            terminal.Json(
                new()
                {
                    ["closed"] = false,
                    ["objects"] = JsonOutput.List(names, name => new JsonObject { ["name"] = name }),
                    ["rules"] = JsonOutput.List(steps, step => ToJson(step.Rule, names)),
                }
            );
            return;
        }

        terminal.KeepAsText(names);
        terminal.Line($"The products have not closed after {names.Count} objects. The rules so far:");
        foreach (var step in steps)
        {
            terminal.Line(Spell(step.Rule, names));
        }
    }

    public JsonObject ToJson(bool withModels) =>
        new()
        {
            ["closed"] = true,
            ["rank"] = fusion.Rank,
            ["physical"] = fusion.PhysicalDimension,
            ["objects"] = JsonOutput.List(fusion.Objects, each => withModels ? WithModel(each) : ToJson(each)),
            ["generators"] = JsonOutput.List(fusion.Generators, each => new JsonObject
            {
                ["name"] = each.Name,
                ["terms"] = ToJson(each.Terms, _names),
            }),
            ["rules"] = JsonOutput.List(fusion.Rules, rule => ToJson(rule, _names)),
            ["translates"] = fusion.Translates,
            ["symbols"] = _table?.Symbols.Count(),
            ["whyNoSymbols"] = fusion.WhyThereAreNoSymbols,
            ["category"] = _category,
            ["anomalous"] = _anomaly.IsAnomalous,
            ["anomalyReason"] = _anomaly.Reason,
        };

    public void Print(Terminal terminal)
    {
        terminal.KeepAsText(_names);
        string count = fusion.Rank == 1 ? "1 object" : $"{fusion.Rank} objects";
        terminal.Line($"{count}, on sites of dimension {fusion.PhysicalDimension}.");
        foreach (var (generator, path) in fusion.Generators.Zip(paths))
        {
            string sum = Spell(generator.Terms, _names);
            if (sum != Path.GetFileNameWithoutExtension(path))
            {
                terminal.Line($"  {Terminal.NameOf(path)} is {sum}");
            }
        }

        terminal.Line(
            (_table, _category) switch
            {
                (null, _) => $"There are no F-symbols: {fusion.WhyThereAreNoSymbols}.",
                (_, null) => "The F-symbols are those of no category that has a name here.",
                _ => $"The category is {_category}.",
            }
        );
        terminal.Line(CategoryView.Sentence(_anomaly));

        terminal.Line();
        terminal.Table(["object", "bond", "period", "dimension", "dual", "loop"], fusion.Objects.Select(Row));
        PrintRules(terminal);
    }

    private static JsonObject ToJson(FusionRule rule, IReadOnlyList<string> names) =>
        new()
        {
            ["left"] = names[rule.Left],
            ["right"] = names[rule.Right],
            ["terms"] = ToJson(rule.Terms, names),
        };

    private static JsonArray ToJson(IReadOnlyList<FusionTerm> terms, IReadOnlyList<string> names) =>
        JsonOutput.List(terms, term => new JsonObject
        {
            ["object"] = names[term.Target],
            ["multiplicity"] = term.Multiplicity,
            ["shift"] = term.Shift,
            ["weight"] = term.Weight.ToString(),
        });

    private static string Spell(FusionRule rule, IReadOnlyList<string> names) =>
        $"{names[rule.Left]}·{names[rule.Right]} = {Spell(rule.Terms, names)}";

    private static string Spell(IReadOnlyList<FusionTerm> terms, IReadOnlyList<string> names)
    {
        string Term(FusionTerm term)
        {
            string?[] factors =
            [
                term.Multiplicity == 1 ? null : $"{term.Multiplicity}",
                term.Weight == 1 ? null : $"({Radicals.Spell(term.Weight) ?? term.Weight.ToString()})^L",
                term.Shift == 0 ? null : $"shift({term.Shift})",
                names[term.Target],
            ];
            return string.Join("·", factors.OfType<string>());
        }

        return string.Join(" + ", terms.Select(Term).DefaultIfEmpty("0"));
    }

    /// <summary>The rules, but for those of the unit that hold no surprise.</summary>
    private void PrintRules(Terminal terminal)
    {
        bool IsOfUnit(FusionRule rule) => fusion.Ring is not null && (rule.Left == 0 || rule.Right == 0);
        bool IsPlain(FusionTerm term) => term.Weight == 1 && term.Shift == 0;
        FusionRule[] shown = [.. fusion.Rules.Where(rule => !IsOfUnit(rule) || !rule.Terms.All(IsPlain))];
        if (shown.Length > 0)
        {
            terminal.Line();
        }

        foreach (var rule in shown)
        {
            terminal.Line(Spell(rule, _names));
        }

        if (!shown.SelectMany(rule => rule.Terms).All(IsPlain))
        {
            terminal.Line("L is the length of the ring, and shift(s) moves every site s to the right.");
        }
    }

    private JsonObject ToJson(FusionObject each) =>
        new()
        {
            ["name"] = each.Name,
            ["bond"] = each.Block.BondDimension,
            ["period"] = each.Block.Period,
            ["dimension"] = each.Dimension?.ToString(),
            ["dual"] = each.Dual is int dual ? _names[dual] : null,
            ["invertible"] = each.IsInvertible,
            ["loop"] = _table?.Loop(Array.IndexOf(_names, each.Name))?.ToString(),
        };

    private JsonObject WithModel(FusionObject each)
    {
        var json = ToJson(each);
        json["model"] = JsonNode.Parse(Mpu.FromTensor(MpuTensor.Of(each.Block.Operator)).ToJson());
        return json;
    }

    private string[] Row(FusionObject each, int a) =>
        [
            each.Name,
            $"{each.Block.BondDimension}",
            $"{each.Block.Period}",
            each.Dimension is null ? "not cyclotomic" : Terminal.Show(each.Dimension),
            each.Dual is int dual ? _names[dual] : "none",
            _table?.Loop(a) is { } loop ? Terminal.Show(loop) : "",
        ];
}
