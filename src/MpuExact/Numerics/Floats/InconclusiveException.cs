namespace MpuExact;

/// <summary>
/// Floating point cannot tell: rounding in the arrays is as large as what would decide, or a chain is too short for
/// the range of its operator. This is neither a yes nor a no.
/// </summary>
public sealed class InconclusiveException : Exception
{
    internal InconclusiveException(string message)
        : base(message) { }

    /// <param name="uncertainty">The relative change that rounding the entries can make in the operator.</param>
    internal static InconclusiveException IllConditioned(double uncertainty)
    {
        string effect = uncertainty < 0.1 ? $"by a relative {uncertainty:0e0} for each site" : "altogether";
        return new(
            "the arrays are too ill-conditioned to tell: in their gauge, "
                + $"rounding alone can change the operator {effect}. "
                + "Give them in a better gauge, such as a canonical form, or compute them with more digits"
        );
    }
}
