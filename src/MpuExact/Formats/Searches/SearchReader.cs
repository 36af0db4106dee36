using System.Runtime.InteropServices;
using System.Text;

namespace MpuExact;

/// <summary>Reads a saved search once, from its start.</summary>
internal sealed class SearchReader
{
    private const string CheckpointStart = "{\"checkpoint\":";

    private readonly Stream _stream;
    private readonly string _name;
    private readonly List<byte> _line = [];
    private long _bytes;
    private long _lineNumber;

    public SearchReader(Stream stream, string name)
    {
        (_stream, _name) = (stream, name);
        if (NextLine() is not { } header || !header.TrimStart().StartsWith('{'))
        {
            throw SearchHeader.Missing($"{name}, line 1");
        }

        (Job, bool isChecked) = Locate(() => SearchHeader.Read(JsonInput.Parse(header)));
        if (isChecked)
        {
            Sum.Add(header);
        }

        SoundBytes = _bytes;
    }

    public SearchJob Job { get; }

    /// <summary>The checksum up to the last checkpoint read.</summary>
    public SearchChecksum Sum { get; } = new();

    /// <summary>The length of the file up to the last checkpoint read.</summary>
    public long SoundBytes { get; private set; }

    public IEnumerable<SearchBatch> Batches()
    {
        List<string> lines = [];
        bool isFirst = true;
        while (NextLine() is { } line)
        {
            if (line.StartsWith(SearchHeader.Start, StringComparison.Ordinal))
            {
                throw new InputException(
                    $"{_name}, line {_lineNumber}",
                    "a second search starts here; keep each in its own file"
                ).MendedBy(RemedyKind.MergeSearches);
            }

            if (!line.StartsWith(CheckpointStart, StringComparison.Ordinal))
            {
                lines.Add(line);
                continue;
            }

            var batch = Locate(() => ReadCheckpoint(JsonInput.Parse(line, _lineNumber), lines, isFirst));
            (SoundBytes, lines, isFirst) = (_bytes, [], false);
            yield return batch;
        }
    }

    private SearchBatch ReadCheckpoint(JsonInput json, List<string> lines, bool isFirst)
    {
        var checkpoint = json["checkpoint"];
        var position = checkpoint["position"];
        var batch = new SearchBatch(
            (int)checkpoint["dim"].Integer(Job.From, Job.To, "the dimension"),
            position.IsNull ? SearchBatch.End : position.Integer(0, SearchBatch.End - 1, "the position"),
            new(kind => checkpoint["counts"][JsonOutput.Name(kind)].Integer(0, long.MaxValue, "the count")),
            lines.Select(line => SolutionFormat.Read(JsonInput.Parse(line), Job.Search.Group)),
            lines
        );
        lines.ForEach(Sum.Add);
        if (json["checksum"].Text == Sum.Close(batch))
        {
            return batch;
        }

        string remedy = isFirst
            ? "the header and the lines before it; delete the file to search again"
            : "the lines before it; delete this line and the rest to search again from there";
        throw json.Error($"the file is damaged: this checkpoint does not match {remedy}");
    }

    /// <summary>Whether a line is whole JSON. One that a killed search left half written is not.</summary>
    private static bool IsWhole(string line)
    {
        try
        {
            return JsonInput.Parse(line).IsObject;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>The next line. The last may lack its line break, unless it is cut short.</summary>
    private string? NextLine()
    {
        _line.Clear();
        int next = _stream.ReadByte();
        for (; next is not ('\n' or < 0); next = _stream.ReadByte())
        {
            _line.Add((byte)next);
        }

        string line = Encoding.UTF8.GetString(CollectionsMarshal.AsSpan(_line)).Trim('\r', '\uFEFF');
        if (next < 0 && !IsWhole(line))
        {
            return null;
        }

        _bytes += _line.Count + (next < 0 ? 0 : 1);
        _lineNumber++;
        return line;
    }

    private T Locate<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException e)
        {
            throw e.Within(_name);
        }
    }
}
