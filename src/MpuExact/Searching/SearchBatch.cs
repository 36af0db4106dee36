namespace MpuExact;

/// <summary>A piece of a search's results: the solutions of one unit of work, or the end of a dimension.</summary>
public sealed class SearchBatch
{
    internal const long End = long.MaxValue;

    internal SearchBatch(int dimension, long position, SolutionCounts counts, IEnumerable<Solution> solutions, IEnumerable<string>? lines = null)
    {
        (Dimension, Position, Counts, Solutions) = (dimension, position, counts, solutions);
        JsonLines = lines ?? solutions.Select(s => JsonOutput.Line(s.ToJson()));
    }

    /// <summary>The dimension d.</summary>
    public int Dimension { get; }

    /// <summary>Whether the dimension is now complete. Such a batch has no solutions.</summary>
    public bool EndsDimension => Position == End;

    /// <summary>The counts of the dimension so far. When listing, they are complete only for the kinds listed.</summary>
    public SolutionCounts Counts { get; }

    /// <summary>The solutions.</summary>
    public IEnumerable<Solution> Solutions { get; }

    /// <summary>The solutions as lines of JSON.</summary>
    public IEnumerable<string> JsonLines { get; }

    internal long Position { get; }
}
