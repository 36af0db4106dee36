namespace MpuExact;

/// <summary>The reasons for refusing a model, with what to do about a near miss.</summary>
internal static class Refusals
{
    public const string DecimalHint = "; decimals are read exactly";

    public static InvalidMpuException NotSymmetric(string generator, string why) =>
        new(
            new(
                RefusalReason.NotSymmetric,
                $"the operator does not commute with generator '{generator}' on every ring: {why}"
            )
        );

    public static InvalidMpuException NotConserved(
        string charge,
        string why = "Q·U − U·Q is not U·h − h·U for any h"
    ) =>
        new(
            new(
                RefusalReason.NotSymmetric,
                $"the operator does not conserve the charge '{charge}' on every ring: {why}"
            )
        );

    public static InvalidMpuException Breaks(Generator generator, string why) =>
        generator.IsCharge ? NotConserved(generator.Name, why) : NotSymmetric(generator.Name, why);

    /// <summary>
    /// For an operator that an antiunitary generator keeps, but for a phase that depends on its angles.
    /// </summary>
    public static InvalidMpuException ByOverallPhase(string generator, Angle phase) =>
        NotSymmetric(
            generator,
            $"it has the overall phase exp(I*({phase})) in each cell, which an antiunitary generator reverses; "
                + "without that phase, as with RZ in place of P, the angles do no harm"
        );

    public static Refusal InfiniteGroup(InfiniteGroupException error) =>
        new(
            RefusalReason.InfiniteGroup,
            $"{error.Message}. 'symmetry' takes finite groups only; for U(1) or SU(2), give its Hermitian generators "
                + "under 'charges', as in \"charges\": {\"Sz\": \"Z/2\"}"
        );

    /// <summary>
    /// For phases that are not all 1. Rings whose lengths are multiples of a period see only that power of λ.
    /// </summary>
    public static Refusal UpToPhases(IEnumerable<Generator> generators, IReadOnlyList<Cyclotomic> phases, int period)
    {
        var (generator, phase) = generators.Zip(phases).First(pair => pair.Second != 1);
        string image = generator.IsAntiunitary ? "ρ·Ū·ρ†" : "ρ·U·ρ†";
        string message =
            $"the operator commutes with generator '{generator.Name}' only up to a phase for each site: "
            + $"{image} = λ^L·U on L sites, with λ = {phase}"
            + (generator.IsAntiunitary ? ". A factor sqrt(λ) for each site removes that" : "");
        var orders = phases.Select(p => p.Pow(period).RootOfUnityOrder).ToList();
        if (orders.Contains(null))
        {
            return new(RefusalReason.NotSymmetric, message) { PhasePerSite = phase };
        }

        int sites = orders.Aggregate(1, (lcm, order) => Integers.Lcm(lcm, order!.Value));
        return new(RefusalReason.NotSymmetric, $"{message}. Blocks of {sites} sites are symmetric")
        {
            PhasePerSite = phase,
            Remedy = new(RemedyKind.Block, $"{sites}"),
        };
    }

    /// <summary>The refusal of a tensor that is not unitary, which says so if some multiple of it is.</summary>
    public static Refusal WithScale(Refusal refusal, MpuTensor tensor)
    {
        if (refusal.RingLength != 1)
        {
            return refusal;
        }

        // If c·U is an MPU, its ring of one site is a unitary over c. Dividing by that ring needs no square root.
        var ring = tensor.OnRing(1);
        if ((ring.Adjoint() * ring).AsScalar() is not { IsZero: false } norm)
        {
            return refusal;
        }

        try
        {
            _ = new NormalTensor(tensor * MpuTensor.OnSite(ring.Adjoint() / norm));
        }
        catch (Exception e) when (e is InvalidMpuException or LimitExceededException)
        {
            return refusal;
        }

        var squared = 1 / norm;
        string advice =
            $"; only its scale is wrong: it becomes unitary when every entry is multiplied by sqrt({squared})";
        return new(refusal.Reason, refusal.Message + advice, refusal.RingLength) { ScaleSquared = squared };
    }
}
