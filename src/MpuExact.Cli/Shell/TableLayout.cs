// A table that is too wide gives up, in this order: the exact form of its longest values, whose decimals stay; the
// single line of its widest cells, which are wrapped; and the single block, so that its columns come in panels that
// each repeat the first. A table that fits is left as it is.

namespace MpuExact.Cli;

/// <summary>The widths of a table's columns, chosen from the rows that are known.</summary>
internal sealed class TableLayout
{
    private const string Gap = "  ";

    /// <summary>No cell is wrapped to fewer columns than this.</summary>
    private const int NarrowestCell = 20;

    /// <summary>The lengths past which exact values are dropped, tried in turn.</summary>
    private static readonly int[] ExactLengths = [40, 30, 20, 12];

    private readonly int _longestExact = int.MaxValue;
    private readonly int _widestCell = int.MaxValue;
    private readonly int[] _widths;

    /// <param name="rows">The headers, and then the rows.</param>
    /// <param name="preferred">Past this width, exact values are dropped.</param>
    /// <param name="greatest">Past this width, cells are wrapped and columns come in panels.</param>
    public TableLayout(IReadOnlyList<string[]> rows, int preferred, int greatest)
    {
        _widths = Measure(rows);
        foreach (int length in ExactLengths)
        {
            if (Total(_widths) > preferred)
            {
                _longestExact = length;
                _widths = Measure(rows);
            }
        }

        if (Total(_widths) > greatest)
        {
            _widestCell = WidestCellWithin(greatest);
            _widths = Array.ConvertAll(_widths, width => Math.Min(width, _widestCell));
        }

        Panels = SplitIntoPanels(greatest);
    }

    /// <summary>The columns of each panel.</summary>
    public IReadOnlyList<int[]> Panels { get; }

    public IReadOnlyList<int> Widths => _widths;

    public string Rule(int[] panel) => string.Join(Gap, panel.Select(column => new string('─', _widths[column])));

    /// <summary>The lines of one row. A row that was not known in advance may widen its columns.</summary>
    public IEnumerable<string> Lines(string[] row, int[] panel)
    {
        var cells = new List<string>[panel.Length];
        foreach (var (k, column) in panel.Index())
        {
            string text = Shortened(row[column]);
            if (text != row[column])
            {
                Brevity.NoteShortened();
            }

            cells[k] = TextFitting.Width(text) > _widestCell ? TextFitting.Wrap(text, _widestCell) : [text];
            _widths[column] = Math.Max(_widths[column], cells[k].Max(TextFitting.Width));
        }

        for (int line = 0; line < cells.Max(cell => cell.Count); line++)
        {
            var padded = cells.Select(
                (cell, k) => TextFitting.Pad(cell.ElementAtOrDefault(line) ?? "", _widths[panel[k]])
            );
            yield return string.Join(Gap, padded).TrimEnd();
        }
    }

    private static long Total(IEnumerable<int> widths) => widths.Sum(width => (long)width + Gap.Length) - Gap.Length;

    private string Shortened(string cell) =>
        cell.Length > _longestExact ? ValueText.WithDecimalsOnly(cell, _longestExact) : cell;

    private int[] Measure(IReadOnlyList<string[]> rows)
    {
        var widths = new int[rows[0].Length];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], TextFitting.Width(Shortened(row[column])));
            }
        }

        return widths;
    }

    /// <summary>The widest cell with which all columns fit; if there is none, one with which any two do.</summary>
    private int WidestCellWithin(int greatest)
    {
        for (int widest = greatest; widest >= NarrowestCell; widest--)
        {
            if (Total(_widths.Select(width => Math.Min(width, widest))) <= greatest)
            {
                return widest;
            }
        }

        return (greatest - Gap.Length) / 2;
    }

    private List<int[]> SplitIntoPanels(int greatest)
    {
        List<int[]> panels = [];
        List<int> panel = [0];
        for (int column = 1; column < _widths.Length; column++)
        {
            if (panel.Count > 1 && Total(panel.Append(column).Select(c => _widths[c])) > greatest)
            {
                panels.Add([.. panel]);
                panel = [0];
            }

            panel.Add(column);
        }

        panels.Add([.. panel]);
        return panels;
    }
}
