namespace MpuExact.Cli;

internal sealed class ImportCommand : ArrayCommand
{
    /// <summary>A scale or a phase that differs less from 1 is not worth a word.</summary>
    private const double Unchanged = 1e-9;

    private readonly Option<string?> _output = OutputOption();
    private readonly Option<bool> _json = new("--json")
    {
        Description = "Write one JSON object with the model, its distance from the arrays, and any notes.",
    };

    public ImportCommand()
        : base(
            "import",
            "Find the exact model in NumPy arrays, even behind a numerical gauge, and write it.",
            "The largest deviation of an entry. By default 1e-9, or 1e-6 for single precision.",
            "mpu import examples/shift.npy --layout left,right,out,in --symmetry a=examples/clock.npy",
            "mpu import examples/cz-by-svd.npy --layout left,right,out,in --charge N=Z"
        ) => Declare(_output, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var importer = new ArrayImporter { Conductor = Conductor(given), Tolerance = Tolerance(given) };
        var sources = new ArraySources(terminal, given.GetValue(_output));
        var arrays = ReadArrays(given, sources);
        var imported = importer.Import(arrays, ReadSymmetry(given, sources, arrays, importer));
        terminal.Deliver(
            given.GetValue(_output),
            given.GetValue(_json) ? JsonOutput.Line(imported.ToJson()) + "\n" : imported.Model.ToJson()
        );

        TellAssumptions(given, terminal, arrays);
        if (imported.IsAsGiven)
        {
            RecognitionOptions.TellDeviation(
                importer,
                terminal,
                $", which changes the operator by a relative {imported.Distance:g2} for each site; "
                    + "'mpu certify' decides whether the result is an MPU"
            );
        }
        else
        {
            terminal.Warn(Changes(imported));
        }

        foreach (string note in imported.Notes)
        {
            terminal.Note(note);
        }

        return ExitCode.Answered;
    }

    private static string Changes(ImportedModel imported)
    {
        var changes = new List<string>();
        if (imported.Model.Tensor is { } tensor)
        {
            changes.Add($"changing the gauge, to a bond of dimension {tensor.BondDimension}");
        }

        if (Math.Abs(imported.Scale - 1) > Unchanged)
        {
            changes.Add($"dividing by the scale {imported.Scale:g10}");
        }

        if (Math.Abs(imported.Phase) > Unchanged)
        {
            changes.Add($"dividing by the phase exp({imported.Phase:g10}i)");
        }

        string after = changes.Count == 0 ? "" : $" after {string.Join(" and ", changes)}";
        string each = imported.Model.Tensor is null ? "gate" : "site";
        return $"the entries are recognised{after}; the exact operators then differ from the array's by a relative "
            + $"{imported.Distance:g2} for each {each}, and 'mpu certify' decides about the exact ones";
    }
}
