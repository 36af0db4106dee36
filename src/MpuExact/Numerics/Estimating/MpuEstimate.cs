using System.Diagnostics.CodeAnalysis;

namespace MpuExact;

/// <summary>
/// What floating point says about arrays that may have no exact form. Nothing here is proved: the arrays are within a
/// residual of meeting the conditions for a symmetric MPU, and discrete invariants are rounded. Immutable.
/// </summary>
public sealed partial class MpuEstimate
{
    private MpuEstimate(Report report, double residual, EstimatedInvariants? invariants, double scale) =>
        (Report, Residual, Invariants, Scale) = (report, residual, invariants, scale);

    /// <summary>Whether the residual is small enough to round, so that there are invariants.</summary>
    [MemberNotNullWhen(true, nameof(Invariants))]
    [MemberNotNullWhen(false, nameof(Reason), nameof(Message))]
    public bool IsRounded => Invariants is not null;

    /// <summary>The estimated invariants, or null.</summary>
    public EstimatedInvariants? Invariants { get; }

    /// <summary>What seems to fail, or null.</summary>
    public RefusalReason? Reason => Report.Refusal?.Reason;

    /// <summary>That failure in words, or null.</summary>
    public string? Message => Report.Refusal?.Message;

    /// <summary>The largest of the relative norms that vanish for a symmetric MPU.</summary>
    public double Residual { get; }

    /// <summary>The positive number by which the cell's tensor was divided first.</summary>
    public double Scale { get; }

    /// <summary>All of this as a report, with any caveats.</summary>
    public Report Report { get; }

    /// <summary>Estimates the invariants of some arrays.</summary>
    /// <param name="arrays">A cell, an open chain or a brickwork, in any gauge and with any scale.</param>
    /// <param name="symmetry">That of the cell, as the arrays' <c>SymmetryOf</c> gives it.</param>
    /// <param name="tolerance">
    /// The largest residual that is rounded: above 0, and at most 0.01. By default 0.001, or 0.01 for half precision.
    /// </param>
    /// <exception cref="InputException">An entry is not finite.</exception>
    /// <exception cref="ArgumentException">
    /// The symmetry has another dimension, or the tolerance is out of range.
    /// </exception>
    /// <exception cref="InconclusiveException">The arrays are too ill-conditioned, or a chain too short.</exception>
    /// <exception cref="LimitExceededException">The tensor or the group is too large.</exception>
    public static MpuEstimate Of(ArrayModel arrays, Symmetry? symmetry = null, double? tolerance = null)
    {
        var onCell = arrays.Fitting(symmetry);
        MpuEstimate By(Func<Residuals, MpuEstimate> method) => Judged(onCell, new(tolerance, arrays.Precision), method);
        if (arrays.IsBrickwork)
        {
            return By(residuals => BrickworkEstimate.Of(arrays, onCell, residuals));
        }

        if (!arrays.IsOpen)
        {
            return By(residuals => new UniformEstimate(arrays.ToFloats(), onCell, residuals).Run());
        }

        // A bulk that repeats is an infinite chain, however short this one is. If that is no MPU, the ends may still
        // pick one out of it.
        if (
            arrays.RepeatingBulk(onCell.Dimension) is { } bulk
            && By(residuals => new UniformEstimate(bulk.ToFloats(), onCell, residuals).Run())
                is { IsRounded: true } found
        )
        {
            return found.Amended(report => OnOpenChain(report, arrays).WithNotes(arrays.NoteOnEnds()));
        }

        return By(residuals => new OpenChainEstimate(arrays, onCell, residuals).Run())
            .Amended(report => OnOpenChain(report, arrays));
    }

    /// <summary>The result of a method, or the refusal that it throws.</summary>
    internal static MpuEstimate Judged(Symmetry symmetry, Residuals residuals, Func<Residuals, MpuEstimate> method)
    {
        MpuEstimate Refused(Refusal refusal, double residual) =>
            new(new Report(symmetry, refusal, isProved: false).With("residual", Short(residual)), residual, null, 1);
        try
        {
            return method(residuals);
        }
        catch (NotRoundedException e)
        {
            return Refused(e.Refusal, e.Residual);
        }
        catch (InfiniteGroupException e)
        {
            string advice = "for a continuous symmetry, give its generator as a charge";
            return Refused(new(RefusalReason.InfiniteGroup, $"{e.Message}; {advice}"), residuals.Largest);
        }
    }

    /// <summary>The last step of every method: rounding the class and the flows.</summary>
    /// <exception cref="NotRoundedException">They do not round.</exception>
    internal static MpuEstimate Rounded(FloatPhase phase, Symmetry symmetry, Residuals residuals, double scale = 1)
    {
        var action = new RoundedAction(symmetry.FinitePart.Symmetry.Group, [.. phase.UnderFinitePart(symmetry)]);
        var twist = action.TryClass()
            ?? throw residuals.Failure(RefusalReason.NotSymmetric, "the symmetry's factor set", action.Rounding);
        var invariants = new EstimatedInvariants(symmetry, twist, action, phase, residuals.Largest);
        residuals.Require(RefusalReason.NotSymmetric, "the symmetry's flows and factor set", invariants.Error);
        string? division =
            Math.Abs(scale - 1) > invariants.Margin ? $"≈ {scale:g8}, by which each tensor was divided" : null;
        var report = new Report(symmetry, invariants.Reported, isProved: false)
            .With("residual", Short(residuals.Largest), $"{residuals.Largest:0.0e0}")
            .With("scale", EstimatedValue.Number(scale), division)
            .WithNotes(invariants.Reported.IsComplete ? [] : [FloatSymmetry.OnlyParts]);
        if (symmetry.Charges.Count > 0 && invariants.Reported is { IsComplete: true, EstimatedClass: null } found)
        {
            // Under one circle or one spin, equivalence is strong equivalence.
            report = report.With("group", symmetry.GroupName).With("trivial", found.StrongTriviality);
        }

        return new(report, residuals.Largest, invariants, scale);
    }

    internal MpuEstimate Amended(Func<Report, Report> change) => new(change(Report), Residual, Invariants, Scale);

    private static JsonNode? Short(double residual) => EstimatedValue.Number(residual, digits: 3);

    private static Report OnOpenChain(Report report, ArrayModel arrays) =>
        report.With("chain", "open", $"open, of {arrays.Arrays.Count} sites").With("sites", arrays.Arrays.Count);
}
