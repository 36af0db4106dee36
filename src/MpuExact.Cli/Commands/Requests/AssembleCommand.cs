namespace MpuExact.Cli;

/// <summary>The step of a <see cref="Request"/> that makes one model file of a caller's pieces.</summary>
internal sealed class AssembleCommand : MpuCommand
{
    private readonly Argument<string> _model = ModelArgument();
    private readonly Option<string?> _replace = new("--replace")
    {
        Description = "An object whose keys replace the model's, or with null remove them.",
    };
    private readonly RecognitionOptions _recognition = new("The largest deviation of an entry.");

    public AssembleCommand()
        : base("assemble", "Put exact values in the place of a model's arrays, and replace some of its keys.") =>
        Declare(_model, _replace, _recognition.Field, _recognition.Tolerance);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var importer = _recognition.Importer(given);
        var sources = new ArraySources(terminal);
        ModelText Read(string path) =>
            terminal.Read(path, text => ModelText.Parse(text, array => sources.Matrix(array, importer)));

        var model = Read(given.GetRequiredValue(_model));
        if (given.GetValue(_replace) is { } replacements)
        {
            model = model.With(Read(replacements));
        }

        RecognitionOptions.TellDeviation(importer, terminal);
        return terminal.Deliver(null, model.ToJson());
    }
}
