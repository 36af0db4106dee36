namespace MpuExact.Cli;

/// <summary>
/// Tells the order of each group that a command reads, since names differ between systems: D10 has order 20 here and 10
/// in GAP. The notes go to standard error. A person sees each at once; a log gets them with <see cref="Flush"/>, so
/// that a failure stays one line.
/// </summary>
internal sealed class OrderNotes : IDisposable
{
    private static readonly AsyncLocal<OrderNotes?> Current = new();

    private readonly Terminal _terminal;
    private readonly List<string> _pending = [];

    /// <summary>Takes the notes of this flow of execution until it is disposed.</summary>
    public OrderNotes(Terminal terminal)
    {
        _terminal = terminal;
        Current.Value = this;
    }

    public static void Add(FiniteGroup group)
    {
        if (Current.Value is not { } notes)
        {
            return;
        }

        notes._pending.Add(Notation.Heading(group));
        if (notes._terminal.ShowsProgress)
        {
            notes.Flush();
        }
    }

    public void Flush()
    {
        _pending.ForEach(_terminal.Note);
        _pending.Clear();
    }

    public void Dispose() => Current.Value = null;
}
