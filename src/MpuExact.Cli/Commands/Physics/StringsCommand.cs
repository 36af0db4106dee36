namespace MpuExact.Cli;

internal sealed class StringsCommand : MpuCommand
{
    private readonly Argument<string> _model = ModelArgument();
    private readonly Option<string?> _element = PhysicsOptions.Element();
    private readonly Option<bool> _matrices = new("--matrices") { Description = "Also print the edges L_g and R_g." };
    private readonly Option<string?> _wall = new("--wall")
    {
        Description = "Also print the domain wall between g on the left and this element on the right.",
        HelpName = "H",
    };
    private readonly Option<bool> _json = JsonOption();

    public StringsCommand()
        : base(
            "strings",
            "Evolve symmetry strings, and read the relative SPI from their edges.",
            "mpu strings examples/bilayer-swap.json",
            "mpu strings examples/bilayer-swap.json --element a --matrices --wall a^2"
        ) => Declare(_model, _element, _matrices, _wall, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var mpu = terminal.ReadModel(given.GetRequiredValue(_model));
        var group = mpu.Invariants.Group;
        int[] elements = PhysicsOptions.Elements(group, given.GetValue(_element));
        int? wall = given.GetValue(_wall) is { } word ? PhysicsOptions.Elements(group, word, "--wall")[0] : null;
        var strings = new SymmetryStrings(mpu);

        // The invariants of a tensor come from Σ_g, and never from gates.
        var flow = mpu.AsTensor().Invariants;
        var rows = elements
            .Select(g =>
            {
                var edges = strings.Edges(g);
                List<(string Name, Matrix Matrix)> matrices = given.GetValue(_matrices)
                    ? [("left", edges.Left), ("right", edges.Right)]
                    : [];
                if (wall is int h)
                {
                    matrices.Add(("domainWall", strings.DomainWall(g, h)));
                }

                var sigma = flow.Classes[group.ClassOf(g)].Exp2Spi / flow.Classes[0].Exp2Spi;
                return (Name: group.Describe(g), Edges: edges.Exp2RelativeSpi, Sigma: sigma, Matrices: matrices);
            })
            .ToArray();

        if (given.GetValue(_json))
        {
            foreach (var row in rows)
            {
                var json = new JsonObject
                {
                    ["element"] = row.Name,
                    ["edgeRadius"] = strings.EdgeRadius,
                    ["exp2RelativeSpi"] = row.Edges?.ToString(),
                    ["fromSigma"] = row.Sigma?.ToString(),
                };
                row.Matrices.ForEach(m => json[m.Name] = JsonOutput.Of(m.Matrix));
                terminal.Json(json);
            }

            return ExitCode.Answered;
        }

        terminal.Line(
            $"Each evolved string is L_g ⊗ (the same string) ⊗ R_g, with edges on {2 * strings.EdgeRadius} sites."
        );
        terminal.Line();
        terminal.Table(
            ["g", "|Tr L_g/Tr R_g|", "the same from Σ_g", "ind_g - ind"],
            rows.Select(row =>
                (string[])[row.Name, Terminal.Show(row.Edges), Terminal.Show(row.Sigma), Logarithms.HalfLog(row.Edges)]
            )
        );
        foreach (var (element, (name, matrix)) in rows.SelectMany(row => row.Matrices.Select(m => (row.Name, m))))
        {
            terminal.Line();
            string title = name == "domainWall" ? "domain wall" : $"{name} edge";
            terminal.Line($"{title} of {element}: {terminal.Spell(matrix)}");
        }

        return ExitCode.Answered;
    }
}
