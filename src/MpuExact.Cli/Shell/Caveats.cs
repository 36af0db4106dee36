namespace MpuExact.Cli;

/// <summary>
/// What limits the meaning of a result, such as a part of the symmetry that was left out. It goes into the result
/// itself, as <c>notes</c> in JSON and as notes below a text, since a warning is easily lost.
/// </summary>
internal sealed class Caveats
{
    private readonly List<string> _notes = [];

    /// <summary>Adds sentences, each without its capital and its full stop.</summary>
    public void Add(params IEnumerable<string> notes) => _notes.AddRange([.. notes.Except(_notes)]);

    /// <summary>Forgets the notes, when the result that they belong to is complete.</summary>
    public void Clear() => _notes.Clear();

    public void AddTo(JsonObject json)
    {
        if (_notes.Count > 0)
        {
            var own = json["notes"]?.AsArray().Select(note => (string)note!) ?? [];
            json["notes"] = JsonOutput.List(own.Union(_notes).ToList(), note => note);
        }
    }

    /// <summary>Prints the notes, and forgets them.</summary>
    public void Print(Terminal terminal)
    {
        foreach (string note in _notes)
        {
            terminal.Line();
            terminal.Line($"Note: {note}.");
        }

        Clear();
    }
}
