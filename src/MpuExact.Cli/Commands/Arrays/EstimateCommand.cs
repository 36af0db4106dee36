namespace MpuExact.Cli;

internal sealed class EstimateCommand : ArrayCommand
{
    private readonly Option<bool> _json = JsonOption();

    public EstimateCommand()
        : base(
            "estimate",
            "Estimate the invariants of arrays, of a circuit or of a state, in floating point and without proof.",
            "The largest residual that is rounded. By default 1e-3 for arrays, 1e-4 for a circuit "
                + "and 0.01 for a state, and at most 0.01.",
            "mpu estimate examples/haar.npy --layout left,right,out,in",
            "mpu estimate examples/xxz-gate.npy --brickwork --symmetry x=X --json",
            "mpu estimate examples/kicked-ising.json"
        )
    {
        Arguments[0].Description += " Without --layout or --brickwork: a circuit in OpenQASM, or a model.";
        Declare(_json);
    }

    protected override bool UsesCharges => true;

    public override int Run(ParseResult given, Terminal terminal)
    {
        if (EstimateState(given, terminal) is { } phase)
        {
            return new StateView(phase, Sources(given)).Show(terminal, given.GetValue(_json));
        }

        var estimate = NamesArrays(given) ? OfArrays(given, terminal) : OfText(given, terminal);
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

    private MpuEstimate OfArrays(ParseResult given, Terminal terminal)
    {
        var sources = new ArraySources(terminal);
        var arrays = ReadArrays(given, sources);
        var symmetry = ReadSymmetry(given, sources, arrays, new() { Conductor = Conductor(given) });
        var estimate = MpuEstimate.Of(arrays, symmetry, Tolerance(given));
        TellAssumptions(given, terminal, arrays);
        return estimate;
    }

    private MpuEstimate OfText(ParseResult given, Terminal terminal)
    {
        string path = Sources(given)[0];
        var models = terminal.Models;
        Func<MpuEstimate> Read(string text)
        {
            if (!ModelReader.IsQasm(text, path))
            {
                var model = models.Parse(text, path, terminal);
                return () => MpuEstimate.OfModel(model, Tolerance(given));
            }

            var circuit = models.ParseQasm(text, path, terminal, new CircuitOptions(given).RoundedGates(terminal));
            return () =>
                MpuEstimate.OfCircuit(circuit, models.SymmetryOnQubits(terminal), models.Bulk, Tolerance(given));
        }

        return terminal.Read(path, Read)();
    }
}
