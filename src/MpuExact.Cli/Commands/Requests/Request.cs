// How a program, such as the Python package, asks one question of one process. 'mpu --request' reads a line of JSON,
//
//   {"files": [{"name": N, "bytes": 123}, ...], "steps": [{"arguments": [...], "into": N}, ...], "returns": [N, ...]}
//
// and then the bytes of each file. The steps are command lines, which run in order until one fails. They open those
// files by name, and the output of a step with "into" is one more. The files in "returns" follow the last step's output
// as one line of JSON. Nothing touches the disk, so nothing is left there however either process ends.
// The caller keeps standard input open, and closing it ends the run.

using System.Text.Json;

namespace MpuExact.Cli;

/// <summary>Some command lines, and the files in memory that they read.</summary>
internal sealed class Request
{
    public const string Flag = "--request";

    private readonly (string[] Arguments, string? Into)[] _steps;
    private readonly MemoryFiles _files;

    private Request((string[], string?)[] steps, MemoryFiles files) => (_steps, _files) = (steps, files);

    /// <summary>Reads a request from standard input, and answers it. Returns the exit code.</summary>
    public static int Serve(Terminal terminal) => Failures.Guard(terminal, () =>
        {
            var input = new BufferedStream(terminal.Open("-"));
            var request = Read(input);
            terminal.OnRequest?.Invoke(input);
            return request.Run(terminal);
        });

    private static Request Read(Stream input)
    {
        try
        {
            var header = JsonElement.Parse(ReadLine(input));
            var files = new MemoryFiles(Strings(header.GetProperty("returns")));
            foreach (var file in header.GetProperty("files").EnumerateArray())
            {
                files.Add(Text(file.GetProperty("name")), ReadBytes(input, file.GetProperty("bytes").GetInt64()));
            }

            var steps =
                from step in header.GetProperty("steps").EnumerateArray()
                let target = step.TryGetProperty("into", out var name) ? Text(name) : null
                select (Strings(step.GetProperty("arguments")), target);
            return new([.. steps], files);
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new UsageException($"the request is malformed: {e.Message}");
        }
        catch (EndOfStreamException)
        {
            throw new UsageException("the request ends too early");
        }
    }

    private static string Text(JsonElement json) => json.GetString() ?? throw new FormatException("a string is null");

    private static string[] Strings(JsonElement list) => [.. list.EnumerateArray().Select(Text)];

    private static byte[] ReadLine(Stream input)
    {
        var line = new List<byte>();
        for (int next = input.ReadByte(); next != '\n'; next = input.ReadByte())
        {
            line.Add(next >= 0 ? (byte)next : throw new EndOfStreamException());
        }

        return [.. line];
    }

    private static byte[] ReadBytes(Stream input, long count)
    {
        if (count < 0 || count > Array.MaxLength)
        {
            throw new UsageException($"an input has {count:N0} bytes, and may have at most {Array.MaxLength:N0}");
        }

        var bytes = new byte[count];
        input.ReadExactly(bytes);
        return bytes;
    }

    private int Run(Terminal terminal)
    {
        terminal.Files = _files;
        foreach (var (arguments, into) in _steps)
        {
            int code = into is null ? RunStep(arguments, terminal) : RunInto(into, arguments, terminal);
            if (code != ExitCode.Answered)
            {
                return code;
            }
        }

        if (_files.Returned() is { Count: > 0 } returned)
        {
            terminal.Json(returned);
            terminal.Out.Flush();
        }

        return ExitCode.Answered;
    }

    private static int RunStep(string[] arguments, Terminal terminal)
    {
        var commands = new CommandList();
        commands.Subcommands.Add(new AssembleCommand());
        commands.Subcommands.Add(new TypesetCommand());
        return App.Run(commands, arguments, terminal);
    }

    private int RunInto(string name, string[] arguments, Terminal terminal)
    {
        using var output = new StringWriter { NewLine = "\n" };
        int code = RunStep(arguments, new(() => Stream.Null, output, terminal.Error) { Files = _files });
        _files.Add(name, output.ToString());
        return code;
    }
}
