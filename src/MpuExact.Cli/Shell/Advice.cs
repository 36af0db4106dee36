namespace MpuExact.Cli;

/// <summary>The library's remedies, in the words of the command line.</summary>
internal static class Advice
{
    /// <summary>What is wrong, and how to mend it.</summary>
    public static string For(Refusal refusal) => After(refusal.Message, refusal.Remedy);

    public static string After(string message, Remedy? remedy) =>
        remedy is null ? message : $"{message}; {InWords(remedy)}";

    private static string InWords(Remedy remedy) =>
        remedy.Kind switch
        {
            RemedyKind.FixParameters =>
                $"give values as in {string.Join(" ", remedy.Details.Select(name => $"--set {name}=pi/4"))}",
            RemedyKind.Block => $"use `mpu block --sites {remedy.Details[0]}`",
            RemedyKind.RecogniseDecimals => "if they are rounded, let `mpu import` recognise the exact values",
            RemedyKind.ReadAsArray => "`mpu import` turns an array into an exact model, "
                + "and `mpu estimate` gives the invariants of one that has no exact form",
            RemedyKind.ConvertToTensor => "use `mpu convert --to tensor`",
            RemedyKind.SaveSearch => "`mpu search --output FILE` writes one, and FILE may be /dev/stdout",
            RemedyKind.MergeSearches => "or pipe them into `mpu merge -`",
            RemedyKind.SearchWithoutAutomorphisms =>
                "run those that use automorphisms again, into new files, with --no-automorphisms",
            RemedyKind.ListSolutions => "expected lines of `mpu search --json` or `mpu phases --json`",
            RemedyKind.Estimate => "`mpu estimate` gives the invariants, or the residual, without an exact form",
            RemedyKind.TakeBulk => "--bulk gives its invariants at the middle cut",
            RemedyKind.GiveGate => $"give its matrix with --gate {remedy.Details[0]}=MATRIX",
            RemedyKind.ReadAsGate => "a two-site gate needs --brickwork",
            RemedyKind.NameArray => "FILE.npz:NAME picks one array of an archive",
            _ => throw new InvalidOperationException($"there are no words for {remedy.Kind}"),
        };
}
