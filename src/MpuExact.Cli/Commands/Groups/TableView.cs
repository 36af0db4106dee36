namespace MpuExact.Cli;

/// <summary>A character table as text, JSON, LaTeX or CSV.</summary>
/// <param name="table">The table.</param>
/// <param name="namesClass">Whether to give the class of H², which a plain linear table need not compute.</param>
internal sealed class TableView(CharacterTable table, bool namesClass)
{
    private const int Letters = 26;

    private readonly FiniteGroup _group = table.Group;
    private readonly string[] _representatives =
    [
        .. table.Group.Classes.Select(c => table.Group.Describe(c.Representative)),
    ];

    private IEnumerable<long> Primes => Integers.Factor(_group.Order).Select(f => f.Prime);

    public JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["group"] = _group.Name,
            ["generators"] = JsonOutput.List(_group.Permutations!, p => p.ToString()),
            ["order"] = _group.Order,
            ["classes"] = JsonOutput.List(_group.Classes.Zip(_representatives), c => new JsonObject
            {
                ["representative"] = c.Second,
                ["order"] = c.First.Order,
                ["size"] = c.First.Size,
            }),
            ["characters"] = JsonOutput.List(table.Irreducibles, row =>
                JsonOutput.List(row.Values, value => value.ToString())
            ),
            ["powerMaps"] = new JsonObject(
                Primes.Select(p => KeyValuePair.Create($"{p}", (JsonNode?)JsonOutput.List(_group.PowerMap(p))))
            ),
        };
        if (table.IsLinear)
        {
            json["indicators"] = JsonOutput.List(table.Irreducibles.Select(row => (int)row.FrobeniusSchurIndicator()));
        }

        if (namesClass)
        {
            json["class"] = JsonOutput.List(table.Class.Coordinates);
            json["regularClasses"] = JsonOutput.List(table.RegularClasses);
        }

        return json;
    }

    public void WriteText(Terminal terminal)
    {
        // Irrational values are lettered on a terminal, which keeps the columns narrow.
        var letters = new Dictionary<Cyclotomic, string>();
        var cells = new Dictionary<Cyclotomic, string>();
        string Cell(Cyclotomic value)
        {
            if (value.IsRational || terminal.Latex is not null)
            {
                return value.ToString();
            }

            if (!cells.TryGetValue(value, out string? cell))
            {
                cell = Letter(letters.Count);
                letters.Add(value, cell);
                cells.Add(value, cell);
                cells.Add(-value, "-" + cell);
            }

            return cell;
        }

        List<string[]> rows =
        [
            ["order", "", .. _group.Classes.Select(c => $"{c.Order}")],
            ["size", "", .. _group.Classes.Select(c => $"{c.Size}")],
        ];
        foreach (long p in Primes)
        {
            rows.Add([$"g^{p}", "", .. _group.PowerMap(p).Select(c => $"C{c}")]);
        }

        foreach (var (i, row) in table.Irreducibles.Index())
        {
            string indicator = table.IsLinear ? $"{row.FrobeniusSchurIndicator():+0;-0;0}" : "";
            rows.Add([$"ρ{i}", indicator, .. row.Values.Select(Cell)]);
        }

        string twist = namesClass ? $"; factor set in the class {table.Class} of H²" : "";
        terminal.Line($"{_group.Name}: order {_group.Order}, {_group.Classes.Count} classes{twist}");
        terminal.Line();
        terminal.Table(["class", table.IsLinear ? "FS" : "", .. _group.Classes.Select((_, c) => $"C{c}")], rows);
        terminal.Line();
        foreach (var (value, letter) in letters)
        {
            terminal.Line($"{letter} = {Terminal.Show(value)}");
        }

        foreach (var (c, representative) in _representatives.Index())
        {
            terminal.Fact($"C{c} holds", representative, labelWidth: 0);
        }
    }

    public void WriteLatex(Terminal terminal)
    {
        void Row(string head, IEnumerable<string> cells) =>
            terminal.Line($@"  {head} & {string.Join(" & ", cells.Select(cell => $"${cell}$"))} \\");
        terminal.Line($"% {_group.Name}, order {_group.Order}" + (namesClass ? $", class {table.Class}" : ""));
        terminal.Line($@"\begin{{tabular}}{{l|{new string('r', _representatives.Length)}}}");
        Row("class", _representatives);
        Row("size", _group.Classes.Select(c => $"{c.Size}"));
        terminal.Line(@"  \hline");
        foreach (var (i, row) in table.Irreducibles.Index())
        {
            Row($@"$\rho_{{{i}}}$", row.Values.Select(value => value.ToLatex()));
        }

        terminal.Line(@"\end{tabular}");
    }

    public void WriteCsv(Terminal terminal, bool header)
    {
        static string Quoted(string cell) => cell.Contains(',', StringComparison.Ordinal) ? $"\"{cell}\"" : cell;
        void Row(string twist, string head, IEnumerable<string> cells)
        {
            string[] heads = namesClass ? [twist, head] : [head];
            terminal.Line(string.Join(",", heads.Concat(cells).Select(Quoted)));
        }

        if (header)
        {
            Row("class", "row", _representatives);
            Row("", "order", _group.Classes.Select(c => $"{c.Order}"));
            Row("", "size", _group.Classes.Select(c => $"{c.Size}"));
        }
        foreach (var (i, row) in table.Irreducibles.Index())
        {
            Row(namesClass ? table.Class.ToString() : "", $"rho{i}", row.Values.Select(value => value.ToString()));
        }
    }

    /// <summary>A to Z, then AA, AB and so on.</summary>
    private static string Letter(int n) => (n >= Letters ? Letter(n / Letters - 1) : "") + (char)('A' + n % Letters);
}
