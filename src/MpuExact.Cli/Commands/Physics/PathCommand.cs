namespace MpuExact.Cli;

internal sealed class PathCommand : MpuCommand
{
    private const int LabelWidth = 8;

    private readonly Argument<string> _first = ModelArgument("FIRST");
    private readonly Argument<string?> _second = new("SECOND")
    {
        Description = "A second model file. By default, the identity.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> _strong = new("--strong")
    {
        Description = "Allow only ancillas with the models' own representation.",
    };
    private readonly Option<bool> _matrices = new("--matrices")
    {
        Description = "Also print the ancilla, the intertwiners and the gates.",
    };
    private readonly Option<string?> _save = new("--save")
    {
        Description = "Also write the two symmetric gates, as a model, to this file.",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = JsonOption();

    public PathCommand()
        : base(
            "path",
            "Construct the ancillas and symmetric gates that join two equivalent MPUs.",
            "mpu path examples/bilayer-swap.json examples/identity.json --save gates.json"
        ) => Declare(_first, _second, _strong, _matrices, _save, _json);

    public override int Run(ParseResult given, Terminal terminal)
    {
        string firstPath = given.GetRequiredValue(_first);
        string? secondPath = given.GetValue(_second);
        string? save = given.GetValue(_save);
        bool strong = given.GetValue(_strong);
        Terminal.RequireSafe([firstPath, secondPath], save);
        var first = terminal.ReadModel(firstPath);
        var second = secondPath is null ? Mpu.Identity(first.Symmetry) : terminal.ReadModel(secondPath);
        if ((strong ? EquivalencePath.FindStrong(first, second) : EquivalencePath.Find(first, second)) is not { } path)
        {
            string reason = first.Compare(second).Reason;
            if (given.GetValue(_json))
            {
                terminal.Json(new() { ["path"] = false, ["reason"] = reason });
            }
            else
            {
                terminal.Line($"No path{(strong ? " with the models' own ancillas" : "")}: {reason}.");
            }

            return ExitCode.Answered;
        }

        if (terminal.DeliverExtra(save, () => path.ToMpu().ToJson()))
        {
            return ExitCode.Answered;
        }

        if (given.GetValue(_json))
        {
            JsonObject json = given.GetValue(_matrices) ? Matrices(path) : [];
            json["path"] = true;
            json["blocking"] = path.Blocking;
            json["ancillaDimension"] = path.Ancilla.Dimension;
            json["siteDimension"] = path.Symmetry.Dimension;
            json["unitary"] = path.IsUnitary;
            terminal.Json(json);
            return ExitCode.Answered;
        }

        string ancilla =
            !strong ? "the regular representation"
            : path.Ancilla.Dimension > 1 ? "a copy of the block"
            : "none";
        string caveat = path.IsUnitary
            ? ""
            : " up to symmetric square roots that were not found among the cyclotomic numbers";
        terminal.Line(
            "There is a path: SECOND†·FIRST, with an idle ancilla, is two layers of gates "
                + "that each commute with the symmetry."
        );
        terminal.Line();
        terminal.Fact("block", $"{path.Blocking} site(s) of dimension {path.Difference.PhysicalDimension}", LabelWidth);
        terminal.Fact("ancilla", $"{ancilla}, of dimension {path.Ancilla.Dimension}", LabelWidth);
        terminal.Fact("gates", $"{path.U.Rows}×{path.U.Rows}, unitary{caveat}", LabelWidth);
        if (given.GetValue(_matrices))
        {
            foreach (var (name, matrix) in path.Ancilla.Group.GeneratorNames.Zip(path.Ancilla.Generators))
            {
                terminal.Line($"ancilla of {name}: {terminal.Spell(matrix)}");
            }

            foreach (var (name, matrix) in Parts(path).Where(part => part.Matrix is not null))
            {
                terminal.Line($"{name}: {terminal.Spell(matrix!)}");
            }
        }

        return ExitCode.Answered;
    }

    private static JsonObject Matrices(EquivalencePath path)
    {
        var json = new JsonObject
        {
            ["ancilla"] = JsonOutput.Of(path.Ancilla.Group.GeneratorNames, path.Ancilla.Generators),
        };
        foreach (var (name, matrix) in Parts(path))
        {
            json[name] = matrix is null ? null : JsonOutput.Of(matrix);
        }

        return json;
    }

    private static (string Name, Matrix? Matrix)[] Parts(EquivalencePath path) =>
        [
            ("siteIntertwiner", path.SiteIntertwiner),
            ("leftIntertwiner", path.LeftIntertwiner),
            ("rightIntertwiner", path.RightIntertwiner),
            ("u", path.U),
            ("v", path.V),
        ];
}
