using System.Text;

namespace MpuExact.Cli;

/// <summary>Files that a calling program sent, or asked to have sent back. They are never on disk.</summary>
internal sealed class MemoryFiles(IEnumerable<string> returned)
{
    private readonly Dictionary<string, byte[]> _contents = [];
    private readonly HashSet<string> _returned = [.. returned];

    public void Add(string name, byte[] content) => _contents[name] = content;

    public void Add(string name, string text) => Add(name, Encoding.UTF8.GetBytes(text));

    public bool Holds(string name) => _contents.ContainsKey(name);

    /// <summary>The file of this name, or null if it is to be looked for on disk.</summary>
    public Stream? Open(string name) =>
        _contents.TryGetValue(name, out byte[]? content) ? new MemoryStream(content, writable: false) : null;

    /// <summary>Whether what is written under this name goes back to the caller.</summary>
    public bool IsReturned(string name) => _returned.Contains(name);

    /// <summary>The text of each file that was asked for and written.</summary>
    public JsonObject Returned()
    {
        var texts = new JsonObject();
        foreach (string name in _returned.Where(_contents.ContainsKey))
        {
            texts[name] = Encoding.UTF8.GetString(_contents[name]);
        }

        return texts;
    }
}
