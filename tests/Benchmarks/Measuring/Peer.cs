using System.Diagnostics;
using System.Globalization;

namespace Exact.Benchmarks;

/// <summary>
/// Another system, kept running so that its start-up is not timed. It prints its version on one line, and then
/// answers each request with one line: the nanoseconds that the work took.
/// </summary>
internal sealed class Peer : IDisposable
{
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(10);
    private readonly string _name;
    private readonly string? _program;
    private readonly string[] _arguments;
    private Process? _process;

    public Peer(string name, string remedy, string? program, params string[] arguments)
    {
        (_name, _program, _arguments) = (name, program, arguments);
        Version = Start();
        Note = Version is null ? $"{name} was not found, so its cells are empty: {remedy}.\n\n" : "";
    }

    /// <summary>Null if the peer is not installed.</summary>
    public string? Version { get; }

    /// <summary>A paragraph that explains empty cells, or nothing.</summary>
    public string Note { get; }

    public Timing? Measure(string request)
    {
        if (Version is null)
        {
            return null;
        }

        if (_process is null)
        {
            Start();
        }

        _process!.StandardInput.WriteLine(request);
        var answer = _process.StandardOutput.ReadLineAsync();
        if (!answer.Wait(Cap))
        {
            Dispose();
            return new(Cap.TotalSeconds, Stopped: true);
        }

        if (double.TryParse(answer.Result, CultureInfo.InvariantCulture, out double nanoseconds))
        {
            return new(nanoseconds / 1e9);
        }

        Dispose();
        throw new BenchmarkException($"{_name} answered '{answer.Result}' in place of a time.");
    }

    public void Dispose()
    {
        _process?.Kill(entireProcessTree: true);
        _process?.Dispose();
        _process = null;
    }

    private string? Start()
    {
        _process = _program is null ? null : Processes.TryStart(_program, _arguments, captureErrors: false);
        return _process?.StandardOutput.ReadLine();
    }
}
