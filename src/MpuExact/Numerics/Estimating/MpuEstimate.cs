using System.Diagnostics.CodeAnalysis;

namespace MpuExact;

/// <summary>
/// What floating point says about arrays that may have no exact form. Nothing here is proved: the arrays are within a
/// residual of meeting the conditions for a symmetric MPU, and discrete invariants are rounded. Immutable.
/// </summary>
public sealed partial class MpuEstimate
{
    private const double UsualLargestResidual = 1e-3;
    private const double LargestTolerance = 0.01;

    private readonly Symmetry _symmetry;

    private MpuEstimate(Symmetry symmetry) => _symmetry = symmetry;

    /// <summary>Whether the residual is small enough to round, so that there are invariants.</summary>
    [MemberNotNullWhen(true, nameof(Invariants))]
    [MemberNotNullWhen(false, nameof(Reason), nameof(Message))]
    public bool IsRounded => Invariants is not null;

    /// <summary>The estimated invariants, or null.</summary>
    public EstimatedInvariants? Invariants { get; private init; }

    /// <summary>What seems to fail, or null.</summary>
    public RefusalReason? Reason { get; private init; }

    /// <summary>That failure in words, or null.</summary>
    public string? Message { get; private init; }

    /// <summary>The largest of the relative norms that vanish for a symmetric MPU.</summary>
    public double Residual { get; private init; }

    /// <summary>The positive number by which the cell's tensor was divided first.</summary>
    public double Scale { get; private init; } = 1;

    /// <summary>All of this as a report.</summary>
    public Report Report
    {
        get
        {
            var residual = EstimatedValue.Number(Residual, digits: 3);
            if (!IsRounded)
            {
                return new Report(_symmetry, new Refusal(Reason.Value, Message), isProved: false).With(
                    "residual",
                    residual
                );
            }

            string? scale =
                Math.Abs(Scale - 1) > Invariants.Margin ? $"≈ {Scale:g8}, by which the tensor was divided" : null;
            return new Report(_symmetry, Invariants.Reported, isProved: false)
                .With("residual", residual, $"{Residual:0.0e0}")
                .With("scale", EstimatedValue.Number(Scale), scale);
        }
    }

    /// <summary>Estimates the invariants of some arrays.</summary>
    /// <param name="arrays">A cell or a brickwork, in any gauge and with any scale.</param>
    /// <param name="symmetry">That of the cell, as from <see cref="ArrayModel.SymmetryOf"/>.</param>
    /// <param name="tolerance">
    /// The largest residual that is rounded: above 0, and at most 0.01. By default 0.001, or 0.01 for half precision.
    /// </param>
    /// <exception cref="InputException">An entry is not finite.</exception>
    /// <exception cref="ArgumentException">
    /// The symmetry has another dimension, or the tolerance is out of range.
    /// </exception>
    /// <exception cref="LimitExceededException">The tensor or the group is too large.</exception>
    public static MpuEstimate Of(ArrayModel arrays, Symmetry? symmetry = null, double? tolerance = null)
    {
        if (tolerance is not (null or (> 0 and <= LargestTolerance)))
        {
            throw new ArgumentException("the tolerance must be above 0 and at most 0.01");
        }

        symmetry = arrays.Fitting(symmetry);
        double largest = tolerance ?? Math.Max(UsualLargestResidual, arrays.Precision.AfterGauge);
        double noise = Math.Min(largest, arrays.Precision.OfEntries);
        double noiseAfterGauge = Math.Min(largest, arrays.Precision.AfterGauge);
        if (CanonicalForm.Of(arrays.ToFloats(), noiseAfterGauge, out double defect) is not { } form)
        {
            return TooLarge(symmetry, RefusalReason.NotUnitary, defect, "unitarity");
        }

        var unitarity = new UnitarityEstimate(form, noise, largest);
        if (unitarity.Index is not { } index)
        {
            return TooLarge(symmetry, RefusalReason.NotUnitary, unitarity.Residual, "unitarity");
        }

        try
        {
            return UnderSymmetry(form, unitarity, index, symmetry, largest);
        }
        catch (InfiniteGroupException e)
        {
            string advice = "for a continuous symmetry, give its generator as a charge";
            return Refused(symmetry, RefusalReason.InfiniteGroup, unitarity.Residual, $"{e.Message}; {advice}");
        }
    }

    private static MpuEstimate UnderSymmetry(
        CanonicalForm form,
        UnitarityEstimate unitarity,
        ChiralIndex index,
        Symmetry symmetry,
        double largest
    )
    {
        var action = new BondActionEstimate(form, unitarity.Blocking, symmetry);
        var charges = symmetry.Charges.Select(charge => new ChargeEstimate(form, unitarity.Blocking, charge)).ToList();
        (string What, double Size)[] defects =
        [
            ("unitarity", unitarity.Residual),
            .. symmetry.Names.Zip(action.Defects, (name, size) => ($"the symmetry '{name}'", size)),
            .. symmetry.Charges.Zip(charges, (charge, found) => ($"the charge '{charge.Name}'", found.Defect)),
        ];
        if (defects.FirstOrDefault(defect => !(defect.Size <= largest)) is ({ } what, var excess))
        {
            return TooLarge(symmetry, RefusalReason.NotSymmetric, excess, what);
        }

        double residual = defects.Max(defect => defect.Size);
        try
        {
            var invariants = new EstimatedInvariants(index, symmetry, action, charges, residual);
            return invariants.Error <= largest
                ? new(symmetry)
                {
                    Invariants = invariants,
                    Residual = Math.Max(residual, invariants.Error),
                    Scale = Math.Exp(form.LogScale),
                }
                : TooLarge(
                    symmetry,
                    RefusalReason.NotSymmetric,
                    invariants.Error,
                    "the symmetry's flows and factor set"
                );
        }
        catch (CocycleException)
        {
            return TooLarge(symmetry, RefusalReason.NotSymmetric, action.Rounding, "the symmetry's factor set");
        }
    }

    private static MpuEstimate TooLarge(Symmetry symmetry, RefusalReason reason, double residual, string what)
    {
        residual = double.IsFinite(residual) ? residual : 1;
        return Refused(
            symmetry,
            reason,
            residual,
            $"the residual of {what} is {residual:0.0e0}, which is too large to round"
        );
    }

    private static MpuEstimate Refused(Symmetry symmetry, RefusalReason reason, double residual, string message) =>
        new(symmetry)
        {
            Reason = reason,
            Residual = residual,
            Message = message,
        };
}
