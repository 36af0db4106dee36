namespace MpuExact;

/// <summary>The places of operators along a chain, as physicists print them.</summary>
internal static class Subscripts
{
    private const string Plain = "0123456789+-j,";
    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ⱼ,";

    /// <summary>The place period·j + offset, such as ₂ⱼ₊₁.</summary>
    public static string InPeriod(int period, int offset) =>
        Of((period == 1 ? "j" : $"{period}j") + (offset == 0 ? "" : $"{offset:+0;-0}"));

    public static string Of(string text) =>
        string.Concat(text.Select(letter => Lowered[Plain.IndexOf(letter, StringComparison.Ordinal)]));
}
