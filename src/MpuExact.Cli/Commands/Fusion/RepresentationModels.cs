namespace MpuExact.Cli;

/// <summary><c>mpu model rep</c>, which writes the operator of each irreducible representation of a group.</summary>
internal static class RepresentationModels
{
    public const string Name = "rep";

    /// <summary>With JSON and no folder, each model is printed in its line.</summary>
    public static int Write(FiniteGroup group, string? output, bool json, Terminal terminal)
    {
        string? folder = output is { Length: > 0 } && !Terminal.IsStandardOutput(output) ? output : null;
        if (folder is null && !json)
        {
            throw new UsageException(
                $"'{Name}' writes a model for each irreducible representation: name a folder with -o"
            );
        }

        if (File.Exists(folder))
        {
            throw new UsageException($"{folder}: this is a file, and the models need a folder");
        }

        var table = group.CharacterTable;
        Mpo[] operators =
        [
            .. Enumerable.Range(0, table.Count).Select(row => Catalog.OfRepresentation(table.Irrep(row))),
        ];
        foreach (var (row, mpo) in operators.Index())
        {
            var (name, model) = ($"rho{row}", Mpu.FromTensor(MpuTensor.Of(mpo)).ToJson());
            var line = new JsonObject { ["name"] = name, ["bond"] = mpo.BondDimension };
            if (folder is null)
            {
                line["model"] = JsonNode.Parse(model);
            }
            else
            {
                Directory.CreateDirectory(folder);
                line["file"] = Path.Combine(folder, $"{name}.json");
                terminal.Deliver($"{line["file"]}", model);
            }

            if (json)
            {
                terminal.Json(line);
            }
            else
            {
                terminal.Line($"{line["file"]} has dimension {mpo.BondDimension}");
            }
        }

        return ExitCode.Answered;
    }
}
