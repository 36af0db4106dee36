using System.Text.RegularExpressions;

namespace MpuExact.Cli;

internal static class ExitCode
{
    public const int Answered = 0,
        Refuted = 1,
        BadInput = 2,
        Limit = 3,
        Defect = 70,
        Interrupted = 130;
}

/// <summary>The command line asks for something that makes no sense.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Turns every exception into one line on standard error and an exit code.</summary>
internal static partial class Failures
{
    public static int Guard(Terminal terminal, Func<int> action)
    {
        try
        {
            return action();
        }
        catch (IOException e) when (Screen.IsBrokenPipe(e))
        {
            // The reader, such as head, has seen enough of a listing.
            return ExitCode.Answered;
        }
        catch (Exception e)
        {
            var (code, message) = Describe(e);
            terminal.Warn(Advice.After(message, Remedy.Of(e.GetBaseException()) ?? Remedy.Of(e)));
            return code;
        }
    }

    /// <summary>Runs a step that reads one input, and names that input in any error.</summary>
    public static T Within<T>(string place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException e)
        {
            throw e.Within(place);
        }
        catch (LimitExceededException e)
        {
            throw e.Within(place);
        }
    }

    private static (int Code, string Message) Describe(Exception error) =>
        error switch
        {
            AggregateException { InnerException: { } inner } => Describe(inner),
            InvalidMpuException or InfiniteGroupException or CocycleException or ThreeCocycleException => (
                ExitCode.Refuted,
                error.Message
            ),
            UsageException or InputException or IOException or UnauthorizedAccessException => (
                ExitCode.BadInput,
                error.Message
            ),
            ArgumentException => (ExitCode.BadInput, ParameterNote().Replace(error.Message, "")),
            LimitExceededException e => (ExitCode.Limit, $"{e.Message}; {HowToRaise(e)}"),
            NotConstructedException or InconclusiveException => (ExitCode.Limit, error.Message),
            OutOfMemoryException => (ExitCode.Limit, "the machine's memory ran out"),
            OperationCanceledException => (ExitCode.Interrupted, "interrupted"),
            _ => (ExitCode.Defect, $"internal error, please report it: {error.GetType().Name}: {error.Message}"),
        };

    private static string HowToRaise(LimitExceededException e) =>
        e.Size <= e.Limit.Maximum
            ? $"raise it with --limit {e.Limit.Name}=N"
            : $"--limit {e.Limit.Name}=N raises it, but only to {e.Limit.Maximum:N0}";

    [GeneratedRegex(@" \(Parameter '.*", RegexOptions.Singleline)]
    private static partial Regex ParameterNote();
}
