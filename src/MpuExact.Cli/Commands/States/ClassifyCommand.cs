namespace MpuExact.Cli;

internal sealed class ClassifyCommand : MpuCommand
{
    private readonly Argument<string> _state = new("STATE")
    {
        Description = "A state in the format mpu-state/1, or - for standard input. For arrays, see 'mpu estimate'.",
    };
    private readonly Option<bool> _json = JsonOption();

    public ClassifyCommand()
        : base(
            "classify",
            "Decide whether a matrix-product state is symmetric, and give its SPT class.",
            "mpu classify examples/aklt.json --charge \"x=Sx(1)\" --charge \"y=Sy(1)\" --charge \"z=Sz(1)\""
        ) => Declare([_state, .. CircuitOptions.OfSymmetry(), _json]);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(_state);
        var state = terminal.Read(path, Mps.Parse);
        var phase = state.Classify(state.SymmetryOf(new CircuitOptions(given).Generators(terminal)));
        return new StateView(phase, path).Show(terminal, given.GetValue(_json));
    }
}
