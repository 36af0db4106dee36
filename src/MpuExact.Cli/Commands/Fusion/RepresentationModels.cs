namespace MpuExact.Cli;

/// <summary><c>mpu model rep</c>, which writes the operator of each irreducible representation of a group.</summary>
internal static class RepresentationModels
{
    public const string Name = "rep";

    /// <summary>With JSON and no folder, each model is printed in its line.</summary>
    public static int Write(FiniteGroup group, ModelFolder? folder, bool json, Terminal terminal)
    {
        if (folder is null && !json)
        {
            throw ModelFolder.Missing(Name, "irreducible representation");
        }

        var table = group.CharacterTable;
        var rows = Enumerable.Range(0, table.Count);
        string[] names = [.. rows.Select(row => $"rho{row}")];
        Mpo[] operators = [.. rows.Select(row => Catalog.OfRepresentation(table.Irrep(row)))];
        var models = Array.ConvertAll(operators, mpo => Mpu.FromTensor(MpuTensor.Of(mpo)));
        string[]? paths = folder?.Save(names, models, terminal);
        foreach (var (row, mpo) in operators.Index())
        {
            var line = new JsonObject
            {
                ["name"] = names[row],
                ["bond"] = mpo.BondDimension,
                [paths is null ? "model" : "file"] = paths is null ? JsonNode.Parse(models[row].ToJson()) : paths[row],
            };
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
