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
        Mpo[] operators =
        [
            .. Enumerable.Range(0, table.Count).Select(row => Catalog.OfRepresentation(table.Irrep(row))),
        ];
        foreach (var (row, mpo) in operators.Index())
        {
            var (name, model) = ($"rho{row}", Mpu.FromTensor(MpuTensor.Of(mpo)));
            var line = new JsonObject { ["name"] = name, ["bond"] = mpo.BondDimension };
            if (folder is null)
            {
                line["model"] = JsonNode.Parse(model.ToJson());
            }
            else
            {
                line["file"] = folder.PathOf(name);
                folder.Save(name, model, terminal);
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
