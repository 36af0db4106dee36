// A calling program has results of its own to show, and sends them here so that there is one translation into LaTeX:
//
//   {"formula": "1+E(5)"}                                             gives "latex", for math mode
//   {"names": [...], "tables": [{"header": [...], "rows": [[...]]}]}  gives "latex", "cells" and "definitions"
//
// A table with an empty header holds facts. "cells" has each cell that holds a formula, as [text, isFormula] stretches.

using System.Text.Json;

namespace MpuExact.Cli;

/// <summary>Translates a formula or some tables into LaTeX. It exists only in requests.</summary>
internal sealed class TypesetCommand : MpuCommand
{
    private readonly Argument<string> _file = new("FILE");

    public TypesetCommand()
        : base("typeset", "Translate a formula or some tables into LaTeX.") => Declare(_file);

    public override int Run(ParseResult given, Terminal terminal)
    {
        var asked = terminal.Read(given.GetRequiredValue(_file), text => JsonElement.Parse(text));
        terminal.Json(asked.TryGetProperty("formula", out var formula) ? Formula($"{formula}") : Tables(asked));
        return ExitCode.Answered;
    }

    private static JsonObject Formula(string text) =>
        new() { ["latex"] = new LatexFormula(new() { HasGoldenRatio = false }).Of(text) };

    private static JsonObject Tables(JsonElement asked)
    {
        using var output = new StringWriter { NewLine = "\n" };
        var page = new LatexPage(output);
        page.Vocabulary.Add(Texts(asked.GetProperty("names")));
        var cells = new JsonObject();
        foreach (var table in asked.GetProperty("tables").EnumerateArray())
        {
            string[] header = Texts(table.GetProperty("header"));
            List<string[]> rows = [.. table.GetProperty("rows").EnumerateArray().Select(Texts)];
            if (header.Length == 0)
            {
                rows.ForEach(row => page.Fact(row[0], row[1]));
                page.Line("");
            }
            else
            {
                page.Table(header, rows);
            }

            AddStretches(rows.Prepend(header).SelectMany(row => row), page.Typesetter, cells);
        }

        page.End();
        return new()
        {
            ["latex"] = output.ToString(),
            ["cells"] = cells,
            ["definitions"] = JsonOutput.List(page.Vocabulary.Definitions, equation => equation),
        };
    }

    /// <summary>A cell with an awkward name is left out, since a browser does not know LaTeX's escapes.</summary>
    private static void AddStretches(IEnumerable<string> texts, Typesetter typesetter, JsonObject cells)
    {
        foreach (string text in texts.Distinct().Where(text => !Vocabulary.HoldsName(typesetter.Vocabulary.Hide(text))))
        {
            var stretches = typesetter.Stretches(text);
            if (stretches.Exists(stretch => stretch.IsFormula))
            {
                cells[text] = JsonOutput.List(stretches, stretch => new JsonArray(stretch.Text, stretch.IsFormula));
            }
        }
    }

    private static string[] Texts(JsonElement list) => [.. list.EnumerateArray().Select(item => $"{item}")];
}
