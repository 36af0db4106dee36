using System.Text;
using Microsoft.Win32.SafeHandles;

namespace MpuExact.Cli;

/// <summary>
/// The streams of one run. Everything printed as text passes through <see cref="Plain"/>, so users' text stays text.
/// </summary>
internal sealed partial class Terminal(Func<Stream> input, TextWriter output, TextWriter error)
{
    /// <summary>Text is fitted to no terminal narrower than this.</summary>
    private const int LeastWidth = 40;

    private const int LabelWidth = 11;

    public Screen Screen { get; } = new(output, error);

    public ModelReader Models { get; set; } = new();

    public Caveats Caveats { get; } = new();

    /// <summary>The files of the program that is calling, or null if a command line is being run.</summary>
    public MemoryFiles? Files { get; set; }

    /// <summary>Told when a program has sent its request, with the pipe that it keeps open.</summary>
    public Action<Stream>? OnRequest { get; set; }

    /// <summary>Standard output. What is written here is never altered.</summary>
    public TextWriter Out => Screen.Out;

    public TextWriter Error => Screen.Error;

    /// <summary>Whether a person is reading standard output as it appears.</summary>
    public bool IsInteractive
    {
        get => Screen.OutputIsVisible;
        init => Screen.OutputIsVisible = value;
    }

    /// <summary>The number of columns that text must fit in, or null for a file or a pipe.</summary>
    public int? Width { get; init; }

    /// <summary>Whether the lines printed make up a document, such as CSV, which must not be fitted.</summary>
    public bool IsVerbatim { get; set; }

    /// <summary>Where all that is printed for people goes if LaTeX was asked for, or else null.</summary>
    public LatexPage? Latex { get; set; }

    /// <summary>Whether anything was printed for people, as opposed to JSON or a document.</summary>
    public bool HasPrintedText { get; private set; }

    /// <summary>Whether standard error can show a progress bar.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Stops a long run, as Ctrl-C does.</summary>
    public CancellationToken Cancellation { get; init; }

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(false);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        return new(
            Console.OpenStandardInput,
            new StreamWriter(OpenOutput(), utf8, 1 << 16) { NewLine = "\n" },
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true }
        )
        {
            IsInteractive = !Console.IsOutputRedirected,
            Width = Console.IsOutputRedirected ? null : Math.Max(LeastWidth, Tty.Width(Tty.Output)),
            ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };
    }

    /// <summary>The text with control and direction characters spelt out.</summary>
    public static string Plain(string text)
    {
        static bool Unsafe(char c) =>
            char.IsControl(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return text.Any(Unsafe) ? string.Concat(text.Select(c => Unsafe(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;
    }

    /// <summary>An exact value with a decimal beside it, or "undefined". A long one needs <c>--full</c>.</summary>
    public static string Show(Cyclotomic? value) => value is { } exact ? ValueText.Show(exact) : "undefined";

    /// <summary>A line for people. It is wrapped to a terminal's width, and a sentence's long values are cut.</summary>
    public void Line(string text = "")
    {
        text = Plain(text);
        if (Latex is not null)
        {
            HasPrintedText = true;
            Latex.Line(IsVerbatim ? text : ValueText.WithRealDecimalsOnly(text));
            return;
        }

        if (IsVerbatim || Brevity.IsFull)
        {
            Out.WriteLine(text);
            return;
        }

        HasPrintedText = true;
        text = text.EndsWith('.') ? ValueText.WithShortValues(text) : text;
        foreach (string row in Width is int width ? TextFitting.Wrap(text, width, Hanging(text, width)) : [text])
        {
            Out.WriteLine(row);
        }
    }

    /// <summary>Lines of text beside a label. Facts that follow each other make up a table.</summary>
    public void Fact(string label, string text, int labelWidth = LabelWidth)
    {
        foreach (var (index, line) in text.Split('\n').Index())
        {
            string start = index == 0 ? label : "";
            if (Latex is null)
            {
                Line($"{start.PadRight(labelWidth)} {line}");
                continue;
            }

            HasPrintedText = true;
            Latex.Fact(start, line);
        }
    }

    /// <summary>A matrix for <see cref="Line"/>: as a model's file has it, or as a formula for LaTeX.</summary>
    public string Spell(Matrix matrix) =>
        Latex is null ? JsonOutput.Line(JsonOutput.Of(matrix)) : MatrixText.Formula(matrix);

    /// <summary>Says that a user chose these names, so that LaTeX does not take them for notation.</summary>
    public void KeepAsText(params IEnumerable<string> names) => Latex?.Vocabulary.Add(names);

    public void Json(JsonObject json)
    {
        Caveats.AddTo(json);
        Out.WriteLine(JsonOutput.Line(json));
    }

    public void Warn(string message) => Error.WriteLine($"mpu: {Plain(message)}");

    /// <summary>
    /// A remark that comes with every answer of its kind. It is marked as such for a calling program.
    /// </summary>
    public void Note(string message) => Error.WriteLine($"mpu{(Files is null ? "" : " (routine)")}: {Plain(message)}");

    /// <summary>Names the present step in the progress of a slow command.</summary>
    public void Step(string label) => Screen.Progress.Report(label);

    /// <summary>
    /// Aligned columns under a rule, fitted to the terminal. Pass slow rows lazily, and they appear as they are ready.
    /// </summary>
    public void Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        HasPrintedText = true;
        if (Latex is null)
        {
            new TablePrinter(Screen, headers, Width).Print(rows);
        }
        else
        {
            Latex.Table(headers, rows);
        }
    }

    /// <summary>Where a wrapped line goes on: under its second column if it has one, as in "index  0".</summary>
    private static int Hanging(string text, int width)
    {
        int gap = text.IndexOf("  ", StringComparison.Ordinal);
        int indent = gap < 0 ? 0 : text.Length - text.AsSpan(gap).TrimStart().Length;
        return indent <= width / 2 ? indent : 0;
    }

    /// <summary>
    /// The console's own stream hides a closed pipe, and a long search would run on with nobody reading.
    /// </summary>
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows()
        && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(Tty.Output, ownsHandle: false), FileAccess.Write, 0)
            is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}
