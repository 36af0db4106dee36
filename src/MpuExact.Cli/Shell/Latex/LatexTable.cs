// A tabular neither wraps nor breaks by itself. So the columns get the layout that they would have on a terminal as
// wide as a page, and a long table is cut into parts that each repeat the header.

using System.Text.RegularExpressions;

namespace MpuExact.Cli;

/// <summary>Writes one table, whose cells are in LaTeX, as <c>tabular</c>s that fit a page.</summary>
/// <param name="headers">The titles of the columns; or null for facts, which have a label and no rules.</param>
internal sealed partial class LatexTable(string[]? headers)
{
    /// <summary>About how many characters fit in a line of an article.</summary>
    public const int PageWidth = 68;

    private const int LinesOnAPage = 32;

    /// <summary>The part of a line that the margins of a tabular leave.</summary>
    private const int UsablePercent = 94;

    public IEnumerable<string> Parts(List<string[]> rows)
    {
        string[][] all = headers is null ? [.. rows] : [headers, .. rows];
        string[][] printed = Array.ConvertAll(all, row => Array.ConvertAll(row, AsPrinted));
        var layout = new TableLayout(printed, int.MaxValue, PageWidth);
        int Height(string[] row) => row.Select((cell, c) => 1 + AsPrinted(cell).Length / (layout.Widths[c] + 1)).Max();
        bool[] wraps = [.. layout.Widths.Select((width, c) => printed.Any(row => row[c].Length > width))];
        return from panel in layout.Panels
            from page in Pages(rows, Height)
            select Tabular(page, panel, layout.Widths, wraps);
    }

    /// <summary>A text about as wide as the cell will be.</summary>
    private static string AsPrinted(string cell) =>
        new('x', Markup().Replace(cell, part => part.Groups["symbol"].Success ? "x" : "").Length);

    private static IEnumerable<List<string[]>> Pages(List<string[]> rows, Func<string[], int> height)
    {
        List<string[]> page = [];
        int lines = 0;
        foreach (string[] row in rows)
        {
            if (page.Count > 0 && lines + height(row) > LinesOnAPage)
            {
                yield return page;
                (page, lines) = ([], 0);
            }

            page.Add(row);
            lines += height(row);
        }

        yield return page;
    }

    private string Tabular(List<string[]> rows, int[] panel, IReadOnlyList<int> widths, bool[] wraps)
    {
        string Column(int c) => wraps[c] ? $@"p{{0.{UsablePercent * widths[c] / PageWidth:00}\linewidth}}" : "l";
        string Cell(string[] row, int c) => (wraps[c] ? @"\raggedright " : "") + row[c];

        // In a ragged last column, \\ would end only the cell's line.
        string end = wraps[panel[^1]] ? @"\tabularnewline" : @"\\";
        string Row(string[] row) => $"  {string.Join(" & ", panel.Select(c => Cell(row, c)))} {end}";
        const string Rule = @"  \hline";
        string[] body = headers is null ? [.. rows.Select(Row)] : [Rule, Row(headers), Rule, .. rows.Select(Row), Rule];
        return $$"""
            \begin{center}\renewcommand{\arraystretch}{1.3}
            \begin{tabular}{{{string.Concat(panel.Select(Column))}}}
            {{string.Join("\n", body)}}
            \end{tabular}
            \end{center}
            """;
    }

    /// <summary>Fonts, braces and denominators, which take no width; or the command for one symbol.</summary>
    [GeneratedRegex(
        @"\\(?:math..|texttt|operatorname|frac|allowbreak|,)|\}\{[0-9]+\}|[{}$^_]|(?<symbol>\\[A-Za-z]+ ?)"
    )]
    private static partial Regex Markup();
}
