namespace MpuExact.Cli;

/// <summary>Turns an argument into a table: a file, standard input, or the name of a standard table.</summary>
internal static class TableReader
{
    public const string Help =
        "A table in mpu-fusion/1 or as the plain text of CategoryData.jl, - for standard input, "
        + "or a name such as Fibonacci, \"SU(2)_4\" or \"Rep(D4)\".";

    public static FusionTable Read(string source, bool recogniseDecimals, Terminal terminal)
    {
        if (IsName(source, terminal))
        {
            terminal.Step($"building {source}");
            return FusionTable.Standard(source);
        }

        terminal.Step($"checking {Terminal.NameOf(source)}");
        var imported = terminal.Read(source, text => Parse(text, recogniseDecimals));
        if (Reading(imported) is { Count: > 0 } reading)
        {
            terminal.Note($"{Terminal.NameOf(source)}: {string.Join("; ", reading)}");
        }

        return imported.Table;
    }

    /// <summary>Says why a table is no fusion category, and returns the exit code.</summary>
    public static int Refute(FusionTableException error, string source, bool json, Terminal terminal)
    {
        bool hasDecimals = Remedy.Of(error)?.Kind == RemedyKind.RecogniseDecimals;
        string advice = hasDecimals
            ? "; its decimals were read as exact, and if they are rounded, "
                + "`mpu category --recognise -o FILE` writes the exact table"
            : "";
        if (json)
        {
            terminal.Json(
                new()
                {
                    ["valid"] = false,
                    ["table"] = Terminal.NameOf(source),
                    ["fault"] = JsonOutput.Name(error.Fault),
                    ["at"] = JsonOutput.List(error.Objects, name => name),
                    ["message"] = error.Message,
                }
            );
        }

        terminal.Warn($"{Terminal.NameOf(source)}: {error.Message}{advice}");
        return ExitCode.Refuted;
    }

    private static ImportedTable Parse(string text, bool recogniseDecimals)
    {
        try
        {
            return ImportedTable.Parse(text, recogniseDecimals);
        }
        catch (InputException e) when (Remedy.Of(e)?.Kind == RemedyKind.RecogniseDecimals)
        {
            throw new InputException(e.Place, $"{e.Cause}; `mpu category --recognise` looks for a gauge without it");
        }
    }

    /// <summary>A file comes before a name.</summary>
    private static bool IsName(string source, Terminal terminal)
    {
        using var sent = terminal.Files?.Open(source);
        if (source == "-" || sent is not null || File.Exists(source))
        {
            return false;
        }

        bool isName = FusionTable.LooksStandard(source);
        if (!isName && source.AsSpan().IndexOfAny('.', '/') < 0 && !Directory.Exists(source))
        {
            string fault = "there is no such file, and no standard table of this name";
            throw new UsageException($"{source}: {fault}; they are {FusionTable.StandardNames}");
        }

        return isName;
    }

    private static List<string> Reading(ImportedTable imported)
    {
        var parts = new List<string>();
        if (imported.Labels is { } labels)
        {
            parts.Add($"each line is read as '{labels} re im'");
        }

        if (imported.Deviation is { } deviation)
        {
            string gauge = imported.KeepsGauge ? "" : " after a change of gauge,";
            parts.Add($"the decimals are recognised{gauge} within a relative {deviation:0e0}");
        }

        return parts;
    }
}
