namespace MpuExact.Cli;

/// <summary>What <c>mpu anomaly</c> reports, as text or as JSON.</summary>
internal sealed class AnomalyView(MpuGroup mpus, string[] paths)
{
    private readonly FiniteGroup _group = mpus.Group;
    private readonly ThirdCohomologyClass _anomaly = mpus.Anomaly;
    private readonly GradedGroup _grading = mpus.Grading;
    private readonly IReadOnlyList<Subgroup> _unbroken = mpus.Anomaly.MaximalTrivialSubgroups();

    private int PerSiteOrder =>
        mpus.PerSiteClass.Zip(_grading.Multiplier, (c, n) => n / Integers.Gcd(c, n)).Aggregate(1, Integers.Lcm);

    private IEnumerable<string> OddNames => _grading.OddGenerators.Select(s => _group.GeneratorNames[s]);

    public JsonObject ToJson() =>
        new()
        {
            ["order"] = _group.Order,
            ["generators"] = JsonOutput.List(_group.GeneratorNames, name => name),
            ["antiunitary"] = JsonOutput.List(OddNames, name => name),
            ["physical"] = mpus.PhysicalDimension,
            ["h3"] = JsonOutput.List(_anomaly.Parent.Invariants),
            ["class"] = JsonOutput.List(_anomaly.Coordinates),
            ["anomalyOrder"] = _anomaly.Order,
            ["multiplier"] = JsonOutput.List(_grading.Multiplier),
            ["perSiteClass"] = JsonOutput.List(mpus.PerSiteClass),
            ["perSiteOrder"] = PerSiteOrder,
            ["forbidsUniqueGroundState"] = !_anomaly.IsTrivial || PerSiteOrder > 1,
            ["classes"] = JsonOutput.List(_group.Classes, ToJson),
            ["unbroken"] = JsonOutput.List(_unbroken, ToJson),
        };

    public void Print(Terminal terminal)
    {
        terminal.Line($"A group of order {_group.Order}, on sites of dimension {mpus.PhysicalDimension}.");
        foreach (var (name, path) in _group.GeneratorNames.Zip(paths))
        {
            if (name != Path.GetFileNameWithoutExtension(path))
            {
                terminal.Line($"  {name} is {Terminal.NameOf(path)}");
            }
        }

        if (_grading.HasOddElements)
        {
            terminal.Line($"K follows {string.Join(", ", OddNames)}, so the coefficients of H² and H³ are U(1)_T.");
        }

        string h3 = $"H³ is {Notation.Cyclic(_anomaly.Parent.Invariants)}";
        terminal.Line(
            (_anomaly.IsTrivial, PerSiteOrder == 1) switch
            {
                (true, true) => $"There is no anomaly; {h3}.",
                (true, false) => $"The class in H³ is trivial, but the group has an anomaly with translations; {h3}.",
                _ => $"The anomaly is the class {_anomaly}, of order {_anomaly.Order}; {h3}.",
            }
        );
        if (PerSiteOrder > 1)
        {
            string coordinates = string.Join(",", mpus.PerSiteClass);
            terminal.Line(
                $"Each site is projective, in the class [{coordinates}] of order {PerSiteOrder}; "
                    + $"H² is {Notation.Cyclic(_grading.Multiplier)}."
            );
            terminal.Line(
                "So no symmetric chain that is invariant under translation by one site has a unique gapped ground "
                    + $"state (Lieb–Schultz–Mattis). Blocks of {PerSiteOrder} sites are not projective."
            );
        }

        terminal.Line();
        terminal.Table(["class of", "order", "size", "cyclic invariant"], _group.Classes.Select(Row));
        if (!_anomaly.IsTrivial)
        {
            terminal.Line();
            terminal.Table(["largest subgroups with no anomaly", "order"], _unbroken.Select(Row));
        }
    }

    private JsonObject ToJson(ConjugacyClass c) =>
        new()
        {
            ["element"] = _group.Describe(c.Representative),
            ["order"] = c.Order,
            ["size"] = c.Size,
            ["invariant"] = _anomaly.CyclicInvariant(c.Representative).ToString(),
        };

    private JsonObject ToJson(Subgroup subgroup) =>
        new() { ["order"] = subgroup.Group.Order, ["generators"] = JsonOutput.List(Words(subgroup), word => word) };

    private string[] Row(ConjugacyClass c) =>
        [
            _group.Describe(c.Representative),
            $"{c.Order}",
            $"{c.Size}",
            Terminal.Show(_anomaly.CyclicInvariant(c.Representative)),
        ];

    private string[] Row(Subgroup subgroup) =>
        [$"<{string.Join(", ", Words(subgroup).DefaultIfEmpty("1"))}>", $"{subgroup.Group.Order}"];

    private IEnumerable<string> Words(Subgroup subgroup) =>
        subgroup.Group.Generators.Select(g => _group.Describe(subgroup.Elements[g]));
}
