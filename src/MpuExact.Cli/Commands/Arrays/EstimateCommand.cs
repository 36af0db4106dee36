namespace MpuExact.Cli;

internal sealed class EstimateCommand : ArrayCommand
{
    private readonly Option<bool> _json = JsonOption();

    public EstimateCommand()
        : base(
            "estimate",
            "Estimate the invariants of arrays that have no exact form, in floating point and without proof.",
            "The largest residual that is rounded. By default 1e-3, and at most 0.01.",
            "mpu estimate examples/haar.npy --layout left,right,out,in",
            "mpu estimate examples/xxz-gate.npy --brickwork --symmetry x=X --json"
        ) => Declare(_json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var sources = new ArraySources(terminal);
        var arrays = ReadArrays(given, sources);
        var symmetry = ReadSymmetry(given, sources, arrays, new() { Conductor = Conductor(given) });
        var estimate = MpuEstimate.Of(arrays, symmetry, Tolerance(given));

        TellAssumptions(given, terminal, arrays);
        var view = new ReportView(estimate.Report, Sources(given));
        if (given.GetValue(_json))
        {
            terminal.Json(view.ToJson());
        }
        else
        {
            view.Print(terminal);
        }

        return estimate.IsRounded ? ExitCode.Answered : ExitCode.Refuted;
    }
}
