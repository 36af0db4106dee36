namespace MpuExact.Cli;

/// <summary>What the commands for cocycles, cohomology and models do in degree three.</summary>
internal static class DegreeThree
{
    /// <summary>The class with the coordinates that an option gives.</summary>
    public static ThirdCohomologyClass Class(FiniteGroup group, string text, string option)
    {
        int[] coordinates = Notation.Counts(text, option);
        var orders = group.ThirdCohomology.Invariants;
        if (coordinates.Length != orders.Count || coordinates.Zip(orders).Any(pair => pair.First >= pair.Second))
        {
            throw new UsageException(
                $"{option}: H³ of {Notation.Shorten(group.Name)} is {Notation.Cyclic(orders)}, "
                    + $"so a class has {orders.Count} coordinate(s), each below its factor's order"
            );
        }
        return group.ThirdCohomology.FromCoordinates(coordinates);
    }

    /// <summary>Prints H³ of a group. Of a named product, only the factors that are not abelian are listed.</summary>
    public static int PrintCohomology(string text, bool json, Terminal terminal)
    {
        var (name, order, h3) = Cohomology(text);
        if (json)
        {
            terminal.Json(
                new()
                {
                    ["group"] = name,
                    ["order"] = JsonNode.Parse($"{order}"),
                    ["h3"] = JsonOutput.List(h3),
                }
            );
        }
        else
        {
            terminal.Line(Notation.Heading(name, order));
            terminal.Line($"H³({Notation.Shorten(name)}, U(1)) is {Notation.Cyclic(h3)}");
        }
        return ExitCode.Answered;
    }

    /// <summary>Checks a table, finds its class, and compares it with that of another file, if one is named.</summary>
    public static int CheckCocycle(string path, string text, string? against, bool json, Terminal terminal)
    {
        ThirdCohomologyClass found;
        try
        {
            found = Failures.Within(Terminal.NameOf(path), () => ThreeCocycleFile.Parse(text)).Class;
        }
        catch (ThreeCocycleException e)
        {
            return Refute(e, json, terminal);
        }

        ThirdCohomologyClass? other = null;
        try
        {
            if (against is not null)
            {
                other = terminal.Read(against, table => ThreeCocycleFile.Parse(table, found.Parent.Group)).Class;
            }
        }
        catch (ThreeCocycleException e)
        {
            terminal.Warn($"{Terminal.NameOf(against!)}: {e.Message}");
            return ExitCode.Refuted;
        }

        if (json)
        {
            terminal.Json(ToJson(found, other));
            return ExitCode.Answered;
        }

        string h3 = Notation.Cyclic(found.Parent.Invariants);
        terminal.Line($"A 3-cocycle in the class {found}, of order {found.Order}; H³ is {h3}.");
        if (other is not null)
        {
            terminal.Line($"The other is in the class {other}: they are {(other == found ? "" : "not ")}cohomologous.");
        }
        return ExitCode.Answered;
    }

    /// <summary>
    /// Writes a model for each generator into a folder, and lists the files.
    /// </summary>
    public static int WriteModels(ThirdCohomologyClass anomaly, ModelFolder folder, bool json, Terminal terminal)
    {
        var group = anomaly.Parent.Group;
        string[] paths = folder.Save(group.GeneratorNames, MpuGroup.ModelsOf(anomaly), terminal);
        foreach (var (path, generator) in paths.Zip(group.Generators))
        {
            string element = group.Describe(generator);
            if (json)
            {
                terminal.Json(new() { ["file"] = path, ["element"] = element });
            }
            else
            {
                terminal.Line($"{path} is {element}");
            }
        }
        return ExitCode.Answered;
    }

    private static (string Name, BigInteger Order, IReadOnlyList<int> H3) Cohomology(string text)
    {
        if (Notation.GroupName(text) is { } named)
        {
            return (named.Text, named.Order, named.ThirdCohomology());
        }

        var group = Notation.Group(text, callerShowsOrder: true);
        return (group.Name, group.Order, group.ThirdCohomology.Invariants);
    }

    private static int Refute(ThreeCocycleException error, bool json, Terminal terminal)
    {
        if (json)
        {
            terminal.Json(
                new()
                {
                    ["valid"] = false,
                    ["message"] = error.Message,
                    ["quadruple"] = JsonOutput.List(error.Names, name => name),
                }
            );
        }
        else
        {
            terminal.Warn(error.Message);
        }
        return ExitCode.Refuted;
    }

    private static JsonObject ToJson(ThirdCohomologyClass found, ThirdCohomologyClass? other)
    {
        var json = new JsonObject
        {
            ["valid"] = true,
            ["degree"] = 3,
            ["h3"] = JsonOutput.List(found.Parent.Invariants),
            ["class"] = JsonOutput.List(found.Coordinates),
            ["order"] = found.Order,
        };
        if (other is not null)
        {
            json["cohomologous"] = other == found;
        }
        return json;
    }
}
