namespace MpuExact.Cli;

/// <summary>
/// What a command prints for people, as LaTeX to paste into a paper. Sentences become paragraphs, lines that are one
/// formula are displayed, and facts and tables become tabulars. Each is held back until something else follows it.
/// </summary>
internal sealed class LatexPage(TextWriter output)
{
    private const int MostAlignedRows = 24;

    private readonly List<string> _sentences = [];
    private readonly List<string> _equations = [];
    private readonly List<string[]> _facts = [];
    private bool _hasBegun;

    public Typesetter Typesetter { get; } = new();

    public Vocabulary Vocabulary => Typesetter.Vocabulary;

    public void Line(string text)
    {
        var stretches = Typesetter.Stretches(text);
        if (stretches is [{ IsFormula: true, Text: var formula }])
        {
            Display(formula, text);
            return;
        }

        if (_sentences.Count == 0 || stretches.Count == 0)
        {
            Flush();
        }

        if (stretches.Count > 0)
        {
            _sentences.Add(Typesetter.Join(stretches));
        }

        // A short line with no full stop is a heading, or an item of a list.
        if (text.EndsWith(':') || (!text.EndsWith('.') && text.Length < LatexTable.PageWidth))
        {
            Flush();
        }
    }

    public void Fact(string label, string text)
    {
        if (_facts.Count == 0)
        {
            Flush();
        }

        _facts.Add(Cells([label, text]));
    }

    /// <summary>If a row fails, those before it are still printed.</summary>
    public void Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        Flush();
        List<string[]> ready = [];
        try
        {
            foreach (var row in rows)
            {
                ready.Add(Cells(row));
            }
        }
        finally
        {
            Write(new LatexTable(Cells(headers)).Parts(ready));
        }
    }

    /// <summary>Prints what was held back, and defines the symbols that were used.</summary>
    public void End()
    {
        Flush();
        if (Vocabulary.Definitions.Count > 0)
        {
            Write($@"\noindent Here ${string.Join("$ and $", Vocabulary.Definitions)}$.");
        }
    }

    private string[] Cells(IEnumerable<string> row) =>
        [.. row.Select(ValueText.WithRealDecimalsOnly).Select(Typesetter.Line)];

    /// <summary>A display cannot break, so a long formula is set as a paragraph. A matrix is never long.</summary>
    private void Display(string formula, string text)
    {
        bool isLong = text.Length > LatexTable.PageWidth && !text.Contains("[[", StringComparison.Ordinal);
        if (_equations.Count is 0 or MostAlignedRows || isLong)
        {
            Flush();
        }

        if (isLong)
        {
            Write(
                $"\\begin{{flushleft}}\n{Typesetter.Join([new(@"\displaystyle " + formula, true)])}\n\\end{{flushleft}}"
            );
        }
        else
        {
            _equations.Add(formula);
        }
    }

    private void Flush()
    {
        if (_sentences.Count > 0)
        {
            Write(@"\noindent " + string.Join("\n", _sentences));
        }

        if (_equations is [var only])
        {
            Write($@"\[ {only} \]");
        }
        else if (_equations.Count > 1)
        {
            Write($"\\begin{{gather*}}\n  {string.Join(" \\\\\n  ", _equations)}\n\\end{{gather*}}");
        }

        if (_facts.Count > 0)
        {
            Write(new LatexTable(headers: null).Parts(_facts));
        }

        _sentences.Clear();
        _equations.Clear();
        _facts.Clear();
    }

    private void Write(params IEnumerable<string> blocks)
    {
        foreach (string block in blocks)
        {
            output.WriteLine(_hasBegun ? "" : @"% \usepackage{amsmath,amssymb}");
            output.WriteLine(block);
            _hasBegun = true;
        }
    }
}
