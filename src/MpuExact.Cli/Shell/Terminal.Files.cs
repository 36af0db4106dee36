namespace MpuExact.Cli;

// The files that a run reads and writes: on disk, on the standard streams, or in a request.
internal sealed partial class Terminal
{
    private bool _inputTaken;

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    /// <summary>
    /// Refuses an output that cannot be written, or that would overwrite an input or another output, under whatever
    /// name. Inputs may repeat.
    /// </summary>
    public static void RequireSafe(IEnumerable<string?> inputs, params string?[] outputs)
    {
        string[] files = [.. outputs.OfType<string>().Where(path => path is not ("-" or ""))];
        if (files.Length == 0)
        {
            return;
        }

        var nameOf = new Dictionary<string, string>();
        foreach (string path in inputs.OfType<string>().Where(path => path != ""))
        {
            nameOf.TryAdd(FileTarget.Of(path == "-" ? "/dev/stdin" : path).Identity, NameOf(path));
        }

        foreach (string path in files)
        {
            var target = TextFile.RequireWritable(path);
            if (!target.IsSpecial && !nameOf.TryAdd(target.Identity, path))
            {
                string other = nameOf[target.Identity];
                string alias = other == path ? "" : $" (also as {other})";
                throw new UsageException($"{path} is named twice{alias}, and would be overwritten");
            }
        }
    }

    /// <summary>Whether a path is "-", or another name of standard output such as /dev/stdout.</summary>
    public static bool IsStandardOutput(string path) =>
        path == "-" || (path != "" && FileTarget.Of(path).Descriptor == Tty.Output);

    /// <summary>Parses a file, or standard input for "-", and names it in any error.</summary>
    public T Read<T>(string path, Func<string, T> parse)
    {
        string text = ReadStream(path, TextFile.Read);
        return Failures.Within(NameOf(path), () => parse(text));
    }

    public T ReadStream<T>(string path, Func<Stream, T> parse)
    {
        using var stream = Open(path);
        T Parse() => Failures.Within(NameOf(path), () => parse(stream));

        // Either a person is typing, or the command before this one shows its own progress.
        return path == "-" ? Screen.WithoutProgress(Parse) : Parse();
    }

    public Mpu ReadModel(string path) => Read(path, text => Models.Parse(text, path, this));

    /// <summary>Writes a document to a file, atomically, or to standard output for null or "-".</summary>
    public int Deliver(string? path, string document)
    {
        if (path is null || IsStandardOutput(path))
        {
            Out.Write(
                Latex is null ? document : throw new UsageException("--latex prints a result, and this is a file")
            );
        }
        else if (Files is { } files && files.IsReturned(path))
        {
            files.Add(path, document);
        }
        else
        {
            TextFile.Write(path, document);
        }

        return ExitCode.Answered;
    }

    /// <summary>
    /// Delivers a document if a path was given. Returns whether it took standard output, where nothing else may then
    /// follow.
    /// </summary>
    public bool DeliverExtra(string? path, Func<string> document)
    {
        if (path is not null)
        {
            Deliver(path, document());
        }

        return path is not null && IsStandardOutput(path);
    }

    public Stream Open(string path)
    {
        KeepAsText(path, Path.GetFileNameWithoutExtension(path));
        if (Files?.Open(path) is { } sent)
        {
            return sent;
        }

        if (path != "-")
        {
            string fault = Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file";
            return File.Exists(path) ? File.OpenRead(path) : throw new UsageException($"{path}: {fault}");
        }

        if (_inputTaken)
        {
            throw new UsageException("standard input can be read only once");
        }

        _inputTaken = true;
        if (ShowsProgress && !Console.IsInputRedirected)
        {
            Warn("reading standard input; Ctrl-D ends it");
        }

        return input();
    }
}
