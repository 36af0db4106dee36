using System.Text;

namespace MpuExact;

/// <summary>What one run of a search saved, in a place from which it can be read more than once.</summary>
public sealed class SavedShard
{
    private static readonly byte[] NextHeader = Encoding.UTF8.GetBytes(SearchHeader.Start);

    private readonly Func<Stream> _open;

    private SavedShard(string name, Func<Stream> open) => (Name, _open) = (name, open);

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    /// <summary>The shard in a file, which stays there; or the shards that come out of a FIFO.</summary>
    public static IReadOnlyList<SavedShard> InFile(string path)
    {
        using var stream = SearchFile.Open(path, write: false);
        return stream.CanSeek ? [new(path, () => SearchFile.Open(path, write: false))] : Read(stream, path);
    }

    /// <summary>Reads a stream into memory. It may hold several shards, one after another.</summary>
    /// <exception cref="LimitExceededException">It is longer than <see cref="MpuLimits.FileBytes"/>.</exception>
    public static IReadOnlyList<SavedShard> Read(Stream stream, string name)
    {
        byte[] bytes = TextFile.ReadBytes(stream, MpuLimits.FileBytes);
        List<int> starts = [0];
        int from = bytes.AsSpan().IndexOf((byte)'\n') + 1;
        while (from > 0 && bytes.AsSpan(from).IndexOf(NextHeader) is >= 0 and var offset)
        {
            // The shard before may lack its last line break.
            starts.Add(from + offset);
            from += offset + 1;
        }

        var shards = new List<SavedShard>();
        foreach (var (start, end) in starts.Zip([.. starts[1..], bytes.Length]))
        {
            string label = starts.Count == 1 ? name : $"part {shards.Count + 1} of {name}";
            shards.Add(new(label, () => new MemoryStream(bytes, start, end - start, writable: false)));
        }

        return shards;
    }

    internal Stream Open() => _open();
}
