// Every command runs under this, and needs no code of its own for it. One thread refreshes the screen, which flushes
// the rows that are ready and shows progress. A signal asks a LongRun to stop and gives it a moment; anything else is
// ended at once, which is safe because files are replaced atomically and TextFile removes its temporary file on exit.
// A run that a program requested also ends with that program, even if that is killed and can send no signal.

using System.Diagnostics;
using System.Runtime.InteropServices;

namespace MpuExact.Cli;

/// <summary>Keeps the process responsive while its command computes.</summary>
internal sealed class Supervisor : IDisposable
{
    // A shell reports a death by signal n as 128 + n.
    private const int HungUp = 129;
    private const int Terminated = 143;

    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(100);

    /// <summary>How long a <see cref="LongRun"/> has to stop by itself.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>How long the last output may take: a pipe that is full would hold it for ever.</summary>
    private static readonly TimeSpan LastWords = TimeSpan.FromMilliseconds(300);

    private readonly Terminal _terminal;
    private readonly PosixSignalRegistration[] _signals;

    /// <summary>Taken by whichever ends the process, so that output that was cut short never exits with 0.</summary>
    private readonly Lock _ending = new();

    public Supervisor(Terminal terminal)
    {
        _terminal = terminal;
        _signals =
        [
            Handle(PosixSignal.SIGINT, ExitCode.Interrupted),
            Handle(PosixSignal.SIGTERM, Terminated),
            Handle(PosixSignal.SIGHUP, HungUp),
        ];
        terminal.OnRequest = EndWithCaller;
        new Thread(Watch) { IsBackground = true }.Start();
    }

    public void Dispose()
    {
        _terminal.Screen.Close(message: null);
        _ending.Enter();
        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private PosixSignalRegistration Handle(PosixSignal signal, int exitCode) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            new Thread(() => Stop(exitCode)) { IsBackground = true }.Start();
        });

    [DllImport("libc", EntryPoint = "getppid")]
    private static extern int ParentProcess();

    /// <summary>
    /// The caller's pipe closes when it ends, unless a process that it forked holds the pipe too. But then this one
    /// gets a new parent.
    /// </summary>
    private void EndWithCaller(Stream pipe)
    {
        HangUpAfter(() => pipe.CopyTo(Stream.Null));
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        int caller = ParentProcess();
        HangUpAfter(() =>
        {
            while (ParentProcess() == caller)
            {
                Thread.Sleep(Frame);
            }
        });
    }

    private void HangUpAfter(Action wait)
    {
        void WaitAndStop()
        {
            wait();
            Stop(HungUp);
        }

        new Thread(WaitAndStop) { IsBackground = true }.Start();
    }

    private void Watch()
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            Thread.Sleep(Frame);
            _terminal.Screen.Refresh(clock.Elapsed, _terminal.ShowsProgress && Tty.IsInForeground());
        }
    }

    private void Stop(int exitCode)
    {
        if (_terminal.Screen.LongRun is { IsCancellationRequested: false } run)
        {
            // If it stops in time, the program ends in the ordinary way during this sleep.
            _ = run.CancelAsync();
            Thread.Sleep(Grace);
        }

        _ending.Enter();
        var farewell = new Thread(() => _terminal.Screen.Close("mpu: interrupted")) { IsBackground = true };
        farewell.Start();
        farewell.Join(LastWords);
        Environment.Exit(exitCode);
    }
}
