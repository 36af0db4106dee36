using System.Diagnostics.CodeAnalysis;

namespace MpuExact;

/// <summary>
/// The answer to "is this a symmetric MPU, and in which phase?", as certifying and estimating both give it: invariants
/// or a refusal, facts about how the input was read, and caveats. Immutable and thread-safe.
/// </summary>
public sealed partial class Report
{
    private const string NoTorus =
        "no maximal torus with cyclotomic weights was found, so the class is known only under each part of the "
        + "symmetry, and the whole group may have one that no part sees";

    /// <summary>The report on a symmetric MPU, with the notes that its symmetry calls for.</summary>
    internal Report(Symmetry symmetry, ReportedInvariants invariants, bool isProved)
    {
        (Symmetry, Invariants, IsProved) = (symmetry, invariants, isProved);
        Facts = [.. ReportedFact.ReadingOf(symmetry)];
        string[] onTorus = isProved && !invariants.IsComplete ? [NoTorus] : [];
        Notes = [.. NotesOn(symmetry, invariants), .. onTorus];
    }

    internal Report(Symmetry symmetry, Refusal refusal, bool isProved)
    {
        (Symmetry, Refusal, IsProved) = (symmetry, refusal, isProved);
        Facts = [.. ReportedFact.ReadingOf(symmetry)];
    }

    private Report(Report other)
    {
        (Symmetry, Invariants, Refusal, IsProved) = (other.Symmetry, other.Invariants, other.Refusal, other.IsProved);
        (Parameters, Facts, Notes) = (other.Parameters, other.Facts, other.Notes);
    }

    /// <summary>Whether the answer is proved. If not, it is an estimate in floating point.</summary>
    public bool IsProved { get; }

    /// <summary>Whether the model is, or for an estimate looks like, a symmetric MPU.</summary>
    [MemberNotNullWhen(true, nameof(Invariants))]
    [MemberNotNullWhen(false, nameof(Refusal))]
    public bool IsValid => Invariants is not null;

    /// <summary>The symmetry that was asked about.</summary>
    public Symmetry Symmetry { get; }

    /// <summary>The invariants of a valid model, and otherwise null.</summary>
    public ReportedInvariants? Invariants { get; }

    /// <summary>The failure of an invalid model, and otherwise null.</summary>
    public Refusal? Refusal { get; }

    /// <summary>The free angles, for all values of which a valid model is valid.</summary>
    public IReadOnlyList<string> Parameters { get; internal init; } = [];

    /// <summary>Further fields of the answer.</summary>
    public IReadOnlyList<ReportedFact> Facts { get; private init; } = [];

    /// <summary>What a correct answer may still hide from someone who meant another question.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>The report with one more fact.</summary>
    internal Report With(string key, JsonNode? json, string? text = null) =>
        new(this) { Facts = [.. Facts, new(key, json, text)] };

    /// <summary>The report with more notes, each a sentence without its capital and its full stop.</summary>
    internal Report WithNotes(params IEnumerable<string> notes) => new(this) { Notes = [.. Notes, .. notes] };

    private static IEnumerable<string> NotesOn(Symmetry symmetry, ReportedInvariants invariants)
    {
        if (symmetry.All.Count == 0 && invariants.Index.IsZero)
        {
            yield return "the model has no 'symmetry' or 'charges', so trivial means only that its index is zero";
        }

        if (symmetry.IsFiniteAndUnitary && symmetry.FindProjectiveSite() is var (order, sites))
        {
            yield return $"up to phases the matrices generate a group of order {order}, under which a site is "
                + $"projective. The invariants are those of the group of order {invariants.Group.Order} that they "
                + $"generate as they stand. For the smaller group, take a cell of {sites} sites or a multiple, "
                + "and give the matrices on the whole cell";
        }
    }
}
