namespace MpuExact;

/// <summary>The ways of mending an input. Later releases may add more.</summary>
public enum RemedyKind
{
    /// <summary>Give values to the parameters that are named in the details.</summary>
    FixParameters,

    /// <summary>Take as one site the number of sites in the details.</summary>
    Block,

    /// <summary>Have rounded decimals recognised as exact numbers.</summary>
    RecogniseDecimals,

    /// <summary>Read the file as an array.</summary>
    ReadAsArray,

    /// <summary>Multiply the circuit out into a tensor.</summary>
    ConvertToTensor,

    /// <summary>Give a search as it was saved.</summary>
    SaveSearch,

    /// <summary>Merge the searches.</summary>
    MergeSearches,

    /// <summary>Run the shards again, without using automorphisms.</summary>
    SearchWithoutAutomorphisms,

    /// <summary>Give the solutions as a search or a group of phases lists them.</summary>
    ListSolutions,

    /// <summary>Estimate the invariants in floating point.</summary>
    Estimate,

    /// <summary>Ask about the bulk of an open chain.</summary>
    TakeBulk,

    /// <summary>Give the matrix of the gate that is named in the details.</summary>
    GiveGate,

    /// <summary>Read the array as a two-site gate.</summary>
    ReadAsGate,

    /// <summary>Name the arrays of an archive that are meant.</summary>
    NameArray,
}

/// <summary>
/// How an error or a refusal can be mended. Its message says what is wrong; a front end puts this into its own words.
/// </summary>
public sealed class Remedy
{
    private const string Key = "MpuExact.Remedy";

    internal Remedy(RemedyKind kind, params IReadOnlyList<string> details) => (Kind, Details) = (kind, details);

    /// <summary>What to do.</summary>
    public RemedyKind Kind { get; }

    /// <summary>The names or numbers that the kind speaks of.</summary>
    public IReadOnlyList<string> Details { get; }

    /// <summary>The remedy that an error of this library carries, or null.</summary>
    public static Remedy? Of(Exception error) => error.Data[Key] as Remedy;

    /// <summary>Puts the remedy, if there is one, on an error that is about to be thrown.</summary>
    internal static T Attach<T>(T error, Remedy? remedy)
        where T : Exception
    {
        if (remedy is not null)
        {
            error.Data[Key] = remedy;
        }

        return error;
    }
}

internal static class Remedies
{
    /// <summary>The error, carrying a remedy.</summary>
    public static T MendedBy<T>(this T error, RemedyKind kind, params IReadOnlyList<string> details)
        where T : Exception => Remedy.Attach(error, new(kind, details));

    /// <summary>The error, carrying the remedy of the one that it restates.</summary>
    public static T MendedLike<T>(this T error, Exception original)
        where T : Exception => Remedy.Attach(error, Remedy.Of(original));
}
