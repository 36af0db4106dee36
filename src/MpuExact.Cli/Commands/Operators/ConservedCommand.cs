namespace MpuExact.Cli;

internal sealed class ConservedCommand : CommutantCommand
{
    private const int MostSumsShown = 40;
    private const int LongestShown = 600;

    private readonly Option<int> _range = CountOption(
        "--range",
        "The most consecutive wires that a term may cover.",
        1
    );
    private readonly Option<bool> _json = JsonOption();

    public ConservedCommand()
        : base(
            "conserved",
            "List all Hamiltonians with some symmetries, or all local charges of a drive, up to a range.",
            "mpu conserved examples/operators/heisenberg-step.json --range 3",
            "mpu conserved --symmetry x=X --charge Q=Z --range 2"
        ) => Declare(_range, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var commutant = ReadOperators(given, terminal);
        int range = given.GetValue(_range);
        var basis = commutant.Conserved(range);
        int cells = basis.Select(sum => sum.Cells).DefaultIfEmpty(1).Max();
        if (given.GetValue(_json))
        {
            terminal.Json(
                new()
                {
                    ["count"] = basis.Count,
                    ["basis"] = JsonOutput.List(basis, sum => sum.Expression),
                    ["sums"] = JsonOutput.List(basis, sum => sum.ToString(OperatorView.Spell)),
                    ["ranges"] = JsonOutput.List(basis, sum => sum.Range),
                    ["range"] = range,
                    ["fromCells"] = cells,
                    ["wires"] = OperatorView.Wires(commutant.Wires),
                    ["parameters"] = JsonOutput.List(commutant.Parameters, name => name),
                }
            );
            return ExitCode.Answered;
        }

        string sums = basis.Count switch
        {
            0 => "No traceless sum",
            1 => "One traceless sum",
            _ => $"{basis.Count:N0} independent traceless sums",
        };
        string rings = basis.Count == 0 ? "all long rings" : OperatorView.Rings(cells, commutant.Wires);
        terminal.Line(
            $"{sums} of range at most {range} {(basis.Count > 1 ? "are" : "is")} conserved "
                + $"on {rings}{OperatorView.ForAll(commutant.Parameters)}."
        );
        if (commutant.Parameters.Count > 0)
        {
            terminal.Line(
                "A sum whose coefficients depend on the angles is not counted: fix them with --set to find it."
            );
        }

        PrintBasis(basis, commutant, terminal);
        return ExitCode.Answered;
    }

    private static void PrintBasis(IReadOnlyList<OperatorSum> basis, Commutant commutant, Terminal terminal)
    {
        if (basis.Count == 0)
        {
            return;
        }

        OperatorView.DescribeWires(commutant.Wires, terminal);
        int shown = Brevity.IsFull ? basis.Count : Math.Min(basis.Count, MostSumsShown);
        foreach (var sum in basis.Take(shown))
        {
            terminal.Fact($"range {sum.Range} ", Shortened(sum), labelWidth: 0);
        }

        if (shown < basis.Count)
        {
            Brevity.NoteShortened();
            terminal.Line($"… and {basis.Count - shown:N0} more");
        }
    }

    private static string Shortened(OperatorSum sum)
    {
        string text = OperatorView.Show(sum);
        if (Brevity.IsFull || text.Length <= LongestShown)
        {
            return text;
        }

        Brevity.NoteShortened();
        int cut = Math.Max(
            text.LastIndexOf(" + ", LongestShown / 4, StringComparison.Ordinal),
            text.LastIndexOf(" - ", LongestShown / 4, StringComparison.Ordinal)
        );
        return $"{(cut < 0 ? "Σⱼ (" : text[..(cut + 3)])}…), with {sum.Terms.Count:N0} terms in a cell";
    }
}
