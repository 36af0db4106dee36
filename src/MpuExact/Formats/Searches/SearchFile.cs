// A saved search is lines of JSON that only ever grow: a header that names the job, then solutions, each run of them
// closed by a checkpoint. A checkpoint gives the place reached, the counts, and a checksum of all that came
// before. Whatever follows the last checkpoint is unfinished, and is cut off and done again.
//
// A search locks its file before it reads or writes anything, and never replaces it. So of two that name one file, the
// second is refused, or finds the first one's work.

using System.Diagnostics;

namespace MpuExact;

/// <summary>Writes the format <c>mpu-search/2</c>, and goes on with files of either version.</summary>
internal static class SearchFile
{
    /// <summary>The keys that mark a line as something other than a solution.</summary>
    public static readonly string[] Bookkeeping = ["format", "checkpoint"];

    /// <summary>The codes of a file that is locked: on Linux, on macOS and on Windows.</summary>
    private static readonly int[] LockedCodes = [11, 35, unchecked((int)0x80070020)];
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(1);

    /// <summary>Opens a file for this process alone to write, or for any to read while none writes.</summary>
    public static FileStream Open(string path, bool write)
    {
        try
        {
            return write ? new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None) : File.OpenRead(path);
        }
        catch (IOException e) when (LockedCodes.Contains(e.HResult))
        {
            string users = write ? "another search or a merge is using" : "a search is still writing";
            throw new IOException($"{path}: {users} this file", e);
        }
    }

    /// <summary>Starts a file, or goes on from its last checkpoint, with the batches that follow a given one.</summary>
    public static void Continue(
        string path,
        SearchJob job,
        Func<SearchJob, SearchBatch?, IEnumerable<SearchBatch>> runAfter
    )
    {
        TextFile.RequireWritable(path);
        using var stream = Open(path, write: true);
        using var writer = new StreamWriter(stream) { NewLine = "\n" };
        if (stream.Length == 0)
        {
            Write(writer, job, runAfter(job, null), stream.Flush);
            return;
        }

        // What was begun without automorphisms must be finished without them, since they divide the work differently.
        var reader = new SearchReader(stream, path);
        if (job.CountOnly && !reader.Job.Search.Options.UseAutomorphisms)
        {
            job = job.With(job.Search.Options with { UseAutomorphisms = false });
        }

        if (SearchHeader.Difference(reader.Job, job) is var (_, difference))
        {
            throw new InputException(
                $"{path}, line 1",
                $"this file holds another search, whose {difference}; name another file"
            );
        }

        var last = reader.Batches().LastOrDefault();
        stream.SetLength(reader.SoundBytes);
        stream.Position = reader.SoundBytes - 1;
        if (stream.ReadByte() != '\n')
        {
            stream.WriteByte((byte)'\n');
        }

        Append(writer, runAfter(job, last), reader.Sum, stream.Flush);
    }

    /// <summary>Writes a header and batches. The flush is told whether to wait for the disk.</summary>
    public static void Write(
        TextWriter writer,
        SearchJob job,
        IEnumerable<SearchBatch> batches,
        Action<bool>? flush = null
    )
    {
        string header = JsonOutput.Line(SearchHeader.Of(job));
        var sum = new SearchChecksum();
        sum.Add(header);
        writer.WriteLine(header);
        writer.Flush();
        Append(writer, batches, sum, flush);
    }

    /// <summary>
    /// Units without solutions get a checkpoint only now and then, and the disk is waited for as rarely.
    /// </summary>
    private static void Append(
        TextWriter writer,
        IEnumerable<SearchBatch> batches,
        SearchChecksum sum,
        Action<bool>? flush
    )
    {
        var clock = Stopwatch.StartNew();
        foreach (var batch in batches)
        {
            bool empty = true;
            foreach (string line in batch.JsonLines)
            {
                writer.WriteLine(line);
                sum.Add(line);
                empty = false;
            }

            bool due = clock.Elapsed > CheckpointInterval;
            if (empty && !batch.EndsDimension && !due)
            {
                continue;
            }

            var checkpoint = new JsonObject
            {
                ["dim"] = batch.Dimension,
                ["position"] = batch.EndsDimension ? null : batch.Position,
                ["counts"] = batch.Counts.ToJson(),
            };
            writer.WriteLine(
                JsonOutput.Line(new JsonObject { ["checkpoint"] = checkpoint, ["checksum"] = sum.Close(batch) })
            );
            writer.Flush();
            flush?.Invoke(due);
            if (due)
            {
                clock.Restart();
            }
        }
        flush?.Invoke(true);
    }
}
