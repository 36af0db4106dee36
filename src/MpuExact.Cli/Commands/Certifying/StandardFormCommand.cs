namespace MpuExact.Cli;

internal sealed class StandardFormCommand : MpuCommand
{
    private readonly Argument<string> _model = ModelArgument();
    private readonly Option<bool> _json = JsonOption();

    public StandardFormCommand()
        : base(
            "standard-form",
            "Give the least blocking k, the gates u and v, and the symmetry's x, y and z.",
            "mpu standard-form examples/bilayer-swap.json"
        ) => Declare(_model, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var form = terminal.ReadModel(given.GetRequiredValue(_model)).ToStandardForm();
        var names = form.Symmetry.Names;
        (string Key, Matrix Matrix)[] matrices =
        [
            ("u", form.U),
            ("v", form.V),
            ("leftGram", form.LeftGram),
            ("rightGram", form.RightGram),
        ];
        (string Key, Representation Action)[] actions = [("x", form.X), ("y", form.Y), ("z", form.Z)];
        if (given.GetValue(_json))
        {
            var json = new JsonObject
            {
                ["k"] = form.Blocking,
                ["left"] = form.Left,
                ["right"] = form.Right,
                ["orthonormal"] = form.IsOrthonormal,
                ["normalized"] = form.IsNormalized,
            };
            foreach (var (key, matrix) in matrices)
            {
                json[key] = JsonOutput.Of(matrix);
            }

            foreach (var (key, action) in actions)
            {
                json[key] = JsonOutput.Of(names, action.Generators);
            }

            json["normalModel"] = JsonNode.Parse(Mpu.FromTensor(form.Tensor).ToJson());
            terminal.Json(json);
            return ExitCode.Answered;
        }

        terminal.Line($"Blocks of k = {form.Blocking}, with l = {form.Left} and r = {form.Right}.");
        if (!form.IsOrthonormal)
        {
            terminal.Line(
                "No orthonormal cyclotomic bases of l and r were found, "
                    + "so the gates are unitary for the Gram matrices below."
            );
        }

        if (!form.IsNormalized)
        {
            terminal.Line(
                "No cyclotomic scaling to a standard factor set was found, so x and y carry reciprocal scalars."
            );
        }

        terminal.Line();
        foreach (
            var (key, matrix) in matrices
                .Take(form.IsOrthonormal ? 2 : 4)
                .Concat(actions.SelectMany(a => names.Zip(a.Action.Generators, (name, m) => ($"{a.Key}_{name}", m))))
        )
        {
            terminal.Line($"{key} = {terminal.Spell(matrix)}");
        }
        return ExitCode.Answered;
    }
}
