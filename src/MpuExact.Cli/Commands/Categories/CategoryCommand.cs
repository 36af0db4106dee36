namespace MpuExact.Cli;

internal sealed class CategoryCommand : MpuCommand
{
    private readonly Argument<string> _first = new("TABLE") { Description = TableReader.Help };
    private readonly Argument<string?> _second = new("SECOND")
    {
        Description = "Another table, to decide whether a relabelling and a gauge carry the first into it.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> _recognise = new("--recognise", "--recognize")
    {
        Description =
            "Round a JSON table's decimals and nested roots, and look for the exact table, as for plain text.",
    };
    private readonly Option<string?> _output = OutputOption();
    private readonly Option<bool> _json = JsonOption();

    public CategoryCommand()
        : base(
            "category",
            "Check a table of F-symbols and name it, or decide whether two tables are equivalent.",
            "mpu category \"SU(2)_4\" -o su2-4.json",
            "mpu category su2-4.json",
            "mpu category \"Rep(D4)\" \"Rep(Q8)\""
        )
    {
        _output.Description = "Also write the exact table, in mpu-fusion/1.";
        Declare(_first, _second, _recognise, _output, _json);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        string[] sources = [given.GetRequiredValue(_first), .. new[] { given.GetValue(_second) }.OfType<string>()];
        var (output, json) = (given.GetValue(_output), given.GetValue(_json));
        if (sources.Length == 2 && output is not null)
        {
            throw new UsageException("--output writes one table, and two were given");
        }

        Terminal.RequireSafe(sources, output);
        var tables = new List<FusionTable>();
        foreach (string source in sources)
        {
            try
            {
                tables.Add(TableReader.Read(source, given.GetValue(_recognise), terminal));
            }
            catch (FusionTableException error)
            {
                return TableReader.Refute(error, source, json, terminal);
            }
        }

        terminal.KeepAsText(tables.SelectMany(table => table.Objects));
        if (tables is [var first, var second])
        {
            terminal.Step("comparing");
            new ComparisonView(first, second).Show(json, terminal);
        }
        else if (!terminal.DeliverExtra(output, tables[0].ToJson))
        {
            terminal.Step("naming");
            new CategoryView(tables[0]).Show(json, terminal);
        }

        return ExitCode.Answered;
    }
}
