namespace MpuExact.Cli;

internal sealed class InterfereCommand : MpuCommand
{
    private readonly Argument<string> _model = ModelArgument();
    private readonly Option<string?> _element = PhysicsOptions.Element();
    private readonly Option<int> _points = CountOption("--points", "The number of region sizes.", 2, 4);
    private readonly Option<string?> _svg = Plot.Option();
    private readonly Option<bool> _json = JsonOption();

    public InterfereCommand()
        : base(
            "interfere",
            "Give the interferometer's exact <X> for regions of 2k sites, and the line that recovers the SPI.",
            "mpu interfere examples/bilayer-swap.json --element a --svg line.svg"
        ) => Declare(_model, _element, _points, _svg, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string? svg = Plot.Target(given.GetValue(_svg), given.GetRequiredValue(_model));
        var mpu = terminal.ReadModel(given.GetRequiredValue(_model));
        var group = mpu.Invariants.Group;
        int[] elements = PhysicsOptions.Elements(group, given.GetValue(_element));
        var strings = new SymmetryStrings(mpu);
        (string Element, InterferenceLine Line)[] lines =
        [
            .. elements.Select(g => (group.Describe(g), strings.Line(g, given.GetValue(_points)))),
        ];
        if (svg is not null)
        {
            terminal.Deliver(svg, InterferencePlot.Draw(lines));
        }

        if (given.GetValue(_json))
        {
            foreach (var (element, line) in lines)
            {
                terminal.Json(
                    new()
                    {
                        ["element"] = element,
                        ["points"] = JsonOutput.List(line.Points, p => new JsonObject
                        {
                            ["k"] = p.Radius,
                            ["x"] = p.Expectation.ToString(),
                        }),
                        ["ratio"] = line.Ratio?.ToString(),
                        ["exp2RelativeSpi"] = line.Exp2RelativeSpi?.ToString(),
                    }
                );
            }

            return ExitCode.Answered;
        }

        terminal.Table(["g", "k", "<X>"], lines.SelectMany(l => PointRows(l.Element, l.Line)));
        terminal.Line();
        terminal.Table(
            ["g", "factor for each k", "<X> extended to k = 0", "ind_g - ind"],
            lines.Select(l => FitRow(l.Element, l.Line))
        );
        return ExitCode.Answered;
    }

    private static IEnumerable<string[]> PointRows(string element, InterferenceLine line) =>
        line.Points.Select(point => (string[])[element, $"{point.Radius}", Terminal.Show(point.Expectation)]);

    private static string[] FitRow(string element, InterferenceLine line) =>
        [
            element,
            Terminal.Show(line.Ratio),
            Terminal.Show(line.Exp2RelativeSpi),
            Logarithms.HalfLog(line.Exp2RelativeSpi),
        ];
}
